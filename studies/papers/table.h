// The papers' tables, read from the .table files beside this one. Their lines are:
//   title TEXT, note TEXT, runs N (the paper's), base OPTIONS (for the rows below)
//   needs TEXT                        the file without which it cannot be run
//   row LABEL | OPTIONS | CELLS       an experiment to run
//   quoted LABEL | CELLS              a rival that the paper only quotes
// A cell is MEASURE=FIGURE or MEASURE=FIGURE~DEVIATION. Among the cells may stand offset= and
// divide=, which turn our objective into the paper's; within=, the error that counts as success;
// and optimum=, that of the paper's own instance.
#pragma once

#include "base/status.h"

typedef enum {
  MEASURE_MEAN,        // of the best value
  MEASURE_EVALUATIONS, // the mean at the stop
  MEASURE_GENERATIONS,
  MEASURE_SUCCESS, // the percentage of runs within the error
  MEASURE_REACH,   // the mean generation that came within it, or else the last
  MEASURE_BEST,    // the best value of the best run
  MEASURE_WORST,   // the best value of the worst run
  MEASURE_COUNT
} Measure;

typedef struct {
  Measure measure;
  double figure;
  double deviation; // NaN if the paper gives none
  double rounding;  // half a unit in the figure's last digit
} PaperCell;

enum { ROW_MOST_CELLS = 4, TABLE_MOST_ROWS = 80, TABLE_MOST_RUNS = 100 };

typedef struct {
  char label[48];
  char options[400]; // empty if it is quoted
  double offset, divide, within, optimum;
  PaperCell cells[ROW_MOST_CELLS];
  size_t cell_count;
} PaperRow;

typedef struct {
  const char *name;
  char title[120], notes[400];
  char needs[160]; // empty unless it needs --file
  uint32_t runs;
  PaperRow rows[TABLE_MOST_ROWS];
  size_t row_count;
} PaperTable;

size_t paper_table_count(void);
const char *paper_table_name(size_t index);
bool paper_table_load(size_t index, PaperTable *table, Status *status);
// Says which tables have an instance that --file can replace, and returns false.
bool paper_tables_refuse_file(Status *status);
const char *measure_name(Measure measure);
