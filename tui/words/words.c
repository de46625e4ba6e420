#include "tui/words/words.h"

#include <string.h>

NumberText words_number(double value) { return number_short(value, 4); }
const char *words_plural(double count) { return count == 1 ? "" : "s"; }

NumberPair words_pair(double before, double after) {
  int32_t digits = 4;
  while (digits < 12 && before != after &&
         strcmp(number_short(before, digits).text, number_short(after, digits).text) == 0)
    digits++;
  return (NumberPair){number_short(before, digits), number_short(after, digits)};
}

Counted words_count(uint64_t count, const char *one, const char *many) {
  Counted counted = {0};
  text_append(counted.text, sizeof counted.text, "%s %s", number_grouped(count).text,
              count == 1 ? one : many);
  return counted;
}
