// The rows of the form for a new run, and what is filled in. Only this folder reads it.
#pragma once

#include "base/text.h"
#include "problems/registry.h"
#include "tui/app/line.h"

typedef enum {
  PICK_ALGORITHM,
  PICK_PROBLEM,
  PICK_OWN, // the first of the rows that the kinds of problem declare, one kind after another
  PICK_DIMENSIONS = PICK_OWN + PROBLEM_MOST_OPTIONS,
  PICK_SHIFT,
  PICK_SEED,
  PICK_MORE,
  PICK_COUNT
} Pick;

typedef struct {
  bool used; // it keeps what was filled in last time
  Pick chosen;
  uint32_t choices[PICK_COUNT]; // of the rows that are a choice
  Line lines[PICK_COUNT];       // of those that are typed
} Picker;

typedef struct {
  const char *label;
  const char *help;
  bool typed;                // else it is a choice
  const ProblemKind *kind;   // whose own row it is, or NULL
  const ProblemField *field; // its declaration there
} FormRow;

// A row that no kind has taken has no label, and is never shown.
FormRow form_row(Pick row);
// Fills in what the form first opens with.
void form_start(Picker *picker);
// Puts the form's own words for its rows in place of the flags in an error message.
void form_reword(const Picker *picker, Status *status);

const ProblemInfo *form_problem(const Picker *picker);
bool form_shows(const Picker *picker, Pick row);
uint32_t form_choice_count(Pick row);
const char *form_choice_name(Pick row, uint32_t index);
// The command line's options for what is filled in.
Text form_options(const Picker *picker);
void form_draw(const Picker *picker, Pane pane);
