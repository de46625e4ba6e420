// The text under the panels: what just happened, a lesson's page, a bookmark's note or a verdict.
#pragma once

#include "tui/app/app.h"

// A lesson's or a talk's page; false if none is on show.
bool caption_of_page(const App *app, Caption *caption);
// About the run and the focused view.
void caption_of_run(const App *app, const View *focus, Caption *caption);
