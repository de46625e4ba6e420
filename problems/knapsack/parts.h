// The members of the knapsack's table that have files of their own. See ProblemKind for each.
#pragma once

#include "problems/knapsack/kind.h"

// build.c
Recognition knapsack_recognise(const char *text, const ProblemOptions *given);
bool knapsack_build(Problem *problem, Status *status);

// repair.c
const Constraint *knapsack_constraint_of(const Problem *problem);
// `name` is what follows --repair, or NULL.
bool knapsack_choose_repair(Knapsack *knapsack, const char *name, Status *status);

// right_items.c
void knapsack_find_right_bits(const Problem *problem, RightBit *right);

// saved.c
void knapsack_save(const Problem *problem, Json *json);
void knapsack_restore(Problem *problem, Node node);
bool knapsack_check_best(const Problem *problem, Solution best, double value, Status *status);

// describe.c
Text knapsack_name_of(const Problem *problem, uint32_t item);
void knapsack_print_instance(const Problem *problem, FILE *out);
void knapsack_write_instance(const Problem *problem, Json *json);
void knapsack_print_solution(const Problem *problem, Solution solution, FILE *out);
void knapsack_tell_input(const Problem *problem, InputReport *report);
double knapsack_fact(const Problem *problem, const char *name, Solution solution);
bool knapsack_check_solution(const Problem *problem, Solution solution, Status *status);
