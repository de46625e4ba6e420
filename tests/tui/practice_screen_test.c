// The practice screen and the student's progress, by their keys and by what the screen shows.
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "tests/support/screens.h"
#include "tui/features/autosave/autosave.h"
#include "tui/features/home/home.h"
#include "tui/features/practice/sitting.h"
#include "tui/features/progress/progress.h"

static App *practising(PracticeOptions options) {
  App *app = app_from(NULL);
  Status status;
  ASSERT_OK(practice_open(app, &options, &status), status);
  return app;
}

static Question adas(const Topic *topic, uint32_t number) {
  Question question;
  Status status;
  ASSERT_OK(question_in_sequence(topic, question_seed("Ada"), number, &question, &status), status);
  return question;
}

static void answer(App *app, const Question *question, double value) {
  type(app, text_of("%s\n", question_answer_text(question, value).text).text);
}

static void assert_shows_lines(App *app, Text text) {
  const char *screen = screen_of(app);
  for (const char *line = strtok(text.text, "\n"); line != NULL; line = strtok(NULL, "\n"))
    ASSERT_CONTAINS(screen, line);
}

// The cursor calls a phase's last event the whole phase.
static void assert_is_at(const Moment *moment, Position position) {
  ck_assert_int_eq(position_compare(position_whole(moment->at), position_whole(position)), 0);
  if (position.event == WHOLE_PHASE) return;
  const bool is_whole = moment->at.event == WHOLE_PHASE;
  ck_assert_uint_eq(is_whole ? moment->phase_events : moment->at.event, position.event);
}

// On the start screen, keeping its progress in this scratch folder.
static App *keeping(const char *folder) {
  setenv("XDG_STATE_HOME", scratch_path(folder).text, 1);
  App *app = app_from(NULL);
  autosave_enable(app);
  home_open(app);
  return app;
}

START_TEST(a_students_questions_are_shown_whole_marked_and_visited) {
  const uint32_t count = 2 * (uint32_t)topic_count();
  App *app = practising((PracticeOptions){.student = "Ada", .count = count});
  app->width = _i == 0 ? 80 : 160;
  app->height = _i == 0 ? 24 : 48;
  uint32_t right = 0;
  for (uint32_t number = 1; number <= count; number++) {
    const Question question = adas(NULL, number);
    assert_shows_lines(app, question.text);
    const bool slips = number > count / 2 && question.slip_count > 0;
    answer(app, &question, slips ? question.slips[0].value : question.right);
    right += !slips;
    ASSERT_SHOWS(app, slips ? question.slips[0].name : "✓ Right");
    type(app, "v");
    ck_assert_ptr_null(app->page);
    assert_is_at(&app->timeline->moment, question.position);
    ASSERT_SHOWS(app, "Esc back to the question");
    if (strcmp(question.topic->name, "migrate") == 0) {
      const Text selected = text_of("of individual %u after", app->controls.who + 1);
      ck_assert_ptr_nonnull(strstr(question.text.text, selected.text));
    }
    type(app, "\033");
    assert_shows_lines(app, question.text);
    assert_shows_lines(app, question.working);
    ASSERT_SHOWS(app, text_of("%u of %u right", right, number).text);
    type(app, "\n");
  }
  ASSERT_SHOWS(app, "Finished");
  app_free(app);
}

START_TEST(an_unreadable_answer_does_not_count_and_giving_up_does) {
  App *app = app_from(NULL);
  type(app, "/practice\n\033[B\nquux\n");
  ASSERT_SHOWS(app, "Not counted");
  ck_assert_uint_eq(progress_of_topic(app, topic_at(0)->name).asked, 0);
  type(app, "\tn");
  ASSERT_SHOWS(app, "Your answer");
  type(app, "\ty");
  ASSERT_SHOWS(app, "Passed over");
  ASSERT_SHOWS(app, "0 of 1 right");
  type(app, "\n");
  ASSERT_SHOWS(app, "Question 2");
  app_free(app);
}

START_TEST(the_list_shows_every_topic_and_leads_to_being_the_algorithm) {
  App *app = app_from(NULL);
  act(app, "practice");
  for (size_t i = 0; i < topic_count(); i++) ASSERT_SHOWS(app, topic_at(i)->title);
  ASSERT_SHOWS(app, "Be the algorithm");
  type(app, "\033[A\n");
  ASSERT_SHOWS(app, "be the algorithm");
  app_free(app);
}

START_TEST(a_hand_in_is_written_at_once_continued_and_never_replaced) {
  const ScratchPath path = scratch_path("ada.json");
  const Question first = adas(NULL, 1);
  App *app = practising((PracticeOptions){.student = "Ada", .count = 2, .save = path.text});
  answer(app, &first, first.right);
  App *later = practising((PracticeOptions){.save = path.text});
  ASSERT_SHOWS(later, "Question 2 of 2");
  ASSERT_SHOWS(later, "1 of 1 right");
  type(later, "\ty\n");
  ASSERT_SHOWS(later, "Finished");
  // The first program is still open, and its answer comes second.
  const Question second = adas(NULL, 2);
  type(app, "\n");
  answer(app, &second, second.right);

  Status status;
  ck_assert(!practice_open(app, &(PracticeOptions){.student = "Bo", .save = path.text}, &status));
  ASSERT_CONTAINS(status.message, "the hand-in of Ada");
  Handin handin = {0};
  ASSERT_OK(handin_read(path.text, &handin, &status), status);
  ck_assert_uint_eq(handin.answer_count, 2);
  ck_assert_str_eq(handin.answers[0].typed, question_answer_text(&first, first.right).text);
  ck_assert_str_eq(handin.answers[1].typed, "");
  handin_release(&handin);

  const ScratchPath essay = scratch_file("essay.txt", "My essay");
  ck_assert(!practice_open(app, &(PracticeOptions){.student = "Bo", .save = essay.text}, &status));
  char *kept = file_read_text(essay.text, &status);
  ck_assert_str_eq(kept, "My essay");
  free(kept);
  app_free(later);
  app_free(app);
}

START_TEST(progress_outlasts_the_program_and_a_damaged_line) {
  App *app = keeping("kept");
  ck_assert_ptr_null(strstr(screen_of(app), "✓"));
  type(app, ":lesson rotation\n");
  for (uint32_t page = 0; page < 20; page++) type(app, "\033[6~");
  progress_note_answer(app, topic_at(0)->name, true);
  app_free(app);
  FILE *file = fopen(scratch_path("kept/qscope/progress.txt").text, "a");
  ck_assert_ptr_nonnull(file);
  fputs("wro", file);
  fclose(file);

  app = keeping("kept");
  ASSERT_SHOWS(app, "1 unreadable line, from line 3");
  progress_note_answer(app, topic_at(0)->name, false);
  progress_note_answer(app, topic_at(0)->name, false);
  app_free(app);

  app = keeping("kept");
  type(app, "\033");
  ASSERT_SHOWS(app, "done: 1 of");
  const char *row = strstr(screen_of(app), " 3 ");
  ASSERT_CONTAINS(text_of("%.*s", (int)strcspn(row, "\n"), row).text, "✓");
  act(app, "practice");
  ASSERT_SHOWS(app, "✓✗✗ ");
  ASSERT_SHOWS(app, "1 of 3  weak");
  app_free(app);
}

START_TEST(a_weak_topic_comes_up_five_times_as_often_as_a_solid_one) {
  App *app = app_from(NULL);
  for (size_t i = 0; i < topic_count(); i++) progress_note_answer(app, topic_at(i)->name, i > 0);
  Random random;
  random_seed(&random, 1);
  enum { DRAWS = 10000 };
  uint32_t weak = 0;
  for (uint32_t i = 0; i < DRAWS; i++)
    weak += sitting_pick_topic(app, &random, NULL) == topic_at(0);
  ck_assert_double_eq_tol((double)weak / DRAWS, 5.0 / (4.0 + (double)topic_count()), 0.02);
  app_free(app);
}

START_TEST(a_large_summary_works_through_what_was_missed) {
  App *app = practising((PracticeOptions){.student = "Ada", .count = 3});
  app->width = 160;
  app->height = 48;
  const Question second = adas(NULL, 2);
  type(app, "\ty\n");
  answer(app, &second, second.right);
  type(app, "\n\ty\n");
  for (uint32_t number = 1; number <= 3; number += 2) {
    ASSERT_SHOWS(app, text_of("Missed: question %u", number).text);
    assert_shows_lines(app, adas(NULL, number).text);
    assert_shows_lines(app, adas(NULL, number).working);
  }
  ASSERT_SHOWS(app, "Right: question 2");
  assert_shows_lines(app, second.working);
  app_free(app);
}

START_TEST(the_picture_is_of_the_individual_that_was_asked_about) {
  App *app = practising((PracticeOptions){.topic = "migrate", .student = "Ada"});
  app->width = 160;
  app->height = 48;
  Status status;
  for (uint32_t number = 1; number <= 3; number++) {
    const Question question = adas(topic_find("migrate", &status), number);
    type(app, "\ty");
    ASSERT_SHOWS(app, text_of("Individual %u: observed", question.individual).text);
    type(app, "\n");
  }
  app_free(app);
}

START_TEST(recent_sessions_leave_practice_in_sight_on_a_projector) {
  App *app = keeping("recent");
  ASSERT_SHOWS(app, "A Python program as the objective");
  for (uint32_t seed = 1; seed <= 3; seed++) {
    act(app, "new -a qea -p onemax -d 8 --seed %u", seed);
    type(app, "nH");
    ASSERT_SHOWS(app, "A new run of your own");
    ASSERT_SHOWS(app, "Practice: you do the step");
    ASSERT_SHOWS(app, "Continue: ");
  }
  app_free(app);
}

SUITE(ONCE(recent_sessions_leave_practice_in_sight_on_a_projector),
      ONCE(the_picture_is_of_the_individual_that_was_asked_about),
      ONCE(a_large_summary_works_through_what_was_missed),
      EACH(a_students_questions_are_shown_whole_marked_and_visited, 2),
      ONCE(an_unreadable_answer_does_not_count_and_giving_up_does),
      ONCE(the_list_shows_every_topic_and_leads_to_being_the_algorithm),
      ONCE(a_hand_in_is_written_at_once_continued_and_never_replaced),
      ONCE(progress_outlasts_the_program_and_a_damaged_line),
      ONCE(a_weak_topic_comes_up_five_times_as_often_as_a_solid_one))
