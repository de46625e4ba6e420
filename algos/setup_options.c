#include "algos/setup_options.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "algos/engine/run.h"
#include "algos/registry.h"
#include "base/text.h"
#include "problems/interface/kind.h"
#include "problems/recognise.h"
#include "problems/registry.h"

const Option setup_method_options[] = {
    {"algorithm", "NAME", "The method (default " ALGORITHM_DEFAULT "); see: qscope list algorithms",
     'a'},
    {"set", "NAME=VALUE", .help = "A parameter; see: qscope describe -a NAME"},
    {"seed", "N", .help = "The random seed; left out, one is drawn and shown"},
    {0}};

enum { COMMON_OPTIONS = 2 };

Option setup_problem_options[COMMON_OPTIONS + PROBLEM_MOST_OPTIONS + 1] = {
    {"problem", "NAME", "The problem (default " PROBLEM_DEFAULT "); see: qscope list problems",
     'p'},
    {"dimensions", "N", "Variables, bits or items", 'd'},
};

// Runs before main, because the commands' constant tables point at the array.
__attribute__((constructor)) static void add_options_of_kinds(void) {
  for (size_t i = 0; problem_option_at(i) != NULL; i++)
    setup_problem_options[COMMON_OPTIONS + i] = problem_option_at(i)->flag;
}

const Option setup_limit_options[] = {
    {"generations", "N", .help = "Stop after generation N"},
    {"evaluations", "N", .help = "Stop at the Nth objective call"},
    {"target", "V|none", .help = "Stop at the value V; none runs on past a known optimum"},
    {0}};

static bool read_setting(const Options *options, const ProblemOption *option,
                         ProblemOptions *problem, Status *status) {
  ProblemSetting setting = {.flag = option->flag.name};
  const char *given = options_get(options, setting.flag);
  if (given == NULL) return true;
  if (option->whole) {
    if (!options_count(options, setting.flag, 0, UINT64_MAX, &setting.number, status)) return false;
  } else if (option->flag.value != NULL) {
    setting.text = given;
    if (option->repeats) setting.repeated_in = options;
  }
  problem_set(problem, setting);
  return true;
}

bool options_to_problem(const Options *options, const char *name, ProblemOptions *problem,
                        Status *status) {
  uint64_t dimensions = 0;
  if (!options_count(options, "dimensions", 1, PROBLEM_MOST_BITS, &dimensions, status))
    return false;
  *problem = (ProblemOptions){.name = name, .dimensions = (uint32_t)dimensions};
  for (size_t i = 0; problem_option_at(i) != NULL; i++)
    if (!read_setting(options, problem_option_at(i), problem, status)) return false;
  if (problem->name == NULL) problem->name = options_get(options, "problem");
  if (problem->name != NULL) return true;
  problem->name = problem_implied(problem);
  if (problem_setting(problem, "file") != NULL &&
      problem_takes(problem_find(problem->name, status), "file"))
    problem->name = problem_recognise(problem, status);
  return problem->name != NULL;
}

static bool read_target(const char *text, Limits *limits, Status *status) {
  if (strcmp(text, "none") == 0)
    limits->target_kind = TARGET_NONE;
  else if (strcmp(text, "optimum") == 0)
    limits->target_kind = TARGET_OPTIMUM;
  else if (number_parse(text, &limits->target))
    limits->target_kind = TARGET_VALUE;
  else
    return STATUS_MISUSE(status, "--target takes a number or none, not '%.60s'", text);
  return true;
}

bool options_to_limits(const Options *options, Limits *limits, Status *status) {
  const char *target = options_get(options, "target");
  if (target != NULL && !read_target(target, limits, status)) return false;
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
  const Algorithm *algorithm = algorithm_find(name != NULL ? name : ALGORITHM_DEFAULT, status);
  ProblemOptions wanted;
  if (algorithm == NULL || !options_to_problem(options, NULL, &wanted, status)) return false;
  Problem *problem = problem_create(&wanted, status);
  if (problem == NULL) return false;
  *setup = setup_make(algorithm, problem, 0);
  problem_release(problem);
  if (options_finish_setup(options, false, setup, status) && setup_check(setup, status))
    return true;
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
  if (!may_read_files && options_get(&options, "command") != NULL)
    return STATUS_MISUSE(status, "--command is not allowed here");
  return options_to_setup(&options, setup, status);
}

bool setup_parse(const char *line, bool may_read_files, Setup *setup, Status *status) {
  char *copy = strdup(line);
  if (copy == NULL) return STATUS_NO_MEMORY(status);
  const bool parsed = parse_copy(copy, may_read_files, setup, status);
  free(copy);
  return parsed;
}

static void format_setting(const ProblemOption *option, const ProblemOptions *options, char *out,
                           size_t size) {
  const ProblemSetting *setting = problem_setting(options, option->flag.name);
  if (setting == NULL) return;
  text_append(out, size, " --%s", setting->flag);
  if (option->whole) {
    text_append(out, size, " %" PRIu64, setting->number);
  } else if (setting->text != NULL) {
    text_append(out, size, " ");
    text_append_quoted(out, size, setting->text);
  }
}

static void format_problem(const Problem *problem, char *out, size_t size) {
  text_append(out, size, " -p %s", problem->info->name);
  if (problem->file == NULL) text_append(out, size, " -d %u", problem->dimensions);
  const ProblemOption *const *options = problem->kind->options;
  for (size_t i = 0; options != NULL && options[i] != NULL; i++)
    format_setting(options[i], &problem->options, out, size);
}

static void format_param(const Setup *setup, uint32_t param, char *out, size_t size) {
  const ParamSpec *spec = &setup->algorithm->params[param];
  const Setting setting = setup_setting(setup, param);
  if (setting.formula == NULL && setting.value == spec->initial) return;
  const Text assignment = text_of("%s=%s", spec->name, setting_format(spec, setting).text);
  text_append(out, size, " --set ");
  if (setting.formula != NULL)
    text_append_quoted(out, size, assignment.text);
  else
    text_append(out, size, "%s", assignment.text);
}

void setup_format(const Setup *setup, char *out, size_t size) {
  const Algorithm *algorithm = setup->algorithm;
  const Limits *limits = &setup->limits;
  out[0] = '\0';
  text_append(out, size, "-a %s", algorithm->name);
  format_problem(setup->problem, out, size);
  for (uint32_t i = 0; i < algorithm->param_count; i++) format_param(setup, i, out, size);
  text_append(out, size, " --seed %" PRIu64, setup->seed);
  if (limits->generations != setup_default_generations(setup))
    text_append(out, size, " --generations %" PRIu64, limits->generations);
  if (limits->evaluations != NO_LIMIT)
    text_append(out, size, " --evaluations %" PRIu64, limits->evaluations);
  if (limits->target_kind != TARGET_OPTIMUM)
    text_append(out, size, " --target %s",
                limits->target_kind == TARGET_NONE ? "none" : number_exact(limits->target).text);
}
