// What holds for the questions of every topic, and how answers are marked. The answers themselves
// are worked from the questions' texts in tests/program.
#include "base/portable.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"
#include "tui/practice/maker.h"

enum { QUESTIONS = 60 };

static Question question_of(const Topic *topic, uint64_t seed, uint32_t number) {
  Question question;
  Status status;
  if (!question_make(topic, seed, number, &question, &status)) ck_abort_msg("%s", status.message);
  return question;
}

static void require(bool holds, const Question *question, const char *what) {
  if (holds) return;
  ck_abort_msg("%s %u: %s\n%s\n%s", question->topic->name, question->number, what,
               question->text.text, question->working.text);
}

static uint32_t fitting_lines(const Question *question, const char *text) {
  uint32_t lines = 1;
  uint32_t width = 0;
  for (uint32_t letter = text_next(&text); letter != 0; letter = text_next(&text)) {
    lines += letter == '\n';
    width = letter == '\n' ? 0 : width + 1;
    require(width <= QUESTION_WIDTH, question, "a line is too long");
  }
  return lines;
}

static void check_marks(const Question *question) {
  const Text right = question_answer_text(question, question->right);
  require(question_mark(question, right.text).kind == VERDICT_RIGHT, question, right.text);
  for (uint32_t i = 0; i < question->slip_count; i++) {
    const Slip *slip = &question->slips[i];
    const Verdict verdict =
        question_mark(question, question_answer_text(question, slip->value).text);
    require(verdict.kind == VERDICT_SLIP && verdict.slip == slip->name, question, slip->name);
  }
  require(question_mark(question, "").kind == VERDICT_UNREADABLE, question, "a blank is marked");
}

START_TEST(every_question_fits_and_marks_its_own_answers) {
  for (size_t topic = 0; topic < topic_count(); topic++) {
    for (uint32_t number = 1; number <= QUESTIONS; number++) {
      const Question question = question_of(topic_at(topic), number % 7, number);
      const uint32_t lines = fitting_lines(&question, question.text.text) + question.choice_count +
                             fitting_lines(&question, question.working.text);
      require(lines <= QUESTION_MOST_LINES, &question, "there are too many lines");
      check_marks(&question);
    }
  }
}

START_TEST(a_name_is_the_same_however_it_is_typed) {
  static const char *const same[][2] = {
      {"José", "JOSE\u0301"},       {"Łukasz Żak", "łukasz\u00A0z\u0307ak"},
      {"Việt", "vie\u0323\u0302t"}, {"VIỆT", "Viê\u0323t"},
      {"Ștefan", "s\u0326tefan"},   {"İpek Aydın", "ipek AYDIN"}};
  static const char *const other[][2] = {
      {"Lê", "Le"}, {"Lê", "Lé"}, {"Việt", "Viêt"}, {"Renée", "Reneé"}};
  for (size_t i = 0; i < COUNT_OF(same); i++)
    ck_assert_msg(question_seed(same[i][0]) == question_seed(same[i][1]), "%s", same[i][0]);
  for (size_t i = 0; i < COUNT_OF(other); i++)
    ck_assert_msg(question_seed(other[i][0]) != question_seed(other[i][1]), "%s", other[i][1]);
}

START_TEST(a_student_gets_the_same_questions_again_and_another_does_not) {
  const uint64_t seed = question_seed("Student É");
  ck_assert(seed == question_seed(" student  é"));
  for (size_t index = 0; index < topic_count(); index++) {
    const Topic *topic = topic_at(index);
    const Question first = question_of(topic, seed, 1);
    ck_assert_str_eq(first.text.text, question_of(topic, seed, 1).text.text);
    ck_assert_str_ne(first.setup.text, question_of(topic, seed, 2).setup.text);
    ck_assert_str_ne(first.setup.text, question_of(topic, question_seed("other"), 1).setup.text);
  }
}

START_TEST(each_round_of_a_mixed_sequence_has_every_topic) {
  const uint32_t count = (uint32_t)topic_count();
  for (uint32_t round = 0; round < 5; round++) {
    uint64_t seen = 0;
    for (uint32_t i = 1; i <= count; i++)
      seen |= UINT64_C(1) << topic_index(question_mixed_topic(9, round * count + i));
    ck_assert_uint_eq(seen, (UINT64_C(1) << count) - 1);
  }
}

typedef struct {
  Observer observer;
  Position goal;
  Event event;
} Catcher;

static void catch_event(Observer *observer, const Run *run, const Event *event) {
  Catcher *catcher = (Catcher *)observer;
  Position here = position_of(run->state);
  here.event = run->event_count;
  if (position_compare(here, catcher->goal) == 0) catcher->event = *event;
}

START_TEST(the_set_up_and_position_lead_to_the_event_that_was_asked_about) {
  Status status;
  for (uint32_t number = 1; number <= 20; number++) {
    const Question question = question_of(topic_find("tabu", &status), 1, number);
    Catcher catcher = {.observer = {.hear = catch_event, .wanted = EVENT_EVERY},
                       .goal = question.position};
    Run *run = run_from("%s", question.setup.text);
    run->observer = &catcher.observer;
    run_to_end(run);
    run_free(run);
    ck_assert(catcher.event.kind == EVENT_MOVE || catcher.event.kind == EVENT_TABU);
    ck_assert(catcher.event.move.after == question.right);
    ASSERT_CONTAINS(question.text.text, text_of("of Q-bit %u", catcher.event.where + 1).text);
  }
}

static const struct {
  const char *typed;
  QuestionKind kind;
  VerdictKind verdict;
} answers[] = {
    {"0.85", QUESTION_PROBABILITY, VERDICT_RIGHT},
    {"0,86", QUESTION_PROBABILITY, VERDICT_RIGHT},
    {"85%", QUESTION_PROBABILITY, VERDICT_RIGHT},
    {"17/20", QUESTION_PROBABILITY, VERDICT_RIGHT},
    {"0.861", QUESTION_PROBABILITY, VERDICT_WRONG},
    {".15", QUESTION_PROBABILITY, VERDICT_SLIP},
    {"0.85°", QUESTION_PROBABILITY, VERDICT_UNREADABLE},
    {"9", QUESTION_ANGLE, VERDICT_RIGHT},
    {"9°", QUESTION_ANGLE, VERDICT_RIGHT},
    {"0.05pi", QUESTION_ANGLE, VERDICT_RIGHT},
    {"0.157", QUESTION_ANGLE, VERDICT_SLIP},
    {"0.157°", QUESTION_ANGLE, VERDICT_WRONG},
    {"9%", QUESTION_ANGLE, VERDICT_UNREADABLE},
    {"01 10", QUESTION_BITS, VERDICT_RIGHT},
    {"0111", QUESTION_BITS, VERDICT_WRONG},
    {"110", QUESTION_BITS, VERDICT_UNREADABLE},
    {" B", QUESTION_CHOICE, VERDICT_RIGHT},
    {"Stop", QUESTION_CHOICE, VERDICT_RIGHT},
    {"a", QUESTION_CHOICE, VERDICT_WRONG},
    {"c", QUESTION_CHOICE, VERDICT_UNREADABLE},
};

START_TEST(answers_are_marked_as_people_type_them) {
  static const char *const choices[] = {"go on", "stop", NULL};
  const QuestionKind kind = answers[_i].kind;
  Question question = {0};
  if (kind == QUESTION_ANGLE) maker_answer(&question, kind, 0.05 * PI, 0.002);
  if (kind == QUESTION_BITS) maker_answer_bits(&question, 6, 4);
  if (kind == QUESTION_CHOICE) maker_answer_choice(&question, choices, 1);
  if (kind == QUESTION_PROBABILITY) {
    maker_answer(&question, kind, 0.85, 0.01);
    ck_assert(maker_slip(&question, "gave P(0)", 0.15));
    ck_assert(!maker_slip(&question, "too near the right answer", 0.87));
  }
  ck_assert_int_eq(question_mark(&question, answers[_i].typed).kind, answers[_i].verdict);
}

SUITE(ONCE(every_question_fits_and_marks_its_own_answers),
      ONCE(a_name_is_the_same_however_it_is_typed),
      ONCE(a_student_gets_the_same_questions_again_and_another_does_not),
      ONCE(each_round_of_a_mixed_sequence_has_every_topic),
      ONCE(the_set_up_and_position_lead_to_the_event_that_was_asked_about),
      EACH(answers_are_marked_as_people_type_them, COUNT_OF(answers)))
