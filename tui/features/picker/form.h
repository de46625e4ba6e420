// The rows of the form for a new run, and what is filled in. Only this folder reads it.
#pragma once

#include "base/text.h"
#include "problems/registry.h"
#include "sessions/timeline/timeline.h"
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
  Timeline *preview;            // NULL if the chosen pair cannot run as it is
  Text previewed;               // its options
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
// The size that a problem of any size gets when none is filled in.
uint32_t form_usual_size(const ProblemInfo *problem);
bool form_takes_file(Pick row);
void form_draw(const Picker *picker, Pane pane);

// A method or a problem, as it is offered.
typedef struct {
  const char *name;
  const char *title;
  const char *summary;
  const char *family;
} Offer;

// `row` is PICK_ALGORITHM or PICK_PROBLEM.
Offer catalogue_offer(Pick row, uint32_t index);
// Runs the preview, unless it is of the chosen pair already.
void catalogue_prepare(Picker *picker);

enum { METHODS_WIDTH = 52, PROBLEMS_WIDTH = 43 }; // of the lists, with every name whole

// A large screen has both lists and both previews; a small one what goes with the chosen row.
void catalogue_draw_lists(const Picker *picker, Pane pane);
void catalogue_draw_previews(const Picker *picker, Pane pane);
void catalogue_draw_chosen(const Picker *picker, Pane pane);
