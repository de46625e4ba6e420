// An ablation, as a list of verdicts.
#include "tui/views/trial_parts.h"
#include "tui/words/verdicts.h"

static Style style_of(TrialVerdict verdict) {
  if (verdict == VERDICT_UNCLEAR) return INKED(INK_DIM);
  return BOLD(verdict == VERDICT_BETTER ? INK_GOOD : INK_BAD);
}

// The share of the pairings that it wins against the set-up as it is, where there is room.
static void draw_wins(Pane entry, const Comparison *comparison) {
  enum { WINS_COLUMN = 46, WINS_WIDTH = 10, LEAST_BAR = 10 };
  const int32_t bar = entry.width - WINS_COLUMN - WINS_WIDTH - 1;
  if (bar < LEAST_BAR) return;
  pane_print(entry, WINS_COLUMN, 0, PLAIN, "wins %3.0f%%", 100 * comparison->wins);
  pane_bar(entry, WINS_COLUMN + WINS_WIDTH, 0, bar, comparison->wins,
           style_of(comparison->verdict));
}

// Each set-up has two lines: its verdict, and under it the quantity that decides it.
void trial_draw_ablation(const Scene *scene, Pane pane, const TrialResults *results) {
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
      draw_wins(entry, &comparison);
      words_decider(&detail, &comparison);
    } else {
      words_standing(&detail, results->cells[i]);
    }
    pane_text(entry, 2, 1, INKED(INK_DIM), detail.text);
    if (i == chosen) pane_choose_row(entry, 0);
  }
}
