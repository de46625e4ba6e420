// Colours as roles. A Look turns them into what the theme and the terminal offer.
#pragma once

#include "base/colour.h"

enum { HEAT_LEVELS = 65, SHADE_LEVELS = 24, TRAIL_LEVELS = 6, LAND_LEVELS = 64 };

typedef enum {
  INK_TEXT, // as a background, the page itself
  INK_DIM,
  INK_FAINT,
  INK_ACCENT,
  INK_GOOD,
  INK_BAD,
  INK_ZERO,
  INK_ONE,
  INK_RIVAL,
  INK_BAR, // these three are backgrounds
  INK_CHOSEN,
  INK_BAND,
  INK_BLACK,
  INK_WHITE,
  INK_HEAT,                                // HEAT_LEVELS of P(1), from 0 to 1
  INK_HEAT_TEXT = INK_HEAT + HEAT_LEVELS,  // what reads well on each of them
  INK_SHADE = INK_HEAT_TEXT + HEAT_LEVELS, // SHADE_LEVELS of a lit ball, from dark to light
  INK_TRAIL = INK_SHADE + SHADE_LEVELS,    // TRAIL_LEVELS, from INK_RIVAL fading into that ball
  INK_LAND = INK_TRAIL + TRAIL_LEVELS,     // LAND_LEVELS, from the worst to the best
  INK_COUNT = INK_LAND + LAND_LEVELS
} Ink;
_Static_assert(INK_COUNT <= UINT8_MAX + 1, "a Style holds an Ink in a byte");

typedef struct {
  uint8_t ink, paper; // each an Ink
  bool bold, reverse;
} Style;

#define PLAIN ((Style){0})
#define INKED(ink_) ((Style){.ink = (uint8_t)(ink_)})
#define BOLD(ink_) ((Style){.ink = (uint8_t)(ink_), .bold = true})

typedef enum {
  COLOURS_NONE,
  COLOURS_BASIC,
  COLOURS_RICH
} ColourDepth; // none; 8 or 16; 256 or more

typedef struct {
  ColourDepth depth;
  bool ascii, light, high_contrast;
  bool chosen;        // the user picked the theme, so it is not to be guessed
  double cell_aspect; // a cell's height over its width; 0 if the terminal does not say
} Look;

Rgb look_rgb(const Look *look, Ink ink, bool as_paper);
// One of the eight basic colours, or -1 for the terminal's own.
int32_t look_basic(const Look *look, Ink ink, bool as_paper);
// One of xterm's 256 colours, leaving out the first 16, which users redefine.
int32_t look_palette(const Look *look, Ink ink, bool as_paper);

// Each takes a share from 0 to 1, and serves as ink or as paper. They need COLOURS_RICH.
Ink ink_of_heat(double probability);
Ink ink_of_shade(double light_share);
Ink ink_of_land(double height);

Style style_of_heat(double probability);
// With basic colours the background may be white, where cyan and green are too pale for text, and
// paler still in bold. So text goes into the terminal's own ink, and lines lose their bold.
Style style_legible(const Look *look, Style style, uint32_t glyph);
// A row that is chosen in a list; it stands out with no colour too.
Style style_chosen(const Look *look, Style style);
