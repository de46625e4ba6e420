// Kuo and Chou's worked examples: three variables in [-3, 3], of a sign, two whole bits and three
// of fraction.
#include "algos/engine/inspect.h"
#include "algos/operators/edit.h"
#include "algos/operators/entangle.h"
#include "algos/operators/qbits.h"
#include "algos/operators/repair.h"
#include "base/bits.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

static Run *example(const char *more) {
  return run_from("-a eqts -p sphere -d 3 --bounds -3:3 --set bits=6 --target none --seed 1 %s",
                  more);
}

static uint64_t packed(const char *digits) {
  uint64_t bits = 0;
  for (uint32_t i = 0; *digits != '\0'; digits++)
    if (*digits != ' ') bits_set(&bits, i++, *digits == '1');
  return bits;
}

START_TEST(table_2_decodes) {
  Run *run = example("");
  const uint64_t bits = packed("010100 101010 001110");
  double x[3];
  encoding_decode(&run->encoding, &bits, x);
  ck_assert(x[0] == 2.5 && x[1] == -1.25 && x[2] == 1.75);
  run_free(run);
}

START_TEST(tables_3_and_4_measure_into_5) {
  static const double draws[] = {0.65, 0.43, 0.13, 0.31, 0.95, 0.52, 0.02, 0.78, 0.25,
                                 0.71, 0.29, 0.63, 0.82, 0.83, 0.14, 0.49, 0.29, 0.99};
  Run *run = example("");
  uint64_t bits = 0;
  for (uint32_t i = 0; i < COUNT_OF(draws); i++)
    bits_set(&bits, i, kernel_is_one(qbit_threshold(draws[i]), run->roles[ROLE_QBITS]->wholes[i]));
  ck_assert_uint_eq(bits, packed("011100 101010 001110"));
  run_free(run);
}

// Any of the three set bits may be cleared; the paper's choice leaves 3, on the box's very edge.
START_TEST(table_5_repairs_into_6) {
  Run *run = example("");
  uint32_t as_in_the_paper = 0;
  for (int32_t i = 0; i < 300; i++) {
    uint64_t bits = packed("011100 101010 001110");
    repair(run, 0, &bits);
    as_in_the_paper += bits == packed("011000 101010 001110");
    ck_assert(bits == packed("011000 101010 001110") || bits == packed("010100 101010 001110") ||
              bits == packed("001100 101010 001110"));
  }
  ck_assert(as_in_the_paper > 70 && as_in_the_paper < 130);
  run_free(run);
}

START_TEST(table_7_flips_into_8) {
  static const double before[] = {0.2, 0.4, 0.9, 0.6, 0.3, 0.8},
                      after[] = {0.2, 0.4, 0.1, 0.6, 0.7, 0.8};
  Run *run = example("");
  for (uint32_t i = 0; i < 6; i++)
    edit_apply(run, &(Edit){EDIT_PROBABILITY, .where = i, .value = before[i]});
  edit_apply(run, &(Edit){EDIT_NOT, .where = 2});
  edit_apply(run, &(Edit){EDIT_NOT, .where = 4});
  for (uint32_t i = 0; i < 6; i++)
    ck_assert_double_eq_tol(inspect_probability(run, 0, i), after[i], 1e-9);
  run_free(run);
}

typedef struct {
  Observer observer;
  double rows, flips[6];
} Counter;

static void count_flips(Observer *observer, const Run *run, const Event *event) {
  Counter *counter = (Counter *)observer;
  if (event->kind == EVENT_NOT)
    counter->rows += run->encoding.rows;
  else
    counter->flips[event->where % 6]++;
}

START_TEST(table_9_ramps_the_chance_of_a_flip) {
  Run *run = example("--set stuck=1 --set not_row=1 --set population=2 --generations 4000");
  Counter counter = {
      .observer = {count_flips, .wanted = EVENT_BIT(EVENT_NOT) | EVENT_BIT(EVENT_FLIP)}};
  run->observer = &counter.observer;
  run_to_end(run);
  for (size_t k = 0; k < 6; k++)
    ck_assert_double_eq_tol(counter.flips[k] / counter.rows, 0.05 * (double)(k + 1), 0.015);
  run_free(run);
}

// The paper prints the last row of Table 13 as 001100, which its own rule does not give.
START_TEST(tables_10_and_12_copy_into_11_and_13) {
  Run *run = example("");
  uint64_t bits = packed("011000 101010 001110");
  Attempt attempt = {.bits = &bits, .value = &(double){13.625}, .columns = _i == 1};
  entangle_begin(run, &attempt);
  entangle_copy(run, &attempt, _i == 1 ? 3 : 1, _i == 1 ? 4 : 0);
  ck_assert(entangle_judge(run, &attempt));
  ck_assert_uint_eq(bits, packed(_i == 1 ? "011000 101000 001110" : "101010 101010 001110"));
  ck_assert_uint_eq(run->state->evaluations, 1);
  run_free(run);
}

START_TEST(tables_15_and_16_update_into_17) {
  static const double after[] = {0.5, 0.4, 0.4, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5,
                                 0.5, 0.6, 0.6, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5};
  Run *run = example("--set mu=0.1 --set population=2");
  while (strcmp(run->setup.algorithm->phases[run->state->phase].name, "nudge") != 0) run_step(run);
  *field_bits(run->roles[ROLE_SAMPLES], 0) = packed("011000 101000 100100");
  *field_bits(run->roles[ROLE_SAMPLES], 1) = packed("000000 101011 100100");
  memcpy(run->roles[ROLE_VALUES]->reals, (const double[]){10.25, 2.140625}, 2 * sizeof(double));
  run_step(run);
  for (uint32_t i = 0; i < COUNT_OF(after); i++)
    ck_assert_double_eq_tol(inspect_probability(run, 0, i), after[i], 1e-9);
  run_free(run);
}

START_TEST(one_lowest_bit_crosses_the_hamming_cliff) {
  Run *run = example("");
  ck_assert_uint_eq(encoding_nudge(&run->encoding, 0x0F, true), 0x10);
  ck_assert_uint_eq(encoding_nudge(&run->encoding, 0x00, false), 0x21);
  run_free(run);
}

START_TEST(table_1_has_two_best_packings) {
  Run *run = run_from("--items 6:11,7:12,8:13,9:14 --capacity 15");
  ck_assert_double_eq(run->problem->optimum.value, 25);
  for (uint64_t choice = 0; choice < 16; choice++)
    ck_assert((evaluator_bits(run->evaluator, &(uint64_t){choice << 60}) == 25) ==
              (choice == 9 || choice == 6));
  run_free(run);
}

// Table 26's box, where the bits hold the variable itself: a sign, four whole bits and one more.
START_TEST(from_zero_each_sign_has_its_own_bound) {
  Run *run = run_from("-a eqts -p sphere -d 3 --bounds -5:10 --set bits=6 --set origin=zero");
  const uint64_t bits = packed("010100 101010 000010");
  double x[3];
  encoding_decode(&run->encoding, &bits, x);
  ck_assert(x[0] == 10 && x[1] == -5 && x[2] == 1);
  ck_assert(!encoding_fits(&run->encoding, 0, 0x15)); // 10.5
  ck_assert(!encoding_fits(&run->encoding, 0, 0x2b)); // -5.5
  uint64_t repaired = packed("010000 110000 000010");
  repair(run, 0, &repaired);
  ck_assert_uint_eq(repaired, packed("010000 100000 000010"));
  run_free(run);
}

START_TEST(a_box_without_zero_is_measured_from_its_nearer_bound) {
  Run *run = run_from("-a eqts -p sphere -d 2 --bounds 2:5 --set bits=6 --set origin=zero");
  uint64_t bits = packed("111111 011000");
  repair(run, 0, &bits);
  ck_assert_double_eq(encoding_value(&run->encoding, &bits, 0), 2);
  ck_assert_double_eq(encoding_value(&run->encoding, &bits, 1), 5);
  run_free(run);
}

SUITE(ONCE(from_zero_each_sign_has_its_own_bound),
      ONCE(a_box_without_zero_is_measured_from_its_nearer_bound), ONCE(table_2_decodes),
      ONCE(tables_3_and_4_measure_into_5), ONCE(table_5_repairs_into_6), ONCE(table_7_flips_into_8),
      ONCE(table_9_ramps_the_chance_of_a_flip), EACH(tables_10_and_12_copy_into_11_and_13, 2),
      ONCE(tables_15_and_16_update_into_17), ONCE(one_lowest_bit_crosses_the_hamming_cliff),
      ONCE(table_1_has_two_best_packings))
