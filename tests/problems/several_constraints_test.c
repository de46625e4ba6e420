// Knapsacks with several constraints: their layouts, optima and repairs.
#include <math.h>
#include <stdlib.h>

#include "base/bits.h"
#include "problems/knapsack/constraints.h"
#include "problems/knapsack/kind.h"
#include "problems/registry.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

typedef struct {
  const char *text;
  const char *columns;
  const char *capacity;
  uint64_t instance;
  const char *says;
} Input;

static Problem *open_input(Input input, Status *status) {
  const ScratchPath path = scratch_file("items", input.text);
  ProblemOptions options = {.name = "knapsack"};
  const ProblemSetting settings[] = {{.flag = "file", .text = path.text},
                                     {.flag = "columns", .text = input.columns},
                                     {.flag = "capacity", .text = input.capacity},
                                     {.flag = "instance", .number = input.instance}};
  for (size_t i = 0; i < COUNT_OF(settings); i++)
    if (settings[i].text != NULL || settings[i].number != 0) problem_set(&options, settings[i]);
  return problem_create(&options, status);
}

#define MKNAP1 "3 2 19\n10 17 19\n5 4 6\n1 9 2\n9 8\n"
#define MKNAP2 "2 3\n10 17 19\n9 8\n5 4 6\n1 9 2\n19\n"
#define ROWS "a,5,1,10\nb,4,9,17\nc,6,2,19\n"

static const Input layouts[] = {
    {.text = MKNAP1},
    {.text = "3 2 0\n10 17\n19 5 4 6 1\n9 2 9 8\n"},
    {.text = "3 2 19 10 17 19 5 4 6 1 9 2 9 8", .columns = "mknap1"},
    {.text = "3 2 500\n10 17 19\n5 4 6\n1 9 2\n9 8\n", .columns = "mknap1"},
    {.text = "2\n1 2 0\n1\n1\n1\n1 1\n" MKNAP1, .instance = 2},
    {.text = MKNAP2},
    {.text =
         "As in\n1 1 // sizes\n problem A\n +++\n1 1\n1\n1\n1\n1\n +++\n problem B\n +++\n" MKNAP2
         " +++\nThe end\n",
     .instance = 2},
    {.text = "name,weight,volume,value\n" ROWS, .capacity = "9,8"},
    {.text = "name,weight,volume,value\n" ROWS "Total,15,12,46\nCapacity,9,8,\n"},
    {.text = "max volume,8\nWeight limit: 9\nname,weight,volume,value\n" ROWS},
    {.text = "name,cost,hours,gain\n" ROWS, .columns = "cost,hours,gain", .capacity = "9,8"},
    {.text = ROWS, .columns = "name,weight,volume,profit", .capacity = "9,8"},
};

START_TEST(every_layout_gives_the_sample) {
  static const double weights[2][3] = {{5, 4, 6}, {1, 9, 2}};
  static const double profits[] = {10, 17, 19};
  Status status;
  Problem *problem = open_input(layouts[_i], &status);
  ck_assert_msg(problem != NULL, "%s", status.message);
  const Knapsack *knapsack = knapsack_of(problem);
  ck_assert(knapsack->count == 3 && constraints_count(knapsack) == 2);
  for (uint32_t i = 0; i < 3; i++)
    ck_assert(knapsack->profits[i] == profits[i] && knapsack->weights[i] == weights[0][i] &&
              constraint_weights(knapsack, 1)[i] == weights[1][i]);
  ck_assert(knapsack->capacity == 9 && constraint_capacity(knapsack, 1) == 8);
  ck_assert(problem->optimum.kind == OPTIMUM_EXACT && problem->optimum.value == 19);
  problem_release(problem);
}

static const Input refusals[] = {
    {.text = "2 2 0 4 5 1 2 3 4 5 0", .says = "--columns mknap1"},
    {.text = "3 3 9\n1 2 3\n1 2 3\n1 2 3\n1 2 3\n4 4 4\n", .says = "if they are a table"},
    {.text = "problem A\n+++\n2 3\n1 2 3\n", .says = "has 14 numbers, but this one has 5"},
    {.text = "1\n" MKNAP1, .instance = 2, .says = "one instance"},
    {.text = MKNAP1, .capacity = "9", .says = "--capacity gives 1"},
    {.text = "name,weight,volume,value\n" ROWS "Capacity,9\n", .says = "(weight, volume)"},
    {.text = "weight,volume,value\n1,big,2\n", .capacity = "half", .says = "the volume 'big'"},
};

START_TEST(what_is_unclear_is_asked) {
  Status status;
  ck_assert_ptr_null(open_input(refusals[_i], &status));
  ck_assert_msg(strstr(status.message, refusals[_i].says) != NULL, "%s", status.message);
}

START_TEST(one_capacity_with_columns_is_one_constraint) {
  Status status;
  Problem *problem = open_input((Input){.text = "name,weight,volume,value\n" ROWS,
                                        .columns = "name,weight,volume,value",
                                        .capacity = "9"},
                                &status);
  ck_assert_double_eq(problem->optimum.value, 27);
  ck_assert(strstr(problem_tell_input(problem).read.text, "ignored 'volume'") != NULL);
  problem_release(problem);
}

static bool fits_by_plain_sums(const Knapsack *knapsack, uint64_t bits) {
  for (uint32_t c = 0; c < constraints_count(knapsack); c++) {
    double load = 0;
    for (uint32_t i = 0; i < knapsack->count; i++)
      if (bits_get(&bits, i)) load += constraint_weights(knapsack, c)[i];
    if (load > constraint_capacity(knapsack, c)) return false;
  }
  return true;
}

START_TEST(the_optimum_is_that_of_every_packing) {
  static const char *const capacities[] = {"half,half,half", "90,400", "300,120,half,200", "0,50"};
  for (uint32_t instance = 1; instance <= 40; instance++) {
    Run *run = run_from("-a qea -p knapsack -d 11 --instance %u --capacity %s", instance,
                        capacities[instance % COUNT_OF(capacities)]);
    const Knapsack *knapsack = knapsack_of(run->problem);
    double best = 0;
    for (uint64_t code = 0; code < 1 << 11; code++) {
      const uint64_t bits = code << (64 - 11);
      if (fits_by_plain_sums(knapsack, bits)) best = fmax(best, knapsack_profit(knapsack, &bits));
    }
    ck_assert(run->problem->optimum.kind == OPTIMUM_EXACT && run->problem->optimum.value == best);
    run_free(run);
  }
}

static void check_change(const RepairListener *listener, RepairChange change) {
  (void)listener;
  const bool added_within = change.before <= change.after && change.after <= 100;
  const bool dropped_over = change.before > 100 && change.after < change.before;
  if (change.set ? !added_within : !dropped_over) ck_abort_msg("the change is told untruly");
}

START_TEST(every_repair_obeys_every_constraint) {
  static const char *const repairs[] = {"random", "greedy", "ordered", "drop"};
  Run *run = run_from("-a qea -p knapsack -d 20 --capacity half,300,half --repair %s", repairs[_i]);
  Random random;
  random_seed(&random, 1);
  for (uint32_t trial = 0; trial < 500; trial++) {
    uint64_t bits = (uint64_t)random_below(&random, 1 << 20) << (64 - 20);
    problem_constraint(run->problem)
        ->repair(run->problem, &bits, &random, &(RepairListener){.changed = check_change});
    if (!fits_by_plain_sums(knapsack_of(run->problem), bits))
      ck_abort_msg("a constraint is broken");
  }
  run_free(run);
}

SUITE(EACH(every_layout_gives_the_sample, COUNT_OF(layouts)),
      EACH(what_is_unclear_is_asked, COUNT_OF(refusals)),
      ONCE(one_capacity_with_columns_is_one_constraint), ONCE(the_optimum_is_that_of_every_packing),
      EACH(every_repair_obeys_every_constraint, 4))
