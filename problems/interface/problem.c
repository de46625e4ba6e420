#include "problems/interface/problem.h"

#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "problems/interface/kind.h"

typedef struct {
  Problem problem; // first, so that one pointer serves for both
  atomic_uint references;
  char strings[]; // the text that problem.options points into
} CountedProblem;

// Writes the setting's text to `home`, unless that is NULL, and returns the size that it takes.
static size_t write_text(const ProblemSetting *setting, char *home) {
  static const char between[] = "; ";
  const Options *all = setting->repeated_in;
  if (all == NULL) {
    const size_t size = strlen(setting->text) + 1;
    if (home != NULL) memcpy(home, setting->text, size);
    return size;
  }
  size_t length = 0;
  for (size_t i = 0; i < all->count; i++) {
    if (strcmp(all->given[i].option->name, setting->flag) != 0) continue;
    const char *before = length > 0 ? between : "";
    if (home != NULL) stpcpy(stpcpy(home + length, before), all->given[i].value);
    length += strlen(before) + strlen(all->given[i].value);
  }
  return length + 1;
}

static size_t size_of_strings(const ProblemOptions *options) {
  size_t size = 0;
  for (const ProblemSetting *setting = options->settings; setting->flag != NULL; setting++)
    if (setting->text != NULL) size += write_text(setting, NULL);
  return size;
}

static void move_strings(ProblemOptions *options, char *home) {
  for (ProblemSetting *setting = options->settings; setting->flag != NULL; setting++) {
    if (setting->text == NULL) continue;
    const size_t size = write_text(setting, home);
    setting->text = home;
    setting->repeated_in = NULL;
    home += size;
  }
}

Problem *problem_new(const ProblemInfo *info, const ProblemOptions *options, Status *status) {
  CountedProblem *counted = calloc(1, sizeof *counted + size_of_strings(options));
  if (counted == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  atomic_init(&counted->references, 1);
  Problem *problem = &counted->problem;
  *problem = (Problem){.info = info,
                       .kind = info->kind,
                       .options = *options,
                       .formula = info->formula,
                       .domain = info->domain,
                       .maximize = info->maximize,
                       .shifted = problem_setting(options, "shift") != NULL,
                       .optimum = {.kind = OPTIMUM_UNKNOWN, .value = NAN}};
  problem->options.name = info->name;
  move_strings(&problem->options, counted->strings);
  problem->file = problem_setting_text(&problem->options, "file");
  return problem;
}

Problem *problem_retain(Problem *problem) {
  atomic_fetch_add(&((CountedProblem *)problem)->references, 1);
  return problem;
}

void problem_release(Problem *problem) {
  CountedProblem *counted = (CountedProblem *)problem;
  if (counted == NULL || atomic_fetch_sub(&counted->references, 1) != 1) return;
  if (problem->instance != NULL) problem->kind->free_instance(problem->instance);
  free(problem->lower);
  free(problem->upper);
  free(problem->whole);
  free(counted);
}

bool problem_set_dimensions(Problem *problem, uint32_t otherwise, Status *status) {
  const ProblemInfo *info = problem->info;
  const uint32_t asked = problem->options.dimensions;
  const uint32_t n = asked != 0 ? asked : otherwise;
  const uint32_t most = info->domain == DOMAIN_REAL ? PROBLEM_MOST_VARIABLES : PROBLEM_MOST_BITS;
  const char *name = info->name;
  if (n > most)
    return STATUS_MISUSE(status, "%s takes at most %u dimensions, not %u", name, most, n);
  if (n < info->least_dimensions)
    return STATUS_MISUSE(status, "%s needs at least %u dimensions", name, info->least_dimensions);
  if (info->only_dimensions != 0 && n != info->only_dimensions)
    return STATUS_MISUSE(status, "%s has exactly %u dimensions, not %u", name,
                         info->only_dimensions, n);
  if (info->multiple_of != 0 && n % info->multiple_of != 0)
    return STATUS_MISUSE(status, "%s needs dimensions that are a multiple of %u, not %u", name,
                         info->multiple_of, n);
  problem->dimensions = n;
  return true;
}

bool problem_takes(const ProblemInfo *info, const char *flag) {
  const ProblemOption *const *options = info->kind->options;
  for (size_t i = 0; options != NULL && options[i] != NULL; i++)
    if (strcmp(options[i]->flag.name, flag) == 0) return true;
  return false;
}

void problem_round(const Problem *problem, double *x) {
  for (uint32_t i = 0; problem->whole != NULL && i < problem->dimensions; i++)
    if (problem->whole[i]) x[i] = round(x[i]) + 0.0; // adding zero turns -0 into 0
}

bool problem_can_shift(const Problem *problem) {
  if (!problem_takes(problem->info, "shift") || problem->domain != DOMAIN_REAL) return false;
  for (uint32_t i = 0; i < problem->dimensions; i++)
    if (problem->lower[i] == problem->upper[i]) return false;
  return problem->constraints == 0 && problem->whole == NULL;
}

bool problem_refuse(const ProblemInfo *info, const ProblemOption *option, Status *status) {
  return STATUS_MISUSE(status, "--%s does not apply to %s; it needs %s", option->flag.name,
                       info->name, option->needs);
}

// What is asked of the kind, and the answer where its table has none.

const Constraint *problem_constraint(const Problem *problem) {
  const ProblemKind *kind = problem->kind;
  return kind->constraint_of != NULL ? kind->constraint_of(problem) : kind->constraint;
}

bool problem_allows_flip(const Problem *problem, const uint64_t *bits, uint32_t where) {
  const Constraint *constraint = problem_constraint(problem);
  return constraint == NULL || constraint->allows_flip(problem, bits, where);
}

Text problem_name_of(const Problem *problem, uint32_t index) {
  if (problem->kind->name_of != NULL) return problem->kind->name_of(problem, index);
  if (problem->domain == DOMAIN_REAL) return text_of("x%u", index + 1);
  return text_of("bit %u", index + 1);
}

const char *problem_units(const Problem *problem) {
  if (problem->kind->units != NULL) return problem->kind->units;
  return problem->domain == DOMAIN_REAL ? "variables" : "bits";
}

InputReport problem_tell_input(const Problem *problem) {
  InputReport report = {0};
  if (problem->kind->tell_input != NULL) problem->kind->tell_input(problem, &report);
  return report;
}

void problem_print_instance(const Problem *problem, FILE *out) {
  if (problem->kind->print_instance != NULL) problem->kind->print_instance(problem, out);
}

void problem_write_instance(const Problem *problem, Json *json) {
  if (problem->kind->write_instance != NULL) problem->kind->write_instance(problem, json);
}

void problem_print_solution(const Problem *problem, Solution solution, FILE *out) {
  if (problem->kind->print_solution != NULL) problem->kind->print_solution(problem, solution, out);
}

double problem_fact(const Problem *problem, const char *name, Solution solution) {
  return problem->kind->fact != NULL ? problem->kind->fact(problem, name, solution) : NAN;
}

bool problem_check_solution(const Problem *problem, Solution solution, Status *status) {
  return problem->kind->check_solution == NULL ||
         problem->kind->check_solution(problem, solution, status);
}

bool problem_check_best(const Problem *problem, Solution best, double value, Status *status) {
  return problem->kind->check_best == NULL ||
         problem->kind->check_best(problem, best, value, status);
}
