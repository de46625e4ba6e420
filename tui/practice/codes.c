#include "tui/practice/codes.h"

#include "algos/encoding/columns.h"
#include "base/bits.h"

uint64_t codes_read(const Run *run, uint32_t solution, uint32_t row) {
  const uint32_t width = run->encoding.columns;
  return bits_read(field_bits(run->roles[ROLE_SAMPLES], solution), row * width, width);
}

double codes_magnitude(const Encoding *encoding, uint64_t code) {
  return (double)(code & ~codes_mask(encoding, 0)) * encoding->scales[0].unit;
}

void codes_add_head(Text *out, const Encoding *encoding) {
  text_add(out, "  weight");
  for (uint32_t column = 0; column < encoding->columns; column++)
    text_add(out, " %5s", encoding_weight(encoding, 0, column).text);
  text_add(out, "\n");
}

void codes_add_row(Text *out, const Encoding *encoding, const char *label, uint64_t code) {
  text_add(out, "  %-6s", label);
  for (uint32_t column = 0; column < encoding->columns; column++)
    text_add(out, " %5d", (code & codes_mask(encoding, column)) != 0);
  text_add(out, "\n");
}

Text codes_sum(const Encoding *encoding, uint64_t code) {
  Text sum = {0};
  for (uint32_t column = 1; column < encoding->columns; column++) {
    if ((code & codes_mask(encoding, column)) == 0) continue;
    if (sum.text[0] != '\0') text_add(&sum, " + ");
    text_add(&sum, "%s", encoding_weight(encoding, 0, column).text);
  }
  return sum.text[0] != '\0' ? sum : text_of("0");
}
