#include <math.h>

#include "base/random.h"
#include "problems/knapsack/kind.h"
#include "problems/knapsack/packed_sum.h"
#include "problems/knapsack/read.h"
#include "problems/knapsack/solve.h"
#include "problems/registry.h"
#include "tests/support/suite.h"

// Every readable case holds weights 6, 7.5 and 1200, profits 11, 12 and 13, and capacity 14.
typedef struct {
  const char *text;
  KnapsackOptions options;
  const char *says; // for a refusal
} Case;

static const Case readable[] = {
    {.text = "3 14\n11 6\n12 7.5\n13 1200"},
    {.text = "\r\n3\r\n14\r\n\r\n11 6\r\n12 7.5\r\n13 1200\r\n"},
    {.text = "3 14\n11 6\n12 7.5\n13 1200\n1 1 0\n"},
    {.text = "3\n0 11 6\n1 12 7.5\n2 13 1200\n14\n"},
    {.text = "n 3\nc 14\nz 23\ntime 0.00\n1,11,6,1\n2,12,7.5,1\n3,13,1200,0\n"},
    {"one\nn 1\nc 1\nz 1\n1,1,1,1\n-----\n\ntwo\nn 3\nc 14\nz "
     "23\n1,11,6,1\n2,12,7.5,1\n3,13,1200,0\n-----\n",
     .options = {.has_instance = true, .instance = 2}},
    {"6 11\n7.5 12\n1200 13\n", .options = {.columns = "weight,profit", .capacity = "14"}},
    {"a,11,6\nb,12,7.5\nc,13,1200\n",
     .options = {.columns = "name,profit,weight", .capacity = "14"}},
    {"weight,profit\n6,11\n7.5,12\n1200,13\n", .options = {.capacity = "14"}},
    {.text = "\xEF\xBB\xBFMy trip, 2026\nCapacity (kg),14\n\nVALUE ($),Item,Weight (kg)\n$11,\"a, "
             "b\",6\n,,\n12,c,7.5\n13,d,\"1,200.0\"\n36,Total,1213.5\n"},
    {.text = "Name;Weight;Value;Capacity\nK\xE4se;6;11;14\nb;7,5;12;\nc;1.200;13;\n"},
    {.text = "```csv\nitem,weight,value\n,kg,EUR\na,6,11\nb,7.5,12\nc,1200,13\ncapacity,14\n```\n"},
    {.text =
         "Item,Weight,Value,,Capacity,14\na,6 kg,11\nb,7.5kg,12\nSubtotal,13.5,23\nc,1200 kg,13\n"
         "Grand total,1213,36\nAverage,404.5,12\n\nSource: my notes\nand more\n"},
    {.text = "Capacity 2024 trip\nItem,Weight (kg),Value\nDim sum,6,11\nMax,7.5,12\nSummer "
             "hat,1200,13\n"
             ",1213.5,36\nMax weight (kilos),14,\n"},
    {"Capacity: 1,000 g\nweight (kg),profit\n6,11\n7.5,12\n1200,13\n",
     .options = {.capacity = "14"}},
    {.text = "sep=|\nw|p\n6|11\n7.5|12\n1200|13\ncapacity: 14 kg\n"},
    {"item\tvalue per kg\tprofit\tweight\na\t1\t11\t6\nb\t1\t12\t7,5\nc\t1\t13\t1 200\n",
     .options = {.capacity = "14"}},
    {"  weight   profit\n  6   11\n7.5   12\n1200 13\n", .options = {.capacity = "14"}},
    {"weight,volume,value\n1,6,11\n1,7.5,12\n1,1200,13\n",
     .options = {.columns = "volume,value", .capacity = "14"}},
};

static Problem *open_case(const Case *test, Status *status) {
  const ScratchPath path = scratch_file("items", test->text);
  ProblemOptions options = {.name = "knapsack"};
  const ProblemSetting texts[] = {{.flag = "file", .text = path.text},
                                  {.flag = "columns", .text = test->options.columns},
                                  {.flag = "capacity", .text = test->options.capacity},
                                  {.flag = "decimal", .text = test->options.decimal}};
  for (size_t i = 0; i < COUNT_OF(texts); i++)
    if (texts[i].text != NULL) problem_set(&options, texts[i]);
  if (test->options.has_instance)
    problem_set(&options, (ProblemSetting){.flag = "instance", .number = test->options.instance});
  return problem_create(&options, status);
}

static void assert_is_the_sample(Problem *problem, const Status *status) {
  ck_assert_msg(problem != NULL, "%s", status->message);
  ck_assert_uint_eq(problem->dimensions, 3);
  static const double weights[] = {6, 7.5, 1200}, profits[] = {11, 12, 13};
  for (size_t i = 0; i < 3; i++)
    ck_assert(knapsack_of(problem)->weights[i] == weights[i] &&
              knapsack_of(problem)->profits[i] == profits[i]);
  ck_assert(knapsack_of(problem)->capacity == 14 && problem->optimum.value == 23 &&
            problem->optimum.kind == OPTIMUM_EXACT);
  problem_release(problem);
}

START_TEST(every_layout_gives_the_same_instance) {
  Status status;
  assert_is_the_sample(open_case(&readable[_i], &status), &status);
}

START_TEST(a_set_of_sibling_files_is_read_from_any_of_them) {
  scratch_file("p1_w.txt", "6\n7.5\n1200\n");
  scratch_file("p1_p.txt", "11\n12\n13\n");
  const ScratchPath path = scratch_file("p1_c.txt", " 14\n");
  Status status;
  assert_is_the_sample(
      problem_create(
          &(ProblemOptions){"knapsack", .settings = {{.flag = "file", .text = path.text}}},
          &status),
      &status);
}

START_TEST(items_can_be_typed_out) {
  Status status;
  assert_is_the_sample(
      problem_create(
          &(ProblemOptions){"knapsack",
                            .settings = {{.flag = "items", .text = "tent=6:11, 7.5:12,1200:13"},
                                         {.flag = "capacity", .text = "14"}}},
          &status),
      &status);
}

static const Case refused[] = {
    {"", .says = "empty"},
    {"6.5 11\n7 12\n",
     .says = "line 1: there is no header to say which column is which; give --columns"},
    {"4 14\n11 6\n12 7\n", .says = "line 1 says 4 items, but 2 follow"},
    {"2 14\n11 6\n12 7\n",
     {.columns = "weight,profit", .capacity = "9"},
     "line 1 could be an item"},
    {"2 14\n11 6\n12 -7\n", .says = "line 3: '-7'"},
    {"2\n2 2 9\n4 5\n1 2\n3 4\n5 6\n7\n", .says = "2 constraints"},
    {"n 3\nc 14\n1,11,6,1\n", .says = "line 1 says 3 items, but 1 follow"},
    {"n 1\nc 14\n1,11,6,1\n", {.has_instance = true, .instance = 2}, "from 1 to 1"},
    {"weight,profit\n6,11\n", .says = "--capacity"},
    {"a,b\n6,11\n", .says = "line 1: no header names"},
    {"weight,profit 1,profit 2\n1,2,3\n", .says = "several profits"},
    {"weight,profit\n6,11\n\n7,lots\n", .says = "line 4: the profit 'lots'"},
    {"weight,profit\n6,11\n7,\n", .says = "line 3: the profit is missing"},
    {"name,weight,profit\ntent,?,?\nrope,1,2\n", .says = "line 2: the weight '?'"},
    {"Capacity: 1,000\nweight,profit\n6,11\n", .says = "line 1: a comma may have cut the capacity"},
    {"name,weight,profit\na,6,11\nCapacity,1,000\n", .says = "line 3: a comma may have cut"},
    {"Capacity (kg),5\nweight (g),profit\n6,11\n",
     .says = "capacity in kg, but the weights are in g"},
    {"weight,profit\n6 kg,11\n500 g,2\n", .says = "line 3 has a weight in g"},
    {"weight,profit\n1,2\n3,4\n5,6\n9,12\n", .says = "line 5 is the sum of those above it"},
    {"name,weight,profit\na,6,11\nrope,,\n", .says = "line 3: the weight is missing"},
    {"{\"format\": \"qscope-session\"}", .says = "--resume"},
    {"weight,profit\n6,5,11\n", .says = "line 2 has 3 cells"},
    {"weight\tprofit\n1,250\t11\n", .says = "--decimal"},
    {"weight;profit\n1,5;11\n2.5;3\n", .says = "use one kind"},
    {"name,weight,profit\n\"tent,6,11\n", .says = "line 2: a quote is never closed"},
    {"weight,profit\n", .says = "no items"},
};

START_TEST(what_is_unclear_is_refused_with_its_cause) {
  Status status;
  ck_assert_ptr_null(open_case(&refused[_i], &status));
  ASSERT_CONTAINS(status.message, refused[_i].says);
}

START_TEST(a_name_cannot_steer_the_terminal) {
  Status status;
  Problem *problem = open_case(
      &(Case){"name,weight,profit\n\x1B[2Jé\xC2\x9B,1,1\n", .options = {.capacity = "1"}}, &status);
  ck_assert_str_eq(knapsack_of(problem)->names[0].text, "?[2Jé?");
  problem_release(problem);
}

START_TEST(a_stated_optimum_falls_with_its_capacity) {
  Status status;
  Problem *problem = open_case(&(Case){readable[4].text, .options = {.capacity = "8"}}, &status);
  ck_assert_double_eq(problem->optimum.value, 12);
  problem_release(problem);
}

START_TEST(the_solver_agrees_with_trying_everything) {
  enum { ITEMS = 13 };
  Random random;
  random_seed(&random, (uint64_t)_i);
  Status status;
  Knapsack *knapsack = knapsack_new(ITEMS, false, &status);
  for (size_t i = 0; i < ITEMS; i++) {
    knapsack->weights[i] = _i % 3 == 0 ? random_uniform(&random) : random_below(&random, 30) / 10.0;
    knapsack->profits[i] = _i % 2 == 0 ? knapsack->weights[i] + 5 : random_below(&random, 20);
  }
  knapsack->capacity = knapsack_total_weight(knapsack) * random_uniform(&random);
  double best = 0;
  for (uint64_t choice = 0; choice < 1 << ITEMS; choice++) {
    const uint64_t bits = choice << (64 - ITEMS);
    if (knapsack_load(knapsack, &bits) <= knapsack_limit(knapsack))
      best = fmax(best, knapsack_profit(knapsack, &bits));
  }
  KnapsackAnswer answer;
  ASSERT_OK(knapsack_solve(knapsack, true, &answer, &status), status);
  ck_assert(answer.exact);
  ck_assert_double_eq_tol(answer.reached, best, 1e-7);
  knapsack_free(knapsack);
}

START_TEST(the_summing_kernel_equals_its_portable_twin) {
  Random random;
  random_seed(&random, 1);
  double values[192];
  random_fill(&random, values, COUNT_OF(values));
  for (int32_t i = 0; i < 200; i++) {
    const uint64_t bits[] = {random_u64(&random), random_u64(&random), random_u64(&random)};
    ck_assert_double_eq(packed_sum(values, bits, 3), packed_sum_portable(values, bits, 3));
  }
}

SUITE(EACH(every_layout_gives_the_same_instance, COUNT_OF(readable)),
      ONCE(a_set_of_sibling_files_is_read_from_any_of_them), ONCE(items_can_be_typed_out),
      EACH(what_is_unclear_is_refused_with_its_cause, COUNT_OF(refused)),
      ONCE(a_name_cannot_steer_the_terminal), ONCE(a_stated_optimum_falls_with_its_capacity),
      EACH(the_solver_agrees_with_trying_everything, 24),
      ONCE(the_summing_kernel_equals_its_portable_twin))
