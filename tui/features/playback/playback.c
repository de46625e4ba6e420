// Stepping, playing and breakpoints: the actions and keys that drive the player.
#include <string.h>

#include "algos/registry.h"
#include "base/text.h"
#include "tui/app/actions.h"

static bool play(App *app, const char *text, Status *status) {
  uint32_t off = app->player.playing;
  if (!argument_choice(text, "on|off", &off, status)) return false;
  player_play(app, off == 0 && moment_stop_reason(&app->timeline->moment) == STOP_NONE);
  if (off == 0 && !app->player.playing)
    app_say(app, "The run has ended. Home goes back to its start, and r restarts it.");
  return true;
}

static bool step(App *app, const char *text, Stride stride, bool forward, Status *status) {
  Timeline *timeline = app->timeline;
  uint64_t count = 1;
  if (!argument_count(text, "the count", stride == STRIDE_GENERATION ? MOST_GENERATIONS : 1000,
                      &count, status))
    return false;
  player_pause(app);
  Position goal = timeline_neighbour(timeline, stride, forward);
  if (stride == STRIDE_GENERATION && count > 1)
    goal = position_end_of(timeline->setup.algorithm,
                           forward ? goal.generation + count - 1
                                   : goal.generation - min_u64(goal.generation, count - 1));
  player_go(app, goal, stride);
  if (stride != STRIDE_GENERATION) player_repeat(app, count - 1, forward);
  return true;
}

static bool next(App *app, const char *text, Status *status) {
  return step(app, text, STRIDE_GENERATION, true, status);
}
static bool back(App *app, const char *text, Status *status) {
  return step(app, text, STRIDE_GENERATION, false, status);
}
static bool next_phase(App *app, const char *text, Status *status) {
  return step(app, text, STRIDE_PHASE, true, status);
}
static bool back_phase(App *app, const char *text, Status *status) {
  return step(app, text, STRIDE_PHASE, false, status);
}
static bool next_event(App *app, const char *text, Status *status) {
  return step(app, text, STRIDE_EVENT, true, status);
}
static bool back_event(App *app, const char *text, Status *status) {
  return step(app, text, STRIDE_EVENT, false, status);
}

static bool go_to(App *app, const char *text, Status *status) {
  const Setup *setup = &app->timeline->setup;
  const Text generation = argument_word(&text);
  const Text phase = argument_word(&text);
  uint64_t number = 0;
  uint64_t event = WHOLE_PHASE;
  if (!number_parse_count(generation.text, &number))
    return STATUS_MISUSE(status, "goto takes a generation, such as: goto 20");
  Position goal = position_end_of(setup->algorithm, number);
  if (phase.text[0] != '\0' &&
      !position_find_phase(setup->algorithm, number, phase.text, &goal.phase, status))
    return false;
  if (!argument_count(text, "the event", WHOLE_PHASE - 1, &event, status)) return false;
  goal.event = (uint32_t)event;
  player_pause(app);
  player_go(app, goal,
            *text != '\0'           ? STRIDE_EVENT
            : phase.text[0] != '\0' ? STRIDE_PHASE
                                    : STRIDE_GENERATION);
  return true;
}

static bool first(App *app, const char *text, Status *status) {
  (void)text;
  return go_to(app, (char[]){"0"}, status);
}

static bool last(App *app, const char *text, Status *status) {
  (void)text;
  (void)status;
  player_pause(app);
  player_go(app, timeline_branch(app->timeline)->frontier, STRIDE_GENERATION);
  return true;
}

static bool speed(App *app, const char *text, Status *status) {
  uint64_t level = app->player.speed + 1;
  if (!argument_count(text, "the speed", SPEED_COUNT, &level, status)) return false;
  app->player.speed = (uint32_t)level - 1;
  app_say(app, "Speed %u of %d: %s", (uint32_t)level, SPEED_COUNT, speeds[level - 1].name);
  return true;
}

static bool faster(App *app, const char *text, Status *status) {
  app->player.speed += app->player.speed + 1 < SPEED_COUNT;
  return speed(app, text, status);
}

static bool slower(App *app, const char *text, Status *status) {
  app->player.speed -= app->player.speed > 0;
  return speed(app, text, status);
}

static bool parse_point(const App *app, const char *text, Breakpoint *point, Status *status) {
  if (!breakpoint_parse(text, app->controls.who, app->controls.where, point, status)) return false;
  const Run *run = app->timeline->moment.run;
  if (point->kind == BREAK_EVENT && timeline_branch(app->timeline)->edit_count == 0 &&
      (algorithm_events(run->setup.algorithm) & EVENT_BIT(point->event)) == 0)
    return STATUS_MISUSE(status, "%s never has the event '%s'", run->setup.algorithm->title,
                         event_name(point->event));
  return point->kind != BREAK_QBIT || inspect_has_qubits(run) ||
         STATUS_MISUSE(status, "%s has no Q-bits to watch", run->setup.algorithm->title);
}

static bool hunt(App *app, const char *text, bool forward, Status *status) {
  Breakpoints quarry = app->controls.breakpoints.count > 0 ? app->controls.breakpoints
                                                           : breakpoints_of(EVENT_NOTABLE);
  if (*text != '\0') quarry.count = 1;
  if (*text != '\0' && !parse_point(app, text, &quarry.list[0], status)) return false;
  player_hunt(app, &quarry, forward);
  return true;
}

static bool hunt_forward(App *app, const char *text, Status *status) {
  return hunt(app, text, true, status);
}
static bool hunt_backward(App *app, const char *text, Status *status) {
  return hunt(app, text, false, status);
}

static bool set_break(App *app, const char *text, Status *status) {
  Breakpoints *points = &app->controls.breakpoints;
  char described[128];
  if (strcmp(text, "off") == 0) {
    points->count = 0;
    app_note_change(app);
    app_say(app, "No breakpoints.");
    return true;
  }
  if (points->count == MOST_BREAKPOINTS)
    return STATUS_MISUSE(status, "there are already %d breakpoints; break off clears them",
                         MOST_BREAKPOINTS);
  if (!parse_point(app, text, &points->list[points->count], status)) return false;
  breakpoint_describe(&points->list[points->count++], app->timeline->moment.run, described,
                      sizeof described);
  app_note_change(app);
  app_say(app, "Breakpoint: %s. Playing stops there; ] and [ jump to it.", described);
  return true;
}

// A plot over time steps by generations across, and by phases up and down.
static void steer_time(App *app, int32_t across, int32_t down) {
  if (across != 0)
    app_try(app, across > 0 ? "next" : "back");
  else
    app_try(app, down > 0 ? "next-phase" : "back-phase");
}

static void steer_phases(App *app, int32_t across, int32_t down) {
  app_try(app, across + down > 0 ? "next-phase" : "back-phase");
}

static bool point_at_ruler(App *app, const Cell *cell, bool pressed) {
  (void)pressed;
  if (cell->spot != SPOT_GENERATION) return false;
  app_try(app, text_of("goto %u", cell->value).text);
  return true;
}

// A restart keeps the breakpoints, though it may have fewer Q-bits.
static void fit_breakpoints(App *app, bool related) {
  (void)related;
  Breakpoints *points = &app->controls.breakpoints;
  const uint32_t last_place = run_places(app->timeline->moment.run) - 1;
  for (size_t i = 0; i < points->count; i++)
    points->list[i].where = min_u32(points->list[i].where, last_place);
}

static void save(const App *app, Workbench *bench) {
  bench->breakpoints = app->controls.breakpoints;
}

static void load(App *app, const Workbench *bench) {
  app->controls.breakpoints = bench->breakpoints;
  fit_breakpoints(app, false);
}

static const Action actions[] = {
    {"play", "[on|off]", "Play or pause", .run = play, .takes = TAKES_WORDS},
    {"next", "[N]", "A generation forward", .run = next, .timing = TIMING_STEP},
    {"back", "[N]", "A generation back", .run = back, .timing = TIMING_STEP},
    {"next-phase", "[N]", "A phase forward", .run = next_phase, .timing = TIMING_STEP},
    {"back-phase", "[N]", "A phase back", .run = back_phase, .timing = TIMING_STEP},
    {"next-event", "[N]", "One event forward", .run = next_event, .timing = TIMING_STEP},
    {"back-event", "[N]", "One event back", .run = back_event, .timing = TIMING_STEP},
    {"goto", "GEN [PHASE [EVENT]]", "Go to any generation", .run = go_to},
    {"first", "", "Go to generation 0", .run = first, .timing = TIMING_STEP},
    {"last", "", "Go to the furthest point reached", .run = last, .timing = TIMING_STEP},
    {"faster", "", "Play faster, up to flat out", .run = faster, .timing = TIMING_AT_ONCE},
    {"slower", "", "Play slower, down to an event a second", .run = slower,
     .timing = TIMING_AT_ONCE},
    {"speed", "[1-10]", "Set the speed", .run = speed},
    {"break", "WHAT|off",
     "Stop at not, entangle, migration, best, phase-change, qbit (the selected one changes), best "
     "below V or convergence above C",
     .run = set_break, .takes = TAKES_EVENT},
    {"continue", "[WHAT]", "Forward to a breakpoint or, with none, a notable event",
     .run = hunt_forward, .takes = TAKES_EVENT},
    {"reverse", "[WHAT]", "The same, backward", .run = hunt_backward, .takes = TAKES_EVENT},
    {0},
};

static const Binding keys[] = {
    {' ', "play"},
    {'n', "next"},
    {'b', "back"},
    {'.', "next-phase"},
    {',', "back-phase"},
    {'>', "next-event"},
    {'<', "back-event"},
    {'+', "faster"},
    {'=', "faster"},
    {'-', "slower"},
    {'g', "prompt goto"},
    {K_HOME, "first"},
    {K_END, "last"},
    {']', "continue"},
    {'[', "reverse"},
    {'B', "prompt break"},
    {0},
};

static const Steering steerings[] = {
    {STEER_NONE, .arrows = steer_phases},
    {STEER_TIME, .arrows = steer_time},
    {0},
};

const Feature playback_feature = {
    .group = GROUP_MOVE,
    .actions = actions,
    .keys = keys,
    .steerings = steerings,
    .adopt_run = fit_breakpoints,
    .save = save,
    .load = load,
    .point = point_at_ruler,
};
