#include "problems/graph/rows.h"

#include <string.h>
#include <strings.h>

#include "base/array.h"
#include "base/number.h"
#include "base/text.h"
#include "problems/graph/named.h"

enum { MOST_NUMBERS = 16000000 };

// What is left of a line, which is cut up in place.
typedef struct {
  char *rest;
  const char *separators;
} Fields;

// Between semicolons, a comma is a decimal mark.
static Fields fields_of(char *line) {
  if (strchr(line, ';') == NULL) return (Fields){.rest = line, .separators = " \t,\"[]()"};
  for (char *comma = strchr(line, ','); comma != NULL; comma = strchr(comma, ',')) *comma = '.';
  return (Fields){.rest = line, .separators = " \t;\"[]()"};
}

// "" past the last.
static const char *next_field(Fields *fields) {
  while (fields->rest != NULL) {
    const char *field = strsep(&fields->rest, fields->separators);
    if (field[0] != '\0') return field;
  }
  return "";
}

bool number_rows_is_title(const char *word) {
  static const char *const titles[] = {"from", "to",  "source", "target",     "u",
                                       "v",    "i",   "j",      "node1",      "node2",
                                       "src",  "dst", "origin", "destination"};
  for (size_t i = 0; i < COUNT_OF(titles); i++)
    if (strcasecmp(word, titles[i]) == 0) return true;
  return false;
}

static bool add_number(NumberRows *rows, double number, Status *status) {
  if (rows->number_count == MOST_NUMBERS)
    return STATUS_FAIL(status, "the file has more than 16,000,000 numbers");
  if (!ARRAY_RESERVE(rows->numbers, rows->number_room, rows->number_count + 1))
    return STATUS_NO_MEMORY(status);
  rows->numbers[rows->number_count++] = number;
  return true;
}

// Makes a row of the last numbers that were added.
static bool end_row(NumberRows *rows, uint32_t width, uint32_t line, Status *status) {
  if (!ARRAY_RESERVE(rows->rows, rows->room, rows->count + 1)) return STATUS_NO_MEMORY(status);
  rows->rows[rows->count++] =
      (NumberRow){.line = line, .width = width, .first = rows->number_count - width};
  return true;
}

bool number_rows_add(NumberRows *rows, const double *numbers, uint32_t width, uint32_t line,
                     Status *status) {
  for (uint32_t i = 0; i < width; i++)
    if (!add_number(rows, numbers[i], status)) return false;
  return end_row(rows, width, line, status);
}

static bool add_row(NumberRows *rows, const char *field, Fields *fields, uint32_t line,
                    Status *status) {
  uint32_t width = 0;
  for (; field[0] != '\0'; field = next_field(fields)) {
    double number = 0;
    if (!number_parse(field, &number))
      return STATUS_FAIL(status,
                         "'%.40s' is not a number; nodes have all numbers or all names, and a "
                         "comment begins with #",
                         field);
    if (!add_number(rows, number, status)) return false;
    width++;
  }
  return end_row(rows, width, line, status);
}

static bool read_line(NumberRows *rows, char *text, uint32_t line, Status *status) {
  text[strcspn(text, "#")] = '\0';
  Fields fields = fields_of(text);
  const char *field = next_field(&fields);
  if (field[0] == '\0' || field[0] == '%' || strcasecmp(field, "c") == 0) return true;
  const bool heads = rows->count == 0 && !rows->titled;
  if (heads && number_rows_is_title(field) && number_rows_is_title(next_field(&fields))) {
    rows->titled = true;
    return true;
  }
  if (heads && strcasecmp(field, "p") == 0 && strcasecmp(next_field(&fields), "qubo") == 0) {
    rows->qbsolv = true;
    (void)next_field(&fields); // the topology of a machine
    field = next_field(&fields);
  }
  return add_row(rows, field, &fields, line, status);
}

bool number_rows_read(const char *text, NumberRows *rows, Status *status) {
  char *copy = strdup(text);
  if (copy == NULL) return STATUS_NO_MEMORY(status);
  bool read = true;
  char *rest = copy;
  for (uint32_t line = 1; read && rest != NULL; line++) {
    read = read_line(rows, strsep(&rest, "\n"), line, status);
    if (!read) status_prefix(status, "line %u", line);
  }
  // With no number to begin with, the nodes have names, and one of those may be "c".
  if (rows->number_count == 0 && !rows->qbsolv) {
    memcpy(copy, text, strlen(text) + 1);
    read = named_rows_read(copy, rows, status);
  }
  free(copy);
  return read;
}

void number_rows_free(NumberRows *rows) {
  free(rows->rows);
  free(rows->numbers);
  free(rows->names);
}
