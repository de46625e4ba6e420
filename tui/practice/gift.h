// Questions in GIFT, the text format that Moodle's question bank imports.
#pragma once

#include <stdio.h>

#include "tui/practice/question.h"

// Numbers become numerical questions, bits short answers, and choices multiple choice. Each topic
// is a category, a slip's name is the feedback to its answer, and the working is general feedback.
void gift_write(FILE *out, const Question *questions, size_t count);
