// Answers to questions, read as people type them. A name and "=" may come first, as in "P = 0.85".
// What cannot be read, or could be read in two ways, fails with a message that says what to type.
#pragma once

#include "base/status.h"

typedef enum {
  ANSWER_NO_UNIT, // 0.85  .85  0,85  17/20  1e-3
  ANSWER_PERCENT, // 85%
  ANSWER_DEGREES, // 9°  9 deg  9 degrees
  ANSWER_RADIANS, // 0.157 rad  0.05pi  π/20
} AnswerUnit;

typedef struct {
  double value; // finite: 0.85 for 85%, 9 for 9°, and 0.157... for 0.05pi
  AnswerUnit unit;
} AnswerNumber;

bool answer_read_number(const char *text, AnswerNumber *number, Status *status);

// Whether a unit of angle was typed.
bool answer_is_angle(AnswerNumber number);
// The angle in that unit. A number typed with no unit is taken to be in it already.
double answer_degrees(AnswerNumber number);
double answer_radians(AnswerNumber number);

// Whether the value is within the tolerance of the right one, the ends included.
bool answer_is_within(double value, double right, double tolerance);

// Reads "0110", "01 10" or "0,1,1,0" into `bits` as "0110". `size` counts the terminator.
bool answer_read_bits(const char *text, char *bits, size_t size, Status *status);

// Reads a set of numbers from 1 to `most`, such as "1 3", "1,3", "2-4 and 7" or "none". Bit 0 of
// the set stands for 1.
enum { ANSWER_SET_MOST = 64 };
bool answer_read_set(const char *text, uint32_t most, uint64_t *set, Status *status);
