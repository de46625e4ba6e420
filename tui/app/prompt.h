// The : prompt, with its history and completion.
#pragma once

#include "tui/app/line.h"
#include "tui/words/words.h"

typedef struct App App;

enum { PROMPT_HISTORY = 32 };

typedef struct {
  bool open;
  Line line;
  char history[PROMPT_HISTORY][LINE_SIZE]; // the latest first
  uint32_t remembered, recalled;           // `recalled` counts from 1
} Prompt;

// With `start` typed, and a blank after it.
void prompt_open(Prompt *prompt, const char *start);
void prompt_input(App *app, const Input *input);
// Help on what is being typed, and what Tab could make of it.
void prompt_hint(const App *app, Text *out);
// Where a bare :save goes.
void prompt_default_path(const App *app, char *out, size_t size);

// The words that could end the line.
typedef struct {
  const char *typed; // the line's last word, or for a file all of its argument
  char common[LINE_SIZE];
  Text list;
  uint32_t count;
} Completion;
void complete(const App *app, const char *line, Completion *completion);
