// The books of iterated racing: who is entered, who must run next, and who drops out. It runs
// nothing itself.
#pragma once

#include "studies/tuner/space.h"
#include "studies/tuner/trials.h"

enum {
  RACE_FIRST_TEST = 3
}; // the trials that a rank test needs; before them, a cut thins the field

typedef struct {
  TunerCandidate candidate;
  Standing results[TRIALS_MOST]; // of the first `seeds` trials; later races reuse them
} Entrant;

typedef struct {
  const Space *space;
  const Setup *baseline; // borrowed
  Random random;
  Entrant *entrants; // by id
  uint32_t tried, first_field;
  uint32_t field[TUNER_MOST_FIELD]; // ids: the living first, best foremost
  uint32_t field_count, alive, width;
  uint32_t number, planned; // of races
  uint32_t trial;           // the next one of this race
  uint32_t runs, budget;
  uint32_t allowance; // the runs by which this race should have ended
} Race;

bool race_init(Race *race, const Space *space, const Setup *baseline, uint32_t budget,
               Status *status);
void race_release(Race *race);

// Keeps the best survivors and draws new rivals. False when the search is over.
bool race_begin(Race *race);
bool race_goes_on(const Race *race);
// Those who have yet to run the next trial. The baseline runs them all, as the yardstick.
size_t race_due(const Race *race, uint32_t ids[TUNER_MOST_FIELD + 1]);
// Takes the results of those who were due, ranks the living, and drops the losers.
void race_record(Race *race, const uint32_t *ids, const Standing *results, size_t count);
