// A kind of problem is one constant table, and a row in problems/registry.c. A member may be left
// out unless it is marked as required.
#pragma once

#include "base/json/reader.h"
#include "problems/interface/evaluator.h"
#include "problems/interface/right_bits.h"

// What a kind makes of a file. All zero if the file is not of its kind.
typedef struct {
  const char *as; // follows "-p NAME" where the user is asked: "for a graph to cut"
  bool sure;      // the layout leaves no doubt; without that, the user is asked
} Recognition;

struct ProblemKind {
  // Required: the problems of this kind, one by one, and NULL past the last.
  const ProblemInfo *(*problem_at)(size_t index);
  const char *units; // what the dimensions count, if not "variables" or "bits"

  // The set-up.
  const ProblemOption *const *options; // in the order that they are written back; ends with NULL
  const ProblemField *fields;          // its rows in the form for a new run
  const Rewording *rewordings;         // where a row's label in place of its flag is not enough
  // Supplies what a search would need but the value at one point does not.
  void (*relax_for_one_point)(ProblemOptions *options);
  // For --file without -p, given the decoded text. See problems/recognise.h.
  Recognition (*recognise)(const char *text, const ProblemOptions *options);
  bool reads_unclaimed_files; // true for exactly one kind

  // The instance. `build` is required: from the problem's options it sets the dimensions, the
  // title, the cost, the box of a real problem, and what is known of the optimum.
  bool (*build)(Problem *problem, Status *status);
  void (*free_instance)(void *instance); // also after a `load` or a `build` that failed
  // What the options alone cannot give again goes into the session's "problem" object. `load` sets
  // problem->instance, or reports a fault in the node; `build` follows, and must then open no file.
  void (*save)(const Problem *problem, Json *json);
  void (*load)(Problem *problem, Node node);

  // The objective: `at_point` or `at_bits` is required, as the domain says. See evaluator.h.
  void *(*new_scratch)(const Problem *problem, Status *status);
  void (*free_scratch)(void *scratch);
  double (*at_point)(Evaluator *evaluator, const double *x);
  double (*at_nearby_point)(Evaluator *evaluator, const double *x);
  double (*at_bits)(Evaluator *evaluator, const uint64_t *bits);
  // Only for an objective that is computed outside this process. See outside.h.
  bool (*can_answer)(const Problem *problem, Status *status);
  const Constraint *constraint;
  const Constraint *(*constraint_of)(const Problem *problem); // in its place, if instances differ

  // For a problem over bits whose optimal solutions can be worked out. See right_bits.h.
  void (*find_right_bits)(const Problem *problem, RightBit *right);

  // Where users write a point otherwise than the methods hold it. See answer.h.
  void (*answer_of)(const Problem *problem, const double *x, double *answer);
  bool (*point_of)(const Problem *problem, double *numbers, Status *status);

  // Words and checks: each serves the problem_… function of its name in problem.h.
  Text (*name_of)(const Problem *problem, uint32_t index);
  void (*tell_input)(const Problem *problem, InputReport *report);
  void (*print_instance)(const Problem *problem, FILE *out);
  void (*write_instance)(const Problem *problem, Json *json);
  void (*print_solution)(const Problem *problem, Solution solution, FILE *out);
  double (*fact)(const Problem *problem, const char *name, Solution solution);
  bool (*check_solution)(const Problem *problem, Solution solution, Status *status);
  bool (*check_best)(const Problem *problem, Solution best, double value, Status *status);
};

// A problem that its kind has yet to build, with a copy of the options. Returns one reference.
Problem *problem_new(const ProblemInfo *info, const ProblemOptions *options, Status *status);

// Sets the dimensions to those asked for, or else to `otherwise`, if the problem allows them.
bool problem_set_dimensions(Problem *problem, uint32_t otherwise, Status *status);
// Says that the option does not apply, and returns false.
bool problem_refuse(const ProblemInfo *info, const ProblemOption *option, Status *status);
