// Replays a session up to its stored state, to see whether the two agree.
#include "algos/engine/state.h"
#include "base/clock.h"
#include "sessions/timeline/walker.h"

static void end_check(Timeline *timeline) {
  Walker *checker = &timeline->checker;
  const bool arrived = walker_stands_at(checker, &timeline->stored);
  task_step_aside(); // whoever drops the stored state stops this task first
  const uint64_t replayed = state_hash(checker->run);
  state_restore(checker->run, timeline->stored.state);
  const bool agrees = arrived && replayed == state_hash(checker->run);
  task_rejoin();
  timeline->replay_differs = !agrees;
  run_free(checker->run);
  checker->run = NULL;
  timeline->history_changes++;
  if (timeline->replay_differs) return;
  checkpoint_clear(&timeline->stored);
  if (!timeline->seeking)
    timeline_aim(timeline, timeline->moment.at); // to hear the whole generation
}

static bool check(void *subject, double deadline) {
  Timeline *timeline = subject;
  Walker *checker = &timeline->checker;
  const Run *run = checker->run;
  const uint64_t last = timeline->stored.state->generation;
  for (;;) {
    walker_make_edits(timeline, checker, NULL, timeline->stored.edits_done);
    timeline->checked = run->state->generation;
    if (walker_stands_at(checker, &timeline->stored)) break;
    if (run_generation_is_done(run) && run->state->cut == STOP_NONE) {
      checkpoints_offer(&timeline->checkpoints, run, checker->edits_done);
      if (run->state->generation + 1 == last)
        checkpoints_keep_near(&timeline->checkpoints, run, checker->edits_done, last);
    }
    if (!walker_step(checker, NULL)) break;
    if (clock_now() >= deadline) return false;
  }
  end_check(timeline);
  return true;
}

bool timeline_check(Timeline *timeline, double deadline) {
  if (timeline->checker.run == NULL) return true;
  return walker_work(timeline, &timeline->checker, check, timeline, deadline);
}
