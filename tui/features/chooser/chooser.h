// Offers the folders and the files that can be opened. A path can be typed as well.
#pragma once

#include "tui/app/app.h"

typedef enum { CHOOSE_SESSION, CHOOSE_TEXT } ChooserFiles;

// `take` gets the path as an action's argument would, for argument_path.
void chooser_open(App *app, ChooserFiles files, void (*take)(App *app, const char *path));
