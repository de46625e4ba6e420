#include "tui/features/progress/progress.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "tui/features/autosave/autosave.h"
#include "tui/features/lesson_player/lesson_player.h"

enum { MOST_NAMES = 128, NAME_SIZE = 48 };

// A topic and a lesson of the same name share one.
typedef struct {
  char name[NAME_SIZE];
  TopicProgress topic;
  bool is_finished;
} Record;

typedef struct {
  Record records[MOST_NAMES];
  size_t count;
  bool is_loaded, has_complained;
} Progress;

extern const Feature progress_feature;

static Progress *state_of(const App *app) { return app_state(app, &progress_feature); }

// The count, if there is none of that name.
static size_t index_of(const Progress *progress, const char *name) {
  size_t index = 0;
  while (index < progress->count && strcmp(progress->records[index].name, name) != 0) index++;
  return index;
}

// Takes in "right TOPIC", "wrong TOPIC" or "lesson NAME". False for anything else.
static bool take(Progress *progress, const char *verb, const char *name) {
  const bool is_lesson = strcmp(verb, "lesson") == 0;
  const bool is_right = strcmp(verb, "right") == 0;
  if (!is_lesson && !is_right && strcmp(verb, "wrong") != 0) return false;
  const size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-_");
  if (length == 0 || length >= NAME_SIZE || name[length] != '\0') return false;
  const size_t index = index_of(progress, name);
  if (index == MOST_NAMES) return false;
  Record *record = &progress->records[index];
  if (index == progress->count) {
    text_copy(record->name, sizeof record->name, name);
    progress->count++;
  }
  if (is_lesson) {
    record->is_finished = true;
    return true;
  }
  record->topic.asked++;
  record->topic.right += is_right;
  record->topic.recent = (record->topic.recent << 1 | is_right) % (1U << PROGRESS_RECENT);
  return true;
}

static bool take_line(Progress *progress, char *line, size_t length) {
  if (strlen(line) != length) return false; // it holds a zero byte
  const char byte_order_mark[] = "\xEF\xBB\xBF";
  if (strncmp(line, byte_order_mark, strlen(byte_order_mark)) == 0) line += strlen(byte_order_mark);
  char *words[2];
  size_t count = 0;
  if (!text_split(text_trim(line), words, COUNT_OF(words), &count)) return false;
  return count == 0 || (count == 2 && take(progress, words[0], words[1]));
}

// False if nothing is to be kept.
static bool find_file(const App *app, Text *folder, Text *path) {
  if (!autosave_is_enabled(app) || !autosave_folder(folder)) return false;
  *path = text_of("%s/progress.txt", folder->text);
  return !path->cut;
}

static bool read_file(Progress *progress, const char *path, Status *status) {
  struct stat about;
  if (stat(path, &about) != 0) return true; // there is no progress yet
  FILE *file = S_ISREG(about.st_mode) ? fopen(path, "r") : NULL;
  if (file == NULL) return STATUS_FAIL(status, "Your earlier progress cannot be read: %s", path);
  char *line = NULL;
  size_t room = 0;
  size_t damaged = 0;
  size_t first = 0;
  for (size_t number = 1;; number++) {
    const ssize_t length = getline(&line, &room, file);
    if (length <= 0) break;
    if (take_line(progress, line, (size_t)length)) continue;
    if (damaged == 0) first = number;
    damaged++;
  }
  free(line);
  fclose(file);
  if (damaged == 0) return true;
  return STATUS_FAIL(status,
                     "Your progress file is damaged: %zu unreadable %s, from line %zu. The rest "
                     "still counts. To end this message, delete what is damaged in %s",
                     damaged, damaged == 1 ? "line" : "lines", first, path);
}

void progress_load(App *app) {
  Progress *progress = state_of(app);
  Text folder;
  Text path;
  if (progress->is_loaded || !find_file(app, &folder, &path)) return;
  progress->is_loaded = true;
  Status status;
  if (!read_file(progress, path.text, &status)) app_complain(app, &status);
}

static bool append(const char *path, const char *verb, const char *name, Status *status) {
  FILE *file = fopen(path, "a+");
  if (file == NULL) return file_write_failed(path, status);
  // A last line that was cut short must not spoil this one.
  const bool is_mid_line = fseek(file, -1, SEEK_END) == 0 && fgetc(file) != '\n';
  fseek(file, 0, SEEK_END);
  fprintf(file, "%s%s %s\n", is_mid_line ? "\n" : "", verb, name);
  return fclose(file) == 0 || file_write_failed(path, status);
}

static void note(App *app, const char *verb, const char *name) {
  Progress *progress = state_of(app);
  Text folder;
  Text path;
  if (!take(progress, verb, name) || !find_file(app, &folder, &path)) return;
  Status status;
  if (file_make_private_folders(folder.text, &status) && append(path.text, verb, name, &status))
    return;
  status_prefix(&status, "Your progress will not be kept");
  if (!progress->has_complained) app_complain(app, &status);
  progress->has_complained = true;
}

void progress_note_answer(App *app, const char *topic, bool right) {
  progress_load(app);
  note(app, right ? "right" : "wrong", topic);
}

TopicProgress progress_of_topic(const App *app, const char *topic) {
  const Progress *progress = state_of(app);
  const size_t index = index_of(progress, topic);
  return index < progress->count ? progress->records[index].topic : (TopicProgress){0};
}

bool progress_has_lesson(const App *app, const char *lesson) {
  const Progress *progress = state_of(app);
  const size_t index = index_of(progress, lesson);
  return index < progress->count && progress->records[index].is_finished;
}

uint32_t progress_recent_count(TopicProgress topic) {
  return min_u32(topic.asked, PROGRESS_RECENT);
}

uint32_t progress_recent_right(TopicProgress topic) {
  return (uint32_t)__builtin_popcount(topic.recent);
}

double progress_weight(TopicProgress topic) {
  const double count = progress_recent_count(topic);
  if (count == 0) return 3; // an untried topic stands halfway
  return 5 - 4 * progress_recent_right(topic) / count;
}

// A built-in lesson is done once its last page has been shown.
static void note_lesson(App *app) {
  const Lesson *lesson = lesson_player_lesson(app);
  if (lesson == NULL || lesson_player_page(app) + 1 < lesson->page_count) return;
  for (size_t i = 0; i < lesson_count(); i++) {
    if (strcmp(lesson_name(i), lesson->name) != 0) continue;
    progress_load(app);
    if (!progress_has_lesson(app, lesson->name)) note(app, "lesson", lesson->name);
  }
}

static double tick(App *app) {
  note_lesson(app);
  return INFINITY;
}

// Keys that were typed ahead may leave the page before any tick.
static void preview_input(App *app, Input *input) {
  (void)input;
  note_lesson(app);
}

const Feature progress_feature = {
    .state_size = sizeof(Progress),
    .tick = tick,
    .preview_input = preview_input,
};
