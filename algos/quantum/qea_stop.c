// When QEA stops, and when tpqea leaves phase I: Han and Kim's section III-A.
#include <math.h>

#include "algos/encoding/qbit.h"
#include "algos/quantum/qea.h"

// Prob(b) of eq. 5, or the mean (eq. 7) or the highest (eq. 8) of the convergences C_b.
static double measure(const Run *run, Criterion criterion) {
  const uint32_t population = run_count(run, POPULATION);
  const uint32_t length = run->encoding.length;
  const uint64_t *best = run_bits(run, GUIDES, qea_best_individual(run));
  double sum = 0;
  double highest = 0;
  for (uint32_t j = 0; j < population; j++) {
    const uint32_t *qbits = run_wholes(run, QBITS, j);
    const double value = criterion == CRITERION_PROB ? qbits_chance_of(qbits, length, best)
                                                     : qbits_convergence(qbits, length);
    sum += value;
    highest = fmax(highest, value);
  }
  return criterion == CRITERION_CMAX ? highest : sum / population;
}

Criterion qea_criterion(const Run *run) {
  const size_t param = qea_in_phase_one(run) ? PHASE1_STOP : STOP;
  return (Criterion)run_count(run, param);
}

static double threshold_now(const Run *run) {
  const size_t param = qea_in_phase_one(run) ? PHASE1_GAMMA : GAMMA;
  const double gamma = run_param(run, param);
  if (qea_criterion(run) == CRITERION_PROB) return gamma; // eq. 6
  // Eqs. 12 and 13: under the Hε gate convergence cannot pass 1 - 2ε, so γ shrinks to match.
  return (1 - 2 * run_param(run, EPSILON)) * gamma;
}

bool qea_check_criterion(Run *run) {
  const double value = measure(run, qea_criterion(run));
  const double threshold = threshold_now(run);
  const bool past = value > threshold;
  RUN_TELL(run, EVENT_CHECK, .check = {.value = value, .threshold = threshold, .past = past});
  if (qea_in_phase_one(run)) return past;

  // The record follows the run until it is past the threshold, and then stays: t_γ of eq. 14.
  double *met_with = run_reals(run, MET_WITH, 0);
  const bool already_met = *met_with > threshold;
  if (!already_met) {
    *met_with = value;
    *run_reals(run, MET_AT, 0) = (double)run->state->generation;
  }
  return false;
}

bool qea_stops_itself(const double *params) { return params[STOP] != CRITERION_NONE; }

bool qea_finished(const Run *run) {
  if (!qea_stops_itself(run->state->params)) return false;
  const bool met = *run_reals(run, MET_WITH, 0) > threshold_now(run);
  const double last = run_param(run, TAU) * *run_reals(run, MET_AT, 0); // eq. 14
  const double rounding = 1e-6; // 1.1 × 100 comes out a little above 110
  return met && (double)run->state->generation >= last - rounding;
}

static double mean_entropy(const Run *run) {
  const uint32_t population = run_count(run, POPULATION);
  double sum = 0;
  for (uint32_t j = 0; j < population; j++)
    sum += qbits_entropy(run_wholes(run, QBITS, j), run->encoding.length);
  return sum / population;
}

size_t qea_gauges(const Run *run, Gauge gauges[GAUGE_MOST]) {
  static const char *const labels[] = {
      [CRITERION_PROB] = "Prob(b)", [CRITERION_CAV] = "C_av", [CRITERION_CMAX] = "C_max"};
  static const GaugeRole roles[] = {[CRITERION_PROB] = GAUGE_ROLE_PROB,
                                    [CRITERION_CAV] = GAUGE_ROLE_CAV,
                                    [CRITERION_CMAX] = GAUGE_ROLE_CMAX};
  size_t count = 0;
  for (Criterion criterion = CRITERION_PROB; criterion <= CRITERION_CMAX; criterion++) {
    const double threshold = criterion == qea_criterion(run) ? threshold_now(run) : NAN;
    gauges[count++] = (Gauge){.label = labels[criterion],
                              .role = roles[criterion],
                              .value = measure(run, criterion),
                              .most = 1,
                              .threshold = threshold};
  }
  gauges[count++] = (Gauge){.label = "entropy",
                            .role = GAUGE_ROLE_ENTROPY,
                            .value = mean_entropy(run),
                            .most = 1,
                            .threshold = NAN};
  if (qea_is_two_phase(run)) {
    const double phase = qea_in_phase_one(run) ? 1 : 2;
    gauges[count++] =
        (Gauge){.label = "phase", .value = phase, .most = 2, .threshold = NAN, .counter = true};
  }
  return count;
}
