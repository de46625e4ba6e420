#include "problems/graph/kind.h"

#include <stdlib.h>

#include "base/file.h"
#include "problems/graph/parts.h"
#include "problems/graph/read.h"
#include "problems/graph/solve.h"
#include "problems/graph/tally.h"
#include "problems/interface/shared_options.h"

static const ProblemInfo maxcut_info = {
    .kind = &maxcut_kind,
    .name = "maxcut",
    .title = "Max-cut",
    .family = "Combinatorial problems",
    .formula = "Σ weight of the edges whose two nodes have different bits",
    .summary = "Split a graph in two; generated, or from your file",
    .domain = DOMAIN_BITS,
    .maximize = true,
    .default_dimensions = 20,
    .least_dimensions = 2,
};

static const ProblemInfo qubo_info = {
    .kind = &qubo_kind,
    .name = "qubo",
    .title = "QUBO",
    .family = "Combinatorial problems",
    .formula = "Σ Qij·xi·xj, where each x is 0 or 1",
    .summary = "A quadratic in bits; generated, or from your file",
    .domain = DOMAIN_BITS,
    .default_dimensions = 20,
};

static const ProblemInfo *only_maxcut(size_t index) { return index == 0 ? &maxcut_info : NULL; }
static const ProblemInfo *only_qubo(size_t index) { return index == 0 ? &qubo_info : NULL; }

// A cut takes --maximize too, since that is what it does anyway.
static const ProblemOption *const options[] = {&file_option, &instance_option, &maximize_option,
                                               NULL};

static const ProblemField maxcut_fields[] = {
    {.option = &file_option,
     .label = "File",
     .help = "A rudy or Gset file, an edge list or a matrix. Left empty, the graph is generated."},
    {0},
};

static const ProblemField qubo_fields[] = {
    {.option = &file_option,
     .label = "File",
     .help = "A qbsolv, OR-Library or Biq Mac file, a list or a matrix. Left empty, the terms are "
             "generated."},
    {.option = &maximize_option,
     .label = "Maximise",
     .help = "Look for the highest value, not the lowest."},
    {0},
};

static Graph *get_graph(Problem *problem, Status *status) {
  const GraphGoal goal = graph_goal_of(problem);
  const uint64_t instance = problem_instance_number(&problem->options);
  if (problem->file == NULL) {
    if (!problem_set_dimensions(problem, problem->info->default_dimensions, status)) return NULL;
    return graph_generate(goal, problem->dimensions, instance, status);
  }
  char *text = file_read_text(problem->file, status);
  if (text == NULL) return NULL;
  Graph *graph = graph_read(text, goal, instance, status);
  free(text);
  if (graph == NULL) status_prefix(status, "%s", problem->file);
  return graph;
}

static bool build(Problem *problem, Status *status) {
  if (problem->instance == NULL) problem->instance = get_graph(problem, status);
  Graph *graph = problem->instance;
  if (graph == NULL) return false;
  const uint32_t asked = problem->options.dimensions;
  if (asked != 0 && asked != graph->nodes)
    return STATUS_MISUSE(status, "there are %u %s, but --dimensions says %u; leave that out",
                         graph->nodes, problem_units(problem), asked);
  graph->maximize |= problem_setting(&problem->options, "maximize") != NULL;
  GraphAnswer answer;
  if (!graph_finish(graph, status) || !graph_solve(graph, &answer, status)) return false;
  problem->dimensions = graph->nodes;
  problem->maximize = graph->maximize;
  problem->optimum =
      (Optimum){.kind = answer.exact ? OPTIMUM_EXACT : OPTIMUM_BOUND, .value = answer.value};
  problem->cost = 20 + graph->nodes + (double)graph->edge_count;
  text_append(problem->title, sizeof problem->title, "%s, %u %s", problem->info->title,
              graph->nodes, problem_units(problem));
  return true;
}

static void free_instance(void *instance) { graph_free(instance); }

static void *new_scratch(const Problem *problem, Status *status) {
  return graph_tally_new(graph_of(problem), status);
}

static void free_scratch(void *scratch) { graph_tally_free(scratch); }

static double at_bits(Evaluator *evaluator, const uint64_t *bits) {
  return graph_tally_at(evaluator->scratch, bits);
}

// A cut is as good with every bit flipped.
static void find_right_sides(const Problem *problem, RightBit *right) {
  for (uint32_t i = 0; i < problem->dimensions; i++) right[i] = RIGHT_EITHER;
}

static void find_right_bits(const Problem *problem, RightBit *right) {
  graph_find_right_bits(problem->instance, right);
}

#define SHARED_MEMBERS                                                                             \
  .options = options, .build = build, .free_instance = free_instance, .save = graph_save,          \
  .load = graph_restore, .new_scratch = new_scratch, .free_scratch = free_scratch,                 \
  .at_bits = at_bits, .name_of = graph_name_of, .tell_input = graph_tell_input,                    \
  .print_instance = graph_print_instance, .write_instance = graph_write_instance,                  \
  .fact = graph_fact, .check_best = graph_check_best

const ProblemKind maxcut_kind = {
    .problem_at = only_maxcut,
    .units = "nodes",
    .fields = maxcut_fields,
    .recognise = graph_recognise_cut,
    .print_solution = graph_print_cut,
    .find_right_bits = find_right_sides,
    SHARED_MEMBERS,
};

const ProblemKind qubo_kind = {
    .problem_at = only_qubo,
    .units = "variables",
    .fields = qubo_fields,
    .recognise = graph_recognise_qubo,
    .print_solution = graph_print_named,
    .find_right_bits = find_right_bits,
    SHARED_MEMBERS,
};
