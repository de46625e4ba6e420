// The objective over two variables, as the ground of a plot. Views draw their own marks on it.
#pragma once

#include "problems/interface/evaluator.h"
#include "sessions/timeline/journal.h"
#include "tui/draw/plot.h"

typedef struct {
  const Problem *problem;
  Evaluator *evaluator;             // its own, so these calls are not the run's
  double x[PROBLEM_MOST_VARIABLES]; // where the other variables are held
  uint32_t across;
  uint32_t up;
  double origin_across; // the point that the axes are measured from
  double origin_up;
  bool quiet; // pale, and laid behind what the plot already holds
  Plot plot;
  Samples known; // an outside objective is drawn only at these points; there may be none

  // Filled by land_draw.
  int32_t columns; // of the samples
  int32_t rows;
  double *costs;     // lower is better
  bool by_violation; // no sample is feasible, so the colours show how far each is from it
  bool has_colours;  // false if an outside objective is known nowhere in sight
  double steps[LAND_LEVELS + 1];
} Land;

enum { LAND_HATCH = '\\' };

// Fills the plot's area, with '/' outside the box and where the objective has no value, and
// LAND_HATCH where a constraint is broken. False if nothing was drawn.
bool land_draw(Land *map);
// The cell of the plot's area that holds a point; false if it is out of sight.
bool land_cell_of(const Land *map, double x, double y, int32_t *column, int32_t *row);
// The key to the colours of a land that was drawn. Returns the column after it.
int32_t land_draw_ramp(const Land *map, Pane row);
// The same key upright, with the best at the top and values all the way down.
enum { LAND_SCALE_WIDTH = 10 };
void land_draw_scale(const Land *map, Pane pane);
// Black or white, whichever shows on this paper; off the land, the ink of text.
Ink land_ink_on(uint8_t paper);
// The value at this share of an axis.
double land_along(const Axis *axis, double share);
