// Work that holds the app: calling it off, and the keys that come meanwhile.
#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tests/support/screens.h"
#include "tui/features/editing/adoption.h"
#include "tui/terminal/held_keys.h"

// Stands for a user who presses Esc as soon as the screen says `stage`.
static const char *stage;
static atomic_bool called_off;

static void mind(const Minder *minder, const Wait *wait) {
  (void)minder;
  if (wait == NULL)
    atomic_store(&called_off, false);
  else if (stage != NULL && strcmp(wait->doing, stage) == 0)
    atomic_store(&called_off, true);
}

static const Minder minder = {.mind = mind, .called_off = &called_off};

// It counts as slow, so that it works on tasks. It is in a folder that holds only its session.
static App *minded_app(void) {
  const char *scratch = getenv("TEST_TMPDIR");
  Text folder = text_of("%s/calling-off-XXXXXX", scratch != NULL ? scratch : "/tmp");
  ck_assert(mkdtemp(folder.text) != NULL && chdir(folder.text) == 0);
  App *app = app_from(STALLING_DEMO);
  act(app, "goto 3");
  act(app, "save old.json");
  app->timeline->setup.problem->cost = 1e6;
  app->minder = &minder;
  stage = NULL;
  return app;
}

static size_t count_files(void) {
  DIR *folder = opendir(".");
  ck_assert_ptr_nonnull(folder);
  size_t count = 0;
  for (const struct dirent *entry = readdir(folder); entry != NULL; entry = readdir(folder))
    count += entry->d_name[0] != '.';
  closedir(folder);
  return count;
}

static const struct {
  const char *line;
  const char *stage;
} actions[] = {
    {"new -a qea -p knapsack", "Making the run"}, {"reseed", "Making the run"},
    {"reseed", "Autosaving the old run"},         {"open old.json", "Opening"},
    {"open old.json", "Autosaving the old run"},  {"race qea", "Making the rivals"},
    {"compare main", "Making the rival"},         {"export heatmap out.svg", "Exporting"},
    {"export tapestry out.svg", "Exporting"},     {"export out.cast 0 9", "Exporting"},
};

START_TEST(an_action_that_is_called_off_changes_nothing) {
  App *app = minded_app();
  const Timeline *timeline = app->timeline;
  const uint64_t hash = hash_of(app);
  const uint64_t changes = timeline->changes;
  Status status;
  stage = actions[_i].stage;
  ck_assert(!app_do(app, actions[_i].line, &status));
  ASSERT_CONTAINS(status.message, "called off");
  ck_assert(app->timeline == timeline && !app_is_travelling(app));
  ck_assert(hash_of(app) == hash && timeline->changes == changes);
  ck_assert_uint_eq(app_scene(app).race->count, 0);
  ck_assert_uint_eq(count_files(), 1);
  stage = NULL;
  act(app, "%s", actions[_i].line);
  app_free(app);
}

START_TEST(an_adoption_can_be_called_off) {
  App *app = minded_app();
  const Timeline *timeline = app->timeline;
  Status status;
  stage = "Making the run";
  ck_assert(!adoption_make(app, &timeline->setup, NULL, &status));
  ck_assert(app->timeline == timeline && !adoption_undo(app));
  app_free(app);
}

START_TEST(an_edit_can_be_called_off_while_its_phase_is_replayed) {
  App *app = minded_app();
  type(app, ">>>");
  timeline_aim(app->timeline, position_end_of(app->timeline->setup.algorithm, 50));
  player_stop(app);
  Status status;
  stage = "Replaying the phase";
  ck_assert(!app_do(app, "not", &status));
  ck_assert(timeline_branch(app->timeline)->edit_count == 0 && !app_is_travelling(app));
  app_free(app);
}

START_TEST(a_save_and_a_lessons_action_are_finished) {
  App *app = minded_app();
  stage = "Saving";
  act(app, "save new.json");
  ck_assert_uint_eq(count_files(), 2);
  stage = "Making the run";
  app->scripted = true;
  act(app, "reseed 7");
  ck_assert_uint_eq(app->timeline->setup.seed, 7);
  app_free(app);
}

START_TEST(a_run_made_in_pieces_is_the_same_run) {
  App *app = minded_app();
  App *plain = app_from(STALLING_DEMO);
  act(app, "reseed 5");
  ck_assert(app->timeline->moment.readings->has_gauges); // so the first frame need not read them
  act(plain, "reseed 5");
  ck_assert_uint_eq(hash_of(app), hash_of(plain));
  act(app, "goto 4");
  act(plain, "goto 4");
  ck_assert_uint_eq(hash_of(app), hash_of(plain));
  app_free(app);
  app_free(plain);
}

static const struct {
  const char *typed;
  WaitKind kind;
  HeldAnswer last_answer;
  const char *left;
} typing[] = {
    {"nx\033", WAIT_MAKES, HELD_CALLS_OFF, ""},
    {"n\033", WAIT_FINISHES, HELD_REFUSED, "n\033"},
    {"xq", WAIT_MAKES, HELD_QUITS_NOW, ""},
    {"xq", WAIT_WRITES, HELD_QUITS_AFTER, "xq"},
    {":race q", WAIT_MAKES, HELD_QUIETLY, ":race q"},
    {"n?jj\033x", WAIT_MAKES, HELD_QUIETLY, "nx"}, // that Esc only closes the help
    {"?q", WAIT_MAKES, HELD_QUIETLY, ""},
    {"n?jj", WAIT_MAKES, HELD_QUIETLY, "n?jj"}, // the app's own help goes on from there
    {"?/q", WAIT_MAKES, HELD_QUIETLY, "?/q"},
};

START_TEST(keys_are_served_or_held) {
  static HeldKeys held;
  held = (HeldKeys){.features = all_features};
  HeldAnswer answer = HELD_QUIETLY;
  for (const char *key = typing[_i].typed; *key != '\0'; key++) {
    const Input input = {.kind = INPUT_KEY, .key = (uint32_t)*key};
    answer = held_keys_add(&held, &input, typing[_i].kind, 24);
  }
  ck_assert_int_eq(answer, typing[_i].last_answer);
  Text left = {0};
  for (Input input; held_keys_next(&held, &input);) text_add(&left, "%c", (char)input.key);
  ck_assert_str_eq(left.text, typing[_i].left);
  ck_assert(!held.shows_help);
}

SUITE(EACH(an_action_that_is_called_off_changes_nothing, COUNT_OF(actions)),
      ONCE(an_adoption_can_be_called_off),
      ONCE(an_edit_can_be_called_off_while_its_phase_is_replayed),
      ONCE(a_save_and_a_lessons_action_are_finished), ONCE(a_run_made_in_pieces_is_the_same_run),
      EACH(keys_are_served_or_held, COUNT_OF(typing)))
