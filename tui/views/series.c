#include "tui/views/series.h"

#include <math.h>
#include <stdio.h>

#include "sessions/export/figures.h"

enum { MOST_DRAWN = 600 };

SeriesFrame series_frame(const Problem *problem, bool by_evaluations) {
  return (SeriesFrame){by_evaluations, figure_value_offset(problem), {.high = 8}, axis_empty()};
}

double series_x(const SeriesFrame *frame, const CurvePoint *point) {
  return (double)(frame->by_evaluations ? point->evaluations : point->generation);
}

static double value_of(const SeriesFrame *frame, const CurvePoint *point, SeriesKind kind) {
  return kind == SERIES_CONVERGENCE
             ? point->convergence
             : (kind == SERIES_BEST ? point->best : point->mean) - frame->offset;
}

// With several generations to a dot, the raw mean would fill the plot with its noise.
static double smoothed(const SeriesFrame *frame, const Curve *curve, size_t index, size_t reach,
                       SeriesKind kind) {
  double mean = 0;
  reach = min_u64(min_u64(reach, 16), index / 2);
  for (size_t i = index - reach; i <= index; i++)
    mean += value_of(frame, &curve->points[i], kind) / (double)(reach + 1);
  return mean;
}

// Every so-many-th point, and always the last.
static size_t next_drawn(size_t index, size_t count, size_t end) {
  return index + 1 >= end ? end : min_u64(index + 1 + count / MOST_DRAWN, end - 1);
}

void series_include(SeriesFrame *frame, const Curve *curve, size_t count, SeriesKind kind) {
  for (size_t i = 0; i < count; i = next_drawn(i, curve->count, count))
    axis_include(&frame->y, value_of(frame, &curve->points[i], kind));
  if (count > 0) frame->x.high = fmax(frame->x.high, series_x(frame, &curve->points[count - 1]));
}

Plot series_begin(SeriesFrame *frame, const Problem *problem, Pane pane) {
  axis_settle(&frame->y, !problem->maximize);
  return plot_begin(pane, frame->x, frame->y, frame->by_evaluations ? "evals" : "gen", true);
}

void series_draw(const SeriesFrame *frame, const Plot *plot, const Curve *curve, size_t first,
                 size_t end, SeriesKind kind, int32_t every, Style style) {
  Plot own = *plot;
  if (kind == SERIES_CONVERGENCE) own.y = axis_between(0, 1);
  double x = NAN, y = NAN;
  for (size_t i = first; i < end; i = next_drawn(i, curve->count, end)) {
    const double next_x = series_x(frame, &curve->points[i]),
                 next_y = smoothed(frame, curve, i,
                                   kind == SERIES_BEST
                                       ? 0
                                       : curve->count / (size_t)max_i32(2 * plot->area.width, 1),
                                   kind);
    plot_line(&own, isnan(y) ? next_x : x, isnan(y) ? next_y : y, next_x, next_y, every, style);
    x = next_x;
    y = next_y;
  }
}

NumberText series_title(const SeriesFrame *frame) {
  NumberText out;
  snprintf(out.text, sizeof out.text, "%s%s", frame->offset != 0 ? "Gap" : "Value",
           frame->y.log ? ", log" : "");
  return out;
}
