#include "tui/features/completion/complete.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>

#include "algos/registry.h"
#include "algos/setup_options.h"
#include "base/text.h"
#include "tui/app/actions.h"
#include "tui/lessons/lesson.h"

enum { MOST_FILES = 2000 };

// `shown` is the part of the word that the list gives.
static void offer_as(Completion *completion, const char *word, const char *shown) {
  if (strncmp(word, completion->typed, strlen(completion->typed)) != 0) return;
  if (completion->count++ == 0) text_copy(completion->common, sizeof completion->common, word);
  size_t shared = 0;
  while (word[shared] != '\0' && word[shared] == completion->common[shared]) shared++;
  while (shared > 0 && (completion->common[shared] & 0xC0) == 0x80) shared--;
  completion->common[shared] = '\0';
  text_add(&completion->list, " %s", shown);
}

static void offer(Completion *completion, const char *word) { offer_as(completion, word, word); }

// The lower-case words of something like "[one|all|mean] FILE".
static void offer_words(Completion *completion, const char *arguments) {
  for (const char *at = arguments; *at != '\0';) {
    const size_t length = strspn(at, "abcdefghijklmnopqrstuvwxyz");
    if (length > 0) offer(completion, text_of("%.*s", (int)length, at).text);
    at += length > 0 ? length : 1;
  }
}

static void offer_files(Completion *completion) {
  const char *typed = completion->typed;
  const char *slash = strrchr(typed, '/');
  const int folder_length = slash != NULL ? (int)(slash - typed) + 1 : 0;
  const Text folder = text_of("%.*s", folder_length, typed);
  DIR *directory = opendir(folder_length > 0 ? folder.text : ".");
  if (directory == NULL) return;
  size_t seen = 0;
  for (const struct dirent *entry = readdir(directory); entry != NULL && seen++ < MOST_FILES;
       entry = readdir(directory)) {
    struct stat status;
    if (entry->d_name[0] == '.' || fstatat(dirfd(directory), entry->d_name, &status, 0) != 0)
      continue;
    Text path = text_of("%s%s", folder.text, entry->d_name);
    if (S_ISDIR(status.st_mode)) text_add(&path, "/");
    // A name that cannot be shown as it is cannot be typed either.
    Text clean = {0};
    text_clean(clean.text, sizeof clean.text, path.text);
    if (strcmp(clean.text, path.text) == 0)
      offer_as(completion, path.text, path.text + folder_length);
  }
  closedir(directory);
}

static void offer_of_run(const Timeline *timeline, const Action *action, Completion *completion) {
  const Algorithm *algorithm = timeline->setup.algorithm;
  if (action->takes == TAKES_PARAM) {
    for (size_t i = 0; i < algorithm->param_count; i++)
      offer(completion, algorithm->params[i].name);
    if (strcmp(action->name, "set") == 0)
      for (const Option *option = setup_limit_options; option->name != NULL; option++)
        offer(completion, option->name);
  }
  if (action->takes == TAKES_BRANCH || action->takes == TAKES_RIVAL)
    for (uint32_t i = 0; i < timeline->branch_count; i++)
      offer(completion, timeline->branches[i].name);
  for (size_t i = 0; action->takes == TAKES_RIVAL && i < algorithm_count(); i++)
    if (algorithm_fits(algorithm_at(i), timeline->setup.problem->domain))
      offer(completion, algorithm_at(i)->name);
  if (action->takes != TAKES_EVENT) return;
  for (EventKind kind = 0; kind < EVENT_KINDS; kind++)
    if ((algorithm_events(algorithm) & EVENT_BIT(kind)) != 0) offer(completion, event_name(kind));
  offer_words(completion, strcmp(action->name, "filter") == 0 ? "all notable"
                                                              : "qbit convergence below above off");
}

void complete(const App *app, const char *line, Completion *completion) {
  line += strspn(line, " :");
  const char *last = strrchr(line, ' ');
  const char *first = strchr(line, ' ');
  *completion = (Completion){.typed = last != NULL ? last + 1 : line};
  for (ActionGroup group = 0; last == NULL && group < GROUP_COUNT; group++)
    for (size_t i = 0; action_at(app->features, group, i) != NULL; i++)
      offer(completion, action_at(app->features, group, i)->name);
  Status unknown;
  const Action *action = last != NULL ? action_find(app->features, line, &unknown) : NULL;
  if (action == NULL) return;
  if (action->takes == TAKES_FILE) completion->typed = first + 1;
  if (action->takes == TAKES_WORDS && first == last) offer_words(completion, action->arguments);
  for (const View *const *view = views; action->takes == TAKES_VIEW && *view != NULL; view++)
    offer(completion, (*view)->name);
  for (size_t i = 0; action->takes == TAKES_LESSON && i < lesson_count(); i++)
    offer(completion, lesson_name(i));
  if (action->takes == TAKES_FILE || (action->takes == TAKES_LESSON && completion->count == 0))
    offer_files(completion);
  if (app->timeline != NULL) offer_of_run(app->timeline, action, completion);
}
