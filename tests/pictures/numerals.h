// The numbers of a sentence, in its order.
#pragma once

#include <stddef.h>

enum { NUMERALS_MOST = 16 };
typedef struct {
  double values[NUMERALS_MOST];
  double roundings[NUMERALS_MOST]; // half a unit of the last digit, for those read from text
  size_t count;
} Numerals;

void numerals_add(Numerals *numerals, double value, double rounding);
// Adds every number in the text, but for the 1 of "P(1)".
void numerals_read(Numerals *numerals, const char *text);
