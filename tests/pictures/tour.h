// Visits one view at many moments of a run, at its usual size and enlarged.
#pragma once

#include "tests/support/shot.h"

typedef void (*ShotCheck)(const Scene *scene, Shot shot);

// Goes through `phases` phases from the end of generation 3, and then to generation 8. Every shot
// must also have a whole legend. Does nothing if the view does not apply to the run.
void tour_of_view(App *app, const char *view, int32_t phases, ShotCheck check);
// The same for one of the registry's sample runs, with an individual and a variable selected
// that are not the first.
void tour_sample(size_t index, const char *view, int32_t phases, ShotCheck check);
