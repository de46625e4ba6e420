// A frame as text that reads well in a diff: its glyphs, then its inks, then its backgrounds.
//
// Inks:         d dim, f faint, a accent, g good, x bad, z zero, o one, r rival, k black, w white,
//               h on heat, t plain text; a capital is bold, and plain text that is not is a dot.
// Backgrounds:  b bar, c chosen, n band, k black, w white, R reversed. Rows with none are left out.
// In both, a digit is a step of a colour ramp, from 0 to 9.
#pragma once

#include <stdio.h>

#include "tui/draw/canvas.h"

void layers_write(const Canvas *canvas, FILE *out);
