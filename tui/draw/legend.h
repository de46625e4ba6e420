// The key to a panel's marks. A view lists what it draws, gives the legend the rows that it needs,
// and draws its picture in the rest, so that no entry is ever left out for want of room.
#pragma once

#include "tui/draw/pane.h"

enum { LEGEND_MOST_ENTRIES = 20 };

typedef struct {
  uint32_t glyph; // for a line of dots, '─' or '╌' in the line's ink
  Style style;
  const char *name; // must outlive the legend
} LegendEntry;

// Starts zeroed.
typedef struct {
  LegendEntry entries[LEGEND_MOST_ENTRIES];
  size_t count;
} Legend;

// An entry with the same glyph and ink is listed only once.
void legend_list(Legend *legend, uint32_t glyph, Style style, const char *name);

// The columns that it would take on one row.
int32_t legend_width(const Legend *legend, Pane pane);

// Draws what fits on the top border from column `title_end`, and the others in rows at the top of
// the pane. Returns the rest of the pane, whose bottom border is still the panel's.
Pane legend_draw(const Legend *legend, Pane pane, int32_t title_end);
