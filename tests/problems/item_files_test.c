// Item files as people write them, what is said of them, and where each message's advice leads.
#include <stdlib.h>

#include "problems/knapsack/kind.h"
#include "problems/registry.h"
#include "tests/support/suite.h"

typedef struct {
  const char *text;
  const char *columns;
  const char *capacity;
  const char *decimal;
} Input;

static Problem *open_input(Input input, Status *status) {
  const ScratchPath path = scratch_file("items", input.text);
  ProblemOptions options = {.name = "knapsack"};
  const ProblemSetting settings[] = {{.flag = "file", .text = path.text},
                                     {.flag = "columns", .text = input.columns},
                                     {.flag = "capacity", .text = input.capacity},
                                     {.flag = "decimal", .text = input.decimal}};
  for (size_t i = 0; i < COUNT_OF(settings); i++)
    if (settings[i].text != NULL) problem_set(&options, settings[i]);
  return problem_create(&options, status);
}

// Weights 5, 4 and 6, profits 10, 17 and 19, and capacity 9.
static void assert_is_the_sample(Input input) {
  static const double weights[] = {5, 4, 6};
  static const double profits[] = {10, 17, 19};
  Status status;
  Problem *problem = open_input(input, &status);
  ck_assert_msg(problem != NULL, "%s", status.message);
  const Knapsack *knapsack = knapsack_of(problem);
  ck_assert_uint_eq(knapsack->count, 3);
  for (size_t i = 0; i < 3; i++)
    ck_assert(knapsack->weights[i] == weights[i] && knapsack->profits[i] == profits[i]);
  ck_assert_double_eq(knapsack->capacity, 9);
  problem_release(problem);
}

static const char *const layouts[] = {
    "9 3\n10 5\n17 4\n19 6\n",
    "9\n3\n10 5\n17 4\n19 6\n",
    "3 9\n10 17 19\n5 4 6\n",
    "9\n3\n10 17 19\n5 4 6\n",
    "# items: weight, value\n# capacity = 9\n5 10\n4 17\n6 19\n",
    "# capacity 9\n# weight value\n3\n5 10\n4 17\n6 19\n",
    "# capacity 9\n# id weight value\n1 5 10\n2 4 17\n3 6 19\n",
    "3,9\n10,5\n17,4\n19,6\n",
    "3 9\n10 5 *\n17 4  x\n19 6 ✓\n",
    "# capacity\n9\n\n# weight price\n5 10\n4 17\n6 19\n",
    "% n capacity\n3 9\n% weight value\n5 10\n4 17 % best\n6 19\n",
    "# capacity: 9\n# name weight value\na 5 10\nb 4 17\nc 6 19\n",
    "{\"n\": 3, \"values\": [10, 17, 19], \"weights\": [5, 4, 6], \"capacity\": 9}",
    "{\"maxWeight\":9,\"items\":[{\"name\":\"Total\",\"w\":5,\"v\":10},{\"v\":17,\"w\":4},{\"w\":6,"
    "\"v\":19}]}",
    "import numpy as np\nval = np.array([10, 17,\n 19])  # gain\nwt = (5, 4, 6)\nW = 9\nn = "
    "len(val)\n",
    "clc; clear;\nw = [5 4 ...\n 6]';\np = [10; 17; 19]; % profits\nC = 9;\n",
    "Item,A,B,C\nWeight,5,4,6\nValue,10,17,19\nCapacity,9\n",
    ",Weight,5,4,6\n,Value,10,17,19\n,Capacity,9\n",
    "```json\n{\"c\": 9, \"w\": [5, 4, 6], \"p\": [10, 17, 19]}\n```\n",
    "capacity 9\nprofit 10 17 19\nweight 5 4 6\n",
    "item\tweight (dag)\tvalue\na\t5\t10\nb\t4\t17\nc\t6\t19\nknapsack\t≤9 dag\t?\n",
    "item,weight,value\na,5,10\nb,4,17\nc,6,19\nbag,<= 9,\n",
    "name,weight,profit\n\"Big\" tent,5,10\nrope,4,17\nPan 12\",6,19\ncapacity,9\n",
    "weight,profit,qty\n5,10,1\n1,1,0\n4,17,1\n6,19,1\ncapacity,9\n",
};

START_TEST(every_layout_gives_the_sample) { assert_is_the_sample((Input){.text = layouts[_i]}); }

// `followed` is what the advice changes; the rest of the input stays.
typedef struct {
  Input input;
  const char *advice;
  Input followed;
} Advice;

#define ROWS "5 10\n4 17\n6 19\n"
#define CELLS "5,10\n4,17\n6,19\n"
#define LEFT_OUT ""

static const Advice advice[] = {
    {{.text = "3 9\n" ROWS}, "give --columns weight,profit", {.columns = "weight,profit"}},
    {{.text = "3,9\n" CELLS}, "give --columns weight,profit", {.columns = "weight,profit"}},
    {{.text = ROWS},
     "--columns weight,profit (or profit,weight) and --capacity",
     {.columns = "weight,profit", .capacity = "9"}},
    {{.text = "4 9\n10 5\n17 4\n19 6\n"}, "correct the count", {.text = "3 9\n10 5\n17 4\n19 6\n"}},
    {{.text = "7\n" ROWS},
     "remove it and give --columns",
     {.text = ROWS, .columns = "weight,profit", .capacity = "9"}},
    {{.text = "3 9\n" ROWS, .columns = "weight,profit", .capacity = "9"},
     "leave out --capacity",
     {.capacity = LEFT_OUT}},
    {{.text = "9 3\n" ROWS, .columns = "weight,profit", .capacity = "9"},
     "leave out --capacity",
     {.capacity = LEFT_OUT}},
    {{.text = "3,9\n" CELLS, .columns = "weight,profit", .capacity = "9"},
     "leave out --capacity",
     {.capacity = LEFT_OUT}},
    {{.text = "# columns: weight value\n" ROWS}, "give --capacity C", {.capacity = "9"}},
    {{.text = "3 9\n5 4 6\n10 17 19\n"},
     "give --columns weight,profit",
     {.columns = "weight,profit"}},
    {{.text = "w,p\n" CELLS}, "give --capacity C", {.capacity = "9"}},
    {{.text = "a,b\n" CELLS, .capacity = "9"}, "the two titles", {.columns = "a,b"}},
    {{.text = "C = 9\nitems = [(5, 10), (4, 17), (6, 19)]"},
     "each column's role",
     {.columns = "weight,profit"}},
    {{.text = "C = 9\na = [5, 4, 6]\nb = [10, 17, 19]"}, "the two titles", {.columns = "a,b"}},
    {{.text = "C = 9\nW = 8\nw = [5, 4, 6]\np = [10, 17, 19]"},
     "choose with --capacity",
     {.capacity = "9"}},
    {{.text = "C = big\nw = [5, 4, 6]\np = [10, 17, 19]"}, "give --capacity", {.capacity = "9"}},
    {{.text = "w,volume,p\n5,1,10\n4,1,17\n6,1,19\n", .capacity = "9"},
     "--columns WEIGHT,PROFIT",
     {.columns = "w,p"}},
    {{.text = "w\tp\n5,000\t10\n4\t17\n6\t19\n", .capacity = "9"},
     "--decimal comma",
     {.decimal = "comma"}},
    {{.text = "capacity,8\nw,p\n" CELLS "capacity,9\n"},
     "choose with --capacity",
     {.capacity = "9"}},
    {{.text = "Capacity: 9,0\nw,p\n" CELLS}, "give --capacity", {.capacity = "9"}},
    {{.text = "Capacity: 9000 g\nweight (kg),p\n" CELLS},
     "give --capacity in kg",
     {.capacity = "9"}},
    {{.text = "w,p\n" CELLS "15,46\n", .capacity = "9"},
     "delete it if it is a total",
     {.text = "w,p\n" CELLS}},
    {{.text = "n,w,p\n\"a,5,10\nb,4,17\nc\",6,19\n", .capacity = "9"},
     "close it",
     {.text = "n,w,p\n\"a\",5,10\nb,4,17\nc\",6,19\n"}},
    {{.text = "n 3\nc 9\n1,10,5\n2,17,4\n3,19,6\n", .columns = "w,p"},
     "leave out --columns",
     {.columns = LEFT_OUT}},
};

static const char *changed(const char *given, const char *followed) {
  if (followed == NULL) return given;
  return followed[0] != '\0' ? followed : NULL;
}

START_TEST(following_the_advice_gives_the_sample) {
  const Advice *test = &advice[_i];
  Status status;
  Problem *problem = open_input(test->input, &status);
  Text message = {0};
  if (problem == NULL) {
    message = text_of("%s", status.message);
  } else {
    message = problem_tell_input(problem).warning;
    problem_release(problem);
  }
  ASSERT_CONTAINS(message.text, test->advice);
  assert_is_the_sample((Input){.text = changed(test->input.text, test->followed.text),
                               .columns = changed(test->input.columns, test->followed.columns),
                               .capacity = changed(test->input.capacity, test->followed.capacity),
                               .decimal = changed(test->input.decimal, test->followed.decimal)});
}

static const char stock[] = "item,weight,value,quantity,colour\nlamp,5,10,1,red\nrope,3,8,4,tan\n";

START_TEST(copies_survive_saving_and_are_reported_together) {
  Status status = {0};
  Problem *problem = open_input((Input){.text = stock, .capacity = "12"}, &status);
  ck_assert_double_eq(problem->optimum.value, 32);
  char *text = NULL;
  size_t size = 0;
  Json json = {.out = open_memstream(&text, &size)};
  json_open(&json, NULL, '{');
  knapsack_kind.save(problem, &json);
  json_close(&json, '}');
  fflush(json.out);
  cJSON *saved = node_parse(text, &status);
  knapsack_kind.free_instance(problem->instance);
  knapsack_kind.load(problem, (Node){.json = saved, .status = &status});
  const uint64_t lamp_and_two_ropes = UINT64_C(0x15) << 59;
  problem_print_solution(problem, (Solution){.bits = &lamp_and_two_ropes}, json.out);
  fclose(json.out);
  ASSERT_CONTAINS(text, "packed        lamp\n              rope, 2 of 4\n");
  free(text);
  cJSON_Delete(saved);
  problem_release(problem);
}

START_TEST(the_report_names_the_columns_and_a_trivial_capacity) {
  Status status;
  Problem *problem =
      open_input((Input){.text = stock, .columns = "weight,value,once", .capacity = "8"}, &status);
  const InputReport report = problem_tell_input(problem);
  ck_assert_str_eq(
      report.read.text,
      "name from 'item', weight from 'weight', profit from 'value'; ignored 'quantity', 'colour'");
  ck_assert_str_eq(report.warning.text, "everything fits: the items weigh 8 and the capacity is 8");
  problem_release(problem);
}

SUITE(EACH(every_layout_gives_the_sample, COUNT_OF(layouts)),
      EACH(following_the_advice_gives_the_sample, COUNT_OF(advice)),
      ONCE(copies_survive_saving_and_are_reported_together),
      ONCE(the_report_names_the_columns_and_a_trivial_capacity))
