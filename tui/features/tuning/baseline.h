// The pinned baseline and the leaderboard, as the tuning feature's actions and hooks.
#pragma once

#include "tui/app/app.h"

// Pins the run as it stands, with its edits. Without memory there is only no baseline yet.
void baseline_start(App *app);
// Has the band follow the run on screen, against the baseline.
bool baseline_follow(App *app, Status *status);
bool baseline_pin(App *app, const char *text, Status *status);
bool baseline_check(App *app, const char *text, Status *status);
void baseline_save(const App *app, Workbench *bench);
void baseline_load(App *app, const Workbench *bench);

void leaderboard_steer(App *app, int32_t across, int32_t down);
bool leaderboard_enter(App *app, Status *status);
