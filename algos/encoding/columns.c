#include "algos/encoding/columns.h"

#include <math.h>
#include <stdio.h>

NumberText encoding_weight(const Encoding *encoding, uint32_t row, uint32_t column) {
  NumberText out = {""};
  if (encoding->scales == NULL || encoding->kind == ENCODING_GRAY) return out;
  const double weight = ldexp(encoding->scales[row].unit, (int)(encoding->columns - 1 - column));
  if (encoding->kind == ENCODING_BINARY) return number_short(weight, 2);
  if (column == 0)
    snprintf(out.text, sizeof out.text, "sign");
  else if (weight >= 1 && weight < 1e4)
    snprintf(out.text, sizeof out.text, "%.0f", weight);
  else if (weight < 1 && weight > 0.005)
    snprintf(out.text, sizeof out.text, "1/%.0f", 1 / weight);
  else
    snprintf(out.text, sizeof out.text, "2^%d", ilogb(weight));
  return out;
}

NumberText encoding_column_name(const Encoding *encoding, uint32_t column) {
  NumberText name = encoding_weight(encoding, 0, column);
  if (name.text[0] == '\0') return number_exact(column + 1);
  for (uint32_t row = 1; row < encoding->rows; row++)
    if (encoding->scales[row].unit != encoding->scales[0].unit)
      snprintf(name.text, sizeof name.text, "#%u", column + 1);
  return name;
}
