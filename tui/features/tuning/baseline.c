#include "tui/features/tuning/baseline.h"

void baseline_release(Baseline *baseline) {
  live_release(&baseline->rerun);
  setup_release(&baseline->setup);
  edit_list_release(&baseline->script);
  baseline->setup = (Setup){0};
}

bool baseline_tend(Baseline *baseline, LiveStudies *live, bool wanted) {
  if (baseline->setup.algorithm == NULL) return false;
  // A later change may have taken its place, or led back to it.
  if (live->previous != NULL ||
      (wanted && live_follows(live, &baseline->setup, &baseline->script))) {
    baseline_release(baseline);
    return false;
  }
  if (!wanted) {
    live_stop_band(&baseline->rerun);
    return false;
  }
  Status ignored; // without it, the screen only has nothing to compare with
  if (live_follow(&baseline->rerun, &baseline->setup, &baseline->script, &ignored) &&
      live_tend(&baseline->rerun))
    return true;
  if (study_is_complete(baseline->rerun.band)) {
    live->previous = baseline->rerun.band;
    baseline->rerun.band = NULL;
  }
  baseline_release(baseline);
  return false;
}

Tested baseline_for(const Baseline *baseline, const LiveStudies *live, const TunedRun *current) {
  // After a change on another screen, the band becomes the previous one as soon as it is seen.
  if (study_is_complete(live->band) && !live_follows(live, &current->setup, &current->script))
    return tested_in(live->band, 0);
  if (live->previous != NULL) return tested_in(live->previous, 0);
  if (baseline->setup.algorithm == NULL) return (Tested){0};
  return (Tested){.setup = &baseline->setup, .script = &baseline->script};
}
