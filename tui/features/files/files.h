// Saving, opening and exporting.
#pragma once

#include "tui/app/app.h"

// Where a bare :save goes.
Text files_default_path(const App *app);
