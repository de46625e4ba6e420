// The ramps of colour, in both themes, with 24 bits and with 256 colours.
#include <math.h>

#include "tests/support/suite.h"
#include "tui/draw/ink.h"

enum { CASES = 4, MIDDLE = HEAT_LEVELS / 2 };

static bool is_light(int which) { return which % 2 == 1; }
static bool is_smooth(int which) { return which < 2; }

static Rgb shown(int which, int32_t ink) {
  const Look look = {.depth = COLOURS_RICH, .light = is_light(which)};
  if (is_smooth(which)) return look_rgb(&look, (Ink)ink, false);
  return colour_from_palette(look_palette(&look, (Ink)ink, false));
}

// Lightness alone must order a ramp, for those who cannot tell its hues apart. With 24 bits, every
// step is about the same.
static void check_ramp(int which, int32_t first, int32_t last, double sign, double least_span) {
  const int32_t stride = last > first ? 1 : -1;
  const double span =
      sign * (colour_lightness(shown(which, last)) - colour_lightness(shown(which, first)));
  ck_assert_double_gt(span, least_span);
  const double even = span / ((last - first) * stride);
  for (int32_t ink = first; ink != last; ink += stride) {
    const Rgb from = shown(which, ink);
    const Rgb to = shown(which, ink + stride);
    const double step = sign * (colour_lightness(to) - colour_lightness(from));
    if (from != to && step <= 0) ck_abort_msg("%06x to %06x doubles back", from, to);
    if (is_smooth(which) && fabs(step - even) > 0.004)
      ck_abort_msg("%06x to %06x is a step of %g, not %g", from, to, step, even);
  }
}

START_TEST(heat_stands_out_more_the_further_it_is_from_one_half) {
  const double sign = is_light(_i) ? -1 : 1;
  check_ramp(_i, INK_HEAT + MIDDLE, INK_HEAT, sign, 0.3);
  check_ramp(_i, INK_HEAT + MIDDLE, INK_HEAT + HEAT_LEVELS - 1, sign, 0.3);
}

START_TEST(heat_is_blue_below_one_half_and_orange_above_and_its_text_is_legible) {
  for (int32_t level = 0; level < HEAT_LEVELS; level++) {
    const Rgb heat = shown(_i, INK_HEAT + level);
    const int32_t warmth = (int32_t)(heat >> 16) - (int32_t)(heat & 0xFF);
    if (level < MIDDLE - 4) ck_assert_int_lt(warmth, 0);
    if (level > MIDDLE + 4) ck_assert_int_gt(warmth, 0);
    const Rgb text = shown(_i, INK_HEAT_TEXT + level);
    ck_assert_double_gt(fabs(colour_lightness(text) - colour_lightness(heat)), 0.4);
  }
}

START_TEST(land_and_shade_grow_lighter) {
  check_ramp(_i, INK_LAND, INK_LAND + LAND_LEVELS - 1, 1, 0.6);
  check_ramp(_i, INK_SHADE, INK_SHADE + SHADE_LEVELS - 1, 1, 0.12);
}

START_TEST(a_trail_fades_toward_the_page) {
  const double sign = is_light(_i) ? 1 : -1;
  for (int32_t ink = INK_TRAIL + 1; ink < INK_TRAIL + TRAIL_LEVELS; ink++)
    ck_assert_double_gt(sign * colour_lightness(shown(_i, ink)),
                        sign * colour_lightness(shown(_i, ink - 1)));
}

START_TEST(lightness_is_that_of_oklab) {
  ck_assert_double_eq_tol(colour_lightness(0xFF0000), 0.628, 0.001);
  ck_assert_double_eq_tol(colour_lightness(0x0000FF), 0.452, 0.001);
  ck_assert_uint_eq(colour_blend(0x000000, 0xFFFFFF, 0.5), 0x636363);
}

SUITE(EACH(heat_stands_out_more_the_further_it_is_from_one_half, CASES),
      EACH(heat_is_blue_below_one_half_and_orange_above_and_its_text_is_legible, CASES),
      EACH(land_and_shade_grow_lighter, CASES), EACH(a_trail_fades_toward_the_page, CASES),
      ONCE(lightness_is_that_of_oklab))
