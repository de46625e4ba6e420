// What becomes of an input that arrives while the cursor is on its way. One that needs the next
// moment waits for it, so that keys typed ahead mean what they would have meant one by one.
#pragma once

#include "tui/app/app.h"

// Whether the input has been kept for later, or used up in calling the journey off.
bool waiting_takes(App *app, const Input *input);
// Acts on the kept inputs, as far as the next that must wait.
void waiting_resume(App *app);

// Whether what follows these inputs could be text, or be meant for a page that they open.
bool waiting_may_type(FeatureList features, const Input *inputs, size_t count);

// The arrow that h, j, k or l stands for; any other key as it is.
uint32_t arrow_of_key(uint32_t key);
// Acts on an input now. `front` is what it was typed at, or NULL for the run.
void app_deliver(App *app, const Input *input, const Front *front);
