// A list that typing narrows, in a box or in its panel. The palette, the chooser of files and every
// / are one.
#pragma once

#include "tui/app/app.h"
#include "tui/app/line.h"

// Its strings are copied, and those that are shown are cleaned. Any but `name` may be NULL.
typedef struct {
  const char *tag; // before the name: a key, a kind or a generation
  const char *name;
  const char *about;
  // For `choose`, which gives them their meaning:
  const char *line;
  uint32_t value;
  Position at;
} FinderRow;

typedef struct {
  const char *verb;                               // what Enter does
  void (*choose)(App *app, const FinderRow *row); // called once the box has closed
  bool is_ranked;   // rows whose names match come first; else the order is kept
  bool is_in_panel; // the rows take the focused panel's place, with no box
  bool has_caption; // the panel's caption is about its chosen row, so this list's takes its place

  // Optional, for a list that depends on what is typed, which may itself be the answer.
  // Returns the part of the line that narrows the list, having filled that anew if need be.
  const char *(*follow)(App *app, const char *typed);
  void (*submit)(App *app, const char *typed); // Enter, while no row is chosen
  void (*complete)(App *app, Line *line);      // Tab
} FinderKind;

// Opens the box, with no rows and with this text typed.
void finder_open(App *app, const FinderKind *kind, const char *typed);
// Empties the list and names it. With no rows, the box shows `if_empty`.
void finder_begin(App *app, const char *title, const char *if_empty);
void finder_add(App *app, FinderRow row);
// Shows the rows that have been added.
void finder_end(App *app);
