#include "tui/features/lesson_player/lesson_player.h"

#include <string.h>

#include "base/text.h"
#include "tui/app/actions.h"
#include "tui/app/focus.h"
#include "tui/features/autosave/autosave.h"
#include "tui/features/lesson_player/guess.h"
#include "tui/lessons/ask_key.h"

typedef struct {
  Lesson *lesson; // NULL when there is none
  size_t page;
  Position at; // where the page put the cursor
  char text[LESSON_TEXT_SIZE];
  Facts facts;
  AskedQbits asked; // at the last question
  AskKey key;       // of the last answer
  Guess guess;
  bool has_guess; // for the question that this page answers
} LessonPlayer;

extern const Feature lesson_player_feature;

static LessonPlayer *state_of(const App *app) { return app_state(app, &lesson_player_feature); }

const Lesson *lesson_player_lesson(const App *app) { return state_of(app)->lesson; }
size_t lesson_player_page(const App *app) { return state_of(app)->page; }
const char *lesson_player_text(const App *app) { return state_of(app)->text; }

const LessonQuestion *lesson_player_question(const App *app) {
  const LessonPlayer *state = state_of(app);
  if (state->lesson == NULL) return NULL;
  const LessonQuestion *question = &state->lesson->pages[state->page].question;
  return question->kind != ASK_NONE ? question : NULL;
}

uint32_t lesson_player_qbit_count(const App *app) { return state_of(app)->asked.count; }

const AskKey *lesson_player_key(const App *app) {
  const LessonPlayer *state = state_of(app);
  if (state->lesson == NULL || state->page == 0) return NULL;
  return state->lesson->pages[state->page - 1].question.kind != ASK_NONE ? &state->key : NULL;
}

bool lesson_player_read_guess(const App *app, const char *text, Guess *guess, Status *status) {
  return ask_read_guess(lesson_player_question(app), lesson_player_qbit_count(app), text, guess,
                        status);
}

bool lesson_player_mark(App *app, Guess guess, Status *status) {
  LessonPlayer *state = state_of(app);
  if (!lesson_player_show(app, state->page + 1, status)) return false;
  state->guess = guess;
  state->has_guess = true;
  return true;
}

void lesson_player_close(App *app) {
  LessonPlayer *state = state_of(app);
  lesson_free(state->lesson);
  state->lesson = NULL;
  state->has_guess = false;
  app->on_script = false;
}

// Whether a lesson is open at a page of things to try.
static bool is_trying(const LessonPlayer *state) {
  return state->lesson != NULL && state->lesson->pages[state->page].kind == LESSON_TRY;
}

// False once the student has stepped away from the moment that the page talks about, unless the
// screen has room for both the page and the story.
static bool is_on_page(const App *app) {
  const LessonPlayer *state = state_of(app);
  return app->scripted || app->height >= 36 || is_trying(state) || app->on_script ||
         position_compare(state->at, app->timeline->moment.at) == 0;
}

static bool act(App *app, const char *action, const char *text, Status *status) {
  const Text line = text_of("%s %s", action, text);
  if (line.cut) return STATUS_FAIL(status, "this step is too long");
  if (!app_do(app, line.text, status)) return false;
  const bool hunting = app->player.hunting;
  if (!app_settle(app, app->patience))
    return STATUS_FAIL(status, "this step takes more than %g seconds", app->patience);
  return !hunting || app->player.found || STATUS_FAIL(status, "that never happens in this run");
}

static bool take_step(App *app, const LessonStep *step, Status *status) {
  switch (step->kind) {
  case STEP_RUN: return act(app, "new", step->text, status);
  case STEP_DO: return act(app, "", step->text, status);
  case STEP_LET: return facts_let(&state_of(app)->facts, step->text, status);
  case STEP_CHECK: return facts_check(&state_of(app)->facts, step->text, status);
  default:
    app->controls.highlight = view_find(step->text, status);
    return act(app, "focus", step->text, status);
  }
}

// After a page's steps: notes what its question is about, or works out what its answer is.
static bool follow_question(App *app, uint32_t *line, Status *status) {
  LessonPlayer *state = state_of(app);
  const LessonPage *page = &state->lesson->pages[state->page];
  if (page->kind == LESSON_ANSWER)
    return ask_key(&state->lesson->pages[state->page - 1].question, &state->facts, &state->asked,
                   &state->key, line, status);
  if (page->question.kind != ASK_SELECTION) return true;
  state->asked = asked_qbits(app);
  *line = page->question.line;
  return state->asked.count > 0 ||
         STATUS_FAIL(status, "@select needs a run with 1 to %d Q-bits in an individual",
                     ANSWER_SET_MOST);
}

static bool play_page(App *app, size_t index, Status *status) {
  LessonPlayer *state = state_of(app);
  const LessonPage *page = &state->lesson->pages[index];
  uint32_t line = page->line;
  bool played = true;
  state->page = index;
  state->text[0] = '\0';
  app->controls.highlight = NULL;
  for (size_t i = 0; played && i < page->step_count; i++) {
    line = state->lesson->steps[page->first_step + i].line;
    played = take_step(app, &state->lesson->steps[page->first_step + i], status);
  }
  played = played && follow_question(app, &line, status);
  if (played) line = page->line;
  played = played && facts_fill(&state->facts, page->text, state->text, sizeof state->text, status);
  if (!played) status_prefix(status, "%s, line %u", state->lesson->name, line);
  return played;
}

bool lesson_player_show(App *app, size_t page, Status *status) {
  LessonPlayer *state = state_of(app);
  const size_t first = app->on_script && page == state->page + 1 && !app->player.playing ? page : 0;
  autosave_end_run(app); // keeps what the student did off the path
  if (page != state->page) state->has_guess = false;
  if (first == 0) state->facts = (Facts){.app = app};
  app->scripted = true;
  bool played = true;
  for (size_t i = first; played && i <= page; i++) played = play_page(app, i, status);
  app->scripted = false;
  app->on_script = played;
  if (!played) state->has_guess = false;
  if (app->timeline != NULL) state->at = app->timeline->moment.at;
  if (!played) status->code = STATUS_FAILED;
  return played;
}

bool lesson_player_open(App *app, Lesson *lesson, Status *status) {
  autosave_end_run(app);
  lesson_player_close(app);
  state_of(app)->lesson = lesson;
  if (lesson_player_show(app, 0, status)) return true;
  lesson_player_close(app);
  return false;
}

static bool lesson(App *app, const char *text, Status *status) {
  if (*text == '\0') return app_do(app, "home", status);
  if (strcmp(text, "off") == 0) {
    lesson_player_close(app);
    app->controls.highlight = NULL;
    return true;
  }
  Text path;
  if (!argument_path(text, &path, status)) return false;
  Lesson *loaded = lesson_load(app->features, path.text, status);
  return loaded != NULL && lesson_player_open(app, loaded, status);
}

// A lesson's things to try go on with a new run of the same method, or of one that they suggest.
static bool suits(const App *app, const Algorithm *algorithm) {
  const LessonPlayer *state = state_of(app);
  if (app->page != NULL || !is_trying(state)) return false;
  const Text suggestion = text_of("-a %s ", algorithm->name);
  return algorithm == app->timeline->setup.algorithm ||
         strstr(state->text, suggestion.text) != NULL;
}

static void leave_run(App *app, const Timeline *next, bool related) {
  if (!app->scripted && !related && !suits(app, next->setup.algorithm)) lesson_player_close(app);
}

// PgDn is for an opened session's bookmarks.
static void load(App *app, const Workbench *bench) {
  (void)bench;
  lesson_player_close(app);
}

// Enter turns the page, unless the student has moved to something that it acts on.
static bool enter_turns_page(const App *app) {
  const LessonPlayer *state = state_of(app);
  if (state->lesson == NULL || app->page != NULL || app->overlay != NULL) return false;
  const bool is_reading = app->on_script && !is_trying(state);
  return is_reading || app_focus(app)->steer < STEER_PARAMS;
}

static void preview_input(App *app, Input *input) {
  if (input->key == K_ENTER && enter_turns_page(app)) input->key = K_PAGE_DOWN;
  const uint32_t key = input->kind == INPUT_KEY ? input->key : 0;
  const bool leaves_run_alone = key == K_PAGE_DOWN || key == K_PAGE_UP || key == 'q' ||
                                key == 'H' || key == GUESS_KEY || guess_is_open(app);
  if (!leaves_run_alone) app->on_script = false;
}

static bool page_caption(const App *app, Caption *out) {
  static const char *const prefixes[] = {[LESSON_TELL] = "",
                                         [LESSON_ASK] = "Predict: ",
                                         [LESSON_ANSWER] = "Answer: ",
                                         [LESSON_TRY] = ""};
  const LessonPlayer *state = state_of(app);
  if (state->lesson == NULL || !is_on_page(app)) return false;
  const LessonPage *page = &state->lesson->pages[state->page];
  text_add(&out->title, "%zu/%zu  %s%s", state->page + 1, state->lesson->page_count,
           prefixes[page->kind], page->title);
  // While the pages are played again from the first, the guess belongs to a later one.
  if (state->has_guess && !app->scripted && state->page > 0) {
    const LessonQuestion *asked = &state->lesson->pages[state->page - 1].question;
    text_add(&out->text, "%s\n", ask_verdict(asked, &state->key, state->guess).text);
  }
  text_add(&out->text, "%s", state->text);
  if (page->question.kind != ASK_NONE)
    text_add(&out->text, "\n%s", ask_offer(&page->question, state->asked.count).text);
  out->source = state->lesson->title;
  // A student who is experimenting needs to read what came of it.
  const bool experiments = !app->on_script && !app->scripted &&
                           (is_trying(state) || app->controls.screen == SCREEN_TUNE);
  out->keeps_story = app->height >= 24 && experiments;
  out->is_tall = app->height >= 24 && !experiments;
  return true;
}

static const char *hints(const App *app) {
  const LessonPlayer *state = state_of(app);
  if (state->lesson == NULL) return NULL;
  if (!is_on_page(app))
    return "L back to the page|PgDn next page|Space play|. , phase|> < event|n b generation";
  if (state->page + 1 == state->lesson->page_count)
    return "H more lessons|PgUp back|L reset|Space play|. , phase|n b generation";
  if (lesson_player_question(app) != NULL)
    return "G give your answer|PgDn show the answer|PgUp back|. , phase|> < event";
  if (state->lesson->pages[state->page].kind == LESSON_ASK)
    return "PgDn show the answer|PgUp back|. , phase|> < event|n b generation";
  return "PgDn next page|PgUp back|. , phase|> < event|n b generation|Space play";
}

static const Action actions[] = {
    {"lesson", "NAME|FILE|off", "Start a lesson, or leave it", .run = lesson, .takes = TAKES_LESSON,
     .needs_no_run = true, .barred_from_lessons = true},
    {0},
};

const Feature lesson_player_feature = {
    .state_size = sizeof(LessonPlayer),
    .group = GROUP_SESSIONS,
    .actions = actions,
    .release = lesson_player_close,
    .leave_run = leave_run,
    .load = load,
    .preview_input = preview_input,
    .page_caption = page_caption,
    .hints = hints,
};
