#include "base/bits.h"
#include "base/random.h"
#include "tests/support/suite.h"

START_TEST(the_stream_is_xoshiro256_plus_plus) {
  Random random = {.single = {1, 2, 3, 4}};
  ck_assert_uint_eq(random_u64(&random), 41943041);
  ck_assert_uint_eq(random_u64(&random), 58720359);
  ck_assert_uint_eq(random_u64(&random), 3588806011781223);
}

START_TEST(bulk_draws_equal_their_portable_twin) {
  Random fast;
  random_seed(&fast, 7);
  Random portable = fast;
  for (size_t count = 0; count < 20; count++) {
    double a[20] = {0};
    double b[20] = {0};
    random_fill(&fast, a, count);
    random_fill_portable(&portable, b, count);
    ck_assert_mem_eq(a, b, sizeof a);
  }
  ck_assert_mem_eq(&fast, &portable, sizeof fast);
}

START_TEST(bit_fields_cross_word_boundaries) {
  uint64_t bits[2] = {UINT64_MAX, UINT64_MAX};
  bits_write(bits, 60, 8, 0xA5);
  ck_assert_uint_eq(bits_read(bits, 60, 8), 0xA5);
  ck_assert(bits_get(bits, 60) && !bits_get(bits, 61));
  ck_assert_uint_eq(bits_count(bits, 2), 124);
}

SUITE(ONCE(the_stream_is_xoshiro256_plus_plus), ONCE(bulk_draws_equal_their_portable_twin),
      ONCE(bit_fields_cross_word_boundaries))
