// The steps of an ancestry, each in a few words.
#pragma once

#include "base/text.h"
#include "sessions/survey/ancestry_step.h"

// One word for what the step did, and the particulars.
const char *words_step_verb(const AncestryStep *step);
Text words_step(const Run *run, const AncestryStep *step);
