// qscope and qscope lesson: the commands that open the visualizer.
#include <string.h>
#include <unistd.h>

#include "algos/setup_options.h"
#include "base/call_off.h"
#include "cli/command.h"
#include "cli/display.h"
#include "cli/own_program.h"
#include "tui/app/actions.h"
#include "tui/features/autosave/autosave.h"
#include "tui/features/handout/handout.h"
#include "tui/features/home/home.h"
#include "tui/features/lesson_player/lesson_player.h"
#include "tui/features/list.h"
#include "tui/terminal/loop.h"
#include "tui/words/words.h"

static const Option session_options[] = {
    {.name = "allow-command",
     .help = "Let a session run the command that it names, without asking"},
    {0},
};

static const Option lesson_options[] = {
    {.name = "check", .help = "Play every page with no screen, test its checks and print its text"},
    {.name = "html",
     .value = "OUT",
     .help = "Write it as a handout; the lesson 'all' fills a folder"},
    {0},
};

static bool open_first(const Options *options, App *app, Status *status) {
  const Option *given = NULL;
  static const Option *const tables[] = {SETUP_OPTION_TABLES};
  for (size_t i = 0; i < COUNT_OF(tables) && given == NULL; i++)
    given = options_first_of(options, tables[i]);
  if (options->operand_count > 0 && given != NULL)
    return STATUS_MISUSE(status, "--%s cannot go with a session file, which has its own set-up",
                         given->name);
  if (options->operand_count > 0) {
    if (!app_open(app, options->operands[0], status)) return false;
    if (options_get(options, "allow-command") != NULL)
      own_program_allow(app->timeline->setup.problem);
    return true;
  }
  if (given == NULL) {
    home_open(app);
    return true;
  }
  Setup setup;
  if (!options_to_setup(options, &setup, status)) return false;
  own_program_allow(setup.problem); // its command was typed here
  const bool started = app_start(app, &setup, false, status);
  setup_release(&setup);
  return started;
}

static void print_line(const char *text) {
  for (const char *at = text; *at != '\0'; at++) putchar(*at == EMPHASIS[0] ? '*' : *at);
  putchar('\n');
}

static bool check_lesson(App *app, Status *status) {
  const Lesson *lesson = lesson_player_lesson(app);
  printf("%s\n", lesson->title);
  for (size_t page = 0; page < lesson->page_count; page++) {
    if (page > 0 && !lesson_player_show(app, page, status)) return false;
    printf("\n%zu. %s\n", page + 1, lesson->pages[page].title);
    const AskKey *key = lesson_player_key(app);
    if (key != NULL)
      printf("Right answer: %s\n",
             ask_guess_text(&lesson->pages[page - 1].question, key->right).text);
    print_line(lesson_player_text(app));
    const LessonQuestion *question = lesson_player_question(app);
    if (question != NULL) print_line(ask_offer(question, lesson_player_qbit_count(app)).text);
  }
  return true;
}

static bool open_lesson(const Options *options, App *app, Status *status) {
  if (options->operand_count == 0) {
    home_open_at_lessons(app);
    return options_get(options, "check") == NULL ||
           STATUS_MISUSE(status, "--check needs a lesson's name or file");
  }
  Lesson *lesson = lesson_load(all_features, options->operands[0], status);
  return lesson != NULL && lesson_player_open(app, lesson, status);
}

typedef bool Opener(const Options *options, App *app, Status *status);

typedef struct {
  Start start;
  const Options *options;
  Opener *open;
} Opening;

// If it is called off, the app goes on with what it has: at the least, the start screen.
static bool open_and_act(const Start *start, App *app, Status *status) {
  const Opening *opening = (const Opening *)start;
  app_begin_wait(app, "Opening", WAIT_MAKES);
  const bool done = opening->open(opening->options, app, status) &&
                    display_do_actions(opening->options, app, status);
  const bool is_called_off = !done && call_off_is_asked();
  app_end_wait(app);
  if (is_called_off && app->timeline == NULL) home_open(app);
  if (is_called_off) app_say(app, "Called off.");
  return done || is_called_off;
}

// Whether the screen is sure to be wanted. A script that ends with --do quit leaves it alone.
static bool will_show(const Options *options) {
  for (size_t i = 0; i < options->count; i++) {
    if (strcmp(options->given[i].option->name, "do") != 0) continue;
    Status ignored;
    const Action *action = action_find(all_features, options->given[i].value, &ignored);
    if (action != NULL && strcmp(action->name, "quit") == 0) return false;
  }
  return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO);
}

static bool run_app(const Options *options, Opener *open, Status *status) {
  App *app = display_new_app(options, 80, 24, status);
  if (app == NULL) return false;
  const bool checking = options_get(options, "check") != NULL;
  if (!checking) autosave_enable(app);
  const Opening opening = {.start = {.run = open_and_act}, .options = options, .open = open};
  bool done = false;
  if (checking)
    done = open_and_act(&opening.start, app, status) && check_lesson(app, status);
  else if (will_show(options))
    done = loop_run(app, &opening.start, status);
  else
    done = open_and_act(&opening.start, app, status) && (app->quit || loop_run(app, NULL, status));
  app_free(app);
  return done;
}

static bool write_handout(const Options *options, const char *path, Status *status) {
  if (options->operand_count == 0)
    return STATUS_MISUSE(status, "--html needs a lesson's name or file, or all");
  if (options_get(options, "check") != NULL || options_get(options, "do") != NULL)
    return STATUS_MISUSE(status, "--html cannot go with --check or --do");
  App *app = display_new_app(options, 80, 24, status);
  if (app == NULL) return false;
  const char *name = options->operands[0];
  const bool written = strcmp(name, "all") == 0 ? handout_of_course(app, path, status)
                                                : handout_of_lesson(app, name, path, status);
  app_free(app);
  return written;
}

static bool run_visualize(const Options *options, Status *status) {
  return run_app(options, open_first, status);
}
static bool run_lesson(const Options *options, Status *status) {
  const char *html = options_get(options, "html");
  if (html != NULL) return write_handout(options, html, status);
  return run_app(options, open_lesson, status);
}

const Command visualize_command = {
    .name = "",
    .usage = "[SETUP | FILE.json]",
    .summary = "Open the start screen, a run paused at generation 0, or a saved session",
    .tables = {SETUP_OPTION_TABLES, display_options, session_options},
    .most_operands = 1,
    .run = run_visualize,
};
const Command lesson_command = {
    .name = "lesson",
    .usage = "lesson [NAME | FILE]",
    .summary = "Open a guided lesson, built in or your own",
    .tables = {lesson_options, display_options},
    .most_operands = 1,
    .run = run_lesson,
};
