// Answers to and from text.
#include <string.h>
#include <strings.h>

#include "base/answer.h"
#include "base/number.h"
#include "base/portable.h"
#include "tui/practice/maker.h"

// With the decimals that the tolerance calls for, and without zeros at the end.
static Text number_text(double value, double tolerance) {
  int32_t decimals = 0;
  double step = 1;
  for (; decimals < 6 && step > tolerance * 0.99; decimals++) step /= 10;
  return text_of("%s", number_short(maker_rounded(value, decimals), 10).text);
}

Text question_answer_text(const Question *question, double value) {
  if (question->kind == QUESTION_BITS) return maker_bits((uint64_t)value, question->bit_count);
  if (question->kind == QUESTION_CHOICE) return text_of("%s", question->choices[(size_t)value]);
  if (question->kind != QUESTION_ANGLE) return number_text(value, question->tolerance);
  if (question->in_radians) return text_of("%s rad", number_text(value, question->tolerance).text);
  return text_of("%s°", number_text(degrees(value), degrees(question->tolerance)).text);
}

static bool read_bits(const Question *question, const char *typed, double *value, Status *status) {
  char bits[64];
  if (!answer_read_bits(typed, bits, sizeof bits, status)) return false;
  if (strlen(bits) != question->bit_count)
    return STATUS_MISUSE(status, "type %u bits, not %zu", question->bit_count, strlen(bits));
  *value = 0;
  for (const char *bit = bits; *bit != '\0'; bit++) *value = 2 * *value + (*bit == '1');
  return true;
}

static bool read_choice(const Question *question, const char *typed, double *value,
                        Status *status) {
  Text copy = text_of("%s", typed);
  const char *words = text_trim(copy.text);
  for (uint32_t i = 0; i < question->choice_count; i++) {
    const char letter[] = {(char)('a' + i), '\0'};
    if (strcasecmp(words, letter) != 0 && strcasecmp(words, question->choices[i]) != 0) continue;
    *value = i;
    return true;
  }
  if (question->choice_count == 2) return STATUS_MISUSE(status, "type the letter a or b");
  return STATUS_MISUSE(status, "type a letter from a to %c",
                       (char)('a' + question->choice_count - 1));
}

static Verdict judge(const Question *question, double value) {
  if (answer_is_within(value, question->right, question->tolerance))
    return (Verdict){.kind = VERDICT_RIGHT};
  for (uint32_t i = 0; i < question->slip_count; i++)
    if (answer_is_within(value, question->slips[i].value, question->tolerance))
      return (Verdict){.kind = VERDICT_SLIP, .slip = question->slips[i].name};
  return (Verdict){.kind = VERDICT_WRONG};
}

static Verdict judge_angle(const Question *question, AnswerNumber number) {
  const double as_radians = answer_radians(number);
  const double as_degrees = answer_degrees(number) * PI / 180;
  const Verdict verdict = judge(question, question->in_radians ? as_radians : as_degrees);
  if (verdict.kind != VERDICT_WRONG) return verdict;
  // The two readings differ only where no unit was typed.
  const double other = question->in_radians ? as_degrees : as_radians;
  if (!answer_is_within(other, question->right, question->tolerance)) return verdict;
  const char *slip = question->in_radians ? "gave degrees for radians" : "gave radians for degrees";
  return (Verdict){.kind = VERDICT_SLIP, .slip = slip};
}

static bool read_number(const Question *question, const char *typed, AnswerNumber *number,
                        Status *status) {
  if (!answer_read_number(typed, number, status)) return false;
  if (question->kind == QUESTION_ANGLE && number->unit == ANSWER_PERCENT)
    return STATUS_MISUSE(status, "type an angle, such as 9° or 0.05pi");
  if (question->kind != QUESTION_ANGLE && answer_is_angle(*number))
    return STATUS_MISUSE(status, "type a number, not an angle");
  return true;
}

Verdict question_mark(const Question *question, const char *typed) {
  Verdict unreadable = {.kind = VERDICT_UNREADABLE};
  double value = 0;
  if (question->kind == QUESTION_BITS)
    return read_bits(question, typed, &value, &unreadable.why) ? judge(question, value)
                                                               : unreadable;
  if (question->kind == QUESTION_CHOICE)
    return read_choice(question, typed, &value, &unreadable.why) ? judge(question, value)
                                                                 : unreadable;
  AnswerNumber number;
  if (!read_number(question, typed, &number, &unreadable.why)) return unreadable;
  if (question->kind == QUESTION_ANGLE) return judge_angle(question, number);
  return judge(question, number.value);
}
