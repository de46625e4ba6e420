// Changing a timeline's history: edits, branches, limits and bookmarks. Each change leaves the
// timeline aimed at its new cursor; timeline_work finishes the job.
#pragma once

#include "sessions/timeline/timeline.h"

// Records an edit at the end of the cursor's phase. In the past it starts a branch, and the old
// future stays as it was. Changes to one parameter at one place count as one edit.
bool timeline_edit(Timeline *timeline, const Edit *edit, Status *status);
// Takes back the branch's last edit and returns to where it was made. A branch that has nothing of
// its own left gives way to its parent.
bool timeline_undo(Timeline *timeline, Edit *undone, Status *status);

// Starts a branch at the cursor, with no edit yet.
bool timeline_fork(Timeline *timeline, Status *status);
void timeline_switch(Timeline *timeline, uint32_t branch);
// With its bookmarks. The last branch cannot go.
bool timeline_delete_branch(Timeline *timeline, uint32_t branch, Status *status);
void timeline_rename(Timeline *timeline, const char *name);
// By name or by number from 1.
bool timeline_find_branch(const Timeline *timeline, const char *name, uint32_t *branch,
                          Status *status);
// A separate timeline that holds only this branch.
Timeline *timeline_extract(const Timeline *timeline, uint32_t branch, Status *status);

// Schedules that name T get the former last generation in its place, so the past stays as it was.
void timeline_set_limits(Timeline *timeline, const Limits *limits);

bool timeline_add_bookmark(Timeline *timeline, const char *note, Status *status);
void timeline_remove_bookmark(Timeline *timeline, size_t index);
void timeline_visit_bookmark(Timeline *timeline, size_t index);
