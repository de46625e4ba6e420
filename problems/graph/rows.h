// A graph's file as rows of numbers, without its comments and empty lines.
#pragma once

#include "problems/graph/graph.h"

typedef struct {
  uint32_t line; // in the file, from 1
  uint32_t width;
  size_t first; // its place in `numbers`
} NumberRow;

// Starts zeroed.
typedef struct {
  NumberRow *rows;
  size_t count, room;
  double *numbers;
  size_t number_count, number_room;
  bool qbsolv;     // the first row holds the last three numbers of a line "p qubo …"
  bool titled;     // a row of titles such as "from,to,weight" came first, or the nodes have names
  NodeName *names; // of nodes 1, 2, …; NULL if the file numbers them
  size_t name_count, name_room;
} NumberRows;

// Even after a failure the rows so far are there, and must be freed.
bool number_rows_read(const char *text, NumberRows *rows, Status *status);
void number_rows_free(NumberRows *rows);

// For named.c.
bool number_rows_add(NumberRows *rows, const double *numbers, uint32_t width, uint32_t line,
                     Status *status);
bool number_rows_is_title(const char *word); // of a column of nodes

static inline const double *number_row(const NumberRows *rows, size_t row) {
  return rows->numbers + rows->rows[row].first;
}
// 0 past the last row.
static inline uint32_t number_row_width(const NumberRows *rows, size_t row) {
  return row < rows->count ? rows->rows[row].width : 0;
}
