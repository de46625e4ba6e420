#include "tui/views/screen.h"

#include "tui/views/code.h"
#include "tui/views/overview.h"
#include "tui/views/tuner_report.h"

enum { LARGE_WIDTH = 120, LARGE_HEIGHT = 28, MOST_CHOICES = 6 };

// It shows the first of its views that applies and is not already shown. Edges are percentages.
typedef struct {
  const View *views[MOST_CHOICES];
  int32_t left, top, right, bottom;
} Slot;

typedef enum { SIZE_ANY, SIZE_LARGE } Size;

// A screen takes the first of its plans that suits the size and the run.
typedef struct {
  Screen screen;
  Size size;
  bool (*suits)(const Scene *scene);
  bool takes_turns; // the views of its one slot are shown one at a time
  bool fits_lists;  // a list gives the rows that it does not need to the panel above or below
  Slot slots[SCREEN_MOST_PANELS];
} ScreenPlan;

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
     .slots = {{{V(operator)}, 0, 0, 66, 58},
               {{V(code)}, 66, 0, 100, 55},
               {{V(population)}, 0, 58, 40, 100},
               {{V(history)}, 40, 58, 66, 100},
               {{V(lookup), V(curve)}, 66, 55, 100, 76},
               {{V(qbit)}, 66, 76, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_few_variables,
     .slots = {{{V(operator)}, 0, 0, 66, 70},
               {{V(code)}, 66, 0, 100, 70},
               {{V(population)}, 0, 70, 46, 100},
               {{V(history)}, 46, 70, 66, 100},
               {{V(lookup), V(qbit)}, 66, 70, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_short_child,
     .slots = {{{V(stroke)}, 0, 0, 60, 25},
               {{V(code)}, 60, 0, 100, 48},
               {{V(population)}, 60, 48, 100, 100},
               {{V(problem), V(curve)}, 0, 25, 60, 73},
               {{V(curve), V(phases)}, 0, 73, 60, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_long_child,
     .slots = {{{V(stroke)}, 0, 0, 60, 55},
               {{V(code)}, 60, 0, 100, 55},
               {{V(population)}, 0, 55, 60, 100},
               {{V(curve)}, 60, 55, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = scene_has_qbits,
     .slots = {{{V(operator)}, 0, 0, 66, 100},
               {{V(code)}, 66, 0, 100, 66},
               {{V(lookup), V(qbit)}, 66, 66, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_strokes,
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
     .slots = {{{V(sphere)}, 0, 0, 60, 100},
               {{V(code)}, 60, 0, 100, 45},
               {{V(chains)}, 60, 45, 100, 82},
               {{V(curve)}, 60, 82, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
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
     .slots = {{{V(heatmap)}, 0, 0, 69, 83},
               {{V(qbit)}, 69, 0, 100, 45},
               {{V(history)}, 0, 83, 69, 100},
               {{V(why)}, 69, 45, 100, 100}}},
    {.screen = SCREEN_QBIT,
     .size = SIZE_LARGE,
     .suits = has_short_string,
     .slots = {{{V(heatmap)}, 0, 0, 62, 36},
               {{V(qbit)}, 62, 0, 100, 64},
               {{V(history)}, 0, 36, 62, 100},
               {{V(why)}, 62, 64, 100, 100}}},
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
     .slots = {{{V(qbit)}, 52, 0, 78, 24},
               {{V(history)}, 0, 66, 78, 100},
               {{V(sphere)}, 0, 0, 52, 66},
               {{V(chains), V(population)}, 52, 24, 78, 66},
               {{V(why)}, 78, 0, 100, 100}}},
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
     .size = SIZE_ANY,
     .suits = is_real,
     .slots = {{{V(landscape)}, 0, 0, 59, 100},
               {{V(distribution), V(well), V(population)}, 59, 0, 100, 55},
               {{V(curve)}, 59, 55, 100, 100}}},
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
     .fits_lists = true,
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
     .fits_lists = true,
     .slots = {{{V(params)}, 68, 0, 100, 60},
               {{V(trial)}, 0, 0, 68, 60},
               {{V(band)}, 0, 60, 68, 100},
               {{V(ends)}, 68, 60, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .suits = has_trial,
     .fits_lists = true,
     .slots = {{{V(params)}, 68, 0, 100, 60},
               {{V(trial)}, 0, 0, 68, 100},
               {{V(band)}, 68, 60, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .fits_lists = true,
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
     .fits_lists = true,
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

const char *screen_name(Screen screen, bool brief) {
  static const char *const names[SCREEN_COUNT] = {
      [SCREEN_MAIN] = "Main",   [SCREEN_STEP] = "Step",       [SCREEN_QBIT] = "Q-bit",
      [SCREEN_BLOCH] = "Bloch", [SCREEN_PROBLEM] = "Problem", [SCREEN_POPULATION] = "Population",
      [SCREEN_LOG] = "Log",     [SCREEN_COMPARE] = "Race",    [SCREEN_TUNE] = "Tune",
      [SCREEN_WHY] = "Why"};
  return brief && screen == SCREEN_POPULATION ? "Pop" : names[screen];
}

static const ScreenPlan *plan_for(Screen screen, const Scene *scene, bool large) {
  for (const ScreenPlan *plan = plans; plan < plans + COUNT_OF(plans); plan++)
    if (plan->screen == screen && (large || plan->size == SIZE_ANY) &&
        (plan->suits == NULL || plan->suits(scene)))
      return plan;
  return NULL;
}

bool screen_applies(Screen screen, const Scene *scene) {
  return plan_for(screen, scene, false) != NULL;
}

static bool is_shown(const Layout *layout, const View *view) {
  for (size_t i = 0; i < layout->count; i++)
    if (layout->panels[i].view == view) return true;
  return false;
}

static int32_t share(int32_t size, int32_t percent) { return (size * percent + 50) / 100; }

static void fill_slot(const Scene *scene, const Slot *slot, int32_t width, int32_t height,
                      Layout *layout) {
  for (size_t i = 0; i < MOST_CHOICES && slot->views[i] != NULL; i++) {
    const View *view = slot->views[i] == &problem_view ? view_of_problem(scene) : slot->views[i];
    if (view == NULL || !view_applies(view, scene) || is_shown(layout, view)) continue;
    const int32_t x = share(width, slot->left);
    const int32_t y = share(height, slot->top);
    layout->panels[layout->count++] = (Panel){.view = view,
                                              .x = x,
                                              .y = y,
                                              .width = share(width, slot->right) - x,
                                              .height = share(height, slot->bottom) - y};
    return;
  }
}

// Short pseudocode gives up its spare rows: the panels under it move up, and the lowest grows.
static void fit_code(const Scene *scene, Layout *layout, int32_t height) {
  enum { FRAME_ROWS = 2 };
  Panel *const end = layout->panels + layout->count;
  Panel *code = layout->panels;
  while (code < end && code->view != &code_view) code++;
  if (code == end || code->y + code->height == height) return;
  const int32_t spare = max_i32(code->height - FRAME_ROWS - code_rows_wanted(scene), 0);
  code->height -= spare;
  for (Panel *panel = layout->panels; panel < end; panel++) {
    if (panel->x != code->x || panel->y <= code->y) continue;
    if (panel->y + panel->height == height) panel->height += spare;
    panel->y -= spare;
  }
}

static void fit_list(const Scene *scene, Layout *layout, Panel *list) {
  const int32_t spare = list->height - 2 - list->view->rows(scene);
  for (size_t i = 0; i < layout->count && spare > 0; i++) {
    Panel *other = &layout->panels[i];
    const bool is_above = other->y + other->height == list->y;
    const bool is_below = other->y == list->y + list->height;
    if (other->x != list->x || other->width != list->width || !(is_above || is_below)) continue;
    list->height -= spare;
    other->height += spare;
    if (is_above)
      list->y += spare;
    else
      other->y -= spare;
    return;
  }
}

size_t screen_tab_order(const Scene *scene, const Layout *layout,
                        const View *order[SCREEN_MOST_PANELS]) {
  size_t count = layout->turn_count > 0 ? layout->turn_count : layout->count;
  for (size_t i = 0; i < count; i++)
    order[i] = layout->turn_count > 0 ? layout->turns[i] : layout->panels[i].view;
  if (is_shown(layout, &band_view) && can_be_solved(&scene->run->setup))
    order[count++] = &solved_view;
  if (is_shown(layout, &candidates_view) && !is_shown(layout, &matters_view) &&
      view_applies(&matters_view, scene))
    order[count++] = &matters_view;
  return count;
}

const View *screen_focus(const Scene *scene, const Layout *layout) {
  return is_shown(layout, scene->controls->focus) ? scene->controls->focus : layout->panels[0].view;
}

// The one panel to keep where there is room for no more: what the screen is about.
static const View *lead_of(const Scene *scene, const Layout *layout) {
  const Controls *controls = scene->controls;
  const bool is_open = !controls->zoomed && !is_shown(layout, controls->focus);
  const bool has_circle = scene_has_qbits(scene) && is_shown(layout, &qbit_view);
  if (is_open && controls->screen == SCREEN_QBIT && has_circle) return &qbit_view;
  return screen_focus(scene, layout);
}

// The first other panel, of two or more. A few phases would leave so tall a one nearly empty.
static const View *companion_of(const Layout *layout, const View *lead) {
  for (size_t i = 0; i < layout->count; i++) {
    const View *view = layout->panels[i].view;
    if (view != lead && view != &phases_view) return view;
  }
  return &phases_view;
}

// The leading panel alone, or beside one more where the area is wide.
static Layout enlarge(const Scene *scene, const Layout *layout, int32_t width, int32_t height) {
  const View *first = lead_of(scene, layout);
  if (scene->controls->zoomed || width < LARGE_WIDTH || layout->count < 2)
    return (Layout){.panels = {{.view = first, .width = width, .height = height}}, .count = 1};
  const View *second = companion_of(layout, first);
  const int32_t split = share(width, 62);
  return (Layout){
      .panels = {{.view = first, .width = split, .height = height},
                 {.view = second, .x = split, .width = width - split, .height = height}},
      .count = 2};
}

// The focused view, or else the slot's first, under a row for the names of them all.
static Layout take_turns(const Scene *scene, const Slot *slot, int32_t width, int32_t height) {
  Layout layout = {.count = 1};
  for (size_t i = 0; i < MOST_CHOICES && slot->views[i] != NULL; i++)
    if (view_applies(slot->views[i], scene)) layout.turns[layout.turn_count++] = slot->views[i];
  const View *shown = scene->controls->focus;
  if (shown == NULL || !view_applies(shown, scene)) shown = layout.turns[0];
  const int32_t top = scene->controls->zoomed || height < 9 ? 0 : 1;
  layout.panels[0] = (Panel){.view = shown, .y = top, .width = width, .height = height - top};
  return layout;
}

Layout screen_layout(const Scene *scene, int32_t width, int32_t height) {
  const Controls *controls = scene->controls;
  const bool large = width >= LARGE_WIDTH && height >= LARGE_HEIGHT && !controls->presenting;
  const ScreenPlan *plan = plan_for(controls->screen, scene, large);
  if (plan->takes_turns) return take_turns(scene, plan->slots, width, height);
  Layout layout = {.count = 0};
  for (const Slot *slot = plan->slots; slot < plan->slots + SCREEN_MOST_PANELS; slot++)
    fill_slot(scene, slot, width, height, &layout);
  if (plan->size == SIZE_LARGE) fit_code(scene, &layout, height);
  const View *wanted = controls->focus;
  if (wanted != NULL && view_applies(wanted, scene) && !is_shown(&layout, wanted))
    layout.panels[layout.count - 1].view = wanted;
  for (size_t i = 0; i < layout.count && plan->fits_lists; i++)
    if (layout.panels[i].view->rows != NULL) fit_list(scene, &layout, &layout.panels[i]);
  const bool cramped = width < 64 || height < 9;
  // Tuning needs both of its panels, even on a projector.
  const bool presented = controls->presenting && controls->screen != SCREEN_TUNE;
  if (controls->zoomed || presented || cramped) return enlarge(scene, &layout, width, height);
  return layout;
}
