// The files that hold cities. A message names the line, but not the file.
#pragma once

#include "problems/tour/tour.h"

// Either layout, measured.
Tour *tour_read(const char *text, Status *status);
// The same from a file, with the .opt.tour that lies beside it. Messages name the file.
Tour *tour_read_file(const char *path, Status *status);

// TSPLIB's keywords and sections.
bool tsplib_is(const char *text);
Tour *tsplib_read(const char *text, Status *status);
// A file of TYPE: TOUR, which becomes the supplied tour.
bool tsplib_read_order(const char *text, Tour *tour, Status *status);

// A table with a row for each city. It is certain only under titles such as x and y.
bool places_are_titled(const char *text);
Tour *places_read(const char *text, Status *status);
