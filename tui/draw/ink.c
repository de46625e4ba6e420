#include "tui/draw/ink.h"

#include <math.h>
#include <stdlib.h>

// Each of these is one of xterm's 256, so no terminal has to round it.
static const Rgb dark[INK_HEAT] = {0xDADADA, 0x9E9E9E, 0x585858, 0x5FD7D7, 0x87D787,
                                   0xFF8787, 0x5FAFFF, 0xFFAF5F, 0xD7AFFF, 0x262626,
                                   0x3A3A3A, 0x005F5F, 0x000000, 0xFFFFFF};
static const Rgb light[INK_HEAT] = {0x1C1C1C, 0x626262, 0xB2B2B2, 0x005F87, 0x008700,
                                    0xAF0000, 0x005FD7, 0xAF5F00, 0x8700AF, 0xEEEEEE,
                                    0xDADADA, 0xAFD7D7, 0x000000, 0xFFFFFF};

// Rounding a smooth ramp to the palette strays in hue and doubles back in lightness, so the ramps
// have steps of their own there.
static const Rgb heat_on_dark[] = {0x5FAFFF, 0x0087FF, 0x005FD7, 0x005FAF, 0x444444,
                                   0x875F00, 0xAF5F00, 0xD78700, 0xFFAF00};
static const Rgb heat_on_light[] = {0x005FD7, 0x0087FF, 0x5FAFFF, 0xAFD7FF, 0xEEEEEE,
                                    0xFFD7AF, 0xFFAF5F, 0xFF8700, 0xD75F00};
static const Rgb land[] = {0x00005F, 0x000087, 0x0000AF, 0x005F87, 0x005FAF, 0x008787,
                           0x0087AF, 0x00AF87, 0x00AFAF, 0x00D787, 0x5FD787, 0x87D75F,
                           0xAFD75F, 0xD7D75F, 0xD7FF5F, 0xFFFF5F};
// The palette's blues are few and harsh, and would band the ball, so there it is grey.
static const Rgb shade_on_dark[] = {0x262626, 0x303030, 0x3A3A3A, 0x444444,
                                    0x4E4E4E, 0x585858, 0x626262, 0x6C6C6C};
static const Rgb shade_on_light[] = {0xA8A8A8, 0xB2B2B2, 0xBCBCBC, 0xC6C6C6,
                                     0xD0D0D0, 0xDADADA, 0xE4E4E4, 0xEEEEEE};
static const Rgb trail_on_dark[TRAIL_LEVELS] = {0xD7AFFF, 0xAF87FF, 0x8787FF,
                                                0x875FFF, 0x5F5FFF, 0x5F5FD7};
static const Rgb trail_on_light[TRAIL_LEVELS] = {0x8700AF, 0x8700FF, 0x875FD7,
                                                 0x875FFF, 0x8787FF, 0xAF87FF};

static double share_of(Ink ink, Ink first, int32_t levels) {
  return (double)(ink - first) / (levels - 1);
}

static Rgb text_on(Rgb paper) { return colour_lightness(paper) > 0.57 ? 0x000000 : 0xFFFFFF; }

static Rgb role_rgb(const Look *look, Ink ink, bool as_paper) {
  const Rgb *theme = look->light ? light : dark;
  if (ink == INK_TEXT && as_paper) { // the background
    if (look->light) return 0xFFFFFF;
    return look->high_contrast ? 0x000000 : 0x121212;
  }
  if (look->high_contrast && ink <= INK_DIM) return look->light ? 0x000000 : 0xFFFFFF;
  return theme[look->high_contrast && ink == INK_FAINT ? INK_DIM : ink];
}

// Blues, deep on a dark page and pale on a light one, so that every role's ink stands out on them.
static Rgb shade_rgb(const Look *look, Ink ink) {
  const double share = share_of(ink, INK_SHADE, SHADE_LEVELS);
  if (look->light) return colour_blend(0x7FA8E8, 0xF4FAFF, share);
  return colour_blend(0x08123C, 0x3A78DC, share);
}

Rgb look_rgb(const Look *look, Ink ink, bool as_paper) {
  if (ink < INK_HEAT) return role_rgb(look, ink, as_paper);
  if (ink >= INK_LAND) return colour_of_height(share_of(ink, INK_LAND, LAND_LEVELS));
  if (ink >= INK_TRAIL) return (look->light ? trail_on_light : trail_on_dark)[ink - INK_TRAIL];
  if (ink >= INK_SHADE) return shade_rgb(look, ink);
  const bool is_text = ink >= INK_HEAT_TEXT;
  const double probability = share_of(ink, is_text ? INK_HEAT_TEXT : INK_HEAT, HEAT_LEVELS);
  const Rgb heat = colour_of_probability(probability, look->light);
  return is_text ? text_on(heat) : heat;
}

static Rgb step_of(const Rgb *steps, size_t count, double share) {
  return steps[lround(share * (double)(count - 1))];
}

int32_t look_palette(const Look *look, Ink ink, bool as_paper) {
  if (ink >= INK_LAND)
    return colour_to_palette(step_of(land, COUNT_OF(land), share_of(ink, INK_LAND, LAND_LEVELS)));
  if (ink < INK_HEAT || ink >= INK_TRAIL) return colour_to_palette(look_rgb(look, ink, as_paper));
  if (ink >= INK_SHADE) {
    const Rgb *shades = look->light ? shade_on_light : shade_on_dark;
    return colour_to_palette(
        step_of(shades, COUNT_OF(shade_on_dark), share_of(ink, INK_SHADE, SHADE_LEVELS)));
  }
  const bool is_text = ink >= INK_HEAT_TEXT;
  const double probability = share_of(ink, is_text ? INK_HEAT_TEXT : INK_HEAT, HEAT_LEVELS);
  const Rgb *steps = look->light ? heat_on_light : heat_on_dark;
  const Rgb heat = step_of(steps, COUNT_OF(heat_on_dark), probability);
  return colour_to_palette(is_text ? text_on(heat) : heat);
}

// The eight colours that every terminal has; OWN leaves the terminal's default.
enum { OWN = -1, BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE };

int32_t look_basic(const Look *look, Ink ink, bool as_paper) {
  static const int32_t inks[INK_HEAT] = {[INK_TEXT] = OWN, OWN, OWN, CYAN, GREEN, RED,   CYAN,
                                         MAGENTA,          RED, OWN, OWN,  OWN,   BLACK, WHITE};
  if (look->depth == COLOURS_NONE || ink >= INK_SHADE) return OWN;
  if (ink < INK_HEAT) {
    if (as_paper) return OWN;
    return look->light && inks[ink] == CYAN ? BLUE : inks[ink];
  }
  // Only a heat far from the middle gets a colour.
  const int32_t lean = (int32_t)(ink - INK_HEAT) % HEAT_LEVELS - HEAT_LEVELS / 2;
  if (abs(lean) < HEAT_LEVELS * 3 / 16) return OWN;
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

static Ink ink_along(Ink first, int32_t levels, double share) {
  return (Ink)(first + lround(clamp_f64(share, 0, 1) * (levels - 1)));
}

Ink ink_of_heat(double probability) { return ink_along(INK_HEAT, HEAT_LEVELS, probability); }
Ink ink_of_shade(double light_share) { return ink_along(INK_SHADE, SHADE_LEVELS, light_share); }
Ink ink_of_land(double height) { return ink_along(INK_LAND, LAND_LEVELS, height); }

Style style_of_heat(double probability) {
  const Ink heat = ink_of_heat(probability);
  return (Style){.ink = (uint8_t)(heat + HEAT_LEVELS), .paper = (uint8_t)heat};
}

Style style_chosen(const Look *look, Style style) {
  if (look->depth != COLOURS_RICH) return (Style){.reverse = true};
  style.paper = INK_CHOSEN;
  return style;
}
