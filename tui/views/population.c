// The population as a table: each solution's value and rank, and its variables or its bits.
#include <math.h>

#include "algos/engine/method.h"
#include "base/infeasible.h"
#include "tui/views/figures.h"
#include "tui/views/population_cells.h"
#include "tui/words/words.h"

enum { VALUE_WIDTH = 10, RANK_WIDTH = 5, WIDTH_FOR_RANKS = 60, COLUMNS_A_BAR_CELL = 12 };
enum { WIDEST_PITCH = 3 }; // rows for each of a few solutions

// Where the value ends, how long a rank's bar is (0 for no ranks), and where the variables begin.
typedef struct {
  int32_t value_end, bar, cells;
} Columns;

static Text label_of(const Run *run, uint32_t solution) {
  const uint32_t chains = run_extent(run, EXTENT_CHAINS);
  if (chains == 0) return text_of("%u", solution + 1);
  return text_of("%u.%u", solution / chains + 1, solution % chains + 1);
}

// The star has the column between the label and the value.
static Columns columns_of(const Run *run, Pane pane) {
  const int32_t label = pane_measure(pane, label_of(run, inspect_solutions(run) - 1).text);
  Columns columns = {.value_end = label + 2 + VALUE_WIDTH};
  columns.cells = columns.value_end + 1;
  if (pane.width < WIDTH_FOR_RANKS) return columns;
  columns.bar = pane.width / COLUMNS_A_BAR_CELL;
  columns.cells += RANK_WIDTH + columns.bar + 1;
  return columns;
}

// Equal values share a rank. The bar is the share of the population that does not beat this one.
static void draw_rank(const Run *run, Pane row, Columns columns, double value) {
  const uint32_t count = inspect_solutions(run);
  uint32_t ahead = 0;
  for (uint32_t i = 0; i < count; i++)
    ahead += run_better(run, run->roles[ROLE_VALUES]->reals[i], value);
  const int32_t end = columns.value_end + RANK_WIDTH;
  pane_print_right(row, end, 0, INKED(INK_DIM), "%u", ahead + 1);
  const int32_t length = (int32_t)ceil((double)(count - ahead) * columns.bar / count);
  pane_fill(pane_part(row, end + 1, 0, length, 1), L'━', INKED(INK_GOOD));
}

static Text value_text(double value) {
  return text_of("%s", isnan(value) ? "-" : words_number(value).text);
}

static void draw_standing(const Run *run, Pane row, Columns columns, const PointColumn *points,
                          uint32_t solution, bool is_best) {
  const double value = run->roles[ROLE_VALUES]->reals[solution];
  const int32_t star = columns.value_end - VALUE_WIDTH - 1;
  pane_print_right(row, star - 1, 0, INKED(INK_DIM), "%s", label_of(run, solution).text);
  if (is_infeasible(value)) {
    pane_print_right(row, columns.value_end, 0, INKED(INK_BAD), "infeasible");
  } else {
    const Text text = value_text(value);
    const int32_t x = star + 1 + point_indent(points, text.text, VALUE_WIDTH);
    pane_text(row, x, 0, is_best ? BOLD(INK_GOOD) : PLAIN, text.text);
    if (is_best && !isnan(value)) pane_mark(row, star, 0, L'★', BOLD(INK_GOOD));
  }
  if (columns.bar > 0 && !isnan(value)) draw_rank(run, row, columns, value);
}

static Pane cells_part(Pane pane, Columns columns) {
  return pane_part(pane, columns.cells, 0, pane.width, pane.height);
}

static void draw_rows(const Scene *scene, Pane pane, Columns columns, const Cells *cells) {
  const Run *run = scene->run;
  const double *values = run->roles[ROLE_VALUES]->reals;
  const uint32_t count = inspect_solutions(run);
  const uint32_t chosen = scene_solution(scene);
  const uint32_t best = run_best_of(run, values, count);
  const uint32_t first = scroll_to(chosen, (uint32_t)max_i32(pane.height, 1), count);
  const uint32_t end = min_u32(count, first + (uint32_t)pane.height);
  const int32_t pitch = clamp_i32(pane.height / (int32_t)count, 1, WIDEST_PITCH);
  PointColumn points = {0};
  for (uint32_t i = first; i < end; i++)
    if (!is_infeasible(values[i])) point_include(&points, value_text(values[i]).text);
  cells_draw(scene, cells, cells_part(pane, columns), first, end, pitch);
  for (uint32_t i = first; i < end; i++) {
    const Pane row = pane_part(pane, 0, (int32_t)(i - first) * pitch, pane.width, pitch);
    draw_standing(run, row, columns, &points, i, i == best);
    pane_spot(row, SPOT_SOLUTION, i);
    if (i == chosen) pane_choose_row(row, 0);
  }
}

static void draw_extent(const Scene *scene, Pane pane, const Cells *cells, uint32_t height) {
  const Problem *problem = scene->run->problem;
  const uint32_t count = inspect_solutions(scene->run);
  const uint32_t first = scroll_to(scene_solution(scene), height, count);
  Text words = text_of("%u-%u of %u", first + 1, min_u32(count, first + height), count);
  if (cells->count > 0 && cells->count < problem->dimensions)
    text_add(&words, "  %s %u-%u of %u", cells->kind == CELLS_BITS ? "bits" : "columns",
             cells->first + 1, cells->first + cells->count, problem->dimensions);
  if (problem->whole != NULL) text_add(&words, "  integers rounded");
  pane_footer(pane, "%s", words.text);
}

static void draw(const Scene *scene, Pane pane) {
  const Run *run = scene->run;
  const char *title =
      run_extent(run, EXTENT_CHAINS) > 0 ? "Population, chain by chain" : "Population";
  const int32_t title_end = pane_title(pane, "%s", title);
  if (run->roles[ROLE_QBITS] != NULL && run->state->evaluations == 0 &&
      !moment_saw(scene->moment, EVENT_OBSERVE)) {
    pane_note(pane, "No solution has been measured yet.");
    return;
  }
  const Columns columns = columns_of(run, pane);
  const Cells cells = cells_fit(scene, max_i32(pane.width - columns.cells, 1));
  Legend legend = {0};
  legend_list(&legend, L'★', BOLD(INK_GOOD), "best");
  cells_list_marks(&cells, &pane.canvas->look, &legend);
  pane = legend_draw(&legend, pane, title_end);

  pane_print_right(pane, columns.value_end, 0, INKED(INK_DIM), "value");
  if (columns.bar > 0)
    pane_print_right(pane, columns.value_end + RANK_WIDTH, 0, INKED(INK_DIM), "rank");
  cells_draw_heads(scene, &cells, cells_part(pane, columns));
  int32_t height = max_i32(pane.height - 1, 1);
  // Those that are scrolled out of sight still count in the spread.
  const uint32_t count = inspect_solutions(run);
  if (cells.kind == CELLS_TRACKS && count > (uint32_t)height && height > 2) {
    const Pane last = pane_part(pane, 0, height, pane.width, 1);
    pane_print(last, 0, 0, BOLD(INK_TEXT), "all %u", count);
    cells_draw_all(scene, &cells, cells_part(last, columns));
    height--;
  }
  draw_rows(scene, pane_part(pane, 0, 1, pane.width, height), columns, &cells);
  draw_extent(scene, pane, &cells, (uint32_t)height);
}

const View population_view = {.name = "population", .draw = draw, .steer = STEER_INDIVIDUAL};
