// The members of the two kinds' tables that have files of their own.
#pragma once

#include "problems/graph/kind.h"

static inline GraphGoal graph_goal_of(const Problem *problem) {
  return problem->kind == &maxcut_kind ? GRAPH_CUT : GRAPH_QUBO;
}

// recognise.c
Recognition graph_recognise_cut(const char *text, const ProblemOptions *options);
Recognition graph_recognise_qubo(const char *text, const ProblemOptions *options);

// saved.c
void graph_save(const Problem *problem, Json *json);
void graph_restore(Problem *problem, Node node);
bool graph_check_best(const Problem *problem, Solution best, double value, Status *status);

// describe.c
Text graph_name_of(const Problem *problem, uint32_t node);
void graph_tell_input(const Problem *problem, InputReport *report);
void graph_print_instance(const Problem *problem, FILE *out);
void graph_write_instance(const Problem *problem, Json *json);
void graph_write_names(const Graph *graph, const char *key, Json *json); // if it has any
void graph_print_named(const Problem *problem, Solution solution, FILE *out);
void graph_print_cut(const Problem *problem, Solution solution, FILE *out);
double graph_fact(const Problem *problem, const char *name, Solution solution);
