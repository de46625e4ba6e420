#include "base/system/system.h"

#include <sys/resource.h>

#ifdef __APPLE__

void system_lower_thread_priority(void) { setpriority(PRIO_DARWIN_THREAD, 0, PRIO_DARWIN_BG); }

struct timespec system_modified_time(const struct stat *file) {
  return file->st_mtimespec;
}

#else

#include <sys/syscall.h>
#include <unistd.h>

enum { LOWEST_PRIORITY = 19 };

// Linux keeps a priority for each thread, under the thread's own number.
void system_lower_thread_priority(void) {
  setpriority(PRIO_PROCESS, (id_t)syscall(SYS_gettid), LOWEST_PRIORITY);
}

struct timespec system_modified_time(const struct stat *file) {
  return file->st_mtim;
}

#endif
