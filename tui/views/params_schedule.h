// A parameter that follows a formula, as the panels of parameters and of pseudocode show it.
#pragma once

#include "tui/views/view.h"

// Its value at the cursor, in few digits. For a formula that waits for a restart, its first value.
NumberText schedule_value_text(const Scene *scene, uint32_t param);
bool schedule_shows_clamped(const Scene *scene, uint32_t param);
// One row: the formula's value along the generations, or along what else it follows.
void schedule_draw_plot(const Scene *scene, Pane row, uint32_t param);
// "Δθ = 0.05pi*(1-20/300) = 0.0467pi", for the formula that the run follows at the cursor.
void schedule_fill_in(Text *out, const Run *run, uint32_t param, bool ascii);
