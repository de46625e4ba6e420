#include "sessions/survey/tapestry.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "base/bits.h"

static double share_of_ones(const Field *samples, uint32_t bit) {
  uint32_t ones = 0;
  for (uint32_t row = 0; row < samples->rows; row++)
    ones += bits_get(field_bits(samples, row), bit);
  return (double)ones / samples->rows;
}

// The standard deviation as a share of the box, over each individual's first chain.
static double spread_of(const Run *run, uint32_t variable) {
  const Field *points = run->roles[ROLE_POINTS];
  const size_t chains = max_u32(run_extent(run, EXTENT_CHAINS), 1);
  const size_t count = points->rows / chains;
  const double width = run->problem->upper[variable] - run->problem->lower[variable];
  if (width == 0) return 0; // a fixed variable
  double mean = 0;
  for (size_t i = 0; i < count; i++)
    mean += field_reals(points, i * chains)[variable] / (double)count;
  double squares = 0;
  for (size_t i = 0; i < count; i++) {
    const double offset = (field_reals(points, i * chains)[variable] - mean) / width;
    squares += offset * offset;
  }
  return sqrt(squares / (double)count);
}

// From 0 to 1.
static double read_thread(ThreadKind kind, const Run *run, uint32_t thread) {
  if (kind == THREADS_QBITS) return inspect_probability(run, NO_INDEX, thread);
  if (kind == THREADS_BITS) return share_of_ones(run->roles[ROLE_SAMPLES], thread);
  const double spread = spread_of(run, thread);
  return spread > 0 ? clamp_f64(-log10(spread) / TAPESTRY_DECADES, 0, 1) : 1;
}

bool tapestry_is_wrong(const Tapestry *tapestry, uint32_t column, uint32_t thread) {
  const uint8_t level = tapestry_levels(tapestry, column)[thread];
  if (tapestry->right[thread] == RIGHT_ONE) return level <= TAPESTRY_SETTLED;
  return tapestry->right[thread] == RIGHT_ZERO && level >= TAPESTRY_FULL - TAPESTRY_SETTLED;
}

// Keeps every second column.
static void thin(Tapestry *tapestry) {
  uint32_t kept = 1;
  for (uint32_t from = 2; from < tapestry->count; from += 2) {
    TapestryColumn column = tapestry->columns[from];
    column.marks |= tapestry->columns[from - 1].marks;
    tapestry->columns[kept] = column;
    memcpy(tapestry->levels + (size_t)kept * tapestry->threads, tapestry_levels(tapestry, from),
           tapestry->threads);
    kept++;
  }
  tapestry->waiting_marks |= tapestry->columns[tapestry->count - 1].marks; // the count is even
  tapestry->count = kept;
  tapestry->stride *= 2;
}

// It reads the whole population, so it steps aside.
static void draft_column(const Tapestry *tapestry, const Run *run) {
  task_step_aside();
  for (uint32_t thread = 0; thread < tapestry->threads; thread++)
    tapestry->draft[thread] =
        (uint8_t)lround(TAPESTRY_FULL * read_thread(tapestry->kind, run, thread));
  task_rejoin();
}

static void add_column(Tapestry *tapestry, const Run *run) {
  draft_column(tapestry, run);
  const uint64_t generation = run->state->generation;
  if (tapestry->count > 0) {
    // A column that was kept only for being the last gives way.
    const TapestryColumn *last = &tapestry->columns[tapestry->count - 1];
    if (last->generation % tapestry->stride != 0 || last->generation == generation) {
      tapestry->waiting_marks |= last->marks;
      tapestry->count--;
    }
  }
  if (tapestry->count == tapestry->room) thin(tapestry);
  const uint32_t index = tapestry->count++;
  TapestryColumn column = {.generation = generation, .marks = tapestry->waiting_marks};
  uint8_t *levels = tapestry->levels + (size_t)index * tapestry->threads;
  for (uint32_t thread = 0; thread < tapestry->threads; thread++) {
    levels[thread] = tapestry->draft[thread];
    tapestry->highest = (uint8_t)max_u32(tapestry->highest, levels[thread]);
    column.wrong += tapestry_is_wrong(tapestry, index, thread);
  }
  tapestry->columns[index] = column;
  tapestry->waiting_marks = 0;
}

static void after_phase(Survey *survey, const Run *run) {
  Tapestry *tapestry = (Tapestry *)survey;
  const State *state = run->state;
  if (survey->walker.edits_done > tapestry->edits_marked) tapestry->waiting_marks |= TAPESTRY_EDIT;
  tapestry->edits_marked = survey->walker.edits_done;
  if (tapestry->levels == NULL || (!run_generation_is_done(run) && state->cut == STOP_NONE)) return;
  tapestry->waiting_marks |= state->marks;
  // The goal may lie within a generation, and then the one before is the last whole one.
  const bool may_be_last = state->generation + 1 >= survey->goal.generation;
  if (may_be_last || state->generation % tapestry->stride == 0) add_column(tapestry, run);
}

static void take_right_bits(Tapestry *tapestry, const Run *run) {
  RightBit *right = tapestry->right;
  const RightBit *found = tapestry->search.bits;
  tapestry->knows_right = right != NULL && tapestry_find_right_bits(run, right);
  tapestry->unjudged = tapestry->threads;
  if (right == NULL || found == NULL || tapestry->threads != run->problem->dimensions) return;
  for (uint32_t thread = 0; thread < tapestry->threads; thread++) {
    right[thread] = found[thread];
    tapestry->knows_right |= found[thread] == RIGHT_ZERO || found[thread] == RIGHT_ONE;
    tapestry->unjudged -= found[thread] != RIGHT_UNKNOWN;
  }
}

static void begin(Survey *survey, const Run *run) {
  Tapestry *tapestry = (Tapestry *)survey;
  tapestry->kind = THREADS_SPREAD;
  if (run->roles[ROLE_SAMPLES] != NULL) tapestry->kind = THREADS_BITS;
  if (run->roles[ROLE_QBITS] != NULL) tapestry->kind = THREADS_QBITS;
  const bool has_bits = tapestry->kind != THREADS_SPREAD;
  tapestry->threads = has_bits ? run->encoding.length : run->problem->dimensions;
  tapestry->weights = run->encoding.scales != NULL ? run->encoding.columns : 1;
  tapestry->room = min_u32(TAPESTRY_MOST_COLUMNS, TAPESTRY_BUDGET / tapestry->threads / 2 * 2);
  tapestry->count = 0;
  tapestry->stride = 1;
  tapestry->highest = 0;
  tapestry->waiting_marks = 0;
  tapestry->edits_marked = 0;
  free(tapestry->levels);
  free(tapestry->draft);
  free(tapestry->right);
  tapestry->right = calloc(tapestry->threads, sizeof(RightBit));
  tapestry->draft = calloc(tapestry->threads, 1);
  const bool has_memory = tapestry->right != NULL && tapestry->draft != NULL;
  tapestry->levels = has_memory ? calloc(tapestry->room, tapestry->threads) : NULL;
  take_right_bits(tapestry, run);
}

bool tapestry_follow(Tapestry *tapestry, const Timeline *timeline, double deadline) {
  static const SurveyPlan plan = {.begin = begin, .after_phase = after_phase, .hears_aside = true};
  return right_search_follow(&tapestry->search, timeline->setup.problem, deadline) &&
         survey_follow(&tapestry->survey, &plan, timeline, deadline);
}

void tapestry_release(Tapestry *tapestry) {
  survey_release(&tapestry->survey);
  right_search_release(&tapestry->search);
  free(tapestry->levels);
  free(tapestry->draft);
  free(tapestry->right);
  memset(tapestry, 0, sizeof *tapestry);
}
