#include <math.h>

#include "base/portable.h"
#include "base/random.h"
#include "base/vector.h"
#include "tests/support/suite.h"

enum { COUNT = 403 };

// Small and huge arguments share vectors, since SLEEF reduces them by different methods.
START_TEST(every_kernel_equals_its_portable_twin) {
  const size_t count = COUNT - (size_t)_i / 2;
  const VectorMath *fast = _i % 2 == 0 ? vector_math() : vector_math_narrow();
  Random random;
  random_seed(&random, (uint64_t)_i);
  double x[COUNT], y[COUNT], out[2][7][COUNT] = {0};
  for (size_t i = 0; i < COUNT; i++) {
    x[i] = (random_uniform(&random) - 0.5) * pow(10, random_below(&random, 20) - 4.0);
    y[i] = random_uniform(&random);
  }
  for (size_t twin = 0; twin < 2; twin++) {
    const VectorMath *math = twin == 0 ? fast : &vector_math_portable;
    math->cos_turns(x, out[twin][0], count);
    math->cos(x, out[twin][1], count);
    math->sin(x, out[twin][2], count);
    math->log(y, out[twin][3], count);
    math->sincos(x, out[twin][4], out[twin][5], count);
    math->atan2(y, x, out[twin][6], count);
  }
  ck_assert_mem_eq(out[0], out[1], sizeof out[0]);
  for (size_t i = 0; i < count; i++) {
    ck_assert_double_eq_tol(out[0][0][i], cos(2 * PI * remainder(x[i], 1)), 1e-15);
    ck_assert_double_eq_tol(out[0][4][i], sin(x[i]), 1e-15);
    ck_assert_double_eq_tol(out[0][6][i], atan2(y[i], x[i]), 2e-15);
  }
}

SUITE(EACH(every_kernel_equals_its_portable_twin, 16))
