#include <inttypes.h>
#include <math.h>

#include "base/axis.h"
#include "sessions/export/figures.h"
#include "sessions/export/svg.h"

enum { LEFT = 90, RIGHT = 820, TOP = 110, BOTTOM = 470, MOST_POINTS = 2000 };
typedef enum { SERIES_BEST, SERIES_MEAN, SERIES_CONVERGENCE } Series;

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

static void draw_series(const Frame *frame, const Curve *curve, Series series, Rgb colour,
                        FILE *out) {
  fprintf(out,
          "<polyline fill=\"none\" stroke=\"#%06x\" stroke-width=\"%g\" "
          "stroke-linejoin=\"round\"%s points=\"",
          colour, series == SERIES_BEST ? 2.5 : 1.5,
          series == SERIES_CONVERGENCE ? " stroke-dasharray=\"6 4\"" : "");
  for (size_t i = 0; i < curve->count; i++) {
    const CurvePoint *point = &curve->points[i];
    const double share =
        series == SERIES_CONVERGENCE
            ? point->convergence
            : axis_share(&frame->y,
                         (series == SERIES_BEST ? point->best : point->mean) - frame->offset);
    if (!isnan(share) && (i % (1 + curve->count / MOST_POINTS) == 0 || i + 1 == curve->count))
      fprintf(out, "%.1f,%.1f ", across(frame, (double)point->generation), up(share));
  }
  fputs("\"/>\n", out);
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
  char label[64];
  snprintf(label, sizeof label, "%s%s", frame->offset != 0 ? "value above the optimum" : "value",
           frame->y.log ? " (log scale)" : "");
  svg_text_upright(out, 26, (TOP + BOTTOM) / 2.0, SVG_INK, label);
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
  frame.x = axis_between(0, last);
  axis_settle(&frame.y, !timeline->setup.problem->maximize);
  figure_begin(timeline, 900, 540, "Convergence", out);
  draw_axes(&frame, out);
  static const char *const names[] = {"best", "population mean", "convergence",
                                      "other branches' best"};
  static const Rgb colours[] = {SVG_BLUE, SVG_ORANGE, SVG_GREEN, 0xBBBBBB};
  for (uint32_t i = 0; i < timeline->branch_count; i++)
    if (i != timeline->current)
      draw_series(&frame, &timeline->branches[i].curve, SERIES_BEST, colours[3], out);
  for (size_t i = 3; i-- > 0;)
    draw_series(&frame, &timeline_branch(timeline)->curve, (Series)i, colours[i], out);
  for (int32_t i = 0; i < 3 + (timeline->branch_count > 1); i++) {
    svg_line(out, LEFT + 175 * i, 88, LEFT + 175 * i + 24, 88, colours[i], 3);
    svg_text(out, LEFT + 175 * i + 32, 93, 14, ANCHOR_START, SVG_INK, "%s", names[i]);
  }
  svg_end(out);
}
