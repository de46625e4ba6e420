// Keys that arrive while the cursor is on its way. No time passes here unless a test settles the
// app, so a key that has acted has not waited.
#include <stdlib.h>

#include "tests/support/screens.h"

#define OPEN_ENDED                                                                                 \
  "-a eqts -p rastrigin -d 6 --shift 1 --set bits=8 --seed 1 --target none --generations "         \
  "100000000"

// A small run that counts as slow, so that it works on tasks.
static App *slow_app(void) {
  App *app = app_from(OPEN_ENDED);
  app->timeline->setup.problem->cost = 1e6;
  ck_assert(timeline_is_slow(app->timeline));
  return app;
}

static void press(App *app, const char *keys) {
  for (const char *key = keys; *key != '\0'; key++)
    app_input(app, &(Input){.kind = INPUT_KEY, .key = (uint32_t)*key});
}

#define ENDLESS_JOURNEY ":goto 99999999\n"

START_TEST(help_screens_and_typing_do_not_wait) {
  App *app = slow_app();
  press(app, ENDLESS_JOURNEY "nn?");
  ck_assert(app->overlay != NULL && app->overlay->hides_page);
  press(app, "?2");
  ck_assert_uint_eq(app->controls.screen, 1);
  press(app, ":mark typed");
  ck_assert(app->overlay != NULL && app->overlay->takes_typing);
  ck_assert_uint_eq(app->waiting_count, 2);
  ck_assert(app_is_travelling(app));
  app_free(app);
}

START_TEST(escape_returns_to_the_moment_on_screen) {
  App *app = slow_app();
  act(app, "goto 3");
  const uint64_t hash = hash_of(app);
  press(app, ENDLESS_JOURNEY);
  while (app->timeline->reached.generation < 5) app_tick(app);
  press(app, "n\033");
  ck_assert(!app_is_travelling(app) && app->waiting_count == 0);
  ck_assert_uint_eq(hash_of(app), hash);
  app_free(app);
}

START_TEST(quitting_does_not_wait) {
  App *app = slow_app();
  press(app, ENDLESS_JOURNEY "nq");
  ck_assert(app->quit && !app_is_travelling(app));
  app_free(app);
}

START_TEST(help_and_quitting_do_not_wait_behind_an_edit) {
  App *app = slow_app();
  press(app, ENDLESS_JOURNEY "x");
  app_draw(app);
  char *screen = canvas_text(&app->canvas);
  ASSERT_CONTAINS(screen, "Keys wait for the run");
  free(screen);
  press(app, "?");
  ck_assert(app->overlay != NULL && app->overlay->hides_page);
  press(app, "?xq");
  ck_assert(app->quit && timeline_branch(app->timeline)->edit_count == 0);
  app_free(app);
}

START_TEST(escape_after_an_edit_says_at_once_that_it_cannot_stay) {
  App *app = slow_app();
  act(app, "goto 3");
  press(app, "x");
  timeline_aim(app->timeline, position_end_of(app->timeline->setup.algorithm, 99999999));
  app->waiting[app->waiting_count++] = (Input){.kind = INPUT_KEY, .key = 'n'}; // so no time passes
  press(app, "\033");
  ASSERT_CONTAINS(app->message.text, "The run has changed");
  app_free(app);
}

START_TEST(a_q_that_may_be_part_of_a_word_waits) {
  App *app = slow_app();
  press(app, ENDLESS_JOURNEY "x:race q");
  ck_assert(!app->quit && app_is_travelling(app));
  app_free(app);
}

START_TEST(a_pause_does_not_wait_for_the_step_in_hand) {
  App *app = slow_app();
  press(app, " ");
  player_advance(app);
  timeline_aim(app->timeline, position_end_of(app->timeline->setup.algorithm, 99999999));
  press(app, " ");
  ck_assert(!app->player.playing && !app_is_travelling(app));
  app_free(app);
}

static const char *const sequences[] = {"nnn?n?2x:next 3\nb", "nn:back-event 40\n>>x.3n",
                                        "nn]]2[:set mu 0.3\nnun", "nnlxn?j?n"};

START_TEST(keys_typed_ahead_mean_what_they_mean_one_by_one) {
  App *ahead = slow_app();
  App *singly = app_from(OPEN_ENDED);
  press(ahead, sequences[_i]);
  ck_assert(app_settle(ahead, 60));
  for (const char *key = sequences[_i]; *key != '\0'; key++) type(singly, (char[]){*key, '\0'});
  ck_assert_uint_eq(hash_of(ahead), hash_of(singly));
  ck_assert(position_compare(ahead->timeline->moment.at, singly->timeline->moment.at) == 0);
  ck_assert_uint_eq(ahead->controls.screen, singly->controls.screen);
  ck_assert_uint_eq(ahead->controls.where, singly->controls.where);
  app_free(ahead);
  app_free(singly);
}

SUITE(ONCE(help_screens_and_typing_do_not_wait), ONCE(escape_returns_to_the_moment_on_screen),
      ONCE(quitting_does_not_wait), ONCE(help_and_quitting_do_not_wait_behind_an_edit),
      ONCE(escape_after_an_edit_says_at_once_that_it_cannot_stay),
      ONCE(a_q_that_may_be_part_of_a_word_waits), ONCE(a_pause_does_not_wait_for_the_step_in_hand),
      EACH(keys_typed_ahead_mean_what_they_mean_one_by_one, COUNT_OF(sequences)))
