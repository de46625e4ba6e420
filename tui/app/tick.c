// Shares the time between inputs among the app's work, a short slice of each.
#include <math.h>
#include <string.h>
#include <time.h>

#include "base/clock.h"
#include "tui/app/app.h"

static const double travel_slice = 0.010, detail_slice = 0.003, check_slice = 0.005,
                    study_poll = 0.025;

bool app_is_travelling(const App *app) {
  return app->timeline != NULL && (app->timeline->seeking || app->player.hunting);
}

static bool keep_journal(App *app, const Layout *layout) {
  bool wanted = false;
  for (size_t i = 0; i < layout->count; i++) wanted |= layout->panels[i].view->reads_journal;
  if (!wanted || player_is_flat_out(&app->player)) return true;
  const Controls *controls = &app->controls;
  const JournalTopic topic = {controls->who,    controls->where,  controls->map.across,
                              controls->map.up, controls->logged, controls->with_discarded};
  const bool was_complete = app->journal.complete;
  const bool complete =
      journal_follow(&app->journal, app->timeline, &topic, clock_now() + detail_slice);
  app->stale |= !was_complete;
  return complete;
}

static bool keep_race(App *app, const Layout *layout) {
  bool wanted = app->controls.screen == SCREEN_COMPARE;
  for (size_t i = 0; i < layout->count; i++) wanted |= layout->panels[i].view == &race_view;
  if (!wanted) return true;
  const uint64_t made_at = app->timeline->branch_count * MOST_BRANCHES + app->timeline->current;
  if (!app->race_is_chosen && (app->race.count == 0 || app->race_made_at != made_at)) {
    Status status;
    race_clear(&app->race);
    app->race_made_at = made_at;
    app->race_is_chosen = !race_add_default(&app->race, app->timeline, &status);
  }
  uint64_t changes = 0;
  for (size_t i = 0; i < app->race.count; i++) changes -= app->race.rivals[i].timeline->changes;
  const bool level = race_follow(&app->race, app->timeline,
                                 clock_now() + (app->answering ? 2 * detail_slice : travel_slice));
  for (size_t i = 0; i < app->race.count; i++) changes += app->race.rivals[i].timeline->changes;
  app->stale |= changes != 0;
  return level;
}

// Returns whether studies are running. The band runs only while it can be seen.
static bool keep_studies(App *app, const Layout *layout) {
  bool wanted = false;
  for (size_t i = 0; i < layout->count; i++) wanted |= layout->panels[i].view == &band_view;
  if (wanted) {
    Setup setup = app_current_setup(app);
    Status status;
    if (!live_follow(&app->live, &setup, &status)) app_complain(app, &status);
    setup_release(&setup);
  } else {
    live_stop_band(&app->live);
  }
  const size_t before = app->live.runs_seen;
  const bool running = live_tend(&app->live);
  app->stale |= app->live.runs_seen != before;
  return running;
}

static bool check_stored(App *app) {
  Timeline *timeline = app->timeline;
  if (timeline->checker.run == NULL) return true;
  if (!app->answering) timeline_check(timeline, clock_now() + check_slice);
  app->stale = true;
  if (timeline->replay_differs && !app->has_warned) {
    app->has_warned = true;
    app_say(app, "Replaying this session no longer gives the state that was saved, because "
                 "it was edited or a release has corrected the method. The saved state and curves "
                 "are kept, and the run goes on from them; earlier moments are replayed afresh.");
  }
  return false;
}

// All but playing on. Returns the seconds until there is more to do.
static double work(App *app) {
  if (app_is_travelling(app)) {
    app->stale = true;
    if (!player_travel(app, clock_now() + travel_slice)) return 0;
  }
  app->timeline->viewpoint =
      (Viewpoint){app->controls.screen, app->controls.who, app->controls.where};
  const Layout layout = app_layout(app);
  const bool studying = keep_studies(app, &layout);
  bool done = check_stored(app);
  if (done) done = keep_journal(app, &layout);
  done &= keep_race(app, &layout);
  if (!app->player.playing && app->timeline->checker.run == NULL)
    done &=
        !app->answering && prefetch_work(&app->prefetch, app->timeline, clock_now() + detail_slice);
  return !done ? 0 : studying ? study_poll : INFINITY;
}

static void take_waiting_inputs(App *app) {
  Input inputs[APP_MOST_WAITING];
  const size_t count = app->waiting_count;
  memcpy(inputs, app->waiting, count * sizeof *inputs);
  app->waiting_count = 0;
  for (size_t i = 0; i < count && !app->quit; i++) app_input(app, &inputs[i]);
}

double app_tick(App *app) {
  double wait = INFINITY;
  if (app->waiting_count > 0 && !app_is_travelling(app)) take_waiting_inputs(app);
  if (app->timeline != NULL && app->page == PAGE_RUN) {
    if (!app->answering && !app_is_travelling(app)) player_advance(app);
    const bool was_travelling = app_is_travelling(app);
    const double pending = work(app);
    app->answering |= was_travelling && !app_is_travelling(app) && !app->player.playing;
    wait = app->waiting_count > 0 ? 0 : fmin(pending, player_wait(&app->player));
  }
  if (app->page == PAGE_HOME && !app->answering && home_prepare(app)) app->stale = true;
  return app->answering ? 0 : fmin(wait, autosave_tend(app));
}

bool app_settle(App *app, double seconds) {
  const double deadline = clock_now() + seconds;
  app->answering = false;
  while (app->timeline != NULL) {
    if (app->waiting_count > 0 && !app_is_travelling(app) && !app->scripted)
      take_waiting_inputs(app);
    const double wait = work(app);
    if (isinf(wait) && (app->waiting_count == 0 || app->scripted)) break;
    if (clock_now() > deadline) {
      player_halt(app);
      return false;
    }
    if (wait > 0) nanosleep(&(struct timespec){.tv_nsec = 500000}, NULL);
  }
  return true;
}
