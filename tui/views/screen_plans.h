// Layouts: which views each screen shows, and where, for each size and kind of run. The tables are
// in plans_*.c.
#pragma once

#include "tui/views/screen.h"

enum { SLOT_MOST_VIEWS = 6 };

// It shows the first of its views that applies and is not already shown. Edges are percentages.
typedef struct {
  const View *views[SLOT_MOST_VIEWS];
  int32_t left, top, right, bottom;
} Slot;

typedef enum { SIZE_ANY, SIZE_LARGE } Size;

// A screen takes the first of its plans that suits the size and the run.
typedef struct {
  Screen screen;
  Size size;
  bool (*suits)(const Scene *scene);
  bool takes_turns; // the views of its one slot are shown one at a time
  bool fits_rows;   // a view that counts its rows gives those that it does not need to another
  Slot slots[SCREEN_MOST_PANELS];
} ScreenPlan;

// NULL if the screen has nothing to show for this run.
const ScreenPlan *screen_plan(Screen screen, const Scene *scene, bool large);
// One of a slot's views; NULL if it has none there, or if that one does not apply.
const View *slot_view(const Scene *scene, const Slot *slot, size_t choice);
