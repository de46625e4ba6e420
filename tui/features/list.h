// Every feature of the visualizer.
#pragma once

#include "tui/app/feature.h"

extern const Feature *const all_features[];
