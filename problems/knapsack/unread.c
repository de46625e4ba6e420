// Layouts that are not read, but are told apart so that the refusal can name its cause.
#include <ctype.h>
#include <string.h>

#include "problems/knapsack/layouts.h"
#include "problems/knapsack/title.h"

enum { MOST_LINES_SEEN = 100 };

static const char cure[] =
    "write a header such as name,weight,value and then a line for each item, and give --capacity";

// "param capacity := 9;" or "param: weight value :=".
static bool is_ampl(const char *line) {
  return (strncmp(line, "param ", strlen("param ")) == 0 ||
          strncmp(line, "param:", strlen("param:")) == 0) &&
         strstr(line, ":=") != NULL;
}

// "Item 1: weight 5, value 9", where each number has its title before it.
static bool is_item_in_words(const char *line) {
  if (strchr("#%/", *line) != NULL) return false;
  bool has[COLUMN_OTHER + 1] = {false};
  for (SheetWord word; sheet_next_word(&line, &word);)
    if (*line != '\0' && strchr(" :=", *line) != NULL &&
        isdigit((unsigned char)line[strspn(line, " :=$")]))
      has[title_any_role(word.text)] = true;
  return has[COLUMN_WEIGHT] && has[COLUMN_PROFIT];
}

void layout_name_unread(const char *text, Status *status) {
  const bool is_code = layout_is_lists(text);
  uint32_t first_in_words = 0; // one such line alone may be a header
  for (uint32_t number = 1; number <= MOST_LINES_SEEN && *text != '\0'; number++) {
    text += strspn(text, " \t");
    const size_t length = strcspn(text, "\n");
    const Text line = text_of("%.*s", (int)length, text);
    text += length + (text[length] == '\n');
    if (is_ampl(line.text)) {
      (void)STATUS_FAIL(status, "line %u: AMPL and MathProg data are not read; %s", number, cure);
      return;
    }
    if (is_code || !is_item_in_words(line.text)) continue;
    if (first_in_words != 0) {
      (void)STATUS_FAIL(status, "line %u: items written out in words are not read; %s",
                        first_in_words, cure);
      return;
    }
    first_in_words = number;
  }
}
