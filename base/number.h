// Numbers to and from text. Parsers take the whole string or nothing.
#pragma once

#include "base/common.h"

// Returned by value so that it can stand in a printf argument list: number_short(x, 4).text.
typedef struct {
  char text[32];
} NumberText;

// A finite decimal number.
bool number_parse(const char *text, double *value);
// The same, or a multiple of pi: "pi", "0.01pi", "0.01*pi", "0.01π".
bool number_parse_angle(const char *text, double *radians);
// Digits only, up to 2^64-1.
bool number_parse_u64(const char *text, uint64_t *value);
// The same, or a whole number in exponent form such as 1e6.
bool number_parse_count(const char *text, uint64_t *value);

// The fewest digits that read back as exactly this value.
NumberText number_exact(double value);
// For reading at a glance, to `digits` significant digits: 2.985, 3019, 1.2e-9; "none" for NaN.
NumberText number_short(double value, int32_t digits);
// With this many decimals, and no minus sign on a zero.
NumberText number_fixed(double value, int32_t decimals);
// With thousands separators: 1,912.
NumberText number_grouped(uint64_t value);
