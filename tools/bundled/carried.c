// Loaded into the bundle's program before it starts. The C library and ncurses learn of the carried
// locale, converters and terminal descriptions only from the environment, so this sets it, and
// gives the programs that qscope starts the environment as the user had it.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
#include <dlfcn.h>
#include <spawn.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <unistd.h>

typedef int Spawn(pid_t *, const char *, const posix_spawn_file_actions_t *,
                  const posix_spawnattr_t *, char *const[], char *const[]);

static char **users_environment;

static const char *setting(const char *name) {
  const char *value = getenv(name);
  return value != NULL ? value : "";
}

static bool asks_for_utf8(void) {
  const char *locale = setting("LC_ALL");
  if (locale[0] == '\0') locale = setting("LC_CTYPE");
  if (locale[0] == '\0') locale = setting("LANG");
  return strcasestr(locale, "UTF-8") != NULL || strcasestr(locale, "UTF8") != NULL;
}

// Sets a variable to `before`, and then the folder `name` beside the file `library`.
static void point(const char *variable, const char *before, const char *library, const char *name) {
  const int length = (int)(strrchr(library, '/') - library);
  const char *separator = before[0] != '\0' ? ":" : "";
  char *value = NULL;
  if (asprintf(&value, "%s%s%.*s/%s", before, separator, length, library, name) < 0) return;
  setenv(variable, value, 1);
  free(value);
}

__attribute__((constructor)) static void use_what_is_carried(void) {
  users_environment = environ;
  size_t count = 0;
  while (environ[count] != NULL) count++;
  Dl_info self;
  if (dladdr(&users_environment, &self) == 0) return;
  char **copy = calloc(count + 1, sizeof *copy);
  if (copy == NULL) return;
  for (size_t i = 0; i < count; i++) copy[i] = environ[i];
  environ = copy; // setenv changes the list in place

  // The machine's own locales and converters belong to another C library.
  point("GCONV_PATH", "", self.dli_fname, "gconv");
  point("LOCPATH", "", self.dli_fname, "locale");
  setenv("LC_ALL", asks_for_utf8() ? "C.UTF-8" : "C", 1);
  point("TERMINFO_DIRS", setting("TERMINFO_DIRS"), self.dli_fname, "terminfo");
  prctl(PR_SET_NAME, "qscope"); // or ps and tmux would call it ld.so
}

static char *const *for_child(char *const environment[]) {
  return environment == environ ? users_environment : environment;
}

int posix_spawn(pid_t *pid, const char *path, const posix_spawn_file_actions_t *file_actions,
                const posix_spawnattr_t *attrp, char *const argv[], char *const envp[]) {
  Spawn *spawn = (Spawn *)dlsym(RTLD_NEXT, "posix_spawn");
  return spawn(pid, path, file_actions, attrp, argv, for_child(envp));
}

int posix_spawnp(pid_t *pid, const char *file, const posix_spawn_file_actions_t *file_actions,
                 const posix_spawnattr_t *attrp, char *const argv[], char *const envp[]) {
  Spawn *spawn = (Spawn *)dlsym(RTLD_NEXT, "posix_spawnp");
  return spawn(pid, file, file_actions, attrp, argv, for_child(envp));
}
