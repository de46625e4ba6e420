// Stepping a run through the current branch, with its edits. The timeline's head and checker, the
// journal, the prefetch and the search for a breakpoint each have a walker.
#pragma once

#include "sessions/timeline/timeline.h"

// Does a slice of a walker's work: directly if generations are quick or there is no deadline, and
// otherwise on the walker's task. While that is busy, only the work may touch the walker's run.
bool walker_work(const Timeline *timeline, Walker *walker, TaskWork *work, void *subject,
                 double deadline);
// Gives it a run if it has none. False if memory ran out.
bool walker_prepare(const Timeline *timeline, Walker *walker);
void walker_release(Walker *walker);

// The latest saved state from which `goal` can be heard.
const Checkpoint *walker_start_for(const Timeline *timeline, Position goal);
// Puts the walker there.
void walker_restore(const Timeline *timeline, Walker *walker, Position goal);
bool walker_stands_at(const Walker *walker, const Checkpoint *checkpoint);

// In both, the listener may be NULL. Makes the edits that are due where the walker stands, up to
// the first `most` of the branch.
void walker_make_edits(const Timeline *timeline, Walker *walker, Listener *listener, size_t most);
// One phase. False once the run has stopped.
bool walker_step(Walker *walker, Listener *listener);
