// Edits with the places at which they are made, so that they can be made again on any seed.
#pragma once

#include "algos/operators/edit.h"

// The edit is made at the end of this phase.
typedef struct {
  uint64_t generation;
  uint32_t phase;
  Edit edit;
} DatedEdit;

// In order of time. Start with a zeroed one, which has no edits.
typedef struct {
  DatedEdit *cues;
  size_t count, room;
} EditList;

// Each of these two returns false if memory ran out. `from` may be NULL, for no edits.
bool edit_list_add(EditList *script, DatedEdit cue);
bool edit_list_copy(EditList *copy, const EditList *from);
void edit_list_release(EditList *script);

static inline bool settings_equal(Setting a, Setting b) {
  return a.formula == b.formula && (a.formula != NULL || a.value == b.value);
}
bool dated_edit_equal(const DatedEdit *a, const DatedEdit *b);
bool edit_list_equal(const EditList *a, const EditList *b);
static inline bool dated_edit_sets(const DatedEdit *cue, uint32_t param) {
  return cue->edit.kind == EDIT_PARAM && cue->edit.where == param;
}
bool edit_list_sets(const EditList *script, uint32_t param);
// Takes out the edits of one parameter.
void edit_list_drop(EditList *script, uint32_t param);
// Makes the edits that are due, after the first `done`, and returns how many are then done. One
// that does not suit the run, as a NOT on an individual that it lacks, is passed over.
size_t edit_list_play(const EditList *script, size_t done, Run *run);
