#include "sessions/survey/tapestry_weave.h"

#include <stdlib.h>

#include "algos/encoding/columns.h"
#include "algos/engine/inspect.h"

enum { RANKS = TAPESTRY_FULL + 1, MEAN_SAMPLES = 8 };

const WeaveMark weave_marks[WEAVE_MARKS] = {{.mark = MARK_MIGRATION, .name = "migration"},
                                            {.mark = MARK_STAGE, .name = "phase II"},
                                            {.mark = MARK_NOT, .name = "NOT"},
                                            {.mark = TAPESTRY_EDIT, .name = "edit"}};

// The thread's mean level, from a few columns evenly spread over the last `span`.
static uint32_t late_mean(const Tapestry *tapestry, uint32_t thread, uint32_t span) {
  uint32_t sum = 0;
  for (uint32_t i = 0; i < MEAN_SAMPLES; i++)
    sum += tapestry_levels(tapestry, tapestry->count - 1 - i * span / MEAN_SAMPLES)[thread];
  return sum / MEAN_SAMPLES;
}

// By the last fifth of the run, so that one late NOT gate does not put it among its opposites.
static bool ends_at_one(const Tapestry *tapestry, uint32_t thread) {
  return late_mean(tapestry, thread, tapestry->count / 5) > TAPESTRY_FULL / 2;
}

// Threads go down by this, which is below 2·RANKS.
static uint32_t rank_of(const Weave *weave, uint32_t thread) {
  const Tapestry *tapestry = weave->tapestry;
  const uint32_t weight = thread % tapestry->weights;
  if (!weave->is_split) return weight;
  const uint32_t half = ends_at_one(tapestry, thread) ? 0 : RANKS;
  if (tapestry->weights > 1) return half + weight;
  return half + TAPESTRY_FULL - late_mean(tapestry, thread, tapestry->count);
}

// A counting sort, as there may be 100,000 threads and this is done for each frame.
static void sort_threads(Weave *weave) {
  const uint32_t threads = weave->tapestry->threads;
  uint32_t starts[2 * RANKS + 1] = {0};
  for (uint32_t thread = 0; thread < threads; thread++) starts[rank_of(weave, thread) + 1]++;
  for (size_t rank = 1; rank < COUNT_OF(starts); rank++) starts[rank] += starts[rank - 1];
  if (weave->is_split) weave->ones = starts[RANKS];
  for (uint32_t thread = 0; thread < threads; thread++)
    weave->order[starts[rank_of(weave, thread)]++] = thread;
}

bool weave_init(Weave *weave, const Tapestry *tapestry, uint32_t rows, uint32_t columns) {
  const uint32_t threads = tapestry->threads;
  *weave = (Weave){.tapestry = tapestry,
                   .rows = rows,
                   .columns = columns,
                   .is_split = threads > rows && rows > 1 && tapestry->kind != THREADS_SPREAD};
  if (tapestry->count == 0 || rows == 0 || columns == 0) return false;
  weave->order = calloc(threads, sizeof(uint32_t));
  if (weave->order == NULL) return false;
  sort_threads(weave);
  if (weave->ones == threads)
    weave->rows_of_1 = rows;
  else if (weave->ones > 0)
    weave->rows_of_1 = min_u32(max_u32((weave->ones * rows + threads / 2) / threads, 1), rows - 1);
  return true;
}

void weave_release(Weave *weave) {
  free(weave->order);
  weave->order = NULL;
}

// Part `index` of `parts`. Where there are too few threads, neighbouring parts repeat one.
static Band share_out(Band whole, uint32_t index, uint32_t parts) {
  const uint32_t first = index * whole.count / parts;
  const uint32_t end = (index + 1) * whole.count / parts;
  return (Band){.first = whole.first + first, .count = max_u32(end - first, 1)};
}

Band weave_band(const Weave *weave, uint32_t row) {
  if (row < weave->rows_of_1) return share_out((Band){.count = weave->ones}, row, weave->rows_of_1);
  const Band rest = {.first = weave->ones, .count = weave->tapestry->threads - weave->ones};
  return share_out(rest, row - weave->rows_of_1, weave->rows - weave->rows_of_1);
}

uint32_t weave_row_of(const Weave *weave, uint32_t thread) {
  for (uint32_t row = 0; row < weave->rows; row++) {
    const Band band = weave_band(weave, row);
    for (uint32_t i = 0; i < band.count; i++)
      if (weave->order[band.first + i] == thread) return row;
  }
  return 0;
}

uint32_t weave_column(const Weave *weave, uint32_t x) {
  const uint32_t count = weave->tapestry->count;
  // Where some must be left out, the first and the last are not.
  if (count > weave->columns && weave->columns > 1) return x * (count - 1) / (weave->columns - 1);
  return ((x + 1) * count - 1) / weave->columns;
}

uint32_t weave_marks_at(const Weave *weave, uint32_t x) {
  uint32_t marks = 0;
  for (uint32_t i = x > 0 ? weave_column(weave, x - 1) + 1 : 0; i <= weave_column(weave, x); i++)
    marks |= weave->tapestry->columns[i].marks;
  return marks;
}

uint64_t weave_generation(const Weave *weave, uint32_t x) {
  return weave->tapestry->columns[weave_column(weave, x)].generation;
}

uint32_t weave_x_of(const Weave *weave, uint64_t generation) {
  uint32_t x = 0;
  while (x + 1 < weave->columns && weave_generation(weave, x) < generation) x++;
  return x;
}

// An even number, so that the middle of the scale is a whole decade.
uint32_t weave_decades(const Weave *weave) {
  const uint32_t two = 2 * TAPESTRY_FULL / TAPESTRY_DECADES;
  return 2 * max_u32((weave->tapestry->highest + two - 1) / two, 1);
}

double weave_value(const Weave *weave, uint32_t row, uint32_t x) {
  const uint8_t *levels = tapestry_levels(weave->tapestry, weave_column(weave, x));
  const Band band = weave_band(weave, row);
  uint32_t sum = 0;
  for (uint32_t i = 0; i < band.count; i++) sum += levels[weave->order[band.first + i]];
  const double mean = (double)sum / band.count / TAPESTRY_FULL;
  if (weave->tapestry->kind != THREADS_SPREAD) return mean;
  return mean * TAPESTRY_DECADES / weave_decades(weave);
}

uint32_t weave_wrong(const Weave *weave, Band band, uint32_t x) {
  const uint32_t column = weave_column(weave, x);
  uint32_t wrong = 0;
  for (uint32_t i = 0; i < band.count; i++)
    wrong += tapestry_is_wrong(weave->tapestry, column, weave->order[band.first + i]);
  return wrong;
}

uint32_t weave_most_wrong(const Weave *weave) {
  uint32_t most = 0;
  for (uint32_t x = 0; x < weave->columns; x++)
    most = max_u32(most, weave->tapestry->columns[weave_column(weave, x)].wrong);
  return most;
}

Text weave_label(const Weave *weave, const Run *run, uint32_t row) {
  const uint32_t weights = weave->tapestry->weights;
  const uint32_t thread = weave->order[weave_band(weave, row).first];
  Text label = {0};
  if (weights > 1) {
    const bool has_weight = encoding_weight(&run->encoding, 0, thread % weights).text[0] != '\0';
    text_add(&label, "%s%s", has_weight ? "" : "bit ",
             encoding_column_name(&run->encoding, thread % weights).text);
  } else if (!weave->is_split) {
    text_add(&label, "%s", problem_name_of(run->problem, thread).text);
  }
  return label;
}

const char *weave_ending(const Weave *weave, uint32_t row) {
  if (!weave->is_split) return "";
  return row < weave->rows_of_1 ? "→1" : "→0";
}

const char *tapestry_units(const Tapestry *tapestry) {
  static const char *const units[] = {
      [THREADS_QBITS] = "Q-bits", [THREADS_BITS] = "bits", [THREADS_SPREAD] = "variables"};
  return units[tapestry->kind];
}

static void tell_wrong(const Tapestry *tapestry, const Run *run, Text *out) {
  if (!tapestry->knows_right && tapestry->unjudged == 0) {
    text_add(out, " Each bit is 0 in one optimum and 1 in another, so none is wrong.");
  } else if (!tapestry->knows_right) {
    text_add(out, " No bit of the optimum is known, so none is marked wrong.");
  } else if (run->problem->domain == DOMAIN_REAL) {
    text_add(out, " Wrong: 90%% sure of a bit that the grid point nearest the optimum lacks.");
  } else {
    text_add(out, " Wrong: 90%% sure of a bit that no optimum has");
    if (tapestry->unjudged > 0) text_add(out, "; %u too hard to judge", tapestry->unjudged);
    text_add(out, ".");
  }
}

Text tapestry_describe(const Tapestry *tapestry, const Run *run) {
  Text out = text_of("%u %s down", tapestry->threads, tapestry_units(tapestry));
  if (tapestry->weights > 1) text_add(&out, ", high bits first");
  if (tapestry->kind == THREADS_SPREAD)
    text_add(&out, ". Spread is the standard deviation%s over the box's width.",
             run_extent(run, EXTENT_CHAINS) > 1 ? " of the first chains" : "");
  else if (tapestry->kind == THREADS_BITS)
    text_add(&out, ". P(1) is the population's share of ones.");
  else if (inspect_individuals(run) > 1)
    text_add(&out, ". P(1) is the mean of %u individuals.", inspect_individuals(run));
  else
    text_add(&out, ".");
  if (tapestry->kind != THREADS_SPREAD) tell_wrong(tapestry, run, &out);
  return out;
}
