// The tuner's leader, or the chosen candidate, beside the set-up that the search began from.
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
    pane_text(pane, 1, 0, INKED(INK_DIM), "Where the search began");
    return;
  }
  if (isnan(shown->wins)) return;
  pane_text(pane, 1, 0, INKED(INK_DIM), "Wins against yours");
  draw_share(pane, 1, text_of("%u in search", shown->seeds).text, shown->wins, INK_ACCENT);
  if (!view->has_leader || shown->id != view->leader.id) return;
  if (view->stage == TUNER_CHECKING)
    pane_print(pane, 1, 2, PLAIN, "Checking: %u/%d runs", view->check_runs, 2 * TUNER_CHECK_RUNS);
  if (view->stage != TUNER_DONE) return;
  const Ink ink = view->verdict.better ? INK_GOOD : INK_DIM;
  draw_share(pane, 2, text_of("%d fresh", TUNER_CHECK_RUNS).text, fresh_wins(&view->verdict), ink);
}

static bool differs(const TunerReport *report, const TunerCandidate *shown, size_t place) {
  return strcmp(report_value(report, shown, place).text, report_value(report, NULL, place).text) !=
         0;
}

// The changed parameters come first. Returns how many rows there was no room for.
static int32_t draw_values(const TunerReport *report, const TunerCandidate *shown, Pane pane) {
  const int32_t column = (pane.width - 2) * 3 / 10;
  const int32_t right = pane.width - 1;
  const bool is_yours = shown->id == TUNER_BASELINE; // one column says it all
  if (!is_yours) pane_print_right(pane, right - column, 0, INKED(INK_DIM), "yours");
  pane_print_right(pane, right, 0, INKED(INK_DIM), "%s", words_candidate(shown->id).text);
  int32_t y = 1;
  for (int32_t pass = 0; pass < 2; pass++) {
    const bool changed = pass == 0;
    for (size_t i = 0; i < report->view.param_count; i++) {
      if (differs(report, shown, i) != changed) continue;
      const Style own = changed ? BOLD(INK_ACCENT) : INKED(INK_DIM);
      const Style old = changed ? PLAIN : INKED(INK_DIM);
      // A long value pushes the others to the left, and the name gives way.
      int32_t x = pane_print_right(pane, right, y, own, "%s", report_value(report, shown, i).text);
      if (!is_yours) {
        x = x - 1 < right - column ? x - 1 : right - column;
        x = pane_print_right(pane, x, y, old, "%s", report_value(report, NULL, i).text);
      }
      pane_text(pane_part(pane, 0, y, x - 1, 1), 1, 0, old, report_spec(report, i)->name);
      y++;
    }
  }
  return y - pane.height;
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
  pane_title(pane, "%s: %s", role, words_candidate(shown->id).text);
  draw_record(view, shown, pane);
  // The blank row under the record is the first thing to go.
  const bool is_tight = pane.height <= RECORD_ROWS + (int32_t)view->param_count;
  const int32_t top = is_tight ? RECORD_ROWS - 1 : RECORD_ROWS;
  const Pane rest = pane_part(pane, 0, top, pane.width, pane.height - top);
  const int32_t hidden = draw_values(scene->tuner, shown, rest);
  if (hidden > 0) pane_footer(pane, "%d more", hidden);
}

const View leader_view = {.name = "leader", .draw = draw, .steer = STEER_CANDIDATES};
