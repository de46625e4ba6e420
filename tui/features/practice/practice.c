// The practice screen's keys, and the way from one of its pages to the next.
#include "tui/features/practice/practice.h"

#include <string.h>

#include "algos/setup_options.h"
#include "tui/app/actions.h"
#include "tui/features/practice/desk.h"
#include "tui/features/progress/progress.h"

extern const Feature practice_feature;

static const Front topics_page;
static const Front asking_page;
static const Front marked_page;
static const Front summary_page;

static Desk *state_of(const App *app) { return app_state(app, &practice_feature); }

static void choose_row(App *app, size_t row) {
  Desk *desk = state_of(app);
  desk->chosen = row;
  const bool is_topic = row != DESK_ROW_MIX && row != desk_row_of_be();
  Status status;
  if (!question_make(topic_at(is_topic ? row - DESK_FIRST_TOPIC : 0), 0, 1, &desk->example,
                     &status))
    desk->example.topic = NULL;
  desk_preview(desk, &desk->example, true);
  app->page = &topics_page;
}

// The sitting's question as it stands or, if it has none, its summary.
static void show_question(App *app) {
  Desk *desk = state_of(app);
  const Sitting *sitting = &desk->sitting;
  desk->scroll = 0;
  desk->unreadable = (Status){0};
  desk_preview(desk, &sitting->question, sitting->is_answered);
  app->page = sitting->is_answered ? &marked_page : &asking_page;
  if (sitting->question.topic == NULL) app->page = &summary_page;
}

static void release(App *app) {
  Desk *desk = state_of(app);
  if (desk->has_sitting) sitting_release(&desk->sitting);
  timeline_free(desk->preview);
}

static bool begin(App *app, const PracticeOptions *options, Status *status) {
  Desk *desk = state_of(app);
  Sitting sitting;
  if (!sitting_begin(&sitting, app, options, status)) return false;
  if (desk->has_sitting) sitting_release(&desk->sitting);
  desk->sitting = sitting;
  desk->has_sitting = true;
  desk->is_visiting = false;
  line_set(&desk->line, "");
  show_question(app);
  return true;
}

bool practice_open(App *app, const PracticeOptions *options, Status *status) {
  progress_load(app);
  if (options->topic != NULL || options->student != NULL || options->save != NULL ||
      options->count > 0)
    return begin(app, options, status);
  choose_row(app, state_of(app)->chosen);
  return true;
}

// The keys that need no run work here too, except while an answer is being typed.
static void take_common_key(App *app, uint32_t key) {
  if (key == K_CONTROL('p') || (key != 0 && key < 0x80 && strchr("q?:H", (int)key) != NULL))
    app_try(app, action_of_key(app->features, key));
}

static void launch_row(App *app) {
  const size_t row = state_of(app)->chosen;
  if (row == desk_row_of_be()) {
    app_try(app, "be");
    return;
  }
  PracticeOptions options = {0};
  if (row != DESK_ROW_MIX) options.topic = topic_at(row - DESK_FIRST_TOPIC)->name;
  Status status;
  if (!begin(app, &options, &status)) app_complain(app, &status);
}

static void topics_input(App *app, const Input *input) {
  const size_t chosen = state_of(app)->chosen;
  const size_t count = desk_row_of_be() + 1;
  switch (input->key) {
  case K_DOWN: choose_row(app, (chosen + 1) % count); break;
  case K_UP: choose_row(app, (chosen + count - 1) % count); break;
  case K_HOME: choose_row(app, DESK_ROW_MIX); break;
  case K_END: choose_row(app, count - 1); break;
  case K_ENTER:
  case ' ': launch_row(app); break;
  case K_ESCAPE: app_try(app, "home"); break;
  default: take_common_key(app, input->key);
  }
}

static void topics_click(App *app, uint32_t row) {
  if (row == state_of(app)->chosen)
    launch_row(app);
  else if (row <= desk_row_of_be())
    choose_row(app, row);
}

static void leave_question(App *app) {
  const Desk *desk = state_of(app);
  if (desk->sitting.total.asked == 0 && !sitting_is_homework(&desk->sitting))
    choose_row(app, desk->chosen);
  else
    app->page = &summary_page;
}

static void answer(App *app, const char *typed) {
  Desk *desk = state_of(app);
  if (!sitting_answer(&desk->sitting, app, typed, &desk->unreadable)) return;
  line_set(&desk->line, "");
  show_question(app);
}

static void asking_input(App *app, const Input *input) {
  Desk *desk = state_of(app);
  const uint32_t key = input->kind == INPUT_KEY ? input->key : 0;
  Line copy = desk->line;
  const char *typed = text_trim(copy.text);
  if (key == K_ENTER && typed[0] != '\0')
    answer(app, typed);
  else if (key == K_TAB)
    app_ask(app, "practice pass", "Show the working? The question then counts as wrong.");
  else if (key == K_ESCAPE)
    leave_question(app);
  else if (key == K_UP || key == K_DOWN)
    desk->scroll += key == K_DOWN ? 1 : -1;
  else if (key != K_ENTER)
    line_edit(&desk->line, input);
}

static void go_on(App *app) {
  Sitting *sitting = &state_of(app)->sitting;
  Status status;
  if (sitting_is_over(sitting))
    app->page = &summary_page;
  else if (!sitting->is_answered || sitting_next(sitting, app, &status))
    show_question(app);
  else
    app_complain(app, &status);
}

static bool visit(App *app, Status *status) {
  Desk *desk = state_of(app);
  const Question *question = &desk->sitting.question;
  Setup setup;
  if (!setup_parse(question->setup.text, false, &setup, status)) return false;
  const bool started = app_start(app, &setup, false, status);
  setup_release(&setup);
  if (!started) return false;
  desk->is_visiting = true;
  app->controls.screen = SCREEN_STEP;
  const Text place = question_place(question, app->timeline->setup.algorithm);
  if (!app_do(app, text_of("goto %s", place.text).text, status)) return false;
  if (question->individual > 0)
    return app_do(app, text_of("individual %u", question->individual).text, status);
  return question->qbit == 0 || app_do(app, text_of("select %u", question->qbit).text, status);
}

static void marked_input(App *app, const Input *input) {
  Status status;
  switch (input->key) {
  case K_ENTER:
  case ' ': go_on(app); break;
  case K_ESCAPE: leave_question(app); break;
  case K_DOWN: state_of(app)->scroll++; break;
  case K_UP: state_of(app)->scroll--; break;
  case 'v':
    if (!visit(app, &status)) app_complain(app, &status);
    break;
  default: take_common_key(app, input->key);
  }
}

// Other questions must not be taken for those of a student's set while it is unfinished.
static bool is_bound(const Desk *desk) {
  const Sitting *sitting = &desk->sitting;
  if (!desk->has_sitting || !sitting_is_homework(sitting)) return false;
  return !sitting_is_over(sitting) || sitting->is_unsaved;
}

static void summary_input(App *app, const Input *input) {
  Desk *desk = state_of(app);
  const bool is_over = sitting_is_over(&desk->sitting);
  const uint32_t key = input->key;
  if (key == K_ENTER && !is_over)
    go_on(app);
  else if (key == 's')
    sitting_save(&desk->sitting, app);
  else if ((key == K_ENTER || key == K_ESCAPE) && !is_bound(desk))
    choose_row(app, desk->chosen);
  else
    take_common_key(app, key);
}

static void topics_draw(App *app, Pane pane) { desk_draw_topics(app, state_of(app), pane); }
static void question_draw(App *app, Pane pane) { desk_draw_question(app, state_of(app), pane); }
static void summary_draw(App *app, Pane pane) { desk_draw_summary(app, state_of(app), pane); }

static const char *topics_hints(const App *app) {
  (void)app;
  return "Arrows choose|Enter start|Esc start screen";
}

static const char *asking_hints(const App *app) {
  (void)app;
  return "Enter mark it|Tab give up and see the working|Esc stop";
}

static const char *marked_hints(const App *app) {
  if (sitting_is_over(&state_of(app)->sitting)) return "Enter summary|v see this moment in the run";
  return "Enter next question|v see this moment in the run|Esc stop";
}

static const char *summary_hints(const App *app) {
  const Desk *desk = state_of(app);
  if (!sitting_is_over(&desk->sitting))
    return is_bound(desk) ? "Enter go on|H start screen" : "Enter go on|Esc topics|H start screen";
  return is_bound(desk) ? "s save|H start screen" : "Enter topics|H start screen";
}

static const Front topics_page = {
    .draw = topics_draw, .input = topics_input, .click = topics_click, .hints = topics_hints};
static const Front asking_page = {
    .draw = question_draw, .input = asking_input, .hints = asking_hints, .takes_typing = true};
static const Front marked_page = {
    .draw = question_draw, .input = marked_input, .hints = marked_hints};
static const Front summary_page = {
    .draw = summary_draw, .input = summary_input, .hints = summary_hints};

static bool escape(App *app) {
  if (!state_of(app)->is_visiting || app->controls.zoomed) return false;
  player_halt(app);
  show_question(app);
  return true;
}

static const char *hints(const App *app) {
  if (!state_of(app)->is_visiting || app->controls.zoomed) return NULL;
  return "Esc back to the question|> < event|. , phase|n b generation|Space play";
}

static void adopt_run(App *app, bool related) {
  if (!related) state_of(app)->is_visiting = false;
}

static bool practice(App *app, const char *text, Status *status) {
  const Desk *desk = state_of(app);
  if (strcmp(text, "pass") == 0) {
    if (app->page != &asking_page) return STATUS_MISUSE(status, "no question is being asked");
    answer(app, "");
    return true;
  }
  if (app->timeline != NULL) player_halt(app);
  if (is_bound(desk)) {
    show_question(app);
    if (text[0] != '\0') app_say(app, "These questions were set for you, so they come first.");
    return true;
  }
  progress_load(app);
  if (strcmp(text, "mix") == 0) return begin(app, &(PracticeOptions){0}, status);
  return practice_open(app, &(PracticeOptions){.topic = text[0] != '\0' ? text : NULL}, status);
}

static const Action actions[] = {
    {"practice", "[TOPIC|mix|pass]", "Answer questions that are marked; pass gives one up",
     .run = practice, .needs_no_run = true, .barred_from_lessons = true},
    {0},
};

const Feature practice_feature = {
    .group = GROUP_SESSIONS,
    .actions = actions,
    .state_size = sizeof(Desk),
    .release = release,
    .adopt_run = adopt_run,
    .escape = escape,
    .hints = hints,
};
