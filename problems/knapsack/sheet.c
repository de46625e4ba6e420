#include "problems/knapsack/sheet.h"

#include <csv.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/number.h"
#include "base/text.h"

enum { MOST_CELL_BYTES = 400 };

typedef struct {
  Sheet *sheet;
  SheetRow row; // the one being read
  bool filled, failed;
  uint32_t line;
  size_t cell_count, text_size, row_room, cell_room, text_room;
} Builder;

static void on_cell(void *bytes, size_t length, void *context) {
  Builder *builder = context;
  Sheet *sheet = builder->sheet;
  if (builder->row.count == SHEET_MOST_COLUMNS || (sheet->delimiter == ' ' && length == 0)) return;
  length = min_u64(length, MOST_CELL_BYTES);
  builder->failed |=
      !ARRAY_RESERVE(sheet->cells, builder->cell_room, builder->cell_count + 1) ||
      !ARRAY_RESERVE(sheet->text, builder->text_room, builder->text_size + length + 1);
  if (builder->failed) return;
  if (builder->row.count++ == 0) builder->row.first = builder->cell_count;
  char *cell = sheet->text + builder->text_size;
  if (length > 0) memcpy(cell, bytes, length);
  cell[length] = '\0';
  for (char *blank = strstr(cell, "\u00A0"); blank != NULL; blank = strstr(blank, "\u00A0")) {
    *blank = ' ';
    memmove(blank + 1, blank + 2, strlen(blank + 2) + 1);
  }
  cell = text_trim(cell);
  builder->filled |= *cell != '\0';
  sheet->cells[builder->cell_count++] = (size_t)(cell - sheet->text);
  builder->text_size += length + 1;
}

static void on_row(int terminator, void *context) {
  (void)terminator;
  Builder *builder = context;
  Sheet *sheet = builder->sheet;
  builder->failed |= !ARRAY_RESERVE(sheet->rows, builder->row_room, sheet->row_count + 1);
  if (builder->filled && !builder->failed)
    sheet->rows[sheet->row_count++] = builder->row;
  else if (builder->row.count > 0)
    builder->cell_count = builder->row.first;
  builder->row = (SheetRow){.line = builder->line + 1};
  builder->filled = false;
}

// Feeds one line, so that rows know their line numbers.
static void feed(struct csv_parser *parser, const char *line, size_t length, Builder *builder) {
  while (builder->sheet->delimiter == ' ') {
    const char *tab = memchr(line, '\t', length);
    if (tab == NULL) break;
    csv_parse(parser, line, (size_t)(tab - line), on_cell, on_row, builder);
    csv_parse(parser, " ", 1, on_cell, on_row, builder);
    length -= (size_t)(tab + 1 - line);
    line = tab + 1;
  }
  builder->failed |= csv_parse(parser, line, length, on_cell, on_row, builder) != length;
}

bool sheet_parse(Sheet *sheet, const char *text, char delimiter, size_t most_rows, Status *status) {
  *sheet = (Sheet){.delimiter = delimiter};
  Builder builder = {.sheet = sheet, .row = {.line = 1}};
  struct csv_parser parser;
  if (csv_init(&parser, CSV_REPALL_NL) != 0) return STATUS_NO_MEMORY(status);
  csv_set_delim(&parser, (unsigned char)delimiter);
  while (*text != '\0' && sheet->row_count < most_rows && !builder.failed) {
    const size_t length = strcspn(text, "\n");
    builder.line++;
    feed(&parser, text, length, &builder);
    feed(&parser, "\n", 1, &builder);
    text += length + (text[length] == '\n');
  }
  csv_free(&parser);
  if (builder.failed) return STATUS_NO_MEMORY(status);
  if (builder.row.line <= builder.line)
    return STATUS_FAIL(status, "line %u: a quote is never closed", builder.row.line);
  return true;
}

void sheet_free(Sheet *sheet) {
  free(sheet->rows);
  free(sheet->cells);
  free(sheet->text);
  *sheet = (Sheet){0};
}

const char *sheet_cell(const Sheet *sheet, size_t row, uint32_t column) {
  return column < sheet->rows[row].count
             ? sheet->text + sheet->cells[sheet->rows[row].first + column]
             : "";
}

static bool three_digits(const char *text) { return strspn(text, "0123456789") == 3; }

MarkHint sheet_mark_hint(const char *cell) {
  const char *point = strrchr(cell, '.'), *comma = strrchr(cell, ',');
  if (point == NULL && comma == NULL) return HINT_NONE;
  if (point != NULL && comma != NULL) return point > comma ? HINT_POINT : HINT_COMMA;
  const char *mark = point != NULL ? point : comma;
  if (strchr(cell, *mark) != mark) return point != NULL ? HINT_COMMA : HINT_POINT;
  const char *digits = cell + strcspn(cell, "0123456789.,");
  const bool may_group = three_digits(mark + 1) && mark > digits && mark - digits <= 3 &&
                         *digits != '0' && strpbrk(mark, "eE") == NULL;
  if (may_group) return point != NULL ? HINT_MAYBE_POINT : HINT_MAYBE_COMMA;
  return point != NULL ? HINT_POINT : HINT_COMMA;
}

bool sheet_number(const char *cell, char mark, double *value) {
  char plain[64];
  size_t used = 0;
  bool past_mark = false;
  const char *end = cell + strlen(cell);
  while (end > cell && isalpha((unsigned char)end[-1])) end--;
  if (*end != '\0' && sheet_unit(end) == NULL) return false;
  while (cell < end) {
    const uint32_t c = text_next(&cell);
    if (c == '$' || c == 0x20AC || c == 0xA3 || c == 0xA5) {
      if (used > 0 && *cell != '\0') return false;
    } else if (c == (uint32_t)mark && used + 1 < sizeof plain) {
      plain[used++] = '.';
      past_mark = true;
    } else if (c == '.' || c == ',' || c == ' ' || c == '\'' || c == 0x2019 || c == 0x202F) {
      const bool beside_sign = c == ' ' && (used == 0 || !isdigit((unsigned char)*cell));
      if (!beside_sign && (past_mark || used == 0 || !three_digits(cell))) return false;
    } else if (c < 0x80 && used + 1 < sizeof plain) {
      plain[used++] = (char)c;
    } else {
      return false;
    }
  }
  plain[used] = '\0';
  return number_parse(plain, value);
}

static bool is_letter(char c) { return isalpha((unsigned char)c) || (unsigned char)c >= 0x80; }

bool sheet_next_word(const char **text, SheetWord *word) {
  while (**text != '\0' && !is_letter(**text)) ++*text;
  size_t used = 0;
  word->text[used++] = ' ';
  for (; is_letter(**text); ++*text)
    if (used + 2 < sizeof word->text) word->text[used++] = (char)tolower((unsigned char)**text);
  memcpy(word->text + used, " ", 2);
  return used > 1;
}

const char *sheet_unit(const char *text) {
  static const char *const units[][2] = {{"kg", " kg kgs kilo kilos kilogram kilograms "},
                                         {"g", " g gram grams "},
                                         {"t", " t ton tons tonne tonnes "},
                                         {"lb", " lb lbs pound pounds "},
                                         {"oz", " oz ounce ounces "}};
  for (SheetWord word; sheet_next_word(&text, &word);)
    for (size_t i = 0; i < COUNT_OF(units); i++)
      if (strstr(units[i][1], word.text) != NULL) return units[i][0];
  return NULL;
}
