// The Tune screen: the band of many seeds, sweeps and ablations.
#include <math.h>

#include "tui/app/actions.h"
#include "tui/app/focus.h"
#include "tui/features/editing/params.h"
#include "tui/features/tuning/adopt.h"
#include "tui/features/tuning/baseline.h"
#include "tui/features/tuning/ranking.h"
#include "tui/features/tuning/state.h"
#include "tui/features/tuning/tuned_run.h"
#include "tui/views/tuner_report.h"
#include "tui/words/of_arms.h"
#include "tui/words/verdicts.h"
#include "tui/words/words.h"

enum { TALL_SCREEN = 30 }; // from which the caption has more lines

static const double study_poll = 0.025;

static LiveStudies *live_of(const App *app) { return &tuning_of(app)->live; }

static bool seeds(App *app, const char *text, Status *status) {
  (void)text;
  (void)status;
  live_close_trial(live_of(app));
  // While the tuner is open, the band is on the screen only if it is asked for.
  const Scene scene = app_scene(app);
  app_show(app, SCREEN_TUNE, scene_has_tuner(&scene) ? &band_view : NULL);
  return true;
}

static bool open_trial(App *app, char *const *specs, size_t count, Status *status) {
  TunedRun tuned;
  if (!tuned_run_make(&tuned, app->timeline, &app->controls, status)) return false;
  LiveStudies *live = live_of(app);
  const bool opened = specs != NULL
                          ? live_sweep(live, &tuned.setup, &tuned.script, specs, count, status)
                          : live_ablate(live, &tuned.setup, &tuned.script, status);
  tuned_run_release(&tuned);
  if (opened) app_show(app, SCREEN_TUNE, &trial_view);
  app->controls.rows[STEER_TRIAL] = NO_INDEX;
  return opened;
}

static bool sweep(App *app, const char *text, Status *status) {
  const Scene scene = app_scene(app);
  const Algorithm *algorithm = scene.run->setup.algorithm;
  if (*text == '\0')
    text =
        algorithm->params[scene_row(&scene, STEER_PARAMS, table_listed_params(algorithm), 0)].name;
  Text typed[3]; // one more than a sweep takes, so that too many are refused
  char *specs[COUNT_OF(typed)];
  size_t count = 0;
  for (; *text != '\0' && count < COUNT_OF(typed); count++) {
    typed[count] = argument_word(&text);
    specs[count] = typed[count].text;
  }
  return open_trial(app, specs, count, status);
}

static bool ablate(App *app, const char *text, Status *status) {
  (void)text;
  return open_trial(app, NULL, 0, status);
}

// The cell held its values from the start, so they are adopted from the start.
static bool adopt(App *app, const char *text, Status *status) {
  (void)text;
  LiveStudies *live = live_of(app);
  if (live->kind == TRIAL_NONE)
    return STATUS_MISUSE(status, "there is no sweep or ablation to adopt from");
  const Scene scene = app_scene(app);
  const Tested cell = tested_in(live->trial, scene_trial_cell(&scene));
  Setup chosen = *cell.setup;
  chosen.seed = app->timeline->setup.seed;
  chosen.limits = app->timeline->setup.limits;
  Text name = {0};
  if (chosen.problem != live->base.problem)
    text_add(&name, "the shift %s", chosen.problem->shifted ? "on" : "off");
  else
    words_difference(&name, cell, (Tested){.setup = &live->base, .script = &live->base_script});
  return adopt_setup(app, &chosen, cell.script, name.text, status) && seeds(app, text, status);
}

static void stop_trial(App *app) {
  LiveStudies *live = live_of(app);
  if (live->trial != NULL && !study_is_over(live->trial))
    study_cancel(live->trial);
  else
    live_close_trial(live);
  if (live->kind == TRIAL_NONE && app->controls.focus == &trial_view) app->controls.focus = NULL;
}

static bool cancel(App *app, const char *text, Status *status) {
  (void)text;
  (void)status;
  stop_trial(app);
  return true;
}

static bool escape(App *app) {
  if (app->controls.screen != SCREEN_TUNE || live_of(app)->kind == TRIAL_NONE) return false;
  stop_trial(app);
  return true;
}

static void release(App *app) {
  live_release(live_of(app));
  leaderboard_release(&tuning_of(app)->board);
}

static void adopt_run(App *app, bool related) {
  if (related) return;
  release(app);
  baseline_start(app);
}

static void lend(const App *app, Scene *scene) {
  scene->live = live_of(app);
  scene->leaderboard = &tuning_of(app)->board;
}

// The band runs only while it, or the leaderboard, can be seen.
static double work(App *app, const Layout *layout) {
  LiveStudies *live = live_of(app);
  const bool wanted = layout_shows(layout, &band_view) || layout_shows(layout, &leaderboard_view) ||
                      app_focus(app) == &solved_view || app_focus(app) == &ends_view;
  const Study *previous = live->previous;
  if (wanted) {
    Status status;
    const bool failed = !baseline_follow(app, &status);
    if (failed && !tuning_of(app)->band_failed) app_complain(app, &status);
    tuning_of(app)->band_failed = failed;
  } else {
    tuning_of(app)->band_failed = false;
    live_stop_band(live);
  }
  const size_t before = live->runs_seen;
  const bool running = live_tend(live);
  app->stale |= live->runs_seen != before || live->previous != previous;
  Leaderboard *board = &tuning_of(app)->board;
  if (ranking_follow(board, live)) {
    if (board->count > 1) app_note_change(app); // only looking at the band is no work to save
    app->stale = true;
  }
  return running ? study_poll : INFINITY;
}

// Where the changes would push the verdict out of a small caption, the leaderboard names them.
static Text band_caption(const App *app) {
  enum { MARGINS = 4, SMALL_LINES = 2 };
  Text whole = {0};
  words_band(&whole, live_of(app));
  Canvas measure = {.look = app->look};
  const Pane box = {.canvas = &measure, .width = app->width - MARGINS};
  if (app->height >= TALL_SCREEN || pane_count_lines(box, whole.text) <= SMALL_LINES) return whole;
  Text brief = {0};
  return words_band_briefly(&brief, live_of(app)) ? brief : whole;
}

static bool caption(const App *app, const View *focus, Caption *out) {
  if (app->controls.screen != SCREEN_TUNE) return false;
  const Scene scene = app_scene(app);
  text_add(&out->title, "Did it help?");
  if (scene.live->kind != TRIAL_NONE)
    words_trial(&out->text, scene.live, scene_trial_cell(&scene));
  else
    out->text = band_caption(app);
  if (scene.live->kind == TRIAL_NONE)
    words_luck(&out->title, scene.live, scene.leaderboard->comparisons);
  if (focus == &params_view && app->height >= TALL_SCREEN) {
    text_add(&out->text, "\n");
    params_tell(&scene, &out->text);
  }
  return true;
}

static size_t cell_count(const LiveStudies *live) {
  return live->trial != NULL ? study_count(live->trial) : 0;
}

// A sweep of two parameters is a grid; anything else is a list.
static void steer(App *app, int32_t across, int32_t down) {
  const Scene scene = app_scene(app);
  const LiveStudies *live = scene.live;
  const size_t count = cell_count(live);
  const size_t usual = count > 0 ? scene_trial_cell(&scene) : 0;
  const bool is_grid = live->kind == TRIAL_SWEEP && live->sweep_count == 2;
  const int32_t columns = is_grid ? (int32_t)live->sweeps[1].count : 1;
  const uint32_t cell = scene_row(&scene, STEER_TRIAL, count, usual);
  app->controls.rows[STEER_TRIAL] = steer_within(cell, across + down * columns, count);
}

static bool adopt_cell(App *app, Status *status) {
  return cell_count(live_of(app)) == 0 || app_do(app, "adopt", status);
}

// A click only chooses a cell, since adopting it changes the run.
static bool choose_cell(App *app, const Cell *cell, bool pressed) {
  if (cell->spot != SPOT_ROW || !pressed || app_focus(app)->steer != STEER_TRIAL) return false;
  app->controls.rows[STEER_TRIAL] = cell->value;
  return true;
}

static const Action actions[] = {
    {"seeds", "", "Run this set-up over 30 seeds, again at every change", .run = seeds},
    {"sweep", "[NAME[=A,B,C] [NAME]]", "Sweep the chosen parameter, or one or two named ones",
     .run = sweep, .takes = TAKES_PARAM},
    {"ablate", "", "Flip each switch, and the shift, and see the difference", .run = ablate},
    {"pin", "", "Make this set-up the baseline that verdicts are against", .run = baseline_pin},
    {"check", "", "Compare this set-up with the baseline on 30 fresh seeds", .run = baseline_check},
    {"adopt", "", "Take the chosen cell's values (Enter)", .run = adopt},
    {"cancel", "", "Stop the sweep, or close it (Esc)", .run = cancel},
    {0},
};

static const Binding keys[] = {
    {'W', "sweep"}, {'A', "ablate"}, {'K', "pin"}, {'J', "check"}, {0},
};

static const Steering steerings[] = {
    {STEER_TRIAL, .hints = "Arrows choose|Enter adopt|Esc close|Tab panel|c copy", .arrows = steer,
     .enter = adopt_cell},
    {STEER_LEADERBOARD, .hints = "↑↓ choose|Enter go back to it|u undo|K pin|J check|Tab panel",
     .arrows = leaderboard_steer, .enter = leaderboard_enter},
    {0},
};

const Feature tuning_feature = {
    .group = GROUP_COMPARE,
    .actions = actions,
    .keys = keys,
    .state_size = sizeof(Tuning),
    .steerings = steerings,
    .release = release,
    .adopt_run = adopt_run,
    .save = baseline_save,
    .load = baseline_load,
    .work = work,
    .escape = escape,
    .point = choose_cell,
    .caption = caption,
    .lend = lend,
};
