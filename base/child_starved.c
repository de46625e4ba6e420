// Tells a child that is waiting for input from one that is at work, by Linux's /proc. On a
// system without it, a child always seems to be at work.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>

#include "base/child.h"

enum { MOST_GENERATIONS_OF_CHILDREN = 4 };

static Text read_proc(long process, const char *name) {
  Text contents = {0};
  FILE *file = fopen(text_of("/proc/%ld/task/%ld/%s", process, process, name).text, "re");
  if (file == NULL) return contents;
  contents.text[fread(contents.text, 1, sizeof contents.text - 1, file)] = '\0';
  fclose(file);
  return contents;
}

// With a second thread, or a second child, the work might be going on there.
static bool waits_for_input(long process) {
  for (size_t depth = 0; depth < MOST_GENERATIONS_OF_CHILDREN; depth++) {
    if (strstr(read_proc(process, "status").text, "\nThreads:\t1\n") == NULL) return false;
    const Text children = read_proc(process, "children");
    if (children.text[0] == '\0') {
      const Text reading = text_of("%d 0x0 ", SYS_read);
      return strncmp(read_proc(process, "syscall").text, reading.text, strlen(reading.text)) == 0;
    }
    char *rest = NULL;
    process = strtol(children.text, &rest, 10);
    if (*text_trim(rest) != '\0') return false;
  }
  return false;
}

bool child_is_starved(const Child *child) {
  int unread = 0;
  if (child->unsent_size > 0 || ioctl(child->input_far, FIONREAD, &unread) != 0) return false;
  return unread == 0 && waits_for_input(child->process);
}
