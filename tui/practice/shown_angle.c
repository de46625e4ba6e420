#include "tui/practice/shown_angle.h"

#include "base/portable.h"
#include "tui/practice/maker.h"

ShownAngle shown_angle(double radians, bool in_degrees) {
  ShownAngle shown = {0};
  if (in_degrees) {
    shown.label = number_fixed(degrees(radians), 1);
    shown.misread = maker_rounded(degrees(radians), 1);
    shown.radians = shown.misread * PI / 180;
  } else {
    shown.label = number_fixed(radians, 3);
    shown.radians = maker_rounded(radians, 3);
    shown.misread = shown.radians * PI / 180;
  }
  text_append(shown.label.text, sizeof shown.label.text, "%s", in_degrees ? "°" : " rad");
  return shown;
}

const char *shown_angle_slip(bool in_degrees) {
  return in_degrees ? "took degrees for radians" : "took radians for degrees";
}
