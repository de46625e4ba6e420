// How wide a character is, and what stands in for it where only ASCII will do.
#pragma once

#include "base/common.h"

enum { BRAILLE = 0x2800 };
static inline bool glyph_is_braille(uint32_t glyph) { return (glyph & ~UINT32_C(0xFF)) == BRAILLE; }

// 0, 1 or 2 cells, whatever the locale is.
int32_t glyph_width(uint32_t glyph);
char glyph_in_ascii(uint32_t glyph);
// For a character of running text that one letter cannot stand for ("mu", "->"); else NULL.
const char *glyph_spelled(uint32_t glyph);
