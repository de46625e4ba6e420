#include "problems/graph/rows.h"

#include <string.h>
#include <strings.h>

#include "base/array.h"
#include "base/number.h"
#include "base/text.h"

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

static bool titles_a_node(const char *word) {
  static const char *const titles[] = {"from", "to", "source", "target", "u",
                                       "v",    "i",  "j",      "node1",  "node2"};
  for (size_t i = 0; i < COUNT_OF(titles); i++)
    if (strcasecmp(word, titles[i]) == 0) return true;
  return false;
}

static bool add_row(NumberRows *rows, const char *field, Fields *fields, uint32_t line,
                    Status *status) {
  NumberRow row = {.line = line, .first = rows->number_count};
  for (; field[0] != '\0'; field = next_field(fields)) {
    if (rows->number_count == MOST_NUMBERS)
      return STATUS_FAIL(status, "the file has more than 16,000,000 numbers");
    if (!ARRAY_RESERVE(rows->numbers, rows->number_room, rows->number_count + 1))
      return STATUS_NO_MEMORY(status);
    if (!number_parse(field, &rows->numbers[rows->number_count++]))
      return STATUS_FAIL(status,
                         "'%.40s' is not a number; nodes go by numbers, and a comment "
                         "begins with #",
                         field);
    row.width++;
  }
  if (!ARRAY_RESERVE(rows->rows, rows->room, rows->count + 1)) return STATUS_NO_MEMORY(status);
  rows->rows[rows->count++] = row;
  return true;
}

static bool read_line(NumberRows *rows, char *text, uint32_t line, Status *status) {
  text[strcspn(text, "#")] = '\0';
  Fields fields = fields_of(text);
  const char *field = next_field(&fields);
  if (field[0] == '\0' || field[0] == '%' || strcasecmp(field, "c") == 0) return true;
  const bool heads = rows->count == 0 && !rows->titled;
  if (heads && titles_a_node(field) && titles_a_node(next_field(&fields))) {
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
  free(copy);
  return read && (rows->count > 0 || STATUS_FAIL(status, "the file has no numbers"));
}

void number_rows_free(NumberRows *rows) {
  free(rows->rows);
  free(rows->numbers);
}
