// The local searches of eqts. Each works on the generation's best, and undoes a change that fails,
// which the paper's Algorithms 5 and 6 leave unsaid.
#include <math.h>

#include "algos/quantum/tabu_search.h"
#include "base/bits.h"

// What a code stands for: a variable's value, or else the bit itself.
static double meaning_of(const Encoding *encoding, uint32_t row, uint64_t code) {
  return encoding->scales != NULL ? encoding_code_value(encoding, row, code) : (double)code;
}

// Tries `code` in place of `count` bits of a solution, and undoes it unless it is better. A change
// that leaves the box or breaks the constraint costs no call.
static void try_change(Run *run, Event *event, uint32_t first, uint32_t count, uint64_t code) {
  const Encoding *encoding = &run->encoding;
  uint64_t *bits = run_bits(run, SOLUTIONS, event->who);
  double *value = &run_reals(run, VALUES, 0)[event->who];
  const uint64_t old_code = bits_read(bits, first, count);
  const uint32_t row = first / encoding->columns;
  if (code == old_code || (encoding->scales != NULL && !encoding_fits(encoding, row, code))) return;
  bits_write(bits, first, count, code);
  const bool fits = problem_allows_flip(run->problem, bits, first);
  event->trial.before = *value;
  event->trial.after = fits ? run_evaluate_bits(run, bits) : NAN;
  event->trial.kept = run_better(run, event->trial.after, *value);
  if (event->trial.kept)
    *value = event->trial.after;
  else
    bits_write(bits, first, count, old_code);
  if (!fits || run->observer == NULL) return;
  event->trial.old_x = meaning_of(encoding, row, old_code);
  event->trial.new_x = meaning_of(encoding, row, code);
  run_tell(run, event);
}

// Line 12 of Algorithm 1, and Algorithm 5: each bit in turn is flipped.
void tabu_search_bits(Run *run) {
  Event event = {.kind = EVENT_SEARCH, .who = tabu_generation_best(run)};
  const uint64_t *bits = run_bits(run, SOLUTIONS, event.who);
  // A variable's bits are tried as one code, so that it can be held to the box.
  const uint32_t width = run->encoding.scales != NULL ? run->encoding.columns : 1;
  for (uint32_t first = 0; first < run->encoding.length; first += width) {
    for (uint32_t k = 0; k < width && run_going(run); k++) {
      const uint64_t bit = UINT64_C(1) << (width - 1 - k);
      event.where = first + k;
      try_change(run, &event, first, width, bits_read(bits, first, width) ^ bit);
    }
  }
}

// Line 13 of Algorithm 1, and Algorithm 6: each variable goes one lowest bit up or down. That bit
// can carry through many, and so cross a Hamming cliff that no single flip can.
void tabu_search_neighbours(Run *run) {
  Event event = {.kind = EVENT_NUDGE, .who = tabu_generation_best(run)};
  const uint64_t *bits = run_bits(run, SOLUTIONS, event.who);
  const uint32_t width = run->encoding.columns;
  for (uint32_t row = 0; row < run->encoding.rows && run_going(run); row++) {
    const uint32_t first = row * width;
    const bool up = random_coin(run_random(run));
    const uint64_t code = encoding_nudge(&run->encoding, bits_read(bits, first, width), up);
    event.where = row;
    try_change(run, &event, first, width, code);
  }
}
