#include "base/number.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/infeasible.h"
#include "base/portable.h"
#include "base/text.h"

// Reads a leading decimal number. strtod alone would also take hex, "inf" and leading blanks.
static bool parse_leading(const char *text, double *value, const char **rest) {
  char *end = NULL;
  *value = strtod(text, &end);
  *rest = end;
  return end != text && (size_t)(end - text) <= strspn(text, "0123456789+-.eE") && isfinite(*value);
}

bool number_parse(const char *text, double *value) {
  const char *rest = NULL;
  return parse_leading(text, value, &rest) && *rest == '\0';
}

bool number_parse_angle(const char *text, double *radians) {
  if (number_parse(text, radians)) return true;
  double factor = 1;
  const char *rest = text;
  if (!parse_leading(text, &factor, &rest)) {
    factor = 1;
    rest = text;
  } else if (*rest == '*') {
    rest++;
  }
  *radians = factor * PI;
  return (strcmp(rest, "pi") == 0 || strcmp(rest, "π") == 0) && isfinite(*radians);
}

bool number_parse_u64(const char *text, uint64_t *value) {
  if (text[0] == '\0' || text[strspn(text, "0123456789")] != '\0') return false;
  errno = 0;
  *value = strtoull(text, NULL, 10);
  return errno == 0;
}

bool number_parse_count(const char *text, uint64_t *value) {
  if (number_parse_u64(text, value)) return true;
  double real = 0;
  if (!number_parse(text, &real) || real < 0 || real > 0x1p53 || real != floor(real)) return false;
  *value = (uint64_t)real;
  return true;
}

NumberText number_exact(double value) {
  NumberText out;
  for (int digits = 15; digits <= 17; digits++) {
    snprintf(out.text, sizeof out.text, "%.*g", digits, value);
    if (strtod(out.text, NULL) == value) break;
  }
  return out;
}

// "1e-09" becomes "1e-9", and "1e+20" becomes "1e20".
static void tidy_exponent(char *text) {
  char *kept = strchr(text, 'e');
  if (kept == NULL) return;
  kept += kept[1] == '-' ? 2 : 1;
  const char *digits = kept + strspn(kept, "+0");
  memmove(kept, digits, strlen(digits) + 1);
}

static NumberText shortened(double value, int32_t digits) {
  NumberText out = {"none"};
  if (isnan(value)) return out;
  snprintf(out.text, sizeof out.text, "%.*g", (int)clamp_i32(digits, 1, 17),
           value == 0 ? 0.0 : value);
  if (strchr(out.text, 'e') != NULL && fabs(value) >= 1 && fabs(value) < 1e6)
    snprintf(out.text, sizeof out.text, "%.0f", value);
  tidy_exponent(out.text);
  return out;
}

NumberText number_short(double value, int32_t digits) {
  if (!is_infeasible(value)) return shortened(value, digits);
  NumberText out = {""};
  text_append(out.text, sizeof out.text, "infeasible by %s",
              shortened(infeasible_by(value), min_i32(digits, 4)).text);
  return out;
}

NumberText number_grouped(uint64_t value) {
  char digits[24];
  const int length = snprintf(digits, sizeof digits, "%" PRIu64, value);
  NumberText out = {""};
  size_t used = 0;
  for (int i = 0; i < length; i++) {
    if (i > 0 && (length - i) % 3 == 0) out.text[used++] = ',';
    out.text[used++] = digits[i];
  }
  return out;
}

NumberText number_fixed(double value, int32_t decimals) {
  NumberText out = {""};
  text_append(out.text, sizeof out.text, "%.*f", decimals, value);
  const bool rounds_to_zero = out.text[strspn(out.text, "-0.")] == '\0';
  if (rounds_to_zero && out.text[0] == '-') memmove(out.text, out.text + 1, strlen(out.text));
  return out;
}
