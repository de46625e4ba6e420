// Offering a question, reading a guess and marking it.
#include "tui/lessons/ask.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/number.h"
#include "tui/draw/pane.h"

static char letter_of(uint32_t choice) { return (char)('a' + choice); }

static Text with_unit(const LessonQuestion *question, double number) {
  Text out = text_of("%s", number_short(number, 5).text);
  if (question->tolerance.unit == ANSWER_DEGREES) text_add(&out, "°");
  if (question->tolerance.unit == ANSWER_RADIANS) text_add(&out, " rad");
  return out;
}

Text ask_offer(const LessonQuestion *question, uint32_t qbit_count) {
  Text out = {0};
  for (uint32_t i = 0; i < question->choice_count; i++)
    text_add(&out, "%s" EMPHASIS "%c)" EMPHASIS " %s", i > 0 ? "   " : "", letter_of(i),
             question->choices[i].label);
  if (question->kind == ASK_NUMBER)
    text_add(&out, "Answer with " EMPHASIS "a number" EMPHASIS ", to within %s.",
             with_unit(question, question->tolerance.value).text);
  if (question->kind == ASK_SELECTION)
    text_add(&out, "Answer with " EMPHASIS "Q-bits" EMPHASIS ", from 1 on the left to %u, or none.",
             qbit_count);
  return out;
}

// By its letter, its words, or a beginning that no other choice has.
static bool read_choice(const LessonQuestion *question, const char *text, uint32_t *choice,
                        Status *status) {
  Text copy = text_of("%s", text);
  const char *typed = text_trim(copy.text);
  const size_t length = strlen(typed);
  const bool is_letter = length == 1 || (length == 2 && typed[1] == ')');
  uint32_t beginnings = 0;
  for (uint32_t i = 0; i < question->choice_count; i++) {
    const char *label = question->choices[i].label;
    if ((is_letter && tolower((unsigned char)*typed) == letter_of(i)) ||
        strcasecmp(label, typed) == 0) {
      *choice = i;
      return true;
    }
    if (length < 2 || strncasecmp(label, typed, length) != 0) continue;
    *choice = i;
    beginnings++;
  }
  return beginnings == 1 ||
         STATUS_FAIL(status, "type a letter from a to %c", letter_of(question->choice_count - 1));
}

static bool read_number(const LessonQuestion *question, const char *text, double *value,
                        Status *status) {
  AnswerNumber number;
  if (!answer_read_number(text, &number, status)) return false;
  if (!answer_is_angle(question->tolerance)) {
    *value = number.value;
    return !answer_is_angle(number) || STATUS_FAIL(status, "the answer is not an angle");
  }
  const bool in_degrees = question->tolerance.unit == ANSWER_DEGREES;
  *value = in_degrees ? answer_degrees(number) : answer_radians(number);
  return number.unit != ANSWER_PERCENT || STATUS_FAIL(status, "the answer is an angle");
}

bool ask_read_guess(const LessonQuestion *question, uint32_t qbit_count, const char *text,
                    Guess *guess, Status *status) {
  *guess = (Guess){0};
  switch (question->kind) {
  case ASK_CHOICE: return read_choice(question, text, &guess->choice, status);
  case ASK_NUMBER: return read_number(question, text, &guess->number, status);
  default: return answer_read_set(text, qbit_count, &guess->qbits, status);
  }
}

Text ask_guess_text(const LessonQuestion *question, Guess guess) {
  if (question->kind == ASK_CHOICE)
    return text_of("%c) %s", letter_of(guess.choice), question->choices[guess.choice].label);
  if (question->kind == ASK_NUMBER) return with_unit(question, guess.number);
  if (guess.qbits == 0) return text_of("none");
  Text out = {0};
  for (uint32_t i = 0; i < ANSWER_SET_MOST; i++)
    if ((guess.qbits >> i & 1) != 0) text_add(&out, "%s%u", out.text[0] != '\0' ? " " : "", i + 1);
  return out;
}

bool ask_agrees(const LessonQuestion *question, Guess a, Guess b) {
  switch (question->kind) {
  case ASK_CHOICE: return a.choice == b.choice;
  case ASK_NUMBER: return answer_is_within(a.number, b.number, question->tolerance.value);
  default: return a.qbits == b.qbits;
  }
}

Text ask_verdict(const LessonQuestion *question, const AskKey *key, Guess guess) {
  const Text said = ask_guess_text(question, guess);
  if (ask_agrees(question, guess, key->right))
    return text_of(EMPHASIS "✓ Right:" EMPHASIS " you said %s.", said.text);
  Text out = text_of(EMPHASIS "✗ You said %s; it is %s." EMPHASIS, said.text,
                     ask_guess_text(question, key->right).text);
  for (uint32_t i = 0; i < question->slip_count; i++) {
    if (!ask_agrees(question, guess, key->slips[i].guess)) continue;
    text_add(&out, " %s", key->slips[i].words);
    break;
  }
  return out;
}
