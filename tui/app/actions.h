// The features' named actions serve the keys, the mouse, the prompt, lessons and tests. The help,
// completion and the manual's table of keys derive from them.
#pragma once

#include "tui/app/app.h"

extern const char *const action_group_titles[GROUP_COUNT];

// A group's actions in the help's order, counted from 0; NULL after the last.
const Action *action_at(FeatureList features, ActionGroup group, size_t index);
// The line that a key runs, or NULL.
const char *action_of_key(FeatureList features, uint32_t key);
// The action that a line begins with.
const Action *action_find(FeatureList features, const char *line, Status *status);
// The keys that lead to it, such as "n" or "1 2 3".
Text action_keys(FeatureList features, const Action *action);
// Runs a line such as "set mu 0.5". The cursor may still be travelling afterwards.
bool app_do(App *app, const char *line, Status *status);
// The same, showing any error on the screen.
void app_try(App *app, const char *line);

// For actions' arguments. A number from 1 to `most`; if `text` is empty, *value stays.
bool argument_count(const char *text, const char *what, uint64_t most, uint64_t *value,
                    Status *status);
// The index of one of the words in "a|b|c"; if `text` is empty, *index stays.
bool argument_choice(const char *text, const char *choices, uint32_t *index, Status *status);
// Returns the first word, and steps *text past it.
Text argument_word(const char **text);
// A file's path as typed, so blanks need no quotes; quotes are taken off, and ~/ is the home
// folder.
bool argument_path(const char *text, Text *path, Status *status);
