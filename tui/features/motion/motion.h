// In slow play, shows each step happening. The run is already at the step's end: this only says how
// much of it the views have still to show (Scene.motion).
#pragma once

#include "tui/app/app.h"

// As `:motion on|off`.
void motion_allow(App *app, bool allowed);
// Brings the motion up to `now`, on the clock of Player.last_step. Returns the seconds until its
// next frame, or INFINITY at rest.
double motion_advance(App *app, double now);
