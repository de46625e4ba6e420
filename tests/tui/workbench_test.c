// A session keeps its breakpoints, its rivals and the Tune screen's baseline.
#include <stdlib.h>
#include <string.h>

#include "sessions/file/session.h"
#include "tests/support/runs.h"
#include "tests/support/screens.h"
#include "tui/features/autosave/autosave.h"

#define SMALL_RUN                                                                                  \
  "-a eqts -p rastrigin -d 4 --shift 1 --set bits=6 --set population=6 --seed 1 --generations 12"

static Text scratch(const char *name) { return text_of("%s/%s", getenv("TEST_TMPDIR"), name); }

static void set_everything_up(App *app) {
  static const char *const lines[] = {"name plain",
                                      "next 3",
                                      "seeds",
                                      "fork tuned",
                                      "set mu 0.4",
                                      "select 5",
                                      "break qbit",
                                      "break not",
                                      "break best below 0.123456789012",
                                      "break best above 70",
                                      "break convergence above 0.9",
                                      "seeds",
                                      "race plain qpso"};
  for (size_t i = 0; i < COUNT_OF(lines); i++) act(app, "%s", lines[i]);
}

static App *saved_app(const char *path) {
  App *app = app_from(SMALL_RUN);
  set_everything_up(app);
  act(app, "save! %s", path);
  return app;
}

static App *opened(const char *path) {
  App *app = app_from(NULL);
  act(app, "open %s", path);
  return app;
}

static void assert_same_screen(App *app, App *other, uint32_t screen) {
  act(app, "screen %u", screen);
  act(other, "screen %u", screen);
  // A step at the same stride, so that the captions tell the same story.
  type(app, "n");
  type(other, "n");
  char *expected = strdup(screen_of(app));
  ck_assert_str_eq(screen_of(other), expected);
  free(expected);
}

// Frees both.
static void assert_kept(App *app, App *other) {
  const Breakpoints *points = &other->controls.breakpoints;
  ck_assert_uint_eq(points->count, 5);
  ck_assert(points->list[0].kind == BREAK_QBIT && points->list[0].where == 4);
  ck_assert(points->list[1].kind == BREAK_EVENT && points->list[1].event == EVENT_NOT);
  ck_assert(points->list[2].kind == BREAK_BEST_BELOW && points->list[2].value == 0.123456789012);
  ck_assert(points->list[3].kind == BREAK_BEST_ABOVE && points->list[4].kind == BREAK_CONVERGENCE);
  ck_assert_uint_eq(app_scene(other).race->count, 2);
  assert_same_screen(app, other, SCREEN_COMPARE + 1);
  assert_same_screen(app, other, SCREEN_TUNE + 1);
  ck_assert_ptr_nonnull(app_scene(other).live->previous);
  app_free(app);
  app_free(other);
}

START_TEST(they_come_back_with_the_same_screens) {
  const Text path = scratch("kept.json");
  App *app = saved_app(path.text);
  assert_kept(app, opened(path.text));
}

START_TEST(they_survive_a_second_save_before_they_are_seen) {
  const Text path = scratch("twice.json");
  App *app = saved_app(path.text);
  App *between = opened(path.text);
  act(between, "save");
  app_free(between);
  assert_kept(app, opened(path.text));
}

START_TEST(each_change_is_autosaved) {
  setenv("XDG_STATE_HOME", scratch("state").text, 1);
  App *app = app_from(SMALL_RUN);
  autosave_enable(app);
  Status status;
  SavedRun latest;
  ASSERT_OK(autosave_now(app, &status), status);
  act(app, "break not");
  ASSERT_OK(autosave_now(app, &status), status);
  ck_assert_uint_eq(autosave_list(&latest, 1), 1);
  App *other = opened(latest.path.text);
  ck_assert_uint_eq(other->controls.breakpoints.count, 1);
  act(app, "race qpso");
  ASSERT_OK(autosave_now(app, &status), status);
  act(other, "open %s", latest.path.text);
  ck_assert_str_eq(app_scene(other).race->rivals[0].name, "qpso");
  // Leaving the run saves it before the rivals and the band are let go.
  act(app, "race");
  act(app, "break off");
  act(app, "first");
  set_everything_up(app);
  act(app, "new " SMALL_RUN);
  act(app, "open %s", latest.path.text);
  app_free(other);
  assert_kept(saved_app(scratch("twin.json").text), app);
}

START_TEST(a_change_on_another_screen_makes_the_band_the_baseline) {
  const Text path = scratch("unseen.json");
  App *app = app_from(SMALL_RUN);
  act(app, "seeds");
  act(app, "screen 1");
  act(app, "set mu 0.4");
  act(app, "save! %s", path.text);
  App *other = opened(path.text);
  assert_same_screen(app, other, SCREEN_TUNE + 1);
  ck_assert_ptr_nonnull(app_scene(other).live->previous);
  app_free(app);
  app_free(other);
}

START_TEST(a_set_up_is_never_compared_with_itself) {
  const Text path = scratch("waiting.json");
  App *app = app_from(SMALL_RUN);
  act(app, "seeds");
  act(app, "set population 8"); // it waits for a restart
  act(app, "save! %s", path.text);
  act(app, "open %s", path.text);
  ASSERT_SHOWS(app, "Over 30 seeds");
  ASSERT_SHOWS(app, "population = 8");
  app_free(app);
}

START_TEST(a_renamed_branch_stays_a_rival_and_a_method_follows_a_restart) {
  const Text path = scratch("renamed.json");
  App *app = saved_app(path.text);
  act(app, "branch plain");
  act(app, "name first");
  act(app, "save");
  act(app, "open %s", path.text);
  ck_assert_str_eq(app_scene(app).race->rivals[0].name, "first");
  act(app, "reseed 9");
  ck_assert_uint_eq(app_scene(app).race->rivals[0].timeline->setup.seed, 9);
  app_free(app);
}

static const struct {
  const char *old, *with, *field;
} damages[] = {
    {"\"on\":\"qbit\"", "\"on\": \"bit\"", "breakpoints[0].on"},
    {"\"event\":\"not\"", "\"event\": \"knot\"", "breakpoints[1].event"},
    {"\"value\":70", "\"value\": null", "breakpoints[3].value"},
    {"\"breakpoints\": [", "\"breakpoints\": 3, \"x\": [", "breakpoints"},
    {"\"rivals\": [", "\"rivals\": [{\"branch\": 2},", "rivals[0].branch"},
    {"\"rivals\": [", "\"rivals\": [{},", "rivals[0].setup"},
    {"\"rivals\": [", "\"rivals\": [{}, {},", "rivals"},
    {"\"qpso\"", "\"qpsx\"", "rivals[1].setup.algorithm"},
    {"\"baseline\": {", "\"baseline\": {}, \"x\": {", "baseline.setup"},
    {"\"wins\": ", "\"wins\": 2, \"x\": ", "].wins"},
    {"\"tried\": [", "\"tried\": [{},", "leaderboard.tried[0].runs"},
};

START_TEST(damage_is_named) {
  const Text path = scratch("damaged.json");
  App *app = saved_app(path.text);
  char *text = session_text(app->timeline);
  char *damaged = replaced(text, damages[_i].old, damages[_i].with);
  Status status;
  ck_assert_ptr_null(session_read(damaged, TIMELINE_BUDGET, &status));
  ASSERT_CONTAINS(status.message, damages[_i].field);
  free(damaged);
  free(text);
  app_free(app);
}

SUITE(ONCE(they_come_back_with_the_same_screens),
      ONCE(they_survive_a_second_save_before_they_are_seen), ONCE(each_change_is_autosaved),
      ONCE(a_set_up_is_never_compared_with_itself),
      ONCE(a_change_on_another_screen_makes_the_band_the_baseline),
      ONCE(a_renamed_branch_stays_a_rival_and_a_method_follows_a_restart),
      EACH(damage_is_named, COUNT_OF(damages)))
