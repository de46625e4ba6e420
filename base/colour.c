#include "base/colour.h"

Rgb colour_blend(Rgb from, Rgb to, double share) {
  Rgb blend = 0;
  for (uint32_t shift = 0; shift < 24; shift += 8) {
    const double a = from >> shift & 0xFF;
    const double b = to >> shift & 0xFF;
    blend |= (Rgb)(a + (b - a) * share + 0.5) << shift;
  }
  return blend;
}

double colour_lightness(Rgb colour) {
  return (0.299 * (colour >> 16) + 0.587 * (colour >> 8 & 0xFF) + 0.114 * (colour & 0xFF)) / 255;
}

static Rgb along(const Rgb *stops, size_t count, double share) {
  const double place = clamp_f64(share, 0, 1) * (double)(count - 1);
  const size_t first = min_u64((size_t)place, count - 2);
  return colour_blend(stops[first], stops[first + 1], place - (double)first);
}

Rgb colour_of_probability(double probability, bool light_background) {
  static const Rgb on_dark[] = {0x1F78E0, 0x35608F, 0x4A4A4A, 0xA8692E, 0xFF9A1F};
  static const Rgb on_light[] = {0x1A62C4, 0x8DB8E8, 0xE6E6E6, 0xF7C088, 0xEE8208};
  return along(light_background ? on_light : on_dark, COUNT_OF(on_dark), probability);
}
