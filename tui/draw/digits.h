// Numbers large enough to read from the back of a room. They may hold digits and ".-+e~".
#pragma once

#include "tui/draw/pane.h"

typedef enum { DIGITS_NONE, DIGITS_LARGE, DIGITS_HUGE } DigitSize;

int32_t digits_height(DigitSize size);
int32_t digits_width(DigitSize size, const char *number);
// From the pane's top row.
void digits_draw(Pane pane, int32_t x, DigitSize size, Style style, const char *number);
// Whether a coloured tile has room for a probability in large digits, and a look that shows them.
bool digits_suit_tile(Pane tile);
// Large digits in the middle of a tile.
void digits_centre(Pane tile, Style style, const char *number);
