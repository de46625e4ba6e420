// Questions on paper.
#pragma once

#include <stdio.h>

#include "tui/practice/question.h"

// The question's text, and under it any choices with their letters.
Text sheet_question(const Question *question);
// A worksheet and, after a form feed, its key. `student` is "" for a sheet that anyone may fill in.
void sheet_write(FILE *out, const char *student, const Question *questions, size_t count);
