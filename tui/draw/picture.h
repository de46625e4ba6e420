// A canvas written out: as an SVG, as terminal codes, or as an asciinema cast.
#pragma once

#include <stdio.h>

#include "tui/draw/canvas.h"

void picture_write_svg(const Canvas *canvas, const char *title, FILE *out);

// The codes, in 24-bit colour, that turn `before`, or with NULL any screen, into this canvas.
void picture_write_codes(const Canvas *canvas, const Canvas *before, FILE *out);

void cast_write_header(const Canvas *canvas, const char *title, FILE *out);
// Only what differs from `before`, which is NULL for the first frame. False if memory runs out.
bool cast_write_frame(const Canvas *canvas, const Canvas *before, double seconds, FILE *out);
