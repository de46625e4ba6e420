// The best, the mean and the convergence over the run, with other branches as ghosts.
#include <math.h>

#include "tui/views/series.h"
#include "tui/views/view.h"

static void draw(const Scene *scene, Pane pane) {
  const Timeline *timeline = scene->timeline;
  const Problem *problem = scene->run->problem;
  const Curve *curve = &timeline_branch(timeline)->curve;
  SeriesFrame frame = series_frame(problem, scene->controls->swap_axis);
  series_include(&frame, curve, curve->count, SERIES_MEAN);
  for (uint32_t i = 0; i < timeline->branch_count; i++)
    series_include(&frame, &timeline->branches[i].curve, timeline->branches[i].curve.count,
                   SERIES_BEST);
  if (frame.y.low > frame.y.high) {
    pane_title(pane, "Progress");
    pane_note(pane, "The best value is plotted here as the run goes.");
    return;
  }
  // Convergence has its own scale, on the right.
  Pane inner = pane_part(pane, 0, 0, pane.width - 2, pane.height);
  inner.framed = pane.framed;
  const Plot plot = series_begin(&frame, problem, inner);
  pane_text(pane, pane.width - 1, 0, INKED(INK_GOOD), "1");
  pane_text(pane, pane.width - 1, plot.area.height - 1, INKED(INK_GOOD), "0");
  const State *state = scene->run->state;
  const bool whole = moment_ends_generation(scene->moment) || state->cut != STOP_NONE;
  const size_t past = whole                   ? curve_count_to(curve, state->generation)
                      : state->generation > 0 ? curve_count_to(curve, state->generation - 1)
                                              : 0;
  if (past < curve->count)
    plot_rule(&plot, (double)(frame.by_evaluations ? state->evaluations : state->generation));
  series_draw(&frame, &plot, curve, 0, past, SERIES_CONVERGENCE, 2, INKED(INK_GOOD));
  series_draw(&frame, &plot, curve, 0, past, SERIES_MEAN, 1, INKED(INK_ONE));
  for (uint32_t i = 0; i < timeline->branch_count; i++)
    if (i != timeline->current)
      series_draw(&frame, &plot, &timeline->branches[i].curve, 0, timeline->branches[i].curve.count,
                  SERIES_BEST, 2, INKED(INK_RIVAL));
  series_draw(&frame, &plot, curve, past - (past > 0), curve->count, SERIES_BEST, 1,
              INKED(INK_DIM));
  series_draw(&frame, &plot, curve, 0, past, SERIES_BEST, 1, BOLD(INK_ACCENT));
  plot_mark(&plot, (double)(frame.by_evaluations ? state->evaluations : state->generation),
            state->best_value - frame.offset, L'●', BOLD(INK_ACCENT));

  const Pane border = pane_border(pane, true);
  int32_t x = legend_add(border, pane_title(pane, "%s", series_title(&frame).text), L'●',
                         BOLD(INK_ACCENT), "best");
  if (timeline->branch_count > 1) x = legend_add(border, x, L'╌', BOLD(INK_RIVAL), "ghost");
  x = legend_add(border, x, L'─', BOLD(INK_ONE), "mean");
  legend_add(border, x, L'╌', BOLD(INK_GOOD), x + 14 <= pane.width ? "convergence" : "conv.");
}

const View curve_view = {"curve", .draw = draw, .steer = STEER_TIME};
