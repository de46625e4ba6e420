// A plot with numbered axes.
#pragma once

#include "base/axis.h"
#include "tui/draw/dots.h"

typedef struct {
  Pane area; // within the axes
  Axis x, y;
  Ink tint; // the background under plot_step's line, where the look has it; at first none
} Plot;

// Draws the axes' numbers. In a framed pane those of x go on the bottom border. `x_name` may be
// NULL. With `whole_x`, only whole numbers are labelled.
Plot plot_begin(Pane pane, Axis x, Axis y, const char *x_name, bool whole_x);

// The same for whole numbers across, and a y axis of a fixed range, which is numbered at its
// halves or, if it is tall, its quarters.
Plot plot_begin_fixed(Pane pane, Axis x, Axis y, const char *x_name);

// The columns that the y axis's numbers will take from the pane.
int32_t plot_gutter(Pane pane, Axis y);

// Where a value lies, in dots.
double plot_x(const Plot *plot, double x);
double plot_y(const Plot *plot, double y);
void plot_line(const Plot *plot, double x1, double y1, double x2, double y2, int32_t every,
               Style style);
// A value that holds from x1 until it changes at x2, in a line two dots thick.
void plot_step(const Plot *plot, double x1, double y1, double x2, double y2, Style style);
void plot_mark(const Plot *plot, double x, double y, uint32_t glyph, Style style);
// A dotted line across the plot.
void plot_level(const Plot *plot, double y, Style style);
// A faint upright line.
void plot_rule(const Plot *plot, double x);
// Columns rising from the floor, one for each cell across, in the y axis's units.
void plot_bar(const Plot *plot, int32_t column, double value, Style style);
