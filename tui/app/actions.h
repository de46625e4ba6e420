// One table of named actions serves the keys, the mouse, the prompt, lessons and tests. The help,
// completion and the manual's table of keys derive from it.
#pragma once

#include "tui/app/app.h"

// What its argument can be completed with. Words are those of its `arguments`, split at |.
typedef enum {
  TAKES_OTHER,
  TAKES_WORDS,
  TAKES_PARAM,
  TAKES_FILE,
  TAKES_VIEW,
  TAKES_EVENT,
  TAKES_BRANCH,
  TAKES_RIVAL,
  TAKES_LESSON
} Takes;

typedef struct {
  const char *name; // NULL ends a table
  const char *arguments, *help;
  // `text` is all that follows the name.
  bool (*run)(App *app, const char *text, Status *status);
  Takes takes;
  bool needs_no_run;
  bool barred_from_lessons; // it touches files, or leaves the lesson
} Action;

typedef struct {
  const char *title;
  const Action *actions;
} ActionGroup;

extern const Action move_actions[], edit_actions[], view_actions[], study_actions[], file_actions[];
extern const ActionGroup action_groups[]; // ends with a NULL title

typedef struct {
  uint32_t key; // 0 ends the table
  const char *line;
} Binding;
extern const Binding bindings[];

// The action that a line begins with.
const Action *action_find(const char *line, Status *status);
// The keys that lead to it, such as "n" or "1 2 3".
void action_keys(const Action *action, char *out, size_t size);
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
typedef struct {
  char text[512];
} Argument;
Argument argument_word(const char **text);

// Shared by actions, the arrow keys and the mouse.
bool app_set_param(App *app, uint32_t index, double value, Status *status);
// It says "Restarted with" and then `with`.
bool app_restart(App *app, Problem *problem, uint64_t seed, const char *with, Status *status);
void app_select(App *app, uint32_t who, uint32_t where);
// Picks a solution, and selects the individual that it belongs to.
void app_select_solution(App *app, uint32_t solution);
// An arrow key, and Enter, in the focused view.
void app_steer(App *app, uint32_t key);
bool app_activate(App *app, Status *status);
void app_zoom_map(App *app, double factor);
void app_mouse(App *app, const Input *input);
