#include "problems/sheet/sheet.h"

#include <csv.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/number.h"
#include "base/text.h"

enum { MOST_CELLS = 1 << 25 };

void sheet_add_cell(Sheet *sheet, const char *bytes, size_t length) {
  if (sheet->too_big || sheet->cell_count == MOST_CELLS ||
      !ARRAY_RESERVE(sheet->cells, sheet->cell_room, sheet->cell_count + 1) ||
      !ARRAY_RESERVE(sheet->text, sheet->text_room, sheet->text_size + length + 1)) {
    sheet->too_big = true;
    return;
  }
  if (sheet->open_row.count++ == 0) sheet->open_row.first = sheet->cell_count;
  char *cell = sheet->text + sheet->text_size;
  size_t used = 0;
  for (size_t i = 0; i < length; i++) {
    cell[used] = bytes[i];
    if (i + 1 < length && memcmp(bytes + i, "\u00A0", 2) == 0) { // a no-break space
      cell[used] = ' ';
      i++;
    }
    used++;
  }
  cell[used] = '\0';
  cell = text_trim(cell);
  sheet->open_row_filled |= *cell != '\0';
  sheet->cells[sheet->cell_count++] = (size_t)(cell - sheet->text);
  sheet->text_size += used + 1;
}

void sheet_end_row(Sheet *sheet, uint32_t line) {
  sheet->too_big |= !ARRAY_RESERVE(sheet->rows, sheet->row_room, sheet->row_count + 1);
  sheet->open_row.line = line;
  if (sheet->open_row_filled && !sheet->too_big)
    sheet->rows[sheet->row_count++] = sheet->open_row;
  else if (sheet->open_row.count > 0)
    sheet->cell_count = sheet->open_row.first;
  sheet->open_row = (SheetRow){0};
  sheet->open_row_filled = false;
}

Sheet sheet_turned(const Sheet *sheet, size_t most_columns) {
  Sheet turned = {.delimiter = sheet->delimiter, .row_word = "column"};
  uint32_t width = 0;
  for (size_t row = 0; row < sheet->row_count; row++)
    width = max_u32(width, sheet->rows[row].count);
  for (uint32_t column = 0; column < width && turned.row_count < most_columns && !turned.too_big;
       column++) {
    for (size_t row = 0; row < sheet->row_count; row++) {
      const char *cell = sheet_cell(sheet, row, column);
      sheet_add_cell(&turned, cell, strlen(cell));
    }
    sheet_end_row(&turned, column + 1);
  }
  return turned;
}

typedef struct {
  Sheet *sheet;
  uint32_t line;
  uint32_t row_line; // where the row being read starts
} Builder;

static void on_cell(void *bytes, size_t length, void *context) {
  const Builder *builder = context;
  if (builder->sheet->delimiter != ' ' || length > 0) sheet_add_cell(builder->sheet, bytes, length);
}

static void on_row(int terminator, void *context) {
  (void)terminator;
  Builder *builder = context;
  sheet_end_row(builder->sheet, builder->row_line);
  builder->row_line = builder->line + 1;
}

typedef enum {
  QUOTES_SOUND,
  QUOTES_STRAY,   // they close inside a cell, as in "Big" tent, and so are part of its text
  QUOTES_SWALLOW, // one stays open over cells with numbers, and would swallow the rows below
} Quotes;

// The quote that closes a cell, where "" stands for a quote inside it; or `end`.
static const char *closing_quote(const char *at, const char *end) {
  while (at < end && (*at != '"' || at[1] == '"')) at += *at == '"' ? 2 : 1;
  return at;
}

static bool has_number_cell(const char *at, const char *end, char delimiter) {
  for (; at < end; at++)
    if (*at == delimiter && isdigit((unsigned char)at[1])) return true;
  return false;
}

static Quotes judge_quotes(const char *at, const char *end, char delimiter) {
  while (at < end) {
    at += strspn(at, " ");
    if (*at == '"') {
      const char *close = closing_quote(at + 1, end);
      if (close == end) return has_number_cell(at, end, delimiter) ? QUOTES_SWALLOW : QUOTES_SOUND;
      at = close + 1;
      while (*at != delimiter && (*at == ' ' || *at == '\t')) at++;
      if (at < end && *at != delimiter && delimiter != ' ') return QUOTES_STRAY;
    }
    while (at < end && *at != delimiter) at++;
    if (at < end) at++;
  }
  return QUOTES_SOUND;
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
  builder->sheet->too_big |= csv_parse(parser, line, length, on_cell, on_row, builder) != length;
}

bool sheet_parse(Sheet *sheet, const char *text, char delimiter, size_t most_rows, Status *status) {
  *sheet = (Sheet){.delimiter = delimiter, .row_word = "line"};
  Builder builder = {.sheet = sheet, .row_line = 1};
  struct csv_parser parser;
  if (csv_init(&parser, CSV_REPALL_NL) != 0) return STATUS_NO_MEMORY(status);
  csv_set_delim(&parser, (unsigned char)delimiter);
  while (*text != '\0' && sheet->row_count < most_rows && !sheet->too_big) {
    const size_t length = strcspn(text, "\n");
    builder.line++;
    if (builder.row_line == builder.line) {
      const Quotes quotes = judge_quotes(text, text + length, delimiter);
      if (quotes == QUOTES_SWALLOW) break;
      csv_set_quote(&parser, quotes == QUOTES_STRAY ? 0 : '"');
    }
    feed(&parser, text, length, &builder);
    feed(&parser, "\n", 1, &builder);
    text += length + (text[length] == '\n');
  }
  csv_free(&parser);
  if (sheet->too_big) return STATUS_FAIL(status, "the table is too big to hold");
  if (builder.row_line <= builder.line)
    return STATUS_FAIL(status, "line %u: a quote is never closed; close it or delete it",
                       builder.row_line);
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
  const char *point = strrchr(cell, '.');
  const char *comma = strrchr(cell, ',');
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
                                         {"dag", " dag dkg "},
                                         {"t", " t ton tons tonne tonnes "},
                                         {"lb", " lb lbs pound pounds "},
                                         {"oz", " oz ounce ounces "}};
  for (SheetWord word; sheet_next_word(&text, &word);)
    for (size_t i = 0; i < COUNT_OF(units); i++)
      if (strstr(units[i][1], word.text) != NULL) return units[i][0];
  return NULL;
}
