#include "algos/registry.h"

#include <string.h>

#include "algos/engine/run.h"
#include "base/nearest.h"
#include "base/text.h"

// A row for each method, whose file defines NAME_algorithm.
// clang-format off
#define METHODS(ROW) \
  ROW(eqts) ROW(qts) \
  ROW(qea) ROW(tpqea) ROW(cqiea) ROW(gqa) \
  ROW(dcqiea) ROW(tcqiea) ROW(fcqiea) \
  ROW(qpso) ROW(bqpso) \
  ROW(ga) ROW(pso) ROW(de) ROW(abc) ROW(cga) ROW(random) \
  ROW(cmaes) \
  ROW(qiga2) ROW(gnqts) ROW(aeqts) ROW(pbil)
// clang-format on

#define DECLARE(name) extern const Algorithm name##_algorithm;
#define POINT_TO(name) &name##_algorithm,
METHODS(DECLARE)
static const Algorithm *const algorithms[] = {METHODS(POINT_TO) NULL};

size_t algorithm_count(void) {
  size_t count = 0;
  while (algorithms[count] != NULL) count++;
  return count;
}

const Algorithm *algorithm_at(size_t index) { return algorithms[index]; }

const Algorithm *algorithm_find(const char *name, Status *status) {
  Nearest nearest = {.typed = name};
  for (size_t i = 0; algorithms[i] != NULL; i++) {
    if (strcmp(algorithms[i]->name, name) == 0) return algorithms[i];
    nearest_offer(&nearest, algorithms[i]->name);
  }
  nearest_report(&nearest, "algorithm", status);
  if (strchr(name, ',') != NULL)
    status_set(status, STATUS_USAGE, "only qscope bench takes a list of methods");
  return NULL;
}

EventSet algorithm_events(const Algorithm *algorithm) {
  EventSet kinds = EVENT_BIT(EVENT_BEST);
  for (size_t i = 0; i < algorithm->phase_count; i++)
    for (size_t line = 0; line < PHASE_MOST_LINES; line++)
      kinds |= algorithm->phases[i].code[line].events;
  return kinds;
}

bool setup_check(const Setup *setup, Status *status) {
  if (run_check(setup, status)) return true;
  const Domain domain = setup->problem->domain;
  if (algorithm_fits(setup->algorithm, domain)) return false;
  const char *joint = "; these fit: ";
  for (size_t i = 0; algorithms[i] != NULL; i++) {
    if (!algorithm_fits(algorithms[i], domain)) continue;
    text_append(status->message, sizeof status->message, "%s%s", joint, algorithms[i]->name);
    joint = ", ";
  }
  return false;
}
