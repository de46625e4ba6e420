#include "tui/views/view.h"

#include <math.h>
#include <string.h>

#include "algos/engine/idle.h"
#include "algos/engine/method.h"
#include "algos/engine/schedule.h"
#include "base/nearest.h"

#define POINT_TO(name) &name##_view,
const View *const views[] = {VIEWS(POINT_TO) NULL};

const View *view_find(const char *name, Status *status) {
  Nearest nearest = {.typed = name};
  for (const View *const *view = views; *view != NULL; view++) {
    if (strcmp((*view)->name, name) == 0) return *view;
    nearest_offer(&nearest, (*view)->name);
  }
  nearest_report(&nearest, "panel", status);
  return NULL;
}

bool scene_has_qbits(const Scene *scene) { return scene->run->roles[ROLE_QBITS] != NULL; }
bool scene_has_qubits(const Scene *scene) { return inspect_has_qubits(scene->run); }
bool scene_has_groups(const Scene *scene) { return inspect_traits(scene->run).group > 0; }
bool scene_has_table(const Scene *scene) {
  return scene_has_groups(scene) ||
         algorithm_param(scene->run->setup.algorithm, PARAM_ROLE_TABLE) != NO_INDEX;
}

uint32_t run_places(const Run *run) {
  return run->encoding.length > 0 ? run->encoding.length : run->problem->dimensions;
}
uint32_t run_variable_of(const Run *run, uint32_t where) {
  return run->encoding.scales != NULL ? where / run->encoding.columns : where;
}

uint32_t scene_solution(const Scene *scene) {
  const Run *run = scene->run;
  const uint32_t each = inspect_solutions(run) / inspect_individuals(run);
  const uint32_t first = scene->controls->who * each;
  const uint32_t picked = scene->controls->solution;
  const uint32_t worked_on = scene->moment->solution;
  if (picked > 0 && picked <= each) return first + picked - 1;
  if (worked_on >= first && worked_on < first + each) return worked_on;
  return first + run_best_of(run, run->roles[ROLE_VALUES]->reals + first, each);
}

size_t scene_gauges(const Scene *scene, Gauge out[GAUGE_MOST]) {
  const size_t count = moment_gauges(scene->moment, out);
  if (!scene_phase_had(scene, EVENT_NOT)) return count;
  for (size_t i = 0; i < count; i++)
    if (out[i].counter) out[i].value = scene->moment->latest[EVENT_NOT].not_gate.checks;
  return count;
}

const Phase *scene_phase(const Scene *scene) {
  return &scene->run->setup.algorithm->phases[scene->moment->at.phase];
}

bool scene_phase_had(const Scene *scene, EventKind kind) {
  return scene->moment->tallies[scene->moment->at.phase].counts[kind] > 0;
}

const Entry *scene_last(const Scene *scene, const Entries *entries) {
  const size_t count = entries_up_to(entries, scene->moment->at);
  return count > 0 ? &entries->entries[count - 1] : NULL;
}

const Event *scene_move(const Scene *scene) {
  if (scene->journal == NULL) return NULL;
  const Entry *last = scene_last(scene, &scene->journal->moves);
  if (last == NULL) return NULL;
  const bool same_phase =
      position_compare(position_whole(last->at), position_whole(scene->moment->at)) == 0;
  return same_phase ? &last->event : NULL;
}

uint32_t scene_row(const Scene *scene, Steer list, size_t count, size_t otherwise) {
  if (count == 0) return 0;
  const uint32_t chosen = scene->controls->rows[list];
  const size_t row = chosen != NO_INDEX ? chosen : otherwise;
  return (uint32_t)min_u64(row, count - 1);
}

uint32_t scene_trial_cell(const Scene *scene) {
  return scene_row(scene, STEER_TRIAL, study_count(scene->live->trial),
                   scene->live->check != NULL ? scene->live->winner : 0);
}

const View *view_of_state(const Scene *scene) {
  if (scene_has_qbits(scene)) return &heatmap_view;
  if (scene_has_qubits(scene)) return &sphere_view;
  if (view_applies(&landscape_view, scene)) return &landscape_view;
  return &population_view;
}

const View *view_of_objective(const Scene *scene) {
  for (const View *const *view = views; *view != NULL; view++)
    if ((*view)->problem_kind != NULL && view_applies(*view, scene)) return *view;
  return view_applies(&landscape_view, scene) ? &landscape_view : &curve_view;
}

Setting scene_setting(const Scene *scene, size_t index) {
  const bool waits = !isnan(scene->controls->pending[index]);
  const Formula *formula = waits ? scene->controls->pending_formulas[index]
                                 : schedule_formula(scene->run, (uint32_t)index);
  if (formula == NULL) return (Setting){.value = scene_param(scene, index)};
  return (Setting){.value = scene->run->setup.algorithm->params[index].initial, .formula = formula};
}

double scene_param(const Scene *scene, size_t index) {
  return isnan(scene->controls->pending[index]) ? scene->run->state->params[index]
                                                : scene->controls->pending[index];
}

Text scene_why_idle(const Scene *scene, size_t index) {
  const Setup *setup = &scene->run->setup;
  const ParamSpec *specs = setup->algorithm->params;
  if (!setup_uses(setup, &specs[index])) return text_of("It has no effect on this run.");
  double values[PARAM_MOST];
  for (size_t i = 0; i < setup->algorithm->param_count; i++) values[i] = scene_param(scene, i);
  const uint32_t other = switched_off_by(setup->algorithm, values, (uint32_t)index);
  if (other == NO_INDEX) return (Text){0};
  return text_of("It has no effect while %s is %s.", specs[other].name,
                 param_format(&specs[other], values[other]).text);
}
