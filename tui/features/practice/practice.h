// The practice screen: questions from real runs, marked as they are answered.
#pragma once

#include "tui/app/app.h"

// All zero opens the list of topics. The strings are copied.
typedef struct {
  const char *topic;   // a topic's name; NULL for a mix
  const char *student; // whose repeatable questions to ask; NULL for fresh ones
  uint32_t count;      // questions before the summary; 0 for no end
  const char *save;    // the hand-in file, which is continued if it exists; or NULL
} PracticeOptions;

// False for an unknown topic, or a hand-in that cannot be continued or written.
bool practice_open(App *app, const PracticeOptions *options, Status *status);
