// What the files of the multi-chain family share: chains.c has the procedure, chains_params.c the
// parameters, and chains_departures.c the departures from the paper.
#pragma once

#include "algos/engine/method.h"

enum {
  POPULATION,
  ANGLE,
  MUTATION,
  STEP,
  GAIN,
  TIE,
  RESTORE,
  DCQIEA_PARAM_COUNT,
  // Three chains and four have these.
  START = DCQIEA_PARAM_COUNT,
  CLAMP,
  TCQIEA_PARAM_COUNT,
  // Only four have these.
  RATIO_PHI = TCQIEA_PARAM_COUNT,
  RATIO_BETA,
  FCQIEA_PARAM_COUNT
};
extern const ParamSpec dcqiea_params[DCQIEA_PARAM_COUNT];
extern const ParamSpec tcqiea_params[TCQIEA_PARAM_COUNT];
extern const ParamSpec fcqiea_params[FCQIEA_PARAM_COUNT];

// In the order of the choices of `step`, `tie` and `start`.
enum { STEP_FIXED, STEP_PROPORTIONAL };
enum { TIE_RANDOM, TIE_STAY };
enum { START_RANGE, START_CIRCLE };

enum { TWO_CHAIN_DEPARTURE_COUNT = 3, MORE_CHAIN_DEPARTURE_COUNT = 4 };
extern const Departure two_chain_departures[TWO_CHAIN_DEPARTURE_COUNT];
extern const Departure more_chain_departures[MORE_CHAIN_DEPARTURE_COUNT];
