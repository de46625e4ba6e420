// qscope bench: the grid of set-ups that its options describe, and its ways to print.
#pragma once

#include <stdio.h>

#include "base/options.h"
#include "base/text.h"
#include "studies/study.h"

enum { BENCH_MOST_SWEEPS = 4, BENCH_MOST_SETUPS = 20000 };

typedef struct {
  char sweep_names[BENCH_MOST_SWEEPS][32];
  size_t sweep_count;
  Setup *setups;
  size_t count, room;
} Bench;

// bench_release is due whether or not it succeeds.
bool bench_plan(const Options *options, Bench *bench, Status *status);
void bench_release(Bench *bench);
// The index of a swept parameter in this set-up; false if its algorithm has no such parameter.
bool bench_swept(const Bench *bench, const Setup *setup, size_t sweep, uint32_t *param);
// "qea epsilon=0.01".
Text bench_label(const Bench *bench, const Setup *setup);

// For a CSV row: a comma and a name, or a comma and a value, for each swept parameter.
void bench_write_swept_names(const Bench *bench, FILE *out);
void bench_write_swept_values(const Bench *bench, const Setup *setup, FILE *out);

void bench_print_csv_header(const Bench *bench);
void bench_print_csv_row(const Bench *bench, const Study *study, size_t index, uint32_t run);
void bench_print_csv_summary(const Bench *bench, const Study *study, bool with_header);
void bench_print_json(const Bench *bench, const Study *study);
void bench_print_table(const Bench *bench, const Study *study);
