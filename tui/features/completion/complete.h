// The words that could end a line at the prompt.
#pragma once

#include "tui/app/app.h"
#include "tui/app/line.h"

typedef struct {
  const char *typed; // the line's last word, or for a file all of its argument
  char common[LINE_SIZE];
  Text list;
  uint32_t count;
} Completion;
void complete(const App *app, const char *line, Completion *completion);
