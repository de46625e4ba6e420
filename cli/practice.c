// qscope practice: questions on the screen, or printed as JSON, a worksheet or a Moodle file.
#include "tui/features/practice/practice.h"

#include <stdlib.h>

#include "base/json/writer.h"
#include "cli/command.h"
#include "cli/display.h"
#include "tui/features/autosave/autosave.h"
#include "tui/practice/gift.h"
#include "tui/practice/handin.h"
#include "tui/practice/sheet.h"
#include "tui/practice/topics.h"
#include "tui/terminal/loop.h"

enum { PRINTED_COUNT = 10, MOST_COUNT = 1000 };

static const Option practice_options[] = {
    {.name = "student", .value = "NAME", .help = "Ask this student's own, repeatable questions"},
    {.name = "count", .value = "N", .help = "How many questions (default: no end; 10 in print)"},
    {.name = "save", .value = "FILE", .help = "Keep the answers in a file to hand in"},
    {0},
};
static const Option print_options[] = {
    {.name = "json", .help = "Print the questions, answers and working as JSON"},
    {.name = "sheet", .help = "Print a worksheet and its key"},
    {.name = "gift", .help = "Print the questions for Moodle, in GIFT format"},
    {0},
};

static void print_question(Json *json, const Question *question) {
  json_open(json, NULL, '{');
  json_text(json, "topic", question->topic->name);
  json_whole(json, "number", question->number);
  json_text(json, "question", sheet_question(question).text);
  json_text(json, "answer", question_answer_text(question, question->right).text);
  json_text(json, "working", question->working.text);
  json_open(json, "slips", '[');
  for (uint32_t i = 0; i < question->slip_count; i++) {
    json_open_flat(json, NULL, '{');
    json_text(json, "name", question->slips[i].name);
    json_text(json, "answer", question_answer_text(question, question->slips[i].value).text);
    json_close(json, '}');
  }
  json_close(json, ']');
  json_text(json, "setup", question->setup.text);
  json_hex(json, "wording", handin_wording(question->text.text));
  json_close(json, '}');
}

static void print_json(const Question *questions, size_t count) {
  Json json = {.out = stdout};
  json_open(&json, NULL, '[');
  for (size_t i = 0; i < count; i++) print_question(&json, &questions[i]);
  json_close(&json, ']');
}

static bool print_questions(const Options *options, const PracticeOptions *wanted, Status *status) {
  const Topic *topic = wanted->topic != NULL ? topic_find(wanted->topic, status) : NULL;
  if (wanted->topic != NULL && topic == NULL) return false;
  const char *student = wanted->student != NULL ? wanted->student : "";
  const uint32_t count = wanted->count != 0 ? wanted->count : PRINTED_COUNT;
  Question *questions = calloc(count, sizeof *questions);
  if (questions == NULL) return STATUS_NO_MEMORY(status);
  bool made = true;
  for (uint32_t i = 0; i < count && made; i++)
    made = question_in_sequence(topic, question_seed(student), i + 1, &questions[i], status);
  if (made && options_get(options, "json") != NULL) print_json(questions, count);
  if (made && options_get(options, "sheet") != NULL) sheet_write(stdout, student, questions, count);
  if (made && options_get(options, "gift") != NULL) gift_write(stdout, questions, count);
  free(questions);
  return made;
}

static bool open_screen(const Options *options, const PracticeOptions *wanted, Status *status) {
  App *app = display_new_app(options, 80, 24, status);
  if (app == NULL) return false;
  autosave_enable(app);
  const bool done = practice_open(app, wanted, status) &&
                    display_do_actions(options, app, status) &&
                    (app->quit || loop_run(app, NULL, status));
  app_free(app);
  return done;
}

static bool check_together(const Options *options, Status *status) {
  const Option *form = options_first_of(options, print_options);
  if (form == NULL) return true;
  const bool saves = options_get(options, "save") != NULL;
  const Option *other = options_first_of(options, form + 1);
  if (other != NULL)
    return STATUS_MISUSE(status, "choose one of --%s and --%s", form->name, other->name);
  other = options_first_of(options, display_options);
  if (saves || other != NULL)
    return STATUS_MISUSE(status, "--%s is for the screen, and --%s opens none",
                         saves ? "save" : other->name, form->name);
  return true;
}

static bool run(const Options *options, Status *status) {
  uint64_t count = 0;
  if (!check_together(options, status) ||
      !options_count(options, "count", 1, MOST_COUNT, &count, status))
    return false;
  // The name is taken as a hand-in keeps it, so that marking makes the same questions.
  Handin named = {0};
  const char *student = options_get(options, "student");
  if (student != NULL && !handin_set_student(&named, student, status)) return false;
  const PracticeOptions wanted = {
      .topic = options->operand_count > 0 ? options->operands[0] : NULL,
      .student = student != NULL ? named.student : NULL,
      .count = (uint32_t)count,
      .save = options_get(options, "save"),
  };
  if (options_first_of(options, print_options) != NULL)
    return print_questions(options, &wanted, status);
  return open_screen(options, &wanted, status);
}

const Command practice_command = {
    .name = "practice",
    .usage = "practice [TOPIC] [--student NAME] [--count N] [--save FILE]",
    .summary = "Do steps yourself. For homework: anyone with qscope can see the answers",
    .tables = {practice_options, print_options, display_options},
    .most_operands = 1,
    .run = run,
};
