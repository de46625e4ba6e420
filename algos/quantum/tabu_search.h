// What the files of qts and eqts share: tabu_search.c has the procedure, tabu_params.c the
// parameters, and tabu_local.c the two local searches.
#pragma once

#include "algos/engine/method.h"

enum {
  POPULATION,
  BITS,
  MU,
  QTS_PARAM_COUNT,
  // Only eqts has the rest.
  RHO = QTS_PARAM_COUNT,
  STUCK,
  NOT_ROW,
  NOT_RAMP,
  PATIENCE,
  ENTANGLE,
  NOT_GATE,
  LOCAL_SEARCH,
  ENTANGLED_SEARCH,
  EQTS_PARAM_COUNT
};
extern const ParamSpec qts_params[QTS_PARAM_COUNT];
extern const ParamSpec eqts_params[EQTS_PARAM_COUNT];

// The fields.
enum {
  QBITS,        // the paper's Q(t), as P(1)
  SOLUTIONS,    // the neighbourhood N
  VALUES,       // f of each solution
  GUIDE,        // s^b
  GUIDE_VALUE,  // f(s^b)
  WORST,        // s^w
  STUCK_COUNT,  // generations without a better best
  LAST_CHECKED, // the best value when that was last counted
};

static inline uint32_t tabu_generation_best(const Run *run) {
  return run_best_of(run, run_reals(run, VALUES, 0), run_count(run, POPULATION));
}

void tabu_search_bits(Run *run);
void tabu_search_neighbours(Run *run);
