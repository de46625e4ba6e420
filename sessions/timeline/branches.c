#include "sessions/timeline/branches.h"

#include <math.h>
#include <string.h>

#include "algos/engine/method.h"
#include "algos/engine/state.h"
#include "base/array.h"
#include "base/nearest.h"
#include "base/text.h"
#include "sessions/timeline/walker.h"

static const Position beginning = {.event = WHOLE_PHASE};

static Position earlier(Position a, Position b) { return position_compare(a, b) <= 0 ? a : b; }

static void drop_stored(Timeline *timeline) {
  walker_release(&timeline->checker);
  checkpoint_clear(&timeline->stored);
}

// All after `at`, and all edits but the first `edits`, are no longer what the checkpoints saw.
static void forget(Timeline *timeline, Position at, size_t edits) {
  checkpoints_drop_after(&timeline->checkpoints, at, edits);
  if (!checkpoint_survives(&timeline->stored, at, edits)) drop_stored(timeline);
  timeline->head_is_true = false;
  timeline->moment_is_past = true;
  timeline->history_changes++;
  timeline->changes++;
}

static void cut_branch(Branch *branch, Position at) {
  branch->frontier = at;
  curve_cut(&branch->curve, at.generation);
}

static bool copy_branch(Branch *to, const Branch *from, size_t edits, Status *status) {
  *to = (Branch){.parent = NO_INDEX, .edit_count = edits, .frontier = from->frontier};
  if (!ARRAY_RESERVE(to->edits, to->edit_room, edits + 1) ||
      !curve_copy(&to->curve, &from->curve)) {
    free(to->edits);
    *to = (Branch){0};
    return STATUS_NO_MEMORY(status);
  }
  if (edits > 0) memcpy(to->edits, from->edits, edits * sizeof(TimedEdit));
  text_copy(to->name, sizeof to->name, from->name);
  return true;
}

// "branch-N", with the first N from the count of branches on that is free.
static void name_new_branch(const Timeline *timeline, Branch *branch) {
  for (uint32_t number = timeline->branch_count;; number++) {
    Text name = {0};
    text_add(&name, "branch-%u", number);
    uint32_t taken = 0;
    Status ignored;
    if (timeline_find_branch(timeline, name.text, &taken, &ignored)) continue;
    text_copy(branch->name, sizeof branch->name, name.text);
    return;
  }
}

bool timeline_fork(Timeline *timeline, Status *status) {
  if (timeline->branch_count == MOST_BRANCHES)
    return STATUS_FAIL(status, "there are already %d branches; delete one with :drop",
                       MOST_BRANCHES);
  timeline_work(timeline, INFINITY);
  const Position at = position_whole(timeline->moment.at);
  const Branch *old = timeline_branch(timeline);
  size_t edits = 0;
  while (edits < old->edit_count && position_compare(old->edits[edits].at, at) <= 0) edits++;
  Branch *branch = &timeline->branches[timeline->branch_count];
  if (!copy_branch(branch, old, edits, status)) return false;
  branch->parent = timeline->current;
  branch->inherited = edits;
  cut_branch(branch, at);
  timeline->current = timeline->branch_count++;
  name_new_branch(timeline, branch);
  forget(timeline, at, edits);
  timeline_aim(timeline, at);
  return true;
}

static bool replaces_last(const Timeline *timeline, const TimedEdit *next) {
  const Branch *branch = timeline_branch(timeline);
  if (branch->edit_count <= max_u64(branch->inherited, timeline->stored.edits_done) ||
      next->edit.kind != EDIT_PARAM)
    return false;
  const TimedEdit *last = &branch->edits[branch->edit_count - 1];
  return last->edit.kind == EDIT_PARAM && last->edit.where == next->edit.where &&
         position_compare(last->at, next->at) == 0;
}

bool timeline_edit(Timeline *timeline, const Edit *edit, Status *status) {
  timeline_work(timeline, INFINITY);
  const TimedEdit next = {.at = position_whole(timeline->moment.at), .edit = *edit};
  if (!edit_check(timeline->moment.run, edit, status)) return false;
  if (timeline_phase_end(timeline)->state->cut != STOP_NONE)
    return STATUS_FAIL(status, "the run ends in this phase; step back to change it");
  if (timeline_branch(timeline)->edit_count == MOST_EDITS)
    return STATUS_FAIL(status, "a branch holds at most %d edits", MOST_EDITS);
  if (position_compare(next.at, timeline_branch(timeline)->frontier) < 0 &&
      !timeline_fork(timeline, status))
    return false;
  Branch *branch = &timeline->branches[timeline->current];
  if (!ARRAY_RESERVE(branch->edits, branch->edit_room, branch->edit_count + 1))
    return STATUS_NO_MEMORY(status);
  if (replaces_last(timeline, &next)) branch->edit_count--;
  forget(timeline, next.at, branch->edit_count);
  branch->edits[branch->edit_count++] = next;
  cut_branch(branch, next.at);
  timeline_aim(timeline, next.at);
  return true;
}

static bool has_bookmarks(const Timeline *timeline, uint32_t branch) {
  for (size_t i = 0; i < timeline->bookmark_count; i++)
    if (timeline->bookmarks[i].branch == branch) return true;
  return false;
}

bool timeline_undo(Timeline *timeline, Edit *undone, Status *status) {
  Branch *branch = &timeline->branches[timeline->current];
  if (branch->edit_count == 0) return STATUS_FAIL(status, "there is no edit to undo");
  const TimedEdit last = branch->edits[--branch->edit_count];
  const bool is_spent = branch->parent != NO_INDEX && branch->edit_count == branch->inherited &&
                        !has_bookmarks(timeline, timeline->current);
  *undone = last.edit;
  branch->inherited = min_u64(branch->inherited, branch->edit_count);
  cut_branch(branch, last.at);
  forget(timeline, last.at, branch->edit_count);
  if (is_spent) timeline_delete_branch(timeline, timeline->current, status);
  timeline_aim(timeline, last.at);
  return true;
}

static bool same_edit(const TimedEdit *a, const TimedEdit *b) {
  return position_compare(a->at, b->at) == 0 && a->edit.kind == b->edit.kind &&
         a->edit.who == b->edit.who && a->edit.where == b->edit.where &&
         a->edit.other == b->edit.other && a->edit.value == b->edit.value &&
         a->edit.formula == b->edit.formula;
}

void timeline_switch(Timeline *timeline, uint32_t branch) {
  const Branch *from = timeline_branch(timeline);
  const Branch *to = &timeline->branches[branch];
  size_t shared = 0;
  while (shared < min_u64(from->edit_count, to->edit_count) &&
         same_edit(&from->edits[shared], &to->edits[shared]))
    shared++;
  Position parting = {.generation = UINT64_MAX};
  if (shared < from->edit_count) parting = from->edits[shared].at;
  if (shared < to->edit_count) parting = earlier(parting, to->edits[shared].at);
  timeline->current = branch;
  forget(timeline, earlier(parting, to->frontier), shared);
  timeline_aim(timeline, earlier(timeline->moment.at, to->frontier));
}

static uint32_t renumbered(uint32_t index, uint32_t gone) {
  if (index == gone || index == NO_INDEX) return NO_INDEX;
  return index > gone ? index - 1 : index;
}

bool timeline_delete_branch(Timeline *timeline, uint32_t branch, Status *status) {
  if (timeline->branch_count == 1) return STATUS_FAIL(status, "the only branch cannot be deleted");
  Branch *gone = &timeline->branches[branch];
  const uint32_t first_other = branch == 0 ? 1 : 0;
  if (branch == timeline->current)
    timeline_switch(timeline, gone->parent != NO_INDEX ? gone->parent : first_other);
  for (size_t i = timeline->bookmark_count; i-- > 0;) {
    timeline->bookmarks[i].branch = renumbered(timeline->bookmarks[i].branch, branch);
    if (timeline->bookmarks[i].branch == NO_INDEX) timeline_remove_bookmark(timeline, i);
  }
  // The head's task points into the list, which is about to move.
  if (task_is_busy(&timeline->head.task) && timeline->seeking)
    timeline_aim(timeline, timeline->goal);
  free(gone->edits);
  free(gone->curve.points);
  memmove(gone, gone + 1, (--timeline->branch_count - branch) * sizeof *gone);
  for (uint32_t i = 0; i < timeline->branch_count; i++)
    timeline->branches[i].parent = renumbered(timeline->branches[i].parent, branch);
  timeline->current = renumbered(timeline->current, branch);
  timeline->changes++;
  return true;
}

void timeline_rename(Timeline *timeline, const char *name) {
  text_clean(timeline->branches[timeline->current].name, BRANCH_NAME_SIZE, name);
  timeline->changes++;
}

bool timeline_find_branch(const Timeline *timeline, const char *name, uint32_t *branch,
                          Status *status) {
  Nearest nearest = {.typed = name};
  for (*branch = 0; *branch < timeline->branch_count; (*branch)++) {
    if (strcmp(timeline->branches[*branch].name, name) == 0) return true;
    nearest_offer(&nearest, timeline->branches[*branch].name);
  }
  uint64_t number = 0;
  if (number_parse_u64(name, &number) && number >= 1 && number <= timeline->branch_count) {
    *branch = (uint32_t)number - 1;
    return true;
  }
  nearest_report(&nearest, "branch", status);
  return false;
}

Timeline *timeline_extract(const Timeline *timeline, uint32_t branch, Status *status) {
  Timeline *copy = timeline_new(&timeline->setup, TIMELINE_SMALL_BUDGET, status);
  if (copy == NULL) return NULL;
  free(copy->branches[0].curve.points);
  if (!copy_branch(&copy->branches[0], &timeline->branches[branch],
                   timeline->branches[branch].edit_count, status)) {
    timeline_free(copy);
    return NULL;
  }
  forget(copy, beginning, 0);
  if (timeline_try_seek(copy, copy->moment.at, status)) return copy;
  timeline_free(copy);
  return NULL;
}

// The first generation whose recorded end may lie past the limits; UINT64_MAX if none does.
static uint64_t first_past(const Timeline *timeline, const Curve *curve) {
  const Limits *limits = &timeline->setup.limits;
  const double goal = setup_goal(&timeline->setup);
  for (size_t i = 0; i < curve->count; i++) {
    const CurvePoint *point = &curve->points[i];
    const bool reached =
        timeline->setup.problem->maximize ? point->best >= goal : point->best <= goal;
    if (point->generation > limits->generations || point->evaluations >= limits->evaluations ||
        reached)
      return i > 0 ? curve->points[i - 1].generation + 1 : 0;
  }
  return UINT64_MAX;
}

// A schedule keeps the T that it was set under, or a new limit would change what has happened.
static void fix_last_generation(Timeline *timeline) {
  for (uint32_t i = 0; i < timeline->branch_count; i++) {
    const Branch *branch = &timeline->branches[i];
    for (size_t k = 0; k < branch->edit_count; k++) {
      Edit *edit = &branch->edits[k].edit;
      edit->formula = formula_with_last(edit->formula, timeline->setup.limits.generations);
    }
  }
}

void timeline_set_limits(Timeline *timeline, const Limits *limits) {
  task_stop(&timeline->head.task);
  if (task_is_busy(&timeline->checker.task)) {
    // Stopping may leave it in the middle of a phase, so it starts again.
    task_stop(&timeline->checker.task);
    state_restore(timeline->checker.run, timeline->first.state);
    timeline->checker.edits_done = 0;
  }
  if (limits->generations != timeline->setup.limits.generations) fix_last_generation(timeline);
  setup_change_limits(&timeline->setup, limits);
  Run *runs[] = {timeline->head.run, timeline->moment.run, timeline->moment.before,
                 timeline->checker.run};
  for (size_t i = 0; i < COUNT_OF(runs); i++)
    if (runs[i] != NULL) run_set_limits(runs[i], limits);
  const uint64_t past = first_past(timeline, &timeline_branch(timeline)->curve);
  checkpoints_drop_after(&timeline->checkpoints, (Position){.generation = past}, SIZE_MAX);
  if (timeline->stored.state != NULL) {
    state_restore(timeline->head.run, timeline->stored.state);
    if (run_limit_met(timeline->head.run) != STOP_NONE ||
        timeline->stored.state->generation > limits->generations)
      drop_stored(timeline);
  }
  for (uint32_t i = 0; i < timeline->branch_count; i++)
    curve_cut(&timeline->branches[i].curve, first_past(timeline, &timeline->branches[i].curve));
  timeline->head_is_true = false;
  timeline->moment_is_past = true;
  timeline->history_changes++;
  timeline_aim(timeline, timeline->moment.at);
}

bool timeline_add_bookmark(Timeline *timeline, const char *note, Status *status) {
  if (timeline->bookmark_count == MOST_BOOKMARKS)
    return STATUS_FAIL(status, "there are already %d bookmarks", MOST_BOOKMARKS);
  if (strlen(note) >= NOTE_SIZE)
    return STATUS_FAIL(status, "a note may have at most %d bytes", NOTE_SIZE - 1);
  if (!ARRAY_RESERVE(timeline->bookmarks, timeline->bookmark_room, timeline->bookmark_count + 1))
    return STATUS_NO_MEMORY(status);
  Bookmark *bookmark = &timeline->bookmarks[timeline->bookmark_count++];
  *bookmark = (Bookmark){
      .branch = timeline->current, .at = timeline->moment.at, .screen = timeline->viewpoint.screen};
  text_clean(bookmark->note, sizeof bookmark->note, note);
  timeline->changes++;
  return true;
}

void timeline_remove_bookmark(Timeline *timeline, size_t index) {
  memmove(&timeline->bookmarks[index], &timeline->bookmarks[index + 1],
          (--timeline->bookmark_count - index) * sizeof(Bookmark));
  timeline->changes++;
}

void timeline_visit_bookmark(Timeline *timeline, size_t index) {
  const Bookmark *bookmark = &timeline->bookmarks[index];
  if (bookmark->branch != timeline->current) timeline_switch(timeline, bookmark->branch);
  timeline_aim(timeline, bookmark->at);
}
