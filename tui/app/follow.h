// The selection, as it follows a run's events.
#pragma once

#include "tui/views/view.h"

// Puts the selection on whatever the event is about, so that every panel shows the same thing.
void follow_event(Controls *controls, const Run *run, const Event *event);
