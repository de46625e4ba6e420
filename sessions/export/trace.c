#include "sessions/export/trace.h"

#include <math.h>

#include "algos/engine/inspect.h"
#include "algos/engine/state.h"
#include "base/bits.h"
#include "base/infeasible.h"
#include "problems/interface/answer.h"
#include "sessions/timeline/curve.h"

static void open_line(Trace *trace, const Run *run) {
  if (trace->open) return;
  json_open_flat(&trace->json, NULL, '{');
  json_whole(&trace->json, "generation", run->state->generation);
  json_open(&trace->json, "events", '[');
  trace->open = true;
}

static void write_index(Json *json, const char *key, uint32_t index) {
  if (index != 0) json_number(json, key, index != NO_INDEX ? (double)index : NAN);
}

static void write_real(Json *json, const char *key, double value) {
  if (value != 0) json_number(json, key, feasible_or_nan(value));
}

static void write_vector(Json *json, const char *key, const float v[3]) {
  if (v[0] != 0 || v[1] != 0 || v[2] != 0)
    json_numbers(json, key, (const double[]){v[0], v[1], v[2]}, 3);
}

// A member that is 0 or false is left out.
static void hear(Observer *observer, const Run *run, const Event *event) {
  const EventRecord record = event_record(event);
  Trace *trace = (Trace *)observer;
  Json *json = &trace->json;
  open_line(trace, run);
  json_open(json, NULL, '{');
  json_text(json, "kind", event_name(record.kind));
  json_text(json, "phase", run->setup.algorithm->phases[run->state->phase].name);
  write_index(json, "who", record.who);
  write_index(json, "where", record.where);
  write_index(json, "other", record.other);
  write_real(json, "before", record.before);
  write_real(json, "after", record.after);
  write_real(json, "amount", record.amount);
  write_real(json, "draw", record.draw);
  write_real(json, "old_x", record.old_x);
  write_real(json, "new_x", record.new_x);
  write_vector(json, "from", record.from);
  write_vector(json, "pivot", record.pivot);
  write_vector(json, "axis", record.axis);
  if (record.kept) json_bool(json, "kept", true);
  if (record.columns) json_bool(json, "columns", true);
  if (trace->listener.by_hand) json_bool(json, "by_hand", true);
  json_close(json, '}');
}

Trace trace_make(FILE *out, EventSet kinds) {
  return (Trace){.listener.observer = {.hear = hear, .wanted = kinds}, .json = {.out = out}};
}

static void write_field(Json *json, const char *key, const Run *run, Role role) {
  const Field *field = run->roles[role];
  if (field == NULL) return;
  json_open(json, key, '[');
  for (uint32_t row = 0; row < field->rows; row++) {
    if (role == ROLE_QBITS) {
      json_open(json, NULL, '[');
      for (uint32_t i = 0; i < field->columns; i++)
        json_number(json, NULL, round(inspect_probability(run, row, i) * 1e6) / 1e6);
      json_close(json, ']');
    } else if (field->spec->type == FIELD_BITS) {
      json_bits(json, NULL, field_bits(field, row), field->columns);
    } else {
      json_numbers(json, NULL, field_reals(field, row), field->columns);
    }
  }
  json_close(json, ']');
}

static void write_best_value(Json *json, const Run *run) {
  const double best = run->state->best_value;
  json_number(json, "best_value", feasible_or_nan(best));
  if (run->problem->constraints == 0) return;
  json_bool(json, "feasible", !isnan(feasible_or_nan(best)));
  if (is_infeasible(best)) json_number(json, "violation", infeasible_by(best));
}

static void write_values(Json *json, const Run *run) {
  json_open_flat(json, "values", '[');
  for (uint32_t i = 0; i < inspect_solutions(run); i++)
    json_number(json, NULL, feasible_or_nan(run->roles[ROLE_VALUES]->reals[i]));
  json_close(json, ']');
}

static void write_best_solution(Json *json, const Run *run) {
  const uint32_t n = run->problem->dimensions;
  if (isnan(feasible_or_nan(run->state->best_value))) {
    json_text(json, "best_solution", NULL);
  } else if (run->problem->domain == DOMAIN_REAL) {
    double answer[PROBLEM_MOST_VARIABLES];
    problem_answer_of(run->problem, run->roles[ROLE_BEST_POINT]->reals, answer);
    json_numbers(json, "best_solution", answer, n);
  } else {
    json_open_flat(json, "best_solution", '[');
    for (uint32_t i = 0; i < n; i++)
      json_whole(json, NULL, bits_get(run->roles[ROLE_BEST_BITS]->words, i));
    json_close(json, ']');
  }
}

void trace_end_generation(Trace *trace, const Run *run) {
  Json *json = &trace->json;
  open_line(trace, run);
  json_close(json, ']');
  json_whole(json, "evaluations", run->state->evaluations);
  write_best_value(json, run);
  write_best_solution(json, run);
  json_number(json, "mean", inspect_mean(run));
  json_number(json, "convergence", inspect_convergence(run));
  double gauges[CURVE_GAUGES];
  if (curve_read_gauges(run, gauges))
    for (CurveGauge gauge = 0; gauge < CURVE_GAUGES; gauge++)
      json_number(json, curve_gauge_key(gauge), gauges[gauge]);
  write_values(json, run);
  write_field(json, "qbits", run, ROLE_QBITS);
  write_field(json, "solutions", run, ROLE_SAMPLES);
  write_field(json, "points", run, ROLE_POINTS);
  write_field(json, "angles", run, ROLE_ANGLES);
  write_field(json, "bloch", run, ROLE_SPHERE);
  json_hex(json, "state_hash", state_hash(run));
  json_close(json, '}');
  trace->open = false;
}

void result_write(Json *json, const Run *run) {
  json_text(json, "algorithm", run->setup.algorithm->name);
  json_text(json, "problem", run->problem->info->name);
  json_whole(json, "dimensions", run->problem->dimensions);
  json_digits(json, "seed", run->setup.seed);
  json_whole(json, "generations", run->state->generation);
  json_whole(json, "evaluations", run->state->evaluations);
  write_best_value(json, run);
  write_best_solution(json, run);
  json_text(json, "stop_reason", stop_reason_name(run_stop_reason(run)));
  json_hex(json, "state_hash", state_hash(run));
}
