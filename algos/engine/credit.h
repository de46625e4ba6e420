// Which phase earned a run's progress: its evaluations, its new bests, and its share of the gain.
//
// Raw differences in value would give nearly everything to the first generations, where values are
// far apart. So each generation that improves the best is worth 1, divided among its phases by how
// far each moved the best. The first phase to evaluate anything sets the starting value, and gains
// nothing.
#pragma once

#include "algos/engine/run.h"

// An account is a phase's index, or this one for what hand edits did. Phases of one name share the
// account of the first of them.
enum { CREDIT_EDITS = PHASE_MOST, CREDIT_ACCOUNTS, CREDIT_SPANS = 256 };
#define CREDIT_EVENTS (EVENT_BIT(EVENT_BEST) | EVENT_BIT(EVENT_ATTEMPT))
#define CREDIT_MEASURE                                                                             \
  "each improving generation is worth 1, split by how far each phase moved the best"

typedef struct {
  uint64_t evaluations;
  uint64_t improvements;
  double gains[CREDIT_SPANS]; // in each span of generations
  double moved;               // how far it has moved the best in the latest generation
} Account;

typedef struct {
  const Algorithm *algorithm;
  Account accounts[CREDIT_ACCOUNTS];
  uint64_t span;        // generations; it doubles as the run grows
  uint64_t generation;  // the latest
  uint64_t evaluations; // of all the accounts
  double best;
  bool in_edit;
} Credit;

void credit_begin(Credit *credit, const Algorithm *algorithm);
// Tell it the CREDIT_EVENTS, and the end of each phase once the edits there have been made.
void credit_hear(Credit *credit, const Run *run, const Event *event, bool by_hand);
void credit_end_phase(Credit *credit, const Run *run);
// Pools another run of the same method into a total.
void credit_add(Credit *total, const Credit *other);

// Whether it is a phase's own account, or that of edits which have evaluated something.
bool credit_lists(const Credit *credit, uint32_t account);
const char *credit_name(const Credit *credit, uint32_t account);
// Its share of the evaluations, from 0 to 1.
static inline double credit_spent(const Credit *credit, uint32_t account) {
  return (double)credit->accounts[account].evaluations / (double)max_u64(credit->evaluations, 1);
}
// Its share of all the gain, from 0 to 1; 0 while there has been none.
double credit_share(const Credit *credit, uint32_t account);
// The part of that which it had earned by the end of each span.
void credit_course(const Credit *credit, uint32_t account, double shares[CREDIT_SPANS]);
// The account with the largest share; NO_INDEX while there has been no gain.
uint32_t credit_leader(const Credit *credit);
