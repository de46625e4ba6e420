#include <string.h>

#include "algos/registry.h"
#include "problems/registry.h"
#include "tests/support/shot.h"
#include "tui/features/prompt/prompt.h"

#define CTRL_P "\020"
#define DOWN "\033[B"
#define RIGHT "\033[C"

static bool shows(App *app, const char *part) { return strstr(screen_of(app), part) != NULL; }

static Text folder_of(const char *path) {
  return text_of("%.*s", (int)(strrchr(path, '/') - path) + 1, path);
}

START_TEST(the_palette_finds_and_runs_each_kind_of_thing) {
  App *app = app_from(STALLING_DEMO);
  type(app, CTRL_P "NEXT");
  ASSERT_SHOWS(app, "▶ n ");
  type(app, "\n");
  ck_assert_uint_eq(app->timeline->moment.at.generation, 1);
  type(app, CTRL_P "mu\n");
  ck_assert_str_eq(prompt_text(app), "set mu ");
  type(app, "\033");
  type(app, CTRL_P "zzzz\n");
  ASSERT_SHOWS(app, "Nothing matches");
  type(app, "\033");
  type(app, text_of(CTRL_P "glossary %s\n", glossary[0].term).text);
  ASSERT_CONTAINS(app->message.text, glossary[0].meaning);
  type(app, CTRL_P "lesson hamming\n");
  ASSERT_SHOWS(app, "Hamming");
  ck_assert_ptr_null(app->overlay);
  app_free(app);
}

START_TEST(letters_inside_a_word_match_only_in_a_name) {
  App *app = app_from(STALLING_DEMO);
  type(app, CTRL_P "mu");
  ASSERT_SHOWS(app, "▶ parameter  mu");
  ck_assert(!shows(app, "optimum"));
  type(app, "\033");
  type(app, CTRL_P "seed");
  ASSERT_SHOWS(app, "reseed");
  app_free(app);
}

START_TEST(the_help_keeps_its_keys_until_something_is_typed) {
  App *app = app_from(STALLING_DEMO);
  type(app, "?jk ");
  ASSERT_SHOWS(app, "Tab next page");
  type(app, "bookmark");
  ASSERT_SHOWS(app, "> bookmark");
  type(app, "\033");
  ASSERT_SHOWS(app, "Tab next page");
  type(app, "q");
  ck_assert(app->overlay == NULL && !app->quit);
  app_free(app);
}

START_TEST(a_slash_filters_the_lists_of_a_run) {
  App *app = app_from(STALLING_DEMO);
  type(app, "nnmapple\nnmpear\nnnnn");
  act(app, "focus marks");
  type(app, "/pear");
  ck_assert(!shows(app, "apple"));
  type(app, "\n");
  ck_assert_uint_eq(app->timeline->moment.at.generation, 3);
  act(app, "focus log");
  type(app, "/best\n");
  ck_assert_uint_le(app->timeline->moment.at.generation, 1);
  type(app, "p/rho\n\n");
  ck_assert_str_eq(prompt_text(app), "set rho ");
  type(app, "\033");
  act(app, "fork other");
  act(app, "branch");
  type(app, "/main\n");
  ck_assert_uint_eq(app->timeline->current, 0);
  act(app, "goto 7");
  act(app, "focus ancestry");
  type(app, "/measured");
  ck_assert(shows(app, "/measured") && !shows(app, "Nothing matches") && !shows(app, "no rows"));
  app_free(app);
}

START_TEST(a_filter_stays_in_its_panel) {
  App *app = app_from(STALLING_DEMO);
  type(app, "nnmapple\nnmpear\n");
  type(app, "7\t/pear");
  ASSERT_SHOWS(app, "Log: notable events");
  const Shot marks = shot_of(app, "marks");
  ASSERT_CONTAINS(shot_row(marks, 1).text, "gen 3 pear");
  ASSERT_CONTAINS(shot_row(marks, marks.height - 1).text, "1 of 2");
  type(app, "\033");
  ASSERT_SHOWS(app, "apple");
  app_free(app);
}

START_TEST(a_slash_selects_an_item_or_a_row_of_a_study) {
  App *app = app_from("-a qea -p knapsack -d 12 --seed 1 --generations 3");
  type(app, "5/11\n");
  ck_assert_uint_eq(app->controls.where, 10);
  app_free(app);

  app = app_from("-a eqts -p sphere -d 2 --set bits=4 --seed 1 --generations 3");
  act(app, "seeds");
  act(app, "set mu 0.4");
  act(app, "focus leaderboard");
  screen_of(app);
  type(app, "/0.4");
  ASSERT_SHOWS(app, "1 of 2");
  type(app, "\n");
  ck_assert_uint_ne(app->controls.rows[STEER_LEADERBOARD], NO_INDEX);
  act(app, "ablate");
  act(app, "focus trial");
  type(app, "/entangle\n");
  ASSERT_CONTAINS(app_scene(app).live->labels[app->controls.rows[STEER_TRIAL]], "entangle");
  app_free(app);
}

START_TEST(the_picker_spells_out_and_filters_its_choices) {
  App *app = app_from(NULL);
  type(app, "/own run\n");
  ASSERT_SHOWS(app, "Quantum-inspired tabu search");
  ASSERT_SHOWS(app, "Populations of Q-bits");
  type(app, "/bee\n" DOWN "/ackley\n\n");
  ck_assert_str_eq(app->timeline->setup.algorithm->name, "abc");
  ck_assert_str_eq(app->timeline->setup.problem->info->name, "ackley");
  app_free(app);
}

START_TEST(every_method_and_problem_is_offered_by_name) {
  App *app = app_from(NULL);
  type(app, "N");
  for (size_t i = 0; i < algorithm_count(); i++) {
    ASSERT_SHOWS(app, text_of("▶ %s ", algorithm_at(i)->name).text);
    type(app, RIGHT);
  }
  for (size_t i = 0; i < problem_count(); i++) ck_assert_ptr_nonnull(problem_at(i)->family);
  app_free(app);
}

START_TEST(the_chooser_offers_sessions_and_takes_a_typed_path) {
  const ScratchPath other = scratch_file("notes.json", "{\"mine\": 1}");
  const Text folder = folder_of(other.text);
  const Text odd = text_of("%sit's \033[2Jodd.json", folder.text);
  App *app = app_from(STALLING_DEMO);
  Status status;
  act(app, "goto 3");
  ck_assert(app_save(app, odd.text, &status));
  act(app, "goto 5");
  act(app, "save! %splain.json", folder.text);
  type(app, text_of("o%s", folder.text).text);
  ASSERT_SHOWS(app, "it's ?[2Jodd.json");
  ck_assert(!shows(app, "notes.json"));
  type(app, "odd" DOWN "\n");
  ck_assert_uint_eq(app->timeline->moment.at.generation, 3);
  type(app, text_of("o%spla\t\n", folder.text).text);
  ck_assert_uint_eq(app->timeline->moment.at.generation, 5);
  type(app, text_of("o%splain\n", folder.text).text);
  ck_assert(app->message.is_error);
  app_free(app);
}

START_TEST(the_file_row_offers_text_files) {
  const ScratchPath items = scratch_file("my items.txt", "2 10\n6 5\n4 7\n");
  App *app = app_from(NULL);
  type(app, "N" DOWN "/knapsack\n");
  for (uint32_t i = 0; i < 8 && !shows(app, "choose a file"); i++) type(app, DOWN);
  type(app, text_of(RIGHT "%smy" DOWN, folder_of(items.text).text).text);
  ASSERT_SHOWS(app, "2 10");
  type(app, "\n\n");
  ck_assert_msg(app->timeline != NULL, "%s", app->message.text);
  ck_assert_uint_eq(app->timeline->setup.problem->dimensions, 2);
  app_free(app);
}

SUITE(ONCE(letters_inside_a_word_match_only_in_a_name),
      ONCE(the_palette_finds_and_runs_each_kind_of_thing),
      ONCE(the_help_keeps_its_keys_until_something_is_typed),
      ONCE(a_slash_filters_the_lists_of_a_run), ONCE(the_picker_spells_out_and_filters_its_choices),
      ONCE(every_method_and_problem_is_offered_by_name), ONCE(a_filter_stays_in_its_panel),
      ONCE(a_slash_selects_an_item_or_a_row_of_a_study),
      ONCE(the_chooser_offers_sessions_and_takes_a_typed_path),
      ONCE(the_file_row_offers_text_files))
