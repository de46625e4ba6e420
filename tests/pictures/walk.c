#include "tests/pictures/walk.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

#include "tests/support/runs.h"

void walk_sample(size_t index, uint32_t steps, void (*check)(App *app)) {
  static const char *const keys[] = {">", ">", ">>>>>>>", "<", "<", "<<<", ".",
                                     ".", ".", ",",       "n", "b", "i"};
  char options[256];
  if (!sample_options(index, options)) return;
  App *app = app_from(options);
  Random random;
  random_seed(&random, index);
  type(app, "n");
  for (uint32_t step = 0; step < steps; step++) {
    type(app, keys[random_below(&random, COUNT_OF(keys))]);
    check(app);
  }
  app_free(app);
}

bool shot_has(Shot shot, const char *format, ...) {
  char text[256];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);
  return strstr(shot_text(shot), text) != NULL;
}

bool reads_as(double printed, double value) { return fabs(printed - value) <= 1e-3 * fabs(value); }

bool strip_is_at(Shot shot, int32_t y, const char *label) {
  const int32_t length = (int32_t)strlen(label);
  int32_t x = 0;
  while (x < shot.width && shot_cell(shot, x, y)->spot != SPOT_QBIT) x++;
  if (x == shot.width || x <= length) return false;
  return strcmp(shot_span(shot, x - 1 - length, y, length).text, label) == 0;
}

int strip_bit(Shot shot, const char *label, uint32_t where) {
  for (int32_t y = 1; y < shot.height - 1; y++) {
    if (!strip_is_at(shot, y, label)) continue;
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const Cell *cell = shot_cell(shot, x, y);
      if (cell->spot != SPOT_QBIT || cell->value != where) continue;
      if (cell->glyph == '0' || cell->glyph == '1') return cell->glyph == '1';
    }
  }
  return -1;
}
