// Taking a whole set-up for the run, and listing one on the leaderboard.
#pragma once

#include "studies/summary.h"
#include "tui/app/app.h"

// Starts the run again with this set-up, exactly as given (its seed, problem and limits too), and
// with the script's edits, which may be NULL. One undo brings back the run that it replaced. It
// says "Adopted" and then `what`. Both are copied.
bool adopt_setup(App *app, const Setup *setup, const EditList *script, const char *what,
                 Status *status);

// Lists a set-up, as Enter would adopt it, with the result of a finished arm that ran its
// parameters. `against` is its comparison with the baseline, or NULL. The script may be NULL.
void leaderboard_note(App *app, const Setup *setup, const EditList *script, Arm result,
                      const Comparison *against);
