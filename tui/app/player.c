#include "tui/app/player.h"

#include <math.h>

#include "base/clock.h"
#include "tui/app/app.h"

const Speed speeds[SPEED_COUNT] = {
    {"1 event/s", STRIDE_EVENT, 1},        {"10 events/s", STRIDE_EVENT, 10},
    {"1 phase/s", STRIDE_PHASE, 1},        {"4 phases/s", STRIDE_PHASE, 4},
    {"1 gen/s", STRIDE_GENERATION, 1},     {"4 gen/s", STRIDE_GENERATION, 4},
    {"15 gen/s", STRIDE_GENERATION, 15},   {"60 gen/s", STRIDE_GENERATION, 60},
    {"500 gen/s", STRIDE_GENERATION, 500}, {"flat out", STRIDE_GENERATION, 0}};

static const double rush_slice = 0.016, hunt_slice = 0.004, least_interval = 1.0 / 30;

void player_release(Player *player) {
  run_free(player->hunter.run);
  *player = (Player){.speed = player->speed};
}

void player_go(App *app, Position goal, Stride stride) {
  timeline_aim(app->timeline, goal);
  app->controls.stride = stride;
  app->controls.histogram.draws = 0;
  app->controls.rows[STEER_LOG] = app->controls.rows[STEER_WHY] = NO_INDEX;
  app->controls.solution = 0;
  app->player.follows_event = stride == STRIDE_EVENT;
  app->stale = true;
  EACH_FEATURE(feature, app->features)
    if ((*feature)->cursor_moved != NULL) (*feature)->cursor_moved(app);
}

void player_play(App *app, bool playing) {
  app->player.playing = playing;
  app->player.last_step = clock_now() - 1 / fmax(speeds[app->player.speed].rate, 1);
  app->stale = true;
}

void player_pause(App *app) { app->player.playing = false; }

void player_halt(App *app) {
  Timeline *timeline = app->timeline;
  app->player.playing = app->player.hunting = false;
  const uint64_t reached = timeline->reached.generation + 1;
  if (timeline->seeking && timeline->goal.generation > reached)
    timeline_aim(timeline, position_end_of(timeline->setup.algorithm, reached));
  timeline_work(timeline, INFINITY);
}

static bool make_hunter(App *app, Status *status) {
  if (app->player.hunter.run == NULL)
    app->player.hunter.run = run_new(&app->timeline->setup, status);
  return app->player.hunter.run != NULL;
}

bool player_hunt(App *app, const Breakpoints *quarry, bool forward, Status *status) {
  Player *player = &app->player;
  const Moment *moment = &app->timeline->moment;
  if (!make_hunter(app, status)) return false;
  player->playing = player->found = false;
  player->hunting = true;
  player->forward = forward;
  player->quarry = *quarry;
  player->edge = moment->at;
  if (player->edge.event == WHOLE_PHASE) player->edge.event = moment->phase_events;
  return true;
}

static void stop_at(App *app, const Breakpoints *points, const Hit *hit) {
  char text[128];
  breakpoint_describe(&points->list[hit->which], app->timeline->moment.run, text, sizeof text);
  app->player.playing = app->player.hunting = false;
  app->player.found = true;
  player_go(app, hit->at, hit->at.event == WHOLE_PHASE ? STRIDE_PHASE : STRIDE_EVENT);
  app_say(app, "Stopped at: %s.  ] goes on to the next, [ back to the last.", text);
}

static void hunt_forward(App *app) {
  Player *player = &app->player;
  const Timeline *timeline = app->timeline;
  const Position to =
      position_end_of(timeline->setup.algorithm, timeline->moment.at.generation +
                                                     timeline_generations_in(timeline, hunt_slice));
  const Hit hit = breakpoints_search(timeline, &player->hunter, &player->quarry,
                                     timeline->moment.at, to, false);
  if (hit.found)
    stop_at(app, &player->quarry, &hit);
  else
    player_go(app, to, STRIDE_GENERATION);
  if (!hit.found && hit.ended) app_say(app, "The run ended before that happened.");
  player->hunting &= !hit.ended;
}

static void hunt_backward(App *app) {
  Player *player = &app->player;
  const Position from = {
      .generation =
          player->edge.generation -
          min_u64(player->edge.generation, timeline_generations_in(app->timeline, 4 * hunt_slice))};
  const Hit hit =
      breakpoints_search(app->timeline, &player->hunter, &player->quarry, from, player->edge, true);
  player->edge = from;
  if (hit.found)
    stop_at(app, &player->quarry, &hit);
  else if (from.generation == 0)
    app_say(app, "That has not happened before here.");
  player->hunting &= from.generation > 0;
}

// Puts the selection on whatever the event is about, so that every panel shows the same thing.
static void follow_event(Controls *controls, const Run *run, const Event *event) {
  if (event->who != NO_INDEX && event_is(event->kind, EVENT_OF_SOLUTION))
    controls->who = event->who / (inspect_solutions(run) / inspect_individuals(run));
  else if (event->who != NO_INDEX && event_is(event->kind, EVENT_OF_INDIVIDUAL))
    controls->who = event->who;
  if (event_is(event->kind, EVENT_AT_ROW)) // its lowest bit
    controls->where = (event->where + 1) * run->encoding.columns - 1;
  else if (event_is(event->kind, EVENT_AT_PLACE) && event->where != NO_INDEX)
    controls->where = event->where;
}

bool player_travel(App *app, double deadline) {
  Player *player = &app->player;
  const Moment *moment = &app->timeline->moment;
  while (timeline_work(app->timeline, deadline) && player->hunting && clock_now() < deadline) {
    if (player->forward)
      hunt_forward(app);
    else
      hunt_backward(app);
  }
  if (app_is_travelling(app)) return false;
  if (player->follows_event && moment->has_event && !moment->by_hand)
    follow_event(&app->controls, moment->run, &moment->event);
  player->follows_event = false;
  player->playing &= moment_stop_reason(moment) == STOP_NONE;
  return true;
}

double player_wait(const Player *player) {
  const double rate = speeds[player->speed].rate;
  if (!player->playing) return INFINITY;
  return rate == 0 ? 0 : fmax(0, player->last_step + fmax(1 / rate, least_interval) - clock_now());
}

void player_advance(App *app) {
  Player *player = &app->player;
  Timeline *timeline = app->timeline;
  const Speed *speed = &speeds[player->speed];
  const Breakpoints *points = &app->controls.breakpoints;
  if (player_wait(player) > 0) return;
  if (speed->rate == 0 && points->count == 0) {
    timeline_rush(timeline, clock_now() + rush_slice);
    player->playing = moment_stop_reason(&timeline->moment) == STOP_NONE;
    app->controls.stride = STRIDE_GENERATION;
    app->controls.solution = 0;
    app->controls.histogram.draws = 0;
    app->stale = true;
    return;
  }
  const double most = (double)timeline_generations_in(timeline, 2 * hunt_slice), now = clock_now();
  const double steps = speed->rate == 0 ? most
                                        : clamp_f64(round((now - player->last_step) * speed->rate),
                                                    1, fmin(most, speed->rate / 10));
  player->last_step = now;
  Position goal = timeline_neighbour(timeline, speed->stride, true);
  if (speed->stride == STRIDE_GENERATION)
    goal = position_end_of(timeline->setup.algorithm, goal.generation + (uint64_t)steps - 1);
  Status status;
  const Hit hit =
      points->count > 0 && make_hunter(app, &status)
          ? breakpoints_search(timeline, &player->hunter, points, timeline->moment.at, goal, false)
          : (Hit){0};
  if (hit.found)
    stop_at(app, points, &hit);
  else
    player_go(app, goal, speed->stride);
}
