// Delimited text as rows of cells, and the numbers that people write in them.
#pragma once

#include "base/status.h"

typedef struct {
  uint32_t line; // where it starts in the file
  uint32_t count;
  size_t first; // its first cell in Sheet.cells
} SheetRow;

typedef struct {
  char delimiter;
  SheetRow *rows; // those that hold something
  size_t row_count;
  size_t *cells; // places in `text`
  char *text;
  const char *row_word; // what a message calls a row: "line", "column" or "item"
  bool only_items;      // a program wrote it, so no row is a total or a note

  // While it is being built.
  SheetRow open_row;
  bool open_row_filled;
  bool too_big;
  size_t cell_count;
  size_t text_size;
  size_t row_room;
  size_t cell_room;
  size_t text_room;
} Sheet;

// Reads up to `most_rows` rows; a blank as the delimiter stands for any run of blanks and tabs.
// sheet_free is due whether or not it succeeds.
bool sheet_parse(Sheet *sheet, const char *text, char delimiter, size_t most_rows, Status *status);
// To build one cell by cell. A failure sets too_big.
void sheet_add_cell(Sheet *sheet, const char *bytes, size_t length);
void sheet_end_row(Sheet *sheet, uint32_t line);
// A new sheet whose rows are the first columns of this one that hold something.
Sheet sheet_turned(const Sheet *sheet, size_t most_columns);
void sheet_free(Sheet *sheet);
// Trimmed; empty past the row's end.
const char *sheet_cell(const Sheet *sheet, size_t row, uint32_t column);

// What a cell's punctuation says about the decimal mark.
typedef enum {
  HINT_NONE,
  HINT_POINT,
  HINT_COMMA,
  HINT_MAYBE_POINT,
  HINT_MAYBE_COMMA,
  HINT_KINDS
} MarkHint;
MarkHint sheet_mark_hint(const char *cell);
// Reads a number with this decimal mark, allowing groups of thousands, a currency sign and a unit
// of mass.
bool sheet_number(const char *cell, char mark, double *value);

// In lower case between two blanks, so that strstr finds it in a list such as " sum total ".
typedef struct {
  char text[32];
} SheetWord;
// Steps *text past its next run of letters. False if there is none.
bool sheet_next_word(const char **text, SheetWord *word);
// The first unit of mass that the text names, always as the same pointer; or NULL.
const char *sheet_unit(const char *text);
