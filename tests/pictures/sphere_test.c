// The Bloch sphere and the chains.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

#include "algos/engine/method.h"
#include "algos/quantum/bqpso.h"
#include "base/portable.h"
#include "tests/pictures/chart.h"
#include "tests/pictures/tour.h"
#include "tests/support/runs.h"
#include "tui/draw/blocks.h"
#include "tui/views/sphere.h"

// The sphere as its shading or its outline shows it, in cells.
typedef struct {
  Shot shot;
  Camera camera;
  ChartPlace centre, radius;
} Ball;

static Ball ball_by_outline(const Scene *scene, Shot shot) {
  ChartPlace low = {.x = INFINITY, .y = INFINITY};
  ChartPlace high = {.x = 0, .y = 0};
  const ChartDots *dots = chart_dots(shot, INK_DIM);
  for (const ChartPlace *dot = dots->places; dot < dots->places + dots->count; dot++) {
    low = (ChartPlace){.x = fmin(low.x, dot->x), .y = fmin(low.y, dot->y)};
    high = (ChartPlace){.x = fmax(high.x, dot->x), .y = fmax(high.y, dot->y)};
  }
  return (Ball){.shot = shot,
                .camera = sphere_camera(scene),
                .centre = {.x = (low.x + high.x) / 2, .y = (low.y + high.y) / 2},
                .radius = {.x = (high.x - low.x) / 2, .y = (high.y - low.y) / 2}};
}

static bool is_shade(uint8_t ink) { return ink >= INK_SHADE && ink < INK_SHADE + SHADE_LEVELS; }

// How much of a cell is in the ball's colours.
static double shaded_share(const Cell *cell) {
  if (is_shade(cell->style.paper)) return 1;
  if (cell->purpose == PURPOSE_MARK && cell->style.reverse) return 1; // a badge hides its paper
  if (!is_shade(cell->style.ink)) return 0;
  if (cell->glyph >= L'▐') return __builtin_popcount(blocks_quarters(cell->glyph)) / 4.0;
  const double block = (cell->glyph > L'█' ? 8 - (cell->glyph - L'█') : cell->glyph - L'▀') / 8.0;
  return cell->style.reverse ? 1 - block : block;
}

// A disc's radius is twice the standard deviation of its points along any line.
static Ball ball_of(const Scene *scene, Shot shot) {
  double area = 0;
  ChartPlace sum = {0};
  ChartPlace squares = {0};
  for (int32_t y = 1; y < shot.height - 1; y++) {
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const double share = shaded_share(shot_cell(shot, x, y));
      area += share;
      sum = (ChartPlace){.x = sum.x + share * x, .y = sum.y + share * y};
      squares = (ChartPlace){.x = squares.x + share * x * x, .y = squares.y + share * y * y};
    }
  }
  if (area == 0) return ball_by_outline(scene, shot);
  const ChartPlace centre = {.x = sum.x / area, .y = sum.y / area};
  return (Ball){.shot = shot,
                .camera = sphere_camera(scene),
                .centre = centre,
                .radius = {.x = 2 * sqrt(squares.x / area - centre.x * centre.x),
                           .y = 2 * sqrt(squares.y / area - centre.y * centre.y)}};
}

static double dot_product(Bloch a, Bloch b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

static Bloch eye_of(const Ball *ball) {
  const Camera camera = ball->camera;
  return (Bloch){.x = cos(camera.pitch) * cos(camera.yaw),
                 .y = cos(camera.pitch) * sin(camera.yaw),
                 .z = sin(camera.pitch)};
}

// Seen from outside, east is to the right and north is up.
static ChartPlace place_of(const Ball *ball, Bloch point) {
  const Bloch eye = eye_of(ball);
  const Bloch east = {.x = -sin(ball->camera.yaw), .y = cos(ball->camera.yaw)};
  const Bloch north = {
      .x = -eye.z * east.y, .y = eye.z * east.x, .z = eye.x * east.y - eye.y * east.x};
  return (ChartPlace){.x = ball->centre.x + ball->radius.x * dot_product(point, east),
                      .y = ball->centre.y - ball->radius.y * dot_product(point, north)};
}

static bool is_near(ChartPlace place, double x, double y, double reach) {
  return fabs(place.x - x) <= reach && fabs(place.y - y) <= reach;
}

// `glyphs` are those for the near side and the far. A mark of higher rank may lie on top.
static void assert_mark(const Ball *ball, Bloch point, const wchar_t *glyphs,
                        const wchar_t *above) {
  const ChartPlace place = place_of(ball, point);
  const uint32_t glyph = (uint32_t)glyphs[dot_product(point, eye_of(ball)) < -1e-9];
  bool found = false;
  for (int32_t y = 1; y < ball->shot.height - 1; y++) {
    for (int32_t x = 1; x < ball->shot.width - 1; x++) {
      const double aside = wcschr(L"×AMn", (wchar_t)glyph) != NULL ? 1 : 0; // these give way
      if (fabs(place.x - x) > 1.3 + aside || fabs(place.y - y) > 1.3) continue;
      const Cell *cell = shot_cell(ball->shot, x, y);
      found |= cell->glyph == glyph || wcschr(above, (wchar_t)cell->glyph) != NULL;
    }
  }
  if (!found)
    ck_abort_msg("no U+%04X at %.1f,%.1f:\n%s", glyph, place.x, place.y, shot_text(ball->shot));
}

// Where an axis's name stands: past the rim, unless the axis points nearly at the viewer or away.
static bool label_point(const Ball *ball, Bloch end, Bloch *point) {
  const double depth = dot_product(end, eye_of(ball));
  const double length = sqrt(1 - depth * depth);
  *point = length > 0.5 ? bloch_mix(1.03 / length, end, 0, end) : end;
  return length > 0.5 || depth > 0;
}

static void assert_label(const Ball *ball, const char *label, Bloch end) {
  Bloch point;
  if (!label_point(ball, end, &point)) return;
  ShotPlace found;
  ASSERT_SHOT(ball->shot, shot_find(ball->shot, label, &found), label);
  ASSERT_SHOT(ball->shot, is_near(place_of(ball, point), found.x, found.y, 3), label);
}

static void assert_numbers(const Scene *scene, Shot shot, Bloch now) {
  const double theta = shot_number_after(shot, scene_has_qbits(scene) ? "2θ " : "θ ") * PI / 180;
  const double phi = shot_number_after(shot, "φ ") * PI / 180;
  ck_assert_double_eq_tol(cos(theta), now.z, 0.02);
  ck_assert_double_eq_tol(sin(theta) * sin(phi), now.y, 0.02);
  ck_assert_double_eq_tol(sin(theta) * cos(phi), now.x, 0.02);
  if (scene_has_qbits(scene))
    ck_assert_double_eq_tol(
        pow(sin(theta / 2), 2),
        inspect_probability(scene->run, scene->controls->who, scene->controls->where), 0.01);
}

static void check_sphere(const Scene *scene, Shot shot) {
  const Ball ball = ball_of(scene, shot);
  const uint32_t who = scene->controls->who;
  const uint32_t where = scene->controls->where;
  Bloch point;
  inspect_bloch(scene->run, QUBIT_CURRENT, who, where, &point);
  assert_mark(&ball, point, L"●●", L""); // in front, as the user has not turned it
  assert_numbers(scene, shot, point);
  if (shot.width < 100) return;
  assert_label(&ball, "|0⟩", (Bloch){.z = 1});
  assert_label(&ball, "|1⟩", (Bloch){.z = -1});
  if (label_point(&ball, (Bloch){.x = 1}, &point)) assert_mark(&ball, point, L"xx", L"●○×An★*Ll");
  if (label_point(&ball, (Bloch){.y = 1}, &point)) assert_mark(&ball, point, L"yy", L"●○×An★*Ll");
  ck_assert_double_eq(shot_number_after(shot, "individual "), who + 1);
  if (inspect_bloch(scene->run, QUBIT_LEADER, who, where, &point)) {
    assert_mark(&ball, point, L"★*", L"●○×An");
    ck_assert_uint_eq(shot_key_of(shot, "* best")->glyph, L'★');
  }
  const uint32_t count = inspect_individuals(scene->run);
  if (count > 1 && inspect_bloch(scene->run, QUBIT_GUIDE, who, where, &point)) {
    assert_mark(&ball, point, L"Ll", L"●○×An★*");
    ck_assert_uint_eq(shot_key_of(shot, "l own best")->glyph, 'L');
  }
  for (uint32_t i = 0; i < count; i++)
    if (inspect_bloch(scene->run, QUBIT_CURRENT, i, where, &point))
      assert_mark(&ball, point, L"•·", L"·•●○×An★*Llxyz|01⟩");
}

START_TEST(the_sphere_reads_back) { tour_sample((size_t)_i, "sphere", 6, check_sphere); }

#define SWARM "-a bqpso -p sphere -d 3 --set population=6 --seed 5"

// A line's dots, and the middles of its solid quarters.
static const ChartDots *line_in(Shot shot, Ink ink) {
  static ChartDots line;
  line = *chart_dots(shot, ink);
  for (int32_t y = 1; y < shot.height - 1; y++) {
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const Cell *cell = shot_cell(shot, x, y);
      const uint32_t quarters = cell->style.ink == ink ? blocks_quarters(cell->glyph) : 0;
      for (uint32_t i = 0; i < QUARTERS && line.count < CHART_MOST_DOTS; i++)
        if ((quarters >> i & 1) != 0)
          line.places[line.count++] =
              (ChartPlace){.x = x + ((i & 1) - 0.5) / 2, .y = y + ((i >> 1) - 0.5) / 2};
    }
  }
  return &line;
}

// Whether a place lies on the circle that `start` makes round `axis`.
static bool is_on_circle(const Ball *ball, ChartPlace place, Bloch start, Bloch axis) {
  for (int32_t degree = 0; degree < 360; degree++) {
    const Bloch point = bloch_turned(start, axis, degree * PI / 180);
    if (is_near(place_of(ball, point), place.x, place.y, 1.3)) return true;
  }
  return false;
}

START_TEST(a_rotation_shows_its_start_pivot_axis_and_arc) {
  App *app = app_from(SWARM);
  app->width = 160;
  app->height = 48;
  size_t arc_dots = 0;
  for (int32_t i = 0; i < 9; i++) {
    act(app, "continue spin");
    const Event event = app->timeline->moment.event;
    const SpinEvent spin = event.spin;
    app->controls.who = event.who;
    app->controls.where = event.where;
    const Shot shot = shot_zoomed(app, "sphere");
    const Scene scene = app_scene(app);
    const Ball ball = ball_of(&scene, shot);
    assert_mark(&ball, bloch_of_floats(spin.from), L"××", L"●○");
    assert_mark(&ball, bloch_of_floats(spin.pivot), L"AA", L"●○×");
    assert_mark(&ball, bloch_of_floats(spin.axis), L"nn", L"●○×A");
    const ChartDots *arc = line_in(shot, shot_key_of(shot, "move")->style.ink);
    for (size_t k = 0; k < arc->count; k++)
      ASSERT_SHOT(shot,
                  is_on_circle(&ball, arc->places[k], bloch_of_floats(spin.from),
                               bloch_of_floats(spin.axis)),
                  "the arc");
    arc_dots += arc->count;
  }
  ck_assert_uint_gt(arc_dots, 0);
  app_free(app);
}

START_TEST(the_ball_is_round_whatever_the_cells_shape) {
  static const double aspects[] = {0, 1.6, 2.5};
  App *app = app_from(SWARM);
  app->look.cell_aspect = aspects[_i % 3];
  app->look.depth = _i < 3 ? COLOURS_RICH : COLOURS_BASIC;
  const Shot shot = shot_zoomed(app, "sphere");
  const Scene scene = app_scene(app);
  const Ball ball = ball_of(&scene, shot);
  ck_assert_double_eq_tol(ball.radius.x / ball.radius.y, _i % 3 == 0 ? 2 : aspects[_i % 3], 0.1);
  app_free(app);
}

static void go_to_next_spin(App *app) {
  act(app, "continue spin");
  app->controls.who = app->timeline->moment.event.who;
  app->controls.where = app->timeline->moment.event.where;
}

START_TEST(a_rotation_faces_the_viewer_until_the_user_turns_it) {
  App *app = app_from(SWARM);
  for (int32_t i = 0; i < 20; i++) {
    go_to_next_spin(app);
    const Shot shot = shot_zoomed(app, "sphere");
    const Scene scene = app_scene(app);
    const Ball ball = ball_of(&scene, shot);
    ShotPlace place;
    ASSERT_SHOT(shot, shot_find_mark(shot, L'●', &place), "the qubit, in front");
    ASSERT_SHOT(shot, shot_find_mark(shot, 'A', &place), "the pivot, uncovered");
    assert_mark(&ball, bloch_of_floats(app->timeline->moment.event.spin.pivot), L"AA", L"");
  }
  const Scene scene = app_scene(app);
  const Camera facing = sphere_camera(&scene);
  type(app, "\033[D");
  ck_assert_double_eq_tol(cos(sphere_camera(&scene).yaw - facing.yaw), cos(PI / 18), 1e-9);
  type(app, "\r");
  ck_assert_double_eq(sphere_camera(&scene).yaw, facing.yaw);
  act(app, "turn 7 5");
  ck_assert_double_eq_tol(sphere_camera(&scene).yaw, 7 * PI / 180, 1e-9);
  act(app, "turn auto");
  ck_assert_double_eq(sphere_camera(&scene).yaw, facing.yaw);
  app_free(app);
}

START_TEST(a_turned_mean_has_its_arc_from_the_mean_best) {
  App *app = app_from(SWARM " --set turned=mean");
  app->width = 160;
  app->height = 48;
  size_t arc_dots = 0;
  for (int32_t i = 0; i < 9; i++) {
    go_to_next_spin(app);
    const Shot shot = shot_zoomed(app, "sphere");
    const Scene scene = app_scene(app);
    const Ball ball = ball_of(&scene, shot);
    const SpinEvent spin = app->timeline->moment.event.spin;
    // The run's mean holds every variable's x, then every y, then every z.
    const double *sums = run_reals(scene.run, MEAN, 0) + scene.controls->where;
    const size_t n = scene.run->problem->dimensions;
    const Bloch mean = bloch_unit((Bloch){.x = sums[0], .y = sums[n], .z = sums[2 * n]});
    assert_mark(&ball, mean, L"MM", L"●○A");
    assert_mark(&ball, bloch_of_floats(spin.from), L"××", L"●○AM");
    const ChartDots *arc = line_in(shot, shot_key_of(shot, "move")->style.ink);
    for (size_t k = 0; k < arc->count; k++)
      ASSERT_SHOT(shot, is_on_circle(&ball, arc->places[k], mean, bloch_of_floats(spin.axis)),
                  "the arc");
    arc_dots += arc->count;
  }
  ck_assert_uint_gt(arc_dots, 0);
  app_free(app);
}

static bool is_on_trail(const Ball *ball, const Samples *history, ChartPlace dot) {
  for (size_t i = 1; i < history->count; i++) {
    for (int32_t step = 0; step <= 400; step++) {
      const Bloch chord = bloch_mix(step / 400.0, history->samples[i - 1].place, 1 - step / 400.0,
                                    history->samples[i].place);
      if (is_near(place_of(ball, bloch_unit(chord)), dot.x, dot.y, 1)) return true;
    }
  }
  return false;
}

START_TEST(the_trail_lies_on_the_surface) {
  App *app = app_from(SWARM);
  app->width = 160;
  app->height = 48;
  act(app, "goto 3");
  act(app, "next-phase");
  size_t seen[3] = {0}; // by age; the qubit has not yet moved in this generation
  // From several sides, since from one of them an arc and its chord are the same line.
  for (int32_t side = 0; side < 6; side++) {
    app->controls.who = (uint32_t)side;
    app->controls.camera = (Camera){.yaw = side, .pitch = 0.3, .held = true};
    const Shot shot = shot_zoomed(app, "sphere");
    const Scene scene = app_scene(app);
    const Ball ball = ball_of(&scene, shot);
    for (int32_t age = 0; age < 3; age++) {
      const Ink ink = age == 0 ? shot_key_of(shot, "trail")->style.ink : INK_TRAIL + age;
      const ChartDots *dots = line_in(shot, ink);
      for (size_t i = 0; i < dots->count; i++)
        ASSERT_SHOT(shot, is_on_trail(&ball, &scene.journal->history, dots->places[i]),
                    "the trail");
      seen[age] += dots->count;
    }
  }
  ck_assert_uint_gt(seen[1], 100);
  ck_assert_uint_gt(seen[2], 40);
  app_free(app);
}

START_TEST(a_qubit_swings_from_where_it_was_round_the_axis) {
  App *app = app_from(SWARM);
  for (int32_t i = 0; i < 9; i++) {
    go_to_next_spin(app);
    shot_zoomed(app, "sphere");
    const SpinEvent spin = app->timeline->moment.event.spin;
    Scene scene = app_scene(app);
    const Bloch after = sphere_swing(&scene);
    scene.motion = 1;
    ck_assert_double_eq_tol(dot_product(sphere_swing(&scene), bloch_of_floats(spin.from)), 1, 1e-5);
    scene.motion = 0.5;
    ck_assert_double_eq_tol(dot_product(sphere_swing(&scene), bloch_of_floats(spin.axis)), 0, 1e-5);
    scene.motion = 1e-9;
    ck_assert_double_eq_tol(dot_product(sphere_swing(&scene), after), 1, 1e-5);
  }
  app_free(app);
}

START_TEST(the_sphere_is_the_same_after_any_stride) {
  App *app = app_from(SWARM);
  act(app, "continue spin");
  char *by_event = strdup(shot_text(shot_zoomed(app, "sphere")));
  app->controls.stride = STRIDE_GENERATION;
  ck_assert(strcmp(shot_text(shot_of(app, "sphere")), by_event) == 0);
  free(by_event);
  app_free(app);
}

START_TEST(in_ascii_the_range_is_not_drawn_as_the_trail_is) {
  App *app = app_from("-a dcqiea -p goldstein-price --seed 1");
  app->look.ascii = true;
  const Shot shot = shot_zoomed(app, "sphere");
  int32_t pluses = 0;
  for (int32_t y = 1; y < shot.height - 1; y++)
    for (int32_t x = 1; x < shot.width - 1; x++) pluses += shot_cell(shot, x, y)->glyph == '+';
  ASSERT_SHOT(shot, pluses > 10, "the range is not drawn as its key says");
  ASSERT_SHOWS(app, "= = trail");
  ASSERT_SHOWS(app, "+ + range");
  app_free(app);
}

START_TEST(every_mark_is_keyed_from_any_side_at_any_size) {
  static const ShotPlace sizes[] = {{40, 16}, {40, 24}, {64, 14}, {80, 18}};
  App *app = app_from(SWARM);
  app->width = sizes[_i].x;
  app->height = sizes[_i].y;
  for (int32_t step = 0; step < 12; step++) {
    app->controls.camera = (Camera){.yaw = step, .pitch = 0.3, .held = true};
    act(app, "next-phase");
    shot_assert_keyed(shot_zoomed(app, "sphere"));
  }
  app_free(app);
}

// The row under a chain's formula: its coordinate, a scale from bound to bound, and its value.
static void assert_chain(const Scene *scene, Shot shot, int32_t y, uint32_t solution,
                         bool is_best) {
  const Run *run = scene->run;
  const uint32_t d = scene->controls->where;
  const double x = inspect_coordinate(run, solution, d);
  const double share =
      (x - run->problem->lower[d]) / (run->problem->upper[d] - run->problem->lower[d]);
  const double value = run->roles[ROLE_VALUES]->reals[solution];
  Shot rows = shot;
  rows.y += y;
  rows.height = 2;
  char name[16];
  snprintf(name, sizeof name, " x%u ", d + 1);
  ck_assert_double_eq_tol(shot_number_after(rows, "= "), 2 * share - 1, 0.006);
  ck_assert_double_eq_tol(shot_number_after(rows, name), x, 0.006 * fabs(x) + 1e-12);
  if (!isnan(value))
    ck_assert_double_eq_tol(shot_number_after(rows, " f "), value, 0.001 * fabs(value) + 1e-12);
  ASSERT_SHOT(shot, (strstr(shot_text(rows), "★") != NULL) == is_best, "the star");
  int32_t length = 0;
  int32_t before = -1;
  for (int32_t column = 1; column < shot.width - 1; column++) {
    const uint32_t glyph = shot_cell(rows, column, 1)->glyph;
    if (glyph == L'●') before = length;
    length += glyph == L'●' || glyph == L'─';
  }
  ASSERT_SHOT(shot, fabs(before - share * (length - 1)) <= 0.51, "the dot's place on its scale");
}

static void check_chains(const Scene *scene, Shot shot) {
  const uint32_t chains = run_extent(scene->run, EXTENT_CHAINS);
  const uint32_t first = scene->controls->who * chains;
  const double *values = scene->run->roles[ROLE_VALUES]->reals + first;
  const double sign = scene->run->problem->maximize ? -1 : 1;
  uint32_t best = 0;
  for (uint32_t i = 1; i < chains; i++)
    if (sign * values[i] < sign * values[best] || isnan(values[best])) best = i;
  if (isnan(values[best])) return;
  uint32_t chain = 0;
  for (int32_t y = 1; y < shot.height - 1; y++) {
    if (strstr(shot_row(shot, y).text, " = ") == NULL) continue;
    assert_chain(scene, shot, y, first + chain, chain == best);
    chain++;
  }
  ASSERT_SHOT(shot, chain == chains, "a chain is missing");
}

START_TEST(the_chains_read_back) { tour_sample((size_t)_i, "chains", 4, check_chains); }

SUITE(EACH(the_sphere_reads_back, sample_count()),
      ONCE(in_ascii_the_range_is_not_drawn_as_the_trail_is),
      ONCE(a_rotation_shows_its_start_pivot_axis_and_arc),
      EACH(the_ball_is_round_whatever_the_cells_shape, 6),
      ONCE(a_rotation_faces_the_viewer_until_the_user_turns_it),
      ONCE(a_turned_mean_has_its_arc_from_the_mean_best), ONCE(the_trail_lies_on_the_surface),
      ONCE(a_qubit_swings_from_where_it_was_round_the_axis),
      ONCE(the_sphere_is_the_same_after_any_stride),
      EACH(every_mark_is_keyed_from_any_side_at_any_size, 4),
      EACH(the_chains_read_back, sample_count()))
