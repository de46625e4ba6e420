#include "tui/features/editing/adoption.h"

#include <string.h>

#include "sessions/timeline/branches.h"

extern const Feature editing_feature;

static Adoptions *state_of(const App *app) { return app_state(app, &editing_feature); }

// As in a study, an edit that does not suit the run, or comes after its end, is passed over.
// False if it is called off.
static bool make_edits(Timeline *timeline, const EditList *script, Status *status) {
  if (script == NULL || script->count == 0) return true;
  const Position start = timeline->moment.at;
  for (size_t i = 0; i < script->count; i++) {
    const DatedEdit *cue = &script->cues[i];
    const Position at = {.generation = cue->generation, .phase = cue->phase, .event = WHOLE_PHASE};
    if (!timeline_try_seek(timeline, at, status)) return false;
    if (position_compare(timeline->moment.at, at) < 0) break;
    Status ignored;
    (void)timeline_edit(timeline, &cue->edit, &ignored);
  }
  return timeline_try_seek(timeline, start, status);
}

static Timeline *exchange(App *app, Timeline *timeline) {
  state_of(app)->exchanging = true;
  app_begin_wait(app, "Changing runs", WAIT_FINISHES);
  Timeline *left = app_exchange(app, timeline, true);
  app_end_wait(app);
  state_of(app)->exchanging = false;
  return left;
}

bool adoption_make(App *app, const Setup *setup, const EditList *script, Status *status) {
  app_begin_wait(app, "Making the run", WAIT_MAKES);
  Timeline *timeline = timeline_new(setup, TIMELINE_BUDGET, status);
  if (timeline != NULL && !make_edits(timeline, script, status)) {
    timeline_free(timeline);
    timeline = NULL;
  }
  const bool made = timeline != NULL && app_prepare_to_leave(app, timeline, status);
  app_end_wait(app);
  if (!made) return false;

  Adoption adoption = {.path = app->path, .edits = timeline_branch(timeline)->edit_count};
  memcpy(adoption.pending, app->controls.pending, sizeof adoption.pending);
  for (size_t i = 0; i < PARAM_MOST; i++)
    adoption.pending_formulas[i] = app->controls.pending_formulas[i];
  adoption.replaced = exchange(app, timeline);
  Adoptions *adoptions = state_of(app);
  if (adoptions->count == MOST_ADOPTIONS) {
    timeline_free(adoptions->list[0].replaced);
    adoptions->count--;
    memmove(adoptions->list, adoptions->list + 1, adoptions->count * sizeof adoption);
  }
  adoptions->list[adoptions->count++] = adoption;
  return true;
}

bool adoption_undo(App *app) {
  Adoptions *adoptions = state_of(app);
  if (adoptions->count == 0) return false;
  const Adoption *last = &adoptions->list[adoptions->count - 1];
  if (app->timeline->branch_count > 1 || timeline_branch(app->timeline)->edit_count > last->edits)
    return false;
  timeline_free(exchange(app, last->replaced));
  app->path = last->path;
  for (size_t i = 0; i < PARAM_MOST; i++) {
    app->controls.pending[i] = last->pending[i];
    app->controls.pending_formulas[i] = last->pending_formulas[i];
  }
  adoptions->count--;
  return true;
}

void adoptions_forget(App *app) {
  Adoptions *adoptions = state_of(app);
  if (adoptions->exchanging) return;
  while (adoptions->count > 0) timeline_free(adoptions->list[--adoptions->count].replaced);
}
