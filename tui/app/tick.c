// Shares the time between inputs among the app's work, a short slice of each.
#include <math.h>
#include <time.h>

#include "base/call_off.h"
#include "base/clock.h"
#include "tui/app/app.h"
#include "tui/app/waiting.h"

static const double travel_slice = 0.010;
static const double task_slice = 0.004; // a phase on a task runs on between slices
static const double prefetch_slice = 0.003;
static const double check_slice = 0.005;

bool app_is_travelling(const App *app) {
  return app->timeline != NULL &&
         (app->timeline->seeking || app->player.hunting || app->player.steps_left > 0);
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
    const double slice = timeline_is_slow(app->timeline) ? task_slice : travel_slice;
    if (!player_travel(app, clock_now() + slice)) return 0;
  }
  app_note_viewpoint(app);
  const Layout layout = app_layout(app);
  bool done = check_stored(app);
  double wait = INFINITY;
  EACH_FEATURE(feature, app->features)
    if ((*feature)->work != NULL) wait = fmin(wait, (*feature)->work(app, &layout));
  if (!app->player.playing && app->timeline->checker.run == NULL)
    done &= !app->answering &&
            prefetch_work(&app->prefetch, app->timeline, clock_now() + prefetch_slice);
  return done ? wait : 0;
}

double app_tick(App *app) {
  double wait = INFINITY;
  if (app->waiting_count > 0 && !app_is_travelling(app)) waiting_resume(app);
  if (app->timeline != NULL && app->page == NULL) {
    if (!app->answering && !app_is_travelling(app)) player_advance(app);
    const bool was_travelling = app_is_travelling(app);
    const double pending = work(app);
    app->answering |= was_travelling && !app_is_travelling(app) && !app->player.playing;
    wait = app->waiting_count > 0 ? 0 : fmin(pending, player_wait(&app->player));
  }
  if (app->answering) return 0;
  EACH_FEATURE(feature, app->features)
    if ((*feature)->tick != NULL) wait = fmin(wait, (*feature)->tick(app));
  return wait;
}

bool app_settle(App *app, double seconds) {
  const double deadline = clock_now() + seconds;
  while (app->timeline != NULL) {
    if (app->waiting_count > 0 && !app_is_travelling(app) && !app->scripted) waiting_resume(app);
    app->answering = false; // no frame is due, so nothing is held back for one
    const double wait = work(app);
    if (isinf(wait) && (app->waiting_count == 0 || app->scripted)) break;
    if (call_off_is_asked()) {
      player_stop(app);
      return false;
    }
    if (clock_now() > deadline) {
      player_halt(app);
      return false;
    }
    if (wait > 0) nanosleep(&(struct timespec){.tv_nsec = 500000}, NULL);
  }
  return true;
}
