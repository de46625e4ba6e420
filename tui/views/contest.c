#include "tui/views/contest.h"

Contest scene_contest(const Scene *scene) {
  const LiveStudies *live = scene->live;
  if (live->kind != TRIAL_ABLATION)
    return (Contest){.first = {.study = live->band},
                     .second = {.study = live->previous},
                     .second_name = "baseline"};
  const uint32_t chosen = scene_trial_cell(scene);
  return (Contest){.first = {.study = live->trial, .index = chosen},
                   .second = {.study = chosen > 0 ? live->trial : NULL},
                   .first_name = live->labels[chosen],
                   .second_name = live->labels[0]};
}
