#include "tui/views/population_cells.h"

#include <math.h>

#include "base/bits.h"
#include "tui/views/figures.h"
#include "tui/words/integers.h"

enum { NUMBER_WIDTH = 9, LEAST_NUMBER = 8, LEAST_TRACK = 7, WIDEST_BIT = 10 };

static uint32_t selected_variable(const Scene *scene) {
  return run_variable_of(scene->run, scene->controls->where);
}

Cells cells_fit(const Scene *scene, int32_t room) {
  const Problem *problem = scene->run->problem;
  const int32_t variables = (int32_t)problem->dimensions;
  Cells cells = {.width = room / variables};
  if (problem->domain == DOMAIN_BITS) {
    cells.kind = CELLS_BITS;
    cells.gap_every = (int32_t)problem->block;
    if (problem->block > 0) room = room * cells.gap_every / (cells.gap_every + 1);
    cells.width = clamp_i32(room / variables, 1, WIDEST_BIT);
  } else if (cells.width > NUMBER_WIDTH + LEAST_TRACK) {
    cells.kind = CELLS_TRACKS;
  } else if (cells.width >= LEAST_NUMBER) {
    cells.kind = CELLS_NUMBERS;
  } else {
    cells.kind = CELLS_TILES;
    cells.left = NUMBER_WIDTH;
    room -= NUMBER_WIDTH;
    cells.width = max_i32(room / variables, 1);
  }
  cells.count = (uint32_t)clamp_i32(room / cells.width, 0, variables);
  cells.first = scroll_to(selected_variable(scene), cells.count, problem->dimensions);
  return cells;
}

static Pane column_of(const Cells *cells, Pane pane, uint32_t variable) {
  const int32_t every = cells->gap_every;
  const int32_t gaps = every > 0 ? (int32_t)variable / every - (int32_t)cells->first / every : 0;
  const int32_t x = cells->left + (int32_t)(variable - cells->first) * cells->width + gaps;
  return pane_part(pane, x, 0, cells->width, pane.height);
}

static Pane track_of(Pane cell) {
  return pane_part(cell, NUMBER_WIDTH, 0, cell.width - NUMBER_WIDTH - 1, 1);
}

// Where the colours are too few for a ramp, a tile is a bar as high as its share.
static uint32_t tile_glyph(const Look *look, double share) {
  if (look->depth == COLOURS_RICH) return ' ';
  return L'▁' + (uint32_t)lround(6 * share);
}

void cells_list_marks(const Cells *cells, const Look *look, Legend *legend) {
  if (cells->kind == CELLS_TRACKS) {
    legend_list(legend, L'●', INKED(INK_ACCENT), "place between the bounds");
  } else if (cells->kind != CELLS_BITS) {
    legend_list(legend, tile_glyph(look, 0), style_of_heat(0), "lower bound");
    legend_list(legend, tile_glyph(look, 1), style_of_heat(1), "upper bound");
  }
}

static Style head_style(const Scene *scene, uint32_t variable) {
  return variable == selected_variable(scene) ? BOLD(INK_ACCENT) : INKED(INK_DIM);
}

static void draw_name(const Scene *scene, Pane row, int32_t end, uint32_t variable) {
  pane_print_right(row, end, 0, head_style(scene, variable), "x%u", variable + 1);
}

static void draw_bounds(const Problem *problem, Pane track, uint32_t variable) {
  const NumberText lower = number_short(problem->lower[variable], 3);
  const NumberText upper = number_short(problem->upper[variable], 3);
  if (pane_measure(track, lower.text) + pane_measure(track, upper.text) >= track.width) return;
  pane_text(track, 0, 0, INKED(INK_DIM), lower.text);
  pane_print_right(track, track.width, 0, INKED(INK_DIM), "%s", upper.text);
}

// Narrow columns are numbered as closely as their numbers allow.
static void draw_ordinal(const Scene *scene, const Cells *cells, Pane row, uint32_t variable) {
  const Text last = text_of("%u", cells->first + cells->count);
  const bool is_roomy = pane_measure(row, last.text) < cells->width;
  const uint32_t every = cells->width > 1 ? 5 : 10;
  if (!is_roomy && variable > 0 && (variable + 1) % every != 0) return;
  const Text number = text_of("%u", variable + 1);
  const int32_t width = pane_measure(row, number.text);
  const int32_t x =
      column_of(cells, row, variable).x - row.x + max_i32(cells->width - width, 0) / 2;
  if (x + width <= row.width) pane_text(row, x, 0, head_style(scene, variable), number.text);
}

void cells_draw_heads(const Scene *scene, const Cells *cells, Pane row) {
  if (cells->kind == CELLS_TILES) draw_name(scene, row, NUMBER_WIDTH - 1, selected_variable(scene));
  for (uint32_t d = cells->first; d < cells->first + cells->count; d++) {
    const Pane cell = column_of(cells, row, d);
    if (cells->kind == CELLS_TRACKS) {
      draw_name(scene, cell, NUMBER_WIDTH - 1, d);
      draw_bounds(scene->run->problem, track_of(cell), d);
    } else if (cells->kind == CELLS_NUMBERS) {
      draw_name(scene, cell, cell.width - 1, d);
    } else {
      draw_ordinal(scene, cells, row, d);
    }
  }
}

static double seen_value(const Run *run, uint32_t solution, uint32_t variable) {
  return integer_as_seen(run->problem, variable, inspect_coordinate(run, solution, variable));
}

// From 0 at the variable's lower bound to 1 at its upper.
static double share_of(const Run *run, uint32_t solution, uint32_t variable) {
  const double lower = run->problem->lower[variable];
  const double span = run->problem->upper[variable] - lower;
  const double share = (seen_value(run, solution, variable) - lower) / span;
  return isnan(share) ? 0.5 : clamp_f64(share, 0, 1);
}

static Figures figures_of(const Run *run, uint32_t variable, int32_t width) {
  Figures figures = {0};
  for (uint32_t i = 0; i < inspect_solutions(run); i++)
    figures_include(&figures, seen_value(run, i, variable));
  figures_settle(&figures, width);
  return figures;
}

static void draw_numbers(const Run *run, Pane column, uint32_t variable, uint32_t first,
                         uint32_t end, int32_t pitch) {
  const Figures figures = figures_of(run, variable, column.width - 1);
  for (uint32_t i = first; i < end; i++) {
    const int32_t y = (int32_t)(i - first) * pitch;
    const Cell *ground = pane_cell(column, 0, y);
    if (ground == NULL) return;
    pane_print_right(column, column.width - 1, y, ground->style, "%s",
                     figures_text(&figures, seen_value(run, i, variable)).text);
  }
}

static void draw_dot(const Run *run, Pane track, uint32_t solution, uint32_t variable) {
  const int32_t x = (int32_t)lround(share_of(run, solution, variable) * (track.width - 1));
  pane_mark(track, x, 0, L'●', INKED(INK_ACCENT));
}

static void draw_cell(const Run *run, CellKind kind, Pane cell, uint32_t solution,
                      uint32_t variable) {
  if (kind == CELLS_BITS) {
    const bool one = bits_get(field_bits(run->roles[ROLE_SAMPLES], solution), variable);
    const Style heat = style_of_heat(one ? 0.9 : 0.2);
    pane_fill(cell, ' ', heat);
    pane_put(cell, (cell.width - 1) / 2, 0, one ? '1' : '0', heat);
  } else if (kind == CELLS_TRACKS) {
    pane_fill(track_of(cell), L'─', INKED(INK_FAINT));
    draw_dot(run, track_of(cell), solution, variable);
  } else {
    const double share = share_of(run, solution, variable);
    const uint32_t glyph = kind == CELLS_TILES ? tile_glyph(&cell.canvas->look, share) : ' ';
    pane_fill(cell, glyph, style_of_heat(share));
  }
}

void cells_draw(const Scene *scene, const Cells *cells, Pane pane, uint32_t first, uint32_t end,
                int32_t pitch) {
  const Run *run = scene->run;
  const Pane lead = pane_part(pane, 0, 0, NUMBER_WIDTH, pane.height);
  if (cells->kind == CELLS_TILES)
    draw_numbers(run, lead, selected_variable(scene), first, end, pitch);
  for (uint32_t d = cells->first; d < cells->first + cells->count; d++) {
    Pane column = column_of(cells, pane, d);
    for (uint32_t i = first; i < end; i++) {
      const Pane cell = pane_part(column, 0, (int32_t)(i - first) * pitch, column.width, pitch);
      draw_cell(run, cells->kind, cell, i, d);
    }
    if (cells->kind == CELLS_TRACKS) column.width = NUMBER_WIDTH;
    if (cells->kind == CELLS_TRACKS || cells->kind == CELLS_NUMBERS)
      draw_numbers(run, column, d, first, end, pitch);
  }
}

void cells_draw_all(const Scene *scene, const Cells *cells, Pane row) {
  for (uint32_t d = cells->first; d < cells->first + cells->count; d++) {
    const Pane track = track_of(column_of(cells, row, d));
    pane_fill(track, L'─', INKED(INK_FAINT));
    for (uint32_t i = 0; i < inspect_solutions(scene->run); i++) draw_dot(scene->run, track, i, d);
  }
}
