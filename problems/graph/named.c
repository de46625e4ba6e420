#include "problems/graph/named.h"

#include <string.h>

#include "base/array.h"
#include "base/letter.h"
#include "base/number.h"
#include "base/text.h"

enum { SLOTS = 1 << 18, MOST_CELLS = 3 };

typedef struct {
  char *cells[MOST_CELLS];
  uint32_t count;
  bool has_decimal_comma;
} Line;

typedef struct {
  NumberRows *rows;
  uint32_t *slots; // a hash table of nodes, counted from 1; 0 is empty
  Line titles;     // with no cells if there are none
  char separator;
} Reader;

static bool has_outside_quotes(const char *text, char wanted) {
  bool quoted = false;
  for (const char *at = text; *at != '\0'; at++) {
    quoted ^= *at == '"';
    if (!quoted && *at == wanted) return true;
  }
  return false;
}

// That of the lines before, if this one has it. With no other, blanks separate.
static char separator_of(const char *text, char before) {
  if (before != ' ' && has_outside_quotes(text, before)) return before;
  for (const char *separator = ";\t,"; *separator != '\0'; separator++)
    if (has_outside_quotes(text, *separator)) return *separator;
  return ' ';
}

static bool closes_its_quotes(const char *text) {
  bool quoted = false;
  for (const char *at = text; *at != '\0'; at++) quoted ^= *at == '"';
  return !quoted;
}

// Takes a cell off the text, without its quotes and outer blanks.
static char *take_cell(char **rest, char separator) {
  char *cell = *rest;
  char *out = cell;
  bool quoted = false;
  for (; **rest != '\0' && (quoted || **rest != separator); (*rest)++) {
    if (**rest == '"')
      quoted = !quoted;
    else
      *out++ = **rest;
  }
  if (**rest != '\0') (*rest)++;
  *out = '\0';
  return text_trim(cell);
}

// Inside quotes or a word, as in C#, a # begins no comment.
static void cut_comment(char *text) {
  bool quoted = false;
  for (char *at = text; *at != '\0'; at++) {
    quoted ^= *at == '"';
    if (quoted || *at != '#' || (at > text && at[-1] != ' ' && at[-1] != '\t')) continue;
    *at = '\0';
    return;
  }
}

static bool split(Reader *reader, char *text, Line *line, Status *status) {
  cut_comment(text);
  text = text_trim(text);
  if (text[0] == '\0' || text[0] == '%') return true;
  if (!closes_its_quotes(text)) return STATUS_FAIL(status, "a quote is never closed");
  reader->separator = separator_of(text, reader->separator);
  line->has_decimal_comma = reader->separator == ';';
  while (*text != '\0') {
    char *cell = take_cell(&text, reader->separator);
    if (cell[0] == '\0') continue;
    if (line->count == MOST_CELLS)
      return STATUS_FAIL(status,
                         "'%.40s' is past two nodes and a weight; put commas between names of "
                         "several words, and # before a comment",
                         cell);
    line->cells[line->count++] = cell;
  }
  return true;
}

// The slot that holds this name's node, or the empty one where it would go. Systems differ in how
// they store an accent, so that makes no other node.
static uint32_t *slot_of(const Reader *reader, const char *name) {
  uint64_t hash = 0;
  for (const char *at = name; *at != '\0';) hash = letter_hash(hash, letter_next(&at));
  for (size_t i = hash % SLOTS;; i = (i + 1) % SLOTS) {
    const uint32_t node = reader->slots[i];
    if (node == 0 || letters_are_same(reader->rows->names[node - 1].text, name))
      return &reader->slots[i];
  }
}

// With numbers among the names, a table of items or of places would pass for a graph.
static bool check_name(const char *name, Status *status) {
  double number = 0;
  if (strpbrk(name, "0123456789") != NULL && number_parse(name, &number))
    return STATUS_FAIL(status,
                       "'%.40s' is a number, but other nodes have names; give all numbers or all "
                       "names, and put # before a comment",
                       name);
  if (strchr("([{", name[0]) != NULL)
    return STATUS_FAIL(status, "'%.40s' begins with a bracket; write an edge as A,B", name);
  if (strlen(name) >= sizeof(NodeName))
    return STATUS_FAIL(status, "a node's name has at most %zu bytes", sizeof(NodeName) - 1);
  return true;
}

static bool read_node(Reader *reader, const char *cell, double *node, Status *status) {
  NumberRows *rows = reader->rows;
  if (!check_name(cell, status)) return false;
  NodeName name = {0};
  text_clean(name.text, sizeof name.text, cell);
  uint32_t *slot = slot_of(reader, name.text);
  if (*slot == 0) {
    if (rows->name_count == GRAPH_MOST_NODES)
      return STATUS_FAIL(status, "there are more than 100,000 nodes");
    if (!ARRAY_RESERVE(rows->names, rows->name_room, rows->name_count + 1))
      return STATUS_NO_MEMORY(status);
    rows->names[rows->name_count++] = name;
    *slot = (uint32_t)rows->name_count;
  }
  *node = *slot;
  return true;
}

static bool read_weight(const Line *line, double *weight) {
  char *comma = strchr(line->cells[2], ',');
  if (comma != NULL && line->has_decimal_comma) *comma = '.';
  return number_parse(line->cells[2], weight);
}

static bool is_titles(const Reader *reader, const Line *line) {
  double weight = 0;
  if (reader->rows->count > 0 || reader->titles.count > 0) return false;
  return number_rows_is_title(line->cells[0]) && number_rows_is_title(line->cells[1]) &&
         (line->count == 2 || !read_weight(line, &weight));
}

static bool read_line(Reader *reader, char *text, uint32_t number, Status *status) {
  Line line = {0};
  if (!split(reader, text, &line, status)) return false;
  if (line.count == 0) return true;
  if (line.count == 1)
    return STATUS_FAIL(status, "'%.40s' is no edge, which has two nodes; a comment begins with #",
                       line.cells[0]);
  if (is_titles(reader, &line)) {
    reader->titles = line;
    return true;
  }
  double numbers[MOST_CELLS] = {0};
  if (!read_node(reader, line.cells[0], &numbers[0], status) ||
      !read_node(reader, line.cells[1], &numbers[1], status))
    return false;
  if (line.count == 3 && !read_weight(&line, &numbers[2]))
    return STATUS_FAIL(status,
                       "'%.40s' is no weight; titles read from,to,weight, and a comment begins "
                       "with #",
                       line.cells[2]);
  if (reader->rows->count > 0 && line.count != number_row_width(reader->rows, 0))
    return STATUS_FAIL(status, "give every edge a weight, or none; line %u differs from this one",
                       reader->rows->rows[0].line);
  return number_rows_add(reader->rows, numbers, line.count, number, status);
}

// With no weights, titles look like an edge, but for the nodes' turning up again.
static bool is_first_line_unclear(const Reader *reader) {
  const NumberRows *rows = reader->rows;
  if (reader->titles.count == 2) {
    char *const *titles = reader->titles.cells;
    return *slot_of(reader, titles[0]) != 0 || *slot_of(reader, titles[1]) != 0;
  }
  if (reader->titles.count > 0 || number_row_width(rows, 1) != 2) return false;
  for (size_t i = 2; i < rows->number_count; i++)
    if (rows->numbers[i] <= 2) return false;
  return true;
}

static bool read_lines(Reader *reader, char *text, Status *status) {
  for (uint32_t line = 1; text != NULL; line++) {
    if (read_line(reader, strsep(&text, "\n"), line, status)) continue;
    status_prefix(status, "line %u", line);
    return false;
  }
  if (reader->rows->count == 0) return STATUS_FAIL(status, "the file has no numbers and no edges");
  if (is_first_line_unclear(reader))
    return STATUS_FAIL(status, "the first line could be titles or an edge; put the titles "
                               "'from,to' above an edge, or in the place of other titles");
  return true;
}

bool named_rows_read(char *text, NumberRows *rows, Status *status) {
  Reader reader = {.rows = rows, .separator = ' ', .slots = calloc(SLOTS, sizeof *reader.slots)};
  if (reader.slots == NULL) return STATUS_NO_MEMORY(status);
  const bool read = read_lines(&reader, text, status);
  free(reader.slots);
  rows->titled |= read;
  return read;
}
