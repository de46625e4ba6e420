#include <string.h>

#include "algos/registry.h"
#include "algos/setup_options.h"
#include "base/array.h"
#include "base/text.h"
#include "cli/bench.h"
#include "problems/registry.h"
#include "studies/sweep.h"

enum { MOST_NAMES = 32 };

typedef struct {
  const Algorithm *algorithms[MOST_NAMES];
  Problem *problems[MOST_NAMES];
  size_t algorithm_count, problem_count;
} Lists;

static bool read_algorithms(const char *given, Lists *lists, Status *status) {
  Text copy = text_of("%s", given != NULL ? given : ALGORITHM_DEFAULT);
  if (copy.cut) return STATUS_MISUSE(status, "the list of methods is too long");
  for (char *rest = copy.text; rest != NULL; lists->algorithm_count++) {
    if (lists->algorithm_count == MOST_NAMES)
      return STATUS_MISUSE(status, "a study takes at most %d methods", MOST_NAMES);
    lists->algorithms[lists->algorithm_count] =
        algorithm_find(text_trim(strsep(&rest, ",")), status);
    if (lists->algorithms[lists->algorithm_count] == NULL) return false;
  }
  return true;
}

static bool read_problems(const Options *options, Lists *lists, Status *status) {
  const char *given = options_get(options, "problem");
  Text copy = text_of("%s", given != NULL ? given : "");
  if (copy.cut) return STATUS_MISUSE(status, "the list of problems is too long");
  for (char *rest = copy.text; rest != NULL; lists->problem_count++) {
    if (lists->problem_count == MOST_NAMES)
      return STATUS_MISUSE(status, "a study takes at most %d problems", MOST_NAMES);
    const char *name = text_trim(strsep(&rest, ","));
    ProblemOptions wanted;
    if (!options_to_problem(options, given != NULL ? name : NULL, &wanted, status)) return false;
    lists->problems[lists->problem_count] = problem_create(&wanted, status);
    if (lists->problems[lists->problem_count] == NULL) return false;
  }
  return true;
}

static bool has_param(const Algorithm *algorithm, const char *assignment, Status *status) {
  const Text name = text_of("%.*s", (int)strcspn(assignment, "="), assignment);
  uint32_t index = 0;
  return param_find(algorithm->params, algorithm->param_count, name.text, &index, status);
}

// A parameter applies to the methods that have it, and at least one must.
static bool check_names(const Options *options, const Lists *lists, Bench *bench, Status *status) {
  for (size_t i = 0; i < options->count; i++) {
    const char *flag = options->given[i].option->name;
    const char *value = options->given[i].value;
    const bool listed = strcmp(flag, "algorithm") == 0 || strcmp(flag, "problem") == 0;
    if (listed && value != options_get(options, flag))
      return STATUS_MISUSE(status, "--%s is given twice; list them with commas, as in %s,%s", flag,
                           value, options_get(options, flag));
    if (strcmp(flag, "set") != 0 && strcmp(flag, "sweep") != 0) continue;
    for (const Option *option = setup_problem_options; option->name != NULL; option++)
      if (strncmp(value, option->name, strlen(option->name)) == 0 &&
          value[strlen(option->name)] == '=')
        return STATUS_MISUSE(
            status, "--%s takes a method's parameter, but %s belongs to the problem: give --%s",
            flag, option->name, option->name);
    bool known = false;
    for (size_t a = lists->algorithm_count; a-- > 0;)
      known |= has_param(lists->algorithms[a], value, status);
    if (!known) return false;
    if (strcmp(flag, "sweep") != 0) continue;
    if (bench->sweep_count == BENCH_MOST_SWEEPS)
      return STATUS_MISUSE(status, "at most %d parameters can be swept", BENCH_MOST_SWEEPS);
    char *name = bench->sweep_names[bench->sweep_count];
    text_copy_part(name, sizeof bench->sweep_names[0], value, strcspn(value, "="));
    for (size_t k = 0; k < bench->sweep_count; k++)
      if (strcmp(bench->sweep_names[k], name) == 0)
        return STATUS_MISUSE(status, "%s is swept twice", name);
    bench->sweep_count++;
  }
  return true;
}

static bool add_cells(const Options *options, const Setup *base, Bench *bench, Status *status) {
  Sweep sweeps[BENCH_MOST_SWEEPS];
  size_t count = 0;
  for (size_t i = 0; i < options->count; i++) {
    const char *value = options->given[i].value;
    if (strcmp(options->given[i].option->name, "sweep") != 0 ||
        !has_param(base->algorithm, value, status))
      continue;
    if (!sweep_parse(base->algorithm, value, 8, &sweeps[count++], status)) return false;
  }
  for (size_t cell = 0, cells = 1; cell < cells; cell++) {
    if (bench->count == BENCH_MOST_SETUPS)
      return STATUS_MISUSE(status, "a study takes at most %d set-ups", BENCH_MOST_SETUPS);
    if (!ARRAY_RESERVE(bench->setups, bench->room, bench->count + 1))
      return STATUS_NO_MEMORY(status);
    Setup *setup = &bench->setups[bench->count++];
    *setup = setup_copy(base);
    cells = sweep_apply(sweeps, count, cell, setup);
    if (options_get(options, "generations") == NULL)
      setup->limits.generations = setup_default_generations(setup);
  }
  return true;
}

static bool add_all(const Options *options, const Lists *lists, Bench *bench, Status *status) {
  bool added = true;
  for (size_t i = 0; added && i < lists->algorithm_count * lists->problem_count; i++) {
    Setup base = setup_make(lists->algorithms[i / lists->problem_count],
                            lists->problems[i % lists->problem_count], 0);
    added = options_finish_setup(options, true, &base, status);
    if (bench->count > 0) base.seed = bench->setups[0].seed;
    added = added && add_cells(options, &base, bench, status);
    setup_release(&base);
  }
  return added;
}

bool bench_plan(const Options *options, Bench *bench, Status *status) {
  Lists lists = {.algorithm_count = 0};
  *bench = (Bench){.count = 0};
  const bool planned = read_algorithms(options_get(options, "algorithm"), &lists, status) &&
                       read_problems(options, &lists, status) &&
                       check_names(options, &lists, bench, status) &&
                       add_all(options, &lists, bench, status);
  for (size_t i = 0; i < lists.problem_count; i++) problem_release(lists.problems[i]);
  return planned;
}

void bench_release(Bench *bench) {
  for (size_t i = 0; i < bench->count; i++) setup_release(&bench->setups[i]);
  free(bench->setups);
}

bool bench_swept(const Bench *bench, const Setup *setup, size_t sweep, uint32_t *param) {
  Status absent;
  return param_find(setup->algorithm->params, setup->algorithm->param_count,
                    bench->sweep_names[sweep], param, &absent);
}

Text bench_label(const Bench *bench, const Setup *setup) {
  Text label = text_of("%s", setup->algorithm->name);
  for (size_t i = 0; i < bench->sweep_count; i++) {
    uint32_t param = 0;
    if (!bench_swept(bench, setup, i, &param)) continue;
    const Text value =
        setting_format(&setup->algorithm->params[param], setup_setting(setup, param));
    text_add(&label, " %s=%s", bench->sweep_names[i], value.text);
  }
  return label;
}
