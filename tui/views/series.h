// Recorded curves on a plot, for the convergence and race views.
#pragma once

#include "sessions/timeline/curve.h"
#include "tui/draw/plot.h"

typedef enum { SERIES_BEST, SERIES_MEAN, SERIES_CONVERGENCE } SeriesKind;

typedef struct {
  bool by_evaluations;
  double offset; // taken from each value
  Axis x, y;
} SeriesFrame;

SeriesFrame series_frame(const Problem *problem, bool by_evaluations);
// Widens the frame to hold the first `count` points.
void series_include(SeriesFrame *frame, const Curve *curve, size_t count, SeriesKind kind);
Plot series_begin(SeriesFrame *frame, const Problem *problem, Pane pane);
double series_x(const SeriesFrame *frame, const CurvePoint *point);
// Points `first` up to `end`. Convergence fills the plot's height from 0 to 1.
void series_draw(const SeriesFrame *frame, const Plot *plot, const Curve *curve, size_t first,
                 size_t end, SeriesKind kind, int32_t every, Style style);
// "Best", "Gap" where the optimum is taken off, and ", log" on a logarithmic axis.
NumberText series_title(const SeriesFrame *frame);
