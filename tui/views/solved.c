// The share of the band's runs that are solved, against evaluations. It tells set-ups apart when
// their medians tie.
#include <math.h>

#include "tui/draw/legend.h"
#include "tui/draw/plot.h"
#include "tui/views/view.h"

typedef struct {
  SolvedRuns runs;
  double longest;
} SolvedCurve;

static SolvedCurve measure(const Study *study) {
  if (study == NULL) return (SolvedCurve){.longest = 0};
  const Arm arm = {.study = study, .index = 0};
  return (SolvedCurve){.runs = arm_solved_runs(arm), .longest = (double)arm_longest(arm)};
}

static void draw_step(const Plot *plot, double x1, double y1, double x2, double y2, bool dotted,
                      Style style) {
  if (!dotted) {
    plot_step(plot, x1, y1, x2, y2, style);
    return;
  }
  plot_line(plot, x1, y1, x2, y1, 2, style);
  plot_line(plot, x2, y1, x2, y2, 2, style);
}

static void draw_curve(const Plot *plot, const SolvedCurve *curve, bool dotted, Style style) {
  const SolvedRuns *runs = &curve->runs;
  if (runs->runs == 0) return;
  double x = 0;
  double y = 0;
  for (size_t i = 0; i < runs->solved; i++) {
    const double next_x = (double)runs->costs[i];
    const double next_y = 100 * solved_share(runs, runs->costs[i]);
    draw_step(plot, x, y, next_x, next_y, dotted, style);
    x = next_x;
    y = next_y;
  }
  // Of unsolved runs, nothing is known past their end.
  const double end = runs->solved == runs->runs ? plot->x.high : curve->longest;
  draw_step(plot, x, y, end, y, dotted, style);
}

static void draw(const Scene *scene, Pane pane) {
  const SolvedCurve now = measure(scene->live->band);
  const SolvedCurve before = measure(scene->live->previous);
  const int32_t title_end = pane_title(pane, "Runs solved, %%");
  if (!can_be_solved(&scene->run->setup)) {
    pane_note(pane,
              "No optimum is known, so nothing counts as solved.\nGive a target to see this plot.");
    return;
  }
  if (now.runs.runs + before.runs.runs == 0) {
    pane_note(pane, scene->live->band != NULL ? "Running…" : "Not started.");
    return;
  }
  const Text own = text_of("now %zu/%zu", now.runs.solved, now.runs.runs);
  const Text other = text_of("baseline %zu/%zu", before.runs.solved, before.runs.runs);
  Legend legend = {0};
  legend_list(&legend, L'─', BOLD(INK_ACCENT), own.text);
  if (before.runs.runs > 0) legend_list(&legend, L'╌', BOLD(INK_ONE), other.text);
  const Pane picture = legend_draw(&legend, pane, title_end);
  const Axis x = axis_between(0, fmax(1, fmax(now.longest, before.longest)));
  const Plot plot = plot_begin_fixed(picture, x, axis_between(0, 100), "evals");
  draw_curve(&plot, &before, true, BOLD(INK_ONE));
  draw_curve(&plot, &now, false, BOLD(INK_ACCENT));
  if (now.runs.solved + before.runs.solved == 0)
    pane_centre(plot.area, plot.area.height / 2, INKED(INK_DIM),
                "None solved: try an easier target");
}

const View solved_view = {.name = "solved", .draw = draw};
