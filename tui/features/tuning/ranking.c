#include "tui/features/tuning/ranking.h"

#include <math.h>

static TriedSetup *find(const Leaderboard *board, const Setup *setup, const EditList *script) {
  for (size_t i = 0; i < board->count; i++) {
    TriedSetup *row = &board->rows[i];
    if (live_same_setup(&row->setup, setup) && edit_list_equal(&row->script, script)) return row;
  }
  return NULL;
}

// Medians may have cost different numbers of evaluations; pairings are judged at equal ones.
static double merit(const LiveStudies *live, const TriedSetup *row) {
  if (live_is_pinned(live, &row->setup, &row->script)) return 0.5;
  return isnan(row->result.wins) ? -1 : row->result.wins;
}

// Rows of equal merit keep their order.
static void sort(Leaderboard *board, const LiveStudies *live) {
  for (size_t i = 1; i < board->count; i++) {
    const TriedSetup row = board->rows[i];
    size_t place = i;
    for (; place > 0 && merit(live, &board->rows[place - 1]) < merit(live, &row); place--)
      board->rows[place] = board->rows[place - 1];
    board->rows[place] = row;
  }
}

// Adds the set-up's row, or renews it. `against` is its comparison with the baseline, or NULL.
static void note_row(Leaderboard *board, const LiveStudies *live, const Setup *setup,
                     const EditList *script, Arm arm, const Comparison *against) {
  const Standing median = arm_standing(arm, NO_LIMIT);
  const TriedResult result = {.runs = study_runs(arm.study),
                              .median = median.value,
                              .cost = median.cost,
                              .solved = median.solved,
                              .at_floor = median.at_floor,
                              .wins = against != NULL ? against->wins : NAN,
                              .p = against != NULL ? against->p : NAN};
  if (against != NULL) board->comparisons++;
  TriedSetup *row = find(board, setup, script);
  if (row != NULL) {
    row->result = result;
  } else {
    if (board->count == LEADERBOARD_MOST) leaderboard_drop_last(board);
    (void)leaderboard_append(board, setup, script, result); // without it, only a row is missing
  }
  sort(board, live);
}

// `baseline` is NULL if there is none to judge it by.
static bool list_band(Leaderboard *board, const LiveStudies *live, const Study *band,
                      const Study *baseline) {
  if (!study_is_complete(band)) return false;
  const Arm arm = {.study = band, .index = 0};
  const Setup *setup = study_setup(band, 0);
  const EditList *script = study_script(band, 0);
  const TriedSetup *row = find(board, setup, script);
  if (row != NULL && (baseline == NULL || !isnan(row->result.wins))) return false;
  if (baseline == NULL) {
    note_row(board, live, setup, script, arm, NULL);
  } else {
    const Comparison against = arms_compare(arm, (Arm){.study = baseline, .index = 0});
    note_row(board, live, setup, script, arm, &against);
  }
  return true;
}

bool ranking_follow(Leaderboard *board, const LiveStudies *live) {
  const bool listed_baseline = list_band(board, live, live->previous, NULL);
  return list_band(board, live, live->band, live->previous) || listed_baseline;
}

void ranking_forget_verdicts(Leaderboard *board, const LiveStudies *live) {
  for (size_t i = 0; i < board->count; i++) {
    board->rows[i].result.wins = NAN;
    board->rows[i].result.p = NAN;
  }
  sort(board, live);
}
