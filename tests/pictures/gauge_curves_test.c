// The gauges over time: read back from their plot, against a run of their own.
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

SUITE(ONCE(each_gauge_passes_through_its_past_value))
