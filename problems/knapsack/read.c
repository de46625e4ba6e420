#include "problems/knapsack/read.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/letter.h"
#include "problems/knapsack/layouts.h"

// A table read whole may yet begin with a count: say so rather than choose in silence.
static void doubt_first_item(const char *text, Knapsack *table) {
  Status ignored;
  Knapsack *counted = layout_read_annotated(text, &(KnapsackOptions){0}, &ignored);
  if (counted != NULL && counted->count + 1 == table->count)
    table->reading.doubt = text_of("the first row was read as an item; if it is the count and the "
                                   "capacity, leave out --capacity");
  knapsack_free(counted);
}

static bool is_whole(const Knapsack *knapsack, const KnapsackOptions *options) {
  return knapsack != NULL && (!isnan(knapsack->capacity) || options->capacity != NULL);
}

static Knapsack *read_rows(const char *text, const KnapsackOptions *options, Status *status) {
  Knapsack *rows = layout_is_numbers(text) ? layout_read_numbers(text, options, status)
                                           : layout_read_table(text, options, status);
  if (rows != NULL && options->capacity != NULL) doubt_first_item(text, rows);
  return rows;
}

static Knapsack *read_any(const char *text, const KnapsackOptions *options, Status *status) {
  if (layout_is_numbers(text)) return read_rows(text, options, status);
  if (layout_is_lists(text)) {
    Status fault;
    Knapsack *knapsack = layout_read_lists(text, options, &fault);
    // It may be a table with a bracket in a cell.
    if (knapsack == NULL) knapsack = read_rows(text, options, status);
    if (knapsack == NULL) *status = fault;
    return knapsack;
  }
  Knapsack *first = read_rows(text, options, status);
  if (is_whole(first, options)) return first;
  Knapsack *annotated = layout_read_annotated(text, options, status);
  if (annotated == NULL) return first;
  if (!isnan(annotated->capacity) && first != NULL && first->count == annotated->count + 1)
    annotated->reading.doubt = text_of(
        "the first row was read as the count and the capacity; if it is an item, give --capacity");
  knapsack_free(first);
  return annotated;
}

// A text that reads as a knapsack of one constraint is one, unless --columns names another layout.
static Knapsack *read_any_or_library(const char *text, const KnapsackOptions *options,
                                     Status *status) {
  bool claimed = false;
  if (layout_names_library(options->columns))
    return layout_read_library(text, options, &claimed, status);
  Knapsack *knapsack = read_any(text, options, status);
  Status fault;
  Knapsack *library =
      options->columns == NULL ? layout_read_library(text, options, &claimed, &fault) : NULL;
  if (knapsack == NULL && claimed) {
    if (library == NULL) *status = fault;
    return library;
  }
  if (knapsack != NULL && library != NULL)
    knapsack->reading.doubt = text_of("the numbers also fit OR-Library's layouts for several "
                                      "constraints; for those give --columns mknap1 or mknap2");
  knapsack_free(library);
  if (knapsack == NULL || !options->has_instance || options->instance == 1) return knapsack;
  knapsack_free(knapsack);
  (void)STATUS_MISUSE(status, "the file holds one instance; leave out --instance");
  return NULL;
}

// Text from a web page or a word processor may be spaced with no-break spaces and the like. They
// also group a number's thousands, so this is only for a text that cannot be read as it stands.
static Knapsack *read_respaced(const char *text, const KnapsackOptions *options, Status *status) {
  char *plain = malloc(strlen(text) + 1);
  if (plain == NULL) return NULL;
  size_t used = 0;
  bool differs = false;
  while (*text != '\0') {
    const char *start = text;
    if (letter_is_blank(text_next(&text)) && text > start + 1) {
      plain[used++] = ' ';
      differs = true;
    } else {
      while (start < text) plain[used++] = *start++;
    }
  }
  plain[used] = '\0';
  const bool has_more = plain[strspn(plain, " \t\n")] != '\0';
  Knapsack *knapsack = differs && has_more ? read_any_or_library(plain, options, status) : NULL;
  free(plain);
  return knapsack;
}

Knapsack *knapsack_read(const char *text, const KnapsackOptions *options, Status *status) {
  if (text[strspn(text, " \t\n")] == '\0') {
    (void)STATUS_FAIL(status, "the file is empty");
    return NULL;
  }
  if (text[strspn(text, " \t\n")] == '{' && strstr(text, "\"qscope-session\"") != NULL) {
    (void)STATUS_MISUSE(status, "this is a session, not a list of items; it opens with "
                                "qscope FILE, or qscope run --resume FILE");
    return NULL;
  }
  if (layout_is_series(text)) return layout_read_series(text, options, status);
  Knapsack *knapsack = read_any_or_library(text, options, status);
  if (knapsack == NULL) knapsack = read_respaced(text, options, status);
  if (knapsack == NULL) layout_name_unread(text, status);
  if (knapsack != NULL && knapsack->further_count > 0) return knapsack;
  if (knapsack == NULL || !isnan(knapsack->capacity) || options->capacity != NULL) return knapsack;
  status_set(status, STATUS_USAGE,
             "the file lists %u items but no capacity; give --capacity C or --capacity half",
             knapsack->count);
  knapsack_free(knapsack);
  return NULL;
}
