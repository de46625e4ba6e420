// The form for a new run.
#pragma once

#include "tui/app/line.h"

typedef struct App App;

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

void picker_open(App *app);
void picker_input(App *app, const Input *input);
void picker_draw(const App *app, Pane pane);
