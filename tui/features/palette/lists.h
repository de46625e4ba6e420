// Filters the run's lists: the log, why, the ancestry, bookmarks, branches and parameters.
#pragma once

#include "tui/app/app.h"

// Opens the finder on the focused list, or else on the screen's first. False if there is none.
bool lists_filter(App *app, const char *typed);
