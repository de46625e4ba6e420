// Colours, and the two scales that screens and exported figures share.
#pragma once

#include "base/common.h"

typedef uint32_t Rgb; // 0xRRGGBB

Rgb colour_blend(Rgb from, Rgb to, double share);
// From 0 for black to 1 for white.
double colour_lightness(Rgb colour);
// P(1): blue at 0, neutral at one half and orange at 1, which colour-blind people can tell apart.
Rgb colour_of_probability(double probability, bool light_background);
