// How pairs of Q-bits go together over a whole run, beside what independence predicts.
//
// Probabilities drift, and two bits that drift alike would look correlated if generations were
// pooled. So each solution is predicted on its own: a measured one from the P(1) that it was drawn
// with, before any repair, and any other from the shares of ones in its generation.
#pragma once

#include "algos/engine/run.h"

enum {
  PAIRS_BLOCK = 64,        // lines down and across that are tallied at once; this bounds the memory
  PAIRS_DEVIATIONS = 4,    // chance departs this far about once in 16,000 pairs
  PAIRS_LEAST_VARIANCE = 5 // with less, the normal approximation behind that figure is poor
};

typedef enum {
  PAIR_MEASURED,
  PAIR_REPAIRED, // this and the next only for a method with an entanglement phase
  PAIR_ENTANGLED,
  PAIR_POPULATION, // each generation's end, for a method that measures no Q-bits
  PAIR_STAGES
} PairStage;

// A place is a Q-bit, or else a bit or a variable. Two rows are compared column by column.
typedef enum { PAIR_OF_PLACES, PAIR_OF_ROWS, PAIR_SCOPES } PairScope;

typedef enum {
  PAIR_TOO_FEW, // one of the two hardly varied
  PAIR_CHANCE,
  PAIR_LINKED,
  PAIR_UNTESTED // a population's members outlive a generation, so they are no fresh draws
} PairVerdict;

// Outcomes are indexed 00, 01, 10, 11. A variable counts as 1 above its generation's mean.
typedef struct {
  double total;
  double seen[4];
  double predicted[4];
  double correlation; // from -1 to 1; 0 if nothing varied
  double surplus;     // of 11, and of 00, that the margins do not explain
  double deviation;   // the standard deviation of that, by chance
  PairVerdict verdict;
} PairCounts;

// The lines from `first` that are tallied on one side of a map.
typedef struct {
  uint32_t first;
  uint32_t count;
} PairSpan;

typedef struct Pairs Pairs;

// How many lines there are to choose from; 0 rows unless Q-bits encode several variables.
uint32_t pairs_lines(const Run *run, PairScope scope);
// Whether its places are real variables.
bool pairs_are_real(const Run *run);

// Whether its method has an entanglement phase.
bool pairs_entangles(const Run *run);
// Whether the event measures a solution's last bit: it is then whole, and not yet repaired.
static inline bool pairs_completes(const Run *run, const Event *event) {
  return event->kind == EVENT_OBSERVE && event->where + 1 == run->encoding.length;
}

// Whether tallying one phase may take more than a millisecond or so.
bool pairs_are_slow(const Run *run);

// About 1 MB, whatever the run. NULL when memory runs out; free it with free().
Pairs *pairs_new(void);
// Empties it, and aims it at the blocks of lines that hold these two places.
void pairs_begin(Pairs *pairs, const Run *run, uint32_t a, uint32_t b);
// Whether these two places, and their rows, are among those tallied.
bool pairs_cover(const Pairs *pairs, const Run *run, uint32_t a, uint32_t b);
// Give it every EVENT_OBSERVE, and the run after every phase. On a task, call them in its turn.
void pairs_hear(Pairs *pairs, const Run *run, const Event *event);
void pairs_after_phase(Pairs *pairs, const Run *run);

PairSpan pairs_down(const Pairs *pairs, PairScope scope);
PairSpan pairs_across(const Pairs *pairs, PairScope scope);
// All zeros for lines that are not tallied.
PairCounts pairs_counts(const Pairs *pairs, PairScope scope, PairStage stage, uint32_t down,
                        uint32_t across);
