// A problem: what is optimised, over what, and what is known of its optimum. Whatever differs from
// one kind of problem to another is asked through the functions here; see kind.h.
#pragma once

#include <stdio.h>

#include "base/json/writer.h"
#include "base/random.h"
#include "base/text.h"
#include "problems/interface/options.h"

enum { PROBLEM_MOST_VARIABLES = 1000, PROBLEM_MOST_BITS = 100000 };

typedef enum { DOMAIN_REAL, DOMAIN_BITS } Domain;

typedef enum { OPTIMUM_UNKNOWN, OPTIMUM_EXACT, OPTIMUM_BOUND } OptimumKind;

typedef struct {
  OptimumKind kind;
  double value;     // the optimum, or a bound that nothing beats; NaN if unknown
  double tolerance; // a value this near to an exact optimum has reached it
  double *point;    // where it lies, for a real problem; else NULL
  bool uniform;     // the point is the same in every coordinate
} Optimum;

typedef struct ProblemKind ProblemKind;

// A name that -p takes: what can be said of a problem before it is built.
typedef struct {
  const ProblemKind *kind;
  const char *name;    // "rastrigin"
  const char *title;   // "Rastrigin"
  const char *family;  // the heading under which it is offered
  const char *formula; // one line, for people
  const char *summary; // one line on what makes it easy or hard
  Domain domain;
  bool maximize;
  uint32_t default_dimensions;
  uint32_t least_dimensions, only_dimensions, multiple_of; // 0 for no rule
} ProblemInfo;

// Immutable once built, so threads may share it. Shared by counting references.
typedef struct Problem {
  const ProblemInfo *info;
  const ProblemKind *kind;
  ProblemOptions options; // an owned copy of what was asked for
  char title[96];         // "Rastrigin 6-D, shifted"
  const char *formula;    // the objective in one line, for people; it may be a user's text
  const char *file;       // where the instance came from, or NULL
  Domain domain;
  uint32_t dimensions; // variables or bits
  bool maximize;
  bool shifted;
  double *lower, *upper; // the box, for a real problem; else NULL
  bool *whole;           // which of its variables are integers; NULL if none is
  uint32_t constraints;  // how many a point may break; see base/infeasible.h
  Optimum optimum;
  uint32_t block; // for a problem over bits, how many belong together; 0 if none do
  double cost;    // roughly the nanoseconds of one call, for pacing work
  void *instance; // the kind's own data, whose type only the kind knows
} Problem;

// A point of the search space. The member that suits the problem's domain is set.
typedef struct {
  const double *x;
  const uint64_t *bits; // see base/bits.h
} Solution;

Problem *problem_retain(Problem *problem);
void problem_release(Problem *problem); // NULL is allowed

// Strictly better. NaN is worse than every number.
static inline bool problem_better(const Problem *problem, double a, double b) {
  if (a != a) return false;
  const bool no_better = problem->maximize ? a <= b : a >= b; // false if b is NaN
  return !no_better;
}

// Rounds the integer variables of a point.
void problem_round(const Problem *problem, double *x);
// Whether --shift would give the same problem in another place.
bool problem_can_shift(const Problem *problem);

// Whether the problem takes the option, named without its dashes.
bool problem_takes(const ProblemInfo *info, const char *flag);

// One bit that a repair changed, and the constrained amount on either side of the change.
typedef struct {
  uint32_t where;
  bool set; // the bit became 1
  double before, after;
} RepairChange;

// The first member of whatever listens.
typedef struct RepairListener {
  void (*changed)(const struct RepairListener *listener, RepairChange change);
} RepairListener;

// What keeps some strings of bits from being solutions.
typedef struct {
  // Whether bits that were a solution still are, with bit `where` flipped as it stands in them.
  bool (*allows_flip)(const Problem *problem, const uint64_t *bits, uint32_t where);
  // Makes the bits a solution. The listener may be NULL.
  void (*repair)(const Problem *problem, uint64_t *bits, Random *random,
                 const RepairListener *listener);
  // The most that the constrained amount may be.
  double (*limit)(const Problem *problem);

  // Words for sentences.
  const char *amount;   // "its … goes from 9 to 7"
  const char *breach;   // "another 3 flips would …"
  const char *on_set;   // "solution 2 … bit 5"
  const char *on_clear; // likewise
} Constraint;

// NULL if every string of bits is a solution, and for a problem over real numbers.
const Constraint *problem_constraint(const Problem *problem);
// True where there is no constraint.
bool problem_allows_flip(const Problem *problem, const uint64_t *bits, uint32_t where);

// What a variable or a bit is called: "x2", "bit 7", or the instance's own name for it.
Text problem_name_of(const Problem *problem, uint32_t index);
// What the dimensions count, in the plural.
const char *problem_units(const Problem *problem);

// How the user's input was understood, and what looks wrong with it. Either may be empty.
typedef struct {
  Text read;
  Text warning;
} InputReport;
InputReport problem_tell_input(const Problem *problem);

// What there is to say beyond the members of Problem: as lines of a label 14 wide and a value, or
// as members of an open object. For many problems that is nothing.
void problem_print_instance(const Problem *problem, FILE *out);
void problem_write_instance(const Problem *problem, Json *json);
void problem_print_solution(const Problem *problem, Solution solution, FILE *out);
// A named figure of the instance or the solution, for a lesson; NaN if the problem has none such.
double problem_fact(const Problem *problem, const char *name, Solution solution);

// Fails, saying why, for a solution that breaks a constraint.
bool problem_check_solution(const Problem *problem, Solution solution, Status *status);
// Fails if a session's best cannot have come from this instance. The message goes on from the
// problem as its subject: "is not the …".
bool problem_check_best(const Problem *problem, Solution best, double value, Status *status);
