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
  EQUAL,
  DCQIEA_PARAM_COUNT,
  // Three chains and four have these.
  START = DCQIEA_PARAM_COUNT,
  CLAMP,
  // Only three have this.
  PHI,
  TCQIEA_PARAM_COUNT,
  // Only four have these.
  RATIO_PHI = PHI,
  RATIO_BETA,
  FCQIEA_PARAM_COUNT
};
extern const ParamSpec dcqiea_params[DCQIEA_PARAM_COUNT];
extern const ParamSpec tcqiea_params[TCQIEA_PARAM_COUNT];
extern const ParamSpec fcqiea_params[FCQIEA_PARAM_COUNT];

// In the order of the choices of `step`, `tie`, `equal`, `start` and `phi`.
enum { STEP_FIXED, STEP_PROPORTIONAL };
enum { TIE_RANDOM, TIE_STAY };
enum { EQUAL_OLD, EQUAL_NEW };
enum { START_RANGE, START_CIRCLE };
enum { PHI_CIRCLE, PHI_HALF };

enum {
  TWO_CHAIN_DEPARTURE_COUNT = 4,
  THREE_CHAIN_DEPARTURE_COUNT = 8,
  FOUR_CHAIN_DEPARTURE_COUNT = 9
};
extern const Departure two_chain_departures[TWO_CHAIN_DEPARTURE_COUNT];
extern const Departure three_chain_departures[THREE_CHAIN_DEPARTURE_COUNT];
extern const Departure four_chain_departures[FOUR_CHAIN_DEPARTURE_COUNT];
