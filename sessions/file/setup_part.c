#include <math.h>
#include <string.h>

#include "algos/registry.h"
#include "problems/saved.h"
#include "sessions/file/parts.h"

void setup_write(Json *json, const Setup *setup) {
  const Limits *limits = &setup->limits;
  json_open(json, "setup", '{');
  json_text(json, "algorithm", setup->algorithm->name);
  params_write(json, setup->algorithm, setup->params);
  setup_schedules_write(json, setup);
  json_digits(json, "seed", setup->seed);
  json_whole(json, "generations", limits->generations);
  json_number(json, "evaluations",
              limits->evaluations != NO_LIMIT ? (double)limits->evaluations : NAN);
  if (limits->target_kind == TARGET_VALUE)
    json_number(json, "target", limits->target);
  else
    json_text(json, "target", limits->target_kind == TARGET_NONE ? "none" : "optimum");
  problem_save(setup->problem, json);
  json_close(json, '}');
}

static Limits read_limits(Node node) {
  const Node evaluations = node_at(node, "evaluations");
  const Node target = node_at(node, "target");
  Limits limits = {.generations = node_whole(node_at(node, "generations"), MOST_GENERATIONS)};
  limits.evaluations =
      cJSON_IsNull(evaluations.json) ? NO_LIMIT : node_whole(evaluations, UINT64_C(1) << 53);
  const char *word = cJSON_IsString(target.json) ? target.json->valuestring : "";
  if (strcmp(word, "none") == 0) {
    limits.target_kind = TARGET_NONE;
  } else if (strcmp(word, "optimum") == 0) {
    limits.target_kind = TARGET_OPTIMUM;
  } else {
    limits.target_kind = TARGET_VALUE;
    limits.target = cJSON_IsNumber(target.json) ? target.json->valuedouble : NAN;
    if (!isfinite(limits.target)) node_fault(target, "must be a number, \"optimum\" or \"none\"");
  }
  return limits;
}

bool setup_read(Node node, Setup *setup) {
  Status cause;
  const Algorithm *algorithm = algorithm_find(node_text(node_at(node, "algorithm"), 60), &cause);
  if (algorithm == NULL) {
    node_blame(node_at(node, "algorithm"), &cause);
    return false;
  }
  Problem *problem = problem_load(node_at(node, "problem"));
  if (problem == NULL) return false;
  *setup = setup_make(algorithm, problem, node_digits(node_at(node, "seed")));
  problem_release(problem);
  params_read(node, algorithm, setup->params);
  setup->limits = read_limits(node);
  setup_schedules_read(node, setup);
  if (!node_failed(node) && !setup_check(setup, &cause)) node_blame(node, &cause);
  if (!node_failed(node)) return true;
  setup_release(setup);
  return false;
}
