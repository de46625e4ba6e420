#include "base/task.h"

#include <math.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>

#include "base/clock.h"

typedef enum { JOB_WAITING, JOB_IN_TURN, JOB_ASIDE, JOB_OVER } Stage;

typedef struct Job {
  TaskWork *work;
  void *subject;
  pthread_t thread;
  pthread_mutex_t lock; // the job holds it throughout a turn
  pthread_cond_t changed;
  Stage stage;
  bool may_run; // the caller is waiting in task_run
  double deadline;
  atomic_bool abandoned;
  atomic_uint progress;
} Job;

// The way out of the work that this thread is doing.
typedef struct {
  jmp_buf jump;
  const atomic_bool *abandoned;
} Exit;

static _Thread_local Job *own_job;
static _Thread_local Exit *own_exit;
static _Thread_local void *guarded;

bool task_is_inside(void) { return own_job != NULL; }

bool task_is_abandoned(void) { return own_exit != NULL && atomic_load(own_exit->abandoned); }

void task_guard(void *block) { guarded = block; }

void task_pulse(uint32_t progress) {
  if (own_exit == NULL) return;
  if (own_job != NULL) atomic_store_explicit(&own_job->progress, progress, memory_order_relaxed);
  if (atomic_load_explicit(own_exit->abandoned, memory_order_relaxed)) longjmp(own_exit->jump, 1);
}

void task_run_here(TaskWork *work, void *subject, const atomic_bool *abandoned) {
  Exit way_out = {.abandoned = abandoned};
  own_exit = &way_out;
  if (setjmp(way_out.jump) == 0)
    work(subject, INFINITY);
  else
    free(guarded);
  guarded = NULL;
  own_exit = NULL;
}

void task_step_aside(void) {
  Job *job = own_job;
  if (job == NULL) return;
  job->stage = JOB_ASIDE;
  if (clock_now() >= job->deadline) {
    job->may_run = false;
    pthread_cond_broadcast(&job->changed);
  }
  pthread_mutex_unlock(&job->lock);
}

void task_rejoin(void) {
  Job *job = own_job;
  if (job == NULL) return;
  pthread_mutex_lock(&job->lock);
  job->stage = JOB_WAITING;
  while (!job->may_run && !atomic_load(&job->abandoned))
    pthread_cond_wait(&job->changed, &job->lock);
  job->stage = JOB_IN_TURN;
  task_pulse(0);
}

static bool take_turns(void *subject, double deadline) {
  const Job *job = subject;
  task_rejoin();
  return job->work(job->subject, deadline);
}

static void *run_thread(void *argument) {
  Job *job = argument;
  own_job = job;
  task_run_here(take_turns, job, &job->abandoned);
  if (job->stage == JOB_ASIDE) pthread_mutex_lock(&job->lock);
  job->stage = JOB_OVER;
  pthread_cond_broadcast(&job->changed);
  pthread_mutex_unlock(&job->lock);
  return NULL;
}

static void job_free(Job *job) {
  pthread_mutex_destroy(&job->lock);
  pthread_cond_destroy(&job->changed);
  free(job);
}

// Signals are left to the caller's thread, but for those that report the job's own faults.
static Job *job_start(TaskWork *work, void *subject) {
  static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
  Job *job = calloc(1, sizeof *job);
  if (job == NULL) return NULL;
  job->work = work;
  job->subject = subject;
  pthread_mutex_init(&job->lock, NULL);
  pthread_cond_init(&job->changed, NULL);
  sigset_t blocked;
  sigset_t before;
  sigfillset(&blocked);
  for (size_t i = 0; i < COUNT_OF(faults); i++) sigdelset(&blocked, faults[i]);
  pthread_sigmask(SIG_BLOCK, &blocked, &before);
  const bool started = pthread_create(&job->thread, NULL, run_thread, job) == 0;
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  if (started) return job;
  job_free(job);
  return NULL;
}

// Waits for a change, but only briefly past the deadline. The lock is held.
static void wait_for_change(Job *job, double deadline) {
  const double seconds = clamp_f64(deadline - clock_now(), 1e-4, 1);
  struct timespec until;
  clock_gettime(CLOCK_REALTIME, &until);
  const int64_t nanoseconds = until.tv_nsec + (int64_t)(seconds * 1e9);
  until.tv_sec += nanoseconds / 1000000000;
  until.tv_nsec = nanoseconds % 1000000000;
  pthread_cond_timedwait(&job->changed, &job->lock, &until);
}

// Lets the job run until the deadline. If it ends by then, the task becomes idle.
static bool give_turn(Task *task, double deadline) {
  Job *job = task->job;
  pthread_mutex_lock(&job->lock);
  job->deadline = deadline;
  job->may_run = true;
  pthread_cond_broadcast(&job->changed);
  while (job->stage != JOB_OVER && job->may_run) {
    wait_for_change(job, deadline);
    if (clock_now() >= deadline) break;
  }
  job->may_run = false;
  const bool over = job->stage == JOB_OVER;
  pthread_mutex_unlock(&job->lock);
  if (!over) return false;
  pthread_join(job->thread, NULL);
  job_free(job);
  task->job = NULL;
  return true;
}

bool task_run(Task *task, TaskWork *work, void *subject, double deadline) {
  const bool is_leaving = task->job != NULL && atomic_load(&task->job->abandoned);
  if (is_leaving && !give_turn(task, deadline)) return false;
  if (task->job == NULL) task->job = job_start(work, subject);
  // With no thread to be had, late is better than never.
  if (task->job == NULL) return work(subject, deadline);
  return give_turn(task, deadline);
}

void task_abandon(Task *task) {
  Job *job = task->job;
  if (job == NULL) return;
  pthread_mutex_lock(&job->lock);
  atomic_store(&job->abandoned, true);
  pthread_cond_broadcast(&job->changed);
  pthread_mutex_unlock(&job->lock);
}

void task_stop(Task *task) {
  task_abandon(task);
  if (task->job != NULL) give_turn(task, INFINITY);
}

uint32_t task_progress(const Task *task) {
  return task->job != NULL ? atomic_load(&task->job->progress) : 0;
}
