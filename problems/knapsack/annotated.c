#include "problems/knapsack/annotated.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/number.h"

enum { MOST_MARK_BYTES = 4 };

// The number in the rest of a comment such as "# capacity = 12"; NaN if it says more or less.
static double number_after(const char *rest) {
  Text number = text_of("%s", rest + strspn(rest, " \t:="));
  double value = 0;
  return number_parse(text_trim(number.text), &value) ? value : NAN;
}

// Titles side by side outrank a sentence, and the first sentence outranks later ones.
static void take_order(ColumnRole first, bool in_prose, Annotated *annotated) {
  if (in_prose && annotated->order != NULL) return;
  annotated->order = first == COLUMN_WEIGHT ? "weight,profit" : "profit,weight";
  annotated->order_in_prose = in_prose;
}

static void read_comment(const char *comment, bool above_numbers, Annotated *annotated) {
  ColumnRole first = COLUMN_OTHER;
  bool capacity = false;
  bool words_between = false;
  for (SheetWord word; sheet_next_word(&comment, &word);) {
    if (strcmp(word.text, " capacity ") == 0) {
      const double stated = number_after(comment);
      capacity = isnan(stated);
      if (!capacity) annotated->capacity = stated;
    }
    const ColumnRole role = title_any_role(word.text);
    if (role > COLUMN_PROFIT) {
      const bool joins =
          strstr(" and then item i j ", word.text) != NULL || sheet_unit(word.text) != NULL;
      words_between |= first != COLUMN_OTHER && !joins;
      continue;
    }
    if (first == COLUMN_OTHER) first = role;
    if (role != first) take_order(first, words_between, annotated);
  }
  if (annotated->first_named == COLUMN_OTHER) annotated->first_named = first;
  if (first != COLUMN_OTHER && first != annotated->first_named)
    take_order(annotated->first_named, true, annotated);
  annotated->names_capacity |= capacity;
  if (!above_numbers) return;
  annotated->capacity_leads = capacity && first == COLUMN_OTHER;
  if (capacity) annotated->items_lead = false;
}

// Blanks the line's separators and its mark. False if more than that is not a number.
static bool tidy_numbers(char *line, uint32_t number, Annotated *annotated) {
  // Beside another separator, as in "4,5 10", a comma may be a decimal mark.
  const char *comma = strchr(line, ',');
  const char *start = line + strspn(line, " \t");
  if (comma != NULL && isdigit((unsigned char)comma[1])) {
    const char *gap = start + strcspn(start, " \t;");
    if (isdigit((unsigned char)gap[strspn(gap, " \t;")])) return false;
  }
  for (char *at = strpbrk(line, ",;"); at != NULL; at = strpbrk(at, ",;")) *at = ' ';
  char *mark = line + strspn(line, "0123456789. \t");
  if (line[strspn(line, "0123456789+-.eE \t")] == '\0') return true;
  size_t length = strlen(mark);
  while (length > 0 && isspace((unsigned char)mark[length - 1])) length--;
  const bool is_unit = sheet_unit(mark) != NULL || (mark > line && isalpha((unsigned char)*mark) &&
                                                    !isspace((unsigned char)mark[-1]));
  if (mark == start || is_unit || length > MOST_MARK_BYTES || strpbrk(mark, "0123456789") != NULL)
    return false;
  memset(mark, ' ', length);
  if (annotated->marked_line == 0) annotated->marked_line = number;
  return true;
}

bool annotated_parse(const char *text, Annotated *annotated) {
  *annotated = (Annotated){
      .numbers = strdup(text), .first_named = COLUMN_OTHER, .capacity = NAN, .items_lead = true};
  char *rest = annotated->numbers;
  bool above_numbers = true;
  for (uint32_t number = 1; rest != NULL; number++) {
    char *line = strsep(&rest, "\n");
    char *comment = strpbrk(line, "#%/");
    if (comment != NULL && (*comment != '/' || comment[1] == '/')) {
      read_comment(comment, above_numbers, annotated);
      memset(comment, ' ', strlen(comment));
    }
    if (!tidy_numbers(line, number, annotated)) return false;
    if (above_numbers && strpbrk(line, "0123456789") != NULL && annotated->order == NULL)
      annotated->items_lead = false;
    if (strpbrk(line, "0123456789") != NULL) above_numbers = false;
    if (rest != NULL) rest[-1] = '\n';
  }
  return !above_numbers;
}
