// Curves as CSV.
#pragma once

#include <stdio.h>

#include "sessions/timeline/timeline.h"

// A cell that a spreadsheet reads as this text, never as a formula.
void csv_write_text(FILE *out, const char *text);
// Exact; empty for NaN.
void csv_write_number(FILE *out, double value);

// A row for each recorded generation of each branch.
void csv_write_curves(const Timeline *timeline, FILE *out);
