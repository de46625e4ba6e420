// What the tuner's panels draw: a copy of how its search stands.
#pragma once

#include "studies/matters/matters.h"
#include "tui/views/view.h"

typedef struct TunerReport {
  Tuner *tuner; // NULL while there is no search
  TunerView view;
  Matters *matters; // NULL until the verdict
} TunerReport;

static inline bool scene_has_tuner(const Scene *scene) {
  return scene->tuner != NULL && scene->tuner->tuner != NULL;
}

// Of the searched parameter in this place.
static inline const ParamSpec *report_spec(const TunerReport *report, size_t place) {
  return &tuner_baseline(report->tuner)->algorithm->params[report->view.params[place]];
}

// A candidate's value of that parameter. The baseline's may be a schedule.
Text report_value(const TunerReport *report, const TunerCandidate *candidate, size_t place);
// The row of the field that is chosen: the leader's, until the user moves.
uint32_t scene_candidate(const Scene *scene);
