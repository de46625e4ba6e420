// Builds and evaluates a row of the catalog: its box, its shift and its optimum.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "problems/functions/catalog.h"
#include "problems/functions/kind.h"
#include "problems/functions/memo.h"
#include "problems/interface/box.h"

// The instance is a Shift: `from` is the bare function's optimal point, and `to` the problem's.
static void place_optimum(Problem *problem, Shift *shift) {
  const CatalogRow *row = catalog_row(problem);
  const uint32_t n = problem->dimensions;
  for (uint32_t i = 0; i < n; i++) {
    shift->from[i] = row->optimum_at != NULL ? row->optimum_at(i, n) : 0;
    shift->to[i] = shift->from[i];
  }
  if (problem->shifted) shift_draw(problem, shift);
  problem->optimum = (Optimum){.kind = OPTIMUM_EXACT,
                               .value = row->optimum,
                               .tolerance = row->tolerance,
                               .point = shift->to};
  if (!isnan(row->optimum)) return;
  double terms[PROBLEM_MOST_VARIABLES];
  row->terms(shift->from, terms, 0, n);
  problem->optimum.value = row->total(shift->from, terms, n);
}

// A user's box may leave the optimum out, or take in better values than it.
static void judge_optimum(Problem *problem) {
  const CatalogRow *row = catalog_row(problem);
  Optimum *optimum = &problem->optimum;
  bool inside = true;
  bool overreaches = false;
  bool uniform = true;
  for (uint32_t i = 0; i < problem->dimensions; i++) {
    inside &= optimum->point[i] >= problem->lower[i] && optimum->point[i] <= problem->upper[i];
    overreaches |= problem->lower[i] < row->lower || problem->upper[i] > row->upper;
    uniform &= optimum->point[i] == optimum->point[0];
  }
  optimum->uniform = uniform && !problem->shifted;
  if (row->confined && overreaches && !problem->shifted)
    *optimum = (Optimum){.kind = OPTIMUM_UNKNOWN, .value = NAN};
  else if (!inside)
    *optimum = (Optimum){.kind = OPTIMUM_BOUND, .value = optimum->value};
}

static bool build(Problem *problem, Status *status) {
  const CatalogRow *row = catalog_row(problem);
  if (!problem_set_dimensions(problem, row->info.default_dimensions, status)) return false;
  const uint32_t n = problem->dimensions;
  const double upper = row->half_width != NULL ? row->half_width(n) : row->upper;
  const double lower = row->half_width != NULL ? -upper : row->lower;
  if (!box_build(problem, lower, upper, status)) return false;
  Shift *shift = calloc(1, sizeof *shift);
  if (shift == NULL) return STATUS_NO_MEMORY(status);
  problem->instance = shift;
  place_optimum(problem, shift);
  judge_optimum(problem);
  problem->cost = row->cost != NULL ? row->cost(n) : 20 + 4.0 * n;
  return true;
}

enum { MOST_REUSED_CHANGES = 3 }; // with more, whole vectors of terms are quicker

typedef struct {
  double *unshifted;
  double *terms;
  double *last, *last_terms; // the point that at_nearby_point remembers
  bool remembers;
  TermMemo *memo; // or NULL
  double space[]; // for the four arrays
} Scratch;

static void *new_scratch(const Problem *problem, Status *status) {
  const size_t n = problem->dimensions;
  Scratch *scratch = calloc(1, sizeof *scratch + 4 * n * sizeof(double));
  if (scratch == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  if (catalog_row(problem)->memoized) {
    scratch->memo = term_memo_new();
    if (scratch->memo == NULL) {
      free(scratch);
      (void)STATUS_NO_MEMORY(status);
      return NULL;
    }
  }
  scratch->unshifted = scratch->space;
  scratch->terms = scratch->unshifted + n;
  scratch->last = scratch->terms + n;
  scratch->last_terms = scratch->last + n;
  return scratch;
}

static void free_scratch(void *memory) {
  Scratch *scratch = memory;
  if (scratch != NULL) free(scratch->memo);
  free(scratch);
}

// A confined function wraps around, so that a shift uncovers nothing from outside its box.
static void wrap_into_box(const CatalogRow *row, double *z, size_t n) {
  const double lower = row->lower;
  const double width = row->upper - lower;
  for (size_t i = 0; i < n; i++)
    if (z[i] < lower || z[i] > lower + width)
      z[i] = clamp_f64(z[i] - width * floor((z[i] - lower) / width), lower, lower + width);
}

// The point that the bare function sees.
static inline const double *unshift(const Problem *problem, Scratch *scratch, const double *x) {
  if (!problem->shifted) return x;
  const CatalogRow *row = catalog_row(problem);
  shift_undo(problem->instance, x, scratch->unshifted, problem->dimensions);
  if (row->confined) wrap_into_box(row, scratch->unshifted, problem->dimensions);
  return scratch->unshifted;
}

static double at_point(Evaluator *evaluator, const double *x) {
  const Problem *problem = evaluator->problem;
  const CatalogRow *row = catalog_row(problem);
  Scratch *scratch = evaluator->scratch;
  const double *z = unshift(problem, scratch, x);
  if (scratch->memo != NULL)
    term_memo_fill(scratch->memo, row->terms, z, scratch->terms, problem->dimensions);
  else if (row->terms != NULL)
    row->terms(z, scratch->terms, 0, problem->dimensions);
  return row->total(z, scratch->terms, problem->dimensions);
}

// Computes only the terms of the coordinates that changed, if those are few.
static double at_nearby_point(Evaluator *evaluator, const double *x) {
  const Problem *problem = evaluator->problem;
  const CatalogRow *row = catalog_row(problem);
  if (row->terms == NULL) return at_point(evaluator, x);
  Scratch *scratch = evaluator->scratch;
  const uint32_t n = problem->dimensions;
  const double *z = unshift(problem, scratch, x);
  uint32_t changed[MOST_REUSED_CHANGES + 1] = {0};
  uint32_t changes = scratch->remembers ? 0 : MOST_REUSED_CHANGES + 1;
  for (uint32_t i = 0; i < n && changes <= MOST_REUSED_CHANGES; i++) {
    changed[changes] = i; // written in any case, which spares a branch that cannot be predicted
    changes += z[i] != scratch->last[i];
  }
  if (changes > MOST_REUSED_CHANGES) {
    memcpy(scratch->last, z, n * sizeof *z);
    row->terms(z, scratch->last_terms, 0, n);
    scratch->remembers = true;
  } else {
    for (uint32_t k = 0; k < changes; k++) {
      scratch->last[changed[k]] = z[changed[k]];
      row->terms(z, scratch->last_terms, changed[k], 1);
    }
  }
  return row->total(z, scratch->last_terms, n);
}

static const ProblemOption *const options[] = {&bounds_option, &shift_option, NULL};

const ProblemKind real_function_kind = {
    .problem_at = catalog_at,
    .options = options,
    .build = build,
    .free_instance = free,
    .new_scratch = new_scratch,
    .free_scratch = free_scratch,
    .at_point = at_point,
    .at_nearby_point = at_nearby_point,
};
