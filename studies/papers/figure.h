// The papers' figures, read from the .figure files beside this one. Their lines are:
//   title TEXT, claim TEXT (what the paper says of it), note TEXT, runs N
//   part GENERATIONS | OPTIONS   begins a set of lines that are plotted together
//   line LABEL | OPTIONS         an experiment to run
//   plot QUANTITY | TITLE        a panel of the part's lines, over the generations
//   sweep FIRST STEP COUNT | X   plots the last generation against X instead
//   vary PARAMETER | POWER       in a sweep, multiplies the parameter by X to this power
#pragma once

#include "studies/average.h"

enum { FIGURE_MOST_PARTS = 3, PART_MOST_LINES = 10, PART_MOST_PLOTS = 3, PART_MOST_VARIED = 3 };

typedef struct {
  char label[48], options[400];
  Average average; // once it is measured
} FigureLine;

typedef struct {
  Quantity quantity;
  char title[80];
} FigurePlot;

typedef struct {
  char name[32];
  int32_t power;
} Varied;

typedef struct {
  uint64_t generations;
  char options[300], x_label[48];
  FigureLine lines[PART_MOST_LINES];
  FigurePlot plots[PART_MOST_PLOTS];
  Varied varied[PART_MOST_VARIED];
  size_t line_count, plot_count, varied_count;
  double first, step;
  size_t steps; // 0 unless it is a sweep
} FigurePart;

typedef struct {
  const char *name;
  char title[120], claim[600], notes[600];
  uint32_t runs;
  FigurePart parts[FIGURE_MOST_PARTS];
  size_t part_count;
} PaperFigure;

size_t paper_figure_count(void);
const char *paper_figure_name(size_t index);
// The caller frees it.
PaperFigure *paper_figure_load(size_t index, Status *status);
// Fills each line's average, from `figure->runs` runs a point.
bool paper_figure_measure(PaperFigure *figure, uint64_t seed, uint32_t jobs, Status *status);
