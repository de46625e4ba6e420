// Colours, and the two scales that screens and exported figures share. Lightness and blends are
// those of OKLab, where equal distances look equal.
#pragma once

#include "base/common.h"

typedef uint32_t Rgb; // 0xRRGGBB

Rgb colour_blend(Rgb from, Rgb to, double share);
// From 0 for black to 1 for white.
double colour_lightness(Rgb colour);
// P(1): blue at 0, neutral at one half and orange at 1, which colour-blind people can tell apart.
// The further from one half, the further its lightness is from the background's.
Rgb colour_of_probability(double probability, bool light_background);
// From dark blue at 0 to yellow at 1, ever lighter, so that it reads without its hues too.
Rgb colour_of_height(double share);

// The nearest of xterm's colours from 16 to 255, and the colour that such a number stands for.
int32_t colour_to_palette(Rgb colour);
Rgb colour_from_palette(int32_t number);
