// One search of the actions, screens, parameters, lessons and glossary.
#pragma once

#include "tui/app/app.h"

void palette_open(App *app, const char *typed);
