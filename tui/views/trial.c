// A sweep over one parameter or two, or an ablation.
#include <math.h>

#include "tui/draw/legend.h"
#include "tui/views/series.h"
#include "tui/views/view.h"
#include "tui/words/verdicts.h"

static const ParamSpec *spec_of(const LiveStudies *live, size_t sweep) {
  return &live->base.algorithm->params[live->sweeps[sweep].param];
}
static NumberText label_of(const LiveStudies *live, size_t sweep, uint32_t index) {
  return param_format(spec_of(live, sweep), live->sweeps[sweep].values[index]);
}

// Where most cells are level with the leader, their values are alike and their cost tells them
// apart, so that is what is shown.
typedef struct {
  size_t count;
  Standing cells[LIVE_MOST_CELLS];
  Standing leader;
  bool by_cost;
} Results;

static void gather(const LiveStudies *live, Results *results) {
  *results = (Results){.count = study_count(live->trial), .leader = {.value = NAN}};
  for (size_t cell = 0; cell < results->count; cell++) {
    results->cells[cell] = arm_standing((Arm){.study = live->trial, .index = cell}, live->horizon);
    if (standing_is_ahead(live->base.problem, results->cells[cell], results->leader))
      results->leader = results->cells[cell];
  }
  size_t level = 0;
  for (size_t cell = 0; cell < results->count; cell++)
    level += standings_are_level(results->cells[cell], results->leader);
  results->by_cost = level > 1 && 2 * level >= results->count;
}

// Whether the cell has no cost to show, because it never got as far as the leader.
static bool falls_short(const Results *results, size_t cell) {
  return results->by_cost && !isnan(results->cells[cell].value) &&
         !standings_are_level(results->cells[cell], results->leader);
}

static double shown_of(const Results *results, size_t cell) {
  const Standing standing = results->cells[cell];
  if (!results->by_cost) return standing.value;
  return standings_are_level(standing, results->leader) ? (double)standing.cost : NAN;
}

static Text quantity_of(const Results *results, const char *plain) {
  if (!results->by_cost) return text_of("median %s", plain);
  if (results->leader.solved) return text_of("median evals to solve");
  if (results->leader.at_floor) return text_of("median evals to the floor");
  return text_of("median evals to %s", words_number(results->leader.value).text);
}

static bool is_winner(const LiveStudies *live, size_t cell) {
  return live->check != NULL && cell == live->winner;
}

static void list_marks(Legend *legend, const LiveStudies *live, const Results *results) {
  if (live->check != NULL) legend_list(legend, L'★', BOLD(INK_ACCENT), "winner");
  for (size_t cell = 0; cell < results->count; cell++)
    if (falls_short(results, cell)) legend_list(legend, L'×', BOLD(INK_BAD), "not reached");
}

static void label_values(const LiveStudies *live, Pane pane, const Plot *plot, uint32_t chosen) {
  const Pane labels = pane_part(pane, 0, pane.height - 1, pane.width, 1);
  pane_fill(labels, ' ', PLAIN);
  int32_t free_from = 0;
  for (uint32_t i = 0; i < live->sweeps[0].count; i++) {
    const NumberText label = label_of(live, 0, i);
    const int32_t width = pane_measure(pane, label.text);
    const int32_t x = plot->area.x - pane.x + (int32_t)(plot_x(plot, i) / 2) - width / 2;
    const Style style = i == chosen ? BOLD(INK_ACCENT) : INKED(INK_DIM);
    if (x >= free_from && x + width <= pane.width)
      free_from = pane_text(labels, x, 0, style, label.text) + 1;
  }
}

static void draw_curve(const Scene *scene, Pane pane, const Results *results) {
  const LiveStudies *live = scene->live;
  const uint32_t count = live->sweeps[0].count;
  const uint32_t chosen = scene_trial_cell(scene);
  SeriesFrame frame = series_frame(live->base.problem, false);
  double quartiles[SWEEP_MOST_VALUES][3];
  for (uint32_t i = 0; i < count; i++) {
    arm_quartiles((Arm){.study = live->trial, .index = i}, live->horizon, quartiles[i]);
    for (size_t k = 0; k < 3; k++) {
      quartiles[i][k] = results->by_cost ? shown_of(results, i) : quartiles[i][k] - frame.offset;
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
  list_marks(&legend, live, results);
  const Text quantity = quantity_of(results, frame.offset != 0 ? "gap" : "value");
  const int32_t title_end = pane_title(pane, "Sweep of %s: %s%s", spec_of(live, 0)->name,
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
    if (falls_short(results, i)) {
      style.ink = INK_BAD;
      plot_mark(&plot, i, frame.y.high, L'×', style);
    } else {
      plot_mark(&plot, i, quartiles[i][1], is_winner(live, i) ? L'★' : L'●', style);
    }
  }
}

static Text box_text(const LiveStudies *live, const Results *results, size_t cell, int32_t wide) {
  const double shown = shown_of(results, cell);
  const bool roomy = wide > 9 || (wide > 5 && fabs(shown) >= 1 && fabs(shown) < 1e4);
  Text text = {0};
  if (is_winner(live, cell)) text_add(&text, "★");
  if (falls_short(results, cell))
    text_add(&text, "×");
  else if (isnan(shown))
    text_add(&text, "·");
  else if (results->by_cost && shown >= 1e4 && !roomy)
    text_add(&text, "%.0fk", shown / 1000);
  else if (results->by_cost)
    text_add(&text, "%.0f", shown);
  else if (results->cells[cell].solved)
    text_add(&text, "%s", wide > 7 ? "solved" : "ok");
  else
    text_add(&text, "%s", number_short(shown, roomy ? 4 : 2).text);
  return text;
}

// A cell's colour says how many of the others it is ahead of.
static Style rank_style(const LiveStudies *live, const Results *results, uint32_t cell,
                        uint32_t cells, bool coloured) {
  if (isnan(results->cells[cell].value) || !coloured) return PLAIN;
  uint32_t beaten = 0;
  for (uint32_t other = 0; other < cells; other++)
    beaten += standing_is_ahead(live->base.problem, results->cells[cell], results->cells[other]);
  const uint32_t level = beaten * (LAND_LEVELS - 1) / max_u32(cells - 1, 1);
  return (Style){.ink = level >= LAND_LEVELS / 2 ? INK_BLACK : INK_WHITE,
                 .paper = (uint8_t)(INK_LAND + level)};
}

static void draw_grid(const Scene *scene, Pane whole, const Results *results) {
  enum { LEFT = 8 };
  const LiveStudies *live = scene->live;
  const bool coloured = whole.canvas->look.depth == COLOURS_RICH;
  const Text quantity = quantity_of(results, "value");
  Legend legend = {0};
  list_marks(&legend, live, results);
  if (coloured) legend_list(&legend, L'█', INKED(INK_LAND + LAND_LEVELS - 1), "ahead");
  if (coloured) legend_list(&legend, L'█', INKED(INK_LAND), "behind");
  pane_title(whole, "Sweep: %s", quantity.text);
  const Pane below = legend_draw(&legend, whole, whole.width);
  pane_print(below, 0, 0, INKED(INK_DIM), "%s down, %s across", spec_of(live, 0)->name,
             spec_of(live, 1)->name);
  const Pane pane = pane_part(below, 0, 1, below.width, below.height - 1);

  const uint32_t rows = live->sweeps[0].count;
  const uint32_t columns = live->sweeps[1].count;
  const uint32_t cells = rows * columns;
  const uint32_t chosen = scene_trial_cell(scene);
  const int32_t wide = clamp_i32((pane.width - LEFT) / (int32_t)columns, 1, 16);
  const int32_t tall = clamp_i32((pane.height - 1) / (int32_t)rows, 1, 3);
  // Reversed, the chosen cell would lose the colour that tells its rank.
  const bool bracketed = coloured && wide >= 6;
  const uint32_t first = scroll_to(chosen / columns, (uint32_t)max_i32(pane.height - 1, 1), rows);
  for (uint32_t column = 0; column < columns; column++)
    pane_centre(pane_part(pane, LEFT + (int32_t)column * wide, 0, wide, 1), 0, INKED(INK_DIM),
                label_of(live, 1, column).text);
  for (uint32_t cell = first * columns; cell < cells; cell++) {
    const Pane box = pane_part(pane, LEFT + (int32_t)(cell % columns) * wide,
                               1 + (int32_t)(cell / columns - first) * tall, wide, tall);
    if (cell % columns == 0 && box.height > 0)
      pane_print_right(pane, LEFT - 1, box.y - pane.y + (tall - 1) / 2, INKED(INK_DIM), "%s",
                       label_of(live, 0, cell / columns).text);
    Style style = rank_style(live, results, cell, cells, coloured);
    style.bold = cell == chosen;
    style.reverse = cell == chosen && !bracketed;
    pane_fill(box, ' ', style);
    if (cell == chosen && bracketed) {
      pane_put(box, 0, (tall - 1) / 2, '[', style);
      pane_put(box, wide - 1, (tall - 1) / 2, ']', style);
    }
    pane_centre(box, (tall - 1) / 2, style, box_text(live, results, cell, wide).text);
    pane_spot(box, SPOT_ROW, cell);
  }
}

static Style style_of(Verdict verdict) {
  if (verdict == VERDICT_UNCLEAR) return INKED(INK_DIM);
  return BOLD(verdict == VERDICT_BETTER ? INK_GOOD : INK_BAD);
}

// Each set-up has two lines: its verdict, and under it the quantity that decides it.
static void draw_ablation(const Scene *scene, Pane pane, const Results *results) {
  enum { VERDICT_COLUMN = 23 };
  const LiveStudies *live = scene->live;
  const uint32_t count = (uint32_t)results->count;
  const uint32_t chosen = scene_trial_cell(scene);
  const int32_t pitch = pane.height >= 3 * (int32_t)count ? 3 : 2;
  const uint32_t first = scroll_to(chosen, (uint32_t)max_i32(pane.height / pitch, 1), count);
  pane_title(pane, "Ablation: medians of %d seeds vs as it is", LIVE_BAND_RUNS);
  for (uint32_t i = first; i < count; i++) {
    const Pane entry = pane_part(pane, 0, pitch * (int32_t)(i - first), pane.width, 2);
    pane_text(entry, 0, 0, PLAIN, live->labels[i]);
    pane_spot(entry, SPOT_ROW, i);
    Text detail = {0};
    if (i > 0 && study_is_complete(live->trial)) {
      const Comparison comparison = arms_compare((Arm){.study = live->trial, .index = i},
                                                 (Arm){.study = live->trial, .index = 0});
      pane_text(entry, VERDICT_COLUMN, 0, style_of(comparison.verdict),
                verdict_name(comparison.verdict));
      words_decider(&detail, &comparison);
    } else {
      words_standing(&detail, results->cells[i]);
    }
    pane_text(entry, 2, 1, INKED(INK_DIM), detail.text);
    if (i == chosen) pane_choose_row(entry, 0);
  }
}

static void draw(const Scene *scene, Pane pane) {
  const LiveStudies *live = scene->live;
  if (live->kind == TRIAL_NONE) {
    pane_title(pane, "Sweep and ablation");
    pane_note(pane, "W  sweeps the chosen parameter over seeds\n:sweep NAME NAME  sweeps two at "
                    "once\nA  switches each part off in turn");
    return;
  }
  Results results;
  gather(live, &results);
  if (live->kind == TRIAL_ABLATION)
    draw_ablation(scene, pane, &results);
  else if (live->sweep_count == 1)
    draw_curve(scene, pane, &results);
  else
    draw_grid(scene, pane, &results);
  const size_t total = study_count(live->trial) * study_runs(live->trial);
  const size_t finished = study_finished(live->trial);
  if (finished < total)
    pane_footer(pane, "%zu/%zu runs; %s", finished, total,
                study_is_over(live->trial) ? "cancelled" : "Esc cancels");
  else
    pane_footer(pane, "Enter adopts, Esc closes");
}

const View trial_view = {.name = "trial", .draw = draw, .steer = STEER_TRIAL};
