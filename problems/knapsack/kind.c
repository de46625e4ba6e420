#include "problems/knapsack/kind.h"

#include <math.h>

#include "problems/interface/shared_options.h"
#include "problems/knapsack/parts.h"

static const ProblemInfo info = {
    .kind = &knapsack_kind,
    .name = "knapsack",
    .title = "Knapsack",
    .family = "Combinatorial problems",
    .formula = "Σ profit of the packed items, their weight within the capacity",
    .summary = "Generated, or read from your file",
    .domain = DOMAIN_BITS,
    .maximize = true,
    .default_dimensions = 100,
};

static const ProblemInfo *only_problem(size_t index) { return index == 0 ? &info : NULL; }

static const ProblemOption items_option = {
    .flag = {.name = "items",
             .value = "W:P,...",
             .help = "A knapsack's weights and profits, typed out"},
    .implies_kind = true,
    .needs = "-p knapsack without --file",
    .key = "listed", // "items" holds the instance itself
};
static const ProblemOption capacity_option = {
    .flag = {.name = "capacity",
             .value = "C|half",
             .help = "The knapsack's capacity; C,C for several"},
    .needs = "-p knapsack",
};
static const ProblemOption columns_option = {
    .flag = {.name = "columns",
             .value = "LIST",
             .help = "The file's columns, such as weight,profit"},
    .needs = "-p knapsack with --file",
};
static const ProblemOption decimal_option = {
    .flag = {.name = "decimal",
             .value = "comma|point",
             .help = "The file's decimal mark, where that is unclear"},
    .needs = "-p knapsack with --file",
};
static const ProblemOption repair_option = {
    .flag = {.name = "repair",
             .value = "HOW",
             .help = "A knapsack's repair: random (default), greedy, ordered or drop"},
    .needs = "-p knapsack",
};
static const ProblemOption *const options[] = {
    &file_option,    &items_option,   &instance_option, &capacity_option,
    &columns_option, &decimal_option, &repair_option,   NULL};

static const ProblemField fields[] = {
    {.option = &file_option,
     .label = "File",
     .help = "A knapsack file, or a table with weight and profit columns. Left empty, the items "
             "are generated."},
    {.option = &capacity_option,
     .label = "Capacity",
     .help = "A number, or half for half of the total weight; 15,20 for two constraints. Left "
             "empty, the file's own."},
    {.option = &repair_option,
     .label = "Repair",
     .help = "How a packing is mended: random, greedy, ordered or drop. Left empty, random."},
    {0},
};

static const Rewording rewordings[] = {
    {.flags = "--columns", .words = "--columns (in More options)"},
    {0},
};

// False, with the refusal, if the option was given.
static bool lacks(const Problem *problem, const ProblemOption *option, Status *status) {
  return problem_setting(&problem->options, option->flag.name) == NULL ||
         problem_refuse(problem->info, option, status);
}

static bool options_agree(const Problem *problem, Status *status) {
  if (problem->file != NULL) return lacks(problem, &items_option, status);
  return lacks(problem, &columns_option, status) && lacks(problem, &decimal_option, status);
}

static bool build(Problem *problem, Status *status) {
  return options_agree(problem, status) && knapsack_build(problem, status);
}

static void free_instance(void *instance) { knapsack_free(instance); }

static double at_bits(Evaluator *evaluator, const uint64_t *bits) {
  const Knapsack *knapsack = knapsack_of(evaluator->problem);
  return knapsack_fits(knapsack, bits) ? knapsack_profit(knapsack, bits) : NAN;
}

const ProblemKind knapsack_kind = {
    .problem_at = only_problem,
    .units = "items",
    .options = options,
    .fields = fields,
    .rewordings = rewordings,
    .recognise = knapsack_recognise,
    .reads_unclaimed_files = true, // scripts count on --file alone for a knapsack
    .build = build,
    .free_instance = free_instance,
    .save = knapsack_save,
    .load = knapsack_restore,
    .at_bits = at_bits,
    .constraint_of = knapsack_constraint_of,
    .find_right_bits = knapsack_find_right_bits,
    .name_of = knapsack_name_of,
    .print_instance = knapsack_print_instance,
    .write_instance = knapsack_write_instance,
    .print_solution = knapsack_print_solution,
    .tell_input = knapsack_tell_input,
    .fact = knapsack_fact,
    .check_solution = knapsack_check_solution,
    .check_best = knapsack_check_best,
};
