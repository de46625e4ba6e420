#include "tui/features/lesson_player/guess.h"

#include "tui/app/actions.h"
#include "tui/app/line.h"
#include "tui/features/lesson_player/lesson_player.h"

typedef struct {
  Line line;
  Text complaint; // why the line could not be read
} GuessLine;

extern const Feature guess_feature;

static GuessLine *state_of(const App *app) { return app_state(app, &guess_feature); }

static bool is_selecting(const App *app) {
  const LessonQuestion *question = lesson_player_question(app);
  return question != NULL && question->kind == ASK_SELECTION;
}

// It takes the keys' row, and a complaint the one above, so that the question stays in sight.
static void draw(App *app, Pane pane) {
  const GuessLine *state = state_of(app);
  const Pane row = pane_part(pane, 0, pane.height - 1, pane.width, 1);
  const char *keys =
      is_selecting(app) ? "← → move  Tab pick  Enter mark  Esc leave" : "Enter mark  Esc leave";
  const int32_t left = pane_text(row, 1, 0, BOLD(INK_ACCENT), "Your answer: ");
  int32_t right = row.width;
  if (row.width - left - pane_measure(row, keys) >= 16)
    right = pane_print_right(row, row.width - 1, 0, INKED(INK_DIM), "%s", keys);
  line_draw(&state->line, pane_part(row, left, 0, right - left - 1, 1), PLAIN, true);
  if (state->complaint.text[0] == '\0') return;
  const Pane above = pane_part(pane, 0, pane.height - 2, pane.width, 1);
  pane_fill(above, ' ', PLAIN);
  pane_text(above, 1, 0, BOLD(INK_BAD), state->complaint.text);
}

// Puts the selected Q-bit into the line's list, or takes it out.
static bool pick(App *app, Status *status) {
  Line *line = &state_of(app)->line;
  Guess guess = {0};
  if (app->controls.where >= lesson_player_qbit_count(app)) return true;
  if (line->text[0] != '\0' && !lesson_player_read_guess(app, line->text, &guess, status))
    return false;
  guess.qbits ^= UINT64_C(1) << app->controls.where;
  line_set(line, ask_guess_text(lesson_player_question(app), guess).text);
  return true;
}

static void move_selection(App *app, uint32_t key) {
  const uint32_t count = max_u32(lesson_player_qbit_count(app), 1);
  app->controls.where = (app->controls.where + (key == K_RIGHT ? 1 : count - 1)) % count;
  app->on_script = false;
}

static bool submit(App *app, const char *text, Status *status) {
  Guess guess;
  if (!lesson_player_read_guess(app, text, &guess, status)) return false;
  app->overlay = NULL;
  return lesson_player_mark(app, guess, status);
}

static void input(App *app, const Input *typed) {
  GuessLine *state = state_of(app);
  const uint32_t key = typed->kind == INPUT_KEY ? typed->key : 0;
  Status status;
  bool done = true;
  state->complaint = (Text){0};
  if (key == K_ESCAPE || lesson_player_question(app) == NULL) {
    app->overlay = NULL;
  } else if (key == K_PAGE_DOWN || key == K_PAGE_UP) {
    app->overlay = NULL;
    app_try(app, action_of_key(app->features, key));
  } else if (key == K_ENTER) {
    done = submit(app, state->line.text, &status);
  } else if (is_selecting(app) && key == K_TAB) {
    done = pick(app, &status);
  } else if (is_selecting(app) && (key == K_LEFT || key == K_RIGHT)) {
    move_selection(app, key);
  } else {
    line_edit(&state->line, typed);
  }
  if (done) return;
  if (guess_is_open(app))
    state->complaint = text_of("Not marked: %s", status.message);
  else
    app_complain(app, &status);
}

static const Front guess_front = {.draw = draw, .input = input, .takes_typing = true};

bool guess_is_open(const App *app) { return app->overlay == &guess_front; }

static bool guess(App *app, const char *text, Status *status) {
  if (lesson_player_question(app) == NULL)
    return STATUS_MISUSE(status, "no question is waiting; a lesson's Predict pages take an answer");
  if (*text != '\0') return submit(app, text, status);
  // The student may have changed the run that the question is about.
  if (!app->on_script && !lesson_player_show(app, lesson_player_page(app), status)) return false;
  *state_of(app) = (GuessLine){0};
  app->overlay = &guess_front;
  return true;
}

static const Action actions[] = {
    {"guess", "[ANSWER]", "Answer a lesson's question, and have it marked", .run = guess,
     .barred_from_lessons = true},
    {0},
};

static const Binding keys[] = {{GUESS_KEY, "guess"}, {0}};

const Feature guess_feature = {
    .state_size = sizeof(GuessLine),
    .group = GROUP_SESSIONS,
    .actions = actions,
    .keys = keys,
};
