#include "problems/variables/constraints.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// An inequality forgives this share of its sides, so that 0.1 + 0.2 <= 0.3 holds.
static const double rounding = 1e-12;

// A formula would take "y = x^2" for a heading and its body, so a lone = is doubled. `out` has room
// for twice the length.
static void copy_with_equals_doubled(const char *text, size_t length, char *out) {
  for (size_t i = 0; i < length; i++) {
    const bool follows_sign = i > 0 && strchr("<>=!~", text[i - 1]) != NULL;
    const bool leads_sign = i + 1 < length && strchr("<>=", text[i + 1]) != NULL;
    *out++ = text[i];
    if (text[i] == '=' && !follows_sign && !leads_sign) *out++ = '=';
  }
  *out = '\0';
}

static bool add(Constraints *constraints, const char *text, uint32_t most_variables,
                Status *status) {
  if (constraints->count == CONSTRAINTS_MOST)
    return STATUS_MISUSE(status, "there may be at most %d constraints", CONSTRAINTS_MOST);
  const ExpressionNames names = {.what = "constraint", .most_variables = most_variables};
  Expression *expression = expression_parse(text, &names, status);
  if (expression == NULL) return false;
  constraints->each[constraints->count++] = expression;
  const Relation relation = expression_relation(expression);
  if (relation != RELATION_AT_MOST && relation != RELATION_AT_LEAST && relation != RELATION_EQUAL)
    return STATUS_MISUSE(
        status, "a constraint needs exactly one of <=, >= and =, as in x+y>=2; '%.60s' has not",
        text);
  constraints->least_variables =
      max_u32(constraints->least_variables, expression_facts(expression).least_variables);
  return true;
}

bool constraints_read(Constraints *constraints, const char *text, uint32_t most_variables,
                      Status *status) {
  char *one = malloc(2 * strlen(text) + 1);
  if (one == NULL) return STATUS_NO_MEMORY(status);
  bool read = true;
  while (read && *text != '\0') {
    const size_t length = strcspn(text, ";");
    copy_with_equals_doubled(text, length, one);
    const char *trimmed = text_trim(one);
    if (*trimmed != '\0') read = add(constraints, trimmed, most_variables, status);
    text += text[length] == ';' ? length + 1 : length;
  }
  free(one);
  if (read && constraints->count == 0)
    return STATUS_MISUSE(status, "--constraint is empty; give one such as 'x+y>=2'");
  return read;
}

void constraints_release(Constraints *constraints) {
  for (uint32_t i = 0; i < constraints->count; i++) expression_free(constraints->each[i]);
  constraints->count = 0;
}

double constraints_violation_of(const Constraints *constraints, uint32_t index,
                                const ExpressionInput *input) {
  const Expression *expression = constraints->each[index];
  const ExpressionSides sides = expression_sides(expression, input);
  const double above = sides.left - sides.right;
  if (!isfinite(above)) return NAN;
  const Relation relation = expression_relation(expression);
  if (relation == RELATION_EQUAL) return fabs(above) > constraints->tolerance ? fabs(above) : 0;
  const double excess = relation == RELATION_AT_MOST ? above : -above;
  return excess > rounding * fmax(1, fabs(sides.right)) ? excess : 0;
}

double constraints_violation(const Constraints *constraints, const ExpressionInput *input) {
  double sum = 0;
  for (uint32_t i = 0; i < constraints->count; i++)
    sum += constraints_violation_of(constraints, i, input);
  return sum;
}
