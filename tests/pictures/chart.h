// Reads a plot as a person would: its axes come from the printed numbers alone.
// A place counts cells of the shot, with a cell's middle at a whole number.
#pragma once

#include "tests/support/shot.h"

typedef struct {
  double value, place;
  double doubt; // how far from `place` its tick may be
} ChartLabel;

typedef struct {
  ChartLabel first, last;
  size_t count;
  bool log;
} ChartAxis;

typedef struct {
  Shot shot;
  ChartAxis x, y;
  int32_t left; // the first column to the right of the y axis's numbers
} Chart;

typedef struct {
  double x, y;
} ChartPlace;

enum { CHART_MOST_DOTS = 20000 };
typedef struct {
  ChartPlace places[CHART_MOST_DOTS];
  size_t count;
} ChartDots;

// Each axis must have two numbers or more, evenly spaced, and rising upward or to the right.
// The y axis is logarithmic if the top border says "log".
Chart chart_read(Shot shot);

double chart_value(const ChartAxis *axis, double place);
// On a logarithmic axis, 0 and less have no place: NaN.
double chart_place(const ChartAxis *axis, double value);
// How far a mark at this place may be from its value's, since both it and the labels are in cells.
double chart_doubt(const ChartAxis *axis, double place);
// Whether a mark at this place can stand for the value. 0 on a logarithmic axis lies at or below
// the lowest label.
bool chart_agrees(const ChartAxis *axis, double place, double value);

// Every braille dot of this ink. They last until the next call.
const ChartDots *chart_dots(Shot shot, Ink ink);
bool chart_has_dot(const Chart *chart, Ink ink, double x, double y);
// Whether the point has this glyph as a mark; with 0, any mark.
bool chart_has_mark(const Chart *chart, uint32_t glyph, double x, double y);
// The height in cells of the block glyphs in a column.
double chart_bar_height(const Chart *chart, int32_t column);
