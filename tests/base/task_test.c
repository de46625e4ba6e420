#include "base/task.h"

#include <math.h>
#include <stdlib.h>

#include "tests/support/suite.h"

// Stands for an objective call that lasts until the test lets it end.
typedef struct {
  atomic_bool entered, released;
  uint32_t finished; // shared with the caller, so touched only in a turn
} Call;

static bool wait_aside(void *subject, double deadline) {
  (void)deadline;
  Call *call = subject;
  void *block = malloc(1);
  task_guard(block);
  task_step_aside();
  task_pulse(7);
  atomic_store(&call->entered, true);
  while (!atomic_load(&call->released)) task_pulse(7);
  task_rejoin();
  task_guard(NULL);
  free(block);
  call->finished++;
  return true;
}

static void enter(Task *task, Call *call) {
  while (!atomic_load(&call->entered))
    if (task_run(task, wait_aside, call, 0)) ck_abort_msg("it ended too soon");
}

START_TEST(a_wait_without_end_does_not_hold_the_caller) {
  Task task = {0};
  Call call = {0};
  enter(&task, &call);
  ck_assert_uint_eq(task_progress(&task), 7);
  atomic_store(&call.released, true);
  ck_assert_uint_eq(call.finished, 0);
  ck_assert(task_run(&task, wait_aside, &call, INFINITY));
  ck_assert_uint_eq(call.finished, 1);
  ck_assert(!task_is_busy(&task));
}

START_TEST(an_abandoned_job_takes_no_turn_and_makes_room_for_the_next) {
  Task task = {0};
  Call first = {0};
  Call second = {.released = true};
  enter(&task, &first);
  task_abandon(&task);
  ck_assert(task_run(&task, wait_aside, &second, INFINITY));
  ck_assert_uint_eq(first.finished, 0);
  ck_assert_uint_eq(second.finished, 1);
}

SUITE(ONCE(a_wait_without_end_does_not_hold_the_caller),
      ONCE(an_abandoned_job_takes_no_turn_and_makes_room_for_the_next))
