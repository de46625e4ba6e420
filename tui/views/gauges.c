// The numbers that a method thinks worth watching, each against its threshold and over time.
#include <math.h>

#include "tui/draw/legend.h"
#include "tui/views/series.h"
#include "tui/views/view.h"

static bool applies(const Scene *scene) { return scene->run->setup.algorithm->gauges != NULL; }

static void draw_gauge(Pane row, const Gauge *gauge) {
  const int32_t width = row.width - 17;
  const bool past = gauge->value > gauge->threshold;
  pane_text(row, 0, 0, isnan(gauge->threshold) ? INKED(INK_DIM) : BOLD(INK_TEXT), gauge->label);
  pane_bar(row, 8, 0, width, gauge->value / gauge->most, BOLD(past ? INK_GOOD : INK_ACCENT));
  if (!isnan(gauge->threshold))
    pane_put(row, 8 + (int32_t)lround(gauge->threshold / gauge->most * (width - 1)), 0, L'┃',
             BOLD(INK_BAD));
  if (gauge->counter)
    pane_print_right(row, row.width, 0, PLAIN, "%.0f of %.0f", gauge->value, gauge->most);
  else
    pane_print_right(row, row.width, 0, PLAIN, "%s",
                     number_short(gauge->value, gauge->value < 0.01 ? 2 : 3).text);
}

enum { HISTORY_LEAST_ROWS = 5 };
static const Ink history_inks[CURVE_GAUGES] = {INK_ACCENT, INK_GOOD, INK_ONE, INK_RIVAL};

// The gauges up to the cursor.
static void draw_history(const Timeline *timeline, Pane pane) {
  const CurvePoint *points = timeline_branch(timeline)->curve.points;
  const size_t past = series_count_past(timeline);
  const double end = past > 0 ? (double)points[past - 1].generation : 0;
  const Plot plot =
      plot_begin(pane, axis_between(0, fmax(end, 1)), axis_between(0, 1), "gen", true);
  for (CurveGauge gauge = 0; gauge < CURVE_GAUGES; gauge++) {
    const Style style = INKED(history_inks[gauge]);
    const CurvePoint *last = NULL;
    for (const CurvePoint *point = points; point < points + past; point++) {
      if (!point->has_gauges) continue;
      if (last != NULL)
        plot_line(&plot, (double)last->generation, last->gauges[gauge], (double)point->generation,
                  point->gauges[gauge], 1, style);
      last = point;
    }
  }
}

// A gauge's past in one row, in place of its bar: a column for each stretch of generations.
static void draw_sparkline(const Timeline *timeline, CurveGauge gauge, Pane row) {
  const CurvePoint *points = timeline_branch(timeline)->curve.points;
  const size_t past = series_count_past(timeline);
  pane_fill(row, ' ', PLAIN);
  for (int32_t x = 0; x < row.width; x++) {
    const CurvePoint *point = &points[((size_t)(x + 1) * past - 1) / (size_t)row.width];
    if (!point->has_gauges) continue;
    const uint32_t level = (uint32_t)lround(7 * clamp_f64(point->gauges[gauge], 0, 1));
    pane_put(row, x, 0, L'▁' + level, INKED(history_inks[gauge]));
  }
}

static void draw(const Scene *scene, Pane pane) {
  Gauge gauges[GAUGE_MOST + 1];
  size_t count = scene_gauges(scene, gauges);
  if (count < 3)
    gauges[count++] = (Gauge){
        .label = "conv.", .value = moment_convergence(scene->moment), .most = 1, .threshold = NAN};
  Legend legend = {0};
  for (size_t i = 0; i < count; i++)
    if (!isnan(gauges[i].threshold)) legend_list(&legend, L'┃', BOLD(INK_BAD), "threshold");
  const bool recorded = gauges[0].role == GAUGE_ROLE_PROB;
  const bool has_history = recorded && pane.height >= (int32_t)count + HISTORY_LEAST_ROWS;
  const bool has_sparklines = recorded && !has_history && series_count_past(scene->timeline) > 1;
  if (has_sparklines) legend_list(&legend, L'▅', PLAIN, "0-1, gen 0 to now");
  for (CurveGauge gauge = 0; has_history && gauge < CURVE_GAUGES; gauge++)
    legend_list(&legend, L'─', BOLD(history_inks[gauge]), curve_gauge_label(gauge));
  pane = legend_draw(&legend, pane, pane_title(pane, "Gauges"));
  if (has_history) {
    const int32_t rows = (int32_t)count;
    draw_history(scene->timeline, pane_part(pane, 0, rows, pane.width, pane.height - rows));
    pane.height = rows;
  }
  const int32_t pitch = pane.height >= 2 * (int32_t)count - 1 ? 2 : 1;
  const int32_t top = max_i32(0, (pane.height - pitch * (int32_t)count + 1) / 2);
  for (size_t i = 0; i < count; i++) {
    const Pane row = pane_part(pane, 0, top + pitch * (int32_t)i, pane.width, 1);
    draw_gauge(row, &gauges[i]);
    // A gauge with a threshold keeps its bar, which shows how far there is to go.
    for (CurveGauge gauge = 0; has_sparklines && gauge < CURVE_GAUGES; gauge++)
      if (isnan(gauges[i].threshold) && gauges[i].role == curve_gauge_role(gauge))
        draw_sparkline(scene->timeline, gauge, pane_part(row, 8, 0, row.width - 17, 1));
    if (!isnan(gauges[i].threshold))
      pane_footer(pane, "threshold %s", number_short(gauges[i].threshold, 4).text);
  }
}

const View gauges_view = {.name = "gauges", .applies = applies, .draw = draw};
