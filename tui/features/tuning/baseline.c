#include "tui/features/tuning/baseline.h"

#include "tui/app/focus.h"
#include "tui/features/tuning/adopt.h"
#include "tui/features/tuning/ranking.h"
#include "tui/features/tuning/state.h"
#include "tui/features/tuning/tuned_run.h"
#include "tui/words/verdicts.h"

static bool pin(App *app, const Setup *setup, const EditList *script, Status *status) {
  Tuning *tuning = tuning_of(app);
  if (live_is_pinned(&tuning->live, setup, script)) return true;
  if (!live_pin(&tuning->live, setup, script, status)) return false;
  ranking_forget_verdicts(&tuning->board, &tuning->live);
  app->stale = true;
  return true;
}

void baseline_start(App *app) {
  TunedRun start;
  Status ignored;
  if (!tuned_run_make(&start, app->timeline, NULL, &ignored)) return;
  (void)pin(app, &start.setup, &start.script, &ignored);
  tuned_run_release(&start);
}

// A lesson's page speaks of one change, so each band is compared with the one before.
static bool pin_for_lesson(App *app, const TunedRun *now, Status *status) {
  const LiveStudies *live = &tuning_of(app)->live;
  if (live_follows(live, &now->setup, &now->script)) return true;
  if (study_is_complete(live->band))
    return pin(app, study_setup(live->band, 0), study_script(live->band, 0), status);
  return live->previous != NULL || pin(app, &now->setup, &now->script, status);
}

// Another seed, shift or limit is given to the baseline too, or it would pass for the effect of a
// parameter.
static bool level_conditions(App *app, const Setup *now, Status *status) {
  const LiveStudies *live = &tuning_of(app)->live;
  if (live->pinned.algorithm == NULL) return true;
  Setup levelled = live->pinned;
  levelled.problem = now->problem;
  levelled.seed = now->seed;
  levelled.limits = now->limits;
  return pin(app, &levelled, &live->pinned_script, status);
}

bool baseline_follow(App *app, Status *status) {
  TunedRun now;
  if (!tuned_run_make(&now, app->timeline, &app->controls, status)) return false;
  const bool in_lesson = app->scripted || app->on_script;
  const bool ready =
      in_lesson ? pin_for_lesson(app, &now, status) : level_conditions(app, &now.setup, status);
  const bool follows = ready && live_follow(&tuning_of(app)->live, &now.setup, &now.script, status);
  tuned_run_release(&now);
  return follows;
}

bool baseline_pin(App *app, const char *text, Status *status) {
  (void)text;
  TunedRun now;
  if (!tuned_run_make(&now, app->timeline, &app->controls, status)) return false;
  const bool pinned = pin(app, &now.setup, &now.script, status);
  tuned_run_release(&now);
  if (!pinned) return false;
  app_note_change(app);
  app_say(app, "Pinned: verdicts are against this set-up.");
  return true;
}

bool baseline_check(App *app, const char *text, Status *status) {
  (void)text;
  LiveStudies *live = &tuning_of(app)->live;
  if (!baseline_follow(app, status) || !live_recheck(live, status)) return false;
  live_close_trial(live);
  app_show(app, SCREEN_TUNE, NULL);
  return true;
}

// A session with no baseline is pinned as it opens, which is without the values that wait.
void baseline_save(const App *app, Workbench *bench) {
  const Tuning *tuning = tuning_of(app);
  const LiveStudies *live = &tuning->live;
  bool needed = live->pinned.algorithm != NULL;
  TunedRun now;
  Status ignored;
  if (needed && tuned_run_make(&now, app->timeline, NULL, &ignored)) {
    needed = tuning->board.count > 0 || !live_is_pinned(live, &now.setup, &now.script);
    tuned_run_release(&now);
  }
  workbench_keep_baseline(bench, needed ? &live->pinned : NULL, &live->pinned_script);
  leaderboard_copy(&bench->leaderboard, &tuning->board);
}

void baseline_load(App *app, const Workbench *bench) {
  Status ignored; // the session's own set-up stays pinned
  if (bench->baseline.algorithm != NULL)
    (void)pin(app, &bench->baseline, &bench->baseline_script, &ignored);
  leaderboard_copy(&tuning_of(app)->board, &bench->leaderboard);
}

void leaderboard_steer(App *app, int32_t across, int32_t down) {
  const Scene scene = app_scene(app);
  const size_t count = scene.leaderboard->count;
  const uint32_t row = scene_row(&scene, STEER_LEADERBOARD, count, 0);
  app->controls.rows[STEER_LEADERBOARD] = steer_within(row, across + down, count);
}

bool leaderboard_enter(App *app, Status *status) {
  const Scene scene = app_scene(app);
  const Leaderboard *board = scene.leaderboard;
  if (board->count == 0) return true;
  const TriedSetup *row = &board->rows[scene_row(&scene, STEER_LEADERBOARD, board->count, 0)];
  Text name = {0};
  words_tried(&name, scene.live, row);
  return adopt_setup(app, &row->setup, &row->script, name.text, status);
}
