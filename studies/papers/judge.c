#include "studies/papers/judge.h"

#include <math.h>
#include <stdlib.h>

#include "base/clock.h"
#include "studies/statistics.h"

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
  for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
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

Judgement cell_judge(const PaperTable *table, const PaperRow *row, const PaperCell *cell,
                     const Measurement *measurement) {
  if (measurement == NULL)
    return (Judgement){.paper = cell->figure, .measured = NAN, .fit = FIT_QUOTED};
  const bool is_mean = cell->measure == MEASURE_MEAN;
  const bool same_instance =
      measurement->from_file && fabs(row->optimum - measurement->optimum) < 1e-5;
  const bool is_ratio = is_mean && !isnan(row->optimum) && !same_instance;
  const double ours_to_paper = is_ratio ? row->optimum / measurement->optimum : 1;
  const double measured = measurement->mean[cell->measure] * ours_to_paper;
  const double gap = fabs(measured - cell->figure);
  const double origin =
      is_mean && isfinite(measurement->optimum) ? measurement->optimum * ours_to_paper : 0;
  const double near = cell->measure == MEASURE_SUCCESS ? 10 : fabs(cell->figure - origin) / 4;
  const double slack = cell->rounding + 1e-12; // an exact 0 is missed by rounding alone
  const bool consistent =
      gap <= 3 * standard_error(table, cell, measurement, ours_to_paper) + slack;
  const bool close = gap <= near + slack;
  Fit fit = consistent ? FIT_UNCLEAR : FIT_DIFFERS;
  if (close) fit = consistent ? FIT_MATCHES : FIT_NEAR;
  const double unit = is_ratio ? row->optimum : 1;
  return (Judgement){
      .paper = cell->figure / unit, .measured = measured / unit, .is_ratio = is_ratio, .fit = fit};
}

const char *fit_name(Fit fit) {
  static const char *const names[FIT_KINDS] = {"matches", "near", "unclear", "differs", "quoted"};
  return names[fit];
}
