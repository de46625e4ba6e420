// What mattered in a tuning: each parameter's importance, the candidates' results against the
// chosen one's value, and the fewest changes that give most of the gain.
#include <math.h>

#include "tui/draw/legend.h"
#include "tui/draw/plot.h"
#include "tui/views/tuner_report.h"

enum { FIGURE_WIDTH = 6 };

static void draw_importance(const MattersReport *report, Pane pane, uint32_t chosen) {
  int32_t names = 0;
  for (size_t i = 0; i < report->count; i++)
    names = max_i32(
        names, pane_measure(pane, report->algorithm->params[report->influences[i].param].name));
  pane_text(pane, 0, 0, BOLD(INK_TEXT), "Importance (? may be luck)");
  const int32_t bar = pane.width - names - 1 - FIGURE_WIDTH;
  const uint32_t shown = (uint32_t)max_i32(pane.height - 1, 0);
  const uint32_t first = scroll_to(chosen, shown, (uint32_t)report->count);
  int32_t y = 1;
  for (uint32_t i = first; i < report->count && i < first + shown; i++) {
    const Influence *influence = &report->influences[i];
    const Style style = INKED(influence->clear ? INK_ACCENT : INK_DIM);
    const bool doubtful = !influence->clear && influence->importance > 0;
    pane_text(pane, 0, y, PLAIN, report->algorithm->params[influence->param].name);
    pane_print(pane, names + 1, y, style, "%.2f%s", influence->importance, doubtful ? "?" : "");
    if (bar > 0) pane_bar(pane, names + 1 + FIGURE_WIDTH, y, bar, influence->importance, style);
    pane_spot(pane_part(pane, 0, y, pane.width, 1), SPOT_ROW, i);
    if (i == chosen) pane_choose_row(pane_part(pane, 0, 0, names, pane.height), y);
    y++;
  }
  const Pane rest = pane_part(pane, 0, y + 1, pane.width, max_i32(pane.height - y - 1, 0));
  const char *meaning =
      "1: the winner loses on every fresh seed if given another value. 0: no worse.";
  if (pane_count_lines(rest, meaning) <= rest.height) pane_wrap(rest, 0, INKED(INK_DIM), meaning);
}

// A choice's values stand under their names, in place of numbers.
static void name_values(const ParamSpec *spec, Pane pane, const Plot *plot) {
  const Pane row = pane_part(pane, 0, pane.height - 1, pane.width, 1);
  pane_fill(row, ' ', PLAIN);
  int32_t free_from = 0;
  for (int32_t value = 0; value < plot->x.high; value++) {
    const NumberText label = param_format(spec, value);
    const int32_t x = plot->area.x - pane.x + (int32_t)(plot_x(plot, value) / 2) -
                      pane_measure(pane, label.text) / 2;
    if (x >= free_from) free_from = pane_text(row, x, 0, INKED(INK_DIM), label.text) + 1;
  }
}

static void draw_results(const MattersReport *report, Pane pane, const Influence *influence) {
  const ParamSpec *spec = &report->algorithm->params[influence->param];
  const bool named = spec->type == PARAM_SWITCH || spec->type == PARAM_CHOICE;
  const double unit = spec->type == PARAM_ANGLE ? M_PI : 1;
  const size_t place = influence->place;
  Axis x = axis_empty();
  axis_include(&x, report->winner.values[place] / unit);
  for (size_t i = 0; i < report->tried_count; i++)
    axis_include(&x, report->tried[i].values[place] / unit);
  axis_settle(&x, false);
  if (named) x = axis_between(-0.5, param_from_fraction(spec, 1) + 0.5);
  pane_print(pane, 0, 0, BOLD(INK_TEXT), "%% of runs beaten, by %s%s", spec->name,
             spec->type == PARAM_ANGLE ? "/π" : "");
  const Pane picture = pane_part(pane, 0, 1, pane.width, pane.height - 1);
  const Plot plot = plot_begin(picture, x, axis_between(0, 100), NULL, spec->type == PARAM_INTEGER);
  if (named) name_values(spec, picture, &plot);
  // Backward, so that nothing covers the baseline but the winner.
  for (size_t i = report->tried_count; i-- > 0;) {
    const TunerCandidate *tried = &report->tried[i];
    const double value = tried->values[place] / unit;
    if (tried->id != TUNER_BASELINE)
      plot_mark(&plot, value, 100 * tried->score, L'•', INKED(INK_ZERO));
    else if (influence->baseline.formula == NULL)
      plot_mark(&plot, value, 100 * tried->score, L'■', BOLD(INK_ONE));
  }
  if (influence->winner.formula == NULL)
    plot_mark(&plot, report->winner.values[place] / unit, 100 * report->winner.score, L'★',
              BOLD(INK_ACCENT));
}

static void draw(const Scene *scene, Pane whole) {
  const MattersReport *report = matters_report(scene->tuner->matters);
  const int32_t title_end = pane_title(whole, "What matters");
  const Text path = matters_path_text(report);
  if (report->stage == MATTERS_WEIGHING || report->stage == MATTERS_FAILED) {
    pane_note(whole, report->stage == MATTERS_FAILED
                         ? path.text
                         : "Running the winner with one value changed at a time…");
    return;
  }
  Legend legend = {0};
  legend_list(&legend, L'•', INKED(INK_ZERO), "candidate");
  legend_list(&legend, L'■', BOLD(INK_ONE), "baseline");
  legend_list(&legend, L'★', BOLD(INK_ACCENT), "winner");
  const Pane pane = legend_draw(&legend, whole, title_end);
  const int32_t height = pane.height - min_i32(pane_count_lines(pane, path.text), pane.height / 3);
  const int32_t split = clamp_i32(pane.width * 2 / 5, 26, 44);
  const uint32_t chosen = scene_row(scene, STEER_MATTERS, report->count, 0);
  draw_importance(report, pane_part(pane, 0, 0, split, height), chosen);
  if (pane.width - split >= 16 && height >= 4)
    draw_results(report, pane_part(pane, split + 2, 0, pane.width - split - 2, height),
                 &report->influences[chosen]);
  pane_wrap(pane, height, BOLD(INK_TEXT), path.text);
  pane_footer(whole, "↑↓ parameter %u of %zu", chosen + 1, report->count);
}

static bool applies(const Scene *scene) {
  return scene_has_tuner(scene) && scene->tuner->matters != NULL;
}

const View matters_view = {
    .name = "matters", .applies = applies, .draw = draw, .steer = STEER_MATTERS};
