#include "tui/lessons/fact_worked.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "algos/engine/method.h"
#include "problems/tour/tour.h"
#include "tui/app/app.h"

enum { MOST_KEYS = 9, MOST_CHAINS = 4 };

bool fact_order(const char *keys_text, Fact *fact, Status *status) {
  double keys[MOST_KEYS];
  uint32_t count = 0;
  const char *at = keys_text;
  bool is_read = false;
  while (count < MOST_KEYS) {
    char *end = NULL;
    keys[count] = strtod(at, &end);
    if (end == at || !isfinite(keys[count])) break;
    count++;
    is_read = strcmp(end, ")") == 0;
    if (*end != ',') break;
    at = end + 1;
  }
  if (!is_read)
    return STATUS_FAIL(status, "order takes up to %d keys with no blanks, as in order(0.7,0.2,0.9)",
                       MOST_KEYS);
  Order order;
  order_of_keys(keys, count, &order);
  *fact = (Fact){.number = NAN};
  for (uint32_t i = 0; i < count; i++) fact->text[i] = (char)('1' + order.cities[i]);
  return true;
}

bool fact_central(const App *app, const char *number, Fact *fact, Status *status) {
  const uint32_t chain = (uint32_t)(number[0] - '1');
  if (chain >= MOST_CHAINS || number[1] != '\0')
    return STATUS_FAIL(status, "central takes a chain from 1 to %d, as in central.3", MOST_CHAINS);
  if (app == NULL) return true;
  const Run *run = app->timeline->moment.run;
  const uint32_t chains = run_extent(run, EXTENT_CHAINS);
  if (chain >= chains)
    return STATUS_FAIL(status, "%s has no chain %s", run->setup.algorithm->name, number);
  const Problem *problem = run->problem;
  uint32_t central = 0;
  uint32_t all = 0;
  for (uint32_t solution = chain; solution < inspect_solutions(run); solution += chains) {
    for (uint32_t i = 0; i < problem->dimensions; i++) {
      const double x = inspect_coordinate(run, solution, i);
      const double across = (x - problem->lower[i]) / (problem->upper[i] - problem->lower[i]);
      central += fabs(across - 0.5) < 0.25;
      all++;
    }
  }
  *fact = (Fact){.number = (double)central / all};
  return true;
}

Fact fact_largest(const Encoding *encoding, uint32_t row) {
  if (encoding->scales == NULL) return (Fact){.number = NAN};
  if (encoding->kind != ENCODING_SIGN_MAGNITUDE)
    return (Fact){.number = encoding->scales[row].upper};
  const uint64_t plus_all_ones = (UINT64_C(1) << (encoding->columns - 1)) - 1;
  return (Fact){.number = encoding_code_value(encoding, row, plus_all_ones)};
}
