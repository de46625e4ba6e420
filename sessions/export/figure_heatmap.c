#include <math.h>

#include "algos/engine/inspect.h"
#include "base/svg.h"
#include "base/text.h"
#include "sessions/export/figures.h"

enum {
  LEFT = 80,
  WIDTH = 780,
  TOP = 90,
  MOST_HEIGHT = 480,
  MOST_COLUMNS = 260,
  MOST_ROWS = 120,
  LEGEND_STEPS = 40
};

typedef struct {
  const Run *run;
  bool everyone;
  uint32_t who, rows, columns;
  uint32_t row_step, column_step; // Q-bits that are averaged into one cell
  double width, height;           // of one Q-bit
} Sheet;

// NaN past the end of a wrapped string of bits.
static double block_mean(const Sheet *sheet, uint32_t first_row, uint32_t first_column) {
  double sum = 0;
  double count = 0;
  for (uint32_t row = first_row; row < min_u32(sheet->rows, first_row + sheet->row_step); row++) {
    for (uint32_t column = first_column;
         column < min_u32(sheet->columns, first_column + sheet->column_step); column++) {
      const uint32_t where = sheet->everyone ? column : row * sheet->columns + column;
      if (where >= sheet->run->encoding.length) continue;
      sum += inspect_probability(sheet->run, sheet->everyone ? row : sheet->who, where);
      count++;
    }
  }
  return count > 0 ? sum / count : NAN;
}

static void draw_cells(const Sheet *sheet, FILE *out) {
  const double gap = sheet->width >= 12 && sheet->height >= 12 ? 1 : 0;
  for (uint32_t row = 0; row < sheet->rows; row += sheet->row_step) {
    for (uint32_t column = 0; column < sheet->columns; column += sheet->column_step) {
      const double p = block_mean(sheet, row, column);
      const double x = LEFT + column * sheet->width;
      const double y = TOP + row * sheet->height;
      if (isnan(p)) continue;
      const Rgb fill = colour_of_probability(p, true);
      svg_rect(out, x, y, min_u32(sheet->column_step, sheet->columns - column) * sheet->width - gap,
               min_u32(sheet->row_step, sheet->rows - row) * sheet->height - gap, fill);
      if (sheet->width >= 36 && sheet->height >= 18)
        svg_text(out, x + sheet->width / 2, y + sheet->height / 2 + 4, 13, ANCHOR_MIDDLE,
                 colour_lightness(fill) < 0.57 ? 0xFFFFFF : SVG_INK, "%.2f", p);
    }
  }
}

static void draw_axes(const Sheet *sheet, double bottom, FILE *out) {
  const bool variables = !sheet->everyone && sheet->run->encoding.scales != NULL;
  for (uint32_t row = 0; row < sheet->rows; row += (uint32_t)ceil(15 / sheet->height))
    svg_text(out, LEFT - 8, TOP + (row + 0.5) * sheet->height + 4, 13, ANCHOR_END, SVG_INK, "%s%u",
             variables ? "x" : "", variables || sheet->everyone ? row + 1 : row * sheet->columns);
  for (uint32_t column = 0; column < sheet->columns;
       column += (uint32_t)ceil((sheet->columns > 99 ? 50 : 22) / sheet->width))
    svg_text(out, LEFT + (column + 0.5) * sheet->width, bottom + 18, 13, ANCHOR_MIDDLE, SVG_INK,
             "%u", column + 1);
  const char *across = "Q-bit: add this to the row's number";
  const char *down = "row";
  if (sheet->everyone) {
    across = "Q-bit";
    down = "individual";
  } else if (variables) {
    across = "bit, from the most significant";
    down = "variable";
  }
  svg_text(out, LEFT + WIDTH / 2.0, bottom + 42, 15, ANCHOR_MIDDLE, SVG_INK, "%s", across);
  svg_text_upright(out, 24, (TOP + bottom) / 2, SVG_INK, down);
}

static void draw_colour_scale(double bottom, FILE *out) {
  for (int32_t i = 0; i < LEGEND_STEPS; i++)
    svg_rect(out, LEFT + 240 + 7.5 * i, bottom + 62, 7.5, 16,
             colour_of_probability(i / (LEGEND_STEPS - 1.0), true));
  for (int32_t i = 0; i <= 2; i++)
    svg_text(out, LEFT + 240 + 150 * i, bottom + 95, 13, ANCHOR_MIDDLE, SVG_INK, "%g", i / 2.0);
  svg_text(out, LEFT + 228, bottom + 75, 15, ANCHOR_END, SVG_INK, "P(1)");
}

void figure_heatmap(const Timeline *timeline, bool everyone, FILE *out) {
  const Run *run = timeline->moment.run;
  const Encoding *encoding = &run->encoding;
  Sheet sheet = {.run = run,
                 .everyone = everyone,
                 .who = min_u32(timeline->viewpoint.who, inspect_individuals(run) - 1),
                 .columns = encoding->columns};
  if (everyone)
    sheet.columns = encoding->length;
  else if (encoding->scales == NULL)
    sheet.columns = min_u32(encoding->length, 10 * (uint32_t)ceil(sqrt(encoding->length) / 7));
  sheet.rows =
      everyone ? inspect_individuals(run) : (encoding->length + sheet.columns - 1) / sheet.columns;
  sheet.row_step = (sheet.rows + MOST_ROWS - 1) / MOST_ROWS;
  sheet.column_step = (sheet.columns + MOST_COLUMNS - 1) / MOST_COLUMNS;
  sheet.width = (double)WIDTH / sheet.columns;
  sheet.height = fmin(56, (double)MOST_HEIGHT / sheet.rows);
  const double bottom = TOP + sheet.rows * sheet.height;
  Text heading = text_of("Q-bit probabilities");
  if (!everyone && inspect_individuals(run) > 1)
    text_add(&heading, " of individual %u", sheet.who + 1);
  figure_begin(timeline, 900, ceil(bottom) + 115, heading.text, out);
  draw_cells(&sheet, out);
  draw_axes(&sheet, bottom, out);
  draw_colour_scale(bottom, out);
  svg_end(out);
}
