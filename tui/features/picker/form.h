// The rows of the form for a new run, and what is filled in. Only this folder reads it.
#pragma once

#include "base/text.h"
#include "problems/registry.h"
#include "tui/app/line.h"

typedef enum {
  PICK_ALGORITHM,
  PICK_PROBLEM,
  PICK_FORMULA,
  PICK_BOUNDS,
  PICK_MAXIMIZE,
  PICK_FILE,
  PICK_CAPACITY,
  PICK_DIMENSIONS,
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
  const char *flag; // only a typed row has one
  const char *help;
} FormRow;
extern const FormRow form_rows[PICK_COUNT];

const ProblemInfo *form_problem(const Picker *picker);
bool form_shows(const Picker *picker, Pick row);
uint32_t form_choice_count(Pick row);
const char *form_choice_name(Pick row, uint32_t index);
// The command line's options for what is filled in.
Text form_options(const Picker *picker);
void form_draw(const Picker *picker, Pane pane);
