#include "tui/features/tuning/tuned_run.h"

#include <math.h>

bool tuned_run_make(TunedRun *tuned, const Timeline *timeline, const Controls *controls,
                    Status *status) {
  *tuned = (TunedRun){.setup = setup_copy(&timeline->setup)};
  const Branch *branch = timeline_branch(timeline);
  Setup latest = timeline->setup; // only its parameters are used
  for (size_t i = 0; i < branch->edit_count; i++) {
    const TimedEdit *timed = &branch->edits[i];
    const Edit *edit = &timed->edit;
    if (edit->kind == EDIT_PARAM) {
      // A slider that was moved and moved back has changed nothing.
      if (settings_equal(setup_setting(&latest, edit->where), edit_setting(edit))) continue;
      setup_put(&latest, edit->where, edit_setting(edit));
      if (timed->at.generation == 0) {
        setup_put(&tuned->setup, edit->where, edit_setting(edit));
        continue;
      }
    }
    const DatedEdit cue = {
        .generation = timed->at.generation, .phase = timed->at.phase, .edit = *edit};
    if (edit_list_add(&tuned->script, cue)) continue;
    tuned_run_release(tuned);
    return STATUS_NO_MEMORY(status);
  }
  for (uint32_t i = 0; controls != NULL && i < latest.algorithm->param_count; i++) {
    if (isnan(controls->pending[i])) continue;
    const Setting setting = {.value = controls->pending[i],
                             .formula = controls->pending_formulas[i]};
    setup_put(&tuned->setup, i, setting);
    edit_list_drop(&tuned->script, i);
  }
  return true;
}

void tuned_run_release(TunedRun *tuned) {
  setup_release(&tuned->setup);
  edit_list_release(&tuned->script);
}
