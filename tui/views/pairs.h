// What the Pairs panel draws from, and the parts of it that its files share.
#pragma once

#include "sessions/survey/pairs.h"
#include "sessions/survey/survey.h"
#include "tui/draw/legend.h"
#include "tui/views/view.h"

typedef struct PairStudy {
  Survey survey;
  Pairs *tally; // NULL until the panel is first shown
  uint32_t a;   // the two places
  uint32_t b;
  bool chosen;     // by the user; else a method that entangles shows its most clearly linked pair
  PairScope scope; // of the map
} PairStudy;

// The tally, if it is true of the current branch and holds the chosen pair; else NULL.
const Pairs *pairs_of_scene(const Scene *scene);
// The chosen pair's counts; all zeros while there is no such tally.
PairCounts pairs_chosen(const Scene *scene, PairStage stage);
// As +0.25, and never as -0.00.
Text pairs_correlation_text(double correlation);
// A few sentences on what they show.
Text pairs_story(const Scene *scene);

// How many places make one line of the map.
uint32_t pairs_line_width(const PairStudy *study, const Run *run);
// A cell of the map is a SPOT_ROW: its place down the tallied span, times PAIRS_BLOCK, plus that
// across.
void pairs_draw_map(const Scene *scene, PairStage stage, Pane pane);
void pairs_list_map(const Scene *scene, Legend *legend);
