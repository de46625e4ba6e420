#include "studies/papers/table.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "algos/setup_options.h"
#include "base/embedded.h"
#include "base/number.h"
#include "base/text.h"

extern const Embedded paper_table_texts[];

size_t paper_table_count(void) {
  size_t count = 0;
  while (paper_table_texts[count].name != NULL) count++;
  return count;
}

const char *paper_table_name(size_t index) { return paper_table_texts[index].name; }

const char *measure_name(Measure measure) {
  static const char *const names[MEASURE_COUNT] = {"mean",  "evaluations", "generations", "success",
                                                   "reach", "best",        "worst"};
  return names[measure];
}

// Half a unit of the last digit that the paper prints. A bare 0 is exact.
static double rounding_of(const char *figure) {
  const char *point = strchr(figure, '.');
  const char *exponent = strchr(figure, 'e');
  const double decimals = point != NULL ? (double)strspn(point + 1, "0123456789") : 0;
  if (strcmp(figure, "0") == 0) return 0;
  const double power = exponent != NULL ? strtod(exponent + 1, NULL) : 0;
  return 0.5 * pow(10, power - decimals);
}

// NULL if the key names no setting of the row.
static double *setting_of(PaperRow *row, const char *key) {
  if (strcmp(key, "offset") == 0) return &row->offset;
  if (strcmp(key, "divide") == 0) return &row->divide;
  if (strcmp(key, "within") == 0) return &row->within;
  if (strcmp(key, "optimum") == 0) return &row->optimum;
  return NULL;
}

static bool read_cell(char *word, PaperRow *row) {
  const char *key = strsep(&word, "=");
  const char *figure = word != NULL ? strsep(&word, "~") : "";
  PaperCell cell = {.deviation = NAN, .rounding = rounding_of(figure)};
  if (!number_parse(figure, &cell.figure) || (word != NULL && !number_parse(word, &cell.deviation)))
    return false;
  double *setting = setting_of(row, key);
  if (setting != NULL) {
    *setting = cell.figure;
    return true;
  }
  while (cell.measure < MEASURE_COUNT && strcmp(measure_name(cell.measure), key) != 0)
    cell.measure++;
  if (cell.measure == MEASURE_COUNT || row->cell_count == ROW_MOST_CELLS) return false;
  row->cells[row->cell_count++] = cell;
  return true;
}

// `base` is NULL for a quoted row.
static bool read_row(char *text, const char *base, PaperTable *table) {
  if (table->row_count == TABLE_MOST_ROWS) return false;
  PaperRow *row = &table->rows[table->row_count++];
  *row = (PaperRow){.divide = 1, .within = NAN, .optimum = NAN};
  const char *label = text_trim(strsep(&text, "|"));
  if (!text_copy(row->label, sizeof row->label, label)) return false;
  if (base != NULL && text != NULL) {
    const char *options = text_trim(strsep(&text, "|"));
    if (!text_append(row->options, sizeof row->options, "%s %s", base, options)) return false;
  }
  if (text != NULL) text = text_trim(text);
  while (text != NULL)
    if (!read_cell(strsep(&text, " "), row)) return false;
  // A best or a worst is judged from every run's value, and only so many are kept.
  for (const PaperCell *cell = row->cells; cell < row->cells + row->cell_count; cell++)
    if (cell->measure >= MEASURE_BEST && table->runs > TABLE_MOST_RUNS) return false;
  return row->cell_count > 0;
}

static bool read_line(char *line, const char **base, PaperTable *table) {
  const char *key = strsep(&line, " ");
  if (line == NULL) return key[0] == '\0';
  if (strcmp(key, "title") == 0) return text_copy(table->title, sizeof table->title, line);
  if (strcmp(key, "note") == 0) return text_append(table->notes, sizeof table->notes, "%s\n", line);
  if (strcmp(key, "needs") == 0) return text_copy(table->needs, sizeof table->needs, line);
  if (strcmp(key, "quoted") == 0) return read_row(line, NULL, table);
  if (strcmp(key, "row") == 0) return read_row(line, *base, table);
  if (strcmp(key, "runs") == 0) {
    table->runs = (uint32_t)strtoul(line, NULL, 10);
    return table->runs > 0;
  }
  if (strcmp(key, "base") != 0) return false;
  *base = line;
  return true;
}

bool paper_table_load(size_t index, PaperTable *table, Status *status) {
  memset(table, 0, sizeof *table);
  table->name = paper_table_texts[index].name;
  char *copy = strdup(paper_table_texts[index].text);
  char *rest = copy;
  if (copy == NULL) return STATUS_NO_MEMORY(status);
  const char *base = "";
  uint32_t line = 0;
  bool read = true;
  for (; read && rest != NULL; line++) read = read_line(strsep(&rest, "\n"), &base, table);
  free(copy);
  return read || STATUS_FAIL(status, "table %s, line %u: cannot be read", table->name, line);
}

// The rows of a table share their kind of problem, so the first that can be run speaks for all.
static bool takes_file(const PaperTable *table) {
  for (const PaperRow *row = table->rows; row < table->rows + table->row_count; row++) {
    Setup setup;
    Status ignored;
    if (row->options[0] == '\0' || !setup_parse(row->options, false, &setup, &ignored)) continue;
    const bool takes = problem_takes(setup.problem->info, "file");
    setup_release(&setup);
    return takes;
  }
  return false;
}

bool paper_tables_refuse_file(Status *status) {
  Text names = {0};
  for (size_t i = 0; i < paper_table_count(); i++) {
    PaperTable table;
    if (!paper_table_load(i, &table, status)) return false;
    if (!takes_file(&table)) continue;
    if (names.text[0] != '\0') text_add(&names, ", ");
    text_add(&names, "%s", table.name);
  }
  return STATUS_MISUSE(status, "--file is for the tables %s", names.text);
}
