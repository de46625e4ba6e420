// What mattered in a tuning, as qscope tune prints it.
#pragma once

#include "base/json/writer.h"
#include "studies/matters/matters.h"

// Waits for the runs. NULL if Ctrl-C came first; both ways to print then leave it out.
Matters *tune_matters_measure(Tuner *tuner, uint32_t jobs);
void tune_matters_print(const Matters *matters);
// The fields "importance" and "fewest_changes".
void tune_matters_write(Json *json, const Matters *matters);
