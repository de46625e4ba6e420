#include "tui/views/screen_plans.h"

#include "tui/views/overview.h"
#include "tui/views/tuner_report.h"

// In a plan, this stands for the view that draws the run's kind of problem.
static const View problem_view = {.name = "problem"};

// NULL if the kind has none.
static const View *view_of_problem(const Scene *scene) {
  for (const View *const *view = views; *view != NULL; view++)
    if ((*view)->problem_kind == scene->run->problem->kind) return *view;
  return NULL;
}

static bool has_problem_view(const Scene *scene) { return view_of_problem(scene) != NULL; }
// A graph, or a knapsack whose items fit in one list: either is better tall than wide.
static bool has_upright_problem(const Scene *scene) {
  const View *view = view_of_problem(scene);
  if (view == &knapsack_view) return scene->run->problem->dimensions <= 32;
  return view == &graph_view || view == &qubo_view;
}
static bool is_real(const Scene *scene) { return scene->run->problem->domain == DOMAIN_REAL; }
// Its curve needs a small screen's whole width, unless another panel is asked for.
static bool shows_one_variable(const Scene *scene) {
  const View *focus = scene->controls->focus;
  return is_real(scene) && scene->run->problem->dimensions == 1 &&
         (focus == NULL || focus == &landscape_view);
}
static bool has_few_points(const Scene *scene) {
  return is_real(scene) && !scene_has_qbits(scene) && inspect_solutions(scene->run) <= 10;
}
static bool has_chains(const Scene *scene) { return view_applies(&chains_view, scene); }
static bool has_keys(const Scene *scene) { return view_applies(&keys_view, scene); }
// Before the first children, bits have no stroke to show, and no landscape in its place.
static bool has_strokes(const Scene *scene) {
  return view_applies(&stroke_view, scene) && (is_real(scene) || scene->moment->at.generation > 0);
}
static bool has_trial(const Scene *scene) { return scene->live->kind != TRIAL_NONE; }
static bool has_few_pairs(const Scene *scene) { return run_places(scene->run) <= 4; }
static bool has_ablation(const Scene *scene) { return scene->live->kind == TRIAL_ABLATION; }
static bool wants_matters(const Scene *scene) {
  return scene->controls->focus == &matters_view && view_applies(&matters_view, scene);
}
static bool wants_solved(const Scene *scene) { return scene->controls->focus == &solved_view; }
static bool has_search(const Scene *scene) { return scene_has_tuner(scene) && !has_trial(scene); }
static bool has_verdict(const Scene *scene) {
  return has_search(scene) && view_applies(&matters_view, scene);
}

// The rows of a Q-bit matrix that has one for each variable; else 0.
static uint32_t variable_rows(const Scene *scene) {
  const Encoding *encoding = &scene->run->encoding;
  return scene_has_qbits(scene) && encoding->scales != NULL ? encoding->rows : 0;
}
static bool has_tall_matrix(const Scene *scene) {
  return variable_rows(scene) > OVERVIEW_ROWS_ABOVE;
}
static bool has_very_tall_matrix(const Scene *scene) { return variable_rows(scene) > 24; }

// A string of Q-bits that takes two rows of tiles at most.
static bool has_short_string(const Scene *scene) {
  return scene_has_qbits(scene) && variable_rows(scene) == 0 && scene->run->encoding.length <= 20;
}

static bool has_few_phases(const Scene *scene) {
  const Algorithm *algorithm = scene->run->setup.algorithm;
  uint32_t count = 0;
  for (uint32_t i = 0; i < algorithm->phase_count; i++)
    count += phase_is_in(&algorithm->phases[i], 1);
  return count <= 3;
}

static bool has_little_but_landscape(const Scene *scene) {
  return has_few_points(scene) && has_few_phases(scene) && !scene_has_qubits(scene) &&
         !has_problem_view(scene);
}

// A step that leaves room under its picture at 160x48, for panels that explain it.
static bool has_few_variables(const Scene *scene) {
  return variable_rows(scene) > 0 && variable_rows(scene) <= 6;
}
static bool has_few_qbits(const Scene *scene) {
  return scene_has_qbits(scene) && variable_rows(scene) == 0 && scene->run->encoding.length <= 250;
}
static bool has_short_child(const Scene *scene) {
  return has_strokes(scene) && !is_real(scene) && scene->run->problem->dimensions <= 86;
}
static bool has_long_child(const Scene *scene) { return has_strokes(scene) && !is_real(scene); }

// In such a phase nothing moves on the sphere. A run still opens on it.
static bool only_reads_chains(const Scene *scene) {
  return has_chains(scene) && scene->moment->at.generation > 0 &&
         scene_phase_had(scene, EVENT_EVALUATE) && !scene_phase_had(scene, EVENT_SPIN);
}

static bool has_few_solutions(const Scene *scene) { return inspect_solutions(scene->run) <= 16; }
static bool has_few_short_strings(const Scene *scene) {
  return !is_real(scene) && has_few_solutions(scene) && scene->run->problem->dimensions <= 60;
}
// The log, the marks and the branches all fit in a third of a large screen.
static bool has_short_lists(const Scene *scene) {
  const Timeline *timeline = scene->timeline;
  const size_t entries = scene->journal != NULL ? scene->journal->log.count : 0;
  const size_t marks = timeline->bookmark_count + scene->controls->breakpoints.count;
  return entries <= 12 && marks <= 6 && timeline->branch_count <= 6;
}
static bool hides_branches(const Scene *scene) {
  return scene->timeline->branch_count == 1 && scene->controls->focus != &branches_view;
}
// A small screen has no room both for three or four curves and for two of the runners.
static bool has_field(const Scene *scene) { return scene->race->count > 1; }
static bool has_field_alone(const Scene *scene) {
  return has_field(scene) && hides_branches(scene);
}

// A slot reads: its views, then its left, top, right and bottom.
#define V(name) &name##_view
static const ScreenPlan plans[] = {
    {.screen = SCREEN_MAIN,
     .size = SIZE_LARGE,
     .suits = has_very_tall_matrix,
     .slots = {{{V(heatmap)}, 0, 0, 69, 83},
               {{V(curve)}, 0, 83, 69, 100},
               {{V(phases)}, 69, 0, 100, 26},
               {{V(qbit)}, 69, 68, 100, 100},
               {{V(params)}, 69, 26, 100, 68}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_LARGE,
     .suits = has_short_string,
     .slots = {{{V(heatmap)}, 0, 0, 69, 28},
               {{V(curve)}, 0, 72, 69, 100},
               {{V(phases)}, 69, 0, 100, 28},
               {{V(qbit)}, 69, 72, 100, 100},
               {{V(problem), V(population)}, 0, 28, 69, 72},
               {{V(params)}, 69, 28, 100, 72}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_LARGE,
     .suits = scene_has_qbits,
     .slots = {{{V(heatmap)}, 0, 0, 69, 68},
               {{V(curve)}, 0, 68, 69, 100},
               {{V(phases)}, 69, 0, 100, 26},
               {{V(qbit)}, 69, 68, 100, 100},
               {{V(params)}, 69, 26, 100, 68}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_LARGE,
     .suits = has_little_but_landscape,
     .fits_rows = true,
     .slots = {{{V(landscape)}, 0, 0, 56, 100},
               {{V(curve)}, 56, 76, 100, 100},
               {{V(phases)}, 56, 0, 100, 18},
               {{V(params)}, 56, 18, 100, 38},
               {{V(population)}, 56, 38, 100, 76}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_LARGE,
     .slots = {{{V(sphere), V(problem), V(landscape), V(population)}, 0, 0, 56, 66},
               {{V(curve)}, 0, 66, 56, 100},
               {{V(landscape), V(population), V(code)}, 56, 38, 100, 100},
               {{V(phases)}, 56, 0, 100, 20},
               {{V(params)}, 56, 20, 100, 38}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_ANY,
     .suits = has_tall_matrix,
     .slots = {{{V(heatmap)}, 0, 0, 100, 69},
               {{V(curve)}, 0, 69, 59, 100},
               {{V(phases)}, 59, 69, 100, 100}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_ANY,
     .suits = scene_has_qbits,
     .slots = {{{V(heatmap)}, 0, 0, 59, 57},
               {{V(curve)}, 0, 57, 59, 100},
               {{V(phases)}, 59, 0, 100, 50},
               {{V(params)}, 59, 50, 100, 100}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_ANY,
     .suits = has_few_phases,
     .slots = {{{V(sphere), V(problem), V(landscape), V(population)}, 0, 0, 59, 100},
               {{V(phases)}, 59, 0, 100, 31},
               {{V(curve)}, 59, 31, 100, 100}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_ANY,
     .slots = {{{V(sphere), V(problem), V(landscape), V(population)}, 0, 0, 59, 100},
               {{V(phases)}, 59, 0, 100, 44},
               {{V(curve)}, 59, 44, 100, 100}}},

    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_keys,
     .fits_rows = true,
     .slots =
         {{{V(operator), V(stroke), V(sphere), V(well), V(normal), V(population)}, 0, 0, 62, 70},
          {{V(code)}, 62, 0, 100, 50},
          {{V(keys)}, 0, 70, 62, 100},
          {{V(problem)}, 62, 50, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_ANY,
     .suits = has_keys,
     .slots =
         {{{V(operator), V(stroke), V(sphere), V(well), V(normal), V(population)}, 0, 0, 55, 62},
          {{V(code)}, 55, 0, 100, 62},
          {{V(keys)}, 0, 62, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_few_qbits,
     .fits_rows = true,
     .slots = {{{V(operator)}, 0, 0, 66, 58},
               {{V(code)}, 66, 0, 100, 55},
               {{V(population)}, 0, 58, 40, 100},
               {{V(history)}, 40, 58, 66, 100},
               {{V(lookup), V(curve)}, 66, 55, 100, 76},
               {{V(qbit)}, 66, 76, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_few_variables,
     .fits_rows = true,
     .slots = {{{V(operator)}, 0, 0, 66, 70},
               {{V(code)}, 66, 0, 100, 70},
               {{V(population)}, 0, 70, 46, 100},
               {{V(history)}, 46, 70, 66, 100},
               {{V(lookup), V(qbit)}, 66, 70, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_short_child,
     .fits_rows = true,
     .slots = {{{V(stroke)}, 0, 0, 60, 25},
               {{V(code)}, 60, 0, 100, 48},
               {{V(population)}, 60, 48, 100, 100},
               {{V(problem), V(curve)}, 0, 25, 60, 73},
               {{V(curve), V(phases)}, 0, 73, 60, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_long_child,
     .fits_rows = true,
     .slots = {{{V(stroke)}, 0, 0, 60, 55},
               {{V(code)}, 60, 0, 100, 55},
               {{V(population)}, 0, 55, 60, 100},
               {{V(curve)}, 60, 55, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = scene_has_qbits,
     .fits_rows = true,
     .slots = {{{V(operator)}, 0, 0, 66, 100},
               {{V(code)}, 66, 0, 100, 66},
               {{V(lookup), V(qbit)}, 66, 66, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_strokes,
     .fits_rows = true,
     .slots = {{{V(stroke)}, 0, 0, 60, 100},
               {{V(code)}, 60, 0, 100, 48},
               {{V(curve)}, 60, 48, 100, 74},
               {{V(population)}, 60, 74, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_ANY,
     .suits = has_long_child,
     .slots = {{{V(stroke)}, 0, 0, 100, 50},
               {{V(code)}, 55, 50, 100, 100},
               {{V(population)}, 0, 50, 55, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_ANY,
     .suits = has_strokes,
     .slots = {{{V(stroke)}, 0, 0, 55, 100}, {{V(code)}, 55, 0, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_chains,
     .fits_rows = true,
     .slots = {{{V(sphere)}, 0, 0, 60, 100},
               {{V(code)}, 60, 0, 100, 45},
               {{V(chains)}, 60, 45, 100, 82},
               {{V(curve)}, 60, 82, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .fits_rows = true,
     .slots = {{{V(sphere), V(well), V(normal), V(population)}, 0, 0, 60, 100},
               {{V(code)}, 60, 0, 100, 48},
               {{V(chains), V(landscape), V(curve)}, 60, 48, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_ANY,
     .suits = only_reads_chains,
     .slots = {{{V(chains)}, 0, 0, 55, 100}, {{V(code)}, 55, 0, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_ANY,
     .slots = {{{V(operator), V(sphere), V(well), V(normal), V(population)}, 0, 0, 55, 100},
               {{V(code)}, 55, 0, 100, 100}}},

    {.screen = SCREEN_QBIT,
     .size = SIZE_LARGE,
     .suits = has_very_tall_matrix,
     .fits_rows = true,
     .slots = {{{V(heatmap)}, 0, 0, 69, 83},
               {{V(qbit)}, 69, 0, 100, 45},
               {{V(history)}, 0, 83, 69, 100},
               {{V(why)}, 69, 45, 100, 83},
               {{V(curve)}, 69, 83, 100, 100}}},
    {.screen = SCREEN_QBIT,
     .size = SIZE_LARGE,
     .suits = scene_has_qbits,
     .slots = {{{V(heatmap)}, 0, 0, 62, 68},
               {{V(qbit)}, 62, 0, 100, 68},
               {{V(history)}, 0, 68, 76, 100},
               {{V(why)}, 76, 68, 100, 100}}},
    {.screen = SCREEN_QBIT,
     .size = SIZE_LARGE,
     .suits = scene_has_qubits,
     .slots = {{{V(qbit)}, 62, 0, 100, 24},
               {{V(history)}, 0, 68, 76, 100},
               {{V(sphere)}, 0, 0, 62, 68},
               {{V(chains), V(population)}, 62, 24, 100, 68},
               {{V(why)}, 76, 68, 100, 100}}},
    {.screen = SCREEN_QBIT,
     .size = SIZE_ANY,
     .suits = scene_has_qbits,
     .slots = {{{V(heatmap)}, 0, 0, 59, 57},
               {{V(qbit)}, 59, 0, 100, 57},
               {{V(history)}, 0, 57, 59, 100},
               {{V(why)}, 59, 57, 100, 100}}},
    {.screen = SCREEN_QBIT,
     .size = SIZE_ANY,
     .suits = scene_has_qubits,
     .slots = {{{V(history)}, 0, 50, 100, 100},
               {{V(why)}, 55, 0, 100, 50},
               {{V(qbit)}, 0, 0, 55, 50}}},

    {.screen = SCREEN_BLOCH,
     .size = SIZE_LARGE,
     .suits = scene_has_qubits,
     .slots = {{{V(sphere)}, 0, 0, 64, 100},
               {{V(chains), V(heatmap)}, 64, 0, 100, 38},
               {{V(qbit)}, 64, 38, 100, 62},
               {{V(history)}, 64, 62, 100, 100}}},
    {.screen = SCREEN_BLOCH,
     .size = SIZE_ANY,
     .suits = has_chains,
     .slots = {{{V(sphere)}, 0, 0, 59, 100}, {{V(chains)}, 59, 0, 100, 100}}},
    {.screen = SCREEN_BLOCH,
     .size = SIZE_ANY,
     .suits = scene_has_qubits,
     .slots = {{{V(sphere)}, 0, 0, 59, 100},
               {{V(qbit)}, 59, 0, 100, 50},
               {{V(history)}, 59, 50, 100, 100}}},

    {.screen = SCREEN_PROBLEM,
     .size = SIZE_LARGE,
     .suits = has_upright_problem,
     .slots = {{{V(problem)}, 0, 0, 64, 100},
               {{V(population)}, 64, 0, 100, 46},
               {{V(curve)}, 64, 46, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_LARGE,
     .suits = has_problem_view,
     .slots = {{{V(problem)}, 0, 0, 100, 70},
               {{V(curve)}, 0, 70, 50, 100},
               {{V(population)}, 50, 70, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_ANY,
     .suits = has_problem_view,
     .slots = {{{V(problem)}, 0, 0, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_LARGE,
     .suits = has_few_points,
     .slots = {{{V(landscape)}, 0, 0, 59, 100},
               {{V(well), V(population)}, 59, 0, 100, 32},
               {{V(curve)}, 59, 32, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_LARGE,
     .suits = is_real,
     .slots = {{{V(landscape)}, 0, 0, 59, 100},
               {{V(distribution), V(well), V(population)}, 59, 0, 100, 55},
               {{V(curve)}, 59, 55, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_ANY,
     .suits = shows_one_variable,
     .slots = {{{V(landscape)}, 0, 0, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_ANY,
     .suits = is_real,
     .slots = {{{V(landscape)}, 0, 0, 59, 100},
               {{V(distribution), V(well), V(population)}, 59, 0, 100, 55},
               {{V(curve)}, 59, 55, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_LARGE,
     .suits = has_few_short_strings,
     .slots = {{{V(population)}, 0, 0, 66, 100},
               {{V(heatmap), V(phases)}, 66, 0, 100, 40},
               {{V(curve)}, 66, 40, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_ANY,
     .slots = {{{V(population)}, 0, 0, 100, 62}, {{V(curve)}, 0, 62, 100, 100}}},

    {.screen = SCREEN_POPULATION,
     .size = SIZE_LARGE,
     .suits = scene_has_groups,
     .slots = {{{V(groups)}, 0, 0, 70, 55},
               {{V(gauges)}, 70, 0, 100, 30},
               {{V(lookup)}, 70, 30, 100, 55},
               {{V(population)}, 0, 55, 70, 100},
               {{V(curve)}, 70, 55, 100, 100}}},
    {.screen = SCREEN_POPULATION,
     .size = SIZE_ANY,
     .suits = scene_has_groups,
     .slots = {{{V(groups)}, 0, 0, 62, 100},
               {{V(gauges)}, 62, 0, 100, 50},
               {{V(lookup)}, 62, 50, 100, 100}}},
    {.screen = SCREEN_POPULATION,
     .size = SIZE_ANY,
     .suits = scene_has_table,
     .slots = {{{V(population)}, 0, 0, 60, 100},
               {{V(curve)}, 60, 0, 100, 50},
               {{V(lookup)}, 60, 50, 100, 100}}},
    {.screen = SCREEN_POPULATION,
     .size = SIZE_LARGE,
     .suits = has_few_solutions,
     .slots = {{{V(population)}, 0, 0, 100, 48},
               {{V(problem), V(landscape), V(heatmap), V(phases)}, 0, 48, 50, 100},
               {{V(curve)}, 50, 48, 100, 100}}},
    {.screen = SCREEN_POPULATION,
     .size = SIZE_LARGE,
     .slots = {{{V(population)}, 0, 0, 64, 100},
               {{V(problem), V(landscape), V(heatmap), V(phases)}, 64, 0, 100, 60},
               {{V(curve)}, 64, 60, 100, 100}}},
    {.screen = SCREEN_POPULATION, .size = SIZE_ANY, .slots = {{{V(population)}, 0, 0, 100, 100}}},

    {.screen = SCREEN_LOG,
     .size = SIZE_LARGE,
     .suits = has_short_lists,
     .slots = {{{V(log)}, 0, 0, 60, 36},
               {{V(marks)}, 60, 0, 80, 36},
               {{V(branches)}, 80, 0, 100, 36},
               {{V(curve)}, 0, 36, 100, 100}}},
    {.screen = SCREEN_LOG,
     .size = SIZE_LARGE,
     .slots = {{{V(log)}, 0, 0, 74, 60},
               {{V(marks)}, 74, 0, 100, 60},
               {{V(branches)}, 74, 60, 100, 100},
               {{V(curve)}, 0, 60, 74, 100}}},
    {.screen = SCREEN_LOG,
     .size = SIZE_ANY,
     .slots = {{{V(log)}, 0, 0, 64, 100}, {{V(marks)}, 64, 0, 100, 100}}},

    {.screen = SCREEN_COMPARE,
     .size = SIZE_LARGE,
     .suits = hides_branches,
     .slots = {{{V(race)}, 0, 56, 100, 100},
               {{V(own)}, 0, 0, 50, 56},
               {{V(rival), V(curve)}, 50, 0, 100, 56}}},
    {.screen = SCREEN_COMPARE,
     .size = SIZE_LARGE,
     .slots = {{{V(race)}, 0, 56, 76, 100},
               {{V(own)}, 0, 0, 50, 56},
               {{V(rival), V(curve)}, 50, 0, 100, 56},
               {{V(branches)}, 76, 56, 100, 100}}},
    {.screen = SCREEN_COMPARE,
     .size = SIZE_ANY,
     .suits = has_field_alone,
     .slots = {{{V(race)}, 0, 0, 100, 100}}},
    {.screen = SCREEN_COMPARE,
     .size = SIZE_ANY,
     .suits = has_field,
     .slots = {{{V(race)}, 0, 0, 68, 100}, {{V(branches)}, 68, 0, 100, 100}}},
    {.screen = SCREEN_COMPARE,
     .size = SIZE_ANY,
     .suits = hides_branches,
     .slots = {{{V(race)}, 0, 60, 100, 100},
               {{V(own)}, 0, 0, 50, 60},
               {{V(rival), V(curve)}, 50, 0, 100, 60}}},
    {.screen = SCREEN_COMPARE,
     .size = SIZE_ANY,
     .slots = {{{V(race)}, 0, 60, 68, 100},
               {{V(own)}, 0, 0, 50, 60},
               {{V(rival), V(curve)}, 50, 0, 100, 60},
               {{V(branches)}, 68, 60, 100, 100}}},

    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .suits = wants_matters,
     .slots = {{{V(candidates)}, 0, 0, 100, 30},
               {{V(leader)}, 0, 30, 30, 100},
               {{V(matters)}, 30, 30, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_ANY,
     .suits = wants_matters,
     .slots = {{{V(matters)}, 0, 0, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .suits = wants_solved,
     .fits_rows = true,
     .slots = {{{V(params)}, 68, 0, 100, 60},
               {{V(solved)}, 0, 0, 68, 100},
               {{V(band)}, 68, 60, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_ANY,
     .suits = wants_solved,
     .slots = {{{V(params)}, 60, 0, 100, 100}, {{V(solved)}, 0, 0, 60, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .suits = has_verdict,
     .slots = {{{V(candidates)}, 0, 0, 100, 44},
               {{V(leader)}, 0, 44, 30, 100},
               {{V(matters)}, 30, 44, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .suits = has_search,
     .slots = {{{V(candidates)}, 0, 0, 100, 56},
               {{V(leader)}, 0, 56, 50, 100},
               {{V(params)}, 50, 56, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_ANY,
     .suits = has_search,
     .slots = {{{V(candidates)}, 0, 0, 58, 100}, {{V(leader)}, 58, 0, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .suits = has_ablation,
     .fits_rows = true,
     .slots = {{{V(params)}, 68, 0, 100, 60},
               {{V(trial)}, 0, 0, 68, 60},
               {{V(band)}, 0, 60, 68, 100},
               {{V(ends)}, 68, 60, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .suits = has_trial,
     .fits_rows = true,
     .slots = {{{V(params)}, 68, 0, 100, 60},
               {{V(trial)}, 0, 0, 68, 100},
               {{V(band)}, 68, 60, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .fits_rows = true,
     .slots = {{{V(params)}, 68, 0, 100, 60},
               {{V(band)}, 0, 0, 68, 60},
               {{V(leaderboard)}, 0, 60, 68, 100},
               {{V(ends)}, 68, 60, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_ANY,
     .suits = has_trial,
     .slots = {{{V(params)}, 60, 0, 100, 100}, {{V(trial)}, 0, 0, 60, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_ANY,
     .fits_rows = true,
     .slots = {{{V(params)}, 60, 0, 100, 100},
               {{V(band)}, 0, 0, 60, 62},
               {{V(leaderboard)}, 0, 62, 60, 100}}},

    {.screen = SCREEN_WHY,
     .size = SIZE_LARGE,
     .suits = has_few_pairs,
     .slots = {{{V(credit)}, 0, 0, 50, 62},
               {{V(ancestry)}, 50, 0, 100, 34},
               {{V(tapestry), V(population)}, 0, 62, 50, 100},
               {{V(pairs), V(population), V(phases)}, 50, 62, 100, 100},
               {{V(curve)}, 50, 34, 100, 62}}},
    {.screen = SCREEN_WHY,
     .size = SIZE_LARGE,
     .slots = {{{V(credit)}, 0, 0, 50, 40},
               {{V(ancestry)}, 50, 0, 100, 40},
               {{V(tapestry), V(curve)}, 0, 40, 50, 100},
               {{V(pairs), V(curve), V(population)}, 50, 40, 100, 100}}},
    {.screen = SCREEN_WHY,
     .size = SIZE_ANY,
     .takes_turns = true,
     .slots = {{{V(credit), V(ancestry), V(tapestry), V(pairs)}, 0, 0, 100, 100}}},
};

const ScreenPlan *screen_plan(Screen screen, const Scene *scene, bool large) {
  for (const ScreenPlan *plan = plans; plan < plans + COUNT_OF(plans); plan++)
    if (plan->screen == screen && (large || plan->size == SIZE_ANY) &&
        (plan->suits == NULL || plan->suits(scene)))
      return plan;
  return NULL;
}

const View *slot_view(const Scene *scene, const Slot *slot, size_t choice) {
  const View *view = slot->views[choice];
  if (view == &problem_view) view = view_of_problem(scene);
  return view != NULL && view_applies(view, scene) ? view : NULL;
}
