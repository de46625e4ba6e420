// Curves as CSV.
#pragma once

#include <stdio.h>

#include "sessions/timeline/timeline.h"

// Exact; empty for NaN.
void csv_write_number(FILE *out, double value);

// A row for each recorded generation of each branch.
void csv_write_curves(const Timeline *timeline, FILE *out);
