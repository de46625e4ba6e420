// A sweep over one parameter or two, or an ablation.
#include <math.h>

#include "tui/views/series.h"
#include "tui/views/view.h"
#include "tui/words/words.h"

static const ParamSpec *spec_of(const Lab *lab, size_t sweep) {
  return &lab->base.algorithm->params[lab->sweeps[sweep].param];
}
static NumberText label_of(const Lab *lab, size_t sweep, uint32_t index) {
  return param_format(spec_of(lab, sweep), lab->sweeps[sweep].values[index]);
}

// Once most runs reach the target, their values are all alike and their cost tells them apart.
static bool goes_by_cost(const Lab *lab) {
  size_t solved = 0;
  for (size_t cell = 0; cell < study_count(lab->trial); cell++)
    solved += arm_solved_cost((Arm){lab->trial, cell}, lab->horizon) > 0;
  return 2 * solved > study_count(lab->trial);
}

static void draw_curve(const Scene *scene, Pane pane) {
  const Lab *lab = scene->lab;
  const uint32_t count = lab->sweeps[0].count, chosen = scene_trial_cell(scene);
  const bool by_cost = goes_by_cost(lab);
  SeriesFrame frame = series_frame(lab->base.problem, false);
  double quartiles[SWEEP_MOST_VALUES][3];
  for (uint32_t i = 0; i < count; i++) {
    arm_quartiles((Arm){lab->trial, i}, lab->horizon, quartiles[i]);
    for (size_t k = 0; k < 3; k++)
      axis_include(&frame.y,
                   quartiles[i][k] = by_cost ? arm_solved_cost((Arm){lab->trial, i}, lab->horizon)
                                             : quartiles[i][k] - frame.offset);
  }
  axis_settle(&frame.y, by_cost || !lab->base.problem->maximize);
  const Plot plot = plot_begin(pane_part(pane, 0, 0, pane.width, pane.height),
                               axis_between(-0.5, count - 0.5), frame.y, NULL, true);
  const Pane labels = pane_part(pane, 0, pane.height - 1, pane.width, 1);
  pane_fill(labels, ' ', PLAIN);
  int32_t free_from = 0;
  for (uint32_t i = 0; i < count; i++) {
    const int32_t x = plot.area.x - pane.x + (int32_t)(plot_x(&plot, i) / 2) -
                      pane_measure(pane, label_of(lab, 0, i).text) / 2;
    if (x >= free_from && x + pane_measure(pane, label_of(lab, 0, i).text) <= pane.width)
      free_from = pane_text(labels, x, 0, i == chosen ? BOLD(INK_ACCENT) : INKED(INK_DIM),
                            label_of(lab, 0, i).text) +
                  1;
    plot_line(&plot, i, quartiles[i][0], i, quartiles[i][2], 1, INKED(INK_DIM));
    if (i > 0) plot_line(&plot, i - 1, quartiles[i - 1][1], i, quartiles[i][1], 1, INKED(INK_ZERO));
    pane_spot(pane_part(plot.area, (int32_t)i * plot.area.width / (int32_t)count, 0,
                        plot.area.width, plot.area.height),
              SPOT_ROW, i);
  }
  for (uint32_t i = 0; i < count; i++)
    plot_mark(&plot, i, quartiles[i][1], lab->check != NULL && i == lab->winner ? L'★' : L'●',
              (Style){INK_ACCENT, .bold = true, .reverse = i == chosen});
  pane_title(pane, "Sweep of %s: median %s", spec_of(lab, 0)->name,
             by_cost             ? "evals to target"
             : frame.offset != 0 ? "gap"
                                 : "value");
}

static void draw_grid(const Scene *scene, Pane pane) {
  enum { LEFT = 8 };
  const Lab *lab = scene->lab;
  const uint32_t rows = lab->sweeps[0].count, columns = lab->sweeps[1].count,
                 cells = rows * columns, chosen = scene_trial_cell(scene);
  const int32_t wide = clamp_i32((pane.width - LEFT) / (int32_t)columns, 1, 16),
                tall = clamp_i32((pane.height - 1) / (int32_t)rows, 1, 3);
  const uint32_t first = scroll_to(chosen / columns, (uint32_t)max_i32(pane.height - 1, 1), rows);
  const bool by_cost = goes_by_cost(lab);
  double standings[LAB_MOST_CELLS];
  for (uint32_t cell = 0; cell < cells; cell++)
    standings[cell] = arm_standing((Arm){lab->trial, cell}, lab->horizon);
  for (uint32_t column = 0; column < columns; column++)
    pane_centre(pane_part(pane, LEFT + (int32_t)column * wide, 0, wide, 1), 0, INKED(INK_DIM),
                label_of(lab, 1, column).text);
  for (uint32_t cell = first * columns; cell < cells; cell++) {
    const Pane box = pane_part(pane, LEFT + (int32_t)(cell % columns) * wide,
                               1 + (int32_t)(cell / columns - first) * tall, wide, tall);
    if (cell % columns == 0)
      pane_print_right(pane, LEFT - 1, box.y - pane.y + (tall - 1) / 2, INKED(INK_DIM), "%s",
                       box.height > 0 ? label_of(lab, 0, cell / columns).text : "");
    uint32_t beaten = 0;
    for (uint32_t other = 0; other < cells; other++) beaten += standings[cell] < standings[other];
    const uint32_t level = beaten * LAND_LEVELS / cells;
    Style style = {level >= LAND_LEVELS / 2 ? INK_BLACK : INK_WHITE, (uint8_t)(INK_LAND + level),
                   .bold = cell == chosen, .reverse = cell == chosen};
    if (isnan(standings[cell]) || pane.canvas->look.depth != COLOURS_RICH)
      style.ink = style.paper = INK_TEXT;
    double quartiles[3];
    arm_quartiles((Arm){lab->trial, cell}, lab->horizon, quartiles);
    const double shown =
        by_cost ? arm_solved_cost((Arm){lab->trial, cell}, lab->horizon) : quartiles[1];
    Words text = {""};
    words_add(
        &text, "%s%s", lab->check != NULL && cell == lab->winner ? "★" : "",
        isnan(shown) ? "·"
        : by_cost
            ? axis_label(&(Axis){.high = shown}, shown).text
            : number_short(shown,
                           wide > 9 || (wide > 5 && fabs(shown) >= 1 && fabs(shown) < 1e4) ? 4 : 2)
                  .text);
    pane_fill(box, ' ', style);
    pane_centre(box, (tall - 1) / 2, style, text.text);
    pane_spot(box, SPOT_ROW, cell);
  }
  pane_title(pane, "%s down, %s across: median %s", spec_of(lab, 0)->name, spec_of(lab, 1)->name,
             by_cost ? "evals" : "value");
}

static void draw_ablation(const Scene *scene, Pane pane) {
  const Lab *lab = scene->lab;
  const size_t count = study_count(lab->trial);
  const int32_t pitch = pane.height > 2 * (int32_t)count ? 2 : 1,
                median_end = clamp_i32(pane.width - 16, 29, 36);
  pane_title(pane, "Ablation over %d seeds", LAB_BAND_RUNS);
  pane_print_right(pane, median_end + 7, 0, INKED(INK_DIM), "median solved");
  for (size_t i = 0; i < count; i++) {
    const Pane row = pane_part(pane, 0, pitch + pitch * (int32_t)i, pane.width, 1);
    const Summary summary = arm_summary((Arm){lab->trial, i});
    pane_text(row, 0, 0, PLAIN, lab->labels[i]);
    pane_spot(row, SPOT_ROW, (uint32_t)i);
    if (summary.runs > 0)
      pane_print_right(row, median_end + 7, 0, PLAIN, "%s %6u",
                       number_short(summary.median, 3).text, summary.successes);
    if (i > 0 && study_is_complete(lab->trial)) {
      const Verdict verdict = arms_compare((Arm){lab->trial, i}, (Arm){lab->trial, 0}).verdict;
      pane_text(row, median_end + 9, 0,
                verdict == VERDICT_UNCLEAR ? INKED(INK_DIM)
                                           : BOLD(verdict == VERDICT_BETTER ? INK_GOOD : INK_BAD),
                verdict == VERDICT_UNCLEAR && row.width < median_end + 28 ? "unclear"
                                                                          : verdict_name(verdict));
    }
    if (i == scene_trial_cell(scene)) pane_choose_row(row, 0);
  }
}

static void draw(const Scene *scene, Pane pane) {
  const Lab *lab = scene->lab;
  if (lab->kind == TRIAL_NONE) {
    pane_title(pane, "Sweep and ablation");
    pane_note(pane, "W  sweeps the chosen parameter over seeds\n:sweep NAME NAME  sweeps two at "
                    "once\nA  switches each part off in turn");
    return;
  }
  if (lab->kind == TRIAL_ABLATION)
    draw_ablation(scene, pane);
  else if (lab->sweep_count == 1)
    draw_curve(scene, pane);
  else
    draw_grid(scene, pane);
  const size_t total = study_count(lab->trial) * study_runs(lab->trial),
               finished = study_finished(lab->trial);
  if (finished < total)
    pane_footer(pane, "%zu/%zu runs; %s", finished, total,
                study_is_over(lab->trial) ? "cancelled" : "Esc cancels");
  else
    pane_footer(pane, "Enter adopts, Esc closes");
}

const View trial_view = {"trial", .draw = draw, .steer = STEER_TRIAL};
