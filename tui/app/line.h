// A line of text being typed.
#pragma once

#include "tui/app/input.h"
#include "tui/draw/pane.h"

enum { LINE_SIZE = 1024 };

typedef struct {
  char text[LINE_SIZE];
  size_t caret; // in bytes
} Line;

void line_set(Line *line, const char *text);
void line_insert(Line *line, const char *text);
// Typing, pasting and the usual editing keys. A pasted control character becomes a blank.
void line_edit(Line *line, const Input *input);
// Scrolls to keep the caret in sight. With `active`, the terminal's cursor goes there.
void line_draw(const Line *line, Pane row, Style style, bool active);
