#include "problems/tour/read.h"
#include "problems/tour/solve.h"
#include "tests/fuzz/fuzz.h"

enum { MOST_SOLVED = 40 }; // more are slow, which a fuzzer would report as a hang

static void solve(Tour *tour) {
  Status status;
  if (!tour_solve(tour, &status)) abort();
  const double shortest = tour_length(tour, &tour->optimal);
  if (!(tour->bound <= shortest && shortest <= tour->two_opt.shortest * (1 + 1e-9))) abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  Status status;
  char *text = file_decode_text(data, size, &status);
  if (text == NULL) return 0;
  Tour *tour = tour_read(text, &status);
  if (tour == NULL) {
    require_clean_message(&status);
    tour = tour_generate(3, 1, &status); // so that the text can still be tried as an .opt.tour
    if (tour == NULL || !tour_measure(tour, &status)) abort();
  }
  if (!tsplib_read_order(text, tour, &status)) require_clean_message(&status);
  if (tour->count <= MOST_SOLVED) solve(tour);
  tour_free(tour);
  free(text);
  return 0;
}
