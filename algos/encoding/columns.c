#include "algos/encoding/columns.h"

#include <math.h>

#include "base/text.h"

bool encoding_column_is_sign(const Encoding *encoding, uint32_t column) {
  return encoding->scales != NULL && encoding->kind == ENCODING_SIGN_MAGNITUDE && column == 0;
}

NumberText encoding_weight(const Encoding *encoding, uint32_t row, uint32_t column) {
  NumberText out = {""};
  if (encoding->scales == NULL || encoding->kind == ENCODING_GRAY) return out;
  const double weight = ldexp(encoding->scales[row].unit, (int)(encoding->columns - 1 - column));
  if (encoding->kind == ENCODING_BINARY) return number_short(weight, 2);
  if (encoding_column_is_sign(encoding, column))
    text_append(out.text, sizeof out.text, "sign");
  else if (weight >= 1 && weight < 1e4)
    text_append(out.text, sizeof out.text, "%.0f", weight);
  else if (weight < 1 && weight > 0.005)
    text_append(out.text, sizeof out.text, "1/%.0f", 1 / weight);
  else
    text_append(out.text, sizeof out.text, "2^%d", ilogb(weight));
  return out;
}

static bool rows_share_weights(const Encoding *encoding) {
  for (uint32_t row = 1; row < encoding->rows; row++)
    if (encoding->scales[row].unit != encoding->scales[0].unit) return false;
  return true;
}

NumberText encoding_column_name(const Encoding *encoding, uint32_t column) {
  const NumberText weight = encoding_weight(encoding, 0, column);
  if (weight.text[0] == '\0') return number_exact(column + 1);
  if (rows_share_weights(encoding)) return weight;
  NumberText name = {""};
  text_append(name.text, sizeof name.text, "#%u", column + 1);
  return name;
}
