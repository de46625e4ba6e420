#include "tui/views/series.h"

#include <math.h>

#include "base/text.h"
#include "sessions/export/figures.h"

enum { MOST_DRAWN = 600 };

SeriesFrame series_frame(const Problem *problem, bool by_evaluations) {
  return (SeriesFrame){.by_evaluations = by_evaluations,
                       .offset = figure_value_offset(problem),
                       .x = {.high = 8},
                       .y = axis_empty()};
}

static double x_of(const SeriesFrame *frame, const CurvePoint *point) {
  return (double)(frame->by_evaluations ? point->evaluations : point->generation);
}

static double value_of(const SeriesFrame *frame, const CurvePoint *point, SeriesKind kind) {
  if (kind == SERIES_CONVERGENCE) return point->convergence;
  const double value = kind == SERIES_BEST ? point->best : point->mean;
  return value - frame->offset;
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
  if (count > 0) frame->x.high = fmax(frame->x.high, x_of(frame, &curve->points[count - 1]));
}

static double cursor_y(const SeriesFrame *frame, const Timeline *timeline) {
  return timeline->moment.run->state->best_value - frame->offset;
}

double series_cursor_x(const SeriesFrame *frame, const Timeline *timeline) {
  const State *state = timeline->moment.run->state;
  return (double)(frame->by_evaluations ? state->evaluations : state->generation);
}

void series_include_cursor(SeriesFrame *frame, const Timeline *timeline) {
  axis_include(&frame->y, cursor_y(frame, timeline));
  frame->x.high = fmax(frame->x.high, series_cursor_x(frame, timeline));
}

void series_settle(SeriesFrame *frame, const Problem *problem) {
  axis_settle(&frame->y, !problem->maximize);
}

Plot series_begin(SeriesFrame *frame, const Problem *problem, Pane pane) {
  series_settle(frame, problem);
  return plot_begin(pane, frame->x, frame->y, frame->by_evaluations ? "evals" : "gen", true);
}

size_t series_count_past(const Timeline *timeline) {
  const Curve *curve = &timeline_branch(timeline)->curve;
  const State *state = timeline->moment.run->state;
  if (moment_ends_generation(&timeline->moment) || state->cut != STOP_NONE)
    return curve_count_to(curve, state->generation);
  return state->generation > 0 ? curve_count_to(curve, state->generation - 1) : 0;
}

// A best value holds until the next is found: along first, then up or down.
static void draw_step(const Plot *plot, double x, double y, double next_x, double next_y,
                      int32_t every, Style style) {
  plot_line(plot, x, y, next_x, y, every, style);
  plot_line(plot, next_x, y, next_x, next_y, every, style);
}

void series_draw(const SeriesFrame *frame, const Plot *plot, const Curve *curve, size_t first,
                 size_t end, SeriesKind kind, int32_t every, Style style) {
  Plot own = *plot;
  if (kind == SERIES_CONVERGENCE) own.y = axis_between(0, 1);
  const size_t points_per_dot = curve->count / (size_t)max_i32(2 * plot->area.width, 1);
  const size_t reach = kind == SERIES_BEST ? 0 : points_per_dot;
  double x = NAN;
  double y = NAN;
  for (size_t i = first; i < end; i = next_drawn(i, curve->count, end)) {
    const double next_x = x_of(frame, &curve->points[i]);
    const double next_y = smoothed(frame, curve, i, reach, kind);
    if (isnan(y))
      plot_line(&own, next_x, next_y, next_x, next_y, every, style);
    else if (kind == SERIES_BEST)
      draw_step(&own, x, y, next_x, next_y, every, style);
    else
      plot_line(&own, x, y, next_x, next_y, every, style);
    x = next_x;
    y = next_y;
  }
}

void series_draw_past(const SeriesFrame *frame, const Plot *plot, const Timeline *timeline,
                      Style style) {
  const Curve *curve = &timeline_branch(timeline)->curve;
  const size_t past = series_count_past(timeline);
  for (size_t i = 0; i < past; i = next_drawn(i, curve->count, past)) {
    const double x = x_of(frame, &curve->points[i]);
    const double y = value_of(frame, &curve->points[i], SERIES_BEST);
    const size_t next = next_drawn(i, curve->count, past);
    double next_x = series_cursor_x(frame, timeline);
    double next_y = cursor_y(frame, timeline);
    if (next < past) {
      next_x = x_of(frame, &curve->points[next]);
      next_y = value_of(frame, &curve->points[next], SERIES_BEST);
    }
    plot_step(plot, x, y, next_x, next_y, style);
  }
}

void series_mark_cursor(const SeriesFrame *frame, const Plot *plot, const Timeline *timeline,
                        uint32_t glyph, Style style) {
  plot_mark(plot, series_cursor_x(frame, timeline), cursor_y(frame, timeline), glyph, style);
}

NumberText series_title(const SeriesFrame *frame) {
  NumberText out;
  text_copy(out.text, sizeof out.text, frame->offset != 0 ? "Gap" : "Value");
  if (frame->y.log) text_append(out.text, sizeof out.text, ", log");
  return out;
}
