#include "base/colour.h"

#include <math.h>

// Linear red, green and blue; or the three cones' responses; or OKLab's L, a and b.
typedef struct {
  double part[3];
} Triple;

// The matrices that define OKLab (Ottosson, 2020).
static const double rgb_to_cones[3][3] = {{0.4122214708, 0.5363325363, 0.0514459929},
                                          {0.2119034982, 0.6806995451, 0.1073969566},
                                          {0.0883024619, 0.2817188376, 0.6299787005}};
static const double cones_to_lab[3][3] = {{0.2104542553, 0.7936177850, -0.0040720468},
                                          {1.9779984951, -2.4285922050, 0.4505937099},
                                          {0.0259040371, 0.7827717662, -0.8086757660}};
static const double lab_to_cones[3][3] = {{1, 0.3963377774, 0.2158037573},
                                          {1, -0.1055613458, -0.0638541728},
                                          {1, -0.0894841775, -1.2914855480}};
static const double cones_to_rgb[3][3] = {{4.0767416621, -3.3077115913, 0.2309699292},
                                          {-1.2684380046, 2.6097574011, -0.3413193965},
                                          {-0.0041960863, -0.7034186147, 1.7076147010}};

static Triple transform(const double matrix[3][3], Triple in) {
  Triple out = {0};
  for (size_t row = 0; row < 3; row++)
    for (size_t column = 0; column < 3; column++)
      out.part[row] += matrix[row][column] * in.part[column];
  return out;
}

static Triple lab_of(Rgb colour) {
  Triple linear;
  for (size_t i = 0; i < 3; i++) {
    const double coded = (colour >> (16 - 8 * i) & 0xFF) / 255.0;
    linear.part[i] = coded <= 0.04045 ? coded / 12.92 : pow((coded + 0.055) / 1.055, 2.4);
  }
  Triple cones = transform(rgb_to_cones, linear);
  for (size_t i = 0; i < 3; i++) cones.part[i] = cbrt(cones.part[i]);
  return transform(cones_to_lab, cones);
}

static Rgb rgb_of(Triple lab) {
  Triple cones = transform(lab_to_cones, lab);
  for (size_t i = 0; i < 3; i++) cones.part[i] *= cones.part[i] * cones.part[i];
  const Triple linear = transform(cones_to_rgb, cones);
  Rgb colour = 0;
  for (size_t i = 0; i < 3; i++) {
    const double part = clamp_f64(linear.part[i], 0, 1);
    const double coded = part <= 0.0031308 ? 12.92 * part : 1.055 * pow(part, 1 / 2.4) - 0.055;
    colour = colour << 8 | (Rgb)lround(255 * coded);
  }
  return colour;
}

Rgb colour_blend(Rgb from, Rgb to, double share) {
  Triple blend = lab_of(from);
  const Triple end = lab_of(to);
  for (size_t i = 0; i < 3; i++) blend.part[i] += (end.part[i] - blend.part[i]) * share;
  return rgb_of(blend);
}

double colour_lightness(Rgb colour) { return lab_of(colour).part[0]; }

static Rgb along(const Rgb *stops, size_t count, double share) {
  const double place = clamp_f64(share, 0, 1) * (double)(count - 1);
  const size_t first = min_u64((size_t)place, count - 2);
  return colour_blend(stops[first], stops[first + 1], place - (double)first);
}

Rgb colour_of_probability(double probability, bool light_background) {
  static const Rgb on_dark[] = {0x4DAEFF, 0x363636, 0xFF9E2C};
  static const Rgb on_light[] = {0x0F68D2, 0xEEEEEE, 0xCC6200};
  return along(light_background ? on_light : on_dark, COUNT_OF(on_dark), probability);
}

Rgb colour_of_height(double share) {
  // Their lightnesses are evenly spaced.
  static const Rgb stops[] = {0x1B1656, 0x185892, 0x169595, 0x6EC971, 0xF9EC55};
  return along(stops, COUNT_OF(stops), share);
}

// The nearest of the cube's levels: 0, 95, 135, 175, 215 and 255.
static int32_t cube_level(int32_t part) { return part < 48 ? 0 : max_i32(1, (part - 35) / 40); }

// xterm has a cube of 6 × 6 × 6 colours from 16, and 24 greys from 232.
int32_t colour_to_palette(Rgb colour) {
  const int32_t red = (int32_t)(colour >> 16);
  const int32_t green = (int32_t)(colour >> 8 & 0xFF);
  const int32_t blue = (int32_t)(colour & 0xFF);
  if (red == green && green == blue && red > 4 && red < 244)
    return 232 + clamp_i32((red - 3) / 10, 0, 23);
  return 16 + 36 * cube_level(red) + 6 * cube_level(green) + cube_level(blue);
}

Rgb colour_from_palette(int32_t number) {
  static const Rgb levels[] = {0, 95, 135, 175, 215, 255};
  if (number >= 232) return (Rgb)(8 + 10 * (number - 232)) * 0x010101;
  const int32_t place = number - 16;
  return levels[place / 36] << 16 | levels[place / 6 % 6] << 8 | levels[place % 6];
}
