#include <ctype.h>
#include <stdio.h>

#include "tests/support/screens.h"
#include "tui/draw/glyphs.h"
#include "tui/features/lesson_player/lesson_player.h"
#include "tui/lessons/facts.h"

// A page fails to show if one of its @check lines does not hold.
// Lines and blocks, from U+2500 on, are left out: an ASCII look draws its pictures another way.
static void assert_has_ascii_form(const Canvas *canvas) {
  for (int32_t i = 0; i < canvas->width * canvas->height; i++) {
    const uint32_t glyph = canvas->cells[i].glyph;
    if (glyph < 0x80 || glyph >= 0x2500) continue;
    if (glyph_spelled(glyph) == NULL && glyph_in_ascii(glyph) == '?')
      ck_abort_msg("U+%04X would show as ? in ASCII", glyph);
  }
}

START_TEST(every_page_is_true_and_fits_a_projector) {
  App *app = app_from(NULL);
  act(app, "lesson %s", lesson_name((size_t)_i));
  const Lesson *lesson = lesson_player_lesson(app);
  size_t checks = 0;
  size_t questions = 0;
  for (size_t i = 0; i < lesson->step_count; i++) checks += lesson->steps[i].kind == STEP_CHECK;
  for (size_t page = 0; page < lesson->page_count; page++) {
    if (page > 0) act(app, "next-page");
    const char *text = screen_of(app);
    assert_has_ascii_form(&app->canvas);
    const bool lit = app->controls.highlight != NULL || app->controls.zoomed ||
                     lesson->pages[page].kind == LESSON_TRY;
    ck_assert_msg(
        app->canvas.lines_lost == 0 &&
            pane_count_lines((Pane){&app->canvas, .width = 76}, lesson_player_text(app)) <= 5 &&
            lit,
        "too long, or nothing is highlighted:\n%s", text);
    ck_assert_msg(strstr(lesson_player_text(app), " none") == NULL, "a fact has no value: %s",
                  lesson_player_text(app));
    questions += lesson->pages[page].kind == LESSON_ASK;
  }
  ck_assert(checks > 0 && questions > 0 &&
            lesson->pages[lesson->page_count - 1].kind == LESSON_TRY);
  app_free(app);
}

// Here the two middle runs lie far apart: their mean is 1.49.
START_TEST(a_page_quotes_the_median_that_the_leaderboard_shows) {
  App *app = app_from(NULL);
  act(app, "lesson not-gate");
  for (size_t page = 1; page < 6; page++) act(app, "next-page");
  ASSERT_SHOWS(app, " 1.763 ");
  ASSERT_CONTAINS(lesson_player_text(app), "ends at 1.76 with");
  Fact median;
  Status status;
  ASSERT_OK(fact_read(app, "seeds.median", &median, &status), status);
  ck_assert_double_eq_tol(median.number, 1.49, 0.005);
  app_free(app);
}

START_TEST(one_can_leave_the_path_and_come_back) {
  App *app = app_from(NULL);
  act(app, "lesson tabu");
  type(app, "\033[6~\033[6~");
  const uint64_t hash = hash_of(app);
  type(app, "nnx:set mu 0.9\n5");
  ASSERT_SHOWS(app, "L back to the page");
  type(app, _i == 0 ? "L" : "\033[6~\033[5~");
  ck_assert(hash_of(app) == hash && app->controls.screen == 1);
  ASSERT_SHOWS(app, "Predict: Best against worst");
  app_free(app);
}

static bool starts_a_run(const Lesson *lesson, size_t page) {
  const LessonPage *shown = &lesson->pages[page];
  for (size_t i = 0; i < shown->step_count; i++)
    if (lesson->steps[shown->first_step + i].kind == STEP_RUN) return true;
  return false;
}

// Enter turns the pages here, whichever panel they focus.
START_TEST(a_page_says_when_it_goes_back_and_gives_pi_in_degrees) {
  App *app = app_from(NULL);
  act(app, "lesson %s", lesson_name((size_t)_i));
  for (size_t page = 1; page < lesson_player_lesson(app)->page_count; page++) {
    const Position before = app->timeline->moment.at;
    type(app, "\r");
    ck_assert_uint_eq(lesson_player_page(app), page);
    if (position_compare(app->timeline->moment.at, before) < 0 &&
        !starts_a_run(lesson_player_lesson(app), page))
      ASSERT_CONTAINS(lesson_player_text(app), " back ");
    for (const char *pi = strstr(lesson_player_text(app), "pi"); pi != NULL;
         pi = strstr(pi + 1, "pi"))
      if (pi > lesson_player_text(app) && isdigit((unsigned char)pi[-1]))
        ck_assert_msg(strncmp(pi, "pi (", 4) == 0, "no degrees: %s", lesson_player_text(app));
  }
  app_free(app);
}

START_TEST(enter_still_acts_on_a_list_that_the_student_opened) {
  App *app = app_from(NULL);
  act(app, "lesson rotation");
  act(app, "page 6");
  type(app, "w");
  screen_of(app);
  type(app, "\r");
  ck_assert_uint_eq(lesson_player_page(app), 5);
  app_free(app);
}

static const struct {
  const char *method;
  bool stays;
} new_runs[] = {{"eqts", true}, {"qea", true}, {"pso", false}};

// This lesson runs eqts, and suggests qea.
START_TEST(things_to_try_stay_only_for_a_method_that_they_speak_of) {
  App *app = app_from(NULL);
  act(app, "lesson hamming-cliff");
  act(app, "page %zu", lesson_player_lesson(app)->page_count);
  act(app, "new -a %s -p sphere -d 2", new_runs[_i].method);
  ck_assert((lesson_player_lesson(app) != NULL) == new_runs[_i].stays);
  app_free(app);
}

START_TEST(the_slider_reaches_the_epsilon_that_the_lesson_shows_to_harm) {
  App *app = app_from(NULL);
  act(app, "lesson premature");
  const Algorithm *qea = app->timeline->setup.algorithm;
  const ParamSpec *spec = qea->params;
  while (strcmp(spec->name, "epsilon") != 0) spec++;
  ck_assert_double_ge(param_from_fraction(spec, 1), 0.3);
  app_free(app);
}

#define OPENING "@page One\n@run -a qea -p onemax -d 8 --seed 1 --generations 5\n"

START_TEST(a_teachers_file_gets_its_numbers_from_the_run) {
  const ScratchPath path = scratch_file(
      "mine.lesson",
      "@title\u00A0Mine\r\n" OPENING
      "@do goto 2\n@let twice = gen * 2\nAt {gen}, {twice} and {param.initial%}: 2**3 {{ *so*.\n");
  App *app = app_from(NULL);
  act(app, "lesson %s", path.text);
  ASSERT_SHOWS(app, "At 2, 4 and 50%: 2*3 { so.");
  app_free(app);
}

static const char *const faults[][2] = {
    {"Hello\n", "line 1: text belongs on a page"},
    {"@page A\n@do next\n", "line 2: the first page must begin with @run"},
    {"@page A\n@run -a qea\n", "line 2: @run needs a --seed"},
    {"@page A\n@run -a qae --seed 1\n", "line 2: unknown algorithm 'qae'"},
    {"@page A\n@run --file items.csv --seed 1\n", "line 2: a lesson may not read files"},
    {OPENING "@do new --file items.csv\n", "line 3: --file is not allowed"},
    {OPENING "@do compare --file items.csv\n", "line 3: --file is not allowed"},
    {OPENING "@do save x.json\n", "line 3: a lesson may not use 'save'"},
    {OPENING "@do export! x.svg\n", "line 3: a lesson may not use 'export'"},
    {OPENING "@do prompt save x\n", "line 3: a lesson may not use 'prompt'"},
    {OPENING "@shwo heatmap\n", "line 3: unknown directive 'shwo'; did you mean 'show'"},
    {OPENING "@show heatmop\n", "line 3: unknown panel"},
    {OPENING "\nIt is {bets}.\n", "line 4: unknown fact 'bets'; did you mean 'best'"},
    {OPENING "@check gen > 3\n", "line 3: the check 'gen > 3' does not hold"},
    {OPENING "@do continue best above 1e9\n", "line 3: that never happens"},
    {OPENING "@answer\n", "line 3: each @ask"},
};

START_TEST(a_fault_gives_its_line) {
  char line[600];
  snprintf(line, sizeof line, "lesson %s", scratch_file("bad.lesson", faults[_i][0]).text);
  App *app = app_from(NULL);
  Status status;
  ck_assert(!app_do(app, line, &status) && lesson_player_lesson(app) == NULL);
  ASSERT_CONTAINS(status.message, faults[_i][1]);
  app_free(app);
}

SUITE(EACH(every_page_is_true_and_fits_a_projector, lesson_count()),
      EACH(a_page_says_when_it_goes_back_and_gives_pi_in_degrees, lesson_count()),
      ONCE(a_page_quotes_the_median_that_the_leaderboard_shows),
      ONCE(enter_still_acts_on_a_list_that_the_student_opened),
      EACH(things_to_try_stay_only_for_a_method_that_they_speak_of, COUNT_OF(new_runs)),
      ONCE(the_slider_reaches_the_epsilon_that_the_lesson_shows_to_harm),
      EACH(one_can_leave_the_path_and_come_back, 2),
      ONCE(a_teachers_file_gets_its_numbers_from_the_run),
      EACH(a_fault_gives_its_line, COUNT_OF(faults)))
