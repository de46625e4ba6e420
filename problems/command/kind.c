#include "problems/command/kind.h"

#include <stdlib.h>
#include <string.h>

#include "problems/command/program.h"
#include "problems/interface/box.h"
#include "problems/interface/shared_options.h"
#include "problems/variables/variables.h"

// So that an 80x24 screen can show all of a command when it asks for leave to run it.
enum { MOST_COMMAND_BYTES = 1000 };
// In nanoseconds. Any call may hang, so this counts as slow enough to need a task.
static const double call_cost = 4e5;

static const ProblemInfo info = {
    .kind = &command_kind,
    .name = "command",
    .title = "Command",
    .family = "Your own",
    .formula = "what a program of yours answers, given x1, x2, …",
    .summary = "Your own objective, in any language",
    .domain = DOMAIN_REAL,
    .default_dimensions = 2,
};

static const ProblemInfo *only_problem(size_t index) { return index == 0 ? &info : NULL; }

static const ProblemOption command_option = {
    .flag = {.name = "command",
             .value = "TEXT",
             .help = "A program as the objective: a line of numbers in, one number out"},
    .implies_kind = true,
    .needs = "-p command",
};
static const ProblemOption *const options[] = {&command_option, &maximize_option, &bounds_option,
                                               VARIABLES_OPTIONS, NULL};

static const ProblemField fields[] = {
    {.option = &command_option,
     .label = "Command",
     .help =
         "Such as python3 f.py. For each line of numbers that it reads, it writes and flushes a "
         "line with one number.",
     .required = true},
    VARIABLES_FIELDS,
    {0},
};

static const Rewording rewordings[] = {
    {.flags = "-p command needs --command TEXT, such as --command",
     .words = "fill in Command, such as"},
    VARIABLES_REWORDINGS,
    {0},
};

typedef struct {
  Program *program;
  Variables *variables;
} Instance;

static void free_instance(void *data) {
  Instance *instance = data;
  program_free(instance->program);
  variables_free(instance->variables);
  free(instance);
}

static bool make_instance(Problem *problem, Status *status) {
  Instance *instance = calloc(1, sizeof *instance);
  if (instance == NULL) return STATUS_NO_MEMORY(status);
  problem->instance = instance;
  instance->program = program_new();
  return instance->program != NULL || STATUS_NO_MEMORY(status);
}

Program *program_of(const Problem *problem) {
  if (problem->kind != &command_kind) return NULL;
  const Instance *instance = problem->instance;
  return instance->program;
}

static const Variables *variables_of(const Problem *problem) {
  const Instance *instance = problem->instance;
  return instance->variables;
}

// What the user is shown must be what is run.
static bool check_command(const char *command, Status *status) {
  if (command == NULL || command[strspn(command, " ")] == '\0')
    return STATUS_MISUSE(status,
                         "-p command needs --command TEXT, such as --command 'python3 f.py'");
  if (strlen(command) > MOST_COMMAND_BYTES)
    return STATUS_MISUSE(status, "a command has at most %d bytes; put it in a script",
                         MOST_COMMAND_BYTES);
  Text clean = {0};
  text_clean(clean.text, sizeof clean.text, command);
  return strcmp(clean.text, command) == 0 ||
         STATUS_MISUSE(status,
                       "a command is one line with no control characters; put it in a script");
}

static bool build(Problem *problem, Status *status) {
  const char *command = problem_setting_text(&problem->options, "command");
  if (!check_command(command, status)) return false;
  if (problem->instance == NULL && !make_instance(problem, status)) return false;
  Instance *instance = problem->instance;
  instance->variables = variables_read(problem, status);
  if (instance->variables == NULL) return false;
  const uint32_t least = variables_least(instance->variables);
  if (!problem_set_dimensions(problem, max_u32(least, info.default_dimensions), status) ||
      !variables_build(instance->variables, problem, status))
    return false;
  problem->formula = command;
  problem->maximize = problem_setting(&problem->options, "maximize") != NULL;
  problem->cost = call_cost;
  return true;
}

static void save(const Problem *problem, Json *json) {
  record_save(program_record(program_of(problem)), json);
}

static void load(Problem *problem, Node node) {
  if (make_instance(problem, node.status)) record_load(program_record(program_of(problem)), node);
}

static double objective(Evaluator *evaluator, const double *x) {
  return program_value(program_of(evaluator->problem), evaluator, x);
}

static double at_point(Evaluator *evaluator, const double *x) {
  evaluator->unanswered = false; // an infeasible point needs no answer
  return variables_at_point(variables_of(evaluator->problem), objective, evaluator, x);
}

static double at_bits(Evaluator *evaluator, const uint64_t *bits) {
  evaluator->unanswered = false;
  return variables_at_bits(variables_of(evaluator->problem), objective, evaluator, bits);
}

static bool can_answer(const Problem *problem, Status *status) {
  if (program_is_ready(program_of(problem))) return true;
  *status = program_failure(program_of(problem));
  return false;
}

static bool check_solution(const Problem *problem, Solution solution, Status *status) {
  return variables_check_solution(variables_of(problem), problem, solution, status);
}

static void print_instance(const Problem *problem, FILE *out) {
  variables_print_instance(variables_of(problem), problem, out);
}

const ProblemKind command_kind = {
    .problem_at = only_problem,
    .options = options,
    .fields = fields,
    .rewordings = rewordings,
    .relax_for_one_point = variables_relax,
    .build = build,
    .free_instance = free_instance,
    .save = save,
    .load = load,
    .at_point = at_point,
    .at_bits = at_bits,
    .can_answer = can_answer,
    .name_of = variables_name_of,
    .check_solution = check_solution,
    .print_instance = print_instance,
    .write_instance = variables_write_instance,
};
