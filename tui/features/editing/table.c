#include "tui/features/editing/table.h"

#include "sessions/timeline/branches.h"
#include "tui/features/editing/params.h"

RotationTable table_now(App *app) {
  Setup setup = app_current_setup(app);
  const RotationTable table = rotation_table(setup.algorithm, setup.params);
  setup_release(&setup);
  return table;
}

bool table_set(App *app, const RotationTable *table, Status *status) {
  const uint32_t choice = algorithm_param(app->timeline->setup.algorithm, PARAM_ROLE_TABLE);
  for (uint32_t i = 0; i < TABLE_ENTRIES; i++)
    if (!params_set(app, choice + 1 + i, (Setting){.value = table->turns[i]}, status)) return false;
  return params_set(app, choice, (Setting){.value = TABLE_CUSTOM}, status);
}

bool table_set_listed(App *app, const char *text, Status *status) {
  RotationTable table;
  return table_parse(app->timeline->setup.algorithm, text, &table, status) &&
         table_set(app, &table, status);
}

static bool changes_table(const Timeline *timeline, const Edit *edit) {
  return edit->kind == EDIT_PARAM && table_owns(timeline->setup.algorithm, edit->where);
}

bool table_undo_rest(Timeline *timeline, const Edit *undone, uint32_t branches) {
  if (!changes_table(timeline, undone)) return false;
  const Position place = timeline->goal;
  bool any = false;
  // A branch that has given way to its parent must leave the parent's edits alone.
  while (timeline->branch_count == branches && timeline_branch(timeline)->edit_count > 0) {
    const Branch *branch = timeline_branch(timeline);
    const TimedEdit *last = &branch->edits[branch->edit_count - 1];
    if (position_compare(last->at, place) != 0 || !changes_table(timeline, &last->edit)) break;
    Edit edit;
    Status ignored; // there is an edit to undo
    if (!timeline_undo(timeline, &edit, &ignored)) break;
    any = true;
  }
  return any;
}
