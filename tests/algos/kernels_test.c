#include <math.h>
#include <stdlib.h>

#include "algos/engine/inspect.h"
#include "algos/operators/qbits.h"
#include "base/bits.h"
#include "base/portable.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

enum { MOST = 640 };

typedef struct {
  Random random;
  uint32_t angles[MOST], thresholds[MOST];
  uint64_t bits[MOST / 64], lean;
} Side;

START_TEST(each_kernel_equals_its_portable_twin) {
  const uint32_t length = (const uint32_t[]){1, 7, 8, 63, 64, 65, 540, 640}[_i];
  static Side sides[2];
  for (size_t twin = 0; twin < 2; twin++) {
    const QbitKernels *kernels = twin == 0 ? qbit_kernels() : &qbit_kernels_portable;
    Side *side = &sides[twin];
    random_seed(&side->random, length);
    for (uint32_t i = 0; i < length; i++)
      side->thresholds[i] =
          kernel_threshold(side->angles[i] = i < 3 ? i * (ANGLE_RIGHT / 2)
                                                   : random_below(&side->random, ANGLE_RIGHT));
    for (int32_t round = 0; round < 200; round++) {
      const int32_t low = round % 2 * 70000000;
      uint64_t guide[MOST / 64];
      kernels->observe(&side->random, side->thresholds, length, guide);
      kernels->observe(&side->random, side->thresholds, length, side->bits);
      // Now and then every bit differs, which takes the kernel's path for crowded words.
      for (uint32_t i = 0; round % 10 == 5 && i < length; i++)
        bits_set(guide, i, !bits_get(side->bits, i));
      kernels->rotate(&(Gate){round == 9 ? ANGLE_RIGHT : 50000000, low, ANGLE_RIGHT - low},
                      side->bits, guide, length, side->angles, side->thresholds);
      side->lean += kernels->lean(side->thresholds, length) + side->bits[0];
    }
  }
  ck_assert_mem_eq(&sides[0], &sides[1], sizeof(Side));
  ck_assert_uint_eq(sides[0].bits[bits_words(length) - 1] & ~bits_last_word_mask(length), 0);
}

START_TEST(a_threshold_is_the_squared_sine) {
  for (uint32_t angle = 0; angle <= ANGLE_RIGHT; angle += 1000000)
    ck_assert_double_eq_tol(qbit_probability(kernel_threshold(angle)),
                            pow(sin(qbit_radians((int32_t)angle)), 2), 3e-7);
  ck_assert(kernel_threshold(0) == 0 && kernel_threshold(ANGLE_RIGHT) == QBIT_ONE &&
            kernel_threshold(ANGLE_RIGHT / 2) == QBIT_ONE / 2);
}

START_TEST(a_turn_past_a_pole_is_reflected) {
  const Gate gate = {30, 0, ANGLE_RIGHT};
  ck_assert_int_eq(kernel_turn(&gate, 10, false), 20);
  ck_assert_int_eq(kernel_turn(&gate, ANGLE_RIGHT - 10, true), ANGLE_RIGHT - 20);
}

START_TEST(observing_gives_ones_at_the_stated_rate) {
  uint32_t thresholds[64], ones[4] = {0};
  for (size_t i = 0; i < 64; i++)
    thresholds[i] = qbit_threshold((const double[]){0, 0.1, 0.75, 1}[i / 16]);
  Random random;
  random_seed(&random, 1);
  for (int32_t round = 0; round < 1000; round++) {
    uint64_t bits = 0;
    qbit_kernels()->observe(&random, thresholds, 64, &bits);
    for (uint32_t i = 0; i < 64; i++) ones[i / 16] += bits_get(&bits, i);
  }
  ck_assert(ones[0] == 0 && ones[3] == 16000 && ones[1] > 1450 && ones[1] < 1750 &&
            ones[2] > 11800 && ones[2] < 12200);
}

START_TEST(the_h_epsilon_gate_holds_every_qbit) {
  Run *run = run_from("-a qea -p onemax -d 20 --set epsilon=0.05 --set angle=0.1pi --target none "
                      "--generations 200 --seed 1");
  run_to_end(run);
  for (uint32_t i = 0; i < 15 * 20; i++)
    ck_assert_double_le(fabs(inspect_probability(run, i / 20, i % 20) - 0.5), 0.45 + 1e-6);
  ck_assert_double_gt(inspect_convergence(run), 0.85);
  run_free(run);
}

START_TEST(tau_multiplies_the_generations) {
  const char *criterion = (const char *[]){"prob --set gamma=0.1", "cav", "cmax"}[_i];
  Run *once = run_from("-a qea -p onemax -d 20 --target none --seed 1 --set stop=%s", criterion),
      *longer = run_from("-a qea -p onemax -d 20 --target none --seed 1 --set stop=%s --set tau=2",
                         criterion);
  run_to_end(once);
  run_to_end(longer);
  ck_assert(run_stop_reason(longer) == STOP_CONVERGED && once->state->generation > 10);
  ck_assert_uint_eq(longer->state->generation, 2 * once->state->generation);
  run_free(once);
  run_free(longer);
}

START_TEST(gray_code_spans_the_box) {
  Run *run = run_from("-a qea -p sphere -d 1 --bounds 0:15 --set bits=4");
  for (uint64_t level = 0; level < 16; level++)
    ck_assert_double_eq(encoding_code_value(&run->encoding, 0, level ^ level >> 1), (double)level);
  run_free(run);
}

START_TEST(the_vector_decoder_equals_its_portable_twin) {
  static const char *const kinds[] = {"gray", "binary", "sign-magnitude"};
  const uint32_t rows = (const uint32_t[]){4, 5, 7, 30}[_i / 3];
  Random random;
  random_seed(&random, rows);
  for (uint32_t columns = 2; columns <= ENCODING_MOST_BITS; columns++) {
    Run *run = run_from("-a qea -p sphere -d %u --bounds %s --set bits=%u --set encoding=%s", rows,
                        columns % 2 == 0 ? "-0.3:0.3" : "0:7.1", columns, kinds[_i % 3]);
    const Encoding *encoding = &run->encoding;
    uint64_t *bits = calloc(encoding->words, sizeof *bits);
    for (int32_t round = 0; round < 10; round++) {
      for (uint32_t i = 0; i < encoding->length; i++)
        bits_set(bits, i, random_chance(&random, round / 9.0));
      double x[30] = {0}, twin[30] = {0};
      encoding_decode(encoding, bits, x);
      encoding_decode_portable(encoding, bits, twin);
      ck_assert_mem_eq(x, twin, sizeof x);
    }
    free(bits);
    run_free(run);
  }
}

SUITE(EACH(the_vector_decoder_equals_its_portable_twin, 12),
      EACH(each_kernel_equals_its_portable_twin, 8), ONCE(a_threshold_is_the_squared_sine),
      ONCE(a_turn_past_a_pole_is_reflected), ONCE(observing_gives_ones_at_the_stated_rate),
      ONCE(the_h_epsilon_gate_holds_every_qbit), EACH(tau_multiplies_the_generations, 3),
      ONCE(gray_code_spans_the_box))
