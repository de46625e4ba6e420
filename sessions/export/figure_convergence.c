#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "algos/engine/floor.h"
#include "base/axis.h"
#include "base/svg.h"
#include "base/text.h"
#include "sessions/export/figures.h"

enum { LEFT = 90, RIGHT = 820, TOP = 110, BOTTOM = 470, MOST_POINTS = 2000 };
typedef enum { SERIES_BEST, SERIES_MEAN, SERIES_CONVERGENCE } Series;

// How a line is drawn, on the plot and in the legend.
typedef struct {
  const char *name;
  Rgb colour;
  double width;
  const char *dashes;
} Pen;

static const Pen best_pen = {.name = "best", .colour = SVG_BLUE, .width = 2.5, .dashes = "none"};
static const Pen mean_pen = {
    .name = "population mean", .colour = SVG_ORANGE, .width = 1.5, .dashes = "none"};
static const Pen convergence_pen = {
    .name = "convergence", .colour = SVG_GREEN, .width = 1.5, .dashes = "6 4"};
static const Pen ghost_pen = {
    .name = "other branches' best", .colour = 0xBBBBBB, .width = 2.5, .dashes = "none"};
static const Pen floor_pen = {.name = "floor", .colour = 0xC0392B, .width = 1.5, .dashes = "2 4"};

typedef struct {
  Axis x, y;
  double offset;
} Frame;

void figure_begin(const Timeline *timeline, double width, double height, const char *heading,
                  FILE *out) {
  const Setup *setup = &timeline->setup;
  svg_begin(out, width, height, 0xFFFFFF, "DejaVu Sans,Helvetica,Arial,sans-serif", heading);
  svg_text(out, 30, 36, 21, ANCHOR_START, SVG_INK, "%s", heading);
  svg_text(out, 30, 60, 14, ANCHOR_START, SVG_GREY,
           "%s on %s, seed %" PRIu64 ", generation %" PRIu64, setup->algorithm->title,
           setup->problem->title, setup->seed, timeline->moment.at.generation);
}

double figure_value_offset(const Problem *problem) {
  return !problem->maximize && problem->optimum.kind == OPTIMUM_EXACT ? problem->optimum.value : 0;
}

static double across(const Frame *frame, double generation) {
  return LEFT + axis_share(&frame->x, generation) * (RIGHT - LEFT);
}
static double up(double share) { return BOTTOM - clamp_f64(share, 0, 1) * (BOTTOM - TOP); }

static void begin_line(const Pen *pen, FILE *out) {
  fprintf(out,
          "<polyline fill=\"none\" stroke=\"#%06x\" stroke-width=\"%g\" "
          "stroke-linejoin=\"round\" stroke-dasharray=\"%s\" points=\"",
          pen->colour, pen->width, pen->dashes);
}

static void draw_level(const Pen *pen, double left, double right, double y, FILE *out) {
  begin_line(pen, out);
  fprintf(out, "%.1f,%.1f %.1f,%.1f \"/>\n", left, y, right, y);
}

static double share_of(const Frame *frame, const CurvePoint *point, Series series) {
  if (series == SERIES_CONVERGENCE) return point->convergence;
  const double value = series == SERIES_BEST ? point->best : point->mean;
  return axis_share(&frame->y, value - frame->offset);
}

static void draw_series(const Frame *frame, const Curve *curve, Series series, const Pen *pen,
                        FILE *out) {
  begin_line(pen, out);
  double last_y = NAN;
  for (size_t i = 0; i < curve->count; i++) {
    const double share = share_of(frame, &curve->points[i], series);
    const bool is_kept = i % (1 + curve->count / MOST_POINTS) == 0 || i + 1 == curve->count;
    if (isnan(share) || !is_kept) continue;
    const double x = across(frame, (double)curve->points[i].generation);
    const double y = up(share);
    // The best holds until a generation beats it, so it is a step.
    if (series == SERIES_BEST && !isnan(last_y) && y != last_y)
      fprintf(out, "%.1f,%.1f ", x, last_y);
    fprintf(out, "%.1f,%.1f ", x, y);
    last_y = y;
  }
  fputs("\"/>\n", out);
}

// Returns where the next key goes.
static double draw_key(const Pen *pen, double x, FILE *out) {
  draw_level(pen, x, x + 24, 88, out);
  svg_text(out, x + 30, 93, 14, ANCHOR_START, SVG_INK, "%s", pen->name);
  return x + 48 + 7.6 * (double)strlen(pen->name);
}

static void draw_axes(const Frame *frame, FILE *out) {
  double ticks[AXIS_MOST_TICKS];
  for (size_t i = axis_ticks(&frame->y, 7, ticks); i-- > 0;) {
    const double y = up(axis_share(&frame->y, ticks[i]));
    svg_line(out, LEFT, y, RIGHT, y, SVG_RULE, 1);
    svg_text(out, LEFT - 8, y + 5, 13, ANCHOR_END, SVG_INK, "%s",
             axis_label(&frame->y, ticks[i]).text);
  }
  for (size_t i = axis_ticks(&frame->x, 8, ticks); i-- > 0;) {
    svg_line(out, across(frame, ticks[i]), BOTTOM, across(frame, ticks[i]), BOTTOM + 5, SVG_INK, 1);
    svg_text(out, across(frame, ticks[i]), BOTTOM + 22, 13, ANCHOR_MIDDLE, SVG_INK, "%s",
             axis_label(&frame->x, ticks[i]).text);
  }
  for (int32_t i = 0; i <= 4; i++)
    svg_text(out, RIGHT + 8, up(i / 4.0) + 5, 13, ANCHOR_START, SVG_GREEN, "%g", i / 4.0);
  svg_line(out, LEFT, TOP, LEFT, BOTTOM, SVG_INK, 1);
  svg_line(out, LEFT, BOTTOM, RIGHT, BOTTOM, SVG_INK, 1);
  svg_line(out, RIGHT, TOP, RIGHT, BOTTOM, SVG_GREEN, 1);
  svg_text(out, (LEFT + RIGHT) / 2.0, BOTTOM + 48, 15, ANCHOR_MIDDLE, SVG_INK, "generation");
  Text label = text_of("value");
  if (frame->offset != 0) text_add(&label, " above the optimum");
  if (frame->y.log) text_add(&label, " (log scale)");
  svg_text_upright(out, 26, (TOP + BOTTOM) / 2.0, SVG_INK, label.text);
  svg_text_upright(out, RIGHT + 62, (TOP + BOTTOM) / 2.0, SVG_GREEN, "convergence");
}

void figure_convergence(const Timeline *timeline, FILE *out) {
  Frame frame = {.y = axis_empty(), .offset = figure_value_offset(timeline->setup.problem)};
  double last = 8;
  for (const Branch *branch = timeline->branches;
       branch < timeline->branches + timeline->branch_count; branch++) {
    for (size_t i = 0; i < branch->curve.count; i++) {
      axis_include(&frame.y, branch->curve.points[i].best - frame.offset);
      if (branch == timeline_branch(timeline))
        axis_include(&frame.y, branch->curve.points[i].mean - frame.offset);
      last = fmax(last, (double)branch->curve.points[i].generation);
    }
  }
  const double floor_height = floor_value(timeline->moment.run) - frame.offset;
  axis_include(&frame.y, floor_height);
  frame.x = axis_between(0, last);
  axis_settle(&frame.y, !timeline->setup.problem->maximize);
  figure_begin(timeline, 900, 540, "Convergence", out);
  draw_axes(&frame, out);
  for (uint32_t i = 0; i < timeline->branch_count; i++)
    if (i != timeline->current)
      draw_series(&frame, &timeline->branches[i].curve, SERIES_BEST, &ghost_pen, out);
  const Curve *curve = &timeline_branch(timeline)->curve;
  draw_series(&frame, curve, SERIES_CONVERGENCE, &convergence_pen, out);
  draw_series(&frame, curve, SERIES_MEAN, &mean_pen, out);
  draw_series(&frame, curve, SERIES_BEST, &best_pen, out);
  double key = draw_key(&best_pen, LEFT, out);
  key = draw_key(&mean_pen, key, out);
  key = draw_key(&convergence_pen, key, out);
  if (!isnan(floor_height)) {
    draw_level(&floor_pen, LEFT, RIGHT, up(axis_share(&frame.y, floor_height)), out);
    key = draw_key(&floor_pen, key, out);
  }
  if (timeline->branch_count > 1) draw_key(&ghost_pen, key, out);
  svg_end(out);
}
