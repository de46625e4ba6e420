// Any text is refused cleanly, or gives a formula whose echo has the same value.
#include <math.h>
#include <stdlib.h>

#include "base/expression/expression.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const ExpressionNames names = {.what = "formula", .most_variables = 1000};
static const double point[] = {0.5, -2, 3};
static const ExpressionInput input = {.x = point, .n = COUNT_OF(point)};

static void require_clean(const char *message) {
  for (uint32_t c = text_next(&message); c != 0; c = text_next(&message))
    if (text_is_control(c) && c != '\n') abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  Status status;
  Expression *formula =
      expression_parse(text_of("%.*s", (int)size, (const char *)data).text, &names, &status);
  if (formula == NULL) {
    require_clean(status.message);
    return 0;
  }
  const double value = expression_value(formula, &input);
  Text echo = {0};
  expression_print(&echo, formula);
  expression_free(formula);
  // An echo can be too long to be read again.
  Expression *again = echo.cut ? NULL : expression_parse(echo.text, &names, &status);
  if (again == NULL) return 0;
  const double echoed = expression_value(again, &input);
  if (!isnan(value) && echoed != value) abort();
  expression_free(again);
  return 0;
}
