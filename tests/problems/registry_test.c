// What every kind of problem must keep to.
#include "problems/registry.h"

#include <string.h>

#include "problems/interface/kind.h"
#include "tests/support/suite.h"

static bool is_listed(const ProblemOption *option) {
  for (size_t i = 0; problem_option_at(i) != NULL; i++) {
    const ProblemOption *listed = problem_option_at(i);
    if (strcmp(listed->flag.name, option->flag.name) != 0) continue;
    // Kinds that share a flag must read it in the same way.
    return listed->whole == option->whole &&
           (listed->flag.value == NULL) == (option->flag.value == NULL);
  }
  return false;
}

START_TEST(a_problems_kind_is_complete) {
  const ProblemInfo *info = problem_at((size_t)_i);
  const ProblemKind *kind = info->kind;
  Status status;
  ck_assert_ptr_eq(problem_find(info->name, &status), info);
  ck_assert(kind->build != NULL);
  ck_assert(info->domain == DOMAIN_REAL ? kind->at_point != NULL : kind->at_bits != NULL);
  ck_assert((kind->save == NULL) == (kind->load == NULL));
  ck_assert((kind->new_scratch == NULL) == (kind->free_scratch == NULL));
  for (size_t i = 0; kind->options != NULL && kind->options[i] != NULL; i++) {
    ck_assert_msg(is_listed(kind->options[i]), "--%s", kind->options[i]->flag.name);
  }
  for (size_t i = 0; kind->fields != NULL && kind->fields[i].option != NULL; i++)
    ck_assert(problem_takes(info, kind->fields[i].option->flag.name));
}

START_TEST(a_problem_refuses_the_options_of_other_kinds) {
  const ProblemInfo *info = problem_at((size_t)_i);
  for (size_t i = 0; problem_option_at(i) != NULL; i++) {
    const char *flag = problem_option_at(i)->flag.name;
    if (problem_takes(info, flag)) continue;
    const ProblemOptions options = {.name = info->name, .settings = {{.flag = flag, .text = "1"}}};
    Status status;
    ck_assert_ptr_null(problem_create(&options, &status));
    ASSERT_CONTAINS(status.message, text_of("--%s does not apply to %s", flag, info->name).text);
  }
}

START_TEST(a_shared_option_names_the_problems_that_take_it) {
  const ProblemOptions options = {.name = "sphere", .settings = {{.flag = "file", .text = "x"}}};
  Status status;
  ck_assert_ptr_null(problem_create(&options, &status));
  ASSERT_CONTAINS(status.message, "it needs -p knapsack, maxcut, qubo or tsp");
}

START_TEST(one_kind_reads_unclaimed_files) {
  size_t count = 0;
  for (size_t k = 0; problem_kind_at(k) != NULL; k++)
    count += problem_kind_at(k)->reads_unclaimed_files;
  ck_assert_uint_eq(count, 1);
}

SUITE(ONCE(a_shared_option_names_the_problems_that_take_it), ONCE(one_kind_reads_unclaimed_files),
      EACH(a_problems_kind_is_complete, problem_count()),
      EACH(a_problem_refuses_the_options_of_other_kinds, problem_count()))
