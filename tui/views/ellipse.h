// The normal distribution that a method draws from, as seen in two of its variables.
#pragma once

#include "algos/engine/run.h"
#include "tui/views/land.h"

#define ELLIPSE_NAME "2 s.d."

// The outline at two standard deviations is (x + reach_x·cos t, y + lean·cos t + rise·sin t).
typedef struct {
  double x;
  double y;
  double reach_x;
  double lean;
  double rise;
} Ellipse;

static inline bool ellipse_applies(const Run *run) {
  return run->roles[ROLE_NORMAL_AXES] != NULL && run->problem->dimensions > 1;
}

// The spread of these two variables, whatever the others are.
Ellipse ellipse_of(const Run *run, uint32_t across, uint32_t up);
// Over the land's colours, and under any marks. INK_TEXT becomes whatever shows on the land, and a
// broader line.
void ellipse_draw(const Ellipse *ellipse, const Land *land, Ink ink);
