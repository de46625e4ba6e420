// The gauges over time: read back from their plot, against a run of their own.
#include <math.h>

#include "algos/engine/inspect.h"
#include "tests/pictures/chart.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

START_TEST(each_gauge_passes_through_its_past_value) {
  App *app = app_from("-a qea -p knapsack -d 8 --seed 1 --target none");
  const Algorithm *algorithm = app->timeline->moment.run->setup.algorithm;
  timeline_seek(app->timeline, position_end_of(algorithm, 50));
  double values[CURVE_GAUGES];
  for (CurveGauge gauge = 0; gauge < CURVE_GAUGES; gauge++)
    values[gauge] = inspect_gauge(app->timeline->moment.run, curve_gauge_label(gauge));
  timeline_seek(app->timeline, position_end_of(algorithm, 100));
  const Shot shot = shot_zoomed(app, "gauges");
  Shot below_bars = shot;
  below_bars.y += CURVE_GAUGES;
  below_bars.height -= CURVE_GAUGES + 1; // the x axis is above the border
  const Chart chart = chart_read(below_bars);
  for (CurveGauge gauge = 0; gauge < CURVE_GAUGES; gauge++) {
    const char *label = curve_gauge_label(gauge);
    const Ink ink = shot_key_of(shot, label)->style.ink;
    ASSERT_SHOT(shot, chart_has_dot(&chart, ink, 50, values[gauge]), label);
  }
  app_free(app);
}

START_TEST(a_small_panel_shows_the_past_in_a_row) {
  App *app = app_from("-a qea -p knapsack -d 8 --seed 1 --target none");
  act(app, "goto 100");
  act(app, "screen 6");
  const Shot shot = shot_of(app, "gauges");
  ShotPlace label;
  ASSERT_SHOT(shot, shot_find(shot, "C_av", &label), "a label");
  const double now = inspect_gauge(app->timeline->moment.run, "C_av");
  const uint32_t first = shot_cell(shot, label.x + 8, label.y)->glyph - L'▁';
  const uint32_t last = shot_cell(shot, shot.width - 11, label.y)->glyph - L'▁';
  ASSERT_SHOT(shot, fabs(last - 7 * now) <= 0.5, "it ends at the present value");
  ASSERT_SHOT(shot, first < last, "it has risen");
  app_free(app);
}

SUITE(ONCE(each_gauge_passes_through_its_past_value), ONCE(a_small_panel_shows_the_past_in_a_row))
