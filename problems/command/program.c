#include "problems/command/program.h"

#include <math.h>
#include <pthread.h>
#include <stdlib.h>
#include <time.h>

#include "base/clock.h"
#include "base/number.h"
#include "base/task.h"
#include "problems/command/copy.h"

// In seconds.
static const double long_call = 1;
static const double notice_after = 5;
static const double grace_at_timeout = 0.5;

struct Program {
  Record record;
  Patience patience;
  atomic_bool allowed;
  _Atomic double study_allowed; // in calls
  _Atomic double study_wanted;
  atomic_bool failed;
  atomic_bool noticed;
  atomic_uint_least64_t timed_calls;
  atomic_uint_least64_t timed_microseconds;

  pthread_mutex_t calling; // held throughout a call to the shared copy
  Copy shared;
  uint64_t asked_key;      // of the point that it is working on
  _Atomic double asked_at; // 0 if no answer is due
  atomic_bool giving_up;   // tells the caller to let go of it

  pthread_mutex_t lock; // for the two below; never held for long
  Copy *idle;           // studies' copies, between calls
  Status failure;
};

Program *program_new(void) {
  Program *program = calloc(1, sizeof *program);
  if (program == NULL) return NULL;
  pthread_mutex_init(&program->calling, NULL);
  pthread_mutex_init(&program->lock, NULL);
  if (record_init(&program->record)) return program;
  program_free(program);
  return NULL;
}

void program_free(Program *program) {
  if (program == NULL) return;
  copy_end(&program->shared);
  while (program->idle != NULL) {
    Copy *copy = program->idle;
    program->idle = copy->next;
    copy_end(copy);
    free(copy);
  }
  record_release(&program->record);
  pthread_mutex_destroy(&program->calling);
  pthread_mutex_destroy(&program->lock);
  free(program);
}

Record *program_record(Program *program) { return &program->record; }
uint32_t program_recorded(const Program *program) { return atomic_load(&program->record.count); }
void program_set_patience(Program *program, Patience patience) { program->patience = patience; }
bool program_is_allowed(const Program *program) { return atomic_load(&program->allowed); }
double program_study_wanted(const Program *program) { return atomic_load(&program->study_wanted); }

void program_allow(Program *program) {
  atomic_store(&program->allowed, true);
  atomic_store(&program->failed, false);
}

void program_allow_study(Program *program, double calls) {
  atomic_store(&program->study_allowed, fmax(calls, atomic_load(&program->study_allowed)));
  program_allow(program);
}

bool program_ask_for_study(Program *program, double calls) {
  if (program_is_ready(program) && calls <= atomic_load(&program->study_allowed)) return true;
  atomic_store(&program->study_wanted, calls);
  return false;
}

bool program_is_ready(const Program *program) {
  return program_is_allowed(program) && !atomic_load(&program->failed);
}

static void note_failure(Program *program, const Status *failure) {
  pthread_mutex_lock(&program->lock);
  if (!atomic_exchange(&program->failed, true)) program->failure = *failure;
  pthread_mutex_unlock(&program->lock);
}

Status program_failure(Program *program) {
  Status failure;
  status_set(&failure, STATUS_FAILED, "the program has not been allowed to run");
  pthread_mutex_lock(&program->lock);
  if (program->failure.code != STATUS_OK) failure = program->failure;
  pthread_mutex_unlock(&program->lock);
  return failure;
}

Text program_cost(const Program *program, double calls) {
  Text cost = text_of("%s calls of the program", number_grouped((uint64_t)fmin(calls, 1e18)).text);
  const double timed = (double)atomic_load(&program->timed_calls);
  if (timed == 0) return cost;
  const double seconds = calls * 1e-6 * (double)atomic_load(&program->timed_microseconds) / timed;
  if (seconds < 120)
    text_add(&cost, " (about %.0f s of its time)", ceil(seconds));
  else if (seconds < 7200)
    text_add(&cost, " (about %.0f min of its time)", seconds / 60);
  else
    text_add(&cost, " (about %.0f h of its time)", seconds / 3600);
  return cost;
}

static void give_notice(Program *program, const Copy *copy) {
  if (program->patience.notice == NULL || atomic_exchange(&program->noticed, true)) return;
  Text text = text_of("no answer from the program after %.0f s; still waiting (Ctrl-C stops). It "
                      "must flush each line that it writes",
                      notice_after);
  copy_add_errors(copy, &text);
  program->patience.notice(text.text);
}

static bool keep_waiting(Program *program, Copy *copy, Status *status) {
  const Patience *patience = &program->patience;
  const double waited = clock_now() - copy->asked_at;
  if (patience->timeout > 0 && waited > patience->timeout)
    return copy_give_up(copy, grace_at_timeout, "; --timeout allows longer", status);
  if (waited > long_call && patience->is_interrupted != NULL && patience->is_interrupted())
    return copy_give_up(copy, 0, "", status);
  if (waited > notice_after) give_notice(program, copy);
  return true;
}

// False on a failure, which it notes; or when called off, with the answer still due.
static bool await(Program *program, Copy *copy, double *value) {
  Status status;
  while (copy_listen(copy, value, &status)) {
    if (!copy->is_asked) return true;
    if (task_is_abandoned() || (copy == &program->shared && atomic_load(&program->giving_up)))
      return false;
    if (!keep_waiting(program, copy, &status)) break;
  }
  note_failure(program, &status);
  return false;
}

static bool call(Program *program, Copy *copy, const Problem *problem, const double *x,
                 double *value) {
  const char *command = problem_setting_text(&problem->options, "command");
  Status status;
  if (!copy_ask(copy, command, x, problem->dimensions, &status)) {
    note_failure(program, &status);
    return false;
  }
  if (copy == &program->shared) atomic_store(&program->asked_at, copy->asked_at);
  if (!await(program, copy, value)) return false;
  if (copy->answers > 1) { // the first call pays for starting the program
    atomic_fetch_add(&program->timed_microseconds,
                     (uint64_t)(1e6 * (clock_now() - copy->asked_at)));
    atomic_fetch_add(&program->timed_calls, 1);
  }
  return true;
}

// The caller holds `calling`.
static bool call_shared(Program *program, const Problem *problem, const double *x, uint64_t key,
                        double *value) {
  Record *record = &program->record;
  // A journey that was called off leaves its call running, and that answer is as good as any.
  if (program->shared.is_asked) {
    if (!await(program, &program->shared, value)) return false;
    record_add(record, (RecordEntry){.key = program->asked_key, .value = *value});
  }
  if (record_find(record, key, value)) return true;
  if (!program_is_ready(program)) return false;
  if (program_recorded(program) == RECORD_MOST) {
    Status full;
    status_set(&full, STATUS_FAILED, "%s of the program's values are recorded, which is the limit",
               number_grouped(RECORD_MOST).text);
    note_failure(program, &full);
    return false;
  }
  program->asked_key = key;
  if (!call(program, &program->shared, problem, x, value)) return false;
  record_add(record, (RecordEntry){.key = key, .value = *value});
  return true;
}

static void let_go_of_shared(Program *program) {
  if (!program->shared.is_asked) atomic_store(&program->asked_at, 0);
  pthread_mutex_unlock(&program->calling);
}

static bool ask_shared(Program *program, const Problem *problem, const double *x, uint64_t key,
                       double *value) {
  while (pthread_mutex_trylock(&program->calling) != 0) {
    if (task_is_abandoned()) return false;
    nanosleep(&(struct timespec){.tv_nsec = 200000}, NULL);
  }
  const bool answered = call_shared(program, problem, x, key, value);
  let_go_of_shared(program);
  return answered;
}

// A copy is started only when all are busy, so there are never more copies than threads.
static bool ask_own(Program *program, const Problem *problem, const double *x, double *value) {
  pthread_mutex_lock(&program->lock);
  Copy *copy = program->idle;
  if (copy != NULL) program->idle = copy->next;
  pthread_mutex_unlock(&program->lock);
  if (copy == NULL) copy = calloc(1, sizeof *copy);
  if (copy == NULL) {
    note_failure(program, &(Status){.code = STATUS_FAILED, .message = "out of memory"});
    return false;
  }
  const bool answered = call(program, copy, problem, x, value);
  if (!answered) copy_end(copy);
  pthread_mutex_lock(&program->lock);
  copy->next = program->idle;
  program->idle = copy;
  pthread_mutex_unlock(&program->lock);
  return answered;
}

double program_value(Program *program, Evaluator *evaluator, const double *x) {
  const Problem *problem = evaluator->problem;
  const uint64_t key = record_key(x, problem->dimensions);
  double value = NAN;
  bool answered = record_find(&program->record, key, &value);
  if (!answered && evaluator->reach != REACH_RECORD && program_is_ready(program)) {
    answered = evaluator->reach == REACH_OWN ? ask_own(program, problem, x, &value)
                                             : ask_shared(program, problem, x, key, &value);
    if (task_is_abandoned()) task_pulse(0); // it leaves here, holding nothing
  }
  evaluator->unanswered = !answered;
  return answered ? value : NAN;
}

double program_waiting(const Program *program) {
  const double asked_at = atomic_load(&program->asked_at);
  return asked_at > 0 ? clock_now() - asked_at : 0;
}

void program_give_up(Program *program) {
  if (program_waiting(program) < long_call) return;
  atomic_store(&program->giving_up, true);
  pthread_mutex_lock(&program->calling);
  atomic_store(&program->giving_up, false);
  // With its answer already here, it has not hung, and the next call will take that.
  if (program->shared.is_asked && child_wait(&program->shared.child, 0) != CHILD_HAS_LINE) {
    Status status;
    copy_give_up(&program->shared, 0, "", &status);
    note_failure(program, &status);
  }
  let_go_of_shared(program);
}
