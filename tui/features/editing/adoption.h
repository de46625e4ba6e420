// Replacing the run with that of another set-up, in a way that one undo takes back.
#pragma once

#include "tui/app/app.h"

enum { MOST_ADOPTIONS = 4 }; // each keeps a whole run, with its checkpoints

typedef struct {
  Timeline *replaced;
  Text path;
  double pending[PARAM_MOST];
  const Formula *pending_formulas[PARAM_MOST];
  size_t edits; // how many the adopted run came with
} Adoption;

// The editing feature's state. The latest is last.
typedef struct {
  Adoption list[MOST_ADOPTIONS];
  size_t count;
  bool exchanging; // the change of run that is under way is an adoption or its undo
} Adoptions;

// The script may be NULL.
bool adoption_make(App *app, const Setup *setup, const EditList *script, Status *status);
// Brings back the replaced run, if an adoption is the last thing that was done. Else false.
bool adoption_undo(App *app);
// Lets go of the replaced runs, as any other change of run must.
void adoptions_forget(App *app);
