// Tells from a file's content which problem it holds.
#pragma once

#include "problems/interface/problem.h"

// The name for options that give --file and no -p. Where the file could be several problems it
// returns NULL, and the message asks which. A file that no kind knows is left to the one that
// `reads_unclaimed_files`, whose reader says what is wrong with it.
const char *problem_recognise(const ProblemOptions *options, Status *status);
