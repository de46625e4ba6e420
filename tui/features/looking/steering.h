// The arrow keys and the mouse in the views that select, turn or pan.
#pragma once

#include "tui/app/app.h"

extern const Steering looking_steerings[];

bool looking_point(App *app, const Cell *cell, bool pressed);
void looking_zoom_map(App *app, double factor);
