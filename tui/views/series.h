// Recorded curves on a plot, for the convergence and race views.
#pragma once

#include "sessions/timeline/timeline.h"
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
// Call once all is included, for the title. series_begin does so too.
void series_settle(SeriesFrame *frame, const Problem *problem);
// Widens it to hold the best at the cursor, which may be newer than the last point.
void series_include_cursor(SeriesFrame *frame, const Timeline *timeline);
Plot series_begin(SeriesFrame *frame, const Problem *problem, Pane pane);
// How many points of the current branch lie at or before the cursor.
size_t series_count_past(const Timeline *timeline);
double series_cursor_x(const SeriesFrame *frame, const Timeline *timeline);
// Points `first` up to `end`. The best is a step: it holds until the next point.
// Convergence fills the plot's height from 0 to 1.
void series_draw(const SeriesFrame *frame, const Plot *plot, const Curve *curve, size_t first,
                 size_t end, SeriesKind kind, int32_t every, Style style);
// The current branch's best up to the cursor, and a mark where that ends.
void series_draw_past(const SeriesFrame *frame, const Plot *plot, const Timeline *timeline,
                      Style style);
void series_mark_cursor(const SeriesFrame *frame, const Plot *plot, const Timeline *timeline,
                        uint32_t glyph, Style style);
// "Value", or "Gap" where the optimum is taken off, and ", log" on a logarithmic axis.
NumberText series_title(const SeriesFrame *frame);
