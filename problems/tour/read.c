#include "problems/tour/read.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/text.h"

Tour *tour_read(const char *text, Status *status) {
  Tour *tour = tsplib_is(text) ? tsplib_read(text, status) : places_read(text, status);
  if (tour == NULL || tour_measure(tour, status)) return tour;
  tour_free(tour);
  return NULL;
}

// Beside berlin52.tsp that is berlin52.opt.tour. It need not exist.
static bool read_tour_beside(const char *path, Tour *tour, Status *status) {
  const char *dot = strrchr(path, '.');
  const size_t stem = dot != NULL && strchr(dot, '/') == NULL ? (size_t)(dot - path) : strlen(path);
  const Text beside = text_of("%.*s.opt.tour", (int)stem, path);
  if (beside.cut || access(beside.text, F_OK) != 0) return true;
  char *text = file_read_text(beside.text, status);
  if (text == NULL) return false;
  const bool done = tsplib_read_order(text, tour, status);
  free(text);
  if (!done) status_prefix(status, "%.200s", beside.text);
  return done;
}

Tour *tour_read_file(const char *path, Status *status) {
  char *text = file_read_text(path, status);
  if (text == NULL) return NULL;
  Tour *tour = tour_read(text, status);
  free(text);
  if (tour == NULL) {
    status_prefix(status, "%.200s", path);
    return NULL;
  }
  if (read_tour_beside(path, tour, status)) return tour;
  tour_free(tour);
  return NULL;
}
