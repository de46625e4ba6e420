// The best, the mean and the convergence over the run, with other branches as ghosts.
#include <math.h>

#include "algos/engine/floor.h"
#include "base/infeasible.h"
#include "tui/draw/legend.h"
#include "tui/views/series.h"
#include "tui/views/view.h"

// A chart with fewer rows or columns than these says one thing: the best, with its floor.
enum { ROWS_FOR_ALL = 9, COLUMNS_FOR_ALL = 36 };
// While the best is this many times the floor, a chart that held both would show it flat.
enum { FAR_ABOVE_FLOOR = 1000 };

// `room` is what the title leaves of the top border.
static Legend legend_of(const Timeline *timeline, bool has_floor, bool with_all, Pane pane,
                        int32_t room) {
  Legend legend = {0};
  legend_list(&legend, L'●', BOLD(INK_ACCENT), "best");
  if (has_floor) legend_list(&legend, L'╌', BOLD(INK_BAD), "floor");
  if (timeline->branch_count > 1) legend_list(&legend, L'╌', BOLD(INK_RIVAL), "ghost");
  if (with_all) {
    legend_list(&legend, L'─', BOLD(INK_TEXT), "mean");
    legend_list(&legend, L'╌', BOLD(INK_GOOD), "convergence");
  }
  LegendEntry *convergence = &legend.entries[legend.count - 1];
  if (series_count_past(timeline) < timeline_branch(timeline)->curve.count)
    legend_list(&legend, L'─', INKED(INK_DIM), "later");
  if (with_all && legend_width(&legend, pane) > room) convergence->name = "conv.";
  return legend;
}

static void draw_lines(const Timeline *timeline, const SeriesFrame *frame, const Plot *plot,
                       double floor_height, bool with_all) {
  const Curve *curve = &timeline_branch(timeline)->curve;
  const size_t past = series_count_past(timeline);
  if (past < curve->count) plot_rule(plot, series_cursor_x(frame, timeline));
  if (with_all) series_draw(frame, plot, curve, 0, past, SERIES_CONVERGENCE, 2, INKED(INK_GOOD));
  plot_level(plot, floor_height, INKED(INK_BAD));
  if (with_all) series_draw(frame, plot, curve, 0, past, SERIES_MEAN, 1, PLAIN);
  for (uint32_t i = 0; i < timeline->branch_count; i++) {
    const Curve *ghost = &timeline->branches[i].curve;
    if (i != timeline->current)
      series_draw(frame, plot, ghost, 0, ghost->count, SERIES_BEST, 2, INKED(INK_RIVAL));
  }
  // What lies after the cursor starts at the last point before it, so that the lines join.
  const size_t joint = past > 0 ? past - 1 : 0;
  series_draw(frame, plot, curve, joint, curve->count, SERIES_BEST, 1, INKED(INK_DIM));
  series_draw_past(frame, plot, timeline, BOLD(INK_ACCENT));
  series_mark_cursor(frame, plot, timeline, L'●', BOLD(INK_ACCENT));
}

static void draw(const Scene *scene, Pane pane) {
  const Timeline *timeline = scene->timeline;
  const Curve *curve = &timeline_branch(timeline)->curve;
  SeriesFrame frame = series_frame(scene->run->problem, scene->controls->swap_axis);
  const bool with_all = pane.height >= ROWS_FOR_ALL && pane.width >= COLUMNS_FOR_ALL;
  if (with_all) series_include(&frame, curve, curve->count, SERIES_MEAN);
  for (uint32_t i = 0; i < timeline->branch_count; i++)
    series_include(&frame, &timeline->branches[i].curve, timeline->branches[i].curve.count,
                   SERIES_BEST);
  series_include_cursor(&frame, timeline);
  if (frame.y.low > frame.y.high) {
    pane_title(pane, "Progress");
    if (is_infeasible(scene->run->state->best_value))
      pane_note(pane, "Nothing feasible has been found yet, so there is no value to plot.");
    else
      pane_note(pane, "The best value is plotted here as the run goes.");
    return;
  }
  double floor_height = floor_value(scene->run) - frame.offset;
  const bool floor_is_far = !scene->run->problem->maximize && floor_height > 0 &&
                            frame.y.low > FAR_ABOVE_FLOOR * floor_height;
  if (floor_is_far) floor_height = NAN;
  axis_include(&frame.y, floor_height);
  series_settle(&frame, scene->run->problem);

  const int32_t title_end = pane_title(pane, "%s", series_title(&frame).text);
  Legend legend = legend_of(timeline, !isnan(floor_height), with_all, pane, pane.width - title_end);
  if (floor_is_far) legend_list(&legend, L'↓', BOLD(INK_BAD), "floor far below");
  const Pane rest = legend_draw(&legend, pane, title_end);
  // Convergence has its own scale, on the right.
  Pane inner = pane_part(rest, 0, 0, rest.width - (with_all ? 2 : 0), rest.height);
  inner.framed = rest.framed;
  Plot plot = series_begin(&frame, scene->run->problem, inner);
  plot.tint = with_all ? INK_BAR : INK_BAND; // the thin lines need a quiet ground
  if (with_all) {
    pane_text(rest, rest.width - 1, 0, INKED(INK_GOOD), "1");
    pane_text(rest, rest.width - 1, plot.area.height - 1, INKED(INK_GOOD), "0");
  }
  draw_lines(timeline, &frame, &plot, floor_height, with_all);
}

const View curve_view = {.name = "curve", .draw = draw, .steer = STEER_TIME};
