// The finder's state, which only this folder reads.
#pragma once

#include "tui/features/finder/finder.h"

typedef struct {
  FinderRow row;
  char *strings; // those of the row, in one block
} FinderItem;

typedef struct {
  const FinderKind *kind;
  const Front *behind; // the overlay that Esc goes back to, or NULL
  Text title;
  Text if_empty;
  Line line;
  FinderItem *items;
  uint32_t *matches; // indices of the items that are shown
  uint32_t count;
  uint32_t room;
  uint32_t match_count;
  uint32_t chosen;    // among the matches, or NO_INDEX
  bool is_incomplete; // memory ran out
} Finder;

// Keeps the items that have every word of the query, in either case: anywhere in the name, or at
// the start of another word.
void finder_narrow(Finder *finder, const char *query);
void finder_draw(const Finder *finder, Pane pane);
// The rows over `panel`, border included, and what is typed on the screen's bottom row.
void finder_draw_in_panel(const Finder *finder, Pane panel, Pane bottom);
