// The members of tour_kind that have files of their own.
#pragma once

#include "problems/tour/kind.h"

// saved.c
void tour_save(const Problem *problem, Json *json);
void tour_restore(Problem *problem, Node node);

// describe.c
Text tour_name_of(const Problem *problem, uint32_t index);
void tour_tell_input(const Problem *problem, InputReport *report);
void tour_print_instance(const Problem *problem, FILE *out);
void tour_write_instance(const Problem *problem, Json *json);
void tour_print_solution(const Problem *problem, Solution solution, FILE *out);
double tour_fact(const Problem *problem, const char *name, Solution solution);
