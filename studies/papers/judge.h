// Measures a table's row and judges each cell against the paper's.
#pragma once

#include "studies/papers/table.h"
#include "studies/study.h"

typedef struct {
  uint32_t runs;
  double mean[MEASURE_COUNT], deviation[MEASURE_COUNT]; // but for the best and the worst
  double values[TABLE_MOST_RUNS]; // the first runs' best values, in the paper's terms
  bool maximize;
  double optimum; // in the paper's terms; NaN if it is unknown
  bool from_file; // the problem may be the paper's own instance
} Measurement;

// From a finished study of the row's set-up, with improvements if the row has `within`.
bool row_measure(const PaperRow *row, const Study *study, Measurement *measurement, Status *status);
// Roughly the seconds of one run, from a short trial and the length that the paper reports.
double row_estimate(const PaperRow *row, const Setup *setup);

typedef enum { FIT_MATCHES, FIT_NEAR, FIT_UNCLEAR, FIT_DIFFERS, FIT_QUOTED, FIT_KINDS } Fit;

typedef struct {
  double paper, measured;
  bool is_ratio; // both are shares of their own instance's optimum
  Fit fit;
} Judgement;

// `measurement` is NULL for a quoted row.
Judgement cell_judge(const PaperTable *table, const PaperRow *row, const PaperCell *cell,
                     const Measurement *measurement);
// The measure's name, which says so if the figures are ratios.
const char *judgement_measure(const PaperCell *cell, const Judgement *judgement);
const char *fit_name(Fit fit);

#define FIT_RULE                                                                                   \
  "A cell is consistent within three standard errors of the difference, and close within a\n"      \
  "quarter of the paper's figure (for a mean, of its distance from the optimum) or 10 points\n"    \
  "of success; both allow for the paper's rounding. matches: both. near: only close.\n"            \
  "unclear: only consistent, so the runs are too few or too varied to tell. differs: neither.\n"   \
  "quoted: the paper quotes it from elsewhere, and it is not rerun.\n"                             \
  "A best or worst is taken over no more runs than the paper's. It is consistent unless more of\n" \
  "our runs pass it than chance allows (p < 0.00135), or ours falls short of it by over three\n"   \
  "standard deviations of the difference between two runs.\n"
