// Being the algorithm, by keys. The right marks are worked out from the states before and after
// the phase, or read from the screen, and never taken from the feature.
#include <stdlib.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "base/bits.h"
#include "tests/support/screens.h"
#include "tui/features/progress/progress.h"

#define TABU_RUN "-a qts -p sphere -d 2 --set bits=6 --set population=6 --set mu=0.1 --target none"
#define ROTATE_RUN "-a qea -p knapsack -d 8 --set population=3 --set angle=0.05pi --target none"
#define COPY_RUN                                                                                   \
  "-a eqts -p sphere -d 3 --shift 1 --set bits=5 --set population=3 --set rho=0.6 "                \
  "--set patience=2 --target none"

enum { SEEDS = 12, BOARD_WIDTH = 46 };

static App *app_seeded(const char *options, int seed) {
  return app_from(text_of("%s --seed %d", options, seed).text);
}

static bool shows(App *app, const char *part) { return strstr(screen_of(app), part) != NULL; }

static bool bit_of(const Run *run, Role role, uint32_t row, uint32_t where) {
  return bits_get(field_bits(run->roles[role], row), where);
}

// The keys of generation 3's phase. The cursor is left just before it.
static Text tabu_keys(App *app) {
  act(app, "goto 3 update");
  const Run *run = app->timeline->moment.run;
  Text keys = {0};
  for (uint32_t i = 0; i < run->encoding.length; i++) {
    const bool best = bit_of(run, ROLE_GUIDE_BITS, 0, i);
    const char move = best ? 'u' : 'd';
    text_add(&keys, "%c", best == bit_of(run, ROLE_WORST_BITS, 0, i) ? 't' : move);
  }
  act(app, "goto 3 measure");
  return keys;
}

static Text rotation_keys(App *app) {
  act(app, "goto 3 rotate");
  type(app, ",");
  const Run *run = app->timeline->moment.run;
  Text keys = {0};
  for (uint32_t j = 0; j < inspect_individuals(run); j++) {
    const bool worse = run->roles[ROLE_VALUES]->reals[j] < run->roles[ROLE_GUIDE_VALUES]->reals[j];
    for (uint32_t i = 0; i < run->encoding.length; i++) {
      const bool guide = bit_of(run, ROLE_GUIDE_BITS, j, i);
      const char turn = guide ? 'u' : 'd';
      text_add(&keys, "%c", worse && guide != bit_of(run, ROLE_SAMPLES, j, i) ? turn : 's');
    }
  }
  return keys;
}

static void assert_all_right(App *app, const Text *keys) {
  const uint64_t hash = hash_of(app);
  const uint64_t changes = app->timeline->changes;
  type(app, "Y");
  ASSERT_SHOWS(app, "gen 3");
  type(app, keys->text);
  ASSERT_SHOWS(app, text_of("%zu of %zu right", strlen(keys->text), strlen(keys->text)).text);
  type(app, "\n");
  ASSERT_SHOWS(app, "gen 4");
  type(app, "\033");
  ck_assert(app->page == NULL && hash_of(app) == hash && app->timeline->changes == changes);
}

START_TEST(the_rules_of_the_papers_get_full_marks) {
  for (int seed = 1; seed <= SEEDS; seed++) {
    App *app = app_seeded(TABU_RUN, seed);
    Text keys = tabu_keys(app);
    assert_all_right(app, &keys);
    act(app, "new " ROTATE_RUN " --seed %d", seed);
    keys = rotation_keys(app);
    assert_all_right(app, &keys);
    app_free(app);
  }
}
END_TEST

// Gives `wrong` at the first cue whose right key is `right`, and all the others rightly.
static void assert_slip(App *app, const Text *keys, char right, char wrong, const char *slip) {
  const char *place = strchr(keys->text, right);
  ck_assert_ptr_nonnull(place);
  type(app, text_of("Y%.*s%c", (int)(place - keys->text), keys->text, wrong).text);
  ASSERT_SHOWS(app, text_of("you %s.", slip).text);
  type(app, place);
  ASSERT_SHOWS(app, text_of("%zu of %zu right. Slips: %s (1)", strlen(keys->text) - 1,
                            strlen(keys->text), slip)
                        .text);
  type(app, "\033");
}

START_TEST(each_finished_round_is_an_answer_on_its_topic) {
  App *app = app_seeded(ROTATE_RUN, 1);
  const Text keys = rotation_keys(app);
  // The first of three individuals has a wrong mark, and the last is left unfinished.
  type(app, keys.text[0] == 's' ? "Yu" : "Ys");
  type(app, text_of("%.23s", keys.text).text);
  type(app, "\033");
  const TopicProgress progress = progress_of_topic(app, "rotate");
  ck_assert_uint_eq(progress.asked, 2);
  ck_assert_uint_eq(progress.recent, 1);
  app_free(app);

  app = app_seeded(TABU_RUN, 1);
  type(app, text_of("Y%s", tabu_keys(app).text).text);
  ck_assert_uint_eq(progress_of_topic(app, "tabu").right, 1);
  app_free(app);
}

START_TEST(a_wrong_mark_is_named) {
  App *app = app_seeded(TABU_RUN, 1);
  Text keys = tabu_keys(app);
  const char move = keys.text[strcspn(keys.text, "ud")];
  assert_slip(app, &keys, move, move == 'u' ? 'd' : 'u', "moved toward the worst");
  assert_slip(app, &keys, move, 't', "held a bit that should move");
  assert_slip(app, &keys, 't', 'u', "moved a tabu bit");
  type(app, text_of("Y%.2s\033", keys.text).text);
  ASSERT_SHOWS(app, "You had 2 of 2 right, with 10 to go.");
  act(app, "new " ROTATE_RUN " --seed 1");
  keys = rotation_keys(app);
  assert_slip(app, &keys, 'u', 'd', "turned toward x, away from B");
  assert_slip(app, &keys, 'u', 's', "missed a turn");
  app_free(app);
}
END_TEST

static uint32_t count_arrows(const App *app) {
  uint32_t count = 0;
  for (int32_t i = 0; i < app->width * app->height; i++) {
    const Cell *cell = &app->canvas.cells[i];
    count += cell->spot == SPOT_QBIT && (cell->glyph == L'▲' || cell->glyph == L'▼');
  }
  return count;
}

START_TEST(an_arrow_and_its_working_come_only_after_the_mark) {
  App *app = app_seeded(TABU_RUN, 1);
  const Text keys = tabu_keys(app);
  type(app, "Y");
  ck_assert(!shows(app, "→") && !shows(app, "both have"));
  uint32_t moves = 0;
  for (const char *key = keys.text; *key != '\0'; key++) {
    screen_of(app);
    ck_assert_uint_eq(count_arrows(app), moves);
    type(app, text_of("%c", *key).text);
    moves += *key != 't';
  }
  app_free(app);
}
END_TEST

// The board of COPY_RUN, as it is drawn.
typedef struct {
  char bits[15];
  uint32_t pointer;
} Board;

static Board read_board(const App *app) {
  Board board = {0};
  for (int32_t y = 0; y < app->height; y++) {
    for (int32_t x = 1; x < BOARD_WIDTH; x++) {
      const Cell *cell = canvas_cell(&app->canvas, x, y);
      if (cell->spot != SPOT_QBIT || (cell->glyph != '0' && cell->glyph != '1')) continue;
      board.bits[cell->value] = (char)cell->glyph;
      if (cell[-1].glyph == L'▶') board.pointer = cell->value;
    }
  }
  return board;
}

static double number_after(const char *text, const char *label) {
  return strtod(strstr(text, label) + strlen(label), NULL);
}

// The key that the screen alone calls for.
static char copy_key(App *app) {
  const char *screen = screen_of(app);
  if (strstr(screen, "Is the trial kept?") != NULL)
    return number_after(screen, "f(t) = ") < number_after(screen, "f(s) = ") ? 'y' : 'n';
  const Board board = read_board(app);
  if (strstr(screen, "Copy row x") != NULL)
    return board.bits[((uint32_t)number_after(screen, "Copy row x") - 1) * 5 + board.pointer % 5];
  const uint32_t column = (uint32_t)number_after(screen, "Copy column ") - 1;
  return board.bits[board.pointer / 5 * 5 + column];
}

START_TEST(copies_can_be_made_from_the_screen_alone) {
  for (int seed = 1; seed <= SEEDS; seed++) {
    App *app = app_seeded(COPY_RUN, seed);
    act(app, "be copy");
    while (!shows(app, "The phase is done")) {
      type(app, text_of("%c", copy_key(app)).text);
      if (shows(app, "✗ Wrong")) ck_abort_msg("%s", screen_of(app));
      if (app->canvas.lines_lost > 0) ck_abort_msg("cut:\n%s", screen_of(app));
    }
    ASSERT_SHOWS(app, "just what the algorithm does");
    app_free(app);
  }
}
END_TEST

START_TEST(the_slips_of_a_copy_are_named) {
  App *app = app_seeded(COPY_RUN, 1);
  act(app, "be copy");
  while (!shows(app, "The phase is done")) {
    const char key = copy_key(app);
    if (key == 'y' || key == 'n') {
      type(app, key == 'y' ? "n" : "y");
      ASSERT_SHOWS(app, key == 'y' ? "you discarded a better trial" : "you kept a");
    } else {
      const Board board = read_board(app);
      type(app, key == '1' ? "0" : "1");
      ASSERT_SHOWS(app, board.bits[board.pointer] == key ? "you inverted" : "you copied the wrong");
    }
    type(app, "\n");
  }
  ASSERT_SHOWS(app, " 0 right");
  app_free(app);
}
END_TEST

START_TEST(without_a_suitable_run_a_fresh_one_is_lent) {
  static const char *const drills[][2] = {
      {"tabu", "Tabu update"}, {"rotate", "Rotation lookup"}, {"copy", "Entangle: solution 1"}};
  App *app = app_from(NULL);
  const Front *home = app->page;
  for (size_t i = 0; i < COUNT_OF(drills); i++) {
    act(app, "be %s", drills[i][0]);
    ASSERT_SHOWS(app, drills[i][1]);
    type(app, "\033");
    ck_assert(app->page == home && app->timeline == NULL);
  }
  act(app, "new -a qea -p knapsack -d 100 --seed 1");
  const Timeline *timeline = app->timeline;
  type(app, "Y");
  ASSERT_SHOWS(app, "Your run is too large to do by hand");
  ASSERT_SHOWS(app, "Rotation lookup");
  ck_assert(app->timeline == timeline);
  app_free(app);
}
END_TEST

SUITE(ONCE(the_rules_of_the_papers_get_full_marks), ONCE(a_wrong_mark_is_named),
      ONCE(each_finished_round_is_an_answer_on_its_topic),
      ONCE(an_arrow_and_its_working_come_only_after_the_mark),
      ONCE(copies_can_be_made_from_the_screen_alone), ONCE(the_slips_of_a_copy_are_named),
      ONCE(without_a_suitable_run_a_fresh_one_is_lent))
