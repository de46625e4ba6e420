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
  const char *instance;
  const char *dimensions;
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
  if (input.instance != NULL)
    problem_set(&options,
                (ProblemSetting){.flag = "instance", .number = strtoull(input.instance, NULL, 10)});
  if (input.dimensions != NULL) options.dimensions = (uint32_t)strtoul(input.dimensions, NULL, 10);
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
    "// a trip\n{\"c\": 9, \"items\":[{\"w\":5,\"v\":10}, {\"w\":4,\"v\":17}, {\"w\":6,\"v\":19}]}",
    "```yaml\nC: 9\nitems:\n  - w: 5\n    v: 10\n\t- w: 4\n\t\tv: 17\n  - w: 6\n    v: 19\n```\n",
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
    "{\"capacity\":9,\"items\":{\"a\":{\"w\":5,\"v\":10},\"b\":{\"w\":4,\"v\":17},\"c\":{\"w\":6,"
    "\"v\":19}}}",
    "w = {'a':5,'b':4,'c':6}\nv = {'c':19,'a':10,'b':17}\nlimit = 9",
    "values = [\n  # fmt:off\n 10, 17, 19\n]\nweights = [\n [5, 4, 6],\n]\ncapacities = [9]\n",
    "values = [10,17,19]\nweights = [[5,4,6],[1,1,1]]\ncapacities = [9,9]\n",
    "data = {}\ndata[\"weights\"] = [5,4,6]\ndata[\"values\"] = "
    "[10,17,19]\ndata[\"bin_capacities\"] = [9]\n",
    "int val[] = {10, 17, 19};\nint wt[] = {5, 4, 6};\nint W = 9;\nint n = sizeof(val) / "
    "sizeof(val[0]);\n",
    "int[] profit = new int[] { 10, 17, 19 };\nint[] weight = new int[] { 5, 4, 6 };\nint W = 9;\n",
    "const items = [\n{ name: \"a\", weight: 5, value: 10 },\n{ name: \"b\", weight: 4, value: 17 "
    "},\n{ name: \"c\", weight: 6, value: 19 }];\nconst capacity = 9;",
    "weights <- c(5,4,6)\nvalues <- c(10,17,19)\ncapacity <- 9\n",
    "capacity: 9\nitems:\n  - name: a\n    weight: 5\n    value: 10\n  - name: b\n    weight: 4\n  "
    "  value: 17\n  - name: c\n    weight: 6\n    value: 19\n",
    "# (name, weight, value)\nitems = [(\"map\", 5, 10), (\"compass\", 4, 17), (\"water\", 6, "
    "19)]\nmax_weight = 9",
    "items = [Item(weight=5, value=10), Item(weight=4, value=17), dict(weight=6, "
    "value=19)]\ncapacity = 9",
    "% weight value\nitems = [5 10; 4 17; 6 19];\nC = 9;\n",
    "weights = [5,4,6]\nvalues = [10,17,19]\ncapacity = 9\nprint(knapsack(weights, values, "
    "capacity))\n",
    "from typing import List\nweights: list[int] = [5,4,6]\nvalues: list[int] = "
    "[10,17,19]\ncapacity: int = 9\n",
    "w = np.array([5,4,6], dtype=int)\nv = np.array([10,17,19])\nMAX_KNAPSACK_WEIGHT = 9\n",
    "{\"itemWeights\":[5,4,6],\"itemValues\":[10,17,19],\"knapsackCapacity\":9}",
    "W = 9\nitem weight value\n1 5 10\n2 4 17\n3 6 19\n",
    "i  1 2 3\nvi 10 17 19\nwi 5 4 6\nW = 9\n",
    "Problem 2 (capacity W1 = 9)\nitem,weight,value\na,5,10\nb,4,17\nc,6,19\n",
    "| Item | Weight | Value |\n|:---|---:|---:|\n| a | 5 | 10 |\n| b | 4 | 17 |\n| c | 6 | 19 "
    "|\n| **Total** | 15 | 46 |\n\n**Capacity:** 9\n",
    "| Item | 1 | 2 | 3 |\n|---|---|---|---|\n| Weight | 5 | 4 | 6 |\n| Value | 10 | 17 | 19 "
    "|\n\nCapacity: 9\n",
    "+---+--------+-------+\n| i | weight | value |\n+---+--------+-------+\n| 1 | 5 | 10 |\n| 2 | "
    "4 | 17 |\n| 3 | 6 | 19 |\n+---+--------+-------+\ncapacity 9\n",
    "item          weight  value\nsuntan cream   5   10\nmap     4  17\nnote case   6  "
    "19\ncapacity 9\n",
    "Item  Weight (kg)  Value ($)\na   5   10\nb   4  17\nc   6  19\ncapacity 9\n",
    "Item No  Weight  Value  Ratio\n1   5   10  2\n2   4  17  4.25\n3   6  19  3.2\ncapacity 9\n",
    "Item,A,B,C,Total,,Capacity\nWeight,5,4,6,9,<=,9\nValue,10,17,19,27,,\nSelected,1,1,0,,,\n",
    "Item,Weight,Value\na,5,10\nb,4,17\nc,6,19\nTotal packed,9,27\nCapacity,9\n",
    "Item,Weight,Value\na,5,10\nb,4,17\nc,6,19\n\nOptimal solution,9,27\nCapacity,9\n",
    "ItemName,ItemWeight,ItemValue\na,5,10\nb,4,17\nc,6,19\nMaxWeight,9\n",
    "item\tweight (dag) (each)\tvalue "
    "(each)\tpiece(s)\na\t5\t10\t1\nb\t4\t17\t1\nc\t6\t19\t1\nz\t1\t1\t0\nknapsack\t≤9 dag\t?\t?\n",
    "item,weight,value,available\na,5,10,1\nb,4,17,1\nc,6,19,1\nz,1,1,0\ncapacity,9\n",
    "item,weight per unit,value per unit\na,5,10\nb,4,17\nc,6,19\ncapacity,9\n",
    "Gegenstand;Gewicht;Nutzen\na;5;10\nb;4;17\nc;6;19\nKapazität;9\n",
    "3 9\n1 10 5\n2 17 4\n3 19 6\n",
    "3\n10 5\n17 4\n19 6\n9\n",
    "3\n10 17 19\n5 4 6\n9\n",
    "3 9\n10 5\n17 4\n19 6\n27\n",
    "3 # items\n9 # capacity\n5 4 6 # weights\n10 17 19 # values\n",
    "# weight value\n3 9\n5 10\n4 17 # best value for its weight\n6 19\n",
    "# weights\n5 4 6\n# values\n10 17 19\n# capacity\n9\n",
    "C = 9\n(p1, p2, p3) = (10, 17, 19)\n(w1, w2, w3) = (5, 4, 6)\n",
    "capacity: 9\nitems:\n  a:\n    w: 5\n    v: 10\n  b:\n    w: 4\n    v: 17\n  p:\n    w: 6\n   "
    " v: 19\n",
    "weights:\n- 5\n- 4\n- 6\nvalues:\n- 10\n- 17\n- 19\nlimit: 9\n",
    "# weight, value\nitems = {\"a\": (5, 10), \"b\": (4, 17), \"c\": (6, 19)}\nC = 9",
    "{\"w\":5,\"v\":10,\"limit\":9}\n{\"w\":4,\"v\":17}\n{\"w\":6,\"v\":19}\n",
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
#define LISTS "w = [5, 4, 6]\np = [10, 17, 19]\n"
#define SERIES "n 3\nc 9\n1,10,5\n2,17,4\n3,19,6\n"
#define BULKY "w,volume,p\n5,1,10\n4,1,17\n6,1,19\n"
#define MKNAP1 "3 2 0\n10 17 19\n5 4 6\n1 1 1\n9 9\n"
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
    {{.text = SERIES, .instance = "2"}, "--instance must be from 1 to 1", {.instance = "1"}},
    {{.text = "n 4\nc 9\n1,10,5\n2,17,4\n3,19,6\n"},
     "correct the count or the rows",
     {.text = SERIES}},
    {{.text = "C = 9\n" LISTS, .instance = "2"}, "leave out --instance", {.instance = LEFT_OUT}},
    {{.text = MKNAP1, .instance = "2"}, "leave out --instance", {.instance = LEFT_OUT}},
    {{.text = "2\n" MKNAP1 MKNAP1, .instance = "3"},
     "--instance must be from 1 to 2",
     {.instance = "2"}},
    {{.text = "3 2 1000 10 17 19 5 4 6 1 1 1 9 9\n"}, "--columns mknap1", {.columns = "mknap1"}},
    {{.text = SERIES, .dimensions = "5"}, "leave that out", {.dimensions = LEFT_OUT}},
    {{.text = "3 9\n" ROWS, .columns = "w,p,skip"},
     "--columns is weight,profit",
     {.columns = "weight,profit"}},
    {{.text = "9\n5 4 6\n10 17 19\n"},
     "remove it and give --columns",
     {.text = "5 4 6\n10 17 19\n", .columns = "weight,profit", .capacity = "9"}},
    {{.text = "5 4 6\n10 17 19\n"},
     "give --columns weight,profit",
     {.columns = "weight,profit", .capacity = "9"}},
    {{.text = "n=3\ncapacity=9\n" ROWS}, "each column's role", {.columns = "weight,profit"}},
    {{.text = "# the value within a weight limit\n3 9\n" ROWS},
     "give --columns weight,profit",
     {.columns = "weight,profit"}},
    {{.text = "w,p\n" CELLS, .capacity = "9", .decimal = "dot"},
     "takes comma or point",
     {.decimal = "point"}},
    {{.text = "w;p\n5.000;10\n4;17\n6;19\n", .capacity = "9"},
     "--decimal point",
     {.decimal = "point"}},
    {{.text = "w;p\n5.0;10\n4,0;17\n6;19\n", .capacity = "9"},
     "use one kind",
     {.text = "w;p\n5,0;10\n4,0;17\n6;19\n"}},
    {{.text = "w,p\n5 kg,10\n4000 g,17\n6,19\n", .capacity = "9"},
     "use one unit",
     {.text = "w,p\n5 kg,10\n4 kg,17\n6,19\n"}},
    {{.text = "Capacity: 9,0\nw,p\n" CELLS},
     "put it in quotes",
     {.text = "\"Capacity: 9,0\"\nw,p\n" CELLS}},
    {{.text = "n,w,p\na, b,5,10\nc,4,17\nd,6,19\n", .capacity = "9"},
     "quote a cell",
     {.text = "n,w,p\n\"a, b\",5,10\nc,4,17\nd,6,19\n"}},
    {{.text = "weight value\n0 5 10\n1 4 17\n2 6 19\n", .capacity = "9"},
     "list every column",
     {.columns = "skip,weight,profit"}},
    {{.text = "n,w,p\n\"a,5,10\nb,4,17\nc,6,19\n", .capacity = "9"},
     "delete it",
     {.text = "n,w,p\na,5,10\nb,4,17\nc,6,19\n"}},
    {{.text = "item no weight value rank\n1 5 10 3\n2 4 17 1\n3 6 19 2\n", .capacity = "9"},
     "put it in quotes",
     {.text = "\"item no\" weight value rank\n1 5 10 3\n2 4 17 1\n3 6 19 2\n"}},
    {{.text = "w,value,total value\n5,10,0\n4,17,0\n6,19,0\n", .capacity = "9"},
     "--columns WEIGHT,PROFIT",
     {.columns = "w,value"}},
    {{.text = CELLS, .columns = "a,b,c", .capacity = "9"},
     "must give each column's role",
     {.columns = "weight,profit"}},
    {{.text = "job,cost,benefit\na,5,10\nb,4,17\nc,6,19\nbudget,9\n"},
     "the two titles",
     {.columns = "cost,benefit"}},
    {{.text = BULKY}, "a number for each", {.capacity = "9,3"}},
    {{.text = BULKY "capacity,9,\nmax weight,8,\nmax weight,9,\n"},
     "a number for each",
     {.capacity = "9,3"}},
    {{.text = LISTS, .capacity = "9,3"}, "--capacity takes a number", {.capacity = "9"}},
    {{.text = LISTS, .capacity = "9kg"}, "--capacity takes a number", {.capacity = "9"}},
    {{.text = LISTS "C = 18 // 2\n"}, "give --capacity", {.capacity = "9"}},
    {{.text = LISTS "C = 19 % 10\n"}, "give --capacity", {.capacity = "9"}},
    {{.text = LISTS "capacities = [9, 9]\n"}, "choose with --capacity", {.capacity = "9"}},
    {{.text = "C = 9\nvalues = [(5, 10), (4, 17), (6, 19)]"},
     "each column's role",
     {.columns = "weight,profit"}},
};

static const char *changed(const char *given, const char *followed) {
  if (followed == NULL) return given;
  return followed[0] != '\0' ? followed : NULL;
}

// The refusal, or else the warning.
static Text message_for(Input input) {
  Status status;
  Problem *problem = open_input(input, &status);
  if (problem == NULL) return text_of("%s", status.message);
  const Text warning = problem_tell_input(problem).warning;
  problem_release(problem);
  return warning;
}

START_TEST(following_the_advice_gives_the_sample) {
  const Advice *test = &advice[_i];
  const Text message = message_for(test->input);
  ASSERT_CONTAINS(message.text, test->advice);
  assert_is_the_sample(
      (Input){.text = changed(test->input.text, test->followed.text),
              .columns = changed(test->input.columns, test->followed.columns),
              .capacity = changed(test->input.capacity, test->followed.capacity),
              .decimal = changed(test->input.decimal, test->followed.decimal),
              .instance = changed(test->input.instance, test->followed.instance),
              .dimensions = changed(test->input.dimensions, test->followed.dimensions)});
}

// Advice on a row that could be an item, where it is one. The sample has no such row.
static const struct {
  Input input;
  const char *advice;
  Input followed;
  double first_weight;
} doubted[] = {
    {{.text = "3 9\n" ROWS, .columns = "weight,profit", .capacity = "9"},
     "put the header 'weight profit' above it",
     {.text = "weight profit\n3 9\n" ROWS, .columns = "weight,profit", .capacity = "9"},
     3},
    {{.text = "3,9\n" CELLS, .columns = "weight,profit"},
     "if it is an item, give --capacity",
     {.text = "3,9\n" CELLS, .columns = "weight,profit", .capacity = "9"},
     3},
    {{.text = "w,p\n" CELLS "15,46\n", .capacity = "9"},
     "move it up",
     {.text = "w,p\n15,46\n" CELLS, .capacity = "9"},
     15},
};

START_TEST(following_the_advice_keeps_a_doubted_item) {
  const Text message = message_for(doubted[_i].input);
  ASSERT_CONTAINS(message.text, doubted[_i].advice);
  Status status;
  Problem *problem = open_input(doubted[_i].followed, &status);
  ck_assert_msg(problem != NULL, "%s", status.message);
  ck_assert_uint_eq(knapsack_of(problem)->count, 4);
  ck_assert_double_eq(knapsack_of(problem)->weights[0], doubted[_i].first_weight);
  problem_release(problem);
}

START_TEST(following_the_advice_reads_a_look_alike_as_the_library_s) {
  Input input = {.text = "2\n1 5 4\n2 3 1\n5\n"};
  const Text message = message_for(input);
  ASSERT_CONTAINS(message.text, "give --columns mknap1 or mknap2");
  input.columns = "mknap2";
  Status status;
  Problem *problem = open_input(input, &status);
  ck_assert_msg(problem != NULL, "%s", status.message);
  ck_assert_uint_eq(knapsack_of(problem)->further_count, 1);
  ck_assert_double_eq(knapsack_of(problem)->capacity, 4);
  problem_release(problem);
}

// Each would be a wrong instance if a part of it were passed over.
static const char *const computed[] = {
    "C = 9\n" LISTS "w[1] = 7\n",
    "C = 9\n" LISTS "C+=1\n",
    "C = 9\n" LISTS "w.append(3)\n",
    "C = 9\nw = [5, 8 // 2,\n 6]\np = [10, 17, 19]\n",
    "C = 9\nw = {'a': 5, 'b': 4}\np = {'a': 10, 'c': 17}\n",
    "C = 9\n% weight value\nitems = [5 10; 4; 17 6 19];\n",
};

START_TEST(what_is_computed_or_uneven_is_refused) {
  Status status;
  ck_assert_ptr_null(open_input((Input){.text = computed[_i]}, &status));
}

static const char *const respaced_or_reordered[] = {
    "capacity\u00A09\nweight\u00A0value\n5\u00A010\n4\u00A0\u00A017\n6\u202F19\n",
    "3\u00A09\n10\u00A05\n17\u00A04\n19\u00A06\n",
    "C\u00A0=\u00A09\nw\u00A0=\u00A0[5,\u00A04, 6]\np = [10, 17, 19]\n",
    "C = 9\nweights = {'z': 5, 'b': 4, 'kk': 6}\nvalues = {'kk': 19, 'z': 10, 'b': 17}\n",
};

START_TEST(odd_spaces_and_the_order_of_keys_change_nothing) {
  assert_is_the_sample((Input){.text = respaced_or_reordered[_i]});
}

static const struct {
  const char *text;
  const char *message;
} unread[] = {
    {.text = "Capacity: 9\nItem 1: weight 5, value 10\nItem 2: weight 4, value 17\n",
     .message = "line 2: items written out in words"},
    {.text = "data;\nparam c := 9;\nparam: weight value :=\n1 5 10\n2 4 17;\n",
     .message = "line 2: AMPL"},
};

START_TEST(a_layout_that_is_not_read_is_named) {
  const Text message = message_for((Input){.text = unread[_i].text});
  ASSERT_CONTAINS(message.text, unread[_i].message);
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
      EACH(following_the_advice_keeps_a_doubted_item, COUNT_OF(doubted)),
      EACH(what_is_computed_or_uneven_is_refused, COUNT_OF(computed)),
      EACH(odd_spaces_and_the_order_of_keys_change_nothing, COUNT_OF(respaced_or_reordered)),
      EACH(a_layout_that_is_not_read_is_named, COUNT_OF(unread)),
      ONCE(following_the_advice_reads_a_look_alike_as_the_library_s),
      ONCE(copies_survive_saving_and_are_reported_together),
      ONCE(the_report_names_the_columns_and_a_trivial_capacity))
