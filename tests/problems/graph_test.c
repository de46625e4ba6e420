// Max-cut and QUBO: the layouts, what is recognised, the quick sum and the exact optimum.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/bits.h"
#include "problems/graph/read.h"
#include "problems/graph/solve.h"
#include "problems/graph/tally.h"
#include "problems/recognise.h"
#include "problems/registry.h"
#include "tests/support/suite.h"

static const struct {
  GraphGoal goal;
  const char *text;
  double optimum;
  const char *refusal;
} files[] = {
    {GRAPH_CUT, "3 3\n1 2 5\n2 3 2\n1 3 -1\n", .optimum = 7},
    {GRAPH_CUT, "from,to\n0,1\n1,2\n2,3\n3,4\n4,0\n", .optimum = 4},
    {GRAPH_CUT, "# weights\n1;2;0,1\n2;3;0,2\n", .optimum = 0.3},
    {GRAPH_CUT, "3\n0 1 2\n1 0 3\n2 3 0\n", .optimum = 5},
    {GRAPH_QUBO, "c once\np qubo 0 2 2 1\n0 0 1\n1 1 1\n0 1 -3\n", .optimum = -1},
    {GRAPH_QUBO, "2 3\n1 1 1\n2 2 1\n1 2 -3\n", .optimum = -4},
    {GRAPH_QUBO, "1\n2 3\n1 1 -1\n2 2 -1\n1 2 3\n", .optimum = 4},
    {GRAPH_QUBO, "1 -2\n-3 1\n", .optimum = -3},
    {GRAPH_CUT, "C A 3\nA B 2\nc B 4 # another node than C\nB C 1\n", .optimum = 9},
    {GRAPH_CUT, "Paris,Lyon\nLyon, Le Mans\n\"Le Mans\",Paris\n", .optimum = 2},
    {GRAPH_CUT, "from;to;km\nA, east;B;0,5\nB;C#;0,25\n", .optimum = 0.75},
    {GRAPH_CUT, "u v 3\nv w 1\n", .optimum = 4},
    {GRAPH_QUBO, "a a 1\nb b 1\na b -3\n", .optimum = -1},
    {GRAPH_CUT, "One,Other\nA,B\nB,C\n", .refusal = "titles or an edge"},
    {GRAPH_CUT, "u v\nv w\n", .refusal = "titles or an edge"},
    {GRAPH_CUT, "A B 3\nB 2 1\n", .refusal = "line 2: '2' is a number"},
    {GRAPH_CUT, "1 2 3\n2 B 1\n", .refusal = "line 2: 'B' is not a number"},
    {GRAPH_CUT, "A B 3\nB C\n", .refusal = "line 2: give every edge a weight"},
    {GRAPH_CUT, "A,B\nB,\"C\nD\",A\n", .refusal = "line 2: a quote"},
    {GRAPH_CUT, "Le Mans Paris 3\n", .refusal = "put commas"},
    {GRAPH_CUT, "3 3\n1 2 1\n2 3 1\n", .refusal = "announces 3"},
    {GRAPH_CUT, "3 1\n1 4 1\n", .refusal = "line 2: 4 is not a node"},
    {GRAPH_CUT, "2 1\n1 1 1\n", .refusal = "-p qubo"},
    {GRAPH_CUT, "3 2\n1 2\n1 3\n", .refusal = "could be an edge"},
    {GRAPH_QUBO, "1 2 1\n2 3 1\n1 3 1\n", .refusal = "a matrix or a list"},
};

START_TEST(a_layout_gives_its_optimum_or_its_refusal) {
  Status status;
  Graph *graph = graph_read(files[_i].text, files[_i].goal, 1, &status);
  if (files[_i].refusal != NULL) {
    ck_assert_ptr_null(graph);
    ck_assert_msg(strstr(status.message, files[_i].refusal) != NULL, "%s", status.message);
    return;
  }
  GraphAnswer answer;
  ck_assert(graph != NULL && graph_finish(graph, &status) && graph_solve(graph, &answer, &status));
  ck_assert(answer.exact);
  ck_assert_double_eq(answer.value, files[_i].optimum);
  graph_free(graph);
}

static const struct {
  const char *text;
  const char *problem; // NULL where the user is asked
} looks[] = {
    {"3 2\n1 2 1\n2 3 -1\n", "maxcut"},
    {"p qubo 0 1 1 0\n0 0 1\n", "qubo"},
    {"1\n2 1\n1 2 -3\n", "qubo"},
    {"2 3\n1 1 -1\n2 2 1\n1 2 3\n", NULL},
    {"1 2 -1\n2 3 1\n3 4 1\n4 1 1\n", NULL},
    {"3 10\n1 2\n2 3\n3 4\n", "knapsack"},
    {"Paris,Lyon\nLyon,Nice\n", "maxcut"},
    {"A B 3\nB C 1\n", NULL},
    {"tent 4 30\nstove 2 18\n", "knapsack"},
    {"1 2\n2 3\n3 1\n", NULL},
    {"2,1\n2,3\n3,1\n", NULL},
    {"2 1\n2 3\n3 1\n", "knapsack"},
    {"9 3\n10 5\n17 4\n19 6\n", "knapsack"},
};

START_TEST(a_file_is_recognised_or_asked_about) {
  const ScratchPath path = scratch_file("problem.txt", looks[_i].text);
  const ProblemOptions options = {.settings = {{.flag = "file", .text = path.text}}};
  Status status;
  const char *name = problem_recognise(&options, &status);
  ck_assert_pstr_eq(name, looks[_i].problem);
  if (name == NULL) ck_assert_ptr_nonnull(strstr(status.message, "\n  -p "));
}

START_TEST(names_that_look_alike_draw_a_warning) {
  const ScratchPath path =
      scratch_file("roads.csv", "Paris,Lyon\nLyon,Nice\nNice,paris.\nNice,Paris\n");
  const ProblemOptions options = {.name = "maxcut",
                                  .settings = {{.flag = "file", .text = path.text}}};
  Status status;
  Problem *problem = problem_create(&options, &status);
  ck_assert_ptr_nonnull(problem);
  const InputReport report = problem_tell_input(problem);
  ASSERT_CONTAINS(report.warning.text, "'paris.'");
  ASSERT_CONTAINS(report.warning.text, "'Paris'");
  problem_release(problem);
}

START_TEST(an_accent_is_the_same_composed_or_not) {
  Status status;
  Graph *graph = graph_read("from,to\nOrl\u00E9ans,Lyon\nOrle\u0301ans,Nice\nOrleans,Nice\n",
                            GRAPH_CUT, 1, &status);
  ck_assert_msg(graph != NULL, "%s", status.message);
  ck_assert_uint_eq(graph->nodes, 4);
  ck_assert_str_eq(graph->names[0].text, "Orl\u00E9ans");
  graph_free(graph);
}

// The weights have all their digits, so sums of doubles would depend on the order.
START_TEST(the_tally_and_the_solver_agree_with_every_plain_sum) {
  enum { NODES = 11 };
  Status status;
  Random random;
  random_seed(&random, (uint64_t)_i);
  Graph *graph = graph_generate(_i % 2 == 0 ? GRAPH_CUT : GRAPH_QUBO, NODES, (uint64_t)_i, &status);
  graph->maximize |= _i % 4 == 1;
  for (size_t e = 0; e < graph->edge_count; e++)
    graph->edges[e].weight = random_uniform(&random) - 0.4;
  GraphAnswer answer;
  ck_assert(graph_finish(graph, &status) && graph_solve(graph, &answer, &status));
  GraphTally *tally = graph_tally_new(graph, &status);
  double best = 0;
  for (uint64_t i = 0; i < 1 << NODES; i++) {
    const uint64_t bits = (i * 1237) << (64 - NODES); // an odd step visits every string
    const double value = graph_value(graph, &bits);
    if (graph_tally_at(tally, &bits) != value) ck_abort_msg("the sums differ");
    best = graph->maximize ? fmax(best, value) : fmin(best, value);
  }
  ck_assert(answer.exact);
  ck_assert_double_eq(answer.value, best);
  graph_tally_free(tally);
  graph_free(graph);
}

SUITE(EACH(a_layout_gives_its_optimum_or_its_refusal, COUNT_OF(files)),
      EACH(a_file_is_recognised_or_asked_about, COUNT_OF(looks)),
      ONCE(an_accent_is_the_same_composed_or_not), ONCE(names_that_look_alike_draw_a_warning),
      EACH(the_tally_and_the_solver_agree_with_every_plain_sum, 8))
