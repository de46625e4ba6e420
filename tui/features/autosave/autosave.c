#include "tui/features/autosave/autosave.h"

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
#include "base/system/system.h"
#include "base/text.h"

enum { MOST_KEPT = 100, MOST_KEPT_BYTES = 1 << 30, STRAY_AFTER_SECONDS = 3600 };
static const double interval = 3;
static const double writer_poll = 0.05;

typedef struct {
  bool enabled;
  Text path;      // empty until this run is first saved
  uint64_t saved; // the timeline's `changes` at that time
  double due;     // 0 while nothing is unsaved
  pid_t writer;   // a child that is writing, or 0
  bool failed;    // the last attempt did
} Autosave;

extern const Feature autosave_feature;

static Autosave *state_of(const App *app) { return app_state(app, &autosave_feature); }

void autosave_enable(App *app) { state_of(app)->enabled = true; }

bool autosave_is_enabled(const App *app) { return state_of(app)->enabled; }

bool autosave_folder(Text *folder) {
  const char *state = getenv("XDG_STATE_HOME");
  const char *home = getenv("HOME");
  if (state != NULL && state[0] == '/')
    *folder = text_of("%s/qscope", state);
  else if (home != NULL && home[0] != '\0')
    *folder = text_of("%s/.local/state/qscope", home);
  else
    return false;
  return true;
}

static bool is_autosave(const char *path) {
  Text start;
  if (!autosave_folder(&start)) return false;
  text_add(&start, "/autosave-");
  return strncmp(path, start.text, strlen(start.text)) == 0;
}

typedef struct {
  char name[96];
  struct stat status;
} Found;

static int newest_first(const void *a, const void *b) {
  const struct timespec x = system_modified_time(&((const Found *)a)->status);
  const struct timespec y = system_modified_time(&((const Found *)b)->status);
  if (x.tv_sec != y.tv_sec) return x.tv_sec < y.tv_sec ? 1 : -1;
  if (x.tv_nsec != y.tv_nsec) return x.tv_nsec < y.tv_nsec ? 1 : -1;
  return 0;
}

// The caller frees the list. With `tidy`, it removes the oldest, and what killed writers left.
static size_t scan(const char *folder, bool tidy, Found **found) {
  size_t count = 0;
  size_t room = 0;
  DIR *directory = opendir(folder);
  *found = NULL;
  if (directory == NULL) return 0;
  for (const struct dirent *entry = readdir(directory); entry != NULL; entry = readdir(directory)) {
    Found next;
    const char *ending = strrchr(entry->d_name, '.');
    if (!text_copy(next.name, sizeof next.name, entry->d_name)) continue; // not one of ours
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
  FILE *file = fopen(run->path.text, "r");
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
  Text folder;
  Found *found = NULL;
  const size_t count =
      autosave_folder(&folder) ? min_u64(scan(folder.text, false, &found), most) : 0;
  for (size_t i = 0; found != NULL && i < count; i++) {
    runs[i].path = text_of("%s/%s", folder.text, found[i].name);
    runs[i].time = found[i].status.st_mtime;
    read_summary(&runs[i]);
  }
  free(found);
  return count;
}

// A lesson's own pages are not worth keeping; what the student does from them is.
static bool has_news(const App *app) {
  const Autosave *autosave = state_of(app);
  if (!autosave->enabled || app->timeline == NULL || app->scripted || app->on_script) return false;
  return app->timeline->changes != autosave->saved;
}

static bool choose_path(Autosave *autosave, Status *status) {
  Text folder;
  if (!autosave_folder(&folder))
    return STATUS_FAIL(status, "neither XDG_STATE_HOME nor HOME is set");
  if (autosave->path.text[0] == '\0')
    autosave->path = text_of("%s/autosave-%" PRId64 "-%d-%" PRIu64 ".json", folder.text,
                             (int64_t)time(NULL), (int)getpid(), random_fresh_seed());
  if (autosave->path.cut) return STATUS_FAIL(status, "the path of the autosave folder is too long");
  return file_make_private_folders(folder.text, status);
}

static bool write_and_tidy(App *app, Status *status) {
  Text folder;
  Found *found = NULL;
  if (!app_save(app, state_of(app)->path.text, status)) return false;
  if (autosave_folder(&folder)) scan(folder.text, true, &found);
  free(found);
  return true;
}

static void note_result(App *app, bool succeeded) {
  Autosave *autosave = state_of(app);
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
  if (state_of(app)->writer == 0) return true;
  if (waitpid(state_of(app)->writer, &result, wait ? 0 : WNOHANG) == 0) return false;
  state_of(app)->writer = 0;
  note_result(app, result == 0);
  return true;
}

// A child process writes, so it has a still copy of the run and no key waits for the disk.
static void start_writer(App *app) {
  Autosave *autosave = state_of(app);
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

// Starts a save in the background when one is due.
static double tick(App *app) {
  Autosave *autosave = state_of(app);
  if (!collect_writer(app, false)) return writer_poll;
  if (!has_news(app)) return INFINITY;
  if (autosave->due == 0) autosave->due = clock_now() + interval;
  if (clock_now() < autosave->due || app->timeline->seeking)
    return fmax(0, autosave->due - clock_now());
  start_writer(app);
  return writer_poll;
}

bool autosave_now(App *app, Status *status) {
  Autosave *autosave = state_of(app);
  collect_writer(app, true);
  if (autosave->failed) autosave->saved = 0;
  if (!has_news(app)) return true;
  player_halt(app);
  autosave->failed = !choose_path(autosave, status) || !write_and_tidy(app, status);
  autosave->saved = app->timeline->changes;
  return !autosave->failed;
}

void autosave_end_run(App *app) {
  Status status;
  if (!autosave_now(app, &status)) app_complain(app, &status);
  Autosave *autosave = state_of(app);
  *autosave = (Autosave){.enabled = autosave->enabled, .failed = autosave->failed};
}

// The save itself is always finished. If it fails, leave_run tries again and says so.
static void prepare_to_leave(App *app) {
  Status ignored;
  app_begin_wait(app, "Autosaving the old run", WAIT_MAKES);
  (void)autosave_now(app, &ignored);
  app_end_wait(app);
}

static void leave_run(App *app, const Timeline *next, bool related) {
  (void)next;
  (void)related;
  autosave_end_run(app);
}

// A bare :save must not go to an autosave, which will be tidied away.
static void load(App *app, const Workbench *bench) {
  (void)bench;
  if (is_autosave(app->path.text)) app->path = (Text){0};
}

const Feature autosave_feature = {
    .state_size = sizeof(Autosave),
    .prepare_to_leave = prepare_to_leave,
    .leave_run = leave_run,
    .load = load,
    .tick = tick,
};
