// A tapestry fitted to a picture of so many rows and columns, for the screen and the figure alike.
//
// Bits go down by weight, the heaviest first. Where there are more than rows, a row is a mean. So
// that ones and zeros do not cancel into grey, the bits that end nearer 1 then lie above the
// others, and no row has both. Bits without weights are then ordered by their mean over the run.
#pragma once

#include "sessions/survey/tapestry.h"

typedef struct {
  const Tapestry *tapestry;
  uint32_t rows;
  uint32_t columns;
  uint32_t *order;    // the threads, from the top
  uint32_t ones;      // how many of them end nearer 1, and
  uint32_t rows_of_1; // the rows that those take; both are 0 unless `is_split`
  bool is_split;
} Weave;

// A stretch of a weave's `order`.
typedef struct {
  uint32_t first;
  uint32_t count;
} Band;

// The marks that a picture shows, a later one covering an earlier.
typedef struct {
  uint32_t mark;
  const char *name;
} WeaveMark;
enum { WEAVE_MARKS = 4 };
extern const WeaveMark weave_marks[WEAVE_MARKS];

// False if there is nothing to show, or memory ran out. It lasts until the tapestry changes.
bool weave_init(Weave *weave, const Tapestry *tapestry, uint32_t rows, uint32_t columns);
void weave_release(Weave *weave);

Band weave_band(const Weave *weave, uint32_t row);
// The first row that holds the thread.
uint32_t weave_row_of(const Weave *weave, uint32_t thread);
// Of the tapestry's columns that fall at x, the last is shown, with the marks of them all.
uint32_t weave_column(const Weave *weave, uint32_t x);
uint32_t weave_marks_at(const Weave *weave, uint32_t x);
uint64_t weave_generation(const Weave *weave, uint32_t x);
// The first x that shows this generation or a later one, or else the last.
uint32_t weave_x_of(const Weave *weave, uint64_t generation);

// From 0 to 1: P(1), or the way from the box's width down through weave_decades.
double weave_value(const Weave *weave, uint32_t row, uint32_t x);
uint32_t weave_decades(const Weave *weave);
// How many of the band's threads have settled on the wrong bit.
uint32_t weave_wrong(const Weave *weave, Band band, uint32_t x);
uint32_t weave_most_wrong(const Weave *weave);

// What the row starts with: a weight, or else a thread's name. Empty if it has neither.
Text weave_label(const Weave *weave, const Run *run, uint32_t row);
// "→1" or "→0" where the weave is split; else empty.
const char *weave_ending(const Weave *weave, uint32_t row);
// "Q-bits", "bits" or "variables".
const char *tapestry_units(const Tapestry *tapestry);
// A sentence or two on what the rows and the colours are.
Text tapestry_describe(const Tapestry *tapestry, const Run *run);
