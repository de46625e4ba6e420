// Constraints and kinds of variable, for the objectives that users bring. A kind lists
// VARIABLES_OPTIONS, and in its `build` calls variables_read, problem_set_dimensions and
// variables_build. Its `at_point` and `at_bits` hand its plain objective to those below.
#pragma once

#include "problems/interface/evaluator.h"

extern const ProblemOption constraint_option, equality_option, integer_option, binary_option;
#define VARIABLES_OPTIONS &constraint_option, &equality_option, &integer_option, &binary_option

// The rows after the objective in a kind's form. They need box.h and shared_options.h.
#define VARIABLES_FIELDS                                                                           \
  {.option = &bounds_option,                                                                       \
   .label = "Bounds",                                                                              \
   .help = "LO:HI for every variable, such as -5:5, or one pair for each: -5:5,0:1",               \
   .initial = "-5:5"},                                                                             \
      {.option = &maximize_option,                                                                 \
       .label = "Maximise",                                                                        \
       .help = "Look for the highest value, not the lowest."},                                     \
      {.option = &constraint_option,                                                               \
       .label = "Subject to",                                                                      \
       .help = "Constraints with <=, >= or =, and ; between them, such as x+y >= 2; x*y = 1"},     \
  {                                                                                                \
    .option = &integer_option, .label = "Integers",                                                \
    .help = "The variables that are whole numbers, such as x1,x3, or all. For 0/1 variables, "     \
            "clear Bounds and put --binary in More options."                                       \
  }

// What variables_build says of missing bounds, in the words of those rows.
#define VARIABLES_REWORDINGS                                                                       \
  { .flags = "--bounds LO:HI, such as --bounds", .words = "Bounds, LO:HI, such as" }

// Immutable once built, so threads may share it.
typedef struct Variables Variables;

// Reads the problem's options. NULL on failure.
Variables *variables_read(const Problem *problem, Status *status);
void variables_free(Variables *variables); // NULL is allowed
// How many variables the constraints, --integer and --bounds speak of.
uint32_t variables_least(const Variables *variables);
// Gives a problem whose dimensions are set its domain, box, title, whole variables and count of
// constraints. It needs --bounds or --binary.
bool variables_build(const Variables *variables, Problem *problem, Status *status);
// For a kind's `relax_for_one_point`: any box will do.
void variables_relax(ProblemOptions *wanted);

// The objective itself. It is given whole numbers for integers and 0 or 1 for bits, and is not
// called at an infeasible point, whose value is as base/infeasible.h describes.
typedef double (*Objective)(Evaluator *evaluator, const double *x);
double variables_at_point(const Variables *variables, Objective objective, Evaluator *evaluator,
                          const double *x);
double variables_at_bits(const Variables *variables, Objective objective, Evaluator *evaluator,
                         const uint64_t *bits);

// For the members of ProblemKind with these names.
Text variables_name_of(const Problem *problem, uint32_t index);
bool variables_check_solution(const Variables *variables, const Problem *problem, Solution solution,
                              Status *status);
void variables_print_instance(const Variables *variables, const Problem *problem, FILE *out);
void variables_write_instance(const Problem *problem, Json *json);
