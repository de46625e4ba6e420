// The start screen: demos, a new run, recent sessions and lessons.
#pragma once

#include "tui/app/app.h"

typedef struct {
  const char *title, *summary, *options;
} Demo;
extern const Demo demos[]; // ends with a NULL title

void home_open(App *app);
// The same, with the first lesson chosen.
void home_open_at_lessons(App *app);
