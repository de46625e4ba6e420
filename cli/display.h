// The options that the commands with a screen share.
#pragma once

#include "base/options.h"
#include "tui/app/app.h"

extern const Option display_options[];

// An app of this size with the look that the options ask for, and no run yet.
App *display_new_app(const Options *options, int32_t width, int32_t height, Status *status);
// Does each --do in turn, to its end.
bool display_do_actions(const Options *options, App *app, Status *status);
