// Draws a measured figure.
#pragma once

#include <stdio.h>

#include "studies/papers/figure.h"

// One panel, at most 80 columns wide.
void figure_print_plot(const FigurePart *part, const FigurePlot *plot, FILE *out);
// Every panel, with a row for each part.
void figure_write_svg(const PaperFigure *figure, FILE *out);
