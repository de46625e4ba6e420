#include "cli/own_program.h"

#include <math.h>

#include "cli/progress.h"
#include "problems/command/program.h"
#include "problems/interface/outside.h"

enum { USUAL_TIMEOUT = 600, MOST_TIMEOUT = 1000000000 };

const Option own_program_options[] = {
    {.name = "timeout",
     .value = "SECONDS",
     .help = "The longest that --command may take over a point (default 600; 0 for ever)"},
    {0},
};

static void notice(const char *text) {
  progress_clear();
  fprintf(stderr, "qscope: %s\n", text);
}

void own_program_allow(const Problem *problem) {
  Program *program = program_of(problem);
  if (program != NULL) program_allow(program);
}

bool own_program_lacks_leave(const Problem *problem) {
  const Program *program = program_of(problem);
  return program != NULL && !program_is_allowed(program);
}

bool own_program_admit(const Options *options, const Problem *problem, Status *status) {
  Program *program = program_of(problem);
  uint64_t timeout = USUAL_TIMEOUT;
  if (!options_count(options, "timeout", 0, MOST_TIMEOUT, &timeout, status)) return false;
  if (program == NULL) return true;
  const Patience patience = {
      .timeout = (double)timeout, .is_interrupted = progress_interrupted, .notice = notice};
  program_set_patience(program, patience);
  if (options_get(options, "command") != NULL || options_get(options, "allow-command") != NULL)
    program_allow(program);
  return true;
}

bool own_program_admit_study(const Options *options, const StudyCost *cost, Status *status) {
  if (cost->problem == NULL) return true;
  if (!own_program_admit(options, cost->problem, status)) return false;
  program_allow_study(program_of(cost->problem), INFINITY);
  notice(study_cost_text(cost).text);
  return true;
}

bool own_program_stopped(const Problem *problem, Status *status) {
  if (problem_can_answer(problem, status)) return false;
  if (!own_program_lacks_leave(problem)) return true;
  // On a line of its own, as a status might cut it short.
  fprintf(stderr, "qscope: the session's objective is this command:\n  %s\n", problem->formula);
  status_set(status, STATUS_FAILED,
             "going past the recorded values would run it; if you trust it, add --allow-command");
  return true;
}
