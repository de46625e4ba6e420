// The line in which a student answers a lesson's question.
#pragma once

#include "tui/app/app.h"

enum { GUESS_KEY = 'G' };

bool guess_is_open(const App *app);
