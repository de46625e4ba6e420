// Lessons that take an answer and mark it.
#include "tests/support/screens.h"
#include "tui/features/lesson_player/lesson_player.h"

#define PAGE_DOWN "\033[6~"
#define PAGE_UP "\033[5~"

static void assert_fits(App *app, const char *part) {
  ASSERT_SHOWS(app, part);
  ck_assert_uint_eq(app->canvas.lines_lost, 0);
}

START_TEST(every_built_in_question_takes_an_answer) {
  Status status;
  Lesson *lesson = lesson_load(all_features, lesson_name((size_t)_i), &status);
  for (size_t i = 0; i < lesson->page_count; i++)
    ck_assert((lesson->pages[i].kind == LESSON_ASK) ==
              (lesson->pages[i].question.kind != ASK_NONE));
  lesson_free(lesson);
}

// Lesson 3's first question is about an x and a B that differ in bits 2, 4 and 5.
static const struct {
  const char *lesson, *keys, *verdict;
} tries[] = {
    {"qbit", "GB\r", "✓ Right: you said b) Near 80"},
    {"qbit", "Gyes\r", "✗ You said a) Yes, every time; it is b)"},
    {"qbit", "Gd\r", "Not marked: type a letter from a to b"},
    {"qbit", "nn:guess b\r", "✓ Right"},
    {"qbit", "Gb\rnnL", "✓ Right"},
    {"encoding", "G7,75\r", "✓ Right"},
    {"encoding", "G7.77\r", "✗ You said 7.77; it is 7.75."},
    {"encoding", "G5.12\r", "That is where the box ends"},
    {"encoding", "G7,750\r", "can be read in two ways"},
    {"encoding", "G7.75°\r", "not an angle"},
    {"rotation", "G5, 2 4\r", "✓ Right: you said 2 4 5."},
    {"rotation", "G2 4\r", "✗ You said 2 4; it is 2 4 5."},
    {"rotation", "G1 3 6-8\r", "Those are where x and B agree."},
    {"rotation", "G9\r", "from 1 to 8"},
};

static App *at_first_question(const char *lesson) {
  App *app = app_from(NULL);
  act(app, "lesson %s", lesson);
  while (lesson_player_lesson(app)->pages[lesson_player_page(app)].kind != LESSON_ASK)
    act(app, "next-page");
  return app;
}

START_TEST(an_answer_is_marked_or_asked_for_again) {
  App *app = at_first_question(tries[_i].lesson);
  assert_fits(app, "G give your answer");
  type(app, tries[_i].keys);
  assert_fits(app, tries[_i].verdict);
  app_free(app);
}

START_TEST(qbits_can_be_picked_on_the_screen) {
  App *app = at_first_question("rotation");
  type(app, "G");
  while (app->controls.where != 0) type(app, "\033[D");
  type(app, "\t\t\033[C\t\033[C\033[C\t\033[C\t");
  ASSERT_SHOWS(app, "Your answer: 2 4 5");
  type(app, "\r");
  ASSERT_SHOWS(app, "✓ Right");
  app_free(app);
}

static const char *const turns[] = {PAGE_DOWN, "\r", "Ga" PAGE_DOWN, "Ga\r" PAGE_UP PAGE_DOWN};

START_TEST(a_teacher_can_just_turn_the_page) {
  App *app = at_first_question("qbit");
  type(app, turns[_i]);
  ASSERT_SHOWS(app, "Answer: How many ones?");
  ck_assert_ptr_null(strstr(screen_of(app), "ou said"));
  app_free(app);
}

START_TEST(a_lesson_of_release_1_plays_and_takes_no_answer) {
  App *app = at_first_question("tests/tui/release-1.lesson");
  ASSERT_SHOWS(app, " PgDn show the answer");
  type(app, "G");
  ASSERT_SHOWS(app, "no question is waiting");
  type(app, "\r");
  ASSERT_SHOWS(app, "Only the 3 where x and B differ");
  act(app, "page %zu", lesson_player_lesson(app)->page_count);
  ASSERT_SHOWS(app, "Things to try");
  app_free(app);
}

#define OPENING "@ask One\n@run -a qea -p onemax -d 8 --seed 1 --generations 5\n"

START_TEST(an_angle_is_taken_in_either_unit) {
  const char *const typed[] = {"45", "45.9°", "pi/4", "0.79 rad"};
  App *app = at_first_question(
      scratch_file("angle.lesson", OPENING "@number theta within 1°\n@answer\n").text);
  act(app, "guess %s", typed[_i]);
  ASSERT_SHOWS(app, "✓ Right");
  app_free(app);
}

static const char *const faults[][2] = {
    {"@page A\n@choice Yes\n", "line 2: @choice belongs on an @ask page"},
    {OPENING "@choice Yes | right\n@answer\n", "line 3: a choice needs two"},
    {OPENING "@choice Yes\n@choice No\n@answer\n", "line 3: no choice is right"},
    {OPENING "@choice Yes | gen = 1\n@choice No | gen = 2\n@answer\n",
     "line 3: 0 of these choices"},
    {OPENING "@choice Yes | gen = 0\n@choice No | right\n@answer\n", "line 3: 2 of these choices"},
    {OPENING "@choice Yes\n@choice No | bets > 0\n@answer\n", "line 4: unknown fact 'bets'"},
    {OPENING "@number p\n@answer\n", "line 3: @number takes FACT within"},
    {OPENING "@number p within 5%\n@answer\n", "line 3: the tolerance is a distance"},
    {OPENING "@number seeds.p within 1\n@answer\n", "line 3: seeds.p is not a number in this run"},
    {OPENING "@number p within 0.1\n@wrong 0.55 | No.\n@answer\n",
     "line 4: '0.55' is the right answer"},
    {OPENING "@number p within 0.1\n@select up\n@answer\n", "line 4: a page takes one answer"},
    {OPENING "@select 9\n@answer\n", "line 3: a selection is moved"},
    {OPENING "@run -a de -p sphere -d 2 --seed 1\n@select up\n@answer\n",
     "line 4: @select needs a run"},
    {OPENING "@wrong a | No.\n@answer\n", "line 3: @wrong comes after"},
};

START_TEST(a_faulty_question_gives_its_line) {
  const Text line = text_of("lesson %s", scratch_file("bad.lesson", faults[_i][0]).text);
  App *app = app_from(NULL);
  Status status;
  ck_assert(!app_do(app, line.text, &status) || !app_do(app, "next-page", &status));
  ASSERT_CONTAINS(status.message, faults[_i][1]);
  app_free(app);
}

SUITE(EACH(every_built_in_question_takes_an_answer, lesson_count()),
      EACH(an_answer_is_marked_or_asked_for_again, COUNT_OF(tries)),
      ONCE(qbits_can_be_picked_on_the_screen),
      EACH(a_teacher_can_just_turn_the_page, COUNT_OF(turns)),
      ONCE(a_lesson_of_release_1_plays_and_takes_no_answer),
      EACH(an_angle_is_taken_in_either_unit, 4),
      EACH(a_faulty_question_gives_its_line, COUNT_OF(faults)))
