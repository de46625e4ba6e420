// The current set-up over many seeds: the median and the quartiles, against the baseline.
#include <math.h>

#include "algos/engine/floor.h"
#include "tui/draw/legend.h"
#include "tui/views/series.h"
#include "tui/views/view.h"

enum { STEPS = 96 };
enum { LOWER, MEDIAN, UPPER, QUARTILES };

typedef struct {
  double x[STEPS + 1]; // evaluations
  double quartiles[STEPS + 1][QUARTILES];
} Band;

// Fills the band, and widens the frame to hold it. False if no run has finished.
static bool measure(const Study *study, SeriesFrame *frame, Band *band) {
  if (study == NULL || study_finished(study) == 0) return false;
  const Arm arm = {.study = study, .index = 0};
  const double longest = (double)arm_longest(arm);
  frame->x.high = fmax(frame->x.high, longest);
  for (size_t i = 0; i <= STEPS; i++) {
    band->x[i] = ceil(longest * fmax((double)i, 0.25) / STEPS);
    arm_quartiles(arm, (uint64_t)band->x[i], band->quartiles[i]);
    for (size_t k = 0; k < QUARTILES; k++) {
      band->quartiles[i][k] -= frame->offset;
      axis_include(&frame->y, band->quartiles[i][k]);
    }
  }
  return true;
}

// A best value holds until the next is found, so the line is made of steps.
static void draw_quartile(const Plot *plot, const Band *band, size_t k, int32_t every,
                          Style style) {
  for (size_t i = 0; i < STEPS; i++) {
    const double held = band->quartiles[i][k];
    const double next_x = band->x[i + 1];
    plot_line(plot, band->x[i], held, next_x, held, every, style);
    plot_line(plot, next_x, held, next_x, band->quartiles[i + 1][k], every, style);
  }
}

static void shade(const Plot *plot, const Band *band) {
  for (int32_t column = 0; column < plot->area.width; column++) {
    const double step = (column + 0.5) / plot->area.width * plot->x.high / band->x[STEPS] * STEPS;
    if (!(step <= STEPS)) break;
    const double *quartiles = band->quartiles[(size_t)step];
    const double top = plot_y(plot, quartiles[UPPER]);
    const double bottom = plot_y(plot, quartiles[LOWER]);
    // A row is four dots tall, and is shaded if the band touches any of them.
    for (int32_t row = 0; row < plot->area.height; row++)
      if (4 * row + 3.5 >= top && 4 * row - 0.5 <= bottom)
        pane_put(plot->area, column, row, ' ', (Style){.paper = INK_BAND});
  }
}

static int32_t draw_title(Pane pane, SeriesFrame frame, const Problem *problem, size_t finished) {
  axis_settle(&frame.y, !problem->maximize);
  const NumberText scale = series_title(&frame);
  if (finished < LIVE_BAND_RUNS)
    return pane_title(pane, "%zu/%d seeds. %s", finished, LIVE_BAND_RUNS, scale.text);
  return pane_title(pane, "%d seeds. %s", LIVE_BAND_RUNS, scale.text);
}

static void draw(const Scene *scene, Pane pane) {
  const LiveStudies *live = scene->live;
  SeriesFrame frame = series_frame(scene->run->problem, true);
  Band now;
  Band before;
  const bool has_now = measure(live->band, &frame, &now);
  const bool has_before = measure(live->previous, &frame, &before);
  const size_t finished = live->band != NULL ? study_finished(live->band) : 0;
  if (!has_now && !has_before) {
    pane_title(pane, "%d seeds", LIVE_BAND_RUNS);
    pane_note(pane, live->band != NULL ? "Running…" : "Not started.");
    return;
  }
  const Problem *problem = scene->run->problem;
  const double floor = floor_value(scene->run) - frame.offset;
  axis_include(&frame.y, floor);
  const bool shaded = pane.canvas->look.depth == COLOURS_RICH;
  const Style median = BOLD(shaded ? INK_TEXT : INK_ACCENT);
  Legend legend = {0};
  legend_list(&legend, L'─', median, "median");
  legend_list(&legend, shaded ? ' ' : L'╌', (Style){.ink = INK_ACCENT, .paper = INK_BAND},
              "quartiles");
  if (has_before) legend_list(&legend, L'─', BOLD(INK_ONE), "baseline");
  if (!isnan(floor)) legend_list(&legend, L'╌', INKED(INK_GOOD), "floor");
  const Pane picture = legend_draw(&legend, pane, draw_title(pane, frame, problem, finished));

  const Plot plot = series_begin(&frame, problem, picture);
  if (has_now && shaded) shade(&plot, &now);
  plot_line(&plot, 0, floor, frame.x.high, floor, 3, INKED(INK_GOOD));
  // The median is a full line, and the quartiles are dotted where no shade shows them.
  for (size_t k = 0; k < QUARTILES && has_before; k++)
    draw_quartile(&plot, &before, k, k == MEDIAN ? 1 : 4, INKED(INK_ONE));
  for (size_t k = 0; k < QUARTILES && has_now; k++)
    if (k == MEDIAN || !shaded) draw_quartile(&plot, &now, k, k == MEDIAN ? 1 : 3, median);
}

const View band_view = {.name = "band", .draw = draw};
