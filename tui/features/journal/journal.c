// Keeps the journal behind the log and the selected Q-bit's history, and moves through its lists.
#include <math.h>

#include "base/clock.h"
#include "tui/app/focus.h"

extern const Feature journal_feature;

static const double slice = 0.003;

static Journal *state_of(const App *app) { return app_state(app, &journal_feature); }

static void release(App *app) { journal_release(state_of(app)); }

static void adopt_run(App *app, bool related) {
  (void)related;
  release(app);
}

static void lend(const App *app, Scene *scene) {
  const Journal *journal = state_of(app);
  const bool is_current =
      journal->begun && journal->history_changes == app->timeline->history_changes;
  if (is_current && !player_is_flat_out(&app->player)) scene->journal = journal;
}

static double work(App *app, const Layout *layout) {
  if (app->timeline->checker.run != NULL) return 0; // the stored state is checked first
  bool wanted = false;
  for (size_t i = 0; i < layout->count; i++) wanted |= layout->panels[i].view->reads_journal;
  if (!wanted || player_is_flat_out(&app->player)) return INFINITY;
  Journal *journal = state_of(app);
  const Controls *controls = &app->controls;
  const JournalTopic topic = {controls->who,    controls->where,  controls->map.across,
                              controls->map.up, controls->logged, controls->with_discarded};
  app->stale |= !journal->complete;
  return journal_follow(journal, app->timeline, &topic, clock_now() + slice) ? INFINITY : 0;
}

// The focused list, and its chosen row: at first, the last entry up to the cursor.
static const Entries *focused_list(const App *app, uint32_t *row) {
  static const Entries none = {0};
  const Scene scene = app_scene(app);
  const Steer list = app_focus(app)->steer;
  const Entries *entries = &none;
  if (scene.journal != NULL)
    entries = list == STEER_LOG ? &scene.journal->log : &scene.journal->moves;
  const size_t usual = max_u64(entries_up_to(entries, scene.moment->at), 1) - 1;
  *row = scene_row(&scene, list, entries->count, usual);
  return entries;
}

static void steer(App *app, int32_t across, int32_t down) {
  uint32_t row = 0;
  const Entries *entries = focused_list(app, &row);
  steer_list(app, app_focus(app)->steer, row, entries->count, across, down);
}

static bool jump(App *app, Status *status) {
  (void)status;
  uint32_t row = 0;
  const Entries *entries = focused_list(app, &row);
  if (entries->count == 0) return true;
  player_pause(app);
  player_go(app, entries->entries[row].at, STRIDE_EVENT);
  return true;
}

static const Steering steerings[] = {
    {STEER_LOG,
     .hints = "↑↓ choose|Enter jump|f kinds|/ filter|] [ notable|Space play|m mark|B break",
     .arrows = steer, .enter = jump},
    {STEER_WHY, .hints = "↑↓ choose|Enter jump|Tab panel|End back to now|Space play",
     .arrows = steer, .enter = jump},
    {0},
};

const Feature journal_feature = {
    .state_size = sizeof(Journal),
    .steerings = steerings,
    .release = release,
    .adopt_run = adopt_run,
    .work = work,
    .lend = lend,
};
