// A panel of a drawn frame, to be read back as a person would: by its glyphs, colours and words.
#pragma once

#include "tests/support/screens.h"

// Valid until the app draws again. Coordinates count from the top left corner of its border.
typedef struct {
  const Canvas *canvas;
  const char *name; // of its view
  int32_t x, y, width, height;
} Shot;

typedef struct {
  int32_t x, y;
} ShotPlace;

typedef struct {
  char text[1024];
} ShotLine;

// Draws a frame and takes this view's panel, which must be on the screen.
Shot shot_of(App *app, const char *view);
// The same, after filling the screen with that view.
Shot shot_zoomed(App *app, const char *view);
// Panel `index` of the frame that was drawn last.
Shot shot_of_panel(const App *app, size_t index);

const Cell *shot_cell(Shot shot, int32_t x, int32_t y);
// The text of `width` cells, or of a whole row.
ShotLine shot_span(Shot shot, int32_t x, int32_t y, int32_t width);
ShotLine shot_row(Shot shot, int32_t y);
// All its rows, for a message. The text lasts until the next call.
const char *shot_text(Shot shot);

// The cell in which this text first begins.
bool shot_find(Shot shot, const char *text, ShotPlace *place);
// The first cell with this glyph that is not a legend's key.
bool shot_find_mark(Shot shot, uint32_t glyph, ShotPlace *place);
// The number that follows this label, which must be there.
double shot_number_after(Shot shot, const char *label);
// The key that the legend gives this name, which must be there.
const Cell *shot_key_of(Shot shot, const char *name);

// Every mark and every line of dots in the panel has a key in its legend.
void shot_assert_keyed(Shot shot);

#define ASSERT_SHOT(shot, holds, what)                                                             \
  do {                                                                                             \
    if (!(holds)) ck_abort_msg("%s: %s (%s)\n%s", (shot).name, (what), #holds, shot_text(shot));   \
  } while (0)
