#include "tests/pictures/chart.h"

#include <math.h>
#include <stdlib.h>

#include "tui/draw/glyphs.h"

enum { MOST_LABELS = 64 };

static bool is_in_word(Shot shot, int32_t x, int32_t y) {
  const Cell *cell = shot_cell(shot, x, y);
  return cell->glyph > ' ' && cell->glyph < 0x80 && cell->purpose == PURPOSE_TEXT;
}

// Reads the word that starts at x, and returns the column after it. *value is NaN if no number.
static int32_t read_word(Shot shot, int32_t x, int32_t y, double *value) {
  int32_t end = x;
  while (end < shot.width - 1 && is_in_word(shot, end, y)) end++;
  const ShotLine word = shot_span(shot, x, y, end - x);
  char *rest = NULL;
  *value = strtod(word.text, &rest);
  if (rest == word.text) *value = NAN;
  if (strcmp(rest, "k") == 0)
    *value *= 1e3;
  else if (strcmp(rest, "M") == 0)
    *value *= 1e6;
  else if (*rest != '\0')
    *value = NAN;
  return end;
}

static ChartAxis axis_of(Shot shot, const ChartLabel *labels, size_t count, bool log) {
  ASSERT_SHOT(shot, count >= 2, "an axis needs two numbers");
  const ChartAxis axis = {
      .first = labels[0], .last = labels[count - 1], .count = count, .log = log};
  for (size_t i = 1; i < count; i++) {
    ASSERT_SHOT(shot, labels[i].value > labels[i - 1].value, "the numbers must rise");
    ASSERT_SHOT(shot, chart_agrees(&axis, labels[i].place, labels[i].value), "uneven numbers");
  }
  return axis;
}

static void read_y(Chart *chart) {
  const Shot shot = chart->shot;
  ChartLabel labels[MOST_LABELS];
  size_t count = 0;
  for (int32_t y = shot.height - 2; y > 0 && count < MOST_LABELS; y--) {
    int32_t x = 1;
    while (x < shot.width - 2 && shot_cell(shot, x, y)->glyph == ' ') x++;
    double value = NAN;
    const int32_t end = read_word(shot, x, y, &value);
    if (isnan(value) || shot_cell(shot, x, y)->style.ink != INK_DIM) continue;
    if (count > 0 && end + 1 != chart->left) continue;
    chart->left = end + 1;
    labels[count++] = (ChartLabel){.value = value, .place = y, .doubt = 0.5};
  }
  chart->y = axis_of(shot, labels, count, strstr(shot_row(shot, 0).text, "log") != NULL);
}

static void read_x(Chart *chart) {
  const Shot shot = chart->shot;
  ChartLabel labels[MOST_LABELS];
  size_t count = 0;
  for (int32_t x = 1; x < shot.width - 1 && count < MOST_LABELS; x++) {
    double value = NAN;
    const int32_t end = read_word(shot, x, shot.height - 1, &value);
    const int32_t middle = x + (end - x) / 2;
    // A number at the right edge may have been pushed in.
    const double pushed = end >= shot.width - 3 ? (end - 1 - middle) / 2.0 : 0;
    if (!isnan(value))
      labels[count++] =
          (ChartLabel){.value = value, .place = middle + pushed, .doubt = 0.75 + pushed};
    x = end;
  }
  chart->x = axis_of(shot, labels, count, false);
}

Chart chart_read(Shot shot) {
  Chart chart = {.shot = shot};
  read_y(&chart);
  read_x(&chart);
  return chart;
}

// 0 at the first label and 1 at the last.
static double share_at(const ChartAxis *axis, double place) {
  return (place - axis->first.place) / (axis->last.place - axis->first.place);
}

double chart_value(const ChartAxis *axis, double place) {
  const double share = share_at(axis, place);
  if (axis->log) return axis->first.value * pow(axis->last.value / axis->first.value, share);
  return axis->first.value + share * (axis->last.value - axis->first.value);
}

double chart_place(const ChartAxis *axis, double value) {
  if (axis->log && value <= 0) return NAN;
  const double low = axis->first.value;
  const double high = axis->last.value;
  const double share =
      axis->log ? log(value / low) / log(high / low) : (value - low) / (high - low);
  return axis->first.place + share * (axis->last.place - axis->first.place);
}

double chart_doubt(const ChartAxis *axis, double place) {
  const double share = share_at(axis, place);
  return 0.55 + fabs(1 - share) * axis->first.doubt + fabs(share) * axis->last.doubt;
}

bool chart_agrees(const ChartAxis *axis, double place, double value) {
  if (axis->log && value <= 0) return place >= axis->first.place - 0.5;
  const double expected = chart_place(axis, value);
  return fabs(place - expected) <= chart_doubt(axis, expected);
}

const ChartDots *chart_dots(Shot shot, Ink ink) {
  // Unicode numbers a cell's dots down the left, down the right, and then along the bottom.
  static const int32_t columns[8] = {0, 0, 0, 1, 1, 1, 0, 1};
  static const int32_t rows[8] = {0, 1, 2, 0, 1, 2, 3, 3};
  static ChartDots dots;
  dots.count = 0;
  for (int32_t y = 1; y < shot.height - 1; y++) {
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const Cell *cell = shot_cell(shot, x, y);
      if (!glyph_is_braille(cell->glyph) || cell->style.ink != ink) continue;
      for (uint32_t bit = 0; bit < 8 && dots.count < CHART_MOST_DOTS; bit++)
        if ((cell->glyph >> bit & 1) != 0)
          dots.places[dots.count++] =
              (ChartPlace){.x = x + (columns[bit] - 0.5) / 2, .y = y + (rows[bit] - 1.5) / 4};
    }
  }
  return &dots;
}

bool chart_has_dot(const Chart *chart, Ink ink, double x, double y) {
  const ChartDots *dots = chart_dots(chart->shot, ink);
  for (size_t i = 0; i < dots->count; i++)
    if (chart_agrees(&chart->x, dots->places[i].x, x) &&
        chart_agrees(&chart->y, dots->places[i].y, y))
      return true;
  return false;
}

bool chart_has_mark(const Chart *chart, uint32_t glyph, double x, double y) {
  for (int32_t column = chart->left; column < chart->shot.width - 1; column++) {
    if (!chart_agrees(&chart->x, column, x)) continue;
    for (int32_t row = 1; row < chart->shot.height - 1; row++) {
      const Cell *cell = shot_cell(chart->shot, column, row);
      if (cell->purpose == PURPOSE_MARK && (glyph == 0 || cell->glyph == glyph) &&
          chart_agrees(&chart->y, row, y))
        return true;
    }
  }
  return false;
}

double chart_bar_height(const Chart *chart, int32_t column) {
  const int32_t bottom = chart->shot.height - 2;
  for (int32_t y = 1; y <= bottom; y++) {
    const Cell *cell = shot_cell(chart->shot, column, y);
    if (cell->glyph >= L'▁' && cell->glyph <= L'█' && cell->purpose != PURPOSE_KEY)
      return bottom - y + (cell->glyph - L'▁' + 1) / 8.0;
  }
  return 0;
}
