// The whole run as one table: a thread for each Q-bit, bit or variable, and a column for each
// generation. A long run keeps every second, fourth, … generation and its last, so memory is
// bounded; marks are never lost, only merged into the next column kept.
#pragma once

#include "problems/interface/right_bits.h"
#include "sessions/survey/survey.h"

enum {
  TAPESTRY_BUDGET = 8 << 20, // bytes, one for each thread in each column
  TAPESTRY_MOST_COLUMNS = 1024,
  TAPESTRY_FULL = 250,           // the level that stands for 1
  TAPESTRY_SETTLED = 25,         // a level this near to either end has settled
  TAPESTRY_DECADES = 10,         // of spread, from level 0 to TAPESTRY_FULL
  TAPESTRY_EDIT = MARK_EVERY + 1 // a mark, beside the run's own
};

typedef enum {
  THREADS_QBITS, // P(1), as a mean where there are several matrices
  THREADS_BITS,  // the share of the population that has a 1
  THREADS_SPREAD // decades by which a variable's standard deviation lies below its box's width
} ThreadKind;

// The right bits of a problem over bits. They may take a moment, so they are found once, on a task.
typedef struct {
  Task task;
  const Problem *problem;
  RightBit *bits; // NULL for a real problem, or if memory ran out
  bool is_done;
} RightSearch;

typedef struct {
  uint64_t generation; // at whose end it was taken
  uint32_t marks;      // of the generations since the column before
  uint32_t wrong;      // threads settled on the wrong bit
} TapestryColumn;

// Starts zeroed.
typedef struct {
  Survey survey;
  RightSearch search;
  ThreadKind kind;
  uint32_t threads;
  uint32_t weights;  // bits in each variable; 1 where bits have no weight
  uint8_t *levels;   // column by column; NULL if memory ran out
  uint8_t *draft;    // the column being read, which no view sees
  RightBit *right;   // for each thread
  bool knows_right;  // of any thread
  uint32_t unjudged; // of a problem over bits, the threads whose right bit is unknown
  uint8_t highest;   // level in any column
  TapestryColumn columns[TAPESTRY_MOST_COLUMNS];
  uint32_t count;
  uint32_t room;
  uint64_t stride; // generations from one column to the next
  uint32_t waiting_marks;
  size_t edits_marked;
} Tapestry;

// Works until the deadline (see base/clock.h), and returns whether it covers the whole run.
bool tapestry_follow(Tapestry *tapestry, const Timeline *timeline, double deadline);
void tapestry_release(Tapestry *tapestry);

static inline const uint8_t *tapestry_levels(const Tapestry *tapestry, uint32_t column) {
  return tapestry->levels + (size_t)column * tapestry->threads;
}
// Whether it has been read as far as this generation, or else to the end.
static inline bool tapestry_covers(const Tapestry *tapestry, uint64_t generation) {
  return tapestry->survey.complete || generation <= tapestry->survey.reached.generation;
}
bool tapestry_is_wrong(const Tapestry *tapestry, uint32_t column, uint32_t thread);

// Works until the deadline, and returns whether it is done.
bool right_search_follow(RightSearch *search, const Problem *problem, double deadline);
void right_search_release(RightSearch *search);
// Fills in the bits of the grid point nearest the optimum, and returns whether any is known. A bit
// stays unknown if two points as near differ in it, as the sign of zero does.
bool tapestry_find_right_bits(const Run *run, RightBit *right);
