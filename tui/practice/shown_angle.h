// An angle as a question prints it, in degrees or in radians, and as a student then has it.
#pragma once

#include "base/number.h"

typedef struct {
  NumberText label; // "27.5°" or "0.480 rad"
  double radians;   // of the rounded label
  double misread;   // the radians that a calculator in the other mode takes the label for
} ShownAngle;

ShownAngle shown_angle(double radians, bool in_degrees);
// The name of the slip that `misread` stands for.
const char *shown_angle_slip(bool in_degrees);
