#include "tests/pictures/numerals.h"

#include <check.h>
#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

void numerals_add(Numerals *numerals, double value, double rounding) {
  if (numerals->count == NUMERALS_MOST) ck_abort_msg("too many numbers");
  numerals->values[numerals->count] = value;
  numerals->roundings[numerals->count++] = rounding;
}

static double rounding_of(const char *start, const char *end) {
  const char *point = memchr(start, '.', (size_t)(end - start));
  const char *exponent = memchr(start, 'e', (size_t)(end - start));
  double power = exponent != NULL ? strtod(exponent + 1, NULL) : 0;
  if (point != NULL) power -= (double)strspn(point + 1, "0123456789");
  return pow(10, power) / 2;
}

void numerals_read(Numerals *numerals, const char *text) {
  while (*text != '\0') {
    if (strncmp(text, "P(1)", strlen("P(1)")) == 0) {
      text += strlen("P(1)");
    } else if (isdigit((unsigned char)text[text[0] == '-'])) {
      char *end = NULL;
      const double value = strtod(text, &end);
      numerals_add(numerals, value, rounding_of(text, end));
      text = end;
    } else {
      text++;
    }
  }
}
