#include "tui/app/player.h"

#include <math.h>

#include "base/clock.h"
#include "tui/app/app.h"
#include "tui/app/follow.h"

const Speed speeds[SPEED_COUNT] = {
    {"1 event/s", STRIDE_EVENT, 1},        {"10 events/s", STRIDE_EVENT, 10},
    {"1 phase/s", STRIDE_PHASE, 1},        {"4 phases/s", STRIDE_PHASE, 4},
    {"1 gen/s", STRIDE_GENERATION, 1},     {"4 gen/s", STRIDE_GENERATION, 4},
    {"15 gen/s", STRIDE_GENERATION, 15},   {"60 gen/s", STRIDE_GENERATION, 60},
    {"500 gen/s", STRIDE_GENERATION, 500}, {"flat out", STRIDE_GENERATION, 0}};

// In seconds.
static const double rush_slice = 0.016;
static const double slow_rush = 0.25; // between the moments that a slow run shows, flat out
static const double hunt_slice = 0.004;
static const double least_interval = 1.0 / 30;

void player_release(Player *player) {
  hunter_release(&player->hunter);
  *player = (Player){.speed = player->speed};
}

void player_go(App *app, Position goal, Stride stride) {
  if (!app->timeline->seeking) app->player.stride_before = app->controls.stride;
  timeline_aim(app->timeline, goal);
  app->player.is_own_step = false;
  app->player.steps_left = 0;
  app->controls.stride = stride;
  app->controls.histogram.draws = 0;
  app->controls.rows[STEER_LOG] = app->controls.rows[STEER_WHY] = NO_INDEX;
  app->controls.solution = 0;
  app->player.follows_event = stride == STRIDE_EVENT;
  app->stale = true;
  EACH_FEATURE(feature, app->features)
    if ((*feature)->cursor_moved != NULL) (*feature)->cursor_moved(app);
}

void player_repeat(App *app, uint64_t count, bool forward) {
  app->player.steps_left = count;
  app->player.forward = forward;
}

void player_play(App *app, bool playing) {
  app->player.playing = playing;
  app->player.last_step = clock_now() - 1 / fmax(speeds[app->player.speed].rate, 1);
  app->stale = true;
}

void player_pause(App *app) { app->player.playing = false; }

static bool stay_at_moment(App *app) {
  const bool was_seeking = app->timeline->seeking;
  if (!timeline_call_off(app->timeline)) return false;
  if (was_seeking) app->controls.stride = app->player.stride_before;
  app->player.follows_event = false;
  app->player.is_own_step = false;
  return true;
}

void player_stop(App *app) {
  Timeline *timeline = app->timeline;
  const bool slow = timeline_is_slow(timeline);
  app->player.playing = false;
  app->player.hunting = false;
  app->player.steps_left = 0;
  task_abandon(&app->player.hunter.walker.task);
  if (slow && stay_at_moment(app)) return;
  const uint64_t nearest = timeline->reached.generation + 1;
  if (timeline->seeking && timeline->goal.generation > nearest)
    timeline_aim(timeline, position_end_of(timeline->setup.algorithm, nearest));
  if (!slow) timeline_work(timeline, INFINITY);
}

void player_halt(App *app) {
  player_stop(app);
  timeline_work(app->timeline, INFINITY);
}

bool player_drop_own_step(App *app) {
  return app->player.is_own_step && timeline_is_slow(app->timeline) && stay_at_moment(app);
}

void player_hunt(App *app, const Breakpoints *quarry, bool forward) {
  Player *player = &app->player;
  const Moment *moment = &app->timeline->moment;
  player->playing = player->found = false;
  player->hunting = true;
  player->forward = forward;
  player->quarry = *quarry;
  player->edge = moment->at;
  if (player->edge.event == WHOLE_PHASE) player->edge.event = moment->phase_events;
}

static void stop_at(App *app, const Breakpoints *points, const Hit *hit) {
  char text[128];
  breakpoint_describe(&points->list[hit->which], app->timeline->moment.run, text, sizeof text);
  app->player.playing = app->player.hunting = false;
  app->player.found = true;
  player_go(app, hit->at, hit->at.event == WHOLE_PHASE ? STRIDE_PHASE : STRIDE_EVENT);
  app_say(app, "Stopped at: %s.  ] goes on to the next, [ back to the last.", text);
}

static void hunt_forward(App *app, double deadline) {
  Player *player = &app->player;
  const Timeline *timeline = app->timeline;
  const Position to =
      position_end_of(timeline->setup.algorithm, timeline->moment.at.generation +
                                                     timeline_generations_in(timeline, hunt_slice));
  const Quest quest = {.points = player->quarry, .from = timeline->moment.at, .to = to};
  if (!hunter_search(&player->hunter, timeline, &quest, deadline)) return;
  const Hit hit = player->hunter.hit;
  if (hit.found)
    stop_at(app, &player->quarry, &hit);
  else
    player_go(app, to, STRIDE_GENERATION);
  if (!hit.found && hit.ended) app_say(app, "The run ended before that happened.");
  player->hunting &= !hit.ended;
}

static void hunt_backward(App *app, double deadline) {
  Player *player = &app->player;
  const Position from = {
      .generation =
          player->edge.generation -
          min_u64(player->edge.generation, timeline_generations_in(app->timeline, 4 * hunt_slice))};
  const Quest quest = {.points = player->quarry, .from = from, .to = player->edge, .last = true};
  if (!hunter_search(&player->hunter, app->timeline, &quest, deadline)) return;
  const Hit hit = player->hunter.hit;
  player->edge = from;
  if (hit.found)
    stop_at(app, &player->quarry, &hit);
  else if (from.generation == 0)
    app_say(app, "That has not happened before here.");
  player->hunting &= from.generation > 0;
}

bool player_travel(App *app, double deadline) {
  Player *player = &app->player;
  const Moment *moment = &app->timeline->moment;
  while (timeline_work(app->timeline, deadline) && app_is_travelling(app) &&
         clock_now() < deadline) {
    if (player->steps_left > 0) {
      player->steps_left--;
      player->stride_before = app->controls.stride;
      timeline_aim(app->timeline,
                   timeline_neighbour(app->timeline, app->controls.stride, player->forward));
    } else if (player->forward) {
      hunt_forward(app, deadline);
    } else {
      hunt_backward(app, deadline);
    }
  }
  if (app_is_travelling(app)) return false;
  if (player->follows_event && moment->has_event && !moment->by_hand)
    follow_event(&app->controls, moment->run, &moment->event);
  player->follows_event = false;
  player->is_own_step = false;
  player->stride_before = app->controls.stride;
  player->playing &= moment_stop_reason(moment) == STOP_NONE;
  return true;
}

double player_wait(const Player *player) {
  const double rate = speeds[player->speed].rate;
  if (!player->playing) return INFINITY;
  return rate == 0 ? 0 : fmax(0, player->last_step + fmax(1 / rate, least_interval) - clock_now());
}

static void rush(App *app) {
  timeline_rush(app->timeline, clock_now() + rush_slice);
  app->player.playing = moment_stop_reason(&app->timeline->moment) == STOP_NONE;
  app->controls.stride = STRIDE_GENERATION;
  app->controls.solution = 0;
  app->controls.histogram.draws = 0;
  app->stale = true;
}

// How many generations the next step of playing takes.
static uint64_t generations_due(const App *app, double now) {
  const double rate = speeds[app->player.speed].rate;
  if (rate == 0 && timeline_is_slow(app->timeline))
    return timeline_generations_in(app->timeline, slow_rush);
  const uint64_t most = timeline_generations_in(app->timeline, 2 * hunt_slice);
  if (rate == 0) return most;
  const double due = round((now - app->player.last_step) * rate);
  return (uint64_t)clamp_f64(due, 1, fmin((double)most, rate / 10));
}

void player_advance(App *app) {
  Player *player = &app->player;
  Timeline *timeline = app->timeline;
  const Speed *speed = &speeds[player->speed];
  const Breakpoints *points = &app->controls.breakpoints;
  if (player_wait(player) > 0) return;
  if (speed->rate == 0 && points->count == 0 && !timeline_is_slow(timeline)) {
    rush(app);
    return;
  }
  const double now = clock_now();
  Position goal = timeline_neighbour(timeline, speed->stride, true);
  if (speed->stride == STRIDE_GENERATION)
    goal =
        position_end_of(timeline->setup.algorithm, goal.generation + generations_due(app, now) - 1);
  if (points->count > 0) {
    const Quest quest = {.points = *points, .from = timeline->moment.at, .to = goal};
    if (!hunter_search(&player->hunter, timeline, &quest, now + hunt_slice)) return;
  }
  player->last_step = now;
  if (points->count > 0 && player->hunter.hit.found) {
    stop_at(app, points, &player->hunter.hit);
    return;
  }
  player_go(app, goal, speed->stride);
  player->is_own_step = true;
}
