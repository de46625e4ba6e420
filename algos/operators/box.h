// What the methods that work on real numbers share.
#pragma once

#include "algos/engine/run.h"

double box_draw_coordinate(Run *run, uint32_t variable);
// Draws a row of ROLE_POINTS (or, over bits, of ROLE_SAMPLES) afresh and tells of it.
void box_scatter_row(Run *run, uint32_t row);
void box_scatter(Run *run);
// Evaluates the chains of one individual, given as consecutive rows of coordinates, into
// ROLE_POINTS and ROLE_VALUES; its best chain's value becomes its score in ROLE_SCORES.
void box_score_chains(Run *run, uint32_t who, const double *coordinates);
// Each point that beats its ROLE_GUIDE_POINTS replaces it.
void box_keep_guides(Run *run);
// For a method with a PARAM_POPULATION and one solution an individual.
bool box_plan(const Setup *setup, Plan *plan, Status *status);

// The opening of such a method.
// clang-format off
#define BOX_START_PHASES \
  {.name = "start", \
   .title = "Scatter", \
   .summary = "The population starts at random, all over the search space.", \
   .when = WHEN_STARTING, \
   .work = box_scatter, \
   .code = {{"x ← uniform at random", EVENT_BIT(EVENT_PLACE)}}}, \
  {.name = "first", \
   .title = "Evaluate", \
   .summary = "Each solution gets its value.", \
   .when = WHEN_STARTING, \
   .work = run_evaluate_all, \
   .code = {{"evaluate f(x)", EVENT_BIT(EVENT_EVALUATE)}}}
// clang-format on
