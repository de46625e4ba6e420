#include "tui/views/params_schedule.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

#include "algos/engine/schedule.h"
#include "base/portable.h"

enum { MOST_COLUMNS = 64, USUAL_STALL = 50, USUAL_GENERATIONS = 100 };

static bool waits(const Scene *scene, uint32_t param) {
  return !isnan(scene->controls->pending[param]);
}

static void read_inputs(const Scene *scene, uint32_t param, double inputs[INPUT_COUNT]) {
  const State *state = scene->run->state;
  const bool under_way = !waits(scene, param);
  const bool converges = formula_uses(scene_setting(scene, param).formula, INPUT_CONVERGENCE);
  inputs[INPUT_GENERATION] = under_way ? (double)max_u64(state->generation, 1) : 1;
  inputs[INPUT_LAST] = (double)scene->run->setup.limits.generations;
  inputs[INPUT_EVALUATIONS] = under_way ? (double)state->evaluations : 0;
  inputs[INPUT_CONVERGENCE] = under_way && converges ? moment_convergence(scene->moment) : 0;
  inputs[INPUT_STALLED] = under_way ? (double)state->stalled : 0;
  inputs[INPUT_FB] = schedule_best(scene->run);
  inputs[INPUT_FX] = inputs[INPUT_FB];
}

static FormulaValue value_now(const Scene *scene, uint32_t param) {
  const Run *run = scene->run;
  if (!waits(scene, param))
    return (FormulaValue){.value = run->state->params[param],
                          .clamped = schedule_is_clamped(run, param)};
  double inputs[INPUT_COUNT];
  read_inputs(scene, param, inputs);
  return formula_value(scene_setting(scene, param).formula, &run->setup.algorithm->params[param],
                       inputs);
}

static NumberText briefly(const ParamSpec *spec, double value) {
  if (spec->type == PARAM_INTEGER) return param_format(spec, value);
  if (spec->type != PARAM_ANGLE || value == 0) return number_short(value, 3);
  NumberText turns = number_short(value / PI, 3);
  text_append(turns.text, sizeof turns.text, "pi");
  return turns;
}

NumberText schedule_value_text(const Scene *scene, uint32_t param) {
  return briefly(&scene->run->setup.algorithm->params[param], value_now(scene, param).value);
}

bool schedule_shows_clamped(const Scene *scene, uint32_t param) {
  return value_now(scene, param).clamped;
}

// What the plot runs along. The formula's other inputs stay as they are at the cursor.
typedef struct {
  FormulaInput input;
  const char *name;
  double from;
  double to;
} Course;

// The first generation that the formula governs.
static uint64_t first_generation(const Scene *scene, uint32_t param) {
  const Branch *branch = timeline_branch(scene->timeline);
  const size_t done =
      waits(scene, param) ? 0 : min_u64(scene->moment->edits_done, branch->edit_count);
  for (size_t i = done; i-- > 0;) {
    const TimedEdit *timed = &branch->edits[i];
    if (timed->edit.kind == EDIT_PARAM && timed->edit.where == param)
      return max_u64(timed->at.generation, 1);
  }
  return 1;
}

static Course course_of(const Scene *scene, uint32_t param, const double now[INPUT_COUNT]) {
  const Formula *formula = scene_setting(scene, param).formula;
  const Setup *setup = &scene->run->setup;
  if (formula_uses(formula, INPUT_CONVERGENCE))
    return (Course){.input = INPUT_CONVERGENCE, .name = "conv", .to = 1};
  if (formula_uses(formula, INPUT_STALLED))
    return (Course){
        .input = INPUT_STALLED, .name = "stalled", .to = fmax(USUAL_STALL, now[INPUT_STALLED])};
  if (formula_uses(formula, INPUT_EVALUATIONS)) {
    const bool limited = setup->limits.evaluations != NO_LIMIT;
    const double so_far = (double)scene->run->state->evaluations;
    return (Course){.input = INPUT_EVALUATIONS,
                    .name = "evals",
                    .to = limited ? (double)setup->limits.evaluations : fmax(2 * so_far, 1000)};
  }
  if (formula_compares(formula)) {
    const double reach = fmax(fabs(now[INPUT_FB]), 1);
    return (Course){.input = INPUT_FX,
                    .name = "fx",
                    .from = now[INPUT_FB] - reach,
                    .to = now[INPUT_FB] + reach};
  }
  const double open_end = fmax(2 * now[INPUT_GENERATION], USUAL_GENERATIONS);
  return (Course){.input = INPUT_GENERATION,
                  .name = "gen",
                  .from = (double)first_generation(scene, param),
                  .to = setup_has_last_generation(setup) ? now[INPUT_LAST] : open_end};
}

void schedule_draw_plot(const Scene *scene, Pane row, uint32_t param) {
  static const uint32_t bars[] = {L'▁', L'▂', L'▃', L'▄', L'▅', L'▆', L'▇', L'█'};
  const ParamSpec *spec = &scene->run->setup.algorithm->params[param];
  const Formula *formula = scene_setting(scene, param).formula;
  double inputs[INPUT_COUNT];
  read_inputs(scene, param, inputs);
  const Course course = course_of(scene, param, inputs);
  const double now = inputs[course.input];
  const int32_t left = pane_print(row, 0, 0, INKED(INK_DIM), "%s %s ", course.name,
                                  number_short(course.from, 5).text);
  const int32_t right =
      pane_print_right(row, row.width, 0, INKED(INK_DIM), " %s", number_short(course.to, 5).text);
  const int32_t columns = min_i32(right - left, MOST_COLUMNS);
  if (columns < 2) return;

  FormulaValue values[MOST_COLUMNS];
  double low = 0;
  double high = 0;
  const double step = (course.to - course.from) / (columns - 1);
  for (int32_t x = 0; x < columns; x++) {
    const double along = course.from + step * x;
    const bool is_real = course.input == INPUT_CONVERGENCE || course.input == INPUT_FX;
    inputs[course.input] = is_real ? along : round(along);
    values[x] = formula_value(formula, spec, inputs);
    low = fmin(low, values[x].value);
    high = fmax(high, values[x].value);
  }
  // Each rotation has its own fx, so no column is the present one.
  const bool has_now = course.input != INPUT_FX && step > 0;
  const long now_column = has_now ? lround((now - course.from) / step) : -1;
  const size_t last_bar = COUNT_OF(bars) - 1;
  const double top = (double)last_bar;
  for (int32_t x = 0; x < columns; x++) {
    const double share = high > low ? (values[x].value - low) / (high - low) : 0;
    Style style = INKED(values[x].clamped ? INK_ONE : INK_DIM);
    if (x == now_column) style = BOLD(INK_ACCENT);
    pane_put(row, left + x, 0, bars[lround(share * top)], style);
  }
}

// The other inputs have moved on since the formula was worked out, so they keep their names.
static void add_word(Text *out, const Run *run, const char *word) {
  if (strcmp(word, "t") == 0 || strcmp(word, "gen") == 0)
    text_add(out, "%s", number_exact((double)max_u64(run->state->generation, 1)).text);
  else if (strcmp(word, "T") == 0)
    text_add(out, "%s", number_exact((double)run->setup.limits.generations).text);
  else if (strcmp(word, "stalled") == 0)
    text_add(out, "%s", number_exact((double)run->state->stalled).text);
  else
    text_add(out, "%s", word);
}

void schedule_fill_in(Text *out, const Run *run, uint32_t param, bool ascii) {
  const ParamSpec *spec = &run->setup.algorithm->params[param];
  const Formula *formula = schedule_formula(run, param);
  text_add(out, "%s = ", spec->symbol != NULL && !ascii ? spec->symbol : spec->name);
  const char *text = formula_text(formula);
  for (const char *next = text; *next != '\0';) {
    int length = 0;
    while (isalpha((unsigned char)next[length])) length++;
    const Text word = text_of("%.*s", max_i32(length, 1), next);
    // A number straight after a digit, as for 2t, would read as one number.
    if (next > text && isdigit((unsigned char)next[-1]))
      text_add(out, "%s", word.text);
    else
      add_word(out, run, word.text);
    next += max_i32(length, 1);
  }
  const char *link = formula_compares(formula) ? ", last" : " =";
  if (schedule_is_clamped(run, param)) link = ", clamped to";
  text_add(out, "%s %s", link, briefly(spec, run->state->params[param]).text);
}
