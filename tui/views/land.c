#include "tui/views/land.h"

#include <math.h>
#include <stdlib.h>

#include "base/infeasible.h"
#include "problems/interface/outside.h"
#include "studies/statistics.h"

enum { RANKED = 256, QUIET_BETTER = LAND_LEVELS * 6 / 16, QUIET_BEST = LAND_LEVELS * 12 / 16 };
enum { LEVEL_NONE = -1, LEVEL_INFEASIBLE = -2 };
static const double budget_nanoseconds = 2.5e6;

double land_along(const Axis *axis, double share) {
  return axis->low + share * (axis->high - axis->low);
}

Ink land_ink_on(uint8_t paper) {
  if (paper < INK_LAND) return INK_TEXT;
  return paper >= INK_LAND + LAND_LEVELS / 2 ? INK_BLACK : INK_WHITE;
}

static bool is_in_box(const Land *map, uint32_t variable) {
  const double x = map->x[variable];
  return x >= map->problem->lower[variable] && x <= map->problem->upper[variable];
}

// A fixed variable has no width, so it takes the samples within a cell of it.
static void move_to(Land *map, uint32_t variable, double x, double cell) {
  const double lower = map->problem->lower[variable];
  const bool is_fixed = lower == map->problem->upper[variable];
  map->x[variable] = is_fixed && fabs(x - lower) <= cell ? lower : x;
}

static double cost_here(const Land *map) {
  if (!is_in_box(map, map->across) || !is_in_box(map, map->up)) return NAN;
  return (map->problem->maximize ? -1 : 1) * evaluator_nearby(map->evaluator, map->x);
}

// Copies an even spread of the feasible samples, which may be a mere sliver, and counts them.
static size_t keep_feasible(const Land *map, size_t count, double kept[RANKED]) {
  size_t feasible = 0;
  for (size_t i = 0; i < count; i++) feasible += !isnan(feasible_or_nan(map->costs[i]));
  const size_t stride = feasible / RANKED + 1;
  size_t seen = 0;
  size_t taken = 0;
  for (size_t i = 0; i < count; i++) {
    if (isnan(feasible_or_nan(map->costs[i]))) continue;
    if (seen++ % stride == 0) kept[taken++] = map->costs[i];
  }
  return taken;
}

static void set_steps(Land *map, double *costs, size_t count) {
  statistics_sort(costs, count);
  for (size_t level = 0; level <= LAND_LEVELS; level++)
    map->steps[level] = statistics_quantile(costs, count, pow((double)level / LAND_LEVELS, 1.4));
  map->has_colours = true;
}

// Each colour covers an equal share of the map, so detail shows at every scale of value.
static void sample(Land *map) {
  const size_t count = (size_t)map->columns * (size_t)map->rows;
  for (int32_t row = 0; row < map->rows; row++) {
    const double up = map->origin_up + land_along(&map->plot.y, 1 - (row + 0.5) / map->rows);
    move_to(map, map->up, up, (map->plot.y.high - map->plot.y.low) / map->plot.area.height);
    for (int32_t column = 0; column < map->columns; column++) {
      const double across =
          map->origin_across + land_along(&map->plot.x, (column + 0.5) / map->columns);
      move_to(map, map->across, across,
              (map->plot.x.high - map->plot.x.low) / map->plot.area.width);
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
  if (map->problem->constraints > 0) {
    const size_t feasible = keep_feasible(map, count, ranked);
    map->by_violation = feasible == 0 && finite > 0;
    if (feasible > 0) finite = feasible;
  }
  set_steps(map, ranked, finite);
}

// From 0, the worst, up, or LEVEL_NONE or LEVEL_INFEASIBLE. `half` counts half cells downward.
static int32_t level_at(const Land *map, int32_t x, int32_t half) {
  const int32_t row = half * map->rows / (2 * map->plot.area.height);
  const int32_t column = x * map->columns / map->plot.area.width;
  const double cost = map->costs[row * map->columns + column];
  if (is_infeasible(cost) && !map->by_violation) return LEVEL_INFEASIBLE;
  int32_t level = 0;
  while (level + 1 < LAND_LEVELS && cost <= map->steps[LAND_LEVELS - 1 - level]) level++;
  return isnan(cost) ? LEVEL_NONE : level;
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

static void put_hatch(const Land *map, Pane pane, int32_t x, int32_t y, int32_t level) {
  const Cell *cell = pane_cell(pane, x, y);
  if (cell == NULL || (map->quiet && cell->glyph != ' ')) return;
  Style style = INKED(INK_FAINT);
  if (level >= 0 && !map->quiet && pane.canvas->look.depth == COLOURS_RICH)
    style = (Style){.ink = INK_BLACK, .paper = (uint8_t)(INK_LAND + level)};
  pane_put(pane, x, y, LAND_HATCH, style);
}

// A cell that is only half forbidden shows its other half, so that a thin region is not lost.
static void put_cell(const Land *map, Pane pane, int32_t x, int32_t y, int32_t top,
                     int32_t bottom) {
  if (top == LEVEL_INFEASIBLE) top = bottom;
  if (bottom == LEVEL_INFEASIBLE) bottom = top;
  if (top == LEVEL_INFEASIBLE || (map->by_violation && top != LEVEL_NONE))
    put_hatch(map, pane, x, y, top);
  else if (map->quiet)
    put_quiet(pane, x, y, min_i32(top, bottom));
  else
    put_land(pane, x, y, top, bottom);
}

// A picture is no reason to call a user's program, but the constraints can be had without it.
static void draw_only_hatching(Land *map) {
  const Plot *plot = &map->plot;
  const Pane area = plot->area;
  for (int32_t y = 0; map->problem->constraints > 0 && y < area.height; y++) {
    const double up = map->origin_up + land_along(&plot->y, 1 - (y + 0.5) / area.height);
    move_to(map, map->up, up, (plot->y.high - plot->y.low) / area.height);
    for (int32_t x = 0; x < area.width; x++) {
      const double across = map->origin_across + land_along(&plot->x, (x + 0.5) / area.width);
      move_to(map, map->across, across, (plot->x.high - plot->x.low) / area.width);
      if (is_infeasible(cost_here(map))) put_hatch(map, area, x, y, LEVEL_INFEASIBLE);
    }
  }
}

bool land_cell_of(const Land *map, double x, double y, int32_t *column, int32_t *row) {
  const Pane area = map->plot.area;
  const double across = axis_share(&map->plot.x, x);
  const double down = 1 - axis_share(&map->plot.y, y);
  if (!(across >= 0 && across <= 1 && down >= 0 && down <= 1)) return false;
  *column = min_i32((int32_t)(across * area.width), area.width - 1);
  *row = min_i32((int32_t)(down * area.height), area.height - 1);
  return true;
}

// A cell takes the best of the known points in it, and with none stays as it is.
static void draw_known(Land *map) {
  const Pane area = map->plot.area;
  const size_t cells = (size_t)area.width * (size_t)area.height;
  map->columns = area.width;
  map->rows = area.height;
  map->costs = calloc(cells, sizeof(double));
  if (map->costs == NULL) return;
  for (size_t i = 0; i < cells; i++) map->costs[i] = NAN;
  for (size_t i = 0; i < map->known.count; i++) {
    const Sample *point = &map->known.samples[i];
    int32_t x = 0;
    int32_t y = 0;
    if (!land_cell_of(map, point->place.x, point->place.y, &x, &y)) continue;
    double *cost = &map->costs[y * area.width + x];
    *cost = fmin(*cost, map->problem->maximize ? -point->value : point->value);
  }
  double ranked[RANKED];
  const size_t count = keep_feasible(map, cells, ranked);
  if (count > 0) set_steps(map, ranked, count);
  for (int32_t y = 0; y < area.height; y++)
    for (int32_t x = 0; x < area.width; x++) {
      const int32_t level = level_at(map, x, 2 * y);
      if (level >= 0) put_land(area, x, y, level, level);
    }
  free(map->costs);
  map->costs = NULL;
}

bool land_draw(Land *map) {
  const Pane area = map->plot.area;
  if (area.width == 0 || area.height == 0) return false;
  if (problem_is_outside(map->problem)) {
    draw_only_hatching(map);
    draw_known(map);
    return true;
  }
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

static NumberText end_of_ramp(const Land *map, double cost) {
  if (map->by_violation) return number_short(infeasible_by(cost), 2);
  return number_short(map->problem->maximize ? -cost : cost, 2);
}

int32_t land_draw_ramp(const Land *map, Pane row) {
  if (!map->has_colours)
    return pane_text(row, 0, 0, INKED(INK_DIM), "f is not drawn: that takes calls");
  if (map->by_violation && (map->quiet || row.canvas->look.depth != COLOURS_RICH))
    return pane_print(row, 0, 0, INKED(INK_DIM), "%c infeasible", LAND_HATCH);
  int32_t x =
      pane_print(row, 0, 0, INKED(INK_DIM), "%s %s ", map->by_violation ? "infeasible by" : "f",
                 end_of_ramp(map, map->steps[LAND_LEVELS]).text);
  const int32_t swatches = row.width > 40 && !map->quiet ? 16 : 6;
  for (int32_t i = 0; i < swatches; i++) {
    const int32_t level = i * (LAND_LEVELS - 1) / (swatches - 1);
    put_cell(map, row, x++, 0, level, level);
  }
  x = pane_print(row, x, 0, INKED(INK_DIM), " %s", end_of_ramp(map, map->steps[0]).text);
  // A quiet land is the ground of another view, whose legend does not speak of it.
  if (!map->quiet || map->problem->constraints == 0) return x;
  return pane_print(row, x, 0, INKED(INK_DIM), "  %c infeasible", LAND_HATCH);
}

void land_draw_scale(const Land *map, Pane pane) {
  enum { BAR = 1, LABEL = 3 };
  pane_text(pane, BAR, 0, INKED(INK_DIM), map->by_violation ? "off by" : "f");
  const int32_t rows = pane.height - 1;
  const int32_t gaps = max_i32((rows - 1) / 3, 1); // between the labels
  for (int32_t row = 0; row < rows; row++) {
    const int32_t top = LAND_LEVELS - 1 - 2 * row * (LAND_LEVELS - 1) / (2 * rows - 1);
    const int32_t bottom = LAND_LEVELS - 1 - (2 * row + 1) * (LAND_LEVELS - 1) / (2 * rows - 1);
    put_cell(map, pane, BAR, 1 + row, top, bottom);
  }
  for (int32_t i = 0; rows > 1 && i <= gaps; i++) {
    const int32_t row = i * (rows - 1) / gaps;
    const double cost = map->steps[row * LAND_LEVELS / (rows - 1)];
    pane_text(pane, LABEL, 1 + row, INKED(INK_DIM), end_of_ramp(map, cost).text);
  }
}
