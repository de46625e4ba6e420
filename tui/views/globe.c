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
  return (Bloch){globe->x + reach * globe->radius * seen.x,
                 globe->y - reach * globe->radius * seen.y, seen.z};
}

void globe_chord(const Globe *globe, Bloch from, Bloch to, int32_t every, Style style) {
  const Bloch a = on_globe(globe, from, 1), b = on_globe(globe, to, 1);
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

static const Bloch axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, -1}};

void globe_label(const Globe *globe) {
  static const char *const labels[] = {"x", "y", "z |0⟩", "|1⟩"};
  static const Ink inks[] = {INK_DIM, INK_DIM, INK_ZERO, INK_ONE};
  for (size_t i = 0; i < COUNT_OF(axes); i++) {
    const Bloch at = on_globe(globe, axes[i], 1 + (i < 2 ? 4 : 5.5) / globe->radius);
    pane_text(globe->pane, (int32_t)(at.x / 2) - (i >= 2),
              clamp_i32((int32_t)(at.y / 4), 0, globe->pane.height - 1), INKED(inks[i]), labels[i]);
  }
}

void globe_outline(const Globe *globe) {
  for (size_t i = 0; i < COUNT_OF(axes); i++)
    globe_chord(globe, (Bloch){0}, axes[i], 3, INKED(INK_FAINT));
  for (int32_t i = 0; i < 8 * globe->radius; i++)
    dots_point(globe->pane, globe->x + globe->radius * cos(i * PI / 4 / globe->radius),
               globe->y + globe->radius * sin(i * PI / 4 / globe->radius), INKED(INK_DIM));
  for (size_t i = 0; i < 2 && globe->radius > 36; i++)
    globe_arc(globe, axes[2], axes[i], 0, 2 * PI, INKED(INK_FAINT));
  globe_arc(globe, axes[0], axes[2], 0, 2 * PI, INKED(INK_DIM));
}
