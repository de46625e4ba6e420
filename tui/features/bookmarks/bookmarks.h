// Bookmarks, which also serve as the pages of a talk.
#pragma once

#include "tui/app/app.h"

void bookmarks_show(App *app, size_t index);
