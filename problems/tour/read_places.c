// A table of cities: under titles such as name, x and y, or latitude and longitude; or, with no
// titles, rows that end in x and y.
#include <string.h>

#include "base/number.h"
#include "base/text.h"
#include "problems/sheet/sheet.h"
#include "problems/tour/read.h"

enum { TITLE_ROWS = 10, MOST_ROWS = TOUR_MOST_CITIES + TITLE_ROWS + 1 };

// In the order that they are tried; a comma may also be a decimal mark.
static const char delimiters[] = "\t;|, ";

typedef struct {
  size_t first_row; // of the cities; 0 where there are no titles
  uint32_t name;    // each is a column, or NO_INDEX
  uint32_t x;
  uint32_t y;
  Metric metric;
} Columns;

// The first column whose title begins with one of these words.
static uint32_t column_titled(const Sheet *sheet, size_t row, const char *words) {
  for (uint32_t column = 0; column < sheet->rows[row].count; column++) {
    const char *title = sheet_cell(sheet, row, column);
    SheetWord word;
    if (sheet_next_word(&title, &word) && strstr(words, word.text) != NULL) return column;
  }
  return NO_INDEX;
}

static bool find_titles(const Sheet *sheet, Columns *columns) {
  for (size_t row = 0; row < min_u64(sheet->row_count, TITLE_ROWS); row++) {
    Columns found = {.first_row = row + 1,
                     .name =
                         column_titled(sheet, row, " name city town place stop label location "),
                     .x = column_titled(sheet, row, " lat latitude "),
                     .y = column_titled(sheet, row, " lon lng long longitude "),
                     .metric = METRIC_GLOBE};
    if (found.x == NO_INDEX || found.y == NO_INDEX) {
      found.x = column_titled(sheet, row, " x easting ");
      found.y = column_titled(sheet, row, " y northing ");
      found.metric = METRIC_PLANE;
    }
    if (found.x == NO_INDEX || found.y == NO_INDEX) continue;
    if (found.name == NO_INDEX && found.x > 0 && found.y > 0) found.name = 0;
    *columns = found;
    return true;
  }
  return false;
}

// No coordinate has groups of thousands, so a comma within a cell is a decimal mark.
static bool read_coordinate(const char *cell, double *value) {
  NumberText number;
  if (!text_copy(number.text, sizeof number.text, cell)) return false;
  char *comma = strchr(number.text, ',');
  if (comma != NULL) *comma = '.';
  return number_parse(number.text, value);
}

// Whether the first row is x and y, or a name and those.
static bool find_plain_columns(const Sheet *sheet, Columns *columns) {
  const uint32_t count = sheet->row_count > 0 ? sheet->rows[0].count : 0;
  if (count != 2 && count != 3) return false;
  *columns = (Columns){
      .name = count == 3 ? 0 : NO_INDEX, .x = count - 2, .y = count - 1, .metric = METRIC_PLANE};
  double value = 0;
  return read_coordinate(sheet_cell(sheet, 0, columns->x), &value) &&
         read_coordinate(sheet_cell(sheet, 0, columns->y), &value);
}

typedef bool (*ColumnFinder)(const Sheet *sheet, Columns *columns);

// The first delimiter with which the columns are found, or '\0'.
static char find_layout(const char *text, ColumnFinder find, Columns *columns) {
  for (const char *delimiter = delimiters; *delimiter != '\0'; delimiter++) {
    Status ignored;
    Sheet sheet = {0};
    const bool found =
        sheet_parse(&sheet, text, *delimiter, TITLE_ROWS, &ignored) && find(&sheet, columns);
    sheet_free(&sheet);
    if (found) return *delimiter;
  }
  return '\0';
}

bool places_are_titled(const char *text) {
  Columns columns;
  return find_layout(text, find_titles, &columns) != '\0';
}

static bool is_summary(const char *name) {
  SheetWord word;
  return sheet_next_word(&name, &word) && *name == '\0' &&
         strstr(" total totals sum average mean ", word.text) != NULL;
}

static bool read_city(const Sheet *sheet, const Columns *columns, uint32_t city, Tour *tour,
                      Status *status) {
  const size_t row = columns->first_row + city;
  const uint32_t line = sheet->rows[row].line;
  // A cell too many would move the others into the wrong columns.
  const uint32_t most = sheet->rows[columns->first_row > 0 ? columns->first_row - 1 : 0].count;
  for (uint32_t column = most; column < sheet->rows[row].count; column++)
    if (sheet_cell(sheet, row, column)[0] != '\0')
      return STATUS_FAIL(status,
                         "line %u has more than %u cells; put quotes round one that holds "
                         "the separator",
                         line, most);
  const char *name = tour->named ? sheet_cell(sheet, row, columns->name) : "";
  if (is_summary(name))
    return STATUS_FAIL(status, "line %u: '%.40s' is no city; remove or rename it", line, name);
  const char *x = sheet_cell(sheet, row, columns->x);
  const char *y = sheet_cell(sheet, row, columns->y);
  if (!read_coordinate(x, &tour->x[city]) || !read_coordinate(y, &tour->y[city]))
    return STATUS_FAIL(status, "line %u: the coordinates '%.40s' and '%.40s' must both be numbers",
                       line, x, y);
  text_clean(tour->names[city].text, sizeof tour->names[city].text, name);
  return true;
}

static Tour *read_cities(const Sheet *sheet, const Columns *columns, Status *status) {
  if (sheet->row_count >= MOST_ROWS) {
    (void)STATUS_FAIL(status, "a tour takes at most %d cities, and the table has more",
                      TOUR_MOST_CITIES);
    return NULL;
  }
  Tour *tour = tour_new(sheet->row_count - columns->first_row, status);
  if (tour == NULL) return NULL;
  tour->metric = columns->metric;
  tour->placed = true;
  tour->named = columns->name != NO_INDEX;
  for (uint32_t city = 0; city < tour->count; city++) {
    if (read_city(sheet, columns, city, tour, status)) continue;
    tour_free(tour);
    return NULL;
  }
  return tour;
}

Tour *places_read(const char *text, Status *status) {
  Columns columns;
  char delimiter = find_layout(text, find_titles, &columns);
  if (delimiter == '\0') delimiter = find_layout(text, find_plain_columns, &columns);
  if (delimiter == '\0') {
    (void)STATUS_FAIL(status, "found no cities: give a TSPLIB file, or a table with the titles "
                              "name, x and y, or name, latitude and longitude");
    return NULL;
  }
  Sheet sheet = {0};
  Tour *tour = NULL;
  if (sheet_parse(&sheet, text, delimiter, MOST_ROWS, status))
    tour = read_cities(&sheet, &columns, status);
  sheet_free(&sheet);
  return tour;
}
