#include "algos/setup_options.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "algos/engine/run.h"
#include "algos/registry.h"
#include "base/text.h"

const Option setup_method_options[] = {
    {"algorithm", "NAME", "The method (default eqts); see: qscope list algorithms", 'a'},
    {"set", "NAME=VALUE", .help = "A parameter; see: qscope describe -a NAME"},
    {"seed", "N", .help = "The random seed; left out, one is drawn and shown"},
    {0}};

const Option setup_problem_options[] = {
    {"problem", "NAME", "The problem (default rastrigin); see: qscope list problems", 'p'},
    {"dimensions", "N", "Variables, bits or items", 'd'},
    {"bounds", "LO:HI", .help = "Replaces the box; LO:HI,LO:HI,... gives each variable its own"},
    {"shift", "N", .help = "Moves the optimum to a point drawn from N"},
    {"formula", "TEXT", .help = "Your own objective, such as 'sum(xi^2)'"},
    {"maximize", NULL, .help = "Maximise the formula"},
    {"file", "FILE", .help = "A knapsack file"},
    {"items", "W:P,...", .help = "A knapsack's weights and profits, typed out"},
    {"instance", "K", .help = "Which knapsack of the file, or which generated one"},
    {"capacity", "C|half", .help = "The knapsack's capacity"},
    {"columns", "LIST", .help = "The file's columns, such as weight,profit"},
    {"decimal", "comma|point", .help = "The file's decimal mark, where that is unclear"},
    {0}};

const Option setup_limit_options[] = {
    {"generations", "N", .help = "Stop after generation N"},
    {"evaluations", "N", .help = "Stop at the Nth objective call"},
    {"target", "V|none", .help = "Stop at the value V; none runs on past a known optimum"},
    {0}};

bool options_to_problem(const Options *options, const char *name, ProblemOptions *problem,
                        Status *status) {
  *problem = (ProblemOptions){.name = name != NULL ? name : options_get(options, "problem"),
                              .bounds = options_get(options, "bounds"),
                              .shifted = options_get(options, "shift") != NULL,
                              .formula = options_get(options, "formula"),
                              .maximize = options_get(options, "maximize") != NULL,
                              .file = options_get(options, "file"),
                              .columns = options_get(options, "columns"),
                              .capacity = options_get(options, "capacity"),
                              .decimal = options_get(options, "decimal"),
                              .listed = options_get(options, "items"),
                              .has_instance = options_get(options, "instance") != NULL};
  if (problem->name == NULL)
    problem->name = problem->formula != NULL                           ? "formula"
                    : problem->file != NULL || problem->listed != NULL ? "knapsack"
                                                                       : "rastrigin";
  uint64_t dimensions = 0;
  if (!options_count(options, "dimensions", 1, PROBLEM_MOST_BITS, &dimensions, status))
    return false;
  problem->dimensions = (uint32_t)dimensions;
  return options_count(options, "shift", 0, UINT64_MAX, &problem->shift, status) &&
         options_count(options, "instance", 0, UINT64_MAX, &problem->instance, status);
}

bool options_to_limits(const Options *options, Limits *limits, Status *status) {
  const char *target = options_get(options, "target");
  if (target != NULL) {
    limits->target_kind = strcmp(target, "none") == 0      ? TARGET_NONE
                          : strcmp(target, "optimum") == 0 ? TARGET_OPTIMUM
                                                           : TARGET_VALUE;
    if (limits->target_kind == TARGET_VALUE && !number_parse(target, &limits->target))
      return STATUS_MISUSE(status, "--target takes a number or none, not '%.60s'", target);
  }
  return options_count(options, "generations", 0, MOST_GENERATIONS, &limits->generations, status) &&
         options_count(options, "evaluations", 1, UINT64_C(1) << 53, &limits->evaluations, status);
}

static bool apply_set(Setup *setup, const char *assignment, bool lenient, Status *status) {
  const char *equals = strchr(assignment, '=');
  if (equals == NULL)
    return STATUS_MISUSE(status, "--set takes NAME=VALUE, not '%.60s'", assignment);
  char name[64];
  text_copy_part(name, sizeof name, assignment, (size_t)(equals - assignment));
  uint32_t index = 0;
  if (lenient &&
      !param_find(setup->algorithm->params, setup->algorithm->param_count, name, &index, status))
    return true;
  return setup_set(setup, name, equals + 1, status);
}

bool options_finish_setup(const Options *options, bool lenient, Setup *setup, Status *status) {
  for (size_t i = 0; i < options->count; i++)
    if (strcmp(options->given[i].option->name, "set") == 0 &&
        !apply_set(setup, options->given[i].value, lenient, status))
      return false;
  if (options_get(options, "seed") == NULL) setup->seed = random_fresh_seed();
  if (!options_count(options, "seed", 0, UINT64_MAX, &setup->seed, status) ||
      !options_to_limits(options, &setup->limits, status))
    return false;
  if (options_get(options, "generations") == NULL)
    setup->limits.generations = setup_default_generations(setup);
  return true;
}

bool options_to_setup(const Options *options, Setup *setup, Status *status) {
  const char *name = options_get(options, "algorithm");
  const Algorithm *algorithm = algorithm_find(name != NULL ? name : "eqts", status);
  ProblemOptions wanted;
  if (algorithm == NULL || !options_to_problem(options, NULL, &wanted, status)) return false;
  Problem *problem = problem_create(&wanted, status);
  if (problem == NULL) return false;
  *setup = setup_make(algorithm, problem, 0);
  problem_release(problem);
  if (options_finish_setup(options, false, setup, status) && run_check(setup, status)) return true;
  setup_release(setup);
  return false;
}

static bool parse_copy(char *line, bool may_read_files, Setup *setup, Status *status) {
  char *words[2 * OPTIONS_MOST];
  size_t count = 0;
  Options options;
  if (!text_split(line, words, COUNT_OF(words), &count))
    return STATUS_MISUSE(status, "a quote is never closed, or there are too many words");
  if (!options_parse((const Option *const[]){SETUP_OPTION_TABLES, NULL}, words, count, &options,
                     status))
    return false;
  if (options.operand_count > 0)
    return STATUS_MISUSE(status,
                         "'%.60s' is not an option; a set-up looks like -a qea -p knapsack -d 20",
                         options.operands[0]);
  if (!may_read_files && options_get(&options, "file") != NULL)
    return STATUS_MISUSE(status, "--file is not allowed here");
  return options_to_setup(&options, setup, status);
}

bool setup_parse(const char *line, bool may_read_files, Setup *setup, Status *status) {
  char *copy = strdup(line);
  if (copy == NULL) return STATUS_NO_MEMORY(status);
  const bool parsed = parse_copy(copy, may_read_files, setup, status);
  free(copy);
  return parsed;
}

static void add_text(char *out, size_t size, const char *flag, const char *value) {
  if (value == NULL) return;
  text_append(out, size, " --%s ", flag);
  text_append_quoted(out, size, value);
}

static void format_problem(const Problem *problem, char *out, size_t size) {
  const ProblemOptions *options = &problem->options;
  text_append(out, size, " -p %s", options->name);
  if (options->file == NULL) text_append(out, size, " -d %u", problem->dimensions);
  add_text(out, size, "formula", options->formula);
  if (options->maximize) text_append(out, size, " --maximize");
  add_text(out, size, "bounds", options->bounds);
  if (options->shifted) text_append(out, size, " --shift %" PRIu64, options->shift);
  add_text(out, size, "file", options->file);
  add_text(out, size, "items", options->listed);
  if (options->has_instance) text_append(out, size, " --instance %" PRIu64, options->instance);
  add_text(out, size, "capacity", options->capacity);
  add_text(out, size, "columns", options->columns);
  add_text(out, size, "decimal", options->decimal);
}

void setup_format(const Setup *setup, char *out, size_t size) {
  const Algorithm *algorithm = setup->algorithm;
  const Limits *limits = &setup->limits;
  out[0] = '\0';
  text_append(out, size, "-a %s", algorithm->name);
  format_problem(setup->problem, out, size);
  for (size_t i = 0; i < algorithm->param_count; i++)
    if (setup->params[i] != algorithm->params[i].initial)
      text_append(out, size, " --set %s=%s", algorithm->params[i].name,
                  param_format(&algorithm->params[i], setup->params[i]).text);
  text_append(out, size, " --seed %" PRIu64, setup->seed);
  if (limits->generations != setup_default_generations(setup))
    text_append(out, size, " --generations %" PRIu64, limits->generations);
  if (limits->evaluations != NO_LIMIT)
    text_append(out, size, " --evaluations %" PRIu64, limits->evaluations);
  if (limits->target_kind != TARGET_OPTIMUM)
    text_append(out, size, " --target %s",
                limits->target_kind == TARGET_NONE ? "none" : number_exact(limits->target).text);
}
