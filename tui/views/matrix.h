// Lays out the Q-bit matrix, or bits in its shape, in a pane. It picks the largest cells that fit,
// wraps a string of bits into rows, and scrolls to keep one place in sight.
#pragma once

#include "algos/engine/run.h"
#include "tui/draw/pane.h"

typedef struct {
  Pane pane;
  const Encoding *encoding;
  uint32_t rows, columns;
  uint32_t first_row, first_column, shown_rows, shown_columns;
  int32_t cell_width, cell_height; // with any gap
  int32_t pitch;                   // lines from one row to the next
  int32_t left, top, right;        // of the cells
} Matrix;

typedef struct {
  uint32_t where;              // kept in sight
  int32_t strips;              // lines of cells that each row has
  int32_t label_width, margin; // beside the rows' own numbers on the left; and on the right
  bool grows;                  // a few cells in a wide pane become tiles for large digits
} MatrixWish;

// The pane's first line is for the columns' heads.
Matrix matrix_fit(Pane pane, const Run *run, MatrixWish wish);
// Bit weights or numbers above, and the rows' names beside the strip `named`.
void matrix_draw_heads(const Matrix *matrix, uint32_t where, int32_t named);
// Says which part is shown, if not all; else gives an empty string.
NumberText matrix_extent(const Matrix *matrix);

int32_t matrix_x(const Matrix *matrix, uint32_t column);
int32_t matrix_y(const Matrix *matrix, uint32_t row, int32_t strip);
// The place of a cell; NO_INDEX past the end of a wrapped string.
uint32_t matrix_place(const Matrix *matrix, uint32_t row, uint32_t column);
// A cell's rectangle, which the mouse can select.
Pane matrix_cell(const Matrix *matrix, uint32_t row, uint32_t column, int32_t strip);

// How many groups of `each` it takes to hold `count` things; at least one.
uint32_t matrix_groups(uint32_t count, uint32_t each);
