#include "studies/papers/figure_plot.h"

#include <math.h>
#include <string.h>

#include "base/axis.h"
#include "base/svg.h"

enum { COLUMNS = 66, ROWS = 13, MARGIN = 10 };
enum { PANEL_WIDTH = 560, PANEL_HEIGHT = 310, PLOT_WIDTH = 330, PLOT_HEIGHT = 220, HEADING = 50 };
// A cell of the text plot holds one more than its line's index, or one of these.
enum { EMPTY = 0, SHARED = PART_MOST_LINES + 1 };

static const char *const marks[] = {" ", "●", "○", "+", "×", "▲", "▽", "■", "□", "◆", "◇", "*"};
static const Rgb colours[PART_MOST_LINES] = {SVG_BLUE, SVG_ORANGE, SVG_GREEN, 0xC4281A, 0x7B3FB5,
                                             SVG_INK,  0x17A9C4,   0xD65FA8,  0x8A5A1B, 0x9AA516};

static Axis x_axis(const FigurePart *part) {
  const Average *average = &part->lines[0].average;
  return axis_between(average->x[0], average->x[average->count - 1]);
}

static Axis y_axis(const FigurePart *part, Quantity quantity) {
  Axis axis = axis_empty();
  for (const FigureLine *line = part->lines; line < part->lines + part->line_count; line++)
    for (size_t i = 0; i < line->average.count; i++)
      axis_include(&axis, line->average.y[quantity][i]);
  axis_settle(&axis, quantity <= QUANTITY_PROB);
  return axis;
}

static double place(const Axis *axis, double value, double length) {
  return clamp_f64(axis_share(axis, value), 0, 1) * length;
}

static void print_x_axis(const FigurePart *part, FILE *out) {
  const Axis x = x_axis(part);
  double ticks[AXIS_MOST_TICKS];
  const size_t count = axis_ticks(&x, 6, ticks);
  fprintf(out, "%*s└", MARGIN, "");
  for (size_t column = 0; column < COLUMNS; column++) fputs("─", out);
  fputc('\n', out);
  int32_t written = 0;
  for (size_t i = 0; i < count; i++) {
    const NumberText label = axis_label(&x, ticks[i]);
    const int32_t end = MARGIN + 2 + (int32_t)lround(place(&x, ticks[i], COLUMNS - 1)) +
                        (int32_t)strlen(label.text) / 2;
    written += fprintf(out, "%*s", end - written, label.text);
  }
  fprintf(out, "\n%*s%s\n", MARGIN + COLUMNS / 2 - 4, "", part->x_label);
}

static void print_legend(const FigurePart *part, bool any_shared, FILE *out) {
  for (size_t i = 0; i < part->line_count; i++) {
    if (i > 0 && i % 4 == 0) fputc('\n', out);
    fprintf(out, "  %s %s", marks[i + 1], part->lines[i].label);
  }
  if (any_shared) fprintf(out, "  %s several", marks[SHARED]);
  fputc('\n', out);
}

void figure_print_plot(const FigurePart *part, const FigurePlot *plot, FILE *out) {
  const Axis x = x_axis(part);
  const Axis y = y_axis(part, plot->quantity);
  uint8_t cells[ROWS][COLUMNS] = {0};
  bool any_shared = false;
  for (size_t line = 0; line < part->line_count; line++) {
    const Average *average = &part->lines[line].average;
    for (size_t i = 0; i < average->count; i++) {
      const double value = average->y[plot->quantity][i];
      if (!isfinite(value)) continue;
      const int64_t row = lround(place(&y, value, ROWS - 1));
      uint8_t *cell = &cells[row][lround(place(&x, average->x[i], COLUMNS - 1))];
      *cell = *cell == EMPTY || *cell == line + 1 ? (uint8_t)(line + 1) : SHARED;
      any_shared |= *cell == SHARED;
    }
  }
  NumberText labels[ROWS] = {0};
  double ticks[AXIS_MOST_TICKS];
  const size_t count = axis_ticks(&y, 5, ticks);
  for (size_t i = 0; i < count; i++)
    labels[lround(place(&y, ticks[i], ROWS - 1))] = axis_label(&y, ticks[i]);
  fprintf(out, "\n%s%s\n", plot->title, y.log ? " (log scale)" : "");
  for (size_t row = ROWS; row-- > 0;) {
    fprintf(out, "%*s %s", MARGIN - 1, labels[row].text, labels[row].text[0] != '\0' ? "┤" : "│");
    for (size_t column = 0; column < COLUMNS; column++) fputs(marks[cells[row][column]], out);
    fputc('\n', out);
  }
  print_x_axis(part, out);
  print_legend(part, any_shared, out);
}

static void write_panel(const FigurePart *part, const FigurePlot *plot, double left, double top,
                        FILE *out) {
  const Axis x = x_axis(part);
  const Axis y = y_axis(part, plot->quantity);
  const double bottom = top + PLOT_HEIGHT;
  const double right = left + PLOT_WIDTH;
  svg_text(out, left, top - 12, 13, ANCHOR_START, SVG_INK, "%s%s", plot->title,
           y.log ? " (log scale)" : "");
  double ticks[AXIS_MOST_TICKS];
  for (size_t i = axis_ticks(&y, 6, ticks); i-- > 0;) {
    const double at = bottom - place(&y, ticks[i], PLOT_HEIGHT);
    svg_line(out, left, at, right, at, SVG_RULE, 1);
    svg_text(out, left - 6, at + 4, 11, ANCHOR_END, SVG_GREY, "%s", axis_label(&y, ticks[i]).text);
  }
  for (size_t i = axis_ticks(&x, 6, ticks); i-- > 0;) {
    const double at = left + place(&x, ticks[i], PLOT_WIDTH);
    svg_line(out, at, top, at, bottom, SVG_RULE, 1);
    svg_text(out, at, bottom + 16, 11, ANCHOR_MIDDLE, SVG_GREY, "%s",
             axis_label(&x, ticks[i]).text);
  }
  svg_text(out, (left + right) / 2, bottom + 34, 12, ANCHOR_MIDDLE, SVG_INK, "%s", part->x_label);
  for (size_t line = 0; line < part->line_count; line++) {
    const Average *average = &part->lines[line].average;
    const double *values = average->y[plot->quantity];
    fprintf(out, "<polyline fill=\"none\" stroke=\"#%06x\" stroke-width=\"1.6\" points=\"",
            colours[line]);
    for (size_t i = 0; i < average->count; i++)
      if (isfinite(values[i]))
        fprintf(out, "%.1f,%.1f ", left + place(&x, average->x[i], PLOT_WIDTH),
                bottom - place(&y, values[i], PLOT_HEIGHT));
    fputs("\"/>\n", out);
    const double at = top + 8 + 18 * (double)line;
    svg_line(out, right + 12, at, right + 30, at, colours[line], 2.5);
    svg_text(out, right + 36, at + 4, 12, ANCHOR_START, SVG_INK, "%s", part->lines[line].label);
  }
}

void figure_write_svg(const PaperFigure *figure, FILE *out) {
  size_t across = 1;
  for (size_t i = 0; i < figure->part_count; i++)
    across = max_u64(across, figure->parts[i].plot_count);
  svg_begin(out, (double)(across * PANEL_WIDTH),
            (double)(HEADING + figure->part_count * PANEL_HEIGHT), 0xFFFFFF, "sans-serif",
            figure->title);
  svg_text(out, 16, 22, 14, ANCHOR_START, SVG_INK, "%s", figure->title);
  svg_text(out, 16, 40, 11, ANCHOR_START, SVG_GREY, "Rerun by qscope: the mean of %u run%s",
           figure->runs, figure->runs == 1 ? "" : "s");
  for (size_t row = 0; row < figure->part_count; row++) {
    const FigurePart *part = &figure->parts[row];
    for (size_t i = 0; i < part->plot_count; i++)
      write_panel(part, &part->plots[i], (double)(70 + i * PANEL_WIDTH),
                  (double)(HEADING + 35 + row * PANEL_HEIGHT), out);
  }
  svg_end(out);
}
