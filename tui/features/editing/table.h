// Changing the rotation table as a whole.
#pragma once

#include "algos/engine/table.h"
#include "tui/app/app.h"

// The table as it stands, or as it waits for a restart.
RotationTable table_now(App *app);
// Makes it the custom table of a method that has `table`, and chooses that.
bool table_set(App *app, const RotationTable *table, Status *status);
// The same from "A,B,C,D,E,F,G,H".
bool table_set_listed(App *app, const char *text, Status *status);
// After an undo of a change to the table, takes back the others that were made at that place.
// `branches` is how many there were before that undo. Returns whether there were any.
bool table_undo_rest(Timeline *timeline, const Edit *undone, uint32_t branches);
