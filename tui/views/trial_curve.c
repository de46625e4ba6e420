// A sweep over one parameter, as a curve.
#include "tui/views/series.h"
#include "tui/views/trial_parts.h"

static void label_values(const LiveStudies *live, Pane pane, const Plot *plot, uint32_t chosen) {
  const Pane labels = pane_part(pane, 0, pane.height - 1, pane.width, 1);
  pane_fill(labels, ' ', PLAIN);
  int32_t free_from = 0;
  for (uint32_t i = 0; i < live->sweeps[0].count; i++) {
    const NumberText label = trial_label(live, 0, i);
    const int32_t width = pane_measure(pane, label.text);
    const int32_t x = plot->area.x - pane.x + (int32_t)(plot_x(plot, i) / 2) - width / 2;
    const Style style = i == chosen ? BOLD(INK_ACCENT) : INKED(INK_DIM);
    if (x >= free_from && x + width <= pane.width)
      free_from = pane_text(labels, x, 0, style, label.text) + 1;
  }
}

void trial_draw_curve(const Scene *scene, Pane pane, const TrialResults *results) {
  const LiveStudies *live = scene->live;
  const uint32_t count = live->sweeps[0].count;
  const uint32_t chosen = scene_trial_cell(scene);
  SeriesFrame frame = series_frame(live->base.problem, false);
  double quartiles[SWEEP_MOST_VALUES][3];
  for (uint32_t i = 0; i < count; i++) {
    arm_quartiles((Arm){.study = live->trial, .index = i}, live->horizon, quartiles[i]);
    for (size_t k = 0; k < 3; k++) {
      quartiles[i][k] = results->by_cost ? trial_shown(results, i) : quartiles[i][k] - frame.offset;
      axis_include(&frame.y, quartiles[i][k]);
    }
  }
  // Headroom, so that a cell that falls short is drawn above every one that has a cost.
  if (results->by_cost) axis_include(&frame.y, 1.15 * frame.y.high);
  axis_settle(&frame.y, results->by_cost || !live->base.problem->maximize);

  Legend legend = {0};
  legend_list(&legend, L'●', BOLD(INK_ACCENT), "median");
  legend_list(&legend, L'─', INKED(INK_ZERO), "trend");
  if (!results->by_cost) legend_list(&legend, L'│', INKED(INK_DIM), "quartiles");
  trial_list_marks(&legend, live, results);
  const Text quantity = trial_quantity(results, frame.offset != 0 ? "gap" : "value");
  const int32_t title_end = pane_title(pane, "Sweep of %s: %s%s", trial_spec(live, 0)->name,
                                       quantity.text, frame.y.log ? ", log" : "");
  Pane picture = legend_draw(&legend, pane, title_end);
  picture.framed = false; // the bottom border holds the footer, so the labels go above it
  const Plot plot = plot_begin(picture, axis_between(-0.5, count - 0.5), frame.y, NULL, true);
  label_values(live, picture, &plot, chosen);
  for (uint32_t i = 0; i < count; i++) {
    plot_line(&plot, i, quartiles[i][0], i, quartiles[i][2], 1, INKED(INK_DIM));
    if (i > 0) plot_line(&plot, i - 1, quartiles[i - 1][1], i, quartiles[i][1], 1, INKED(INK_ZERO));
    pane_spot(pane_part(plot.area, (int32_t)i * plot.area.width / (int32_t)count, 0,
                        plot.area.width, plot.area.height),
              SPOT_ROW, i);
  }
  for (uint32_t i = 0; i < count; i++) {
    Style style = {.ink = INK_ACCENT, .bold = true, .reverse = i == chosen};
    if (trial_falls_short(results, i)) {
      style.ink = INK_BAD;
      plot_mark(&plot, i, frame.y.high, L'×', style);
    } else {
      plot_mark(&plot, i, quartiles[i][1], trial_is_winner(live, i) ? L'★' : L'●', style);
    }
  }
}
