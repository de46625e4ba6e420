// The parameters that the tuner searches, and how it draws their values.
#pragma once

#include "algos/engine/setup.h"

typedef struct {
  const Setup *start;          // borrowed; it supplies what is not searched
  uint32_t params[PARAM_MOST]; // indices among the algorithm's
  size_t count;
} Space;

// `names` is "NAME,NAME", or NULL for all that can matter.
bool space_choose(const Setup *start, const char *names, Space *space, Status *status);

// Each `values` has one for every searched parameter.
void space_read(const Space *space, const Setup *setup, double *values);
void space_apply(const Space *space, const double *values, Setup *setup);
// Anywhere along the sliders.
void space_draw(const Space *space, Random *random, double *values);
// Moves about half of them, a number by about `spread` of its slider.
void space_move(const Space *space, Random *random, double spread, double *values);
// Gives the starting value to each parameter that the others switch off, so that no change is
// reported which does nothing. False if the method refuses the combination.
bool space_settle(const Space *space, double *values);
