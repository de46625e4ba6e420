// The few SVG elements that the figures need. Text is always escaped.
#pragma once

#include <stdio.h>

#include "base/colour.h"

typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } Anchor;

enum {
  SVG_INK = 0x222222,
  SVG_GREY = 0x777777,
  SVG_RULE = 0xDDDDDD,
  SVG_BLUE = 0x1A62C4,
  SVG_ORANGE = 0xEE8208,
  SVG_GREEN = 0x1B8A5A
};

void svg_begin(FILE *out, double width, double height, Rgb background, const char *font,
               const char *title);
void svg_end(FILE *out);
void svg_escape(FILE *out, const char *text);
void svg_rect(FILE *out, double x, double y, double width, double height, Rgb fill);
void svg_line(FILE *out, double x1, double y1, double x2, double y2, Rgb stroke, double width);
void svg_dot(FILE *out, double x, double y, double radius, Rgb fill);
void svg_text(FILE *out, double x, double y, double size, Anchor anchor, Rgb fill,
              const char *format, ...) PRINTF_LIKE(7, 8);
// Reads upward, centred on the point.
void svg_text_upright(FILE *out, double x, double y, Rgb fill, const char *text);
