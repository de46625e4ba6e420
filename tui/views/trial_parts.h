// What the three pictures of the trial view share.
#pragma once

#include "tui/draw/legend.h"
#include "tui/views/view.h"

// Where most cells are level with the leader, their values are alike and their cost tells them
// apart, so that is what is shown.
typedef struct {
  size_t count;
  Standing cells[LIVE_MOST_CELLS];
  Standing leader;
  bool by_cost;
} TrialResults;

const ParamSpec *trial_spec(const LiveStudies *live, size_t sweep);
NumberText trial_label(const LiveStudies *live, size_t sweep, uint32_t index);
void trial_gather(const LiveStudies *live, TrialResults *results);
// Whether the cell has no cost to show, because it never got as far as the leader.
bool trial_falls_short(const TrialResults *results, size_t cell);
double trial_shown(const TrialResults *results, size_t cell);
Text trial_quantity(const TrialResults *results, const char *plain);
bool trial_is_winner(const LiveStudies *live, size_t cell);
void trial_list_marks(Legend *legend, const LiveStudies *live, const TrialResults *results);

void trial_draw_curve(const Scene *scene, Pane pane, const TrialResults *results);
void trial_draw_grid(const Scene *scene, Pane whole, const TrialResults *results);
void trial_draw_ablation(const Scene *scene, Pane pane, const TrialResults *results);
