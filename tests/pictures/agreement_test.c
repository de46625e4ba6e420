// The header, panels, formula and sentence of a frame speak of one moment and one solution.
#include <math.h>
#include <stdlib.h>

#include "tests/pictures/walk.h"
#include "tests/support/runs.h"

static Shot whole_frame(App *app) {
  screen_of(app);
  return (Shot){
      .canvas = &app->canvas, .name = "frame", .width = app->width, .height = app->height};
}

// The rows from the caption's title down.
static Shot caption_in(Shot frame) {
  ShotPlace title;
  ASSERT_SHOT(frame, shot_find(frame, "What just happened", &title), "the caption");
  frame.y = title.y;
  frame.height -= title.y;
  return frame;
}

// The first number after "Solution " or "solution "; 0 if there is none.
static long solution_named(Shot shot) {
  for (const char *at = shot_text(shot); (at = strstr(at, "olution ")) != NULL; at++) {
    const long number = strtol(at + strlen("olution "), NULL, 10);
    if (number > 0) return number;
  }
  return 0;
}

static void check_header(Shot frame) {
  const Shot caption = caption_in(frame);
  frame.height = 2;
  if (shot_has(caption, "Generation "))
    ASSERT_SHOT(caption,
                shot_number_after(caption, "Generation ") == shot_number_after(frame, "gen "),
                "the header's generation");
  static const char *const bests[] = {"best stays at ", "new best so far: ", "The best is "};
  for (size_t i = 0; i < COUNT_OF(bests); i++) {
    const char *phrase = strstr(shot_text(caption), bests[i]);
    if (phrase == NULL) continue;
    const double told = strtod(strpbrk(phrase, "-0123456789"), NULL); // it may be on the next row
    ASSERT_SHOT(caption, reads_as(told, shot_number_after(frame, "best ")), "the header's best");
  }
}

static void check_solution(App *app, Shot frame) {
  const Shot picture = shot_of(app, "operator");
  const Shot code = shot_of(app, "code");
  const Shot caption = caption_in(frame);
  const long shown = solution_named(picture);
  const long told = solution_named(caption);
  // The sentence tells of the step, even when the user has picked something else to look at.
  const bool picked =
      app->controls.solution != 0 || inspect_individuals(app->timeline->moment.run) > 1;
  if (shown != 0 && told != 0 && !picked) ASSERT_SHOT(frame, shown == told, "the solution");
  if (shot_has(picture, ", try ") && shot_has(caption, "try "))
    ASSERT_SHOT(frame, shot_number_after(picture, ", try ") == shot_number_after(caption, "try "),
                "the try");
  if (!shot_has(code, "U = ")) return;
  if (solution_named(code) != 0)
    ASSERT_SHOT(frame, solution_named(code) == shown, "the draw's solution");
  const double bit = shot_number_after(code, shot_has(code, "made it ") ? "made it " : ", so ");
  ASSERT_SHOT(frame, strip_bit(picture, "bit", app->controls.where) == bit, "the selected bit");
}

static void check_frame(App *app) {
  const Scene scene = app_scene(app);
  if (scene_has_qbits(&scene)) act(app, "screen 2");
  const Shot frame = whole_frame(app);
  check_header(frame);
  if (scene_has_qbits(&scene)) check_solution(app, frame);
}

START_TEST(a_frame_speaks_of_one_moment) { walk_sample((size_t)_i, 120, check_frame); }
END_TEST

static const char *const eight_bits =
    "-a eqts -p rastrigin -d 4 --shift 1 --set bits=8 --set population=10 --seed 3 --target none";

START_TEST(i_cycles_the_solutions_of_one_matrix) {
  App *app = app_from(eight_bits);
  type(app, "n.2");
  for (long solution = 1; solution <= 10; solution++) {
    type(app, "i");
    ck_assert_int_eq(solution_named(shot_of(app, "operator")), solution);
    ck_assert_int_eq(solution_named(shot_of(app, "code")), solution);
    check_frame(app);
  }
  app_free(app);
}
END_TEST

START_TEST(the_counter_is_full_when_the_not_gate_fires) {
  App *app = app_from(eight_bits);
  act(app, "continue not");
  ASSERT_SHOWS(app, "stuck for 5");
  ASSERT_SHOWS(app, "stuck 5/5");
  act(app, "next-phase 2");
  ASSERT_SHOWS(app, "stuck 0/5");
  app_free(app);
}
END_TEST

START_TEST(the_formula_says_which_moment_it_is_of) {
  App *app = app_from("-a qpso -p sphere -d 2 --seed 1");
  act(app, "screen 2");
  act(app, "continue jump");
  ASSERT_SHOWS(app, "x1, this event");
  type(app, ">");
  app->controls.where = 0; // the selection has followed the event
  ASSERT_SHOWS(app, "x1, earlier this phase");
  type(app, ".");
  ASSERT_SHOWS(app, "x1, this phase");
  type(app, ".");
  ASSERT_SHOWS(app, "x1, earlier, in \"jump\"");
  app_free(app);
}
END_TEST

static const struct {
  const char *options;
  const char *line;
} switched_lines[] = {
    {"-a qts -p sphere -d 2 --set toward=worst", "P ← P ± μ, from b"},
    {"-a qpso -p sphere -d 2 --set width_from=centre", "distance ← |A-x|"},
    {"-a de -p sphere -d 2 --set mutant=to-best", "a ← x + F·(best - x)"},
    {"-a bqpso -p sphere -d 2 --set centre=mean", "angle from X to M"},
    {"-a bqpso -p sphere -d 2 --set renew=generation", "G at the end"},
};

START_TEST(the_pseudocode_follows_a_switch) {
  App *app = app_from(switched_lines[_i].options);
  type(app, "nn2");
  ASSERT_SHOWS(app, switched_lines[_i].line);
  app_free(app);
}
END_TEST

START_TEST(in_ascii_the_code_is_whole_and_a_product_is_no_decimal) {
  App *app = app_from("-a qpso -p sphere -d 2 --seed 1");
  app->look.ascii = true;
  type(app, "nn2");
  const Shot code = shot_of(app, "code");
  ASSERT_SHOT(code, shot_has(code, "alpha*distance*ln(1/U)"), "the products");
  ASSERT_SHOT(code, !shot_has(code, "…") && !shot_has(code, "~"), "no line is cut");
  app_free(app);
}
END_TEST

SUITE(ONCE(in_ascii_the_code_is_whole_and_a_product_is_no_decimal),
      ONCE(the_formula_says_which_moment_it_is_of),
      EACH(the_pseudocode_follows_a_switch, COUNT_OF(switched_lines)),
      EACH(a_frame_speaks_of_one_moment, sample_count()),
      ONCE(i_cycles_the_solutions_of_one_matrix), ONCE(the_counter_is_full_when_the_not_gate_fires))
