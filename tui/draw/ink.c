#include "tui/draw/ink.h"

#include <stdlib.h>

// Every colour here is one of xterm's 256, so no terminal has to round it.
static const Rgb dark[INK_HEAT + HEAT_LEVELS] = {
    0xDADADA, 0x9E9E9E, 0x585858, 0x5FD7D7, 0x87D787, 0xFF8787, 0x5FAFFF, 0xFFAF5F,
    0xD7AFFF, 0x262626, 0x3A3A3A, 0x005F5F, 0x000000, 0xFFFFFF, 0x0087FF, 0x005FD7,
    0x005FAF, 0x005F87, 0x444444, 0x875F00, 0xAF5F00, 0xD78700, 0xFFAF00};
static const Rgb light[INK_HEAT + HEAT_LEVELS] = {
    0x1C1C1C, 0x626262, 0xB2B2B2, 0x005F87, 0x008700, 0xAF0000, 0x005FD7, 0xAF5F00,
    0x8700AF, 0xEEEEEE, 0xDADADA, 0xAFD7D7, 0x000000, 0xFFFFFF, 0x005FD7, 0x0087FF,
    0x5FAFFF, 0xAFD7FF, 0xE4E4E4, 0xFFD7AF, 0xFFAF5F, 0xFF8700, 0xD75F00};
static const Rgb land[LAND_LEVELS] = {0x00005F, 0x000087, 0x0000AF, 0x005FAF, 0x005F87, 0x008787,
                                      0x0087AF, 0x00AFAF, 0x00AF87, 0x5FAF87, 0x5FD787, 0x87D75F,
                                      0xAFD75F, 0xD7D75F, 0xD7FF5F, 0xFFFF5F};

Rgb look_rgb(const Look *look, Ink ink, bool as_paper) {
  const Rgb *theme = look->light ? light : dark;
  if (ink == INK_TEXT && as_paper) { // the background
    if (look->light) return 0xFFFFFF;
    return look->high_contrast ? 0x000000 : 0x121212;
  }
  if (ink >= INK_LAND) return land[ink - INK_LAND];
  if (ink >= INK_HEAT_TEXT)
    return colour_lightness(theme[ink - HEAT_LEVELS]) > 0.52 ? 0x000000 : 0xFFFFFF;
  if (look->high_contrast && ink <= INK_DIM) return look->light ? 0x000000 : 0xFFFFFF;
  return theme[look->high_contrast && ink == INK_FAINT ? INK_DIM : ink];
}

// The eight colours that every terminal has; OWN leaves the terminal's default.
enum { OWN = -1, BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE };

int32_t look_basic(const Look *look, Ink ink, bool as_paper) {
  static const int32_t inks[INK_HEAT] = {[INK_TEXT] = OWN, OWN, OWN, CYAN, GREEN, RED,   CYAN,
                                         MAGENTA,          RED, OWN, OWN,  OWN,   BLACK, WHITE};
  if (look->depth == COLOURS_NONE || ink >= INK_LAND) return OWN;
  if (ink < INK_HEAT) {
    if (as_paper) return OWN;
    return look->light && inks[ink] == CYAN ? BLUE : inks[ink];
  }
  // Only a heat far from the middle gets a colour.
  const int32_t lean = (int32_t)(ink - INK_HEAT) % HEAT_LEVELS - HEAT_LEVELS / 2;
  if (abs(lean) < 2) return OWN;
  if (ink >= INK_HEAT_TEXT) return lean < 0 ? WHITE : BLACK;
  return lean < 0 ? BLUE : YELLOW;
}

Style style_legible(const Look *look, Style style, uint32_t glyph) {
  const int32_t colour = look->depth == COLOURS_BASIC ? look_basic(look, style.ink, false) : OWN;
  if ((look->chosen && !look->light) || (colour != CYAN && colour != GREEN)) return style;
  const bool is_text = glyph < 0x2500;
  style.ink = is_text ? INK_TEXT : style.ink;
  style.bold = is_text;
  return style;
}

// The nearest of the cube's levels: 0, 95, 135, 175, 215 and 255.
static int32_t cube_level(int32_t part) { return part < 48 ? 0 : max_i32(1, (part - 35) / 40); }

// xterm has a cube of 6 × 6 × 6 colours from 16, and 24 greys from 232.
int32_t rgb_to_palette(Rgb colour) {
  const int32_t red = (int32_t)(colour >> 16);
  const int32_t green = (int32_t)(colour >> 8 & 0xFF);
  const int32_t blue = (int32_t)(colour & 0xFF);
  if (red == green && green == blue && red > 4 && red < 244)
    return 232 + clamp_i32((red - 3) / 10, 0, 23);
  return 16 + 36 * cube_level(red) + 6 * cube_level(green) + cube_level(blue);
}

Style style_of_heat(double probability) {
  const uint8_t level = (uint8_t)(clamp_f64(probability, 0, 1) * (HEAT_LEVELS - 1) + 0.5);
  return (Style){.ink = (uint8_t)(INK_HEAT_TEXT + level), .paper = (uint8_t)(INK_HEAT + level)};
}

Style style_chosen(const Look *look, Style style) {
  if (look->depth != COLOURS_RICH) return (Style){.reverse = true};
  style.paper = INK_CHOSEN;
  return style;
}
