#include "sessions/file/session.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "algos/engine/released.h"
#include "algos/engine/state.h"
#include "base/call_off.h"
#include "base/file.h"
#include "base/text.h"
#include "sessions/file/parts.h"

void session_write(const Timeline *timeline, FILE *out) {
  const Moment *moment = &timeline->moment;
  char summary[256] = "";
  text_append(summary, sizeof summary, "%s on %s, gen %" PRIu64, timeline->setup.algorithm->title,
              timeline->setup.problem->title, moment->at.generation);
  Json json = {.out = out};
  json_open(&json, NULL, '{');
  json_text(&json, "format", SESSION_FORMAT);
  json_whole(&json, "version", SESSION_VERSION);
  json_text(&json, "summary", summary);
  setup_write(&json, &timeline->setup);
  json_open_flat(&json, "cursor", '{');
  position_write(&json, timeline->setup.algorithm, moment->at);
  json_close(&json, '}');
  json_open_flat(&json, "view", '{');
  json_whole(&json, "screen", timeline->viewpoint.screen);
  json_whole(&json, "who", timeline->viewpoint.who);
  json_whole(&json, "where", timeline->viewpoint.where);
  json_close(&json, '}');
  // A run cannot go on from the middle of a phase, so there the phase's start is stored.
  const bool inside = moment->at.event != WHOLE_PHASE || moment->run->state->cut != STOP_NONE;
  const Run *run = inside ? moment->before : moment->run;
  state_write(&json, run, inside ? moment->edits_before : moment->edits_done);
  stall_write(&json, &timeline_branch(timeline)->curve, run->state);
  branches_write(&json, timeline);
  workbench_write(&json, timeline);
  json_close(&json, '}');
}

bool session_save(const Timeline *timeline, const char *path, Status *status) {
  NewFile file;
  if (!file_begin(&file, path, status)) return false;
  session_write(timeline, file.stream);
  const long size = ftell(file.stream);
  // What went into a stream cannot be taken back, and its position counts what was there before.
  if (file.temporary == NULL || size <= FILE_MOST_BYTES) return file_commit(&file, status);
  file_abandon(&file);
  return STATUS_FAIL(
      status, "the session would take %ld MB, more than can be opened again; delete some branches",
      size >> 20);
}

static bool check_format(Node root) {
  const cJSON *format = cJSON_GetObjectItemCaseSensitive(root.json, "format");
  if (!cJSON_IsString(format) || strcmp(format->valuestring, SESSION_FORMAT) != 0)
    return STATUS_FAIL(root.status,
                       "not a qscope session: its field 'format' is not \"" SESSION_FORMAT "\"");
  const uint64_t version = node_whole(node_at(root, "version"), UINT32_MAX);
  if (version > SESSION_VERSION)
    node_fault(node_at(root, "version"),
               "is %" PRIu64 ", from a newer qscope; this one reads up to version %d", version,
               SESSION_VERSION);
  return (version > 0 && !node_failed(root)) ||
         node_fault(node_at(root, "version"), "must be at least 1");
}

// Whether the cursor is in the phase after the state's. A file knows nothing of phases that were
// added since it was saved, so those may lie between the two.
static bool follows(const Algorithm *algorithm, Position state, Position cursor) {
  const Released *released = released_method(algorithm);
  Position next = state;
  for (size_t i = 0; i < algorithm->phase_count; i++) {
    next = position_next(algorithm, next);
    if (position_compare(position_whole(cursor), next) == 0) return true;
    if (released_has(released->phases, algorithm->phases[next.phase].name)) return false;
  }
  return false;
}

// The cursor may lie at most one phase past the state, so opening never needs a long replay.
static bool check_places(Node root, const Timeline *timeline, Position cursor) {
  const Branch *branch = timeline_branch(timeline);
  const Position state = position_of(timeline->head.run->state);
  const size_t done = timeline->stored.edits_done;
  if (position_compare(cursor, state) != 0 && !follows(timeline->setup.algorithm, state, cursor))
    return node_fault(node_at(root, "cursor"), "must lie at the state or in the phase after it");
  if (cursor.generation > timeline->setup.limits.generations ||
      position_compare(cursor, branch->frontier) > 0)
    return node_fault(node_at(root, "cursor"),
                      "lies past the run's last generation or its branch's frontier");
  const bool too_many = done > branch->edit_count ||
                        (done > 0 && position_compare(branch->edits[done - 1].at, state) > 0);
  if (too_many ||
      (done < branch->edit_count && position_compare(branch->edits[done].at, state) < 0))
    return node_fault(node_at(node_at(root, "state"), "edits_done"),
                      "does not agree with the branch's edits");
  return true;
}

static bool check_best(Node root, const Run *run) {
  const double value = run->state->best_value;
  Status cause;
  if (isnan(value) || problem_check_best(run->problem, inspect_best_solution(run), value, &cause))
    return true;
  return node_fault(node_at(node_at(root, "setup"), "problem"), "%s", cause.message);
}

static bool fill(Node root, Timeline *timeline) {
  const Node view = node_at(root, "view");
  timeline->viewpoint.screen = (uint32_t)node_whole(node_at(view, "screen"), 99);
  timeline->viewpoint.who = (uint32_t)node_whole(node_at(view, "who"), MOST_QBITS);
  timeline->viewpoint.where = (uint32_t)node_whole(node_at(view, "where"), MOST_QBITS);
  const Position cursor = position_read(node_at(root, "cursor"), timeline->setup.algorithm);
  if (!branches_read(root, timeline) ||
      !state_read(node_at(root, "state"), timeline->head.run, &timeline->stored.edits_done) ||
      !check_places(root, timeline, cursor) || !check_best(root, timeline->head.run))
    return false;
  stall_read(root, &timeline_branch(timeline)->curve, timeline->head.run->state);
  if (node_failed(root) || !workbench_read(root, timeline) || !call_off_check(root.status))
    return false;
  timeline->stored.state = state_clone(timeline->head.run);
  if (timeline->stored.state == NULL) return STATUS_NO_MEMORY(root.status);
  timeline->checker.run = run_new(&timeline->setup, root.status);
  if (timeline->checker.run == NULL) return false;
  checkpoints_release(&timeline->checkpoints); // they were made before the edits were known
  timeline->head_is_true = false;
  return timeline_try_seek(timeline, cursor, root.status);
}

Timeline *session_read(const char *text, size_t budget, Status *status) {
  cJSON *json = node_parse(text, status);
  if (json == NULL) return NULL;
  status->code = STATUS_OK;
  const Node root = {.json = json, .status = status};
  Setup setup;
  Timeline *timeline = NULL;
  if (check_format(root) && setup_read(node_at(root, "setup"), &setup)) {
    timeline = timeline_new(&setup, budget, status);
    setup_release(&setup);
  }
  if (timeline != NULL && !fill(root, timeline)) {
    timeline_free(timeline);
    timeline = NULL;
  }
  cJSON_Delete(json);
  return timeline;
}

Timeline *session_open(const char *path, size_t budget, Status *status) {
  char *text = file_read_text(path, status);
  if (text == NULL) return NULL;
  Timeline *timeline = session_read(text, budget, status);
  free(text);
  if (timeline == NULL) status_prefix(status, "%s", path);
  return timeline;
}
