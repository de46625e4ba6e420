// The small language around facts: naming, comparing and filling in.
#include "tui/lessons/facts.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "base/text.h"
#include "tui/draw/pane.h"

static bool look_up(const Facts *facts, const char *word, Fact *fact, Status *status) {
  *fact = (Fact){0};
  if (number_parse(word, &fact->number)) return true;
  for (size_t i = 0; i < facts->count; i++) {
    if (strcmp(facts->named[i].name, word) != 0) continue;
    *fact = facts->named[i].fact;
    return true;
  }
  return fact_read(facts->app, word, fact, status);
}

static NumberText shown(const Fact *fact, int32_t digits) {
  NumberText out;
  text_copy(out.text, sizeof out.text, fact->text);
  if (fact->text[0] != '\0') return out;
  const bool whole =
      fact->number >= 0 && fact->number < 1e15 && fact->number == floor(fact->number);
  return whole ? number_grouped((uint64_t)fact->number) : number_short(fact->number, digits);
}

static double calculate(double a, char sign, double b) {
  switch (sign) {
  case '+': return a + b;
  case '-': return a - b;
  case '*': return a * b;
  default: return a / b;
  }
}

static bool is_one_of(const char *word, const char *const *choices, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (strcmp(word, choices[i]) == 0) return true;
  return false;
}

static bool give_name(Facts *facts, const char *name, Fact fact, Status *status) {
  size_t slot = 0;
  while (slot < facts->count && strcmp(facts->named[slot].name, name) != 0) slot++;
  if (slot == LESSON_MOST_NAMES)
    return STATUS_FAIL(status, "a lesson has at most %d names", LESSON_MOST_NAMES);
  if (slot == facts->count) facts->count++;
  // A name that is too long is cut, and so is reported as unknown wherever it is used.
  text_copy(facts->named[slot].name, sizeof facts->named[slot].name, name);
  facts->named[slot].fact = fact;
  return true;
}

bool facts_let(Facts *facts, const char *text, Status *status) {
  static const char *const signs[] = {"+", "-", "*", "/"};
  Text copy = text_of("%s", text);
  char *words[5];
  size_t count = 0;
  if (!text_split(copy.text, words, COUNT_OF(words), &count)) count = 0;
  const bool calculates = count == 5 && is_one_of(words[3], signs, COUNT_OF(signs));
  if ((count != 3 && !calculates) || strcmp(words[1], "=") != 0)
    return STATUS_FAIL(status, "@let takes NAME = FACT, or NAME = A - B with one of + - * /");
  Fact fact;
  if (!look_up(facts, words[2], &fact, status)) return false;
  if (calculates) {
    Fact other;
    if (!look_up(facts, words[4], &other, status)) return false;
    fact = (Fact){.number = calculate(fact.number, words[3][0], other.number)};
  }
  return give_name(facts, words[0], fact, status);
}

// A word on the left, such as a string of bits, is compared with the right side as it is written.
static bool holds(const Fact *a, const char *relation, const Fact *b, const char *b_as_written) {
  const char *b_word = b->text[0] != '\0' ? b->text : b_as_written;
  const bool equal = a->text[0] != '\0' ? strcmp(a->text, b_word) == 0 : a->number == b->number;
  if (relation[0] == '!') return !equal;
  if (equal && strchr(relation, '=') != NULL) return true;
  if (relation[0] == '<') return a->number < b->number;
  return relation[0] == '>' && a->number > b->number;
}

typedef struct {
  Fact left, right;
  bool holds;
} Claim;

static bool read_claim(const Facts *facts, const char *text, Claim *claim, Status *status) {
  static const char *const relations[] = {"<", "<=", "=", "!=", ">=", ">"};
  Text copy = text_of("%s", text);
  char *words[3];
  size_t count = 0;
  if (!text_split(copy.text, words, COUNT_OF(words), &count) || count != 3 ||
      !is_one_of(words[1], relations, COUNT_OF(relations)))
    return STATUS_FAIL(status, "a check is A < B with one of < <= = != >= >, and blanks around it");
  if (!look_up(facts, words[0], &claim->left, status) ||
      !look_up(facts, words[2], &claim->right, status))
    return false;
  claim->holds = facts->app == NULL || holds(&claim->left, words[1], &claim->right, words[2]);
  return true;
}

bool facts_test(const Facts *facts, const char *text, bool *is_so, Status *status) {
  Claim claim;
  if (!read_claim(facts, text, &claim, status)) return false;
  *is_so = claim.holds;
  return true;
}

bool facts_number(const Facts *facts, const char *name, double *number, Status *status) {
  Fact fact;
  if (!look_up(facts, name, &fact, status)) return false;
  *number = fact.number;
  return true;
}

bool facts_check(const Facts *facts, const char *text, Status *status) {
  Claim claim;
  if (!read_claim(facts, text, &claim, status)) return false;
  if (claim.holds) return true;
  return STATUS_FAIL(status,
                     "the check '%.80s' does not hold: the left side is %s and the right %s", text,
                     shown(&claim.left, 8).text, shown(&claim.right, 8).text);
}

static bool fill_one(const Facts *facts, const char *start, size_t length, char *out, size_t size,
                     Status *status) {
  Text name = text_of("%.*s", (int)length, start);
  char *format = name.text + strcspn(name.text, ":%");
  const bool percent = *format == '%';
  const int32_t digits =
      *format == ':' && format[1] >= '1' && format[1] <= '9' ? format[1] - '0' : 4;
  *format = '\0';
  Fact fact;
  if (!look_up(facts, name.text, &fact, status)) return false;
  if (percent)
    text_append(out, size, "%s%%",
                number_short(100 * fact.number, fact.number > 0.99 ? 3 : 2).text);
  else
    text_append(out, size, "%s", fact.text[0] != '\0' ? fact.text : shown(&fact, digits).text);
  return true;
}

bool facts_fill(const Facts *facts, const char *text, char *out, size_t size, Status *status) {
  out[0] = '\0';
  for (;;) {
    const size_t plain = strcspn(text, "{*");
    text_append(out, size, "%.*s", (int)plain, text);
    text += plain;
    if (*text == '\0') return true;
    if (text[1] == text[0]) { // doubled, either stands for itself
      text_append(out, size, "%c", *text);
      text += 2;
      continue;
    }
    const bool is_star = *text == '*';
    text++;
    if (is_star) {
      text_append(out, size, EMPHASIS);
      continue;
    }
    const size_t length = strcspn(text, "}");
    if (text[length] != '}')
      return STATUS_FAIL(status, "a { is never closed; write {{ for the character itself");
    if (!fill_one(facts, text, length, out, size, status)) return false;
    text += length + 1;
  }
}
