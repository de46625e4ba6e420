// The parts that every screen of a run has.
#pragma once

#include "tui/views/view.h"

// Two rows: the run's name with `status` at the right, and its figures.
void header_draw(const Scene *scene, Pane pane, const char *status, Style status_style);
// The rows that large numbers may take from an area of this size; 0 if its panels need them all.
int32_t banner_height(int32_t width, int32_t height);
// The generation, the best and one number of the state, in large digits.
void banner_draw(const Scene *scene, Pane pane);
// One row: the whole run, with its marks, its edits and the cursor.
void ruler_draw(const Scene *scene, Pane pane);
// The screens that are offered, along a border.
void tabs_draw(const Scene *scene, Pane border);
