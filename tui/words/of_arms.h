// What a study's arm ran, in words. Each function appends to `out`.
#pragma once

#include "base/text.h"
#include "studies/study.h"

typedef struct {
  const Setup *setup;
  const EditList *script;
} Tested;

static inline Tested tested_in(const Study *study, size_t index) {
  return (Tested){.setup = study_setup(study, index), .script = study_script(study, index)};
}

// What `own` has that `other` has not: "mu = 0.4", or "angle 0.05pi, then 0.02pi from gen 20".
void words_difference(Text *out, Tested own, Tested other);
// Whether they differ in an edit made during the run.
bool tested_differ_in_time(Tested a, Tested b);
// ", both with 2 other edits", if there are edits that the difference does not name.
void words_shared_edits(Text *out, Tested a, Tested b);
