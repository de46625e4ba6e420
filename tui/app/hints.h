// The bottom row: the keys that are most useful just now.
#pragma once

#include "tui/app/app.h"

void hints_draw(const App *app, Pane row);
