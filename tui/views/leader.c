// The tuner's leader, or the chosen candidate, beside the baseline.
#include <math.h>
#include <string.h>

#include "tui/views/tuner_report.h"
#include "tui/words/of_tuner.h"

enum { LABEL_WIDTH = 15, SHARE_WIDTH = 6, RECORD_ROWS = 4 };

static void draw_share(Pane pane, int32_t y, const char *label, double share, Ink ink) {
  pane_text(pane, 1, y, PLAIN, label);
  pane_bar(pane, LABEL_WIDTH, y, pane.width - LABEL_WIDTH - SHARE_WIDTH, share, INKED(ink));
  pane_print_right(pane, pane.width - 1, y, BOLD(INK_TEXT), "%.0f%%", 100 * share);
}

// What the search saw and what the check saw, on one scale: the gap between them is the luck.
static void draw_record(const TunerView *view, const TunerCandidate *shown, Pane pane) {
  if (shown->id == TUNER_BASELINE) {
    pane_text(pane, 1, 0, INKED(INK_DIM), "What the winner must beat");
    return;
  }
  if (isnan(shown->wins)) return;
  pane_text(pane, 1, 0, INKED(INK_DIM), "Wins against the baseline");
  draw_share(pane, 1, text_of("%u in search", shown->seeds).text, shown->wins, INK_ACCENT);
  if (!view->has_leader || shown->id != view->leader.id) return;
  if (view->stage == TUNER_CHECKING)
    pane_print(pane, 1, 2, PLAIN, "Checking: %u/%d runs", view->check_runs, 2 * TUNER_CHECK_RUNS);
  if (view->stage != TUNER_DONE) return;
  const Ink ink = view->verdict.better ? INK_GOOD : INK_DIM;
  draw_share(pane, 2, text_of("%d fresh", TUNER_CHECK_RUNS).text, fresh_wins(&view->verdict), ink);
}

static const ParamSpec *spec_of(const TunerReport *report, uint32_t param) {
  return &tuner_baseline(report->tuner)->algorithm->params[param];
}

// Among the searched parameters; NO_INDEX for another.
static uint32_t place_of(const TunerView *view, uint32_t param) {
  for (uint32_t place = 0; place < view->param_count; place++)
    if (view->params[place] == param) return place;
  return NO_INDEX;
}

static Text baseline_value(const TunerReport *report, uint32_t param) {
  const Setup *baseline = tuner_baseline(report->tuner);
  return setting_format(spec_of(report, param), setup_setting(baseline, param));
}

static Text own_value(const TunerReport *report, const TunerCandidate *shown, uint32_t param) {
  if (shown->id == TUNER_BASELINE) return baseline_value(report, param);
  const uint32_t place = place_of(&report->view, param);
  if (place != NO_INDEX) return report_value(report, shown, place);
  const Setup *start = tuner_starting_setup(report->tuner);
  return setting_format(spec_of(report, param), setup_setting(start, param));
}

static bool differs(const TunerReport *report, const TunerCandidate *shown, uint32_t param) {
  return strcmp(own_value(report, shown, param).text, baseline_value(report, param).text) != 0;
}

// First those that differ from the baseline's, searched or not; then the other searched ones.
static size_t list_params(const TunerReport *report, const TunerCandidate *shown,
                          uint32_t params[PARAM_MOST]) {
  size_t count = 0;
  for (uint32_t param = 0; param < tuner_baseline(report->tuner)->algorithm->param_count; param++)
    if (differs(report, shown, param)) params[count++] = param;
  for (size_t i = 0; i < report->view.param_count; i++)
    if (!differs(report, shown, report->view.params[i])) params[count++] = report->view.params[i];
  return count;
}

static void draw_values(const TunerReport *report, const TunerCandidate *shown,
                        const uint32_t *params, size_t count, Pane pane) {
  const int32_t column = (pane.width - 2) * 3 / 10;
  const int32_t right = pane.width - 1;
  const bool is_baseline = shown->id == TUNER_BASELINE; // one column says it all
  if (!is_baseline) pane_print_right(pane, right - column, 0, INKED(INK_DIM), "baseline");
  pane_print_right(pane, right, 0, INKED(INK_DIM), "%s", words_candidate(shown).text);
  for (size_t i = 0; i < count; i++) {
    const int32_t y = (int32_t)i + 1;
    const bool changed = differs(report, shown, params[i]);
    const Style own = changed ? BOLD(INK_ACCENT) : INKED(INK_DIM);
    const Style old = changed ? PLAIN : INKED(INK_DIM);
    // A long value pushes the others to the left, and the name gives way.
    int32_t x =
        pane_print_right(pane, right, y, own, "%s", own_value(report, shown, params[i]).text);
    if (!is_baseline) {
      x = x - 1 < right - column ? x - 1 : right - column;
      x = pane_print_right(pane, x, y, old, "%s", baseline_value(report, params[i]).text);
    }
    pane_text(pane_part(pane, 0, y, x - 1, 1), 1, 0, old, spec_of(report, params[i])->name);
  }
}

static void draw(const Scene *scene, Pane pane) {
  if (!scene_has_tuner(scene) || !scene->tuner->view.has_leader ||
      scene->tuner->view.field_count == 0) {
    pane_title(pane, "Leader");
    pane_note(pane, "No candidate leads yet.");
    return;
  }
  const TunerView *view = &scene->tuner->view;
  const TunerCandidate *shown = &view->leader;
  if (scene->controls->rows[STEER_CANDIDATES] != NO_INDEX)
    shown = &view->field[scene_candidate(scene)];
  const char *role = view->stage == TUNER_RACING ? "Leader" : "Winner";
  if (shown->id != view->leader.id) role = "Candidate";
  pane_title(pane, "%s: %s", role, words_candidate(shown).text);
  draw_record(view, shown, pane);
  uint32_t params[PARAM_MOST];
  const size_t count = list_params(scene->tuner, shown, params);
  // The blank row under the record is the first thing to go.
  const bool is_tight = pane.height <= RECORD_ROWS + (int32_t)count;
  const int32_t top = is_tight ? RECORD_ROWS - 1 : RECORD_ROWS;
  const Pane rest = pane_part(pane, 0, top, pane.width, pane.height - top);
  draw_values(scene->tuner, shown, params, count, rest);
  const int32_t hidden = (int32_t)count + 1 - rest.height;
  if (hidden > 0) pane_footer(pane, "%d more", hidden);
}

const View leader_view = {.name = "leader", .draw = draw, .steer = STEER_CANDIDATES};
