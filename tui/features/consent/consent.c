// Where the objective is a user's program: asks before that is run, and tells of its slow calls and
// its failures.
#include <math.h>
#include <string.h>

#include "base/number.h"
#include "problems/command/program.h"
#include "tui/app/actions.h"
#include "tui/app/app.h"

static const double watch_seconds = 0.25;
// What the question needs besides the command: its own words, its frame and the rows around it.
enum { QUESTION_ROWS = 10, QUESTION_MARGIN = 6 };

typedef struct {
  bool has_goal; // a journey fell short of `goal`, and goes on once the program may run
  Position goal;
  bool was_playing;
  bool told_failure;
  uint32_t seconds_shown; // that the present call has taken
} Consent;

extern const Feature consent_feature;

static Consent *state_of(const App *app) { return app_state(app, &consent_feature); }

static Program *program_in(const App *app) {
  return app->timeline != NULL ? program_of(app->timeline->setup.problem) : NULL;
}

// Nothing may be agreed to unseen: neither by a key typed ahead, nor below the edge of the box.
static void ask(App *app, const char *action, const char *words) {
  const char *command = app->timeline->setup.problem->formula;
  const Pane row = {.canvas = &app->canvas, .width = app->width - QUESTION_MARGIN};
  app->waiting_count = 0;
  app->waiting_steps = 0;
  if (pane_count_lines(row, command) + QUESTION_ROWS > app->height)
    app_say(app, "The command is too long to show. Enlarge the terminal, and type :allow.");
  else
    app_ask(app, action, "%s\n%s", words, command);
}

static void ask_to_run(App *app) {
  ask(app, "allow!",
      "Going on needs values that are not recorded. Run this command, with your rights?");
}

static void tell_failure(App *app, Program *program) {
  app->waiting_count = 0;
  app->waiting_steps = 0;
  app_ask(app, "allow!", "Stopped: %s\nValues kept so far: %s. Start it again?",
          program_failure(program).message, number_grouped(program_recorded(program)).text);
  state_of(app)->told_failure = true;
}

static void go_on(App *app) {
  Consent *consent = state_of(app);
  if (consent->has_goal) player_go(app, consent->goal, app->controls.stride);
  if (consent->was_playing) player_play(app, true);
  *consent = (Consent){0};
}

static bool allow_studies(App *app, Program *program, Status *status) {
  const double calls = program_study_wanted(program);
  if (calls == 0)
    return STATUS_MISUSE(status, "no study is waiting; ask for one first, to see what it costs");
  if (app->forced) {
    program_allow_study(program, calls);
    state_of(app)->told_failure = false;
    app_say(app, "Studies up to that size may run. If yours has not begun, ask for it again.");
    return true;
  }
  const Text words = text_of("Let a study make some %s, running this command once a thread?",
                             program_cost(program, calls).text);
  ask(app, "allow! studies", words.text);
  return true;
}

static bool allow(App *app, const char *text, Status *status) {
  Program *program = program_in(app);
  if (program == NULL) return STATUS_MISUSE(status, "this run's objective is not a --command");
  if (strcmp(text, "studies") == 0) return allow_studies(app, program, status);
  if (text[0] != '\0')
    return STATUS_MISUSE(status, "expected studies or nothing, not '%.40s'", text);
  if (!app->forced) {
    ask(app, "allow!", "Let this command run, with your rights?");
    return true;
  }
  program_allow(program);
  go_on(app);
  return true;
}

// Takes note of a journey that ended for want of a value.
static bool has_fallen_short(App *app) {
  Timeline *timeline = app->timeline;
  if (!timeline->fell_short || timeline->seeking) return false;
  Consent *consent = state_of(app);
  consent->has_goal = true;
  consent->goal = timeline->denied;
  consent->was_playing = app->player.playing;
  timeline_accept_shortfall(timeline);
  player_stop(app);
  return true;
}

// A new run stands before its first call.
static void adopt_run(App *app, bool related) {
  (void)related;
  *state_of(app) = (Consent){0};
  const Program *program = program_in(app);
  if (program != NULL && program_is_ready(program) && has_fallen_short(app)) go_on(app);
}

static void cursor_moved(App *app) {
  state_of(app)->has_goal = false;
  state_of(app)->was_playing = false;
}

static double work(App *app, const Layout *layout) {
  (void)layout;
  Program *program = program_in(app);
  if (program == NULL) return INFINITY;
  const bool fell_short = has_fallen_short(app);
  if (!program_is_allowed(program)) {
    if (fell_short) ask_to_run(app);
  } else if (!program_is_ready(program) && (fell_short || !state_of(app)->told_failure)) {
    tell_failure(app, program);
  }
  return INFINITY;
}

static double tick(App *app) {
  const Program *program = program_in(app);
  if (program == NULL) return INFINITY;
  const double waiting = app_is_travelling(app) ? program_waiting(program) : 0;
  Consent *consent = state_of(app);
  if (waiting > 0 && app->timeline->seeking) { // in case Esc ends the call
    consent->has_goal = true;
    consent->goal = app->timeline->goal;
  }
  app->stale |= consent->seconds_shown != (uint32_t)waiting;
  consent->seconds_shown = (uint32_t)waiting;
  return waiting > 0 ? watch_seconds : INFINITY;
}

static bool caption(const App *app, const View *focus, Caption *out) {
  (void)focus;
  const uint32_t seconds = state_of(app)->seconds_shown;
  if (seconds == 0 || program_in(app) == NULL) return false;
  text_add(&out->title, "Waiting for the program");
  text_add(&out->text, "Call %s has taken %u s so far. Esc ends the program, and keeps its values.",
           number_grouped(program_recorded(program_in(app)) + 1).text, seconds);
  return true;
}

static const Action actions[] = {
    {"allow", "[studies]", "Let the run, or a study, call the program that --command names",
     .run = allow, .barred_from_lessons = true},
    {0},
};

const Feature consent_feature = {
    .state_size = sizeof(Consent),
    .group = GROUP_SESSIONS,
    .actions = actions,
    .adopt_run = adopt_run,
    .cursor_moved = cursor_moved,
    .work = work,
    .tick = tick,
    .caption = caption,
};
