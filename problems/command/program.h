// The user's program behind --command: its recorded values, its running copies, and leave to start
// them. It has no leave until program_allow gives it, wherever the problem came from.
#pragma once

#include "problems/command/record.h"
#include "problems/interface/evaluator.h"

typedef struct Program Program;

// NULL for a problem of another kind.
Program *program_of(const Problem *problem);

// After a failure, this lets the program be started again.
void program_allow(Program *program);
bool program_is_allowed(const Program *program);
// The same, and any study that makes at most this many calls may start.
void program_allow_study(Program *program, double calls);
// Whether such a study may start. The size of the last to be refused is kept, and is 0 before that.
bool program_ask_for_study(Program *program, double calls);
double program_study_wanted(const Program *program);
// Whether it may be called: it has leave, and has not failed since.
bool program_is_ready(const Program *program);
// Why it is not ready.
Status program_failure(Program *program);

// For a batch command, where there is no key to stop a call.
typedef struct {
  double timeout;                   // in seconds; 0 for none
  bool (*is_interrupted)(void);     // or NULL
  void (*notice)(const char *text); // told, once, of a call that is taking long; or NULL
} Patience;
void program_set_patience(Program *program, Patience patience); // before the first call

// How long the shared copy has been at its present call; 0 if it has none.
double program_waiting(const Program *program);
// Ends the shared copy, as a failure, if that call has lasted a second.
void program_give_up(Program *program);

uint32_t program_recorded(const Program *program);
// "3,000 calls of the program (about 40 s of its time)"; the time only once calls have been timed.
Text program_cost(const Program *program, double calls);

// For the kind.
Program *program_new(void); // NULL if memory ran out
void program_free(Program *program);
Record *program_record(Program *program);
// The value at x, from as far as the evaluator may reach. It sets evaluator->unanswered.
double program_value(Program *program, Evaluator *evaluator, const double *x);
