// The actions that change the run: its parameters, its seed and its Q-bits.
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "algos/engine/state.h"
#include "algos/operators/qbits.h"
#include "algos/setup_options.h"
#include "base/text.h"
#include "problems/registry.h"
#include "sessions/timeline/branches.h"
#include "tui/app/actions.h"
#include "tui/features/editing/adoption.h"
#include "tui/features/editing/params.h"
#include "tui/features/editing/table.h"

static bool restart(App *app, const char *text, Status *status) {
  (void)text;
  return params_restart(app, app->timeline->setup.problem, app->timeline->setup.seed,
                        "the same seed and the parameters as they stood", status);
}

static bool reseed(App *app, const char *text, Status *status) {
  uint64_t seed = app->timeline->setup.seed + 1;
  if (*text != '\0' && !number_parse_u64(text, &seed))
    return STATUS_MISUSE(status, "a seed is a whole number, not '%.40s'", text);
  return params_restart(app, app->timeline->setup.problem, seed, "another seed", status);
}

static bool shift(App *app, const char *text, Status *status) {
  const Setup *setup = &app->timeline->setup;
  uint64_t number = 1;
  const bool off = strcmp(text, "off") == 0 || (*text == '\0' && setup->problem->shifted);
  if (!off && *text != '\0' && !number_parse_u64(text, &number))
    return STATUS_MISUSE(status, "shift takes a whole number or off, not '%.40s'", text);
  Problem *problem = problem_reshifted(setup->problem, !off, number, status);
  const bool started =
      problem != NULL && params_restart(app, problem, setup->seed,
                                        off ? "the optimum back in its usual place"
                                            : "the optimum moved, differently in each coordinate",
                                        status);
  problem_release(problem);
  return started;
}

static bool set_limit(App *app, const Option *option, const char *value, Status *status) {
  const Options options = {.given = {{option, value}}, .count = 1};
  Limits limits = app->timeline->setup.limits;
  if (strcmp(option->name, "evaluations") == 0 && strcmp(value, "none") == 0)
    limits.evaluations = NO_LIMIT;
  else if (!options_to_limits(&options, &limits, status))
    return false;
  timeline_set_limits(app->timeline, &limits);
  app_say(app, "The run's %s: %s.", option->name, value);
  return true;
}

static bool set(App *app, const char *text, Status *status) {
  const Algorithm *algorithm = app->timeline->setup.algorithm;
  Text typed = text_of("%s", text);
  // Only the sign after the name: a formula may hold comparisons of its own.
  char *equals = typed.text + strcspn(typed.text, " =");
  equals += strspn(equals, " ");
  if (*equals == '=') *equals = ' ';
  text = typed.text;
  const Text name = argument_word(&text);
  if (name.text[0] == '\0') {
    const uint32_t population = algorithm_param(algorithm, PARAM_ROLE_POPULATION);
    const ParamSpec *example = &algorithm->params[population];
    return STATUS_MISUSE(status, "set takes a name and a value, such as: set %s %s", example->name,
                         param_format(example, example->initial).text);
  }
  if (strcmp(name.text, "seed") == 0 && *text != '\0') return reseed(app, text, status);
  for (const Option *option = setup_limit_options; option->name != NULL; option++)
    if (strcmp(option->name, name.text) == 0) return set_limit(app, option, text, status);
  if (table_is_listed(algorithm, name.text, text)) return table_set_listed(app, text, status);
  uint32_t index = 0;
  Setting setting = {0};
  if (!param_find(algorithm->params, algorithm->param_count, name.text, &index, status) ||
      !setting_parse(&algorithm->params[index], text, &setting, status) ||
      !params_set(app, index, setting, status))
    return false;
  app->controls.rows[STEER_PARAMS] = index;
  if (algorithm->params[index].restart && !isnan(app->controls.pending[index]))
    app_ask(app, "restart", "%s needs a restart. Restart now with %s = %s?", name.text, name.text,
            text);
  return true;
}

static bool undo(App *app, const char *text, Status *status) {
  (void)text;
  bool waited = false;
  for (size_t i = 0; i < PARAM_MOST; i++) {
    waited |= !isnan(app->controls.pending[i]);
    app->controls.pending[i] = NAN;
  }
  player_pause(app);
  if (waited) {
    app_say(app, "Undone: the changes that waited for a restart.");
    return true;
  }
  if (adoption_undo(app)) {
    app_say(app, "Undone: the whole adoption. The run is back as it was.");
    return true;
  }
  Timeline *timeline = app->timeline;
  const uint64_t generation = timeline->moment.at.generation;
  const uint32_t branches = timeline->branch_count;
  Edit undone;
  if (!timeline_undo(timeline, &undone, status)) return false;
  Text said = edit_describe(timeline->moment.run, &undone);
  if (table_undo_rest(timeline, &undone, branches))
    said = text_of("the changes to the rotation table");
  if (timeline->goal.generation != generation)
    text_add(&said, ", so the run is back at gen %" PRIu64, timeline->goal.generation);
  const Branch *branch = timeline_branch(timeline);
  if (branch->edit_count > 0 &&
      position_compare(branch->edits[branch->edit_count - 1].at, timeline->goal) == 0) {
    const Edit *kept = &branch->edits[branch->edit_count - 1].edit;
    text_add(&said, ". Still made here: %s", edit_describe(timeline->moment.run, kept).text);
  }
  app_say(app, "Undone: %s.", said.text);
  return true;
}

static bool flip(App *app, const char *text, Status *status) {
  (void)text;
  return editing_apply(app, &(Edit){EDIT_NOT, app->controls.who, .where = app->controls.where},
                       status);
}

static bool flip_row(App *app, const char *text, Status *status) {
  (void)text;
  const uint32_t columns = max_u32(app->timeline->moment.run->encoding.columns, 1);
  const Edit change = {
      .kind = EDIT_NOT_ROW, .who = app->controls.who, .where = app->controls.where / columns};
  return editing_apply(app, &change, status);
}

static bool set_probability(App *app, const char *text, Status *status) {
  Edit change = {EDIT_PROBABILITY, app->controls.who, .where = app->controls.where};
  return (number_parse(text, &change.value) ||
          STATUS_MISUSE(status, "probability takes a number from 0 to 1")) &&
         editing_apply(app, &change, status);
}

// The best so far, or the guide B, which lags behind it within a generation. Where none is named,
// individuals have their own guide, and so has a command line, as those of release 1 must replay.
static bool choose_entangled(const App *app, const char *text, bool *on_best, Status *status) {
  uint32_t guide = app->replaying || inspect_individuals(app->timeline->moment.run) > 1;
  if (!argument_choice(text, "best|guide", &guide, status)) return false;
  *on_best = guide == 0;
  return true;
}

static bool entangle(App *app, const char *text, Status *status) {
  const Text lines = argument_word(&text);
  const Text from = argument_word(&text);
  uint32_t columns = 0;
  uint64_t source = 0;
  uint64_t target = 0;
  bool on_best = false;
  if (*text == '\0')
    return STATUS_MISUSE(
        status, "say what to copy where, such as: entangle rows 1 2, or entangle columns 3 4");
  const Text to = argument_word(&text);
  if (!argument_choice(lines.text, "rows|columns", &columns, status) ||
      !argument_count(from.text, "the source", MOST_QBITS, &source, status) ||
      !argument_count(to.text, "the target", MOST_QBITS, &target, status) ||
      !choose_entangled(app, text, &on_best, status))
    return false;
  static const EditKind kinds[2][2] = {{EDIT_ENTANGLE_ROWS, EDIT_ENTANGLE_COLUMNS},
                                       {EDIT_ENTANGLE_BEST_ROWS, EDIT_ENTANGLE_BEST_COLUMNS}};
  const Edit change = {.kind = kinds[on_best][columns],
                       .who = app->controls.who,
                       .where = (uint32_t)target - 1,
                       .other = (uint32_t)source - 1};
  if (!editing_reach_phase_end(app, status)) return false;
  const Run *run = timeline_phase_end(app->timeline);
  if (!edit_check(run, &change, status)) return false;
  const Field *guides = on_best ? NULL : run->roles[ROLE_GUIDE_VALUES];
  if (isnan(guides != NULL ? guides->reals[change.who] : run->state->best_value))
    return STATUS_MISUSE(status,
                         "there is no best solution to entangle yet; finish a generation first");
  if (!editing_apply(app, &change, status)) return false;
  app->controls.screen = SCREEN_STEP;
  app->controls.focus = NULL;
  return true;
}

// The draws come from a stream of their own, so the run is untouched.
static bool measure(App *app, const char *text, Status *status) {
  const Run *run = app->timeline->moment.run;
  Controls *controls = &app->controls;
  uint64_t draws = 100;
  if (!inspect_has_qubits(run))
    return STATUS_MISUSE(status, "%s has no Q-bits to measure", run->setup.algorithm->title);
  if (!argument_count(text, "the count", 1000000, &draws, status)) return false;
  uint64_t seed = state_hash(run) + controls->where;
  if (controls->histogram.draws > 0) {
    controls->histogram.repeats++;
    seed += (uint64_t)controls->histogram.repeats << 32;
  }
  Random random;
  random_seed(&random, seed);
  controls->histogram.probability =
      (1 - journal_sample(run, controls->who, controls->where).place.z) / 2;
  controls->histogram.draws = (uint32_t)draws;
  controls->histogram.ones = 0;
  for (uint64_t i = 0; i < draws; i++)
    controls->histogram.ones += random_chance(&random, controls->histogram.probability);
  controls->focus = &qbit_view;
  player_pause(app);
  return true;
}

static bool params(App *app, const char *text, Status *status) {
  (void)text;
  (void)status;
  app->controls.focus = app->controls.focus == &params_view ? NULL : &params_view;
  return true;
}

static void adopt_run(App *app, bool related) {
  (void)related;
  adoptions_forget(app);
  for (size_t i = 0; i < PARAM_MOST; i++) app->controls.pending[i] = NAN;
  app->controls.histogram.draws = 0;
}

static bool close_histogram(App *app) {
  const bool shown = app->controls.histogram.draws > 0;
  app->controls.histogram.draws = 0;
  return shown;
}

// The Tune screen has a caption of its own.
static bool caption(const App *app, const View *focus, Caption *out) {
  if (focus != &params_view || app->controls.screen == SCREEN_TUNE) return false;
  const Scene scene = app_scene(app);
  text_add(&out->title, "Parameter");
  params_tell(&scene, &out->text);
  return true;
}

static const Action actions[] = {
    {"params", "", "Tune the parameters: arrows choose and change, Enter types", .run = params},
    {"set", "NAME VALUE", "Set a parameter, or generations, evaluations or target", .run = set,
     .takes = TAKES_PARAM},
    {"undo", "", "Take back the last edit or intervention", .run = undo},
    {"restart", "", "Start again with the parameters as they stand", .run = restart,
     .wait = {"Making the run", WAIT_MAKES}},
    {"reseed", "[SEED]", "Start again with the next seed, or this one", .run = reseed,
     .wait = {"Making the run", WAIT_MAKES}},
    {"shift", "[N|off]", "Start again with the optimum moved, or put back", .run = shift,
     .wait = {"Making the run", WAIT_MAKES}},
    {"not", "", "Apply the NOT gate to the selected Q-bit", .run = flip},
    {"not-row", "", "Apply it to the selected row", .run = flip_row},
    {"probability", "P", "Set the selected Q-bit's P(1)", .run = set_probability},
    {"entangle", "rows|columns FROM TO", "Try that copy in the best solution; add guide for B",
     .run = entangle, .takes = TAKES_WORDS},
    {"measure", "[N]", "Measure the selected Q-bit 100 times; the run is untouched",
     .run = measure},
    {0},
};

static const Binding keys[] = {
    {'p', "params"},
    {'u', "undo"},
    {'r', "restart"},
    {'R', "reseed"},
    {'S', "shift"},
    {'x', "not"},
    {'X', "not-row"},
    {'P', "prompt probability"},
    {'e', "prompt entangle"},
    {'M', "measure"},
    {0},
};

static const Steering steerings[] = {
    {STEER_PARAMS,
     .hints = "↑↓ choose|←→ change|Enter type|Space play|u undo|r restart|W sweep|A ablate",
     .arrows = params_steer, .enter = params_enter},
    {0},
};

const Feature editing_feature = {
    .group = GROUP_EDIT,
    .actions = actions,
    .keys = keys,
    .steerings = steerings,
    .state_size = sizeof(Adoptions),
    .release = adoptions_forget,
    .adopt_run = adopt_run,
    .escape = close_histogram,
    .point = params_point,
    .caption = caption,
};
