// Recognises a knapsack file by its content. docs/problems.md shows the layouts.
#pragma once

#include "problems/problem.h"

// Reads decoded text. Of the options it heeds the columns, the decimal mark, the instance, whether
// a capacity is given, and the file's name (to find the siblings of a set of one-column files).
// The capacity is NaN where the options are to supply it.
Knapsack *knapsack_read(const char *text, const ProblemOptions *options, Status *status);
