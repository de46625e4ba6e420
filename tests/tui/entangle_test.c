// Which solution :entangle works on.
#include "cli/display.h"
#include "tests/support/screens.h"

// After this local search the best so far is better than the guide.
static App *app_with_stale_guide(void) {
  App *app = app_from("-a eqts -p rastrigin -d 4 --shift 1 --set bits=8 --set population=10 --seed "
                      "3 --target none");
  act(app, "goto 2 search");
  const Run *run = app->timeline->moment.run;
  ck_assert(run->state->best_value < run->roles[ROLE_GUIDE_VALUES]->reals[0]);
  return app;
}

START_TEST(the_prompt_entangles_the_best_in_the_header) {
  App *app = app_with_stale_guide();
  const Moment *moment = &app->timeline->moment;
  const double best = moment->run->state->best_value;
  act(app, "entangle rows 1 2");
  ck_assert(moment->attempt.opening.attempt.value == best);
  app_free(app);
}
END_TEST

START_TEST(a_command_of_release_1_replays_on_the_guide) {
  App *app = app_with_stale_guide();
  const Moment *moment = &app->timeline->moment;
  const double guide = moment->run->roles[ROLE_GUIDE_VALUES]->reals[0];
  const Option action = {.name = "do"};
  const Options options = {.given = {{&action, "entangle rows 1 2"}}, .count = 1};
  Status status;
  ASSERT_OK(display_do_actions(&options, app, &status), status);
  ck_assert(moment->attempt.opening.attempt.value == guide);
  ck_assert_str_eq(edit_kind_name(timeline_branch(app->timeline)->edits[0].edit.kind),
                   "entangle-rows");
  ck_assert(hash_of(app) == UINT64_C(0xf564e581d056abd6)); // as release 1 saves it
  app_free(app);
}
END_TEST

SUITE(ONCE(the_prompt_entangles_the_best_in_the_header),
      ONCE(a_command_of_release_1_replays_on_the_guide))
