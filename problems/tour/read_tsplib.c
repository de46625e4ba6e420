// Reinelt's TSPLIB format: lines of KEYWORD: value, and sections of numbers that wrap anywhere.
#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/number.h"
#include "base/text.h"
#include "problems/tour/read.h"

typedef struct {
  char text[64];
} Word;

typedef struct {
  const char *at;
  uint32_t line; // of the last word
  Status *status;
} Scanner;

// Which cells of the matrix a format lists, row by row.
typedef struct {
  const char *name;
  bool below, diagonal, above;
} Format;

// In a symmetric matrix, one triangle by columns is the other by rows.
static const Format formats[] = {
    {.name = "FULL_MATRIX", .below = true, .diagonal = true, .above = true},
    {.name = "UPPER_ROW", .above = true},
    {.name = "LOWER_ROW", .below = true},
    {.name = "UPPER_DIAG_ROW", .diagonal = true, .above = true},
    {.name = "LOWER_DIAG_ROW", .below = true, .diagonal = true},
    {.name = "UPPER_COL", .below = true},
    {.name = "LOWER_COL", .above = true},
    {.name = "UPPER_DIAG_COL", .below = true, .diagonal = true},
    {.name = "LOWER_DIAG_COL", .diagonal = true, .above = true},
};

// What the file has said so far.
typedef struct {
  Tour *tour;           // from DIMENSION on
  Metric metric;        // METRIC_COUNT until it is named
  const Format *format; // or NULL
  bool has_weights;
} Reading;

#define FAULT(scanner, format, ...)                                                                \
  STATUS_FAIL((scanner)->status, "line %u: " format, (scanner)->line, __VA_ARGS__)

static bool is(const Word *word, const char *name) { return strcasecmp(word->text, name) == 0; }

// Empty at the end of the text.
static Word next_word(Scanner *scanner) {
  static const char gaps[] = " \t\r\n:";
  const char *start = scanner->at + strspn(scanner->at, gaps);
  for (const char *c = scanner->at; c < start && *start != '\0'; c++) scanner->line += *c == '\n';
  const size_t length = strcspn(start, gaps);
  scanner->at = start + length;
  Word word;
  text_copy_part(word.text, sizeof word.text, start, length);
  return word;
}

static void skip_line(Scanner *scanner) { scanner->at += strcspn(scanner->at, "\n"); }

static bool next_number(Scanner *scanner, const char *what, double *value) {
  const Word word = next_word(scanner);
  if (word.text[0] == '\0' || is(&word, "EOF"))
    return FAULT(scanner, "the file ends where %s should be; is it cut short?", what);
  return number_parse(word.text, value) ||
         FAULT(scanner, "expected %s, but found '%s'", what, word.text);
}

bool tsplib_is(const char *text) {
  Scanner scanner = {.at = text};
  for (Word word = next_word(&scanner); word.text[0] != '\0'; word = next_word(&scanner)) {
    if (is(&word, "EDGE_WEIGHT_TYPE") || is(&word, "NODE_COORD_SECTION") ||
        is(&word, "EDGE_WEIGHT_SECTION") || is(&word, "TOUR_SECTION"))
      return true;
    skip_line(&scanner);
  }
  return false;
}

static bool read_type(Scanner *scanner) {
  const Word type = next_word(scanner);
  skip_line(scanner); // some files add the author's name
  if (is(&type, "TSP") || is(&type, "ATSP")) return true;
  if (is(&type, "TOUR"))
    return FAULT(scanner, "this is a %s, with no cities; name the .tsp file beside it", type.text);
  return FAULT(scanner, "the TYPE is '%s', and only TSP and ATSP are read", type.text);
}

static bool read_dimension(Scanner *scanner, Reading *reading) {
  const Word word = next_word(scanner);
  uint64_t count = 0;
  if (reading->tour != NULL) return FAULT(scanner, "a second DIMENSION, '%s'", word.text);
  if (!number_parse_u64(word.text, &count))
    return FAULT(scanner, "DIMENSION must be a whole number, not '%s'", word.text);
  reading->tour = tour_new(count, scanner->status);
  return reading->tour != NULL;
}

static bool read_metric(Scanner *scanner, Reading *reading) {
  const Word word = next_word(scanner);
  reading->metric = tour_metric_named(word.text);
  return reading->metric <= METRIC_GEO ||
         FAULT(scanner,
               "the EDGE_WEIGHT_TYPE '%s' is none of EUC_2D, CEIL_2D, MAN_2D, MAX_2D, ATT, GEO and "
               "EXPLICIT",
               word.text);
}

static bool read_format(Scanner *scanner, Reading *reading) {
  const Word word = next_word(scanner);
  for (size_t i = 0; i < COUNT_OF(formats); i++) {
    if (!is(&word, formats[i].name)) continue;
    reading->format = &formats[i];
    return true;
  }
  return is(&word, "FUNCTION") || FAULT(scanner, "'%s' is no EDGE_WEIGHT_FORMAT", word.text);
}

// Places that are only for display never replace those that the distances come from.
static bool read_places(Scanner *scanner, Tour *tour, bool keep) {
  bool seen[TOUR_MOST_CITIES] = {false};
  for (uint32_t i = 0; i < tour->count; i++) {
    double number = 0;
    double x = 0;
    double y = 0;
    if (!next_number(scanner, "a city's number", &number)) return false;
    if (number < 1 || number > tour->count || number != floor(number))
      return FAULT(scanner, "%s is no city number from 1 to %u", number_short(number, 9).text,
                   tour->count);
    const uint32_t city = (uint32_t)number - 1;
    if (seen[city]) return FAULT(scanner, "city %u comes twice", city + 1);
    seen[city] = true;
    if (!next_number(scanner, "a coordinate", &x) || !next_number(scanner, "a coordinate", &y))
      return false;
    if (!keep) continue;
    tour->x[city] = x;
    tour->y[city] = y;
  }
  tour->placed |= keep;
  return true;
}

static bool lists(const Format *format, size_t row, size_t column) {
  if (row == column) return format->diagonal;
  return column < row ? format->below : format->above;
}

static bool read_weights(Scanner *scanner, Reading *reading) {
  const Format *format = reading->format;
  if (format == NULL)
    return FAULT(scanner, "%s must come before the weights", "EDGE_WEIGHT_FORMAT");
  const size_t n = reading->tour->count;
  double *distances = reading->tour->distances;
  for (size_t row = 0; row < n; row++) {
    for (size_t column = 0; column < n; column++) {
      if (!lists(format, row, column)) continue;
      if (!next_number(scanner, "a distance", &distances[row * n + column])) return false;
      if (!lists(format, column, row)) distances[column * n + row] = distances[row * n + column];
    }
  }
  reading->has_weights = true;
  return true;
}

static bool read_section(Scanner *scanner, const Word *key, Reading *reading) {
  Tour *tour = reading->tour;
  if (tour == NULL) return FAULT(scanner, "DIMENSION must come before %s", key->text);
  if (is(key, "NODE_COORD_SECTION")) return read_places(scanner, tour, true);
  if (is(key, "DISPLAY_DATA_SECTION"))
    return read_places(scanner, tour, reading->metric == METRIC_EXPLICIT);
  if (is(key, "EDGE_WEIGHT_SECTION")) return read_weights(scanner, reading);
  return FAULT(scanner, "a %s is not supported", key->text);
}

static bool read_entry(Scanner *scanner, const Word *key, Reading *reading) {
  if (is(key, "TYPE")) return read_type(scanner);
  if (is(key, "DIMENSION")) return read_dimension(scanner, reading);
  if (is(key, "EDGE_WEIGHT_TYPE")) return read_metric(scanner, reading);
  if (is(key, "EDGE_WEIGHT_FORMAT")) return read_format(scanner, reading);
  const char *ending = strrchr(key->text, '_');
  if (ending != NULL && strcasecmp(ending, "_SECTION") == 0)
    return read_section(scanner, key, reading);
  double number = 0;
  if (number_parse(key->text, &number))
    return FAULT(scanner, "the number %s is outside any section; is DIMENSION too small?",
                 key->text);
  skip_line(scanner); // NAME, COMMENT and the like
  return true;
}

static bool read_entries(Scanner *scanner, Reading *reading) {
  Word key = next_word(scanner);
  for (; key.text[0] != '\0' && !is(&key, "EOF"); key = next_word(scanner))
    if (!read_entry(scanner, &key, reading)) return false;
  Status *status = scanner->status;
  if (reading->tour == NULL) return STATUS_FAIL(status, "there is no DIMENSION");
  if (reading->metric == METRIC_COUNT)
    return STATUS_FAIL(status, "there is no EDGE_WEIGHT_TYPE, such as EUC_2D");
  if (reading->has_weights != (reading->metric == METRIC_EXPLICIT))
    return STATUS_FAIL(status, "EDGE_WEIGHT_TYPE: EXPLICIT and an EDGE_WEIGHT_SECTION go together, "
                               "and only one of them is there");
  reading->tour->metric = reading->metric;
  return true;
}

Tour *tsplib_read(const char *text, Status *status) {
  Scanner scanner = {.at = text, .line = 1, .status = status};
  Reading reading = {.metric = METRIC_COUNT};
  if (read_entries(&scanner, &reading)) return reading.tour;
  tour_free(reading.tour);
  return NULL;
}

bool tsplib_read_order(const char *text, Tour *tour, Status *status) {
  Scanner scanner = {.at = text, .line = 1, .status = status};
  for (Word key = next_word(&scanner); !is(&key, "TOUR_SECTION"); key = next_word(&scanner)) {
    if (key.text[0] == '\0') return STATUS_FAIL(status, "there is no TOUR_SECTION");
    skip_line(&scanner);
  }
  double numbers[TOUR_MOST_CITIES];
  for (uint32_t place = 0; place < tour->count; place++) {
    if (!next_number(&scanner, "a city's number", &numbers[place])) return false;
    if (numbers[place] == -1)
      return FAULT(&scanner, "the tour ends after %u of the %u cities", place, tour->count);
  }
  if (isdigit((unsigned char)next_word(&scanner).text[0]))
    return FAULT(&scanner, "the tour has more than the %u cities", tour->count);
  tour->has_supplied = order_of_numbers(numbers, tour->count, &tour->supplied, status);
  if (!tour->has_supplied) status->code = STATUS_FAILED; // the file is at fault, not the command
  return tour->has_supplied;
}
