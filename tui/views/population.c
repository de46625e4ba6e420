// The population as a table: each solution's value, and its variables or its bits.
#include <math.h>

#include "algos/engine/method.h"
#include "base/bits.h"
#include "base/infeasible.h"
#include "tui/draw/legend.h"
#include "tui/views/view.h"
#include "tui/words/integers.h"
#include "tui/words/words.h"

enum { VALUE_END = 15, NUMBER_WIDTH = 9 };

typedef struct {
  int32_t left, width, gap_every;
  uint32_t first, count;
} Columns;

static Columns fit_columns(const Scene *scene, Pane pane) {
  const Problem *problem = scene->run->problem;
  Columns columns = {.left = VALUE_END + 1, .width = NUMBER_WIDTH};
  int32_t room = max_i32(pane.width - columns.left, 1);
  if (problem->domain == DOMAIN_BITS) {
    columns.gap_every = (int32_t)problem->block;
    if (problem->block > 0) room = room * columns.gap_every / (columns.gap_every + 1);
    columns.width = clamp_i32(room / (int32_t)problem->dimensions, 1, 3);
  }
  columns.count = min_u32(problem->dimensions, (uint32_t)(room / columns.width));
  columns.first = scroll_to(run_variable_of(scene->run, scene->controls->where), columns.count,
                            problem->dimensions);
  return columns;
}

static int32_t x_of(const Columns *columns, uint32_t variable) {
  const int32_t every = columns->gap_every;
  const int32_t gaps = every > 0 ? (int32_t)variable / every - (int32_t)columns->first / every : 0;
  return columns->left + (int32_t)(variable - columns->first) * columns->width + gaps;
}

static void draw_solution(const Scene *scene, Pane row, const Columns *columns, uint32_t solution,
                          bool best) {
  const Run *run = scene->run;
  const uint32_t chains = run_extent(run, EXTENT_CHAINS);
  const double value = run->roles[ROLE_VALUES]->reals[solution];
  if (chains > 0)
    pane_print(row, 0, 0, INKED(INK_DIM), "%u.%u", solution / chains + 1, solution % chains + 1);
  else
    pane_print(row, 0, 0, INKED(INK_DIM), "%u", solution + 1);
  const Style style = best ? BOLD(INK_GOOD) : PLAIN;
  if (isnan(value))
    pane_print_right(row, VALUE_END, 0, style, "-");
  else if (is_infeasible(value))
    pane_print_right(row, VALUE_END, 0, INKED(INK_BAD), "infeasible");
  else
    pane_print_right(row, VALUE_END, 0, style, "%s%s", best ? "★" : "", words_number(value).text);
  for (uint32_t d = columns->first; d < columns->first + columns->count; d++) {
    const Pane cell = pane_part(row, x_of(columns, d), 0, columns->width, 1);
    if (run->problem->domain == DOMAIN_REAL) {
      const bool selected = d == run_variable_of(run, scene->controls->where);
      const double seen = integer_as_seen(run->problem, d, inspect_coordinate(run, solution, d));
      const NumberText x = number_short(seen, 3);
      pane_print_right(cell, cell.width, 0, INKED(selected ? INK_ACCENT : INK_DIM), "%s", x.text);
    } else {
      const bool one = bits_get(field_bits(run->roles[ROLE_SAMPLES], solution), d);
      const Style heat = style_of_heat(one ? 0.9 : 0.2);
      pane_fill(cell, ' ', heat);
      pane_put(cell, (cell.width - 1) / 2, 0, one ? '1' : '0', heat);
    }
  }
}

static void draw(const Scene *scene, Pane pane) {
  const Run *run = scene->run;
  const uint32_t count = inspect_solutions(run);
  const uint32_t chosen = scene_solution(scene);
  Legend legend = {0};
  legend_list(&legend, L'★', BOLD(INK_GOOD), "best");
  const char *title =
      run_extent(run, EXTENT_CHAINS) > 0 ? "Population, chain by chain" : "Population";
  pane = legend_draw(&legend, pane, pane_title(pane, "%s", title));
  const uint32_t best = run_best_of(run, run->roles[ROLE_VALUES]->reals, count);
  const uint32_t height = (uint32_t)max_i32(pane.height - 1, 1);
  const uint32_t first = scroll_to(chosen, height, count);
  const Columns columns = fit_columns(scene, pane);
  if (run->roles[ROLE_QBITS] != NULL && run->state->evaluations == 0 &&
      !moment_saw(scene->moment, EVENT_OBSERVE)) {
    pane_note(pane, "No solution has been measured yet.");
    return;
  }
  pane_print_right(pane, VALUE_END, 0, INKED(INK_DIM), "value");
  for (uint32_t d = columns.first; d < columns.first + columns.count; d++) {
    if (run->problem->domain == DOMAIN_REAL)
      pane_print_right(pane, x_of(&columns, d) + NUMBER_WIDTH, 0, INKED(INK_DIM), "x%u", d + 1);
    else if (d % 10 == 0 && x_of(&columns, d) + 5 < pane.width)
      pane_print(pane, x_of(&columns, d), 0, INKED(INK_DIM), "%u", d + 1);
  }
  for (uint32_t i = first; i < min_u32(count, first + height); i++) {
    const Pane row = pane_part(pane, 0, 1 + (int32_t)(i - first), pane.width, 1);
    draw_solution(scene, row, &columns, i, i == best);
    pane_spot(row, SPOT_SOLUTION, i);
    if (i == chosen) pane_choose_row(row, 0);
  }
  pane_footer(pane, "%u-%u of %u%s", first + 1, min_u32(count, first + height), count,
              run->problem->whole != NULL ? "  integers rounded" : "");
}

const View population_view = {.name = "population", .draw = draw, .steer = STEER_INDIVIDUAL};
