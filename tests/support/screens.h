// Drives the visualizer with no terminal.
#pragma once

#include "tests/support/suite.h"
#include "tui/app/actions.h"
#include "tui/features/list.h"
#include "tui/words/words.h"

// Entanglement-QTS on a small matrix. It stalls at its encoding's floor and runs to its limit.
#define STALLING_DEMO                                                                              \
  "-a eqts -p rastrigin -d 6 --shift 1 --set bits=8 --set population=10 --set mu=0.1 --seed 1 "    \
  "--generations 100"

// At 80x24 in full colour; with NULL, on the start screen.
App *app_from(const char *options);
// Each waits for the app to settle. An action must succeed.
void act(App *app, const char *format, ...) PRINTF_LIKE(2, 3);
// The bytes that a terminal would send.
void type(App *app, const char *bytes);
// Draws a frame. The text lasts until the next call.
const char *screen_of(App *app);
uint64_t hash_of(const App *app);

#define ASSERT_SHOWS(app, part) ASSERT_CONTAINS(screen_of(app), part)
