// Branches, with their edits and curves, and the bookmarks on them.
#include <math.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"
#include "sessions/file/parts.h"

void position_write(Json *json, const Algorithm *algorithm, Position at) {
  json_whole(json, "generation", at.generation);
  json_text(json, "phase", algorithm->phases[at.phase].name);
  if (at.event != WHOLE_PHASE) json_whole(json, "event", at.event);
}

Position position_read(Node object, const Algorithm *algorithm) {
  const Node phase = node_at(object, "phase");
  const Node event = node_at(object, "event");
  Position at = {.generation = node_whole(node_at(object, "generation"), MOST_GENERATIONS)};
  Status cause;
  if (!position_find_phase(algorithm, at.generation, node_text(phase, 60), &at.phase, &cause))
    node_blame(phase, &cause);
  at.event = node_is_absent(event) ? WHOLE_PHASE : (uint32_t)node_whole(event, WHOLE_PHASE - 1);
  if (at.event == 0) node_fault(event, "must be at least 1");
  return node_failed(object) ? (Position){.event = WHOLE_PHASE} : at;
}

void timed_edit_write(Json *json, const Algorithm *algorithm, const TimedEdit *timed) {
  const Edit *edit = &timed->edit;
  json_open_flat(json, NULL, '{');
  position_write(json, algorithm, timed->at);
  json_text(json, "kind", edit_kind_name(edit->kind));
  if (edit->kind == EDIT_PARAM) {
    json_text(json, "name", algorithm->params[edit->where].name);
    json_param(json, "value", &algorithm->params[edit->where], edit->value);
    if (edit->formula != NULL) json_text(json, "formula", formula_text(edit->formula));
  } else {
    json_whole(json, "who", edit->who);
    json_whole(json, "where", edit->where);
    json_whole(json, "other", edit->other);
    json_number(json, "value", edit->value);
  }
  json_close(json, '}');
}

TimedEdit timed_edit_read(Node node, const Setup *setup) {
  const Algorithm *algorithm = setup->algorithm;
  TimedEdit timed = {.at = position_whole(position_read(node, algorithm))};
  Edit *edit = &timed.edit;
  const char *kind = node_text(node_at(node, "kind"), 60);
  while (edit->kind < EDIT_KINDS && strcmp(edit_kind_name(edit->kind), kind) != 0) edit->kind++;
  if (edit->kind == EDIT_KINDS) node_fault(node_at(node, "kind"), "is not a kind of edit");
  Status cause;
  if (edit->kind != EDIT_PARAM) {
    edit->who = (uint32_t)node_whole(node_at(node, "who"), MOST_QBITS);
    edit->where = (uint32_t)node_whole(node_at(node, "where"), MOST_QBITS);
    edit->other = (uint32_t)node_whole(node_at(node, "other"), MOST_QBITS);
    edit->value = node_real(node_at(node, "value"));
  } else if (param_find(algorithm->params, algorithm->param_count,
                        node_text(node_at(node, "name"), 60), &edit->where, &cause)) {
    edit->value = node_param(node_at(node, "value"), &algorithm->params[edit->where]);
    edit->formula = formula_read(node_at(node, "formula"), setup, edit->where);
  } else {
    node_blame(node_at(node, "name"), &cause);
  }
  return timed;
}

static TimedEdit read_edit(Node node, const Run *run) {
  const TimedEdit timed = timed_edit_read(node, &run->setup);
  Status cause;
  if (!node_failed(node) && !edit_check(run, &timed.edit, &cause)) node_blame(node, &cause);
  return timed;
}

// The columns of a curve's row.
enum { GENERATION, EVALUATIONS, BEST, MEAN, CONVERGENCE, MARKS, CURVE_COLUMNS };

static void write_curve(Json *json, const Curve *curve) {
  json_whole(json, "curve_halvings", curve->halvings);
  json_open(json, "curve", '[');
  for (const CurvePoint *point = curve->points; point < curve->points + curve->count; point++) {
    const double row[] = {[GENERATION] = (double)point->generation,
                          [EVALUATIONS] = (double)point->evaluations,
                          [BEST] = point->best,
                          [MEAN] = point->mean,
                          [CONVERGENCE] = round(point->convergence * 1e6) / 1e6,
                          [MARKS] = point->marks};
    json_numbers(json, NULL, row, COUNT_OF(row));
  }
  json_close(json, ']');
}

// A row is a generation of the curve, and then its gauges.
static void write_gauges(Json *json, const Curve *curve) {
  bool any = false;
  for (size_t i = 0; i < curve->count; i++) any |= curve->points[i].has_gauges;
  if (!any) return;
  json_open(json, "curve_gauges", '[');
  for (const CurvePoint *point = curve->points; point < curve->points + curve->count; point++) {
    if (!point->has_gauges) continue;
    double row[1 + CURVE_GAUGES] = {(double)point->generation};
    memcpy(row + 1, point->gauges, sizeof point->gauges);
    json_numbers(json, NULL, row, COUNT_OF(row));
  }
  json_close(json, ']');
}

static bool is_whole(double value, double most) {
  return value >= 0 && value <= most && value == floor(value);
}

static bool is_curve_point(const double row[CURVE_COLUMNS]) {
  const bool counts = is_whole(row[GENERATION], MOST_GENERATIONS) &&
                      is_whole(row[EVALUATIONS], 0x1p53) && is_whole(row[MARKS], MARK_EVERY);
  const bool values = !isinf(row[BEST]) && !isinf(row[MEAN]);
  return counts && values && row[CONVERGENCE] >= 0 && row[CONVERGENCE] <= 1;
}

static void read_curve(Node branch, Curve *curve) {
  const Node list = node_at(branch, "curve");
  curve->halvings = (uint32_t)node_whole(node_at(branch, "curve_halvings"), 32);
  const size_t count = node_length(list, 0, CURVE_MOST_POINTS);
  if (!ARRAY_RESERVE(curve->points, curve->room, count + 1)) {
    node_fault(list, "does not fit in memory");
    return;
  }
  for (const cJSON *item = node_first(list); item != NULL && !node_failed(list);
       item = item->next) {
    const Node node = node_item(list, item, curve->count);
    double row[CURVE_COLUMNS] = {0};
    node_reals(node, row, COUNT_OF(row));
    const bool rises =
        curve->count == 0 || row[GENERATION] > (double)curve->points[curve->count - 1].generation;
    if (rises && is_curve_point(row))
      curve->points[curve->count++] = (CurvePoint){.generation = (uint64_t)row[GENERATION],
                                                   .evaluations = (uint64_t)row[EVALUATIONS],
                                                   .best = row[BEST],
                                                   .mean = row[MEAN],
                                                   .convergence = (float)row[CONVERGENCE],
                                                   .marks = (uint32_t)row[MARKS]};
    else
      node_fault(node, "must be [generation, evaluations, best, mean, convergence, marks], in "
                       "order of generation");
  }
}

static void read_gauges(Node branch, Curve *curve) {
  // Most methods, and sessions of release 1, have none.
  if (cJSON_GetObjectItemCaseSensitive(branch.json, "curve_gauges") == NULL) return;
  const Node list = node_at(branch, "curve_gauges");
  node_length(list, 0, CURVE_MOST_POINTS);
  size_t index = 0;
  for (const cJSON *item = node_first(list); item != NULL && !node_failed(list);
       item = item->next) {
    const Node node = node_item(list, item, index++);
    double row[1 + CURVE_GAUGES] = {0};
    node_reals(node, row, COUNT_OF(row));
    bool valid = is_whole(row[0], MOST_GENERATIONS);
    for (size_t i = 1; i < COUNT_OF(row); i++) valid &= isfinite(row[i]);
    const size_t count = valid ? curve_count_to(curve, (uint64_t)row[0]) : 0;
    if (count == 0 || (double)curve->points[count - 1].generation != row[0]) {
      node_fault(node, "must be [generation, prob_b, c_av, c_max, entropy], for a generation of "
                       "the curve");
      return;
    }
    CurvePoint *point = &curve->points[count - 1];
    point->has_gauges = true;
    memcpy(point->gauges, row + 1, sizeof point->gauges);
  }
}

static void write_branch(Json *json, const Algorithm *algorithm, const Branch *branch) {
  json_open(json, NULL, '{');
  json_text(json, "name", branch->name);
  json_number(json, "parent", branch->parent != NO_INDEX ? (double)branch->parent : NAN);
  json_whole(json, "inherited", branch->inherited);
  json_open_flat(json, "frontier", '{');
  position_write(json, algorithm, branch->frontier);
  json_close(json, '}');
  json_open(json, "edits", '[');
  for (size_t i = 0; i < branch->edit_count; i++)
    timed_edit_write(json, algorithm, &branch->edits[i]);
  json_close(json, ']');
  write_curve(json, &branch->curve);
  write_gauges(json, &branch->curve);
  json_close(json, '}');
}

static void read_branch(Node node, const Run *run, uint32_t index, Branch *branch) {
  const Node parent = node_at(node, "parent");
  const Node edits = node_at(node, "edits");
  text_clean(branch->name, sizeof branch->name,
             node_text(node_at(node, "name"), BRANCH_NAME_SIZE - 1));
  branch->parent =
      cJSON_IsNull(parent.json) ? NO_INDEX : (uint32_t)node_whole(parent, MOST_BRANCHES);
  if (branch->parent != NO_INDEX && branch->parent >= index)
    node_fault(parent, "must be null or an earlier branch");
  branch->frontier = position_whole(position_read(node_at(node, "frontier"), run->setup.algorithm));
  const size_t count = node_length(edits, 0, MOST_EDITS);
  branch->inherited = node_whole(node_at(node, "inherited"), count);
  if (!ARRAY_RESERVE(branch->edits, branch->edit_room, count + 1)) {
    node_fault(edits, "does not fit in memory");
    return;
  }
  Position previous = {0};
  for (const cJSON *item = node_first(edits); item != NULL; item = item->next) {
    const Node edit = node_item(edits, item, branch->edit_count);
    const TimedEdit timed = read_edit(edit, run);
    branch->edits[branch->edit_count++] = timed;
    if (position_compare(timed.at, previous) < 0 ||
        position_compare(timed.at, branch->frontier) > 0)
      node_fault(edit, "is out of order, or past the branch's frontier");
    previous = timed.at;
  }
  read_curve(node, &branch->curve);
  read_gauges(node, &branch->curve);
}

static void read_bookmarks(Node list, Timeline *timeline) {
  const size_t count = node_length(list, 0, MOST_BOOKMARKS);
  if (!ARRAY_RESERVE(timeline->bookmarks, timeline->bookmark_room, count + 1)) {
    node_fault(list, "does not fit in memory");
    return;
  }
  for (const cJSON *item = node_first(list); item != NULL; item = item->next) {
    const Node node = node_item(list, item, timeline->bookmark_count);
    Bookmark *bookmark = &timeline->bookmarks[timeline->bookmark_count++];
    bookmark->branch = (uint32_t)node_whole(node_at(node, "branch"), timeline->branch_count - 1);
    bookmark->at = position_read(node, timeline->setup.algorithm);
    bookmark->screen = (uint32_t)node_whole(node_at(node, "screen"), 99);
    text_clean(bookmark->note, sizeof bookmark->note,
               node_text(node_at(node, "note"), NOTE_SIZE - 1));
  }
}

void branches_write(Json *json, const Timeline *timeline) {
  json_open(json, "bookmarks", '[');
  for (size_t i = 0; i < timeline->bookmark_count; i++) {
    const Bookmark *bookmark = &timeline->bookmarks[i];
    json_open_flat(json, NULL, '{');
    json_whole(json, "branch", bookmark->branch);
    position_write(json, timeline->setup.algorithm, bookmark->at);
    json_whole(json, "screen", bookmark->screen);
    json_text(json, "note", bookmark->note);
    json_close(json, '}');
  }
  json_close(json, ']');
  json_whole(json, "branch", timeline->current);
  json_open(json, "branches", '[');
  for (uint32_t i = 0; i < timeline->branch_count; i++)
    write_branch(json, timeline->setup.algorithm, &timeline->branches[i]);
  json_close(json, ']');
}

bool branches_read(Node root, Timeline *timeline) {
  const Node list = node_at(root, "branches");
  if (node_length(list, 1, MOST_BRANCHES) == 0) return false;
  timeline->branches[0].curve.count = 0;
  timeline->branch_count = 0;
  for (const cJSON *item = node_first(list); item != NULL; item = item->next) {
    const uint32_t index = timeline->branch_count++;
    read_branch(node_item(list, item, index), timeline->head.run, index,
                &timeline->branches[index]);
  }
  timeline->current = (uint32_t)node_whole(node_at(root, "branch"), timeline->branch_count - 1);
  read_bookmarks(node_at(root, "bookmarks"), timeline);
  return !node_failed(root);
}
