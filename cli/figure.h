// qscope reproduce FIGURE: reruns one of the papers' figures.
#pragma once

#include "cli/command.h"

// Whether the name asks for a figure, rightly spelt or not, and not for a table.
bool figure_is_meant(const char *name);
bool figure_reproduce(const Options *options, Status *status);
