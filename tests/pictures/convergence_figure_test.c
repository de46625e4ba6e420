// The convergence figure, read from its ticks' numbers and its legend's colours.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "algos/engine/floor.h"
#include "sessions/export/figures.h"
#include "tests/pictures/chart.h"
#include "tests/support/runs.h"

enum { MOST_CORNERS = 64 };

typedef struct {
  ChartPlace corners[MOST_CORNERS];
  size_t count;
} Polyline;

// In pixels.
static const double doubt = 0.5;
static const double baseline_drop = 5;

static double attribute(const char *element, const char *start) {
  return strtod(strstr(element, start) + strlen(start), NULL);
}

// The numbers with this anchor. The x axis's are centred, and the others end or start at theirs.
static ChartAxis axis_of(const char *svg, const char *anchor) {
  ChartAxis axis = {0};
  for (const char *text = strstr(svg, "<text"); text != NULL; text = strstr(text + 1, "<text")) {
    char *rest = NULL;
    ChartLabel label = {.value = strtod(strchr(text, '>') + 1, &rest)};
    const char *anchored = strstr(text, "text-anchor=\"") + strlen("text-anchor=\"");
    if (*rest == 'k') label.value *= 1000;
    if (rest[*rest == 'k'] != '<' || strncmp(anchored, anchor, strlen(anchor)) != 0) continue;
    const bool is_x = strcmp(anchor, "middle") == 0;
    label.place = is_x ? attribute(text, " x=\"") : attribute(text, " y=\"") - baseline_drop;
    if (axis.count == 0 || label.value < axis.first.value) axis.first = label;
    if (axis.count == 0 || label.value > axis.last.value) axis.last = label;
    axis.count++;
  }
  ck_assert_uint_ge(axis.count, 2);
  return axis;
}

// The first line in the colour of the key that stands just before this name.
static Polyline line_of(const char *svg, const char *name) {
  char wanted[64];
  snprintf(wanted, sizeof wanted, ">%s</text>", name);
  const char *key = strstr(strstr(svg, "<polyline"), wanted);
  ck_assert_msg(key != NULL, "the legend lacks %s", name);
  while (strncmp(key, "<polyline", strlen("<polyline")) != 0) key--;
  snprintf(wanted, sizeof wanted, "%.*s", (int)(strstr(key, " points") - key), key);
  const char *first = strstr(svg, wanted);
  ck_assert_msg(first != key, "%s is only in the legend", name);
  const char *at = strstr(first, "points=\"") + strlen("points=\"");
  Polyline line = {0};
  while (*at != '"' && line.count < MOST_CORNERS) {
    char *rest = NULL;
    line.corners[line.count].x = strtod(at, &rest);
    line.corners[line.count++].y = strtod(rest + 1, &rest);
    at = rest + 1;
  }
  return line;
}

// Where the line is as it leaves this x.
static double height_at(const Polyline *line, double x) {
  size_t i = 0;
  while (i + 1 < line->count && line->corners[i + 1].x <= x + doubt) i++;
  const ChartPlace from = line->corners[i];
  if (i + 1 == line->count || x <= from.x + doubt) return from.y;
  const ChartPlace to = line->corners[i + 1];
  return from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x);
}

static void assert_passes(const Polyline *line, double x, const ChartAxis *axis, double value) {
  const double expected = chart_place(axis, value);
  // Labels are rounded to three figures.
  if (!isnan(expected)) ck_assert_double_eq_tol(height_at(line, x), expected, 3 * doubt);
}

START_TEST(the_figure_reads_back) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  Timeline *timeline = timeline_from("%s", options);
  timeline_seek(timeline, (Position){.generation = 12, .event = WHOLE_PHASE});
  char *svg = NULL;
  size_t size = 0;
  FILE *memory = open_memstream(&svg, &size);
  figure_convergence(timeline, memory);
  fclose(memory);

  const ChartAxis x = axis_of(svg, "middle");
  const ChartAxis right = axis_of(svg, "start");
  ChartAxis y = axis_of(svg, "end");
  y.log = strstr(svg, "log scale") != NULL;
  ck_assert(x.last.place > x.first.place);
  ck_assert(y.last.place < y.first.place && right.last.place < right.first.place);
  const double offset =
      strstr(svg, "above the optimum") != NULL ? timeline->setup.problem->optimum.value : 0;
  const Polyline best = line_of(svg, "best");
  const Polyline mean = line_of(svg, "population mean");
  const Polyline convergence = line_of(svg, "convergence");
  for (size_t g = 0; g < 11; g++) {
    const CurvePoint *point = &timeline_branch(timeline)->curve.points[g];
    const double at = chart_place(&x, (double)g);
    assert_passes(&best, at, &y, point->best - offset);
    assert_passes(&best, chart_place(&x, (double)g + 0.9), &y, point->best - offset);
    assert_passes(&mean, at, &y, point->mean - offset);
    assert_passes(&convergence, at, &right, point->convergence);
  }
  const double lowest = floor_value(timeline->moment.run);
  ck_assert(isnan(lowest) == (strstr(svg, "floor") == NULL));
  if (!isnan(lowest)) {
    const Polyline level = line_of(svg, "floor");
    assert_passes(&level, x.last.place, &y, lowest - offset);
  }
  free(svg);
  timeline_free(timeline);
}

SUITE(EACH(the_figure_reads_back, sample_count()))
