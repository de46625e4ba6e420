// A problem: what is optimised, over what, and what is known of its optimum.
#pragma once

#include "base/status.h"
#include "problems/knapsack/knapsack.h"

enum { PROBLEM_MOST_VARIABLES = 1000, PROBLEM_MOST_BITS = 100000 };

typedef enum { DOMAIN_REAL, DOMAIN_BITS } Domain;

// What the user asked for. Zero and NULL mean "not given".
typedef struct {
  const char *name;
  uint32_t dimensions;
  const char *bounds; // "LO:HI", or one such pair a variable, joined by commas
  bool shifted;
  uint64_t shift;
  const char *formula;
  bool maximize;
  const char *file, *columns, *capacity, *decimal; // as typed after the flags of these names
  const char *listed;                              // a knapsack's items, as typed after --items
  bool has_instance;
  uint64_t instance;
  // A knapsack already in memory, which is copied. With it no file is opened and nothing is
  // generated: the options from `file` on only record where it came from.
  const Knapsack *items;
} ProblemOptions;

typedef enum { OPTIMUM_UNKNOWN, OPTIMUM_EXACT, OPTIMUM_BOUND } OptimumKind;

typedef struct {
  OptimumKind kind;
  double value;     // the optimum, or a bound that nothing beats; NaN if unknown
  double tolerance; // a value this near to an exact optimum has reached it
  double *point;    // where it lies, for a real problem; else NULL
  bool uniform;     // the point is the same in every coordinate
} Optimum;

// A row of the registry: what can be said of a problem before it is built.
typedef struct {
  const char *name;    // "rastrigin"
  const char *title;   // "Rastrigin"
  const char *formula; // one line, for people
  const char *summary; // one line on what makes it easy or hard
  Domain domain;
  uint32_t default_dimensions;
} ProblemInfo;

// Immutable once built, so threads may share it. Shared by counting references.
typedef struct Problem {
  const ProblemInfo *info;
  ProblemOptions options; // an owned copy that rebuilds this problem without opening a file
  char title[96];         // "Rastrigin 6-D, shifted"
  Domain domain;
  uint32_t dimensions; // variables, bits or items
  bool maximize;
  double *lower, *upper; // the box, for a real problem; else NULL
  Optimum optimum;
  Knapsack *knapsack; // NULL unless it is one
  uint32_t block;     // for a problem over bits, how many belong together; 0 if none do
  double cost;        // roughly the nanoseconds of one call, for pacing work
} Problem;

size_t problem_count(void);
const ProblemInfo *problem_at(size_t index);
const ProblemInfo *problem_find(const char *name, Status *status);

// Refuses an option that does not apply to the named problem. Returns one reference.
Problem *problem_create(const ProblemOptions *options, Status *status);
Problem *problem_retain(Problem *problem);
void problem_release(Problem *problem); // NULL is allowed

// Strictly better. NaN is worse than every number.
static inline bool problem_better(const Problem *problem, double a, double b) {
  return a == a && !(problem->maximize ? a <= b : a >= b);
}
