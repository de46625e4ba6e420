// Schedules, of a set-up, a state or an edit. A run that has none is saved with no word of them.
#include "algos/engine/schedule.h"
#include "sessions/file/parts.h"

const Formula *formula_read(Node node, const Setup *setup, uint32_t param) {
  if (node_is_absent(node)) return NULL;
  const char *text = node_text(node, FORMULA_MOST_BYTES);
  if (node_failed(node)) return NULL;
  Status cause;
  const Formula *formula = formula_parse(text, &cause);
  if (formula != NULL && schedule_check(setup, param, formula, &cause)) return formula;
  node_blame(node, &cause);
  return NULL;
}

// An object with a member for each scheduled parameter. False if it is absent or at fault.
static bool check_names(Node object, const Algorithm *algorithm) {
  if (node_is_absent(object) || node_failed(object)) return false;
  if (!cJSON_IsObject(object.json)) return node_fault(object, "must be an object");
  for (const cJSON *item = object.json->child; item != NULL; item = item->next) {
    uint32_t param = 0;
    Status cause;
    if (!param_find(algorithm->params, algorithm->param_count, item->string, &param, &cause))
      return node_blame(object, &cause);
  }
  return true;
}

void setup_schedules_write(Json *json, const Setup *setup) {
  const Algorithm *algorithm = setup->algorithm;
  bool any = false;
  for (size_t i = 0; i < algorithm->param_count; i++) any |= setup->schedules[i] != NULL;
  if (!any) return;
  json_open_flat(json, "schedules", '{');
  for (size_t i = 0; i < algorithm->param_count; i++)
    if (setup->schedules[i] != NULL)
      json_text(json, algorithm->params[i].name, formula_text(setup->schedules[i]));
  json_close(json, '}');
}

void setup_schedules_read(Node object, Setup *setup) {
  const Algorithm *algorithm = setup->algorithm;
  const Node schedules = node_at(object, "schedules");
  if (!check_names(schedules, algorithm)) return;
  for (uint32_t i = 0; i < algorithm->param_count; i++)
    setup->schedules[i] = formula_read(node_at(schedules, algorithm->params[i].name), setup, i);
}

static void write_running(Json *json, const Run *run, uint32_t param, const Formula *formula) {
  json_open_flat(json, run->setup.algorithm->params[param].name, '{');
  json_text(json, "formula", formula_text(formula));
  json_bool(json, "clamped", schedule_is_clamped(run, param));
  if (formula_compares(formula)) {
    json_whole(json, "evaluations", run->state->schedules.start.evaluations);
    json_number(json, "convergence", run->state->schedules.start.convergence);
  }
  json_close(json, '}');
}

void state_schedules_write(Json *json, const Run *run) {
  if (run->state->schedules.active == 0) return;
  json_open(json, "schedules", '{');
  for (uint32_t i = 0; i < run->setup.algorithm->param_count; i++) {
    const Formula *formula = schedule_formula(run, i);
    if (formula != NULL) write_running(json, run, i, formula);
  }
  json_close(json, '}');
}

static void read_running(Node node, Run *run, uint32_t param) {
  if (node_is_absent(node)) return;
  const Node text = node_at(node, "formula");
  const Formula *formula = formula_read(text, &run->setup, param);
  if (formula == NULL) {
    node_fault(text, "must be a formula");
    return;
  }
  schedule_attach(run, param, formula);
  Schedules *schedules = &run->state->schedules;
  if (node_bool(node_at(node, "clamped"))) schedules->clamped |= 1U << param;
  if (!formula_compares(formula)) return;
  schedules->start.evaluations = node_whole(node_at(node, "evaluations"), UINT64_C(1) << 53);
  schedules->start.convergence = node_real(node_at(node, "convergence"));
}

void state_schedules_read(Node object, Run *run) {
  const Algorithm *algorithm = run->setup.algorithm;
  const Node schedules = node_at(object, "schedules");
  run->state->schedules = (Schedules){0};
  if (!check_names(schedules, algorithm)) return;
  for (uint32_t i = 0; i < algorithm->param_count; i++)
    read_running(node_at(schedules, algorithm->params[i].name), run, i);
}

// Exact unless the curve has been thinned.
static uint64_t stall_on_curve(const Curve *curve, uint64_t generation) {
  if (generation == 0) return 0;
  for (size_t i = curve_count_to(curve, generation - 1); i-- > 0;)
    if ((curve->points[i].marks & MARK_BEST) != 0)
      return generation - 1 - curve->points[i].generation;
  return generation;
}

void stall_write(Json *json, const Curve *curve, const State *state) {
  if (state->stalled != stall_on_curve(curve, state->generation))
    json_whole(json, "stalled", state->stalled);
}

void stall_read(Node root, const Curve *curve, State *state) {
  const Node node = node_at(root, "stalled");
  state->stalled = node_is_absent(node) ? stall_on_curve(curve, state->generation)
                                        : node_whole(node, state->generation);
}
