#include "sessions/timeline/workbench.h"

#include <stdlib.h>
#include <string.h>

Workbench *workbench_of(Timeline *timeline, Status *status) {
  if (timeline->workbench == NULL) timeline->workbench = calloc(1, sizeof *timeline->workbench);
  if (timeline->workbench == NULL) (void)STATUS_NO_MEMORY(status);
  return timeline->workbench;
}

static void drop_rivals(Workbench *bench) {
  for (size_t i = 0; i < bench->rival_count; i++) setup_release(&bench->rivals[i].setup);
  bench->rival_count = 0;
}

void workbench_free(Workbench *bench) {
  if (bench == NULL) return;
  drop_rivals(bench);
  setup_release(&bench->baseline);
  edit_list_release(&bench->baseline_script);
  leaderboard_release(&bench->leaderboard);
  free(bench);
}

static uint32_t branch_named(const Timeline *timeline, const char *name) {
  for (uint32_t i = 0; i < timeline->branch_count; i++)
    if (strcmp(timeline->branches[i].name, name) == 0) return i;
  return NO_INDEX;
}

void workbench_keep_rivals(Workbench *bench, const Race *race, const Timeline *leader) {
  drop_rivals(bench);
  for (size_t i = 0; i < race->count; i++) {
    const Rival *rival = &race->rivals[i];
    SavedRival saved = {.branch = NO_INDEX};
    if (rival->is_branch) {
      saved.branch = branch_named(leader, rival->name);
      if (saved.branch == NO_INDEX) continue;
    } else {
      saved.setup = setup_copy(&rival->timeline->setup);
    }
    bench->rivals[bench->rival_count++] = saved;
  }
}

bool workbench_start_rivals(const Workbench *bench, const Timeline *leader, Race *race,
                            Status *status) {
  for (size_t i = 0; i < bench->rival_count; i++) {
    const SavedRival *rival = &bench->rivals[i];
    const bool added = rival->branch != NO_INDEX
                           ? race_add_branch(race, leader, rival->branch, status)
                           : race_add_setup(race, &rival->setup, status);
    if (!added) return false;
  }
  return true;
}

void workbench_keep_baseline(Workbench *bench, const Setup *baseline, const EditList *script) {
  setup_release(&bench->baseline);
  edit_list_release(&bench->baseline_script);
  const bool kept = baseline != NULL && edit_list_copy(&bench->baseline_script, script);
  bench->baseline = kept ? setup_copy(baseline) : (Setup){0};
}
