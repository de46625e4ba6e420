#include "tui/app/autosave.h"

#include <dirent.h>
#include <inttypes.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/array.h"
#include "base/clock.h"
#include "base/file.h"
#include "base/text.h"
#include "sessions/file/session.h"
#include "tui/app/app.h"

enum { MOST_KEPT = 100, MOST_KEPT_BYTES = 1 << 30, STRAY_AFTER_SECONDS = 3600 };
static const double interval = 3, writer_poll = 0.05;

static bool find_folder(char out[APP_PATH_SIZE]) {
  const char *state = getenv("XDG_STATE_HOME"), *home = getenv("HOME");
  out[0] = '\0';
  if (state != NULL && state[0] == '/')
    text_append(out, APP_PATH_SIZE, "%s/qscope", state);
  else if (home != NULL && home[0] != '\0')
    text_append(out, APP_PATH_SIZE, "%s/.local/state/qscope", home);
  return out[0] != '\0';
}

bool autosave_owns(const char *path) {
  char folder[APP_PATH_SIZE];
  return find_folder(folder) && strncmp(path, folder, strlen(folder)) == 0 &&
         strncmp(path + strlen(folder), "/autosave-", 10) == 0;
}

typedef struct {
  char name[96];
  struct stat status;
} Found;

static int newest_first(const void *a, const void *b) {
  const struct timespec *x = &((const Found *)a)->status.st_mtim,
                        *y = &((const Found *)b)->status.st_mtim;
  return x->tv_sec != y->tv_sec ? (x->tv_sec < y->tv_sec) - (x->tv_sec > y->tv_sec)
                                : (x->tv_nsec < y->tv_nsec) - (x->tv_nsec > y->tv_nsec);
}

// The caller frees the list. With `tidy`, it removes the oldest, and what killed writers left.
static size_t scan(const char *folder, bool tidy, Found **found) {
  size_t count = 0, room = 0;
  DIR *directory = opendir(folder);
  *found = NULL;
  if (directory == NULL) return 0;
  for (const struct dirent *entry = readdir(directory); entry != NULL; entry = readdir(directory)) {
    Found next;
    const char *ending = strrchr(entry->d_name, '.');
    text_copy(next.name, sizeof next.name, entry->d_name);
    if (strncmp(next.name, "autosave-", 9) != 0 || ending == NULL ||
        fstatat(dirfd(directory), next.name, &next.status, 0) != 0)
      continue;
    if (tidy && strcmp(ending, ".part") == 0 &&
        time(NULL) - next.status.st_mtime > STRAY_AFTER_SECONDS)
      unlinkat(dirfd(directory), next.name, 0);
    if (strcmp(ending, ".json") == 0 && ARRAY_RESERVE(*found, room, count + 1))
      (*found)[count++] = next;
  }
  if (*found != NULL) qsort(*found, count, sizeof **found, newest_first);
  int64_t bytes = 0;
  for (size_t i = 0; tidy && *found != NULL && i < count; i++) {
    bytes += (*found)[i].status.st_size;
    if (i >= MOST_KEPT || bytes > MOST_KEPT_BYTES) unlinkat(dirfd(directory), (*found)[i].name, 0);
  }
  closedir(directory);
  return count;
}

// The summary stands near the top, so a large file need not be parsed to be listed.
static void read_summary(SavedRun *run) {
  static const char key[] = "\"summary\": \"";
  char head[512] = "";
  FILE *file = fopen(run->path, "r");
  if (file != NULL) {
    head[fread(head, 1, sizeof head - 1, file)] = '\0';
    fclose(file);
  }
  char *summary = strstr(head, key);
  if (summary != NULL) summary[strlen(key) + strcspn(summary + strlen(key), "\"")] = '\0';
  text_clean(run->summary, sizeof run->summary,
             summary != NULL ? summary + strlen(key) : "A saved run");
}

size_t autosave_list(SavedRun *runs, size_t most) {
  char folder[APP_PATH_SIZE];
  Found *found = NULL;
  const size_t count = find_folder(folder) ? min_u64(scan(folder, false, &found), most) : 0;
  for (size_t i = 0; found != NULL && i < count; i++) {
    snprintf(runs[i].path, sizeof runs[i].path, "%s/%s", folder, found[i].name);
    runs[i].time = found[i].status.st_mtime;
    read_summary(&runs[i]);
  }
  free(found);
  return count;
}

// A lesson's own pages are not worth keeping; what the student does from them is.
static bool has_news(const App *app) {
  return app->autosave.enabled && app->timeline != NULL &&
         app->timeline->changes != app->autosave.saved && !app->scripted &&
         !(app->guide.lesson != NULL && app->guide.on_path);
}

static bool choose_path(Autosave *autosave, Status *status) {
  char folder[APP_PATH_SIZE];
  if (!find_folder(folder)) return STATUS_FAIL(status, "neither XDG_STATE_HOME nor HOME is set");
  if (!file_make_folders(folder, status)) return false;
  if (autosave->path[0] == '\0')
    snprintf(autosave->path, sizeof autosave->path, "%s/autosave-%" PRId64 "-%d-%" PRIu64 ".json",
             folder, (int64_t)time(NULL), (int)getpid(), random_fresh_seed());
  return true;
}

static bool write_and_tidy(const App *app, Status *status) {
  char folder[APP_PATH_SIZE];
  Found *found = NULL;
  if (!session_save(app->timeline, app->autosave.path, status)) return false;
  if (find_folder(folder)) scan(folder, true, &found);
  free(found);
  return true;
}

static void note_result(App *app, bool succeeded) {
  Autosave *autosave = &app->autosave;
  if (!succeeded && !autosave->failed) {
    Status status;
    status_set(&status, STATUS_FAILED,
               "Autosave failed: its folder is full or cannot be written. The run is still here; s "
               "saves it elsewhere.");
    app_complain(app, &status);
  }
  autosave->failed = !succeeded;
}

static bool collect_writer(App *app, bool wait) {
  int result = 0;
  if (app->autosave.writer == 0) return true;
  if (waitpid(app->autosave.writer, &result, wait ? 0 : WNOHANG) == 0) return false;
  app->autosave.writer = 0;
  note_result(app, result == 0);
  return true;
}

// A child process writes, so it has a still copy of the run and no key waits for the disk.
static void start_writer(App *app) {
  Autosave *autosave = &app->autosave;
  Status status;
  const pid_t child = choose_path(autosave, &status) ? fork() : -1;
  if (child == 0) {
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, NULL);
    setpriority(PRIO_PROCESS, 0, 19);
    _exit(write_and_tidy(app, &status) ? EXIT_SUCCESS : EXIT_FAILURE);
  }
  autosave->writer = child > 0 ? child : 0;
  autosave->saved = app->timeline->changes;
  autosave->due = 0;
  if (child < 0) note_result(app, false);
}

double autosave_tend(App *app) {
  Autosave *autosave = &app->autosave;
  if (!collect_writer(app, false)) return writer_poll;
  if (!has_news(app)) return INFINITY;
  if (autosave->due == 0) autosave->due = clock_now() + interval;
  if (clock_now() < autosave->due || app->timeline->seeking)
    return fmax(0, autosave->due - clock_now());
  start_writer(app);
  return writer_poll;
}

bool autosave_now(App *app, Status *status) {
  Autosave *autosave = &app->autosave;
  collect_writer(app, true);
  if (autosave->failed) autosave->saved = 0;
  if (!has_news(app)) return true;
  player_halt(app);
  app->timeline->viewpoint =
      (Viewpoint){app->controls.screen, app->controls.who, app->controls.where};
  autosave->failed = !choose_path(autosave, status) || !write_and_tidy(app, status);
  autosave->saved = app->timeline->changes;
  return !autosave->failed;
}

void autosave_end_run(App *app) {
  Status status;
  if (!autosave_now(app, &status)) app_complain(app, &status);
  app->autosave = (Autosave){.enabled = app->autosave.enabled, .failed = app->autosave.failed};
}
