// The ellipse, read from the printed axes and held against the covariance matrix itself.
#include <math.h>

#include "algos/classical/cmaes.h"
#include "base/portable.h"
#include "tests/pictures/chart.h"

// In each direction, the outline lies where the distance from the mean is two deviations.
static void assert_outline(const Chart *chart, const Run *run, const char *name) {
  const Ink ink = (Ink)shot_key_of(chart->shot, name)->style.ink;
  const double *mean = run_reals(run, CMAES_MEAN, 0);
  const double xx = run_reals(run, CMAES_COVARIANCE, 0)[0];
  const double xy = run_reals(run, CMAES_COVARIANCE, 0)[1];
  const double yy = run_reals(run, CMAES_COVARIANCE, 1)[1];
  const double unit = *run_reals(run, CMAES_SIGMA, 0) * cmaes_width(run, 0);
  int32_t found = 0;
  for (int32_t i = 0; i < 24; i++) {
    const double u = cos(i * PI / 12);
    const double v = sin(i * PI / 12);
    const double form = (yy * u * u - 2 * xy * u * v + xx * v * v) / (xx * yy - xy * xy);
    const double reach = 2 * unit / sqrt(form);
    const double x = mean[0] + reach * u;
    const double y = mean[1] + reach * v;
    // On the land's colours, the ink of text is black or white.
    if (ink == INK_TEXT)
      found += chart_has_dot(chart, INK_BLACK, x, y) || chart_has_dot(chart, INK_WHITE, x, y);
    else
      found += chart_has_dot(chart, ink, x, y);
  }
  // Marks and the other outline cover a few cells.
  ASSERT_SHOT(chart->shot, found >= 21, name);
}

START_TEST(the_ellipse_is_the_covariance) {
  const bool on_step = _i == 1;
  App *app = app_from("-a cmaes --formula 30*(x-y)^2+(x+y)^2 --bounds -5:5 --set start=centre "
                      "--set sigma=0.2 --set population=12 --seed 1");
  app->width = 160;
  app->height = 48;
  act(app, "goto 1");
  const Run *run = app->timeline->moment.run;
  const Shot shot = shot_zoomed(app, on_step ? "normal" : "landscape");
  shot_assert_keyed(shot);
  const Chart chart = chart_read(shot);
  assert_outline(&chart, run, "2 s.d.");
  if (on_step) {
    const double *mean = run_reals(run, CMAES_MEAN, 0);
    assert_outline(&chart, app->timeline->moment.before, "before");
    ASSERT_SHOT(shot, chart_has_mark(&chart, 'm', mean[0], mean[1]), "the mean");
    for (uint32_t i = 0; i < 12; i++) {
      const double *x = run_reals(run, CMAES_POINTS, i);
      const uint32_t glyph = run_reals(run, CMAES_WEIGHTS, 0)[i] > 0 ? L'◆' : 0;
      ASSERT_SHOT(shot,
                  chart_has_mark(&chart, glyph, x[0], x[1]) ||
                      chart_has_mark(&chart, 'm', x[0], x[1]),
                  "a solution");
    }
  }
  app_free(app);
}

SUITE(EACH(the_ellipse_is_the_covariance, 2))
