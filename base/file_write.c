#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/number.h"
#include "base/random.h"
#include "base/text.h"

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

// Where a path leads, whether or not anything is there yet.
typedef struct {
  char folder[PATH_MAX]; // absolute, and free of links
  Text name;
  Text path;          // the two together
  bool is_descriptor; // it stands for a file that a process has open, as /dev/stdout does
} Place;

static Text folder_of(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash == NULL ? text_of(".") : text_of("%.*s", (int)(slash - path + 1), path);
}

// Follows links one at a time: realpath fails on a dangling one, and sees through a descriptor.
static bool find_place(const char *path, Place *place) {
  enum { MOST_LINKS = 40 };
  Text next = text_of("%s", path);
  for (uint32_t links = 0; links <= MOST_LINKS; links++) {
    if (realpath(folder_of(next.text).text, place->folder) == NULL) return false;
    const char *slash = strrchr(next.text, '/');
    place->name = text_of("%s", slash == NULL ? next.text : slash + 1);
    place->path = text_of("%s/%s", place->folder, place->name.text);
    if (next.cut || place->path.cut) {
      errno = ENAMETOOLONG;
      return false;
    }
    place->is_descriptor = strncmp(place->folder, "/proc/", strlen("/proc/")) == 0 &&
                           strcmp(strrchr(place->folder, '/'), "/fd") == 0;
    if (place->is_descriptor) return true;
    char target[PATH_MAX] = {0};
    if (readlink(place->path.text, target, sizeof target - 1) < 0)
      return errno == EINVAL || errno == ENOENT; // not a link, or nothing
    next = target[0] == '/' ? text_of("%s", target) : text_of("%s/%s", place->folder, target);
  }
  errno = ELOOP;
  return false;
}

static FILE *stream_of(int descriptor) {
  if (descriptor < 0) return NULL;
  FILE *stream = fdopen(descriptor, "w");
  if (stream != NULL) return stream;
  close(descriptor);
  if (errno == EINVAL) errno = EBADF; // it is open for reading only
  return NULL;
}

// A descriptor of our own is shared, not opened afresh, so that writing goes on from where the
// shell, or this program, has got to.
static FILE *open_in_place(const Place *place) {
  char own[PATH_MAX];
  uint64_t number = 0;
  if (realpath("/proc/self/fd", own) != NULL && strcmp(own, place->folder) == 0 &&
      number_parse_u64(place->name.text, &number) && number <= INT_MAX) {
    fflush(stdout); // what was printed first comes first
    return stream_of(fcntl((int)number, F_DUPFD_CLOEXEC, 0));
  }
  return stream_of(open(place->path.text, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC));
}

// Only root may give a file away; others keep at least the group, if they belong to it.
static void keep_owner_and_mode(int descriptor, const struct stat *replaced) {
  const bool owner_kept = fchown(descriptor, replaced->st_uid, (gid_t)-1) == 0;
  const bool group_kept = fchown(descriptor, (uid_t)-1, replaced->st_gid) == 0;
  const mode_t kept_bits = owner_kept && group_kept ? 07777 : 0777;
  fchmod(descriptor, replaced->st_mode & kept_bits);
}

// Opens a new file in the same folder, since a rename is atomic only within a file system.
static FILE *open_temporary(NewFile *file, const Place *place, const struct stat *replaced) {
  // Only the start of the name, in whole characters, so that there is room for the ending.
  char stem[100];
  text_copy(stem, sizeof stem, place->name.text);
  char *name =
      strdup(text_of("%s/%s.%" PRIu64 ".part", place->folder, stem, random_fresh_seed()).text);
  if (name == NULL) return NULL;
  const mode_t mode = replaced != NULL ? 0600 : 0666;
  const int descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
  if (descriptor < 0) {
    free(name);
    return NULL;
  }
  file->temporary = name;
  if (replaced != NULL) keep_owner_and_mode(descriptor, replaced);
  return stream_of(descriptor);
}

bool file_begin(NewFile *file, const char *path, Status *status) {
  *file = (NewFile){0};
  Place place;
  if (!find_place(path, &place)) return give_up(file, path, status);
  struct stat existing;
  const bool exists = stat(place.path.text, &existing) == 0;
  const bool in_place = place.is_descriptor || (exists && !S_ISREG(existing.st_mode));
  if (exists && !in_place && access(path, W_OK) != 0) return give_up(file, path, status);
  file->path = strdup(in_place ? path : place.path.text);
  if (file->path == NULL) return give_up(file, path, status);
  if (in_place)
    file->stream = open_in_place(&place);
  else
    file->stream = open_temporary(file, &place, exists ? &existing : NULL);
  return file->stream != NULL || give_up(file, path, status);
}

// A rename outlasts a power cut only once its folder is on disk. A folder that cannot be read, or
// a file system that cannot sync one, is no failure.
static bool sync_folder(const char *path) {
  const int descriptor = open(folder_of(path).text, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (descriptor < 0) return true;
  const bool synced = fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP;
  close(descriptor);
  return synced;
}

bool file_commit(NewFile *file, Status *status) {
  if (fflush(file->stream) != 0 || ferror(file->stream)) return give_up(file, file->path, status);
  if (file->temporary != NULL) {
    if (fsync(fileno(file->stream)) != 0 || rename(file->temporary, file->path) != 0)
      return give_up(file, file->path, status);
    free(file->temporary);
    file->temporary = NULL;
    if (!sync_folder(file->path)) return give_up(file, file->path, status);
  }
  file_abandon(file);
  return true;
}

static bool make_folders(const char *path, mode_t mode, Status *status) {
  char *copy = strdup(path);
  if (copy == NULL) return STATUS_NO_MEMORY(status);
  for (char *slash = copy; *slash != '\0' && (slash = strchr(slash + 1, '/')) != NULL;) {
    *slash = '\0';
    mkdir(copy, mode); // a failure here shows in the last one
    *slash = '/';
  }
  free(copy);
  return mkdir(path, mode) == 0 || errno == EEXIST ||
         STATUS_FAIL(status, "cannot make the folder %s: %s", path, strerror(errno));
}

bool file_make_folders(const char *path, Status *status) {
  return make_folders(path, 0777, status);
}

bool file_make_private_folders(const char *path, Status *status) {
  return make_folders(path, 0700, status);
}

bool file_is_same(const char *a, const char *b) {
  struct stat first, second;
  if (stat(a, &first) == 0 && stat(b, &second) == 0)
    return S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
  if (strcmp(a, "-") == 0 || strcmp(b, "-") == 0) return false;
  Place one;
  Place other;
  if (!find_place(a, &one) || !find_place(b, &other)) return strcmp(a, b) == 0;
  return strcmp(one.path.text, other.path.text) == 0;
}
