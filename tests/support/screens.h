// Drives the visualizer with no terminal.
#pragma once

#include "tests/support/suite.h"
#include "tui/app/actions.h"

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
