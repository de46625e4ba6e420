// Fits a layout's panels to what they hold.
#pragma once

#include "tui/views/screen.h"

// Each view that counts its rows gives up those that it does not need: to the lowest panel of its
// column or, if it is the lowest, to the one above.
void screen_fit_rows(const Scene *scene, Layout *layout);
