// qscope eval: the objective at one point.
#include <stdlib.h>
#include <string.h>

#include "algos/setup_options.h"
#include "base/bits.h"
#include "cli/command.h"
#include "cli/own_program.h"
#include "problems/interface/answer.h"
#include "problems/interface/evaluator.h"
#include "problems/registry.h"

// Bits may also come as one word, such as 0110.
static bool is_bit_string(const Options *options, const ProblemInfo *info) {
  const bool takes_bits = info->domain == DOMAIN_BITS || options_get(options, "binary") != NULL;
  return takes_bits && options->operand_count == 1 &&
         options->operands[0][strspn(options->operands[0], "01")] == '\0';
}

static bool read_point(const Options *options, const Problem *problem, double *x, uint64_t *bits,
                       Status *status) {
  for (uint32_t i = 0; i < problem->dimensions; i++) {
    if (is_bit_string(options, problem->info))
      x[i] = options->operands[0][i] == '1';
    else if (!number_parse(options->operands[i], &x[i]))
      return STATUS_MISUSE(status, "coordinate %u is not a number: '%s'", i + 1,
                           options->operands[i]);
    if (problem->domain == DOMAIN_BITS && x[i] != 0 && x[i] != 1)
      return STATUS_MISUSE(status, "%s takes bits, and '%s' is neither 0 nor 1",
                           problem->info->name, options->operands[i]);
    bits_set(bits, i, x[i] == 1);
  }
  return problem_point_of(problem, x, status);
}

static bool print_value(const Problem *problem, const double *x, const uint64_t *bits,
                        Status *status) {
  Evaluator *evaluator = evaluator_new(problem, status);
  if (evaluator == NULL) return false;
  evaluator->reach = REACH_SHARED;
  const double value = problem->domain == DOMAIN_REAL ? evaluator_point(evaluator, x)
                                                      : evaluator_bits(evaluator, bits);
  evaluator_free(evaluator);
  if (own_program_stopped(problem, status)) return false;
  if (!problem_check_solution(problem, (Solution){.x = x, .bits = bits}, status)) return false;
  printf("%.17g\n", value);
  return true;
}

static bool evaluate(const Options *options, const Problem *problem, Status *status) {
  if (!own_program_admit(options, problem, status)) return false;
  const InputReport input = problem_tell_input(problem);
  if (input.warning.text[0] != '\0') fprintf(stderr, "qscope: warning: %s\n", input.warning.text);
  double *x = calloc(problem->dimensions, sizeof *x);
  uint64_t *bits = calloc(bits_words(problem->dimensions), sizeof *bits);
  const bool done = (x != NULL && bits != NULL) ? read_point(options, problem, x, bits, status) &&
                                                      print_value(problem, x, bits, status)
                                                : STATUS_NO_MEMORY(status);
  free(x);
  free(bits);
  return done;
}

// A file decides its own size.
static bool has_size(const Problem *problem, uint32_t count, Status *status) {
  if (problem->dimensions == count) return true;
  return STATUS_MISUSE(status, "the %s has %u %s, but %u %s are given", problem->info->name,
                       problem->dimensions, problem_units(problem), count,
                       problem->domain == DOMAIN_BITS ? "bits" : "numbers");
}

static bool run(const Options *options, Status *status) {
  ProblemOptions wanted;
  if (!options_to_problem(options, NULL, &wanted, status)) return false;
  const ProblemInfo *info = problem_find(wanted.name, status);
  if (info == NULL) return false;
  const uint32_t count = (uint32_t)(is_bit_string(options, info) ? strlen(options->operands[0])
                                                                 : options->operand_count);
  if (count == 0)
    return STATUS_MISUSE(status, "give the point after --, as in: qscope eval -p sphere -- 1 2 3");
  if (wanted.dimensions != 0 && wanted.dimensions != count)
    return STATUS_MISUSE(status, "--dimensions says %u, but the point has %u coordinates",
                         wanted.dimensions, count);
  Problem *problem = problem_create_for_point(&wanted, count, status);
  if (problem == NULL) return false;
  const bool done = has_size(problem, count, status) && evaluate(options, problem, status);
  problem_release(problem);
  return done;
}

const Command eval_command = {
    .name = "eval",
    .usage = "eval PROBLEM-OPTIONS -- X1 X2 ...",
    .summary = "Print the objective at a point, to 17 digits",
    .tables = {setup_problem_options, own_program_options},
    .most_operands = SIZE_MAX,
    .run = run,
};
