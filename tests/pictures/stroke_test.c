// The classical methods' steps, read from the printed axes and held against the run's states.
#include <math.h>

#include "base/bits.h"
#include "tests/pictures/chart.h"

static App *large_app(const char *options) {
  App *app = app_from(options);
  app->width = 160;
  app->height = 48;
  return app;
}

static const double *row_of(const Run *run, Role role, uint32_t who) {
  return field_reals(run->roles[role], who);
}

// The solution whose number follows this label.
static uint32_t named(Shot shot, const char *label) {
  return (uint32_t)shot_number_after(shot, label) - 1;
}

static void assert_mark(Shot shot, char letter, double x, double y) {
  const Chart chart = chart_read(shot);
  Text covered = {0};
  text_add(&covered, " on %c", letter);
  ShotPlace place;
  const uint32_t glyph = shot_find(shot, covered.text, &place) ? 0 : (uint32_t)letter;
  if (!chart_has_mark(&chart, glyph, x, y))
    ck_abort_msg("no %c at %g, %g\n%s", letter, x, y, shot_text(shot));
}

static Shot shot_at(App *app, uint32_t who) {
  app->controls.who = who;
  const Shot shot = shot_zoomed(app, "stroke");
  shot_assert_keyed(shot);
  return shot;
}

START_TEST(the_mutant_is_the_base_plus_the_scaled_difference) {
  const bool to_best = _i == 1;
  App *app = large_app(to_best ? "-a de -p rastrigin -d 2 --seed 1 --set mutant=to-best"
                               : "-a de -p rastrigin -d 2 --seed 1");
  act(app, "goto 2");
  const Run *before = app->timeline->moment.before;
  for (uint32_t who = 0; who < 20; who++) {
    const Shot shot = shot_at(app, who);
    const double *x = row_of(before, ROLE_POINTS, who);
    const double *a = row_of(before, ROLE_POINTS, named(shot, to_best ? "best #" : "base #"));
    const double *b = row_of(before, ROLE_POINTS, named(shot, "b #"));
    const double *c = row_of(before, ROLE_POINTS, named(shot, "c #"));
    const double *trial = row_of(before, ROLE_TRIAL_POINTS, who);
    double mutant[2];
    for (size_t d = 0; d < 2; d++) {
      mutant[d] = (to_best ? x[d] + 0.6 * (a[d] - x[d]) : a[d]) + 0.6 * (b[d] - c[d]);
      const double wall =
          clamp_f64(mutant[d], before->problem->lower[d], before->problem->upper[d]);
      const double taken = wall == mutant[d] ? wall : (x[d] + wall) / 2;
      ck_assert(trial[d] == x[d] || trial[d] == taken);
    }
    assert_mark(shot, 'x', x[0], x[1]);
    assert_mark(shot, 'b', b[0], b[1]);
    assert_mark(shot, 'c', c[0], c[1]);
    assert_mark(shot, 'm', mutant[0], mutant[1]);
    assert_mark(shot, 't', trial[0], trial[1]);
  }
  app_free(app);
}

// The window holds the end of the last arrow, so the formula's v is what that arrow reaches.
START_TEST(the_pulls_add_up_to_the_flight) {
  App *app = large_app("-a pso -p rastrigin -d 2 --seed 1");
  for (uint32_t who = 0; who < 10; who++) {
    act(app, "goto 3");
    const Run *run = app->timeline->moment.run;
    const double x = row_of(run, ROLE_POINTS, who)[0];
    const double y = row_of(run, ROLE_POINTS, who)[1];
    act(app, "goto 4");
    const double *landed = row_of(app->timeline->moment.run, ROLE_POINTS, who);
    const Shot shot = shot_at(app, who);
    assert_mark(shot, 'x', x, y);
    assert_mark(shot, 'n', landed[0], landed[1]);
    const double speed = shot_number_after(shot_zoomed(app, "code"), ") = ");
    const double reached = clamp_f64(x + speed, run->problem->lower[0], run->problem->upper[0]);
    ck_assert_double_eq_tol(reached, landed[0], 0.01);
  }
  app_free(app);
}

START_TEST(a_child_lies_with_its_parents) {
  App *app = large_app("-a ga -p rastrigin -d 2 --seed 1 --set crossover=1 --set mutation=0.3");
  act(app, "goto 1");
  const Run *run = app->timeline->moment.run;
  for (uint32_t who = 1; who < 10; who++) {
    const Shot shot = shot_at(app, who);
    const double *mother = row_of(run, ROLE_PARENT_POINTS, named(shot, "mother #"));
    const double *father = row_of(run, ROLE_PARENT_POINTS, named(shot, "father #"));
    const double *child = row_of(run, ROLE_POINTS, who);
    assert_mark(shot, 'm', mother[0], mother[1]);
    assert_mark(shot, 'f', father[0], father[1]);
    assert_mark(shot, 'c', child[0], child[1]);
  }
  app_free(app);
}

START_TEST(a_bee_moves_by_a_share_of_the_gap) {
  App *app = large_app("-a abc -p rastrigin -d 2 --seed 1");
  act(app, "goto 1");
  for (uint32_t step = 0; step < 12; step++) {
    act(app, "next-event");
    const Moment *moment = &app->timeline->moment;
    const Event *event = &moment->latest[EVENT_SELECT];
    const uint32_t d = event->where;
    const Shot shot = shot_at(app, 0);
    const double *other = row_of(moment->run, ROLE_POINTS, named(shot, "neighbour #"));
    const double height = row_of(moment->run, ROLE_POINTS, event->who)[1 - d];
    const double old = event->trial.old_x;
    const Problem *problem = moment->run->problem;
    const double moved = old + event->trial.share * (old - other[d]);
    assert_mark(shot, 'x', old, height);
    assert_mark(shot, 'n', other[d], other[1 - d]);
    assert_mark(shot, 't', clamp_f64(moved, problem->lower[d], problem->upper[d]), height);
  }
  app_free(app);
}

START_TEST(with_one_variable_the_marks_lie_on_the_curve) {
  App *app = large_app("-a de -p sphere -d 1 --seed 1");
  act(app, "goto 2");
  const Run *before = app->timeline->moment.before;
  for (uint32_t who = 0; who < 10; who++) {
    const Shot shot = shot_at(app, who);
    const double x = row_of(before, ROLE_POINTS, who)[0];
    const double b = row_of(before, ROLE_POINTS, named(shot, "b #"))[0];
    const double trial = row_of(before, ROLE_TRIAL_POINTS, who)[0];
    assert_mark(shot, 'x', x, x * x);
    assert_mark(shot, 'b', b, b * b);
    assert_mark(shot, 't', trial, trial * trial);
  }
  app_free(app);
}

START_TEST(a_childs_bits_follow_from_the_rows_above) {
  App *app = large_app("-a ga -p onemax -d 40 --seed 1 --set crossover=1 --set mutation=0.2");
  act(app, "goto 1");
  const Shot shot = shot_at(app, 3);
  const uint64_t *child = field_bits(app->timeline->moment.run->roles[ROLE_SAMPLES], 3);
  ShotPlace top;
  ck_assert(shot_find(shot, "mother  ", &top));
  for (uint32_t bit = 0; bit < 40; bit++) {
    const int32_t x = top.x + 9 + 3 * (int32_t)bit; // there is room for three columns a bit
    const bool from_father = shot_cell(shot, x, top.y + 2)->glyph == 'f';
    const bool born = shot_cell(shot, x, top.y + from_father)->glyph == '1';
    const bool mutated = shot_cell(shot, x, top.y + 3)->glyph == L'▼';
    ASSERT_SHOT(shot, (born != mutated) == bits_get(child, bit), "parents and mutations");
    ASSERT_SHOT(shot, (shot_cell(shot, x, top.y + 4)->glyph == '1') == bits_get(child, bit),
                "child");
  }
  app_free(app);
}

SUITE(EACH(the_mutant_is_the_base_plus_the_scaled_difference, 2),
      ONCE(with_one_variable_the_marks_lie_on_the_curve), ONCE(the_pulls_add_up_to_the_flight),
      ONCE(a_child_lies_with_its_parents), ONCE(a_bee_moves_by_a_share_of_the_gap),
      ONCE(a_childs_bits_follow_from_the_rows_above))
