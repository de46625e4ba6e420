// bench's --bands and --svg: each row's quartiles and share of runs solved, against evaluations.
#pragma once

#include "cli/bench.h"

// The study must then keep its improvements.
bool bench_wants_bands(const Options *options);
// Before the runs, so that a bad path does not cost them.
bool bench_check_bands(const Options *options, const Bench *bench, Status *status);
bool bench_write_bands(const Options *options, const Bench *bench, const Study *study,
                       Status *status);
