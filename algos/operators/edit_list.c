#include "algos/operators/edit_list.h"

#include <stdlib.h>

#include "base/array.h"

bool edit_list_add(EditList *script, DatedEdit cue) {
  if (!ARRAY_RESERVE(script->cues, script->room, script->count + 1)) return false;
  script->cues[script->count++] = cue;
  return true;
}

bool edit_list_copy(EditList *copy, const EditList *from) {
  *copy = (EditList){0};
  for (size_t i = 0; from != NULL && i < from->count; i++) {
    if (edit_list_add(copy, from->cues[i])) continue;
    edit_list_release(copy);
    return false;
  }
  return true;
}

void edit_list_release(EditList *script) {
  free(script->cues);
  *script = (EditList){0};
}

bool dated_edit_equal(const DatedEdit *a, const DatedEdit *b) {
  const Edit *x = &a->edit;
  const Edit *y = &b->edit;
  return a->generation == b->generation && a->phase == b->phase && x->kind == y->kind &&
         x->who == y->who && x->where == y->where && x->other == y->other && x->value == y->value &&
         x->formula == y->formula;
}

bool edit_list_equal(const EditList *a, const EditList *b) {
  if (a->count != b->count) return false;
  for (size_t i = 0; i < a->count; i++)
    if (!dated_edit_equal(&a->cues[i], &b->cues[i])) return false;
  return true;
}

bool edit_list_sets(const EditList *script, uint32_t param) {
  for (size_t i = 0; i < script->count; i++)
    if (dated_edit_sets(&script->cues[i], param)) return true;
  return false;
}

void edit_list_drop(EditList *script, uint32_t param) {
  size_t kept = 0;
  for (size_t i = 0; i < script->count; i++)
    if (!dated_edit_sets(&script->cues[i], param)) script->cues[kept++] = script->cues[i];
  script->count = kept;
}

static bool is_due(const DatedEdit *cue, const State *state) {
  if (cue->generation != state->generation) return cue->generation < state->generation;
  return cue->phase <= state->phase;
}

size_t edit_list_play(const EditList *script, size_t done, Run *run) {
  for (; done < script->count && is_due(&script->cues[done], run->state); done++) {
    const Edit *edit = &script->cues[done].edit;
    Status ignored;
    if (edit_check(run, edit, &ignored)) edit_apply(run, edit);
  }
  return done;
}
