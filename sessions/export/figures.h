// Figures for slides and papers, as SVG with axes and legends. Each shows the timeline's cursor,
// and the individual and variable of its viewpoint.
#pragma once

#include <stdio.h>

#include "sessions/timeline/timeline.h"

// It needs ROLE_QBITS. With `everyone`, a row for each individual.
void figure_heatmap(const Timeline *timeline, bool everyone, FILE *out);
void figure_convergence(const Timeline *timeline, FILE *out);
// It needs inspect_has_qubits.
void figure_bloch(const Timeline *timeline, FILE *out);
// Replays the whole run to draw it. It fails only for want of memory.
bool figure_tapestry(const Timeline *timeline, FILE *out, Status *status);

// Opens a figure, with its heading and a line that names the run.
void figure_begin(const Timeline *timeline, double width, double height, const char *heading,
                  FILE *out);
// What to take from a value before plotting it: a minimum that is known and not 0, else 0.
double figure_value_offset(const Problem *problem);
