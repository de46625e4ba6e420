#include "tui/views/land.h"

#include <math.h>
#include <stdlib.h>

#include "studies/statistics.h"

enum { RANKED = 256, QUIET_BETTER = LAND_LEVELS * 6 / 16, QUIET_BEST = LAND_LEVELS * 12 / 16 };
static const double budget_nanoseconds = 2.5e6;

double land_along(const Axis *axis, double share) {
  return axis->low + share * (axis->high - axis->low);
}

static bool is_in_box(const Land *map, uint32_t variable) {
  const double x = map->x[variable];
  return x >= map->problem->lower[variable] && x <= map->problem->upper[variable];
}

static double cost_here(const Land *map) {
  if (!is_in_box(map, map->across) || !is_in_box(map, map->up)) return NAN;
  return (map->problem->maximize ? -1 : 1) * evaluator_nearby(map->evaluator, map->x);
}

// Each colour covers an equal share of the map, so detail shows at every scale of value.
static void sample(Land *map) {
  const size_t count = (size_t)map->columns * (size_t)map->rows;
  for (int32_t row = 0; row < map->rows; row++) {
    map->x[map->up] = map->origin_up + land_along(&map->plot.y, 1 - (row + 0.5) / map->rows);
    for (int32_t column = 0; column < map->columns; column++) {
      map->x[map->across] =
          map->origin_across + land_along(&map->plot.x, (column + 0.5) / map->columns);
      map->costs[row * map->columns + column] = cost_here(map);
    }
  }
  // Steps of the golden ratio spread the ranked samples over the map with no pattern.
  double ranked[RANKED];
  size_t finite = 0;
  for (size_t i = 0; i < RANKED; i++) {
    const double share = fmod((double)i * 0.6180339887, 1);
    const double cost = map->costs[(size_t)(share * (double)count)];
    if (!isnan(cost)) ranked[finite++] = cost;
  }
  statistics_sort(ranked, finite);
  for (size_t level = 0; level <= LAND_LEVELS; level++)
    map->steps[level] = statistics_quantile(ranked, finite, pow((double)level / LAND_LEVELS, 1.4));
}

// From 0, the worst, up; -1 where the objective has no value. `half` counts half cells downward.
static int32_t level_at(const Land *map, int32_t x, int32_t half) {
  const int32_t row = half * map->rows / (2 * map->plot.area.height);
  const int32_t column = x * map->columns / map->plot.area.width;
  const double cost = map->costs[row * map->columns + column];
  int32_t level = 0;
  while (level + 1 < LAND_LEVELS && cost <= map->steps[LAND_LEVELS - 1 - level]) level++;
  return isnan(cost) ? -1 : level;
}

// A cell shows two levels, one in each half; with few colours, a shade for their mean.
static void put_land(Pane pane, int32_t x, int32_t y, int32_t top, int32_t bottom) {
  const Look *look = &pane.canvas->look;
  if (top < 0 || bottom < 0) {
    pane_put(pane, x, y, '/', INKED(INK_FAINT));
  } else if (look->depth != COLOURS_RICH) {
    const wchar_t *shades = look->ascii ? L"   ..::+#" : L"   ··░░▒▓";
    const int32_t shade = (top + bottom) * 9 / (2 * LAND_LEVELS);
    pane_put(pane, x, y, (uint32_t)shades[shade], PLAIN);
  } else {
    const Style halves = {.ink = (uint8_t)(INK_LAND + top), .paper = (uint8_t)(INK_LAND + bottom)};
    pane_put(pane, x, y, look->ascii || top == bottom ? ' ' : L'▀', halves);
  }
}

// Three tones that leave lines legible. A cell that is already drawn on keeps its glyph.
static void put_quiet(Pane pane, int32_t x, int32_t y, int32_t level) {
  Cell *cell = pane_cell(pane, x, y);
  if (cell == NULL) return;
  const bool blank = cell->glyph == ' ';
  if (level < 0) {
    if (blank) pane_put(pane, x, y, '/', INKED(INK_FAINT));
  } else if (pane.canvas->look.depth == COLOURS_RICH) {
    if (level >= QUIET_BETTER) cell->style.paper = level >= QUIET_BEST ? INK_BAND : INK_BAR;
  } else if (blank && level >= QUIET_BEST) {
    pane_put(pane, x, y, pane.canvas->look.ascii ? ',' : L'░', INKED(INK_FAINT));
  }
}

static void put_cell(const Land *map, Pane pane, int32_t x, int32_t y, int32_t top,
                     int32_t bottom) {
  if (map->quiet)
    put_quiet(pane, x, y, min_i32(top, bottom));
  else
    put_land(pane, x, y, top, bottom);
}

bool land_draw(Land *map) {
  const Pane area = map->plot.area;
  if (area.width == 0 || area.height == 0) return false;
  // A costly objective is sampled more coarsely, to keep within the budget of a frame.
  const double thinning =
      fmin(1, sqrt(budget_nanoseconds / map->problem->cost / (2.0 * area.width * area.height)));
  map->columns = max_i32((int32_t)(area.width * thinning), 2);
  map->rows = max_i32((int32_t)(2 * area.height * thinning), 2);
  map->costs = calloc((size_t)map->columns * (size_t)map->rows, sizeof(double));
  if (map->costs == NULL) return false;
  sample(map);
  for (int32_t y = 0; y < area.height; y++)
    for (int32_t x = 0; x < area.width; x++)
      put_cell(map, area, x, y, level_at(map, x, 2 * y), level_at(map, x, 2 * y + 1));
  free(map->costs);
  map->costs = NULL;
  return true;
}

int32_t land_draw_ramp(const Land *map, Pane row) {
  const double sign = map->problem->maximize ? -1 : 1;
  int32_t x = pane_print(row, 0, 0, INKED(INK_DIM), "f %s ",
                         number_short(sign * map->steps[LAND_LEVELS], 2).text);
  const int32_t swatches = row.width > 40 && !map->quiet ? 16 : 6;
  for (int32_t i = 0; i < swatches; i++) {
    const int32_t level = i * (LAND_LEVELS - 1) / (swatches - 1);
    put_cell(map, row, x++, 0, level, level);
  }
  return pane_print(row, x, 0, INKED(INK_DIM), " %s", number_short(sign * map->steps[0], 2).text);
}
