#include "tui/views/globe.h"

#include <math.h>

#include "base/portable.h"
#include "tui/draw/dots.h"

Globe globe_in(Pane pane, Camera camera) {
  Globe globe = {
      .pane = pane, .camera = camera, .x = dots_width(pane) / 2, .y = dots_height(pane) / 2};
  globe.radius = fmax(fmin(globe.x - 3, globe.y - 4), 2);
  return globe;
}

static Bloch on_globe(const Globe *globe, Bloch point, double reach) {
  const Bloch seen = camera_project(globe->camera, point);
  return (Bloch){.x = globe->x + reach * globe->radius * seen.x,
                 .y = globe->y - reach * globe->radius * seen.y,
                 .z = seen.z};
}

void globe_chord(const Globe *globe, Bloch from, Bloch to, int32_t every, Style style) {
  const Bloch a = on_globe(globe, from, 1);
  const Bloch b = on_globe(globe, to, 1);
  dots_line(globe->pane, a.x, a.y, b.x, b.y, every, style);
}

void globe_arc(const Globe *globe, Bloch start, Bloch axis, double from, double to, Style style) {
  const int32_t steps = (int32_t)clamp_f64(fabs(to - from) * globe->radius, 1, 2000);
  for (int32_t i = 0; i <= steps; i++) {
    const Bloch at = on_globe(globe, bloch_turned(start, axis, from + (to - from) * i / steps), 1);
    if (at.z >= 0 || i % 3 == 0)
      dots_point(globe->pane, at.x, at.y, at.z >= 0 || style.bold ? style : INKED(INK_FAINT));
  }
}

bool globe_hides(Camera camera, Bloch point) { return camera_project(camera, point).z < -1e-9; }

void globe_mark(const Globe *globe, Bloch point, uint32_t glyph, Style style) {
  const Bloch at = on_globe(globe, point, 1);
  dots_mark(globe->pane, at.x, at.y, glyph, style);
}

static const Bloch x_axis = {.x = 1};
static const Bloch y_axis = {.y = 1};
static const Bloch z_axis = {.z = 1};

static const struct {
  Bloch point;
  const char *label;
  Ink ink;
  bool pole; // its label is wider, and stands further out
} ends[] = {{.point = {.x = 1}, .label = "x", .ink = INK_DIM},
            {.point = {.y = 1}, .label = "y", .ink = INK_DIM},
            {.point = {.z = 1}, .label = "z |0⟩", .ink = INK_ZERO, .pole = true},
            {.point = {.z = -1}, .label = "|1⟩", .ink = INK_ONE, .pole = true}};

void globe_label(const Globe *globe) {
  for (size_t i = 0; i < COUNT_OF(ends); i++) {
    const double dots_out = ends[i].pole ? 5.5 : 4;
    const Bloch at = on_globe(globe, ends[i].point, 1 + dots_out / globe->radius);
    const int32_t x = (int32_t)(at.x / 2) - (ends[i].pole ? 1 : 0);
    const int32_t y = clamp_i32((int32_t)(at.y / 4), 0, globe->pane.height - 1);
    pane_text(globe->pane, x, y, INKED(ends[i].ink), ends[i].label);
  }
}

void globe_outline(const Globe *globe) {
  for (size_t i = 0; i < COUNT_OF(ends); i++)
    globe_chord(globe, (Bloch){0}, ends[i].point, 3, INKED(INK_FAINT));
  for (int32_t i = 0; i < 8 * globe->radius; i++) { // the rim
    const double angle = i * PI / 4 / globe->radius;
    dots_point(globe->pane, globe->x + globe->radius * cos(angle),
               globe->y + globe->radius * sin(angle), INKED(INK_DIM));
  }
  if (globe->radius > 36) { // there is room for two meridians
    globe_arc(globe, z_axis, x_axis, 0, 2 * PI, INKED(INK_FAINT));
    globe_arc(globe, z_axis, y_axis, 0, 2 * PI, INKED(INK_FAINT));
  }
  globe_arc(globe, x_axis, z_axis, 0, 2 * PI, INKED(INK_DIM)); // the equator
}
