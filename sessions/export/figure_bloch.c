#include <math.h>

#include "base/portable.h"
#include "base/svg.h"
#include "base/text.h"
#include "sessions/export/camera.h"
#include "sessions/export/figures.h"

enum {
  CENTRE_X = 310,
  CENTRE_Y = 360,
  RADIUS = 220,
  LEGEND_X = 620,
  SEGMENTS = 90,
  MOST_DOTS = 1000
};

static Bloch on_page(Camera camera, Bloch point, double reach) {
  const Bloch seen = camera_project(camera, point);
  return (Bloch){.x = CENTRE_X + reach * RADIUS * seen.x,
                 .y = CENTRE_Y - reach * RADIUS * seen.y,
                 .z = seen.z};
}

static void draw_circle(Camera camera, Bloch start, Bloch axis, FILE *out) {
  for (int32_t i = 0; i < SEGMENTS; i++) {
    const Bloch a = on_page(camera, bloch_turned(start, axis, 2 * PI * i / SEGMENTS), 1);
    const Bloch b = on_page(camera, bloch_turned(start, axis, 2 * PI * (i + 1) / SEGMENTS), 1);
    if (a.z >= 0 || i % 2 == 0)
      svg_line(out, a.x, a.y, b.x, b.y, a.z >= 0 ? SVG_GREY : 0xC4C4C4, 1);
  }
}

// Ever smaller and paler discs, which close in on the lamp's reflection.
static void draw_ball(FILE *out) {
  enum { DISCS = 32 };
  for (int32_t i = 0; i < DISCS; i++) {
    const double share = (double)i / DISCS;
    const double shift = 0.4 * RADIUS * share;
    svg_dot(out, CENTRE_X - shift, CENTRE_Y - shift, RADIUS * (1 - 0.93 * share),
            colour_blend(0xD5DCE8, 0xFFFFFF, share * (2 - share)));
  }
}

static void draw_globe(Camera camera, FILE *out) {
  static const Bloch ends[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, -1}};
  static const char *const labels[] = {"x", "y", "z  |0⟩", "|1⟩"};
  svg_dot(out, CENTRE_X, CENTRE_Y, RADIUS + 1, SVG_GREY);
  draw_ball(out);
  draw_circle(camera, ends[0], ends[2], out);
  draw_circle(camera, ends[0], ends[1], out);
  for (size_t i = 0; i < COUNT_OF(ends); i++) {
    const Bloch tip = on_page(camera, ends[i], 1.1);
    const Bloch label = on_page(camera, ends[i], 1.19);
    svg_line(out, CENTRE_X, CENTRE_Y, tip.x, tip.y, SVG_INK, 1);
    svg_text(out, label.x, label.y + 6, 17, ANCHOR_MIDDLE, SVG_INK, "%s", labels[i]);
  }
}

static bool draw_qubit(const Run *run, Camera camera, QubitKind kind, uint32_t who, uint32_t where,
                       double radius, Rgb colour, FILE *out) {
  Bloch point;
  if (!inspect_bloch(run, kind, who, where, &point)) return false;
  const Bloch at = on_page(camera, point, 1);
  if (isfinite(at.x + at.y))
    svg_dot(out, at.x, at.y, radius, at.z >= 0 ? colour : colour_blend(colour, 0xFFFFFF, 0.55));
  return true;
}

static void draw_key(int32_t *y, double radius, Rgb colour, const char *text, FILE *out) {
  svg_dot(out, LEGEND_X, *y - 5, radius, colour);
  svg_text(out, LEGEND_X + 18, *y, 15, ANCHOR_START, SVG_INK, "%s", text);
  *y += 28;
}

void figure_bloch(const Timeline *timeline, FILE *out) {
  const Run *run = timeline->moment.run;
  const Camera camera = camera_run_is_flat(run) ? CAMERA_CIRCLE : CAMERA_HOME;
  const uint32_t who = min_u32(timeline->viewpoint.who, inspect_individuals(run) - 1);
  const uint32_t where =
      min_u32(timeline->viewpoint.where,
              run_extent(run, run->roles[ROLE_QBITS] != NULL ? EXTENT_BITS : EXTENT_VARIABLES) - 1);
  Text heading = text_of("Bloch sphere of %s", encoding_name(&run->encoding, where).text);
  if (run_extent(run, EXTENT_ANGLES) == 3) text_add(&heading, " (a projection: β is left out)");
  figure_begin(timeline, 900, 650, heading.text, out);
  draw_globe(camera, out);
  int32_t y = 200;
  Bloch own = {0};
  inspect_bloch(run, QUBIT_CURRENT, who, where, &own);
  const Bloch tip = on_page(camera, own, 1);
  if (isfinite(tip.x + tip.y)) svg_line(out, CENTRE_X, CENTRE_Y, tip.x, tip.y, SVG_BLUE, 2);
  for (uint32_t i = 0; i < min_u32(inspect_individuals(run), MOST_DOTS); i++)
    draw_qubit(run, camera, QUBIT_CURRENT, i, where, 3.5, 0x555555, out);
  draw_key(&y, 3.5, 0x555555, "the population", out);
  if (draw_qubit(run, camera, QUBIT_LEADER, who, where, 10, SVG_ORANGE, out))
    draw_key(&y, 10, SVG_ORANGE, "the best so far", out);
  if (draw_qubit(run, camera, QUBIT_GUIDE, who, where, 7.5, SVG_GREEN, out))
    draw_key(&y, 7.5, SVG_GREEN, "its own best", out);
  draw_qubit(run, camera, QUBIT_CURRENT, who, where, 5.5, SVG_BLUE, out);
  draw_key(&y, 5.5, SVG_BLUE, text_of("individual %u", who + 1).text, out);
  svg_text(out, LEGEND_X + 18, y, 14, ANCHOR_START, SVG_INK, "θ = %.1f°, φ = %.1f°",
           degrees(inspect_angle(run, QUBIT_CURRENT, who, where, 0)),
           degrees(inspect_angle(run, QUBIT_CURRENT, who, where, 1)));
  svg_text(out, LEGEND_X + 18, y + 22, 14, ANCHOR_START, SVG_INK, "(%s, %s, %s)",
           number_fixed(own.x, 3).text, number_fixed(own.y, 3).text, number_fixed(own.z, 3).text);
  svg_text(out, LEGEND_X + 18, y + 62, 14, ANCHOR_START, SVG_GREY,
           "Pale points are on the far side.");
  svg_end(out);
}
