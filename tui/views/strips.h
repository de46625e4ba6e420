// Solutions and Q-bits interleaved row by row, so that every bit lines up with its Q-bit.
#pragma once

#include "tui/draw/legend.h"
#include "tui/views/matrix.h"
#include "tui/views/view.h"

typedef struct {
  const char *label;
  // Either a solution's bits, lit where they differ from `against` or are set in a `lit`...
  const uint64_t *bits, *against, *lit[2];
  bool quiet;
  bool bare;  // its decoded values give way to wider cells
  bool grows; // if one strip does, a few cells become tiles with large digits
  // ...or this run's Q-bits of the selected individual, each with a glyph (or 0) from `mark`.
  const Run *qbits;
  uint32_t (*mark)(const Scene *scene, uint32_t where);
  uint32_t known; // how many bits, from the first, to show; 0 for all
} Strip;

// `where` is kept in sight, and `margin` columns are left free on the right.
Matrix strips_draw(const Scene *scene, Pane pane, const Strip *strips, int32_t count,
                   uint32_t where, int32_t margin);
// Lists the lit bits under this name.
void strips_list_lit(Legend *legend, const char *name);
// Keys the lit bits as changed, after the title. Returns the rest of the pane.
Pane strips_key_changed(Pane pane, int32_t title_end);
// How near the NOT gate is to firing, above the Q-bits that it would flip.
void stuck_draw(const Scene *scene, Pane pane);
// The attempt's bits before and after, with a link from each source to its target.
void attempt_draw(const Scene *scene, Pane pane, const AttemptRecord *attempt);
