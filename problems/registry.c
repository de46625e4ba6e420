#include "problems/registry.h"

#include <string.h>

#include "base/nearest.h"
#include "problems/command/kind.h"
#include "problems/formula/kind.h"
#include "problems/functions/kind.h"
#include "problems/graph/kind.h"
#include "problems/knapsack/kind.h"
#include "problems/tour/kind.h"

// A problem's place in this order is its number in IOHprofiler files, so a new kind goes last.
static const ProblemKind *const kinds[] = {
    &real_function_kind, &bit_function_kind, &knapsack_kind, &formula_kind,
    &maxcut_kind,        &qubo_kind,         &tour_kind,     &command_kind,
};

const ProblemKind *problem_kind_at(size_t index) {
  return index < COUNT_OF(kinds) ? kinds[index] : NULL;
}

static size_t count_of_kind(const ProblemKind *kind) {
  size_t count = 0;
  while (kind->problem_at(count) != NULL) count++;
  return count;
}

size_t problem_count(void) {
  size_t count = 0;
  for (size_t k = 0; k < COUNT_OF(kinds); k++) count += count_of_kind(kinds[k]);
  return count;
}

const ProblemInfo *problem_at(size_t index) {
  for (size_t k = 0; k < COUNT_OF(kinds); k++) {
    const ProblemInfo *info = kinds[k]->problem_at(index);
    if (info != NULL) return info;
    index -= count_of_kind(kinds[k]);
  }
  return NULL;
}

const ProblemInfo *problem_find(const char *name, Status *status) {
  const size_t count = problem_count();
  for (size_t i = 0; i < count; i++)
    if (strcmp(problem_at(i)->name, name) == 0) return problem_at(i);
  Nearest nearest = {.typed = name};
  for (size_t i = 0; i < count; i++) nearest_offer(&nearest, problem_at(i)->name);
  nearest_report(&nearest, "problem", status);
  return NULL;
}

typedef struct {
  const ProblemOption *options[PROBLEM_MOST_OPTIONS];
  size_t count;
} OptionList;

static void list_once(OptionList *list, const ProblemOption *option) {
  for (size_t i = 0; i < list->count; i++)
    if (strcmp(list->options[i]->flag.name, option->flag.name) == 0) return;
  if (list->count < PROBLEM_MOST_OPTIONS) list->options[list->count++] = option;
}

static void list_domain(OptionList *list, Domain domain) {
  for (size_t k = 0; k < COUNT_OF(kinds); k++) {
    const ProblemKind *kind = kinds[k];
    if (kind->options == NULL || kind->problem_at(0)->domain != domain) continue;
    for (size_t i = 0; kind->options[i] != NULL; i++) list_once(list, kind->options[i]);
  }
}

static OptionList every_option(void) {
  OptionList list = {.count = 0};
  list_domain(&list, DOMAIN_REAL);
  list_domain(&list, DOMAIN_BITS);
  return list;
}

const ProblemOption *problem_option_at(size_t index) {
  const OptionList list = every_option();
  return index < list.count ? list.options[index] : NULL;
}

const char *problem_implied(const ProblemOptions *options) {
  const OptionList list = every_option();
  for (size_t i = 0; i < list.count; i++) {
    const char *flag = list.options[i]->flag.name;
    if (!list.options[i]->implies_kind || problem_setting(options, flag) == NULL) continue;
    for (size_t k = 0; k < COUNT_OF(kinds); k++)
      if (problem_takes(kinds[k]->problem_at(0), flag)) return kinds[k]->problem_at(0)->name;
  }
  return PROBLEM_DEFAULT;
}

// "-p maxcut, qubo or tsp".
static Text problems_taking(const char *flag) {
  size_t left = 0;
  for (size_t i = 0; i < problem_count(); i++) left += problem_takes(problem_at(i), flag);
  Text names = text_of("-p ");
  for (size_t i = 0; left > 0; i++) {
    if (!problem_takes(problem_at(i), flag)) continue;
    text_add(&names, "%s", problem_at(i)->name);
    left--;
    if (left > 1) text_add(&names, ", ");
    if (left == 1) text_add(&names, " or ");
  }
  return names;
}

static bool refuse(const ProblemInfo *info, const ProblemOption *option, Status *status) {
  const Text takers = problems_taking(option->flag.name);
  ProblemOption worded = *option;
  if (worded.needs == NULL) worded.needs = takers.text;
  return problem_refuse(info, &worded, status);
}

static bool options_apply(const ProblemInfo *info, const ProblemOptions *options, Status *status) {
  const OptionList list = every_option();
  for (size_t i = 0; i < list.count; i++) {
    const char *flag = list.options[i]->flag.name;
    if (problem_setting(options, flag) != NULL && !problem_takes(info, flag))
      return refuse(info, list.options[i], status);
  }
  return true;
}

static Problem *unbuilt_problem(const ProblemOptions *options, Status *status) {
  const ProblemInfo *info = problem_find(options->name, status);
  if (info == NULL || !options_apply(info, options, status)) return NULL;
  return problem_new(info, options, status);
}

Problem *problem_create(const ProblemOptions *options, Status *status) {
  Problem *problem = unbuilt_problem(options, status);
  if (problem == NULL || problem->kind->build(problem, status)) return problem;
  problem_release(problem);
  return NULL;
}

Problem *problem_create_for_point(const ProblemOptions *options, uint32_t count, Status *status) {
  const ProblemInfo *info = problem_find(options->name, status);
  if (info == NULL) return NULL;
  ProblemOptions wanted = *options;
  wanted.dimensions = problem_setting(options, "file") == NULL ? count : 0;
  if (info->kind->relax_for_one_point != NULL) info->kind->relax_for_one_point(&wanted);
  return problem_create(&wanted, status);
}

Problem *problem_reshifted(Problem *problem, bool shifted, uint64_t shift, Status *status) {
  // Building it again might read a file that has changed.
  if (!shifted && !problem->shifted) return problem_retain(problem);
  ProblemOptions options = problem->options;
  if (shifted)
    problem_set(&options, (ProblemSetting){.flag = "shift", .number = shift});
  else
    problem_unset(&options, "shift");
  return problem_create(&options, status);
}

Problem *problem_restore(const ProblemOptions *options, Node node) {
  Status cause;
  Problem *problem = unbuilt_problem(options, &cause);
  if (problem == NULL) {
    node_blame(node, &cause);
    return NULL;
  }
  if (problem->kind->load != NULL) problem->kind->load(problem, node);
  if (!node_failed(node) && !problem->kind->build(problem, &cause)) node_blame(node, &cause);
  if (!node_failed(node)) return problem;
  problem_release(problem);
  return NULL;
}
