#include "tui/words/integers.h"

#include <math.h>

#include "base/number.h"

double integer_as_seen(const Problem *problem, uint32_t variable, double x) {
  const bool is_integer = problem->whole != NULL && problem->whole[variable];
  return is_integer ? round(x) + 0.0 : x; // adding zero turns -0 into 0
}

Text integer_aside(const Problem *problem, uint32_t variable, double x) {
  const double seen = integer_as_seen(problem, variable, x);
  if (seen == x || isnan(x)) return (Text){0};
  return text_of(" (rounded to %s)", number_exact(seen).text);
}
