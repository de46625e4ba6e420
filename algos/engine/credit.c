#include "algos/engine/credit.h"

#include <math.h>
#include <string.h>

#include "base/infeasible.h"

void credit_begin(Credit *credit, const Algorithm *algorithm) {
  *credit = (Credit){.algorithm = algorithm, .span = 1, .best = NAN};
}

static uint32_t account_of(const Algorithm *algorithm, uint32_t phase) {
  uint32_t first = 0;
  while (strcmp(algorithm->phases[first].name, algorithm->phases[phase].name) != 0) first++;
  return first;
}

// Its part of the latest generation, which is not yet in its `gains`.
static double open_gain(const Credit *credit, uint32_t account) {
  double moved = 0;
  for (uint32_t i = 0; i < CREDIT_ACCOUNTS; i++) moved += credit->accounts[i].moved;
  return moved > 0 ? credit->accounts[account].moved / moved : 0;
}

static void double_span(Credit *credit) {
  for (uint32_t i = 0; i < CREDIT_ACCOUNTS; i++) {
    double *gains = credit->accounts[i].gains;
    for (size_t k = 0; k < CREDIT_SPANS; k++)
      gains[k] = k < CREDIT_SPANS / 2 ? gains[2 * k] + gains[2 * k + 1] : 0;
  }
  credit->span *= 2;
}

static void go_to_generation(Credit *credit, uint64_t generation) {
  for (uint32_t i = 0; i < CREDIT_ACCOUNTS; i++)
    if (credit->accounts[i].moved > 0)
      credit->accounts[i].gains[credit->generation / credit->span] += open_gain(credit, i);
  for (uint32_t i = 0; i < CREDIT_ACCOUNTS; i++) credit->accounts[i].moved = 0;
  credit->generation = generation;
  while (generation / credit->span >= CREDIT_SPANS) double_span(credit);
}

static Account *account_at_work(Credit *credit, const Run *run) {
  if (credit->in_edit) return &credit->accounts[CREDIT_EDITS];
  return &credit->accounts[account_of(credit->algorithm, run->state->phase)];
}

// Books all that has happened since the last booking.
static void book(Credit *credit, const Run *run) {
  const State *state = run->state;
  if (state->generation != credit->generation) go_to_generation(credit, state->generation);
  Account *account = account_at_work(credit, run);
  account->evaluations += state->evaluations - credit->evaluations;
  const double moved = fabs(feasible_or_nan(state->best_value) - feasible_or_nan(credit->best));
  if (isfinite(moved)) account->moved += moved;
  credit->evaluations = state->evaluations;
  credit->best = state->best_value;
}

void credit_hear(Credit *credit, const Run *run, const Event *event, bool by_hand) {
  // An edit that evaluates opens with an attempt, so up to here the work was the phase's.
  if (by_hand && !credit->in_edit) {
    book(credit, run);
    credit->in_edit = true;
  }
  if (event->kind == EVENT_BEST) account_at_work(credit, run)->improvements++;
}

void credit_end_phase(Credit *credit, const Run *run) {
  book(credit, run);
  credit->in_edit = false;
}

void credit_add(Credit *total, const Credit *other) {
  go_to_generation(total, max_u64(total->generation, other->generation));
  total->evaluations += other->evaluations;
  for (uint32_t i = 0; i < CREDIT_ACCOUNTS; i++) {
    Account *sum = &total->accounts[i];
    const Account *part = &other->accounts[i];
    sum->evaluations += part->evaluations;
    sum->improvements += part->improvements;
    for (uint64_t k = 0; k < CREDIT_SPANS; k++)
      sum->gains[k * other->span / total->span] += part->gains[k];
    sum->gains[other->generation / total->span] += open_gain(other, i);
  }
}

bool credit_lists(const Credit *credit, uint32_t account) {
  if (account == CREDIT_EDITS) return credit->accounts[account].evaluations > 0;
  return account < credit->algorithm->phase_count &&
         account_of(credit->algorithm, account) == account;
}

const char *credit_name(const Credit *credit, uint32_t account) {
  return account == CREDIT_EDITS ? "edits" : credit->algorithm->phases[account].name;
}

static double gain_of(const Credit *credit, uint32_t account) {
  double gain = open_gain(credit, account);
  for (size_t k = 0; k < CREDIT_SPANS; k++) gain += credit->accounts[account].gains[k];
  return gain;
}

static double share_of(const Credit *credit, double gain) {
  double total = 0;
  for (uint32_t i = 0; i < CREDIT_ACCOUNTS; i++) total += gain_of(credit, i);
  return total > 0 ? gain / total : 0;
}

double credit_share(const Credit *credit, uint32_t account) {
  return share_of(credit, gain_of(credit, account));
}

void credit_course(const Credit *credit, uint32_t account, double shares[CREDIT_SPANS]) {
  const double unit = share_of(credit, 1);
  double gain = 0;
  for (size_t k = 0; k < CREDIT_SPANS; k++) {
    gain += credit->accounts[account].gains[k];
    if (k == credit->generation / credit->span) gain += open_gain(credit, account);
    shares[k] = gain * unit;
  }
}

uint32_t credit_leader(const Credit *credit) {
  uint32_t leader = 0;
  for (uint32_t i = 1; i < CREDIT_ACCOUNTS; i++)
    if (gain_of(credit, i) > gain_of(credit, leader)) leader = i;
  return gain_of(credit, leader) > 0 ? leader : NO_INDEX;
}
