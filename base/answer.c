#include "base/answer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/portable.h"
#include "base/text.h"

#define DIGITS "0123456789"

// The answer without its name, with plain minus signs and blanks.
static Text tidied(const char *text) {
  const char *equals = strrchr(text, '=');
  if (equals != NULL) text = equals + 1;
  Text out = {0};
  for (uint32_t code = text_next(&text); code != 0; code = text_next(&text)) {
    if (code == U'−' || code == U'–') code = '-';
    if (code == '\t' || code == 0xA0 || code == 0x2009 || code == 0x202F) code = ' ';
    if (text_is_control(code)) code = '?';
    char bytes[5];
    text_encode(code, bytes);
    text_add(&out, "%s", bytes);
  }
  return out;
}

// Steps past the word, in either case, and the blanks after it.
static bool take(const char **at, const char *word) {
  if (strncasecmp(*at, word, strlen(word)) != 0) return false;
  *at += strlen(word);
  *at += strspn(*at, " ");
  return true;
}

static bool take_pi(const char **at) { return take(at, "pi") || take(at, "π"); }

static bool unreadable(Status *status) {
  return STATUS_FAIL(status, "type one number, such as 0.85, 85%%, 17/20, 9° or 0.05pi");
}

// Digits with a decimal point or comma, and perhaps an exponent.
static bool take_decimal(const char **at, double *value, Status *status) {
  const char *start = *at;
  const size_t whole = strspn(start, DIGITS);
  const bool has_mark = start[whole] == '.' || start[whole] == ',';
  const size_t decimals = has_mark ? strspn(start + whole + 1, DIGITS) : 0;
  if (whole + decimals == 0) return unreadable(status);
  if (start[whole] == ',' && decimals == 3 && whole >= 1 && whole <= 3 && *start != '0')
    return STATUS_FAIL(status, "%.*s can be read in two ways: type %.*s%.3s or %.*s.%.3s",
                       (int)whole + 4, start, (int)whole, start, start + whole + 1, (int)whole,
                       start, start + whole + 1);
  const char *end = has_mark ? start + whole + 1 + decimals : start + whole;
  if (*end == 'e' || *end == 'E') {
    const char *exponent = end[1] == '-' || end[1] == '+' ? end + 2 : end + 1;
    if (strspn(exponent, DIGITS) > 0) end = exponent + strspn(exponent, DIGITS);
  }
  Text digits = text_of("%.*s", (int)(end - start), start);
  if (has_mark) digits.text[whole] = '.';
  *value = strtod(digits.text, NULL);
  *at = end + strspn(end, " ");
  return true;
}

// "3", "pi", "3pi", "3*pi", and each of them over a number; also "1/20 pi".
static bool take_magnitude(const char **at, AnswerNumber *number, Status *status) {
  bool has_pi = take_pi(at);
  number->value = 1;
  if (!has_pi) {
    if (!take_decimal(at, &number->value, status)) return false;
    const bool times = take(at, "*") || take(at, "×") || take(at, "·");
    has_pi = take_pi(at);
    if (times && !has_pi) return unreadable(status);
  }
  if (take(at, "/")) {
    double divisor = 0;
    if (!take_decimal(at, &divisor, status)) return false;
    if (divisor == 0) return STATUS_FAIL(status, "that divides by zero");
    number->value /= divisor;
    if (take_pi(at))
      return STATUS_FAIL(status,
                         "that can be read in two ways: put pi above the line, as in pi/20");
  }
  if (has_pi) *number = (AnswerNumber){.value = number->value * PI, .unit = ANSWER_RADIANS};
  return true;
}

static AnswerUnit take_unit(const char **at) {
  // A longer word comes before one that it starts with. º is what many keyboards have for °.
  static const struct {
    const char *word;
    AnswerUnit unit;
  } units[] = {
      {"%", ANSWER_PERCENT},   {"percent", ANSWER_PERCENT}, {"°", ANSWER_DEGREES},
      {"º", ANSWER_DEGREES},   {"degrees", ANSWER_DEGREES}, {"degree", ANSWER_DEGREES},
      {"deg", ANSWER_DEGREES}, {"radians", ANSWER_RADIANS}, {"radian", ANSWER_RADIANS},
      {"rad", ANSWER_RADIANS},
  };
  for (size_t i = 0; i < COUNT_OF(units); i++)
    if (take(at, units[i].word)) return units[i].unit;
  return ANSWER_NO_UNIT;
}

bool answer_read_number(const char *text, AnswerNumber *number, Status *status) {
  Text tidy = tidied(text);
  const char *at = text_trim(tidy.text);
  const bool negative = take(&at, "-");
  if (!negative) take(&at, "+");
  AnswerNumber read = {.unit = ANSWER_NO_UNIT};
  if (!take_magnitude(&at, &read, status)) return false;
  const AnswerUnit unit = take_unit(&at);
  if (*at != '\0' || tidy.cut) return unreadable(status);
  if (read.unit == ANSWER_RADIANS && unit != ANSWER_NO_UNIT && unit != ANSWER_RADIANS)
    return STATUS_FAIL(status, "a multiple of pi is in radians, and takes no other unit");
  if (!isfinite(read.value)) return STATUS_FAIL(status, "that number is too large");
  if (unit != ANSWER_NO_UNIT) read.unit = unit;
  if (unit == ANSWER_PERCENT) read.value /= 100;
  if (negative) read.value = -read.value;
  *number = read;
  return true;
}

bool answer_is_angle(AnswerNumber number) {
  return number.unit == ANSWER_DEGREES || number.unit == ANSWER_RADIANS;
}

double answer_degrees(AnswerNumber number) {
  return number.unit == ANSWER_RADIANS ? number.value * 180 / PI : number.value;
}

double answer_radians(AnswerNumber number) {
  return number.unit == ANSWER_DEGREES ? number.value * PI / 180 : number.value;
}

bool answer_is_within(double value, double right, double tolerance) {
  // In binary 0.86 - 0.85 is a little over 0.01, which must not cost a mark.
  const double rounding = 1e-12 * fmax(fabs(right), tolerance);
  return fabs(value - right) <= tolerance + rounding;
}

bool answer_read_bits(const char *text, char *bits, size_t size, Status *status) {
  const Text tidy = tidied(text);
  size_t count = 0;
  for (const char *at = tidy.text; *at != '\0'; at++) {
    if (*at == ' ' || *at == ',') continue;
    if (*at != '0' && *at != '1') return STATUS_FAIL(status, "type only 0s and 1s, such as 0110");
    if (count + 1 >= size) return STATUS_FAIL(status, "that is more than %zu bits", count);
    bits[count++] = *at;
  }
  if (count == 0) return STATUS_FAIL(status, "type 0s and 1s, such as 0110");
  bits[count] = '\0';
  return true;
}

static bool take_member(const char **at, uint32_t most, uint32_t *member, Status *status) {
  const size_t length = strspn(*at, DIGITS);
  const unsigned long value = length > 0 ? strtoul(*at, NULL, 10) : 0;
  if (value < 1 || value > most)
    return STATUS_FAIL(status, "type numbers from 1 to %u with blanks between, or none", most);
  *member = (uint32_t)value;
  *at += length + strspn(*at + length, " ");
  return true;
}

bool answer_read_set(const char *text, uint32_t most, uint64_t *set, Status *status) {
  Text tidy = tidied(text);
  const char *at = text_trim(tidy.text);
  most = min_u32(most, ANSWER_SET_MOST);
  *set = 0;
  if (strcasecmp(at, "none") == 0) return true;
  do {
    uint32_t first = 0;
    if (!take_member(&at, most, &first, status)) return false;
    uint32_t last = first;
    if (take(&at, "-") && !take_member(&at, most, &last, status)) return false;
    if (last < first) return STATUS_FAIL(status, "a range runs upward, as in %u-%u", last, first);
    for (uint32_t member = first; member <= last; member++) *set |= UINT64_C(1) << (member - 1);
    take(&at, ",");
    take(&at, "and");
  } while (*at != '\0');
  return true;
}
