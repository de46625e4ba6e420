#include "tui/views/matrix.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "algos/encoding/columns.h"
#include "base/text.h"

enum { WIDEST_CELL = 11 };

static uint32_t divide_up(uint32_t count, uint32_t by) { return (count + by - 1) / by; }

// One row if its cells can hold a number; else rows of a round length, with the widest cells.
static uint32_t wrap(uint32_t length, int32_t width, int32_t rows) {
  if (length * 3 <= (uint32_t)width) return length;
  uint32_t columns = 1;
  for (int32_t cell = 7; cell > 0; cell--) {
    columns = max_u32((uint32_t)(width / cell), 1);
    if (columns >= 5) columns -= columns % (columns >= 20 ? 10 : 5);
    if (columns >= 5 && divide_up(length, columns) <= (uint32_t)rows) break;
  }
  return min_u32(columns, length);
}

Matrix matrix_fit(Pane pane, const Run *run, MatrixWish wish) {
  const Encoding *encoding = &run->encoding;
  Matrix m = {.pane = pane, .encoding = encoding, .top = 1};
  m.left = (int32_t)strlen(
               number_exact(encoding->scales != NULL ? encoding->rows : encoding->length).text) +
           (encoding->scales != NULL) + 1 + wish.label_width;
  const int32_t width = max_i32(pane.width - m.left - wish.margin, 1),
                height = max_i32(pane.height - 1, wish.strips);
  m.columns = encoding->scales != NULL ? encoding->columns
                                       : wrap(encoding->length, width, height / wish.strips);
  m.rows = divide_up(encoding->length, m.columns);
  m.cell_width = clamp_i32(width / (int32_t)m.columns, 1, WIDEST_CELL);
  const int32_t room = height / (int32_t)m.rows;
  m.cell_height =
      clamp_i32(wish.strips == 1 ? room : (room - 1) / wish.strips, 1,
                wish.strips == 1 ? max_i32(m.cell_width / 2 + 1, 2) : min_i32(3, m.cell_width / 2));
  if (wish.strips > 1 && m.cell_height == 2) m.cell_height = 1; // a digit needs a middle line
  m.pitch = wish.strips * m.cell_height + (wish.strips > 1 && room > wish.strips);
  m.shown_rows = min_u32(m.rows, (uint32_t)max_i32(height / m.pitch, 1));
  m.shown_columns = min_u32(m.columns, (uint32_t)(width / m.cell_width));
  m.first_row = scroll_to(wish.where / m.columns, m.shown_rows, m.rows);
  m.first_column = scroll_to(wish.where % m.columns, m.shown_columns, m.columns);
  const int32_t spare = width - (int32_t)m.shown_columns * m.cell_width;
  m.pane = pane_part(pane, spare / 2, max_i32(height - (int32_t)m.shown_rows * m.pitch, 0) / 2,
                     pane.width, pane.height);
  m.right = m.left + (int32_t)m.shown_columns * m.cell_width;
  return m;
}

int32_t matrix_x(const Matrix *matrix, uint32_t column) {
  return matrix->left + ((int32_t)column - (int32_t)matrix->first_column) * matrix->cell_width;
}

int32_t matrix_y(const Matrix *matrix, uint32_t row, int32_t strip) {
  return matrix->top + ((int32_t)row - (int32_t)matrix->first_row) * matrix->pitch +
         strip * matrix->cell_height + (matrix->cell_height - 1 - (matrix->cell_height > 3)) / 2;
}

uint32_t matrix_place(const Matrix *matrix, uint32_t row, uint32_t column) {
  const uint32_t where = row * matrix->columns + column;
  return where < matrix->encoding->length ? where : NO_INDEX;
}

Pane matrix_cell(const Matrix *matrix, uint32_t row, uint32_t column, int32_t strip) {
  const int32_t top = matrix->top + (int32_t)(row - matrix->first_row) * matrix->pitch +
                      strip * matrix->cell_height;
  const bool gaps = matrix->cell_height > 3;
  const Pane cell =
      pane_part(matrix->pane, matrix_x(matrix, column), top,
                matrix->cell_width - (matrix->cell_width > 4), matrix->cell_height - gaps);
  pane_spot(cell, SPOT_QBIT, matrix_place(matrix, row, column));
  return cell;
}

NumberText matrix_weight(const Encoding *encoding, uint32_t row, uint32_t column) {
  return encoding_weight(encoding, row, column);
}

// Columns that are too narrow for a weight each share one head: "± 64 ←weight→ 1/256".
static void draw_weight_range(const Matrix *m, uint32_t row) {
  const Style style = INKED(INK_DIM);
  uint32_t first = m->first_column;
  int32_t x = m->left;
  if (strcmp(matrix_weight(m->encoding, row, first).text, "sign") == 0) {
    x = pane_text(m->pane, x, 0, style, "± ");
    first++;
  }
  const NumberText lowest = matrix_weight(m->encoding, row, m->first_column + m->shown_columns - 1);
  x = pane_text(m->pane, x, 0, style, matrix_weight(m->encoding, row, first).text);
  const int32_t gap = m->right - pane_measure(m->pane, lowest.text) - x;
  const char *between = " ←weight→ ";
  if (pane_measure(m->pane, between) > gap) between = " to ";
  const int32_t spare = max_i32(gap - pane_measure(m->pane, between), 0);
  x = pane_text(m->pane, x + spare / 2, 0, style, between);
  pane_text(m->pane, x + spare - spare / 2, 0, style, lowest.text);
}

static void draw_column_heads(const Matrix *m, uint32_t where) {
  const bool weighted = matrix_weight(m->encoding, where / m->columns, 0).text[0] != '\0';
  if (weighted && m->cell_width < 3 && m->shown_columns > 2) {
    draw_weight_range(m, where / m->columns);
    return;
  }
  int32_t free_from = 0;
  for (uint32_t column = m->first_column; column < m->first_column + m->shown_columns; column++) {
    NumberText head = matrix_weight(m->encoding, where / m->columns, column);
    const bool is_number = head.text[0] == '\0';
    if (is_number)
      head = number_exact(column + 1);
    else if (head.text[0] == 's' && m->cell_width < 5)
      head = (NumberText){"±"};
    else if (strncmp(head.text, "1/", 2) == 0 && (int32_t)strlen(head.text) >= m->cell_width)
      memmove(head.text, head.text + 1, strlen(head.text));
    const int32_t width = pane_measure(m->pane, head.text),
                  x = matrix_x(m, column) + max_i32(m->cell_width - width, 0) / 2;
    if (x < free_from || x + width > m->right + 1 ||
        (is_number && m->cell_width < 3 && column % 5 != 4 && column > 0))
      continue;
    free_from =
        pane_text(m->pane, x, 0, column == where % m->columns ? BOLD(INK_ACCENT) : INKED(INK_DIM),
                  head.text) +
        1;
  }
}

void matrix_draw_heads(const Matrix *matrix, uint32_t where, int32_t named) {
  const bool variables = matrix->encoding->scales != NULL;
  draw_column_heads(matrix, where);
  for (uint32_t row = matrix->first_row;
       (variables || matrix->rows > 1) && row < matrix->first_row + matrix->shown_rows; row++)
    pane_print(matrix->pane, 0, matrix_y(matrix, row, named),
               row == where / matrix->columns ? BOLD(INK_ACCENT) : INKED(INK_DIM),
               variables ? "x%u" : "%u", variables ? row + 1 : row * matrix->columns);
}

NumberText matrix_extent(const Matrix *m) {
  NumberText out = {""};
  if (m->shown_rows < m->rows)
    text_append(out.text, sizeof out.text, "rows %u-%u/%u ", m->first_row + 1,
                m->first_row + m->shown_rows, m->rows);
  if (m->shown_columns < m->columns)
    text_append(out.text, sizeof out.text, "bits %u-%u/%u ", m->first_column + 1,
                m->first_column + m->shown_columns, m->columns);
  return out;
}

// Only a Q-bit that is certain reads as a bare 0 or 1.
static NumberText heat_number(double probability, int32_t width) {
  NumberText out;
  const int32_t scale = width >= 3 ? 100 : 10;
  const int32_t digits = (int32_t)lround(probability * scale);
  if (digits == 0 || digits == scale)
    snprintf(out.text, sizeof out.text, "%s%d",
             probability < 1e-6 || probability > 1 - 1e-6 ? "" : "~", probability > 0.5);
  else
    snprintf(out.text, sizeof out.text, "%s.%0*d", width >= 5 ? "0" : "", scale == 100 ? 2 : 1,
             digits);
  return out;
}

static uint32_t heat_glyph(const Look *look, double probability) {
  const wchar_t *ramp = look->ascii                   ? L"0--...++1"
                        : look->depth == COLOURS_RICH ? L"0--   ++1"
                                                      : L"··░░▒▓▓██";
  return (uint32_t)ramp[lround(clamp_f64(probability, 0, 1) * 8)];
}

// The pointer takes the cell's first column; in a cell of one column it lies on the colour.
static void draw_pointer(Pane cell, Style style) {
  if (cell.canvas->look.depth == COLOURS_NONE)
    style = (Style){.bold = true, .reverse = true};
  else if (cell.width > 1)
    style = BOLD(INK_ACCENT);
  pane_fill(pane_part(cell, 0, 0, 1, cell.height), ' ', style);
  pane_put(cell, 0, (cell.height - 1) / 2, L'▶', style);
}

// `room` is how many columns the number may have.
static void draw_heat(Pane cell, double probability, uint32_t mark, Style style, int32_t room) {
  const Look *look = &cell.canvas->look;
  const uint32_t shade = heat_glyph(look, probability);
  const int32_t middle = (cell.height - 1) / 2;
  if (room < 2) {
    pane_fill(cell, look->depth == COLOURS_RICH ? ' ' : shade, style);
    pane_put(cell, 0, middle, mark != 0 ? mark : shade, style);
    return;
  }
  pane_fill(cell, look->depth == COLOURS_NONE ? shade : ' ', style);
  // In ASCII a shade may be a digit or a point, which would read as part of the number.
  pane_fill(pane_part(cell, 0, middle, cell.width, 1), ' ', style);
  const NumberText number = heat_number(probability, room);
  const int32_t start = (cell.width - pane_measure(cell, number.text)) / 2;
  const int32_t end = pane_text(cell, start, middle, style, number.text);
  if (mark != 0) pane_put(cell, end, middle, mark, style);
}

void heat_draw(Pane cell, double probability, uint32_t mark, bool selected) {
  Style style = style_of_heat(probability);
  style.bold = selected || cell.canvas->look.high_contrast;
  if (!selected) {
    draw_heat(cell, probability, mark, style, cell.width - 1);
    return;
  }
  const Pane rest = pane_part(cell, 1, 0, cell.width - 1, cell.height);
  // The last column is for the mark or a gap, unless the number cannot do without it.
  const int32_t room = rest.width == 2 && mark == 0 ? 2 : rest.width - 1;
  draw_heat(rest, probability, mark, style, room);
  draw_pointer(cell, style);
}

void heat_legend(Pane pane, int32_t from) {
  const Pane border = pane_border(pane, true);
  const char *scale = " P(1) 0           1 ";
  if (border.width - pane_measure(border, scale) < from) scale += strlen(" P(1)");
  const int32_t x = border.width - pane_measure(border, scale);
  if (x < from) {
    pane_text(border, from, 0, INKED(INK_DIM), "…");
    return;
  }
  pane_text(border, x, 0, INKED(INK_DIM), scale);
  const int32_t first_swatch = border.width - HEAT_LEVELS - pane_measure(border, " 1 ");
  for (int32_t i = 0; i < 9; i++)
    pane_put(border, first_swatch + i, 0,
             pane.canvas->look.depth == COLOURS_RICH ? ' '
                                                     : heat_glyph(&pane.canvas->look, i / 8.0),
             style_of_heat(i / 8.0));
}
