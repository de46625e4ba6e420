#include "studies/papers/judge.h"

#include <math.h>
#include <stdlib.h>

#include "base/clock.h"
#include "studies/statistics.h"

// The chance of a normal variable lying over three deviations above its mean.
static const double THREE_SIGMA_TAIL = 0.00135;

static bool is_extreme(Measure measure) {
  return measure == MEASURE_BEST || measure == MEASURE_WORST;
}

static double measure_run(const PaperRow *row, const Problem *problem, const Outcome *outcome,
                          Measure measure) {
  if (measure == MEASURE_MEAN) return (outcome->best + row->offset) / row->divide;
  if (measure == MEASURE_EVALUATIONS) return (double)outcome->evaluations;
  for (size_t i = 0; measure != MEASURE_GENERATIONS && i < outcome->improvement_count; i++) {
    const Improvement *step = &outcome->improvements[i];
    if (fabs(step->value - problem->optimum.value) / row->divide < row->within)
      return measure == MEASURE_SUCCESS ? 100 : (double)step->generation;
  }
  return measure == MEASURE_SUCCESS ? 0 : (double)outcome->generations;
}

bool row_measure(const PaperRow *row, const Study *study, Measurement *measurement,
                 Status *status) {
  const Problem *problem = study_setup(study, 0)->problem;
  const uint32_t runs = study_runs(study);
  double *values = malloc(runs * sizeof *values);
  if (values == NULL) return STATUS_NO_MEMORY(status);
  measurement->runs = runs;
  measurement->from_file = problem->file != NULL;
  measurement->optimum = (problem->optimum.value + row->offset) / row->divide;
  measurement->maximize = problem->maximize;
  for (uint32_t run = 0; run < runs && run < TABLE_MOST_RUNS; run++)
    measurement->values[run] =
        measure_run(row, problem, study_outcome(study, 0, run), MEASURE_MEAN);
  for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
    if (is_extreme(measure)) continue;
    for (uint32_t run = 0; run < runs; run++)
      values[run] = measure_run(row, problem, study_outcome(study, 0, run), measure);
    measurement->mean[measure] = statistics_mean(values, runs);
    measurement->deviation[measure] = statistics_deviation(values, runs);
  }
  free(values);
  return true;
}

double row_estimate(const PaperRow *row, const Setup *setup) {
  Status ignored;
  Run *run = run_new(setup, &ignored);
  if (run == NULL) return 0;
  const double start = clock_now();
  while (run_step_generation(run) && (run->state->generation < 2 || clock_now() < start + 0.002))
    continue;
  const double spent = clock_now() - start;
  const double generations = (double)run->state->generation + 1;
  const double calls = (double)run->state->evaluations;
  double times = fmin(((double)setup->limits.generations + 1) / generations,
                      (double)setup->limits.evaluations / calls);
  for (const PaperCell *cell = row->cells; cell < row->cells + row->cell_count; cell++) {
    if (cell->measure == MEASURE_GENERATIONS) times = cell->figure / generations;
    if (cell->measure == MEASURE_EVALUATIONS) times = cell->figure / calls;
  }
  run_free(run);
  return spent * times;
}

// The standard error of the difference between the paper's figure and ours.
static double standard_error(const PaperTable *table, const PaperCell *cell,
                             const Measurement *measurement, double ours_to_paper) {
  const double paper_runs = table->runs;
  const double runs = measurement->runs;
  if (cell->measure == MEASURE_SUCCESS) {
    const double pooled = (cell->figure * paper_runs + measurement->mean[MEASURE_SUCCESS] * runs) /
                          (paper_runs + runs);
    return sqrt(pooled * (100 - pooled) * (1 / paper_runs + 1 / runs));
  }
  const double ours = measurement->deviation[cell->measure] * ours_to_paper;
  const double theirs = isnan(cell->deviation) ? ours : cell->deviation;
  return hypot(theirs / sqrt(paper_runs), ours / sqrt(runs));
}

// Our figure in the paper's terms, and whether chance explains its distance from the paper's.
typedef struct {
  double measured;
  bool consistent;
} Comparison;

// An exact 0 is missed by rounding alone.
static double slack_of(const PaperCell *cell) { return cell->rounding + 1e-12; }

static Comparison compare_means(const PaperTable *table, const PaperCell *cell,
                                const Measurement *measurement, double ours_to_paper) {
  const double measured = measurement->mean[cell->measure] * ours_to_paper;
  const double allowed =
      3 * standard_error(table, cell, measurement, ours_to_paper) + slack_of(cell);
  return (Comparison){.measured = measured, .consistent = fabs(measured - cell->figure) <= allowed};
}

// The deviation of the paper's runs, which it prints beside their mean; NaN if it does not.
static double paper_deviation(const PaperRow *row) {
  for (const PaperCell *cell = row->cells; cell < row->cells + row->cell_count; cell++)
    if (cell->measure == MEASURE_MEAN) return cell->deviation;
  return NAN;
}

// If both sets of runs have one distribution, whatever its shape, every order of them is as likely.
// So the chance that the k outermost are all ours is that of drawing k of ours in a row. Ranks
// cannot tell when the paper's extreme is too far out, so that side is judged by the runs' spread.
static Comparison compare_extremes(const PaperTable *table, const PaperRow *row,
                                   const PaperCell *cell, const Measurement *measurement,
                                   double ours_to_paper) {
  // An extreme grows with the number of runs, so we take no more than the paper did.
  const uint32_t runs = measurement->runs < table->runs ? measurement->runs : table->runs;
  const double outward = (cell->measure == MEASURE_BEST) == measurement->maximize ? 1 : -1;
  double extreme = measurement->values[0] * ours_to_paper;
  double chance = 1;
  uint32_t left = runs;
  for (uint32_t run = 0; run < runs; run++) {
    const double value = measurement->values[run] * ours_to_paper;
    if (outward * (value - extreme) > 0) extreme = value;
    if (outward * (value - cell->figure) > slack_of(cell)) {
      chance *= (double)left / (left + table->runs);
      left--;
    }
  }
  const double ours = measurement->deviation[MEASURE_MEAN] * ours_to_paper;
  const double theirs = isnan(paper_deviation(row)) ? ours : paper_deviation(row);
  const double shortfall = outward * (cell->figure - extreme);
  return (Comparison){.measured = extreme,
                      .consistent = chance >= THREE_SIGMA_TAIL &&
                                    shortfall <= 3 * hypot(ours, theirs) + slack_of(cell)};
}

Judgement cell_judge(const PaperTable *table, const PaperRow *row, const PaperCell *cell,
                     const Measurement *measurement) {
  if (measurement == NULL)
    return (Judgement){.paper = cell->figure, .measured = NAN, .fit = FIT_QUOTED};
  const bool is_value = cell->measure == MEASURE_MEAN || is_extreme(cell->measure);
  const bool same_instance =
      measurement->from_file && fabs(row->optimum - measurement->optimum) < 1e-5;
  const bool is_ratio = is_value && !isnan(row->optimum) && !same_instance;
  const double ours_to_paper = is_ratio ? row->optimum / measurement->optimum : 1;
  const Comparison ours = is_extreme(cell->measure)
                              ? compare_extremes(table, row, cell, measurement, ours_to_paper)
                              : compare_means(table, cell, measurement, ours_to_paper);
  const double origin =
      is_value && isfinite(measurement->optimum) ? measurement->optimum * ours_to_paper : 0;
  const double near = cell->measure == MEASURE_SUCCESS ? 10 : fabs(cell->figure - origin) / 4;
  const bool close = fabs(ours.measured - cell->figure) <= near + slack_of(cell);
  Fit fit = ours.consistent ? FIT_UNCLEAR : FIT_DIFFERS;
  if (close) fit = ours.consistent ? FIT_MATCHES : FIT_NEAR;
  const double unit = is_ratio ? row->optimum : 1;
  return (Judgement){.paper = cell->figure / unit,
                     .measured = ours.measured / unit,
                     .is_ratio = is_ratio,
                     .fit = fit};
}

const char *judgement_measure(const PaperCell *cell, const Judgement *judgement) {
  if (!judgement->is_ratio) return measure_name(cell->measure);
  if (cell->measure == MEASURE_BEST) return "best ratio";
  return cell->measure == MEASURE_WORST ? "worst ratio" : "ratio";
}

const char *fit_name(Fit fit) {
  static const char *const names[FIT_KINDS] = {"matches", "near", "unclear", "differs", "quoted"};
  return names[fit];
}
