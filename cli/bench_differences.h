// Which of bench's rows differ: every two on one problem, corrected for the number of pairs.
#pragma once

#include "base/json/writer.h"
#include "cli/bench.h"

// Whether it has pairs, and few enough. The study must then keep its improvements.
bool bench_is_compared(const Bench *bench, uint32_t runs);

void bench_print_differences(const Bench *bench, const Study *study);
// The field "differences"; null if the study is too large to compare.
void bench_write_differences(Json *json, const Bench *bench, const Study *study);
