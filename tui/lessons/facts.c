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

bool facts_let(Facts *facts, const char *text, Status *status) {
  char copy[256], *words[5];
  size_t count = 0;
  Fact fact, other = {0};
  text_copy(copy, sizeof copy, text);
  if (!text_split(copy, words, COUNT_OF(words), &count) || (count != 3 && count != 5) ||
      strcmp(words[1], "=") != 0 ||
      (count == 5 && (strlen(words[3]) != 1 || strchr("+-*/", words[3][0]) == NULL)))
    return STATUS_FAIL(status, "@let takes NAME = FACT, or NAME = A - B with one of + - * /");
  if (!look_up(facts, words[2], &fact, status) ||
      (count == 5 && !look_up(facts, words[4], &other, status)))
    return false;
  if (count == 5) {
    const double a = fact.number, b = other.number;
    fact = (Fact){.number = words[3][0] == '+'   ? a + b
                            : words[3][0] == '-' ? a - b
                            : words[3][0] == '*' ? a * b
                                                 : a / b};
  }
  size_t slot = 0;
  while (slot < facts->count && strcmp(facts->named[slot].name, words[0]) != 0) slot++;
  if (slot == LESSON_MOST_NAMES)
    return STATUS_FAIL(status, "a lesson has at most %d names", LESSON_MOST_NAMES);
  facts->count += slot == facts->count;
  text_copy(facts->named[slot].name, sizeof facts->named[slot].name, words[0]);
  facts->named[slot].fact = fact;
  return true;
}

bool facts_check(const Facts *facts, const char *text, Status *status) {
  char copy[256], *words[3];
  size_t count = 0;
  Fact a, b;
  text_copy(copy, sizeof copy, text);
  char relation[8] = "";
  if (text_split(copy, words, COUNT_OF(words), &count) && count == 3)
    text_append(relation, sizeof relation, " %s ", words[1]);
  if (relation[0] == '\0' || strstr(" < <= = != >= > ", relation) == NULL)
    return STATUS_FAIL(status,
                       "@check takes A < B with one of < <= = != >= >, and blanks around it");
  if (!look_up(facts, words[0], &a, status) || !look_up(facts, words[2], &b, status)) return false;
  const bool wordy = a.text[0] != '\0',
             equal = wordy ? strcmp(a.text, b.text[0] != '\0' ? b.text : words[2]) == 0
                           : a.number == b.number;
  const bool holds = words[1][0] == '!' ? !equal
                                        : (equal && strchr(words[1], '=') != NULL) ||
                                              (words[1][0] == '<' && a.number < b.number) ||
                                              (words[1][0] == '>' && a.number > b.number);
  return facts->app == NULL || holds ||
         STATUS_FAIL(status,
                     "the check '%.80s' does not hold: the left side is %s and the right %s", text,
                     shown(&a, 8).text, shown(&b, 8).text);
}

static bool fill_one(const Facts *facts, const char *start, size_t length, char *out, size_t size,
                     Status *status) {
  char name[64];
  text_copy_part(name, sizeof name, start, length);
  char *format = name + strcspn(name, ":%");
  const bool percent = *format == '%';
  const int32_t digits =
      *format == ':' && format[1] >= '1' && format[1] <= '9' ? format[1] - '0' : 4;
  *format = '\0';
  Fact fact;
  if (!look_up(facts, name, &fact, status)) return false;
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
    if (text[1] == text[0] || *text == '*') { // doubled, either stands for itself
      text_append(out, size, "%s", text[1] != text[0] ? EMPHASIS : *text == '*' ? "*" : "{");
      text += 1 + (text[1] == text[0]);
      continue;
    }
    const size_t length = strcspn(++text, "}");
    if (text[length] != '}')
      return STATUS_FAIL(status, "a { is never closed; write {{ for the character itself");
    if (!fill_one(facts, text, length, out, size, status)) return false;
    text += length + 1;
  }
}
