// The bundle's `qscope`. It is linked statically, so it needs only a kernel, and starts the program
// with the loader and the libraries in the `lib` folder beside it.
#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int fail(const char *path, const char *cause) {
  fprintf(stderr, "qscope: cannot start %s: %s\n", path, cause);
  return EXIT_FAILURE;
}

static bool join(char path[PATH_MAX], const char *folder, const char *name) {
  return snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX;
}

int main(int argc, char **argv) {
  char folder[PATH_MAX];
  if (argc < 1) return EXIT_FAILURE;
  if (realpath("/proc/self/exe", folder) == NULL && realpath(argv[0], folder) == NULL)
    return fail(argv[0], "its folder cannot be found; name it by its whole path");
  *strrchr(folder, '/') = '\0';
  // The C library takes a colon for the end of a folder's name.
  if (strchr(folder, ':') != NULL) return fail(folder, "move it to a path with no ':' in it");

  char loader[PATH_MAX];
  char program[PATH_MAX];
  if (!join(loader, folder, "lib/ld.so") || !join(program, folder, "lib/qscope.bin"))
    return fail(folder, strerror(ENAMETOOLONG));

  // Options, unlike LD_LIBRARY_PATH and LD_PRELOAD, do not reach the programs that qscope starts.
  const char *const start[] = {loader,      "--inhibit-cache", "--library-path", "$ORIGIN",
                               "--preload", "libcarried.so",   program};
  const size_t count = sizeof start / sizeof start[0];
  char **words = calloc(count + (size_t)argc, sizeof *words);
  if (words == NULL) return fail(program, strerror(ENOMEM));
  for (size_t i = 0; i < count; i++) words[i] = (char *)start[i];
  for (int i = 1; i < argc; i++) words[count + (size_t)i - 1] = argv[i];
  execv(loader, words);
  const int error = errno;
  free(words);
  if (error == ENOENT) return fail(loader, "it is missing; keep the unpacked folder whole");
  return fail(loader, strerror(error));
}
