#include "tui/draw/plot.h"

#include <math.h>

static void label_x(Pane row, const Plot *plot, int32_t left, const char *name, bool whole) {
  double ticks[AXIS_MOST_TICKS];
  const size_t count = axis_ticks(&plot->x, (size_t)max_i32(plot->area.width / 8, 2), ticks);
  int32_t free_from = 0;
  if (name != NULL) free_from = pane_print(row, 0, 0, INKED(INK_DIM), "%s ", name) - 1;
  for (size_t i = 0; i < count; i++) {
    const NumberText label = axis_label(&plot->x, ticks[i]);
    const int32_t width = pane_measure(row, label.text);
    const int32_t tick_column = left + (int32_t)clamp_f64(plot_x(plot, ticks[i]) / 2, 0, row.width);
    const int32_t x = clamp_i32(tick_column - width / 2, 0, row.width - width);
    const bool overlaps = free_from > 0 && x <= free_from;
    if (overlaps || (whole && ticks[i] != floor(ticks[i]))) continue;
    free_from = pane_text(row, x, 0, INKED(INK_DIM), label.text);
    pane_put(row, x - 1, 0, ' ', PLAIN);
    pane_put(row, free_from, 0, ' ', PLAIN);
  }
}

// In a framed pane the labels go on the bottom border; otherwise they take the last row.
static int32_t area_height(Pane pane) { return pane.framed ? pane.height : pane.height - 1; }

typedef struct {
  double values[AXIS_MOST_TICKS];
  size_t count;
} Ticks;

static Ticks round_ticks(Pane pane, const Axis *y) {
  const int32_t height = area_height(pane);
  const int32_t wanted = height > 6 ? height / 2 : height - 1;
  Ticks ticks = {0};
  ticks.count = axis_ticks(y, (size_t)max_i32(wanted, 2), ticks.values);
  return ticks;
}

static int32_t gutter_of(Pane pane, const Axis *y, const Ticks *ticks) {
  int32_t widest = 3;
  for (size_t i = 0; i < ticks->count; i++)
    widest = max_i32(widest, pane_measure(pane, axis_label(y, ticks->values[i]).text));
  return widest + 1;
}

int32_t plot_gutter(Pane pane, Axis y) {
  const Ticks ticks = round_ticks(pane, &y);
  return gutter_of(pane, &y, &ticks);
}

static Plot begin(Pane pane, Axis x, Axis y, const Ticks *ticks, const char *x_name, bool whole_x) {
  const int32_t height = area_height(pane);
  const int32_t left = gutter_of(pane, &y, ticks) - 1;
  const Plot plot = {
      .area = pane_part(pane, left + 1, 0, pane.width - left - 1, height), .x = x, .y = y};
  int32_t last_row = -1;
  for (size_t i = 0; i < ticks->count; i++) {
    const double tick = ticks->values[i];
    const int32_t row = (int32_t)clamp_f64((plot_y(&plot, tick) + 0.5) / 4, 0, height - 1);
    if (row != last_row)
      pane_print_right(pane, left, row, INKED(INK_DIM), "%s", axis_label(&y, tick).text);
    last_row = row;
  }
  const Pane labels =
      pane.framed ? pane_border(pane, false) : pane_part(pane, 0, height, pane.width, 1);
  label_x(labels, &plot, left + 1, x_name, whole_x);
  return plot;
}

Plot plot_begin(Pane pane, Axis x, Axis y, const char *x_name, bool whole_x) {
  const Ticks ticks = round_ticks(pane, &y);
  return begin(pane, x, y, &ticks, x_name, whole_x);
}

Plot plot_begin_fixed(Pane pane, Axis x, Axis y, const char *x_name) {
  enum { ROWS_FOR_QUARTERS = 9 };
  const int32_t parts = area_height(pane) >= ROWS_FOR_QUARTERS ? 4 : 2;
  Ticks ticks = {0};
  for (int32_t i = 0; i <= parts; i++)
    ticks.values[ticks.count++] = y.low + (y.high - y.low) * i / parts;
  return begin(pane, x, y, &ticks, x_name, true);
}

double plot_x(const Plot *plot, double x) {
  return axis_share(&plot->x, x) * dots_width(plot->area);
}
double plot_y(const Plot *plot, double y) {
  return (1 - axis_share(&plot->y, y)) * dots_height(plot->area);
}

void plot_line(const Plot *plot, double x1, double y1, double x2, double y2, int32_t every,
               Style style) {
  dots_line(plot->area, plot_x(plot, x1), plot_y(plot, y1), plot_x(plot, x2), plot_y(plot, y2),
            every, style);
}

static bool is_tinted(const Plot *plot) {
  const Look *look = &plot->area.canvas->look;
  return plot->tint != INK_TEXT && look->depth == COLOURS_RICH && !look->ascii;
}

// The rows of dots that a thick line takes. They are in one cell, as a cell has one ink.
typedef struct {
  double top, bottom;
} Pen;

static Pen pen_at(const Plot *plot, double y) {
  const double row = floor(plot_y(plot, y) + 0.5);
  if (fmod(row, 4) != 3) return (Pen){.top = row, .bottom = row + 1};
  // Along a cell's bottom, a tint gives the line its weight, and a small step stays in sight.
  if (is_tinted(plot) && row < dots_height(plot->area)) return (Pen){.top = row, .bottom = row};
  return (Pen){.top = row - 1, .bottom = row};
}

// The first of the two columns of dots in the cell that holds this value.
static double left_dot(const Plot *plot, double x) {
  return 2 * floor((plot_x(plot, x) + 0.5) / 2);
}

// The line's own cells are tinted if it begins in their upper half. All three are in dots.
static void tint_under(const Plot *plot, double left, double right, double top) {
  const Pane area = plot->area;
  if (!is_tinted(plot) || !isfinite(left + right + top)) return;
  const int32_t first = (int32_t)clamp_f64(left / 2, 0, area.width);
  const int32_t last = (int32_t)clamp_f64(right / 2, -1, area.width - 1);
  for (int32_t row = (int32_t)clamp_f64((top + 2) / 4, 0, area.height); row < area.height; row++)
    for (int32_t column = first; column <= last; column++)
      pane_cell(area, column, row)->style.paper = (uint8_t)plot->tint;
}

void plot_step(const Plot *plot, double x1, double y1, double x2, double y2, Style style) {
  const double left = left_dot(plot, x1);
  const double right = left_dot(plot, x2);
  const Pen from = pen_at(plot, y1);
  const Pen to = pen_at(plot, y2);
  dots_line(plot->area, left, from.top, right, from.top, 1, style);
  dots_line(plot->area, left, from.bottom, right, from.bottom, 1, style);
  // Where one of the values is NaN, fmin and fmax give the other.
  const double top = fmin(from.top, to.top);
  const double bottom = fmax(from.bottom, to.bottom);
  dots_line(plot->area, right, top, right, bottom, 1, style);
  dots_line(plot->area, right + 1, top, right + 1, bottom, 1, style);
  tint_under(plot, left, right, from.top);
}

void plot_mark(const Plot *plot, double x, double y, uint32_t glyph, Style style) {
  dots_mark(plot->area, plot_x(plot, x), plot_y(plot, y), glyph, style);
}

void plot_level(const Plot *plot, double y, Style style) {
  plot_line(plot, plot->x.low, y, plot->x.high, y, 3, style);
}

void plot_rule(const Plot *plot, double x) {
  dots_line(plot->area, plot_x(plot, x), 0, plot_x(plot, x), dots_height(plot->area), 2,
            INKED(INK_FAINT));
}

void plot_bar(const Plot *plot, int32_t column, double value, Style style) {
  const int32_t eighths =
      (int32_t)lround(clamp_f64(axis_share(&plot->y, value), 0, 1) * 8 * plot->area.height);
  for (int32_t i = 0; 8 * i < eighths; i++)
    pane_put(plot->area, column, plot->area.height - 1 - i,
             (uint32_t)L'▁' + (uint32_t)min_i32(eighths - 8 * i, 8) - 1, style);
}
