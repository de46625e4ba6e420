// Where each of the band's runs ended, from the best to the worst, beside the baseline's. A verdict
// compares these runs, so it shows what the medians hide: the spread, and how far the two overlap.
#include <math.h>

#include "base/infeasible.h"
#include "tui/draw/legend.h"
#include "tui/views/contest.h"
#include "tui/views/series.h"
#include "tui/views/view.h"

typedef struct {
  Standing runs[ARM_MOST_RUNS];
  size_t count;
} Ends;

// Where most runs are solved their values are alike, so their cost is shown.
typedef struct {
  SeriesFrame frame;
  bool by_cost;
  bool has_missing; // some run has no such number
} Heights;

static void gather(Arm arm, Ends *ends) {
  ends->count = arm.study != NULL ? arm_ranked(arm, NO_LIMIT, ends->runs) : 0;
}

static bool is_mostly_solved(const Ends *ends) {
  return ends->count == 0 || ends->runs[ends->count / 2].solved;
}

static double height_of(const Heights *heights, Standing run) {
  if (heights->by_cost) return run.solved ? (double)run.cost : NAN;
  return feasible_or_nan(run.value) - heights->frame.offset;
}

static void include(Heights *heights, const Ends *ends) {
  for (size_t i = 0; i < ends->count; i++) {
    const double height = height_of(heights, ends->runs[i]);
    axis_include(&heights->frame.y, height);
    heights->has_missing |= isnan(height);
  }
}

// A run with no number is crossed out in a row of its own.
static void draw_runs(const Heights *heights, const Plot *plot, const Ends *ends, LegendEntry mark,
                      Pane crosses) {
  for (size_t i = 0; i < ends->count; i++) {
    const double place = (double)i + 1;
    const double height = height_of(heights, ends->runs[i]);
    const int32_t column = plot->area.x - crosses.x + (int32_t)(plot_x(plot, place) + 0.5) / 2;
    if (isnan(height))
      pane_mark(crosses, column, 0, L'×', mark.style);
    else
      plot_mark(plot, place, height, mark.glyph, mark.style);
  }
}

static void draw(const Scene *scene, Pane pane) {
  const Problem *problem = scene->run->problem;
  const Contest contest = scene_contest(scene);
  Ends now;
  Ends before;
  gather(contest.first, &now);
  gather(contest.second, &before);
  if (now.count + before.count == 0) {
    pane_title(pane, "Each seed");
    pane_note(pane, contest.first.study != NULL ? "Running…" : "Not started.");
    return;
  }
  Heights heights = {.frame = series_frame(problem, true),
                     .by_cost = is_mostly_solved(&now) && is_mostly_solved(&before)};
  include(&heights, &now);
  include(&heights, &before);
  axis_settle(&heights.frame.y, heights.by_cost || !problem->maximize);
  const char *quantity = heights.frame.offset != 0 ? "last gap" : "last value";
  if (heights.by_cost) quantity = "evals to solve";
  const int32_t title_end =
      pane_title(pane, "Each seed's %s%s", quantity, heights.frame.y.log ? ", log" : "");

  const char *own_name = contest.first_name != NULL ? contest.first_name : "now";
  const LegendEntry own = {.glyph = L'●', .style = BOLD(INK_ACCENT), .name = own_name};
  const LegendEntry old = {.glyph = L'◆', .style = INKED(INK_ONE), .name = contest.second_name};
  Legend legend = {0};
  legend_list(&legend, own.glyph, own.style, own.name);
  if (before.count > 0) legend_list(&legend, old.glyph, old.style, old.name);
  if (heights.has_missing)
    legend_list(&legend, L'×', INKED(INK_DIM), heights.by_cost ? "unsolved" : "infeasible");
  const Pane rest = legend_draw(&legend, pane, title_end);
  const int32_t top = heights.has_missing ? 2 : 0;
  Pane picture = pane_part(rest, 0, top, rest.width, rest.height - top);
  picture.framed = rest.framed;
  const Plot plot =
      plot_begin(picture, axis_between(0.5, LIVE_BAND_RUNS + 0.5), heights.frame.y, "rank", true);
  draw_runs(&heights, &plot, &before, old, pane_part(rest, 0, 1, rest.width, 1));
  draw_runs(&heights, &plot, &now, own, pane_part(rest, 0, 0, rest.width, 1));
}

const View ends_view = {.name = "ends", .draw = draw};
