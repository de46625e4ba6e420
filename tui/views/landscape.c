// The objective over two variables, the others held at the best point, with the population on it.
#include <math.h>
#include <stdlib.h>

#include "base/infeasible.h"
#include "problems/interface/outside.h"
#include "tui/draw/legend.h"
#include "tui/views/ellipse.h"
#include "tui/views/land.h"
#include "tui/views/view.h"
#include "tui/words/words.h"

enum {
  MOST_DOTS = 1000,
  TRAIL_LENGTH = 40,
  LEAST_WIDTH_FOR_SCALE = 40,
  LEAST_HEIGHT_FOR_SCALE = 6
};
static bool applies(const Scene *scene) { return scene->run->problem->domain == DOMAIN_REAL; }

// The part of a variable's range that is in sight; `centre` is a share of that range.
static Axis window(const Problem *problem, uint32_t variable, double centre, double zoom) {
  const double lower = problem->lower[variable];
  const double width = problem->upper[variable] - lower;
  // A fixed variable is a line, with room on either side.
  if (width == 0) return axis_between(lower - fmax(1, fabs(lower)), lower + fmax(1, fabs(lower)));
  const double half = 0.5 / zoom;
  centre = clamp_f64(centre, half, 1 - half);
  return axis_between(lower + (centre - half) * width, lower + (centre + half) * width);
}

// A strong mark brings its own paper; any other takes the ink that shows on the land beneath.
static Style mark_style(const Look *look, uint8_t land, bool strong) {
  if (look->depth != COLOURS_RICH)
    return (Style){.ink = strong ? INK_BAD : INK_ACCENT, .bold = true, .reverse = strong};
  if (strong) return (Style){.ink = INK_WHITE, .paper = INK_BLACK, .bold = true};
  return (Style){.ink = (uint8_t)land_ink_on(land), .paper = land, .bold = true};
}

static void put_mark(const Land *map, double x, double y, uint32_t glyph, bool strong) {
  const Pane area = map->plot.area;
  int32_t column = 0;
  int32_t row = 0;
  if (!land_cell_of(map, x, y, &column, &row)) return;
  const uint8_t paper = pane_cell(area, column, row)->style.paper;
  pane_mark(area, column, row, glyph, mark_style(&area.canvas->look, paper, strong));
}

static void draw_marks(const Scene *scene, const Land *map) {
  const Run *run = scene->run;
  const double *optimum = map->problem->optimum.point;
  const double *best = run->roles[ROLE_BEST_POINT]->reals;
  const size_t steps =
      scene->journal != NULL ? samples_up_to(&scene->journal->trail, scene->moment->at) : 0;
  for (size_t i = steps - min_u64(steps, TRAIL_LENGTH); i < steps; i++)
    put_mark(map, scene->journal->trail.samples[i].place.x,
             scene->journal->trail.samples[i].place.y, '+', false);
  const bool placed = run->state->evaluations > 0 ||
                      (run->roles[ROLE_SAMPLES] == NULL && run_extent(run, EXTENT_CHAINS) == 0);
  for (uint32_t i = 0; placed && i < min_u32(inspect_solutions(run), MOST_DOTS); i++)
    put_mark(map, inspect_coordinate(run, i, map->across), inspect_coordinate(run, i, map->up),
             L'•', false);
  if (optimum != NULL) put_mark(map, optimum[map->across], optimum[map->up], 'X', true);
  if (!isnan(run->state->best_value)) put_mark(map, best[map->across], best[map->up], L'★', true);
}

// Where the population has lately been, and where it is, with the values that were recorded there.
// The caller frees the samples.
static Samples gather_known(const Scene *scene, const Land *map) {
  const Journal *journal = scene->journal;
  const size_t past = journal != NULL ? samples_up_to(&journal->visits, scene->moment->at) : 0;
  const uint32_t present = min_u32(inspect_solutions(scene->run), MOST_DOTS);
  Samples known = {.samples = calloc(past + present + 1, sizeof(Sample))};
  if (known.samples == NULL) return known;
  for (size_t i = 0; i < past; i++) known.samples[known.count++] = journal->visits.samples[i];
  const JournalTopic topic = {.across = map->across, .up = map->up};
  for (uint32_t i = 0; i < present; i++)
    if (journal_visit(scene->run, map->evaluator, i, &topic, &known.samples[known.count]))
      known.count++;
  return known;
}

static void draw_map(const Scene *scene, Land *map, Pane pane) {
  const Controls *controls = scene->controls;
  // The key to the colours stands beside the map if there is room, and else in a row above it.
  const bool has_scale =
      pane.width >= LEAST_WIDTH_FOR_SCALE && pane.height >= LEAST_HEIGHT_FOR_SCALE;
  Pane rest = pane_part(pane, 0, 1, pane.width, pane.height - 1);
  if (has_scale) rest = pane_part(pane, 0, 0, pane.width - LAND_SCALE_WIDTH, pane.height);
  rest.framed = pane.framed;
  map->plot =
      plot_begin(rest, window(map->problem, map->across, controls->map.x, controls->map.zoom),
                 window(map->problem, map->up, controls->map.y, controls->map.zoom), NULL, false);
  if (!land_draw(map)) return;
  if (ellipse_applies(scene->run)) {
    const Ellipse ellipse = ellipse_of(scene->run, map->across, map->up);
    ellipse_draw(&ellipse, map, INK_TEXT);
  }
  draw_marks(scene, map);
  if (!has_scale)
    land_draw_ramp(map, pane_part(pane, 0, 0, pane.width, 1));
  else if (map->has_colours)
    land_draw_scale(map, pane_part(pane, rest.width, 0, LAND_SCALE_WIDTH, pane.height));
}

static void hatch_columns(const Land *map, const Plot *plot) {
  const Pane area = plot->area;
  for (int32_t column = 0; map->problem->constraints > 0 && column < area.width; column++) {
    const double x = land_along(&plot->x, (column + 0.5) / area.width);
    if (!is_infeasible(evaluator_point(map->evaluator, &x))) continue;
    for (int32_t row = 0; row < area.height; row++)
      pane_put(area, column, row, LAND_HATCH, INKED(INK_FAINT));
  }
}

// With one variable the landscape is a curve.
static void draw_curve(const Scene *scene, Land *map, Pane pane) {
  enum { STEPS = 400 };
  const Run *run = scene->run;
  const Axis across = window(map->problem, 0, scene->controls->map.x, scene->controls->map.zoom);
  Axis up = axis_empty();
  double values[STEPS + 1];
  for (size_t i = 0; i <= STEPS; i++) {
    double x = land_along(&across, (double)i / STEPS);
    values[i] = evaluator_point(map->evaluator, &x);
    axis_include(&up, values[i]);
  }
  // A program is not called for a picture, so its population has to set the scale.
  for (uint32_t i = 0; problem_is_outside(map->problem) && i < inspect_solutions(run); i++)
    axis_include(&up, run->roles[ROLE_VALUES]->reals[i]);
  axis_settle(&up, false);
  const Plot plot = plot_begin(pane, across, up, NULL, false);
  hatch_columns(map, &plot);
  for (size_t i = 0; i < STEPS; i++) {
    const double from = plot_x(&plot, land_along(&across, (double)i / STEPS));
    const double to = plot_x(&plot, land_along(&across, ((double)i + 1) / STEPS));
    dots_stroke(plot.area, from, plot_y(&plot, values[i]), to, plot_y(&plot, values[i + 1]), 1,
                INKED(INK_ZERO));
  }
  for (uint32_t i = 0; i < inspect_solutions(run); i++)
    plot_mark(&plot, inspect_coordinate(run, i, 0), run->roles[ROLE_VALUES]->reals[i], L'•', PLAIN);
  if (map->problem->optimum.point != NULL)
    plot_mark(&plot, map->problem->optimum.point[0], map->problem->optimum.value, 'X',
              BOLD(INK_GOOD));
  plot_mark(&plot, run->roles[ROLE_BEST_POINT]->reals[0], run->state->best_value, L'★',
            BOLD(INK_ONE));
}

static Legend legend_of(const Scene *scene) {
  const Problem *problem = scene->run->problem;
  const bool is_map = problem->dimensions > 1;
  // On a map, colour is for the land.
  const Ink best = is_map ? INK_TEXT : INK_ONE;
  const Ink optimum = is_map ? INK_TEXT : INK_GOOD;
  Legend legend = {0};
  legend_list(&legend, L'★', BOLD(best),
              is_infeasible(scene->run->state->best_value) ? "least infeasible" : "best");
  if (problem->constraints > 0) legend_list(&legend, LAND_HATCH, INKED(INK_FAINT), "infeasible");
  if (problem->optimum.point != NULL) legend_list(&legend, 'X', BOLD(optimum), "optimum");
  if (is_map)
    legend_list(&legend, '+', BOLD(INK_TEXT), "trail");
  else if (!problem_is_outside(problem))
    legend_list(&legend, L'─', INKED(INK_ZERO), "f");
  legend_list(&legend, L'•', BOLD(INK_TEXT), "population");
  if (is_map && problem_is_outside(problem))
    legend_list(&legend, L'■', INKED(INK_DIM), "f, where recorded");
  if (ellipse_applies(scene->run)) legend_list(&legend, L'─', BOLD(INK_TEXT), ELLIPSE_NAME);
  return legend;
}

static void draw(const Scene *scene, Pane pane) {
  const Problem *problem = scene->run->problem;
  Status status;
  Land map = {.problem = problem,
              .evaluator = evaluator_new(problem, &status),
              .across = scene->controls->map.across,
              .up = scene->controls->map.up};
  if (map.evaluator == NULL) return;
  const bool has_best = !isnan(scene->run->state->best_value);
  for (uint32_t d = 0; d < problem->dimensions; d++)
    map.x[d] = has_best ? scene->run->roles[ROLE_BEST_POINT]->reals[d]
                        : (problem->lower[d] + problem->upper[d]) / 2;
  if (problem_is_outside(problem) && problem->dimensions > 1) map.known = gather_known(scene, &map);
  Text title = {0};
  if (problem->dimensions > 1)
    text_add(&title, "x%u across, x%u up", map.across + 1, map.up + 1);
  else
    text_add(&title, "The objective over x%u", map.across + 1);
  if (problem->dimensions > 2) text_add(&title, ", through the %s", has_best ? "best" : "centre");
  if (scene->controls->map.zoom > 1)
    text_add(&title, ", ×%s", words_number(scene->controls->map.zoom).text);
  const Legend legend = legend_of(scene);
  const Pane rest = legend_draw(&legend, pane, pane_title(pane, "%s", title.text));
  if (problem->dimensions > 1)
    draw_map(scene, &map, rest);
  else
    draw_curve(scene, &map, rest);
  free(map.known.samples);
  evaluator_free(map.evaluator);
}

const View landscape_view = {.name = "landscape",
                             .applies = applies,
                             .draw = draw,
                             .steer = STEER_MAP,
                             .reads_journal = true};
