#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/random.h"

void file_abandon(NewFile *file) {
  if (file->stream != NULL) fclose(file->stream);
  if (file->temporary != NULL) unlink(file->temporary);
  free(file->path);
  free(file->temporary);
  *file = (NewFile){0};
}

bool file_write_failed(const char *path, Status *status) {
  return STATUS_FAIL(status, "cannot write %s: %s", path, strerror(errno));
}

static bool give_up(NewFile *file, const char *path, Status *status) {
  file_write_failed(path, status);
  file_abandon(file);
  return false;
}

// Opens a new file beside the path, since a rename is atomic only within a file system.
static bool open_temporary(NewFile *file, const struct stat *replaced) {
  const size_t size = strlen(file->path) + 32;
  char *name = malloc(size);
  if (name == NULL) return false;
  snprintf(name, size, "%s.%" PRIu64 ".part", file->path, random_fresh_seed());
  const int descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (descriptor < 0) {
    free(name);
    return false;
  }
  file->temporary = name;
  if (replaced != NULL) fchmod(descriptor, replaced->st_mode & 0777);
  file->stream = fdopen(descriptor, "w");
  if (file->stream == NULL) close(descriptor);
  return file->stream != NULL;
}

bool file_begin(NewFile *file, const char *path, Status *status) {
  *file = (NewFile){0};
  struct stat existing;
  const bool exists = stat(path, &existing) == 0;
  if (exists && access(path, W_OK) != 0) return give_up(file, path, status);
  // A link is written through, and a device or a pipe is written into: neither is replaced.
  const bool special = exists && !S_ISREG(existing.st_mode);
  file->path = exists && !special ? realpath(path, NULL) : strdup(path);
  if (file->path == NULL) return give_up(file, path, status);
  if (special)
    file->stream = fopen(path, "w");
  else
    open_temporary(file, exists ? &existing : NULL);
  return file->stream != NULL || give_up(file, path, status);
}

bool file_commit(NewFile *file, Status *status) {
  if (fflush(file->stream) != 0 || ferror(file->stream)) return give_up(file, file->path, status);
  if (file->temporary != NULL) {
    if (fsync(fileno(file->stream)) != 0 || rename(file->temporary, file->path) != 0)
      return give_up(file, file->path, status);
    free(file->temporary);
    file->temporary = NULL;
  }
  file_abandon(file);
  return true;
}

bool file_make_folders(const char *path, Status *status) {
  char *copy = strdup(path);
  if (copy == NULL) return STATUS_NO_MEMORY(status);
  for (char *slash = copy; *slash != '\0' && (slash = strchr(slash + 1, '/')) != NULL;) {
    *slash = '\0';
    mkdir(copy, 0777); // a failure here shows in the last one
    *slash = '/';
  }
  free(copy);
  return mkdir(path, 0777) == 0 || errno == EEXIST ||
         STATUS_FAIL(status, "cannot make the folder %s: %s", path, strerror(errno));
}

bool file_is_same(const char *a, const char *b) {
  struct stat first, second;
  if (stat(a, &first) != 0 || stat(b, &second) != 0)
    return strcmp(a, b) == 0 && strcmp(a, "-") != 0;
  return S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}
