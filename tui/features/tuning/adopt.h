// Taking a whole set-up for the run.
#pragma once

#include "tui/app/app.h"

// Starts the run again with this set-up, exactly as given (its seed, problem and limits too), and
// with the script's edits, which may be NULL. One undo brings back the run that it replaced. It
// says "Adopted" and then `what`. Both are copied.
bool adopt_setup(App *app, const Setup *setup, const EditList *script, const char *what,
                 Status *status);
