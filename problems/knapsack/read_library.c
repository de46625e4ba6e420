// OR-Library's layouts for n items and m constraints, streams of numbers that may wrap anywhere:
//   mknap1  n m optimum, profits, m rows of weights, capacities; several follow a count of them
//   mknap2  m n, profits, capacities, m rows of weights, optimum; several each follow "problem
//   NAME"
// One problem has as many numbers in either, so counting them cannot tell the two apart.
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "problems/knapsack/constraints.h"
#include "problems/knapsack/layouts.h"
#include "problems/knapsack/numbers.h"
#include "problems/knapsack/solve.h"

typedef enum { MKNAP1, MKNAP2, UNNAMED } Layout;

static const char *const layout_names[] = {[MKNAP1] = "mknap1", [MKNAP2] = "mknap2"};

static Layout layout_named(const char *columns) {
  for (Layout layout = MKNAP1; layout < UNNAMED && columns != NULL; layout++)
    if (strcmp(columns, layout_names[layout]) == 0) return layout;
  return UNNAMED;
}

bool layout_names_library(const char *columns) { return layout_named(columns) != UNNAMED; }

static bool is_count(double value) {
  return value >= 1 && value <= KNAPSACK_MOST_ITEMS && value == floor(value);
}

// How many numbers the problem that begins at `start` has; 0 if none can begin there.
static uint64_t size_at(const Numbers *numbers, uint64_t start) {
  const double *head = numbers->values + start;
  if (start + 2 > numbers->value_count || !is_count(head[0]) || !is_count(head[1])) return 0;
  return (uint64_t)(3 + head[0] + head[1] + head[0] * head[1]);
}

// Whether the numbers are a count, and exactly that many problems.
static bool is_collection(const Numbers *numbers) {
  if (!is_count(numbers->values[0])) return false;
  uint64_t start = 1;
  for (uint32_t i = 0; i < (uint32_t)numbers->values[0]; i++) {
    const uint64_t size = size_at(numbers, start);
    if (size == 0 || start + size > numbers->value_count) return false;
    start += size;
  }
  return start == numbers->value_count;
}

static Knapsack *read_problem(const double *head, Layout layout, Status *status) {
  const bool first = layout == MKNAP1;
  const uint32_t items = (uint32_t)head[first ? 0 : 1];
  const uint32_t constraints = (uint32_t)head[first ? 1 : 0];
  Knapsack *knapsack = knapsack_new(items, false, status);
  if (knapsack == NULL || !constraints_grow(knapsack, constraints, status)) {
    knapsack_free(knapsack);
    return NULL;
  }
  const double *profits = head + (first ? 3 : 2);
  const double *rows = profits + items + (first ? 0 : constraints);
  const double *past_rows = rows + (size_t)items * constraints;
  const double *capacities = first ? past_rows : profits + items;
  const double optimum = first ? head[2] : *past_rows;
  memcpy(knapsack->profits, profits, items * sizeof(double));
  for (uint32_t c = 0; c < constraints; c++) {
    memcpy(constraint_weights(knapsack, c), rows + (size_t)c * items, items * sizeof(double));
    constraint_set_capacity(knapsack, c, capacities[c]);
  }
  if (optimum > 0) knapsack->stated_optimum = optimum;
  knapsack->reading.columns = text_of("OR-Library's %s layout", layout_names[layout]);
  return knapsack;
}

// Which of `count` problems is wanted, from 0.
static bool choose(const KnapsackOptions *options, uint32_t count, uint32_t *index,
                   Status *status) {
  const uint64_t wanted = options->has_instance ? options->instance : 1;
  *index = (uint32_t)(wanted - 1);
  if (wanted >= 1 && wanted <= count) return true;
  if (count == 1) return STATUS_MISUSE(status, "the file holds one instance; leave out --instance");
  return STATUS_MISUSE(status, "--instance must be from 1 to %u for this file", count);
}

static void tell_choice(Knapsack *knapsack, uint32_t index, uint32_t count) {
  if (knapsack == NULL || count == 1) return;
  text_add(&knapsack->reading.columns, ", problem %u of %u (--instance chooses)", index + 1, count);
}

static Knapsack *read_collection(const Numbers *numbers, const KnapsackOptions *options,
                                 Status *status) {
  const uint32_t count = (uint32_t)numbers->values[0];
  uint32_t index = 0;
  if (!choose(options, count, &index, status)) return NULL;
  uint64_t start = 1;
  for (uint32_t i = 0; i < index; i++) start += size_at(numbers, start);
  Knapsack *knapsack = read_problem(numbers->values + start, MKNAP1, status);
  tell_choice(knapsack, index, count);
  return knapsack;
}

// Whether the optimum that this reading states could be its optimum.
static bool makes_sense(const Numbers *numbers, Layout layout) {
  Status ignored;
  KnapsackAnswer answer;
  Knapsack *knapsack = read_problem(numbers->values, layout, &ignored);
  bool sensible = knapsack != NULL && knapsack_solve(knapsack, false, &answer, &ignored);
  if (sensible && !isnan(knapsack->stated_optimum))
    sensible = knapsack_answer_allows(&answer, knapsack->stated_optimum);
  knapsack_free(knapsack);
  return sensible;
}

// Rows of one length could be a table with no header.
static bool is_grid(const Numbers *numbers) {
  for (uint32_t i = 1; i < numbers->line_count; i++)
    if (numbers->lines[i].count != numbers->lines[0].count) return false;
  return numbers->line_count > 1 && numbers->lines[0].count > 1;
}

// The layout of one problem, by its stated optimum or else its first line; UNNAMED if in doubt.
static Layout tell_layout(const Numbers *numbers) {
  if (is_grid(numbers)) return UNNAMED;
  const uint32_t head = numbers->lines[0].count;
  const bool first = makes_sense(numbers, MKNAP1);
  const bool second = makes_sense(numbers, MKNAP2);
  if (head == 3 && (first || !second)) return MKNAP1;
  if (head == 2 && (second || !first)) return MKNAP2;
  if (head == 2 || head == 3 || first == second) return UNNAMED;
  return first ? MKNAP1 : MKNAP2;
}

static void tell_miscount(const Numbers *numbers, Status *status) {
  const uint32_t line = numbers->lines[0].number;
  const uint64_t size = size_at(numbers, 0);
  if (size == 0)
    status_set(status, STATUS_FAILED,
               "line %u must begin with the numbers of items and constraints", line);
  else
    status_set(status, STATUS_FAILED,
               "a problem that begins '%.0f %.0f', as on line %u, has %" PRIu64
               " numbers, but this one has %u",
               numbers->values[0], numbers->values[1], line, size, numbers->value_count);
}

static Knapsack *read_stream(const Numbers *numbers, const KnapsackOptions *options, bool *claimed,
                             Status *status) {
  Layout layout = layout_named(options->columns);
  const bool single = size_at(numbers, 0) == numbers->value_count;
  if (layout != MKNAP2 && is_collection(numbers) && (!single || numbers->lines[0].count == 1)) {
    *claimed = true;
    return read_collection(numbers, options, status);
  }
  *claimed = single || layout != UNNAMED;
  if (!single) {
    tell_miscount(numbers, status);
    return NULL;
  }
  uint32_t index = 0;
  if (!choose(options, 1, &index, status)) return NULL;
  if (layout == UNNAMED) layout = tell_layout(numbers);
  if (layout != UNNAMED) return read_problem(numbers->values, layout, status);
  status_set(status, STATUS_USAGE,
             "the numbers fit more than one layout: give --columns mknap1 if they begin 'items "
             "constraints optimum', --columns mknap2 if 'constraints items'%s",
             is_grid(numbers) ? ", or each column's role if they are a table" : "");
  return NULL;
}

static const char *next_line(const char *line) {
  line += strcspn(line, "\n");
  return *line == '\n' ? line + 1 : line;
}

// The name in a line "problem NAME"; or NULL.
static const char *heading_name(const char *line) {
  line += strspn(line, " \t");
  if (strncmp(line, "problem ", strlen("problem ")) != 0) return NULL;
  const char *name = line + strlen("problem");
  name += strspn(name, " \t");
  const char *end = name + strcspn(name, " \t\n");
  const char after = end[strspn(end, " \t")];
  return end > name && (after == '\n' || after == '\0') ? name : NULL;
}

// Counts the headings, and finds the name in the one of this index.
static uint32_t find_heading(const char *text, uint32_t index, const char **name) {
  uint32_t count = 0;
  for (const char *line = text; *line != '\0'; line = next_line(line)) {
    if (heading_name(line) == NULL) continue;
    if (count == index) *name = heading_name(line);
    count++;
  }
  return count;
}

// The numbers from `start` to the next heading or closing rule of plus signs, without comments.
static Numbers *scan_from(const char *text, const char *start, Status *status) {
  char *kept = strdup(text);
  if (kept == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  bool begun = false;
  for (const char *line = text; *line != '\0'; line = next_line(line)) {
    char *copy = kept + (line - text);
    const size_t length = strcspn(line, "\n");
    const bool rule = strncmp(line + strspn(line, " \t"), "++", 2) == 0;
    if (line >= start && ((rule && begun) || heading_name(line) != NULL)) {
      *copy = '\0';
      break;
    }
    size_t used = line < start || rule ? 0 : strcspn(line, "/#\n");
    if (line[used] == '/' && line[used + 1] != '/' && used > 0) used = length;
    begun = begun || strspn(line, " \t") < used;
    memset(copy + used, ' ', length - used); // blanks keep the lines' numbers
  }
  Numbers *numbers = numbers_scan(kept, status);
  free(kept);
  if (numbers == NULL || numbers->value_count > 0) return numbers;
  free(numbers);
  (void)STATUS_FAIL(status, "the problem has no numbers");
  return NULL;
}

static Knapsack *read_headed(const char *text, uint32_t count, const KnapsackOptions *options,
                             Status *status) {
  uint32_t index = 0;
  if (!choose(options, count, &index, status)) return NULL;
  const char *name = text;
  (void)find_heading(text, index, &name);
  Numbers *numbers = scan_from(text, next_line(name), status);
  if (numbers == NULL) return NULL;
  Knapsack *knapsack = NULL;
  const Layout layout = layout_named(options->columns) == MKNAP1 ? MKNAP1 : MKNAP2;
  if (size_at(numbers, 0) == numbers->value_count)
    knapsack = read_problem(numbers->values, layout, status);
  else
    tell_miscount(numbers, status);
  free(numbers);
  if (knapsack != NULL)
    text_add(&knapsack->reading.columns, ", %.*s", (int)min_u64(strcspn(name, " \t\n"), 60), name);
  tell_choice(knapsack, index, count);
  return knapsack;
}

// Whether the text is headed problems, and no table with such a title.
static uint32_t count_headed(const char *text) {
  const char *name = NULL;
  const uint32_t count = find_heading(text, 0, &name);
  if (name == NULL) return 0;
  const char *body = next_line(name);
  body += strspn(body, " \t\n");
  return *body == '+' || (*body >= '0' && *body <= '9') ? count : 0;
}

Knapsack *layout_read_library(const char *text, const KnapsackOptions *options, bool *claimed,
                              Status *status) {
  const uint32_t headed = count_headed(text);
  *claimed = headed > 0 || layout_names_library(options->columns);
  if (headed > 0) return read_headed(text, headed, options, status);
  Numbers *numbers = scan_from(text, text, status);
  if (numbers == NULL) return NULL;
  Knapsack *knapsack = read_stream(numbers, options, claimed, status);
  free(numbers);
  return knapsack;
}
