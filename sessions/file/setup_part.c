#include <math.h>
#include <string.h>

#include "algos/registry.h"
#include "base/text.h"
#include "sessions/file/parts.h"

enum { MOST_OPTION_BYTES = 1 << 17 };

static void write_items(Json *json, const Knapsack *knapsack) {
  json_open(json, "items", '{');
  json_number(json, "capacity", knapsack->capacity);
  json_number(json, "optimum", knapsack->stated_optimum);
  json_bool(json, "optimum_is_bound", knapsack->stated_is_bound);
  json_numbers(json, "weights", knapsack->weights, knapsack->count);
  json_numbers(json, "profits", knapsack->profits, knapsack->count);
  if (knapsack->names != NULL) {
    json_open_flat(json, "names", '[');
    for (uint32_t i = 0; i < knapsack->count; i++) json_text(json, NULL, knapsack->names[i].text);
    json_close(json, ']');
  }
  json_close(json, '}');
}

static void read_amounts(Node array, double *values, size_t count) {
  node_reals(array, values, count);
  for (size_t i = 0; i < count; i++)
    if (!knapsack_is_amount(values[i]))
      node_fault(node_item(array, array.json, i), "must be a number from 0 to 1e15");
}

static Knapsack *read_items(Node node) {
  const Node names = node_at(node, "names"), capacity = node_at(node, "capacity");
  const size_t count = node_length(node_at(node, "weights"), 1, KNAPSACK_MOST_ITEMS);
  Knapsack *knapsack =
      node_failed(node) ? NULL : knapsack_new((uint32_t)count, !node_is_absent(names), node.status);
  if (knapsack == NULL) return NULL;
  knapsack->capacity = node_real(capacity);
  if (!(knapsack->capacity >= 0 && isfinite(knapsack->capacity)))
    node_fault(capacity, "must be a number, 0 or more");
  knapsack->stated_optimum = node_real(node_at(node, "optimum"));
  knapsack->stated_is_bound = node_bool(node_at(node, "optimum_is_bound"));
  read_amounts(node_at(node, "weights"), knapsack->weights, count);
  read_amounts(node_at(node, "profits"), knapsack->profits, count);
  if (knapsack->names == NULL || node_length(names, count, count) == 0) return knapsack;
  size_t i = 0;
  for (const cJSON *item = node_first(names); item != NULL; item = item->next, i++)
    text_clean(knapsack->names[i].text, KNAPSACK_NAME_SIZE,
               node_text(node_item(names, item, i), MOST_OPTION_BYTES));
  return knapsack;
}

static void write_if_given(Json *json, const char *key, const char *text) {
  if (text != NULL) json_text(json, key, text);
}

static const char *read_if_given(Node object, const char *key) {
  return node_is_absent(node_at(object, key)) ? NULL
                                              : node_text(node_at(object, key), MOST_OPTION_BYTES);
}

static void write_problem(Json *json, const Problem *problem) {
  const ProblemOptions *options = &problem->options;
  json_open(json, "problem", '{');
  json_text(json, "name", options->name);
  json_whole(json, "dimensions", problem->dimensions);
  write_if_given(json, "bounds", options->bounds);
  if (options->shifted) json_digits(json, "shift", options->shift);
  write_if_given(json, "formula", options->formula);
  if (options->maximize) json_bool(json, "maximize", true);
  write_if_given(json, "file", options->file);
  write_if_given(json, "listed", options->listed);
  if (options->has_instance) json_digits(json, "instance", options->instance);
  write_if_given(json, "capacity", options->capacity);
  write_if_given(json, "columns", options->columns);
  write_if_given(json, "decimal", options->decimal);
  if (problem->knapsack != NULL) write_items(json, problem->knapsack);
  json_close(json, '}');
}

static Problem *read_problem(Node node) {
  const Node shift = node_at(node, "shift"), instance = node_at(node, "instance"),
             maximize = node_at(node, "maximize");
  ProblemOptions options = {.name = node_text(node_at(node, "name"), 60),
                            .shifted = !node_is_absent(shift),
                            .has_instance = !node_is_absent(instance)};
  options.dimensions = (uint32_t)node_whole(node_at(node, "dimensions"), PROBLEM_MOST_BITS);
  if (options.dimensions == 0) node_fault(node_at(node, "dimensions"), "must be at least 1");
  options.bounds = read_if_given(node, "bounds");
  options.shift = options.shifted ? node_digits(shift) : 0;
  options.formula = read_if_given(node, "formula");
  options.maximize = !node_is_absent(maximize) && node_bool(maximize);
  options.file = read_if_given(node, "file");
  options.listed = read_if_given(node, "listed");
  options.instance = options.has_instance ? node_digits(instance) : 0;
  options.capacity = read_if_given(node, "capacity");
  options.columns = read_if_given(node, "columns");
  options.decimal = read_if_given(node, "decimal");
  // A knapsack must bring its items: the file that it names is never opened.
  Knapsack *items =
      strcmp(options.name, "knapsack") == 0 ? read_items(node_at(node, "items")) : NULL;
  options.items = items;
  Status cause;
  Problem *problem = node_failed(node) ? NULL : problem_create(&options, &cause);
  if (problem == NULL && !node_failed(node)) node_blame(node, &cause);
  knapsack_free(items);
  return problem;
}

void setup_write(Json *json, const Setup *setup) {
  const Limits *limits = &setup->limits;
  json_open(json, "setup", '{');
  json_text(json, "algorithm", setup->algorithm->name);
  json_params(json, "parameters", setup->algorithm->params, setup->algorithm->param_count,
              setup->params);
  json_digits(json, "seed", setup->seed);
  json_whole(json, "generations", limits->generations);
  json_number(json, "evaluations",
              limits->evaluations != NO_LIMIT ? (double)limits->evaluations : NAN);
  if (limits->target_kind == TARGET_VALUE)
    json_number(json, "target", limits->target);
  else
    json_text(json, "target", limits->target_kind == TARGET_NONE ? "none" : "optimum");
  write_problem(json, setup->problem);
  json_close(json, '}');
}

static Limits read_limits(Node node) {
  const Node evaluations = node_at(node, "evaluations"), target = node_at(node, "target");
  Limits limits = {.generations = node_whole(node_at(node, "generations"), MOST_GENERATIONS)};
  limits.evaluations =
      cJSON_IsNull(evaluations.json) ? NO_LIMIT : node_whole(evaluations, UINT64_C(1) << 53);
  const char *word = cJSON_IsString(target.json) ? target.json->valuestring : "";
  limits.target_kind = strcmp(word, "none") == 0      ? TARGET_NONE
                       : strcmp(word, "optimum") == 0 ? TARGET_OPTIMUM
                                                      : TARGET_VALUE;
  if (limits.target_kind != TARGET_VALUE) return limits;
  limits.target = cJSON_IsNumber(target.json) ? target.json->valuedouble : NAN;
  if (!isfinite(limits.target)) node_fault(target, "must be a number, \"optimum\" or \"none\"");
  return limits;
}

bool setup_read(Node node, Setup *setup) {
  Status cause;
  const Algorithm *algorithm = algorithm_find(node_text(node_at(node, "algorithm"), 60), &cause);
  if (algorithm == NULL) {
    node_blame(node_at(node, "algorithm"), &cause);
    return false;
  }
  Problem *problem = read_problem(node_at(node, "problem"));
  if (problem == NULL) return false;
  *setup = setup_make(algorithm, problem, node_digits(node_at(node, "seed")));
  problem_release(problem);
  node_params(node_at(node, "parameters"), algorithm->params, algorithm->param_count,
              setup->params);
  setup->limits = read_limits(node);
  if (!node_failed(node) && !run_check(setup, &cause)) node_blame(node, &cause);
  if (!node_failed(node)) return true;
  setup_release(setup);
  return false;
}
