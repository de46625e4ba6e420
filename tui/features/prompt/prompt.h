// The : prompt, with its history.
#pragma once

#include "tui/app/app.h"

// What is typed in it so far.
const char *prompt_text(const App *app);
