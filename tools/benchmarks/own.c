// qscope's side of tools/benchmark. Each time is the best of five, on one core.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "algos/encoding/kernels.h"
#include "algos/engine/run.h"
#include "algos/setup_options.h"
#include "base/bits.h"
#include "base/clock.h"
#include "base/text.h"

enum { REPEATS = 5, PEOPLE = 100, LENGTH = 512, WORDS = LENGTH / 64 };

typedef struct {
  double seconds, evaluations, generations, bytes;
} Timing;

static Timing time_run(const char *method, const char *more) {
  char line[400] = "";
  text_append(line, sizeof line, "%s %s --target none --seed 1", method, more);
  Setup setup;
  Status status;
  Timing timing = {.seconds = INFINITY};
  if (!setup_parse(line, false, &setup, &status)) abort();
  for (int32_t i = 0; i < REPEATS; i++, setup.seed++) {
    const double start = clock_now();
    Run *run = run_new(&setup, &status);
    if (run == NULL) abort();
    while (run_step(run)) continue;
    const double spent = clock_now() - start;
    if (spent < timing.seconds)
      timing = (Timing){spent, (double)run->state->evaluations, (double)run->state->generation,
                        (double)run->state_size};
    run_free(run);
  }
  setup_release(&setup);
  return timing;
}

// Which bits rotate is fixed, so that both loops do the same work.
static uint64_t rotating[PEOPLE][WORDS];

// The loop that a first implementation has: amplitudes as doubles, a char a bit, and rand().
static double time_plain_loop(int32_t rounds) {
  static double alpha[PEOPLE][LENGTH], beta[PEOPLE][LENGTH];
  static char differs[PEOPLE][LENGTH], bits[LENGTH];
  const double c = cos(0.0314), s = sin(0.0314);
  for (uint32_t j = 0; j < PEOPLE; j++)
    for (uint32_t i = 0; i < LENGTH; i++)
      alpha[j][i] = beta[j][i] = sqrt(0.5), differs[j][i] = (char)bits_get(rotating[j], i);
  const double start = clock_now();
  for (int32_t turn = 0; turn < rounds * PEOPLE; turn++) {
    double *a = alpha[turn % PEOPLE], *b = beta[turn % PEOPLE];
    // NOLINTNEXTLINE(cert-msc30-c,cert-msc50-cpp): rand() is what is being measured
    for (size_t i = 0; i < LENGTH; i++) bits[i] = (char)(rand() / (RAND_MAX + 1.0) < b[i] * b[i]);
    for (size_t i = 0; i < LENGTH; i++) {
      if (!differs[turn % PEOPLE][i]) continue;
      const double sine = (bits[i] != 0) == (a[i] * b[i] > 0) ? -s : s, old = a[i];
      a[i] = c * old - sine * b[i];
      b[i] = sine * old + c * b[i];
    }
  }
  return (clock_now() - start) / rounds;
}

static double time_kernels(int32_t rounds) {
  static uint32_t angles[PEOPLE][LENGTH], thresholds[PEOPLE][LENGTH];
  for (size_t j = 0; j < PEOPLE; j++)
    for (size_t i = 0; i < LENGTH; i++)
      thresholds[j][i] = kernel_threshold(angles[j][i] = ANGLE_RIGHT / 2);
  Random random;
  random_seed(&random, 1);
  const double start = clock_now();
  const QbitKernels *kernels = qbit_kernels();
  for (int32_t round = 0; round < rounds; round++) { // in two phases, as QEA has them
    static uint64_t bits[PEOPLE][WORDS], guides[PEOPLE][WORDS];
    for (size_t j = 0; j < PEOPLE; j++) kernels->observe(&random, thresholds[j], LENGTH, bits[j]);
    for (size_t j = 0; j < PEOPLE; j++)
      for (size_t w = 0; w < WORDS; w++) guides[j][w] = bits[j][w] ^ rotating[j][w];
    for (size_t j = 0; j < PEOPLE; j++)
      kernels->rotate(&(Gate){ANGLE_RIGHT / 50, 0, ANGLE_RIGHT}, bits[j], guides[j], LENGTH,
                      angles[j], thresholds[j]);
  }
  return (clock_now() - start) / rounds;
}

static void compare_kernels(double share) {
  Random random;
  random_seed(&random, 1);
  for (uint32_t j = 0; j < PEOPLE; j++)
    for (uint32_t i = 0; i < LENGTH; i++) bits_set(rotating[j], i, random_chance(&random, share));
  double plain = INFINITY, ours = INFINITY;
  for (int32_t i = 0; i < REPEATS; i++) {
    plain = fmin(plain, time_plain_loop(50));
    ours = fmin(ours, time_kernels(2000));
  }
  printf("observe and rotate, %2.0f%% rotating: %.2f billion Q-bits/s, %.0f times the plain loop\n",
         100 * share, PEOPLE * LENGTH / ours / 1e9, plain / ours);
}

// `rivals` holds pagmo's four rates, or nothing.
static void throughput(char **rivals, int32_t count) {
  static const char *const classics[] = {"-a de", "-a pso", "-a ga", "-a abc"};
  static const char *const functions[] = {"sphere",     "ackley",   "griewank", "rastrigin",
                                          "rosenbrock", "schwefel", "quadric"};
  for (int32_t i = 0; i < (int32_t)COUNT_OF(classics); i++) {
    const Timing timing =
        time_run(classics[i], "-p rastrigin -d 30 --set population=50 --evaluations 100000");
    const double rate = timing.evaluations / timing.seconds,
                 rival = i < count ? strtod(rivals[i], NULL) : 0;
    printf("%-4s on 30-D Rastrigin: %.1f million evaluations/s", classics[i] + 3, rate / 1e6);
    if (rival > 0) printf(", %.1f times pagmo's %.2f", rate / rival, rival / 1e6);
    putchar('\n');
  }
  compare_kernels(0.01);
  compare_kernels(0.5);
  printf(
      "QEA, 500 items, population 10, 1000 generations: %.1f ms\n",
      1e3 *
          time_run("-a qea", "-p knapsack -d 500 --set population=10 --generations 1000").seconds);
  for (size_t i = 0; i < COUNT_OF(functions); i++) {
    const Timing timing = time_run("-a eqts --shift 1 --evaluations 300000 -p", functions[i]);
    printf("eqts on shifted 30-D %s: %.1f million evaluations/s\n", functions[i],
           timing.evaluations / timing.seconds / 1e6);
  }
}

static void growth(void) {
  static const char *const jobs[][3] = {
      {"-a qea -p sphere --generations 200", "--set population=100", "--set population=1000"},
      {"-a qea -p sphere --set population=100 --generations 200", "-d 30", "-d 300"},
      {"-a qea -p knapsack --generations 500", "-d 500", "-d 5000"},
      {"-a eqts -p rastrigin --shift 1 --evaluations 100000", "-d 30", "-d 300"},
      {"-a bqpso -p rastrigin --generations 100", "--set population=100", "--set population=1000"},
      {"-a bqpso -p rastrigin --generations 100", "-d 30", "-d 300"},
      {"-a fcqiea -p ackley --set population=50 --generations 100", "-d 30", "-d 300"}};
  for (size_t i = 0; i < COUNT_OF(jobs); i++) {
    const Timing small = time_run(jobs[i][0], jobs[i][1]), large = time_run(jobs[i][0], jobs[i][2]);
    printf("%s: from %s to %s takes %.1f times the time and %.1f times the state\n", jobs[i][0],
           jobs[i][1], jobs[i][2], large.seconds / small.seconds, large.bytes / small.bytes);
  }
}

int main(int argc, char **argv) {
  if (argc > 1 && strcmp(argv[1], "growth") == 0)
    growth();
  else
    throughput(argv + min_i32(argc, 2), argc - 2);
  return 0;
}
