// What becomes of an input that arrives while the cursor is on its way. One that needs the next
// moment waits for it, so that keys typed ahead mean what they would have meant one by one.
#pragma once

#include "tui/app/app.h"

// Whether the input has been kept for later, or used up in calling the journey off.
bool waiting_takes(App *app, const Input *input);
// Acts on the kept inputs, as far as the next that must wait.
void waiting_resume(App *app);

// Acts on an input now. `front` is what it was typed at, or NULL for the run.
void app_deliver(App *app, const Input *input, const Front *front);
