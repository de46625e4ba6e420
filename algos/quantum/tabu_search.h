// What the files of qts and eqts share: tabu_search.c has the procedure, tabu_params.c the
// parameters, tabu_departures.c the departures from the paper, and tabu_local.c the two local
// searches.
#pragma once

#include "algos/engine/method.h"

enum {
  POPULATION,
  BITS,
  MU,
  QTS_MOVE, // these three are last in both methods, as they are seldom changed
  QTS_ORIGIN,
  QTS_TOWARD,
  QTS_PARAM_COUNT,
  // Only eqts has the rest.
  RHO = QTS_MOVE,
  STUCK,
  NOT_ROW,
  NOT_RAMP,
  PATIENCE,
  ENTANGLE,
  NOT_GATE,
  LOCAL_SEARCH,
  ENTANGLED_SEARCH,
  FOLLOW,
  COPIES,
  NOT_BITS,
  EQTS_MOVE,
  EQTS_ORIGIN,
  EQTS_TOWARD,
  EQTS_PARAM_COUNT
};
extern const ParamSpec qts_params[QTS_PARAM_COUNT];
extern const ParamSpec eqts_params[EQTS_PARAM_COUNT];

enum { QTS_DEPARTURE_COUNT = 6, EQTS_DEPARTURE_COUNT = 13 };
extern const Departure qts_departures[QTS_DEPARTURE_COUNT];
extern const Departure eqts_departures[EQTS_DEPARTURE_COUNT];

// In the order of the choices of `move`, `toward`, `follow`, `copies` and `not_bits`.
typedef enum { MOVE_ADD, MOVE_ROTATE } TabuMove;
typedef enum { TOWARD_BEST, TOWARD_WORST } TabuToward;
typedef enum { FOLLOW_SO_FAR, FOLLOW_GENERATION } TabuFollow;
typedef enum { COPIES_EACH, COPIES_ONE } TabuCopies;
typedef enum { NOT_BITS_EVEN, NOT_BITS_RAMP } TabuNotBits;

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
