// The two set-ups that the panels of many seeds compare.
#pragma once

#include "tui/views/view.h"

typedef struct {
  Arm first, second;      // with no study where there is none
  const char *first_name; // NULL for the set-up as it stands
  const char *second_name;
} Contest;

// In an ablation, the chosen row against the set-up as it is. Else that against the baseline.
Contest scene_contest(const Scene *scene);
