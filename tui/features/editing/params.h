// Changing the run's parameters, and starting it again.
#pragma once

#include "tui/app/app.h"

// An edit goes at the end of the cursor's phase. False if the replay to there is called off.
bool editing_reach_phase_end(App *app, Status *status);
// A value that cannot change live waits for a restart.
bool params_set(App *app, uint32_t index, Setting setting, Status *status);
// It says "Restarted with" and then `with`.
bool params_restart(App *app, Problem *problem, uint64_t seed, const char *with, Status *status);
// Says what the chosen parameter does.
void params_tell(const Scene *scene, Text *out);
// Makes an edit at the cursor, and says so if that starts a branch.
bool editing_apply(App *app, const Edit *change, Status *status);

// The panel of parameters, under the keys and the mouse.
void params_steer(App *app, int32_t across, int32_t down);
bool params_enter(App *app, Status *status);
bool params_point(App *app, const Cell *cell, bool pressed);
