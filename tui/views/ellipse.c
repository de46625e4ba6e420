#include "tui/views/ellipse.h"

#include <math.h>

#include "base/portable.h"
#include "tui/draw/glyphs.h"

enum { DEVIATIONS = 2, LEAST_DOTS = 32, MOST_DOTS = 20000 };

Ellipse ellipse_of(const Run *run, uint32_t across, uint32_t up) {
  const Problem *problem = run->problem;
  double xx = 0;
  double xy = 0;
  double yy = 0;
  for (uint32_t k = 0; k < problem->dimensions; k++) {
    const double *axis = field_reals(run->roles[ROLE_NORMAL_AXES], k);
    xx += axis[across] * axis[across];
    xy += axis[across] * axis[up];
    yy += axis[up] * axis[up];
  }
  const double size = DEVIATIONS * run->roles[ROLE_NORMAL_STEP]->reals[0];
  const double width = size * (problem->upper[across] - problem->lower[across]);
  const double height = size * (problem->upper[up] - problem->lower[up]);
  const double *mean = run->roles[ROLE_NORMAL_MEAN]->reals;
  return (Ellipse){.x = mean[across],
                   .y = mean[up],
                   .reach_x = width * sqrt(xx),
                   .lean = height * xy / sqrt(xx),
                   .rise = height * sqrt(fmax(0, yy - xy * xy / xx))};
}

static void put_dot(Pane area, double x, double y, Ink ink) {
  if (!(x >= 0 && y >= 0 && x <= dots_width(area) && y <= dots_height(area))) return;
  Cell *cell = pane_cell(area, (int32_t)(x + 0.5) / 2, (int32_t)(y + 0.5) / 4);
  if (cell == NULL || cell->purpose == PURPOSE_MARK) return;
  // Dots go only where there is no glyph, and the land has one in most cells.
  if (!glyph_is_braille(cell->glyph)) cell->glyph = ' ';
  dots_point(area, x, y, BOLD(ink == INK_TEXT ? land_ink_on(cell->style.paper) : ink));
}

void ellipse_draw(const Ellipse *ellipse, const Land *land, Ink ink) {
  const Plot *plot = &land->plot;
  const double x = ellipse->x - land->origin_across;
  const double y = ellipse->y - land->origin_up;
  const double radii =
      fabs(plot_x(plot, x + ellipse->reach_x) - plot_x(plot, x)) +
      fabs(plot_y(plot, y + hypot(ellipse->lean, ellipse->rise)) - plot_y(plot, y));
  if (!isfinite(radii)) return;
  const int32_t dots = (int32_t)clamp_f64(2 * PI * radii, LEAST_DOTS, MOST_DOTS);
  for (int32_t i = 0; i < dots; i++) {
    const double cosine = cos(2 * PI * i / dots);
    const double sine = sin(2 * PI * i / dots);
    const double across = plot_x(plot, x + ellipse->reach_x * cosine);
    const double down = plot_y(plot, y + ellipse->lean * cosine + ellipse->rise * sine);
    put_dot(plot->area, across, down, ink);
    if (ink != INK_TEXT || plot->area.canvas->look.ascii) continue;
    for (int32_t corner = 0; corner < 4; corner++)
      put_dot(plot->area, floor(across) + (corner & 1), floor(down) + (corner >> 1), ink);
  }
}
