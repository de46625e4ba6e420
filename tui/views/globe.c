#include "tui/views/globe.h"

#include <math.h>
#include <wchar.h>

#include "base/portable.h"
#include "tui/draw/blocks.h"
#include "tui/draw/dots.h"

Globe globe_in(Pane pane, Camera camera) {
  Globe globe = {
      .pane = pane, .camera = camera, .x = dots_width(pane) / 2, .y = dots_height(pane) / 2};
  const double aspect = dots_aspect(pane);
  globe.wide = fmax(fmin(globe.x - 3, (globe.y - 3.5) * aspect), 2);
  globe.tall = globe.wide / aspect;
  return globe;
}

static Bloch on_globe(const Globe *globe, Bloch point) {
  const Bloch seen = camera_project(globe->camera, point);
  return (Bloch){
      .x = globe->x + globe->wide * seen.x, .y = globe->y - globe->tall * seen.y, .z = seen.z};
}

static void put_point(const Globe *globe, Bloch at, Pen pen, bool is_near) {
  const Pane pane = globe->pane;
  if (pen.weight != WEIGHT_DOTS && is_near && globe_has_blocks(globe)) {
    const double reach = pen.weight == WEIGHT_BROAD && globe_is_large(globe) ? 0.5 : 0;
    blocks_point(pane, at.x - reach, at.y, pen.style.ink);
    blocks_point(pane, at.x + reach, at.y, pen.style.ink);
  } else if (pen.weight != WEIGHT_DOTS && is_near && pane.canvas->look.ascii) {
    // Dots would be mere specks.
    dots_mark(pane, at.x, at.y, pen.ascii_glyph != 0 ? pen.ascii_glyph : L'━', pen.style);
  } else if (pen.weight == WEIGHT_BROAD && !pane.canvas->look.ascii &&
             (is_near || pen.far_every == 1)) {
    for (int32_t corner = 0; corner < 4; corner++)
      dots_point(pane, floor(at.x) + (corner & 1), floor(at.y) + (corner >> 1), pen.style);
  } else {
    dots_point(pane, at.x, at.y, pen.style);
  }
}

void globe_chord(const Globe *globe, Bloch from, Bloch to, Pen pen) {
  const Bloch a = on_globe(globe, from);
  const Bloch b = on_globe(globe, to);
  const double length = fmax(fabs(b.x - a.x), fabs(b.y - a.y));
  if (!isfinite(length)) return;
  const int32_t steps = (int32_t)clamp_f64(ceil(length), 1, 4000);
  for (int32_t i = 0; i <= steps; i += pen.near_every) {
    const double share = (double)i / steps;
    put_point(globe, bloch_mix(1 - share, a, share, b), pen, true);
  }
}

void globe_arc(const Globe *globe, Arc arc, Pen pen) {
  const double length = fabs(arc.to - arc.from) * fmax(globe->wide, globe->tall);
  if (!isfinite(length)) return;
  const int32_t steps = (int32_t)clamp_f64(2 * length, 1, 4000);
  Bloch last = {.x = INFINITY};
  for (int32_t i = 0; i <= steps; i++) {
    const Bloch at = on_globe(globe, arc_point(arc, (double)i / steps));
    const bool is_near = at.z >= 0;
    const int32_t every = is_near ? pen.near_every : pen.far_every;
    // Dots are spaced on the screen, or they would crowd toward the rim.
    const double gap = fmax(fabs(round(at.x) - last.x), fabs(round(at.y) - last.y));
    if (every == 0 || gap < every) continue;
    last = (Bloch){.x = round(at.x), .y = round(at.y)};
    put_point(globe, at, pen, is_near);
  }
}

bool globe_hides(Camera camera, Bloch point) { return camera_project(camera, point).z < -1e-9; }

void globe_mark(const Globe *globe, Bloch point, uint32_t glyph, Style style) {
  const Bloch at = on_globe(globe, point);
  dots_mark(globe->pane, at.x, at.y, glyph, style);
}

void globe_ring(const Globe *globe, Bloch point, Style style) {
  enum { RADIUS = 5, STEPS = 40 };
  const Bloch at = on_globe(globe, point);
  for (int32_t i = 0; i < STEPS; i++) {
    const double angle = 2 * PI * i / STEPS;
    dots_point(globe->pane, at.x + RADIUS * cos(angle),
               at.y + RADIUS * sin(angle) / dots_aspect(globe->pane), style);
  }
}

void globe_mark_beside(const Globe *globe, Bloch point, uint32_t glyph, Style style,
                       const wchar_t *spared) {
  const Bloch at = on_globe(globe, point);
  if (!isfinite(at.x + at.y)) return;
  const int32_t column = (int32_t)(at.x + 0.5);
  const int32_t y = (int32_t)(at.y + 0.5) / 4;
  const int32_t lean = column % 2 == 0 ? -1 : 1; // toward the nearer neighbour
  const int32_t tries[] = {column / 2, column / 2 + lean, column / 2 - lean};
  for (size_t i = 0; i < COUNT_OF(tries); i++) {
    const Cell *cell = pane_cell(globe->pane, tries[i], y);
    if (cell == NULL || wcschr(spared, (wchar_t)cell->glyph) != NULL) continue;
    pane_mark(globe->pane, tries[i], y, glyph, style);
    return;
  }
}

static const Bloch x_axis = {.x = 1};
static const Bloch y_axis = {.y = 1};
static const Bloch z_axis = {.z = 1};

typedef struct {
  Bloch point;
  const char *label;
  Ink ink;
  int32_t indent; // of the label's middle
} AxisEnd;

static const AxisEnd ends[] = {{.point = {.x = 1}, .label = "x", .ink = INK_DIM},
                               {.point = {.y = 1}, .label = "y", .ink = INK_DIM},
                               {.point = {.z = 1}, .label = "z |0⟩", .ink = INK_ZERO, .indent = 3},
                               {.point = {.z = -1}, .label = "|1⟩", .ink = INK_ONE, .indent = 1}};

// An axis sticks out of the ball as far as the rim, and its name stands clear of that. One that
// points nearly at the viewer has its name where it leaves the ball; nearly away, it has none.
static void label_axis(const Globe *globe, const AxisEnd *end) {
  const Bloch seen = camera_project(globe->camera, end->point);
  const double length = hypot(seen.x, seen.y);
  const bool clears_rim = length > 0.5;
  if (!clears_rim && seen.z < 0) return;
  const double reach = clears_rim ? (1 + 2.5 / globe->tall) / length : 1;
  const Bloch tip = bloch_mix(reach, end->point, 0, end->point);
  if (clears_rim && seen.z >= 0)
    globe_chord(globe, end->point, bloch_mix(1 / length, end->point, 0, end->point),
                (Pen){.style = INKED(INK_DIM), .near_every = 1});
  const Bloch at = on_globe(globe, tip);
  const int32_t x = clamp_i32((int32_t)(at.x + 0.5) / 2, 0, globe->pane.width - 1);
  const int32_t y = clamp_i32((int32_t)(at.y + 0.5) / 4, 0, globe->pane.height - 1);
  const int32_t left = max_i32(0, x - end->indent);
  for (int32_t i = 0; i < pane_measure(globe->pane, end->label); i++)
    pane_put(globe->pane, left + i, y, ' ', PLAIN);
  pane_text(globe->pane, left, y, INKED(end->ink), end->label);
}

void globe_label(const Globe *globe) {
  for (size_t i = 0; i < COUNT_OF(ends); i++) label_axis(globe, &ends[i]);
}

static void draw_rim(const Globe *globe) {
  const int32_t steps = (int32_t)(8 * fmax(globe->wide, globe->tall));
  for (int32_t i = 0; i < steps; i++) {
    const double angle = 2 * PI * i / steps;
    dots_point(globe->pane, globe->x + globe->wide * cos(angle),
               globe->y + globe->tall * sin(angle), INKED(INK_DIM));
  }
}

// Meridians, and on a large ball more of them and parallels: they show how it is turned.
static void draw_grid(const Globe *globe) {
  const Pen faint = {.style = INKED(INK_FAINT), .near_every = 1};
  const int32_t meridians = globe_is_large(globe) ? 4 : 2;
  for (int32_t i = 0; i < meridians; i++) {
    const Bloch axis = bloch_turned(x_axis, z_axis, PI * i / meridians);
    globe_arc(globe, (Arc){.start = z_axis, .axis = axis, .to = 2 * PI}, faint);
  }
  for (int32_t side = -1; globe_is_large(globe) && side <= 1; side += 2) {
    const Bloch start = bloch_turned(x_axis, y_axis, side * PI / 4);
    globe_arc(globe, (Arc){.start = start, .axis = z_axis, .to = 2 * PI}, faint);
  }
}

void globe_outline(const Globe *globe) {
  if (globe_has_blocks(globe)) draw_grid(globe);
  if (!globe_is_shaded(globe)) draw_rim(globe);
  // On a small ball in ASCII the equator could not be told from the marks.
  if (globe->pane.canvas->look.ascii && !globe_is_large(globe)) return;
  const Arc equator = {.start = x_axis, .axis = z_axis, .to = 2 * PI};
  globe_arc(globe, equator, (Pen){.style = INKED(INK_DIM), .near_every = 1});
}
