#include "tui/features/motion/motion.h"

#include <math.h>

#include "base/clock.h"
#include "tui/app/actions.h"
#include "tui/views/moving.h"

extern const Feature motion_feature;

static const double fastest_rate = 4; // steps a second
// Of the time between two steps. The rest is for reading the result, and keeps a frame of motion
// from ever being in the next step's way.
static const double moving_share = 0.6;
// In seconds.
static const double frame_interval = 1.0 / 30;
static const double shortest_motion = 0.1;
static const double flash_interval = 0.34; // faster flashing can bring on a seizure

typedef struct {
  bool off;
  bool is_due;     // a step of playing is on its way
  uint64_t inputs; // the app's count when that step set out
  double begins, ends;
  double next_frame, next_flash; // the earliest times
  double left;                   // see Scene.motion
} Motion;

static Motion *motion_of(const App *app) { return app_state(app, &motion_feature); }

static void come_to_rest(App *app) {
  Motion *motion = motion_of(app);
  app->stale |= motion->left > 0;
  motion->left = 0;
  motion->is_due = false;
}

void motion_allow(App *app, bool allowed) {
  motion_of(app)->off = !allowed;
  come_to_rest(app);
}

static bool is_wanted(const App *app) {
  const Motion *motion = motion_of(app);
  const double rate = speeds[app->player.speed].rate;
  const bool is_slow_play = app->player.playing && rate > 0 && rate <= fastest_rate;
  return !motion->off && is_slow_play && app->page == NULL && motion->inputs == app->inputs;
}

static void cursor_moved(App *app) {
  Motion *motion = motion_of(app);
  come_to_rest(app);
  motion->inputs = app->inputs;
  motion->is_due = !app->answering; // else a key has moved it
}

static void begin(App *app, double now) {
  Motion *motion = motion_of(app);
  motion->is_due = false;
  motion->begins = motion->next_frame = now;
  motion->ends = app->player.last_step + moving_share / speeds[app->player.speed].rate;
  if (motion->ends - now < shortest_motion) return; // working out the step has used up the time
  const Scene scene = app_scene(app);
  if (moving_has_flips(&scene)) {
    if (now < motion->next_flash) return;
    motion->next_flash = now + flash_interval;
  }
  motion->left = 1;
}

// Starts and ends gently.
static double eased(double share) { return share * share * (3 - 2 * share); }

double motion_advance(App *app, double now) {
  Motion *motion = motion_of(app);
  if (!is_wanted(app)) come_to_rest(app);
  if (motion->is_due && !app_is_travelling(app)) begin(app, now);
  if (motion->left > 0 && now >= motion->ends) come_to_rest(app);
  if (motion->left == 0) return INFINITY;
  if (now >= motion->next_frame) {
    motion->left = eased((motion->ends - now) / (motion->ends - motion->begins));
    motion->next_frame = fmin(now + frame_interval, motion->ends);
    app->stale = true;
  }
  return motion->next_frame - now;
}

static double tick(App *app) { return motion_advance(app, clock_now()); }

static void adopt_run(App *app, bool related) {
  (void)related;
  come_to_rest(app);
}

// The frame that answers a key is drawn before any tick, so the key is heeded here too.
static void lend(const App *app, Scene *scene) {
  if (is_wanted(app)) scene->motion = motion_of(app)->left;
}

static bool switch_motion(App *app, const char *text, Status *status) {
  uint32_t off = !motion_of(app)->off;
  if (!argument_choice(text, "on|off", &off, status)) return false;
  motion_allow(app, off == 0);
  if (off == 0)
    app_say(app, "Motion is on, in play at up to %.0f steps a second.", fastest_rate);
  else
    app_say(app, "Motion is off.");
  return true;
}

static const Action actions[] = {
    {"motion", "[on|off]", "In slow play, show each step happening", .run = switch_motion,
     .timing = TIMING_AT_ONCE, .takes = TAKES_WORDS, .needs_no_run = true},
    {0},
};

const Feature motion_feature = {
    .state_size = sizeof(Motion),
    .group = GROUP_LOOK,
    .actions = actions,
    .adopt_run = adopt_run,
    .cursor_moved = cursor_moved,
    .tick = tick,
    .lend = lend,
};
