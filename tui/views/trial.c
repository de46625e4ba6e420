// A sweep over one parameter or two, or an ablation.
#include "tui/views/trial_parts.h"

static void draw(const Scene *scene, Pane pane) {
  const LiveStudies *live = scene->live;
  if (live->kind == TRIAL_NONE) {
    pane_title(pane, "Sweep and ablation");
    pane_note(pane, "W  sweeps the chosen parameter over seeds\n:sweep NAME NAME  sweeps two at "
                    "once\nA  switches each part off in turn");
    return;
  }
  TrialResults results;
  trial_gather(live, &results);
  if (live->kind == TRIAL_ABLATION)
    trial_draw_ablation(scene, pane, &results);
  else if (live->sweep_count == 1)
    trial_draw_curve(scene, pane, &results);
  else
    trial_draw_grid(scene, pane, &results);
  const size_t total = study_count(live->trial) * study_runs(live->trial);
  const size_t finished = study_finished(live->trial);
  if (finished < total)
    pane_footer(pane, "%zu/%zu runs; %s", finished, total,
                study_is_over(live->trial) ? "cancelled" : "Esc cancels");
  else
    pane_footer(pane, "Enter adopts, Esc closes");
}

// A sweep's picture has a use for any number.
static int32_t count_rows(const Scene *scene) {
  const LiveStudies *live = scene->live;
  return live->kind == TRIAL_ABLATION ? 2 * (int32_t)study_count(live->trial) : INT16_MAX;
}

const View trial_view = {.name = "trial", .draw = draw, .rows = count_rows, .steer = STEER_TRIAL};
