// A long job, written as a plain function, that never keeps its caller past a deadline.
//
// The job has a thread, but takes turns with its caller like a coroutine: it runs only inside
// task_run, so it may touch whatever the caller may. The exception is the stretch between
// task_step_aside and task_rejoin. There it touches only what is its own, and runs on while the
// caller goes about other things. So slow work, or a wait for another program, goes there.
#pragma once

#include <stdatomic.h>

#include "base/common.h"

// Starts zeroed.
typedef struct {
  struct Job *job; // NULL when idle
} Task;

// Returns whether it has finished. On a task its deadline is INFINITY.
typedef bool TaskWork(void *subject, double deadline);

// Starts the work, or carries on with the job in hand. False if the deadline (see base/clock.h)
// comes before its end.
bool task_run(Task *task, TaskWork *work, void *subject, double deadline);
// Abandons the job without waiting. It takes no further turn, but what is its own stays in use
// while the task is busy.
void task_abandon(Task *task);
// Abandons the job, and waits for it to notice.
void task_stop(Task *task);
static inline bool task_is_busy(const Task *task) { return task->job != NULL; }
// What the job last passed to task_pulse.
uint32_t task_progress(const Task *task);

// For the job. Outside one they do nothing, so the same code can be called directly. An abandoned
// job never returns from task_rejoin or task_pulse, so it must hold nothing across them that needs
// releasing, but for one block that it has named to task_guard.
bool task_is_inside(void);
bool task_is_abandoned(void); // so that it can let go of things before its next pulse
void task_step_aside(void);
void task_rejoin(void);
void task_pulse(uint32_t progress); // call it often in slow work
void task_guard(void *block);       // NULL once the block has another owner

// Does the work on this thread, but leaves it at the first pulse after `abandoned` is set.
void task_run_here(TaskWork *work, void *subject, const atomic_bool *abandoned);
