#include "tui/views/matrix.h"

#include <string.h>

#include "algos/encoding/columns.h"
#include "base/text.h"

enum { WIDEST_CELL = 11, TILE_WIDTH = 7, WIDE_PANE = 90 };
// The widths of a tile that has grown to hold large digits, and its least height.
enum { LEAST_GROWN = 14, MOST_GROWN = 24, LEAST_GROWN_HEIGHT = 5 };

uint32_t matrix_groups(uint32_t count, uint32_t each) {
  return max_u32((count + each - 1) / each, 1);
}

// A round number of cells of this width.
static uint32_t round_columns(int32_t width, int32_t cell) {
  const uint32_t columns = max_u32((uint32_t)(width / cell), 1);
  if (columns < 5) return columns;
  return columns - columns % (columns >= 20 ? 10 : 5);
}

// One row if its cells can be `least` wide; else rows of a round length, with the widest cells.
static uint32_t wrap(uint32_t length, int32_t width, int32_t rows, uint32_t least) {
  enum { LARGE_TILE_WIDTH = 9, LARGE_TILE_HEIGHT = 4 };
  if (length * least <= (uint32_t)width) return length;
  uint32_t columns = round_columns(width, LARGE_TILE_WIDTH);
  if (width >= WIDE_PANE && matrix_groups(length, columns) * LARGE_TILE_HEIGHT <= (uint32_t)rows)
    return min_u32(columns, length);
  for (int32_t cell = TILE_WIDTH; cell > 0; cell--) {
    columns = round_columns(width, cell);
    if (columns >= 5 && matrix_groups(length, columns) <= (uint32_t)rows) break;
  }
  return min_u32(columns, length);
}

// `room` is the lines that one row of the matrix may take, with all its strips.
static int32_t fit_cell_height(int32_t room, int32_t strips, int32_t cell_width) {
  if (strips == 1) return clamp_i32(room, 1, max_i32(cell_width / 2 + 1, 2));
  const int32_t height = clamp_i32((room - 1) / strips, 1, min_i32(3, cell_width / 2));
  // A digit needs a middle line, unless it has a tile to lie on.
  return height == 2 && cell_width < TILE_WIDTH + 2 ? 1 : height;
}

typedef struct {
  uint32_t columns; // 0 where tiles have no room to grow
  int32_t width, height;
} Tiling;

// The largest grown tiles that show every Q-bit. A variable's bits stay in one row.
static Tiling grow_tiles(const Encoding *encoding, int32_t width, int32_t height, int32_t strips) {
  Tiling best = {0};
  const uint32_t most = min_u32((uint32_t)(width / LEAST_GROWN), encoding->length);
  for (uint32_t columns = most; columns > 0; columns--) {
    if (encoding->scales != NULL && columns != encoding->columns) continue;
    const int32_t room = height / (int32_t)matrix_groups(encoding->length, columns);
    Tiling tiling = {.columns = columns, .width = min_i32(width / (int32_t)columns, MOST_GROWN)};
    // Strips leave a blank line between rows.
    tiling.height = min_i32(strips > 1 ? (room - 1) / strips : room, tiling.width / 2 + 2);
    tiling.width = min_i32(tiling.width, 3 * tiling.height);
    if (tiling.height < LEAST_GROWN_HEIGHT) continue;
    if (tiling.width * tiling.height > best.width * best.height) best = tiling;
  }
  return best;
}

// The columns for the longest row head, "x12" or "120", and a blank after it.
static int32_t row_head_width(const Encoding *encoding) {
  if (encoding->scales != NULL) return (int32_t)strlen(number_exact(encoding->rows).text) + 2;
  return (int32_t)strlen(number_exact(encoding->length).text) + 1;
}

Matrix matrix_fit(Pane pane, const Run *run, MatrixWish wish) {
  const Encoding *encoding = &run->encoding;
  Matrix m = {.pane = pane, .encoding = encoding, .top = 1};
  m.left = row_head_width(encoding) + wish.label_width;
  const int32_t width = max_i32(pane.width - m.left - wish.margin, 1);
  const int32_t height = max_i32(pane.height - 1, wish.strips);

  // In a wide pane one row would be lost, so its bits are wrapped into large tiles.
  uint32_t least_width = width >= WIDE_PANE ? TILE_WIDTH : 3;
  // Alone in a pane with lines to spare, a probability gets the room for two decimals.
  if (wish.strips == 1 && height >= 4) least_width = max_u32(least_width, 4);
  // A variable's bits make a row; a plain string of bits is wrapped.
  m.columns = encoding->scales != NULL
                  ? encoding->columns
                  : wrap(encoding->length, width, height / wish.strips, least_width);
  Tiling grown = {0};
  if (wish.grows && pane.width >= WIDE_PANE)
    grown = grow_tiles(encoding, width, height, wish.strips);
  m.columns = grown.columns > 0 ? grown.columns : max_u32(m.columns, 1);
  m.rows = matrix_groups(encoding->length, m.columns);
  m.cell_width = clamp_i32(width / (int32_t)m.columns, 1, WIDEST_CELL);
  const int32_t room = height / (int32_t)m.rows;
  m.cell_height = fit_cell_height(room, wish.strips, m.cell_width);
  if (grown.columns > 0) {
    m.cell_width = grown.width;
    m.cell_height = grown.height;
  }
  m.pitch = wish.strips * m.cell_height;
  if (wish.strips > 1 && room > wish.strips) m.pitch++; // a blank line between rows

  // What does not fit scrolls, and what does is centred.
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

// Columns that are too narrow for a weight each share one head: "± 64 ←weight→ 1/256".
static void draw_weight_range(const Matrix *m, uint32_t row) {
  const Style style = INKED(INK_DIM);
  uint32_t first = m->first_column;
  int32_t x = m->left;
  if (encoding_column_is_sign(m->encoding, first)) {
    x = pane_text(m->pane, x, 0, style, "± ");
    first++;
  }
  const NumberText lowest =
      encoding_weight(m->encoding, row, m->first_column + m->shown_columns - 1);
  x = pane_text(m->pane, x, 0, style, encoding_weight(m->encoding, row, first).text);
  const int32_t gap = m->right - pane_measure(m->pane, lowest.text) - x;
  const char *between = " ←weight→ ";
  if (pane_measure(m->pane, between) > gap) between = " to ";
  const int32_t spare = max_i32(gap - pane_measure(m->pane, between), 0);
  x = pane_text(m->pane, x + spare / 2, 0, style, between);
  pane_text(m->pane, x + spare - spare / 2, 0, style, lowest.text);
}

static void draw_column_heads(const Matrix *m, uint32_t where) {
  const NumberText lowest = encoding_weight(m->encoding, where / m->columns, m->columns - 1);
  const bool weighted = lowest.text[0] != '\0';
  const bool crowded = m->cell_width < 3 || pane_measure(m->pane, lowest.text) > m->cell_width + 1;
  if (weighted && crowded && m->shown_columns > 2) {
    draw_weight_range(m, where / m->columns);
    return;
  }
  int32_t free_from = 0;
  for (uint32_t column = m->first_column; column < m->first_column + m->shown_columns; column++) {
    NumberText head = encoding_weight(m->encoding, where / m->columns, column);
    const bool is_number = head.text[0] == '\0';
    if (is_number)
      head = number_exact(column + 1);
    else if (encoding_column_is_sign(m->encoding, column) && m->cell_width < 5)
      head = (NumberText){"±"};
    else if (strncmp(head.text, "1/", 2) == 0 && (int32_t)strlen(head.text) >= m->cell_width)
      memmove(head.text, head.text + 1, strlen(head.text)); // "1/8" becomes "/8"
    const int32_t width = pane_measure(m->pane, head.text);
    const int32_t x = matrix_x(m, column) + max_i32(m->cell_width - width, 0) / 2;
    if (x < free_from || x + width > m->right + 1) continue;
    // Narrow columns are numbered 1, 5, 10 and so on.
    if (is_number && m->cell_width < 3 && column % 5 != 4 && column > 0) continue;
    const Style style = column == where % m->columns ? BOLD(INK_ACCENT) : INKED(INK_DIM);
    free_from = pane_text(m->pane, x, 0, style, head.text) + 1;
  }
}

void matrix_draw_heads(const Matrix *matrix, uint32_t where, int32_t named) {
  const bool variables = matrix->encoding->scales != NULL;
  draw_column_heads(matrix, where);
  if (!variables && matrix->rows <= 1) return;
  for (uint32_t row = matrix->first_row; row < matrix->first_row + matrix->shown_rows; row++) {
    const int32_t y = matrix_y(matrix, row, named);
    const Style style = row == where / matrix->columns ? BOLD(INK_ACCENT) : INKED(INK_DIM);
    if (variables)
      pane_print(matrix->pane, 0, y, style, "x%u", row + 1);
    else
      pane_print(matrix->pane, 0, y, style, "%u", row * matrix->columns);
  }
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
