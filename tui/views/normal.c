// The ellipse that solutions are drawn from, and what a phase made of it, zoomed to fit.
#include <math.h>
#include <string.h>

#include "tui/draw/legend.h"
#include "tui/views/ellipse.h"
#include "tui/views/view.h"

enum { MOST_POINTS = 1000 };

// What is drawn. The axes are measured from the mean where their numbers would be too long.
typedef struct {
  const Run *run;
  Ellipse now;
  Ellipse was;
  bool changed;
  uint32_t points; // so many of the first are from this generation
  Axis x;
  Axis y;
  bool relative;
} Sight;

static bool applies(const Scene *scene) { return ellipse_applies(scene->run); }

static uint32_t points_drawn(const Scene *scene) {
  const Moment *moment = scene->moment;
  const bool midway = moment->at.event != WHOLE_PHASE && moment->event.kind == EVENT_DRAW;
  const uint32_t count = midway ? moment->event.who + 1 : inspect_solutions(scene->run);
  return min_u32(count, MOST_POINTS);
}

// Until the window is settled, it is measured from the mean.
static void include_ellipse(Sight *sight, const Ellipse *ellipse) {
  const double reach_y = hypot(ellipse->lean, ellipse->rise);
  for (int32_t side = -1; side <= 1; side += 2) {
    axis_include(&sight->x, (ellipse->x - sight->now.x) + side * ellipse->reach_x);
    axis_include(&sight->y, (ellipse->y - sight->now.y) + side * reach_y);
  }
}

static Axis with_margin(Axis axis, double offset) {
  const double margin = (axis.high - axis.low) / 12;
  return axis_between(offset + axis.low - margin, offset + axis.high + margin);
}

static Sight sight_of(const Scene *scene, Land *land) {
  const Run *run = scene->run;
  Sight sight = {.run = run,
                 .now = ellipse_of(run, land->across, land->up),
                 .changed = scene_phase_had(scene, EVENT_RECENTRE),
                 .points = points_drawn(scene),
                 .x = axis_empty(),
                 .y = axis_empty()};
  include_ellipse(&sight, &sight.now);
  if (sight.changed) {
    sight.was = ellipse_of(scene->moment->before, land->across, land->up);
    include_ellipse(&sight, &sight.was);
  }
  for (uint32_t i = 0; i < sight.points; i++) {
    axis_include(&sight.x, inspect_coordinate(run, i, land->across) - sight.now.x);
    axis_include(&sight.y, inspect_coordinate(run, i, land->up) - sight.now.y);
  }
  sight.relative = sight.x.high - sight.x.low < 1e-3 * fabs(sight.now.x) ||
                   sight.y.high - sight.y.low < 1e-3 * fabs(sight.now.y);
  if (sight.relative) {
    land->origin_across = sight.now.x;
    land->origin_up = sight.now.y;
  }
  sight.x = with_margin(sight.x, sight.now.x - land->origin_across);
  sight.y = with_margin(sight.y, sight.now.y - land->origin_up);
  return sight;
}

static Legend legend_of(const Sight *sight, const Land *land) {
  const Problem *problem = land->problem;
  Legend legend = {0};
  legend_list(&legend, 'm', BOLD(INK_ONE), "mean");
  legend_list(&legend, L'─', BOLD(INK_ONE), ELLIPSE_NAME);
  if (sight->changed) legend_list(&legend, L'─', BOLD(INK_ZERO), "before");
  legend_list(&legend, L'•', BOLD(INK_TEXT), "drawn");
  if (sight->changed) legend_list(&legend, L'◆', BOLD(INK_GOOD), "better half");
  if (land->origin_across + sight->x.low < problem->lower[land->across] ||
      land->origin_across + sight->x.high > problem->upper[land->across] ||
      land->origin_up + sight->y.low < problem->lower[land->up] ||
      land->origin_up + sight->y.high > problem->upper[land->up])
    legend_list(&legend, '/', INKED(INK_FAINT), "outside");
  return legend;
}

static void put_mark(const Land *land, const double *x, uint32_t glyph, Ink ink) {
  plot_mark(&land->plot, x[land->across] - land->origin_across, x[land->up] - land->origin_up,
            glyph, BOLD(ink));
}

static void draw_marks(const Sight *sight, const Land *land) {
  const Field *points = sight->run->roles[ROLE_POINTS];
  const double *weights = sight->run->roles[ROLE_NORMAL_WEIGHTS]->reals;
  for (uint32_t i = 0; i < sight->points; i++)
    put_mark(land, field_reals(points, i), L'•', INK_TEXT);
  for (uint32_t i = 0; sight->changed && i < sight->points; i++)
    if (weights[i] > 0) put_mark(land, field_reals(points, i), L'◆', INK_GOOD);
  put_mark(land, sight->run->roles[ROLE_NORMAL_MEAN]->reals, 'm', INK_ONE);
}

static void draw(const Scene *scene, Pane pane) {
  const Problem *problem = scene->run->problem;
  Status status;
  Land land = {.problem = problem,
               .evaluator = evaluator_new(problem, &status),
               .across = scene->controls->map.across,
               .up = scene->controls->map.up,
               .quiet = true};
  if (land.evaluator == NULL) return;
  memcpy(land.x, scene->run->roles[ROLE_NORMAL_MEAN]->reals, problem->dimensions * sizeof(double));
  const Sight sight = sight_of(scene, &land);
  const Legend legend = legend_of(&sight, &land);
  const int32_t title_end = pane_title(pane, "x%u across, x%u up%s", land.across + 1, land.up + 1,
                                       sight.relative ? ", from m" : "");
  const Pane rest = legend_draw(&legend, pane, title_end);
  Pane below = pane_part(rest, 0, 1, rest.width, rest.height - 1);
  below.framed = rest.framed;
  land.plot = plot_begin(below, sight.x, sight.y, NULL, false);
  if (sight.changed) ellipse_draw(&sight.was, &land, INK_ZERO);
  ellipse_draw(&sight.now, &land, INK_ONE);
  draw_marks(&sight, &land);
  if (land_draw(&land)) {
    const Pane row = pane_part(rest, 0, 0, rest.width, 1);
    int32_t x = land_draw_ramp(&land, row);
    const double sigma = scene->run->roles[ROLE_NORMAL_STEP]->reals[0];
    x = pane_print(row, x + 2, 0, PLAIN, "σ %s", number_short(sigma, 3).text);
    const char *slice = "through m";
    if (problem->dimensions > 2 && x + 2 + pane_measure(row, slice) <= row.width)
      pane_print_right(row, row.width, 0, INKED(INK_DIM), "%s", slice);
  }
  evaluator_free(land.evaluator);
}

const View normal_view = {.name = "normal", .applies = applies, .draw = draw};
