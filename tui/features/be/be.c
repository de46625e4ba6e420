// Be the algorithm: the student carries out a phase, and each mark is held to the engine's events.
#include "algos/encoding/qbit.h"
#include "algos/setup_options.h"
#include "tui/app/actions.h"
#include "tui/features/be/exercise.h"
#include "tui/features/progress/progress.h"

#define DRILLS "tabu|rotate|copy"

// A fresh run is taken up after this generation, when its Q-bits are no longer all alike.
enum { WARM_UP = 2 };

extern const Feature be_feature;
static const Front front;

static Exercise *state_of(const App *app) { return app_state(app, &be_feature); }

static void release(App *app) {
  Exercise *exercise = state_of(app);
  script_release(&exercise->script);
  timeline_free(exercise->own);
  exercise->own = NULL;
  exercise->source = NULL;
}

static void leave(App *app) {
  if (app->page == &front) app->page = state_of(app)->back;
  release(app);
}

// The run is the exercise's own, so the app's stays as it is. Its seed is drawn.
static bool take_fresh_run(Exercise *exercise, Drill drill, Status *status) {
  static const char *const setups[] = {
      [DRILL_TABU] = "-a qts -p sphere -d 2 --shift 1 --set bits=6 --set population=6 --set mu=0.1",
      [DRILL_ROTATE] = "-a qea -p knapsack -d 6 --set population=3 --set angle=0.05pi",
      [DRILL_COPY] =
          ("-a eqts -p sphere -d 3 --shift 1 --set bits=5 --set population=3 --set mu=0.1 "
           "--set rho=1 --set copies=one --set patience=1")};
  Setup setup;
  if (!setup_parse(text_of("%s --target none", setups[drill]).text, false, &setup, status))
    return false;
  timeline_free(exercise->own);
  exercise->own = timeline_new(&setup, TIMELINE_SMALL_BUDGET, status);
  exercise->source = exercise->own;
  const Position from = position_end_of(setup.algorithm, WARM_UP);
  setup_release(&setup);
  return exercise->own != NULL &&
         script_record(&exercise->script, exercise->own, from, drill, status);
}

// With the source's next such phase or, failing that, a fresh run's.
static bool begin(App *app, Position from, Drill drill, Status *status) {
  Exercise *exercise = state_of(app);
  exercise->done = 0;
  exercise->note = (Text){0};
  if (exercise->source != NULL) {
    Status why;
    if (script_record(&exercise->script, exercise->source, from, drill, &why)) return true;
    if (exercise->source != exercise->own)
      exercise->note = text_of("Your run %s, so this is a small fresh one.", why.message);
  }
  if (take_fresh_run(exercise, drill == DRILL_ANY ? DRILL_TABU : drill, status)) return true;
  leave(app);
  return false;
}

// What a run that is too large would have asked for.
static Drill drill_like(const App *app) {
  if (app->timeline == NULL) return DRILL_ANY;
  const Scene scene = app_scene(app);
  return scene_has_groups(&scene) ? DRILL_ROTATE : DRILL_ANY;
}

static bool be(App *app, const char *text, Status *status) {
  uint32_t drill = drill_like(app);
  if (!argument_choice(text, DRILLS, &drill, status)) return false;
  leave(app);
  Exercise *exercise = state_of(app);
  Position from = {0};
  if (app->timeline != NULL) {
    player_halt(app);
    from = app->timeline->moment.at;
  }
  exercise->source = app->timeline;
  if (!begin(app, from, (Drill)drill, status)) return false;
  exercise->back = app->page;
  app->page = &front;
  return true;
}

static Reply reply_of(Ask ask, uint32_t key) {
  if (ask == ASK_BIT) {
    if (key == '0') return REPLY_ZERO;
    return key == '1' ? REPLY_ONE : REPLY_NONE;
  }
  if (ask == ASK_KEPT) {
    if (key == 'y') return REPLY_KEPT;
    return key == 'n' ? REPLY_DISCARDED : REPLY_NONE;
  }
  if (key == K_UP || key == 'u') return REPLY_UP;
  if (key == K_DOWN || key == 'd') return REPLY_DOWN;
  return key == '=' || key == 't' || key == 's' ? REPLY_STAYS : REPLY_NONE;
}

// A round is about as much work as a question of practice, so it counts as one answer on its topic.
static void note_round(App *app, const Cue *last) {
  static const char *const topics[] = {
      [ASK_TABU] = "tabu", [ASK_ROTATE] = "rotate", [ASK_BIT] = "copy", [ASK_KEPT] = "copy"};
  const Script *script = &state_of(app)->script;
  if (last + 1 < script->cues + script->count && last[1].round == last->round) return;
  bool right = true;
  for (const Cue *cue = script->cues; cue <= last; cue++)
    if (cue->round == last->round && cue->given != cue->right) right = false;
  progress_note_answer(app, topics[last->ask], right);
}

// Only the first reply counts. A wrong one holds the cue until the right one, or Enter.
static void answer(App *app, uint32_t key) {
  Exercise *exercise = state_of(app);
  Cue *cue = &exercise->script.cues[exercise->done];
  const Reply reply = reply_of(cue->ask, key);
  if (cue->given == REPLY_NONE) {
    if (reply == REPLY_NONE) return;
    cue->given = reply;
    Moment *moment = &exercise->script.moment;
    if (cue->ask == ASK_TABU || cue->ask == ASK_ROTATE)
      field_wholes(moment->run->roles[ROLE_QBITS], cue->individual)[cue->where] =
          qbit_threshold(cue->after);
    *moment->readings = (Readings){0};
    note_round(app, cue);
  }
  if (reply == cue->right || key == K_ENTER) exercise->done++;
}

// A long phase is often left unfinished, and its tally should not be lost.
static void give_up(App *app) {
  const Exercise *exercise = state_of(app);
  const Script *script = &exercise->script;
  uint32_t given = 0;
  uint32_t right = 0;
  for (const Cue *cue = script->cues; cue < script->cues + script->count; cue++) {
    given += cue->given != REPLY_NONE;
    right += cue->given == cue->right;
  }
  if (given > 0 && !exercise_is_over(exercise))
    app_say(app, "You had %u of %u right, with %u to go.", right, given, script->count - given);
  leave(app);
}

static void take_input(App *app, const Input *input) {
  Exercise *exercise = state_of(app);
  const Script *script = &exercise->script;
  Status status;
  if (input->key == K_ESCAPE)
    give_up(app);
  else if (input->key == '?' || input->key == 'q')
    app_try(app, action_of_key(app->features, input->key));
  else if (!exercise_is_over(exercise))
    answer(app, input->key);
  else if (input->key == K_ENTER && !begin(app, script->moment.at, script->drill, &status))
    app_complain(app, &status);
}

static const char *hints(const App *app) {
  static const char *const keys[] = {[ASK_TABU] = "u up|d down|t tabu|Esc leave",
                                     [ASK_ROTATE] = "u up|d down|s stays|Esc leave",
                                     [ASK_BIT] = "0 zero|1 one|Esc leave",
                                     [ASK_KEPT] = "y kept|n discarded|Esc leave"};
  const Exercise *exercise = state_of(app);
  if (exercise_is_over(exercise)) return "Enter another|Esc leave";
  return keys[exercise_cue(exercise)->ask];
}

static void draw(App *app, Pane pane) { exercise_draw(state_of(app), pane); }

static const Front front = {.draw = draw, .input = take_input, .hints = hints};

static const Action actions[] = {
    {"be", "[" DRILLS "]", "Be the algorithm: do its next phase yourself, and be marked", .run = be,
     .takes = TAKES_WORDS, .needs_no_run = true, .barred_from_lessons = true},
    {0},
};

static const Binding keys[] = {
    {'Y', "be"},
    {0},
};

const Feature be_feature = {
    .state_size = sizeof(Exercise),
    .group = GROUP_LOOK,
    .actions = actions,
    .keys = keys,
    .release = release,
};
