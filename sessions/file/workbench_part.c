// Breakpoints, rivals, the baseline and the leaderboard. Each is written only if there is one.
#include <math.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "sessions/file/parts.h"
#include "sessions/timeline/workbench.h"

static const char *const break_kinds[] = {
    [BREAK_EVENT] = "event",
    [BREAK_BEST_BELOW] = "best-below",
    [BREAK_BEST_ABOVE] = "best-above",
    [BREAK_CONVERGENCE] = "convergence-above",
    [BREAK_QBIT] = "qbit",
};

static void write_breakpoint(Json *json, const Breakpoint *point) {
  json_open_flat(json, NULL, '{');
  json_text(json, "on", break_kinds[point->kind]);
  if (point->kind == BREAK_EVENT) {
    json_text(json, "event", event_name(point->event));
  } else if (point->kind == BREAK_QBIT) {
    json_whole(json, "who", point->who);
    json_whole(json, "where", point->where);
  } else {
    json_number(json, "value", point->value);
  }
  json_close(json, '}');
}

static BreakKind read_break_kind(Node node) {
  const char *name = node_text(node, 60);
  for (BreakKind kind = 0; kind < COUNT_OF(break_kinds); kind++)
    if (strcmp(name, break_kinds[kind]) == 0) return kind;
  node_fault(node, "must be event, qbit, best-below, best-above or convergence-above");
  return BREAK_EVENT;
}

static Breakpoint read_breakpoint(Node node, const Run *run) {
  Breakpoint point = {.kind = read_break_kind(node_at(node, "on"))};
  if (point.kind == BREAK_EVENT) {
    const Node event = node_at(node, "event");
    Status cause;
    if (!event_find(node_text(event, 60), &point.event, &cause)) node_blame(event, &cause);
  } else if (point.kind == BREAK_QBIT) {
    if (!inspect_has_qubits(run))
      node_fault(node_at(node, "on"), "watches a Q-bit, but this method has none");
    point.who = (uint32_t)node_whole(node_at(node, "who"), MOST_QBITS);
    point.where = (uint32_t)node_whole(node_at(node, "where"), MOST_QBITS);
  } else {
    point.value = node_real(node_at(node, "value"));
    if (!isfinite(point.value)) node_fault(node_at(node, "value"), "must be a number");
  }
  return point;
}

static void read_breakpoints(Node array, const Run *run, Breakpoints *points) {
  if (node_is_absent(array) || node_length(array, 0, MOST_BREAKPOINTS) == 0) return;
  for (const cJSON *item = node_first(array); item != NULL; item = item->next) {
    points->list[points->count] = read_breakpoint(node_item(array, item, points->count), run);
    points->count++;
  }
}

static void write_rival(Json *json, const SavedRival *rival) {
  json_open(json, NULL, '{');
  if (rival->branch != NO_INDEX)
    json_whole(json, "branch", rival->branch);
  else
    setup_write(json, &rival->setup);
  json_close(json, '}');
}

// A set-up on the run's own problem shares it, which is how it follows the run at a restart.
static bool read_other_setup(Node root, Node node, const Timeline *timeline, Setup *setup) {
  Setup read;
  if (!setup_read(node, &read)) return false;
  const Node own_problem = node_at(node_at(root, "setup"), "problem");
  Setup shared = read;
  if (cJSON_Compare(node_at(node, "problem").json, own_problem.json, true))
    shared.problem = timeline->setup.problem;
  *setup = setup_copy(&shared);
  setup_release(&read);
  return true;
}

static void read_rivals(Node root, const Timeline *timeline, Workbench *bench) {
  const Node array = node_at(root, "rivals");
  if (node_is_absent(array) || node_length(array, 0, MOST_RIVALS) == 0) return;
  for (const cJSON *item = node_first(array); item != NULL; item = item->next) {
    const Node node = node_item(array, item, bench->rival_count);
    const Node branch = node_at(node, "branch");
    SavedRival rival = {.branch = NO_INDEX};
    if (!node_is_absent(branch))
      rival.branch = (uint32_t)node_whole(branch, timeline->branch_count - 1);
    else if (!read_other_setup(root, node_at(node, "setup"), timeline, &rival.setup))
      return;
    bench->rivals[bench->rival_count++] = rival;
  }
}

static void write_script(Json *json, const Algorithm *algorithm, const EditList *script) {
  if (script->count == 0) return;
  json_open(json, "edits", '[');
  for (const DatedEdit *cue = script->cues; cue < script->cues + script->count; cue++) {
    const Position at = {.generation = cue->generation, .phase = cue->phase, .event = WHOLE_PHASE};
    timed_edit_write(json, algorithm, &(TimedEdit){.at = at, .edit = cue->edit});
  }
  json_close(json, ']');
}

static void read_script(Node array, const Setup *setup, EditList *script) {
  if (node_is_absent(array) || node_length(array, 0, MOST_EDITS) == 0) return;
  Position previous = {0};
  for (const cJSON *item = node_first(array); item != NULL && !node_failed(array);
       item = item->next) {
    const Node node = node_item(array, item, script->count);
    const TimedEdit timed = timed_edit_read(node, setup);
    if (position_compare(timed.at, previous) < 0) node_fault(node, "is out of order");
    previous = timed.at;
    const DatedEdit cue = {
        .generation = timed.at.generation, .phase = timed.at.phase, .edit = timed.edit};
    if (!edit_list_add(script, cue)) node_fault(array, "does not fit in memory");
  }
}

// A set-up of the run's own method, and its edits. The caller releases both in any case.
static void read_tested(Node root, Node node, const Timeline *timeline, Setup *setup,
                        EditList *script) {
  if (!read_other_setup(root, node_at(node, "setup"), timeline, setup)) return;
  if (setup->algorithm != timeline->setup.algorithm)
    node_fault(node_at(node_at(node, "setup"), "algorithm"), "must be the run's own method, %s",
               timeline->setup.algorithm->name);
  read_script(node_at(node, "edits"), setup, script);
}

static void read_baseline(Node root, const Timeline *timeline, Workbench *bench) {
  const Node node = node_at(root, "baseline");
  if (!node_is_absent(node))
    read_tested(root, node, timeline, &bench->baseline, &bench->baseline_script);
}

static void write_tried(Json *json, const TriedSetup *row) {
  const TriedResult *result = &row->result;
  json_open(json, NULL, '{');
  setup_write(json, &row->setup);
  write_script(json, row->setup.algorithm, &row->script);
  json_whole(json, "runs", result->runs);
  json_number(json, "median", result->median);
  json_whole(json, "evaluations", result->cost);
  json_bool(json, "solved", result->solved);
  json_bool(json, "at_floor", result->at_floor);
  if (!isnan(result->wins)) {
    json_number(json, "wins", result->wins);
    json_number(json, "p", result->p);
  }
  json_close(json, '}');
}

static void write_leaderboard(Json *json, const Leaderboard *board) {
  if (board->count == 0) return;
  json_open(json, "leaderboard", '{');
  json_whole(json, "comparisons", board->comparisons);
  json_open(json, "tried", '[');
  for (size_t i = 0; i < board->count; i++) write_tried(json, &board->rows[i]);
  json_close(json, ']');
  json_close(json, '}');
}

static double read_share(Node node) {
  const double share = node_real(node);
  if (!(share >= 0 && share <= 1)) node_fault(node, "must be a number from 0 to 1");
  return share;
}

static TriedResult read_result(Node node) {
  TriedResult result = {.wins = NAN, .p = NAN};
  result.runs = (uint32_t)node_whole(node_at(node, "runs"), UINT32_MAX);
  result.median = node_real(node_at(node, "median"));
  result.cost = node_whole(node_at(node, "evaluations"), UINT64_C(1) << 53);
  result.solved = node_bool(node_at(node, "solved"));
  result.at_floor = node_bool(node_at(node, "at_floor"));
  if (node_is_absent(node_at(node, "wins"))) return result;
  result.wins = read_share(node_at(node, "wins"));
  result.p = read_share(node_at(node, "p"));
  return result;
}

static void read_leaderboard(Node root, const Timeline *timeline, Leaderboard *board) {
  const Node member = node_at(root, "leaderboard");
  if (node_is_absent(member)) return;
  board->comparisons = (uint32_t)node_whole(node_at(member, "comparisons"), INT32_MAX);
  const Node array = node_at(member, "tried");
  if (node_length(array, 0, LEADERBOARD_MOST) == 0) return;
  for (const cJSON *item = node_first(array); item != NULL && !node_failed(array);
       item = item->next) {
    const Node node = node_item(array, item, board->count);
    TriedSetup row = {.result = read_result(node)};
    read_tested(root, node, timeline, &row.setup, &row.script);
    if (!node_failed(node) && !leaderboard_append(board, &row.setup, &row.script, row.result))
      node_fault(array, "does not fit in memory");
    setup_release(&row.setup);
    edit_list_release(&row.script);
  }
}

void workbench_write(Json *json, const Timeline *timeline) {
  const Workbench *bench = timeline->workbench;
  if (bench == NULL) return;
  if (bench->breakpoints.count > 0) {
    json_open(json, "breakpoints", '[');
    for (size_t i = 0; i < bench->breakpoints.count; i++)
      write_breakpoint(json, &bench->breakpoints.list[i]);
    json_close(json, ']');
  }
  if (bench->rival_count > 0) {
    json_open(json, "rivals", '[');
    for (size_t i = 0; i < bench->rival_count; i++) write_rival(json, &bench->rivals[i]);
    json_close(json, ']');
  }
  if (bench->baseline.algorithm != NULL) {
    json_open(json, "baseline", '{');
    setup_write(json, &bench->baseline);
    write_script(json, bench->baseline.algorithm, &bench->baseline_script);
    json_close(json, '}');
  }
  write_leaderboard(json, &bench->leaderboard);
}

bool workbench_read(Node root, Timeline *timeline) {
  Workbench *bench = workbench_of(timeline, root.status);
  if (bench == NULL) return false;
  read_breakpoints(node_at(root, "breakpoints"), timeline->head.run, &bench->breakpoints);
  read_rivals(root, timeline, bench);
  read_baseline(root, timeline, bench);
  read_leaderboard(root, timeline, &bench->leaderboard);
  return !node_failed(root);
}
