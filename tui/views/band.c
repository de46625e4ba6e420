// The current set-up over many seeds: the median and the quartiles, against the baseline.
#include <math.h>

#include "tui/draw/legend.h"
#include "tui/views/contest.h"
#include "tui/views/series.h"
#include "tui/views/view.h"

enum { STEPS = 96 };
enum { LOWER, MEDIAN, UPPER, QUARTILES };

typedef struct {
  double x[STEPS + 1]; // evaluations
  double quartiles[STEPS + 1][QUARTILES];
} Band;

static uint32_t finished_runs(Arm arm) { return arm.study != NULL ? arm_summary(arm).runs : 0; }

// Of the encoding that the arm runs with, which a value that waits for a restart may have changed.
static double floor_of(Arm arm) {
  const Outcome *first = arm.study != NULL ? study_outcome(arm.study, arm.index, 0) : NULL;
  return first != NULL ? first->floor : NAN;
}

// Fills the band, and widens the frame to hold it. False if no run has finished.
static bool measure(Arm arm, SeriesFrame *frame, Band *band) {
  if (finished_runs(arm) == 0) return false;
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

// A best value holds until the next is found, so a line is made of steps.
static void draw_quartile(const Plot *plot, const Band *band, size_t k, int32_t every,
                          Style style) {
  for (size_t i = 0; i < STEPS; i++) {
    const double held = band->quartiles[i][k];
    const double next_x = band->x[i + 1];
    plot_line(plot, band->x[i], held, next_x, held, every, style);
    plot_line(plot, next_x, held, next_x, band->quartiles[i + 1][k], every, style);
  }
}

// In a low plot, one thick median would cover the other.
static void draw_median(const Plot *plot, const Band *band, Style style) {
  enum { ROWS_FOR_THICK = 12 };
  if (plot->area.height < ROWS_FOR_THICK) {
    draw_quartile(plot, band, MEDIAN, 1, style);
    return;
  }
  for (size_t i = 0; i < STEPS; i++)
    plot_step(plot, band->x[i], band->quartiles[i][MEDIAN], band->x[i + 1],
              band->quartiles[i + 1][MEDIAN], style);
}

// The dots between which the quartiles lie, over all the steps that a column spans. False past the
// band's end.
static bool reach_of(const Plot *plot, const Band *band, int32_t column, double *top,
                     double *bottom) {
  const double steps_in_column = plot->x.high / band->x[STEPS] * STEPS / plot->area.width;
  if (!((column + 0.5) * steps_in_column <= STEPS)) return false;
  const size_t last = min_u64((size_t)((column + 1) * steps_in_column), STEPS);
  *top = INFINITY;
  *bottom = -INFINITY;
  for (size_t step = (size_t)(column * steps_in_column); step <= last; step++) {
    *top = fmin(*top, plot_y(plot, band->quartiles[step][UPPER]));
    *bottom = fmax(*bottom, plot_y(plot, band->quartiles[step][LOWER]));
  }
  return true;
}

// Goes behind the lines. A row is four dots tall, and one with no line in it is shaded by halves.
static void shade(const Plot *plot, const Band *band) {
  const bool has_halves = !plot->area.canvas->look.ascii;
  double top = 0;
  double bottom = 0;
  for (int32_t x = 0; x < plot->area.width && reach_of(plot, band, x, &top, &bottom); x++) {
    for (int32_t row = 0; row < plot->area.height; row++) {
      const bool upper = 4 * row + 1.5 >= top && 4 * row - 0.5 <= bottom;
      const bool lower = 4 * row + 3.5 >= top && 4 * row + 1.5 <= bottom;
      Cell *cell = pane_cell(plot->area, x, row);
      if (upper != lower && has_halves && cell->glyph == ' ')
        pane_put(plot->area, x, row, upper ? L'▀' : L'▄', INKED(INK_BAND));
      else if (upper || lower)
        cell->style.paper = INK_BAND;
    }
  }
}

static int32_t draw_title(Pane pane, SeriesFrame frame, const Problem *problem,
                          const Contest *contest) {
  axis_settle(&frame.y, !problem->maximize);
  const uint32_t finished = finished_runs(contest->first);
  Text title = {0};
  if (contest->first_name != NULL) text_add(&title, "%s: ", contest->first_name);
  if (finished < LIVE_BAND_RUNS) text_add(&title, "%u/", finished);
  return pane_title(pane, "%s%d seeds. %s", title.text, LIVE_BAND_RUNS, series_title(&frame).text);
}

static void draw(const Scene *scene, Pane pane) {
  const Contest contest = scene_contest(scene);
  SeriesFrame frame = series_frame(scene->run->problem, true);
  Band now;
  Band before;
  const bool has_now = measure(contest.first, &frame, &now);
  const bool has_before = measure(contest.second, &frame, &before);
  if (!has_now && !has_before) {
    pane_title(pane, "%d seeds", LIVE_BAND_RUNS);
    pane_note(pane, contest.first.study != NULL ? "Running…" : "Not started.");
    return;
  }
  const Problem *problem = scene->run->problem;
  double floor = floor_of(contest.first) - frame.offset;
  // One that is decades below the runs holds none back, and would squeeze them into a corner.
  if (floor > 0 && floor < frame.y.low / 10) floor = NAN;
  axis_include(&frame.y, floor);
  const bool shaded = pane.canvas->look.depth == COLOURS_RICH;
  const Style median = BOLD(shaded ? INK_TEXT : INK_ACCENT);
  Legend legend = {0};
  legend_list(&legend, L'─', median, "median");
  legend_list(&legend, shaded ? ' ' : L'╌', (Style){.ink = INK_ACCENT, .paper = INK_BAND},
              "quartiles");
  if (has_before) legend_list(&legend, L'─', BOLD(INK_ONE), contest.second_name);
  if (!isnan(floor)) legend_list(&legend, L'╌', INKED(INK_GOOD), "floor");
  const Pane picture = legend_draw(&legend, pane, draw_title(pane, frame, problem, &contest));

  const Plot plot = series_begin(&frame, problem, picture);
  plot_line(&plot, 0, floor, frame.x.high, floor, 3, INKED(INK_GOOD));
  if (has_before) draw_median(&plot, &before, BOLD(INK_ONE));
  if (!has_now) return;
  if (!shaded) {
    draw_quartile(&plot, &now, LOWER, 3, INKED(INK_ACCENT));
    draw_quartile(&plot, &now, UPPER, 3, INKED(INK_ACCENT));
  }
  draw_median(&plot, &now, median);
  if (shaded) shade(&plot, &now);
}

const View band_view = {.name = "band", .draw = draw};
