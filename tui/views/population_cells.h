// The population's variables: bits, or reals as dots on tracks or as coloured tiles.
#pragma once

#include "tui/draw/legend.h"
#include "tui/views/view.h"

typedef enum {
  CELLS_BITS,
  CELLS_TRACKS,  // a number, and a dot between the variable's bounds
  CELLS_NUMBERS, // a number on the colour of its place between them
  CELLS_TILES    // the colour alone, after a column with the selected variable's numbers
} CellKind;

typedef struct {
  CellKind kind;
  int32_t left, width, gap_every;
  uint32_t first, count; // of the variables in sight
} Cells;

// The richest kind that shows every variable in `room` columns.
Cells cells_fit(const Scene *scene, int32_t room);
void cells_list_marks(const Cells *cells, const Look *look, Legend *legend);
void cells_draw_heads(const Scene *scene, const Cells *cells, Pane row);
// Solutions `first` up to `end`, each `pitch` rows below the last.
void cells_draw(const Scene *scene, const Cells *cells, Pane pane, uint32_t first, uint32_t end,
                int32_t pitch);
// Every solution on one row of tracks.
void cells_draw_all(const Scene *scene, const Cells *cells, Pane row);
