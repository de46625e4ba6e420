#include "problems/knapsack/kind.h"
#include "sessions/file/session.h"

#include <glob.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>

#include "algos/engine/state.h"
#include "algos/registry.h"
#include "base/file.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

#define FIXTURES "tests/sessions/fixtures/version-1/"

static Timeline *opened(const char *path) {
  Status status;
  Timeline *timeline = session_open(path, TIMELINE_SMALL_BUDGET, &status);
  ASSERT_OK(timeline != NULL, status);
  return timeline;
}

// This also pins every bit of every method: a change to any of them makes its replay differ.
START_TEST(a_version_1_file_of_each_method_opens_and_replays) {
  char path[200];
  snprintf(path, sizeof path, FIXTURES "%s.json", algorithm_at((size_t)_i)->name);
  Timeline *timeline = opened(path);
  ck_assert(timeline->setup.algorithm == algorithm_at((size_t)_i) &&
            timeline->moment.at.generation == 12);
  ck_assert(timeline_check(timeline, INFINITY) && !timeline->replay_differs);
  timeline_free(timeline);
}

START_TEST(a_file_with_everything_is_saved_again_unchanged) {
  Status status;
  Timeline *timeline = opened(FIXTURES "everything.json");
  ck_assert(timeline->branch_count == 2 && timeline->bookmark_count == 2 &&
            timeline_branch(timeline)->edit_count == 4 && timeline->moment.at.event == 3);
  ck_assert_str_eq(knapsack_of(timeline->setup.problem)->names[1].text, "café 茶");
  char *original = file_read_text(FIXTURES "everything.json", &status),
       *again = session_text(timeline);
  ck_assert_str_eq(again, original);
  ck_assert(timeline_check(timeline, INFINITY) && !timeline->replay_differs);
  free(original);
  free(again);
  timeline_free(timeline);
}

START_TEST(a_file_whose_replay_differs_keeps_its_state_and_runs_on) {
  Timeline *timeline = opened(FIXTURES "replay-differs.json"),
           *genuine = opened(FIXTURES "eqts.json");
  const Algorithm *algorithm = timeline->setup.algorithm;
  ck_assert(timeline_check(timeline, INFINITY) && timeline->replay_differs);
  timeline_seek(timeline, position_end_of(algorithm, 3));
  for (uint64_t generation = 12; generation <= 14; generation++) {
    timeline_seek(timeline, position_end_of(algorithm, generation));
    timeline_seek(genuine, position_end_of(algorithm, generation));
    ck_assert_uint_eq(state_hash(timeline->moment.run), state_hash(genuine->moment.run));
  }
  ck_assert_double_eq(timeline_branch(timeline)->curve.points[3].mean,
                      timeline_branch(genuine)->curve.points[3].mean);
  timeline_free(timeline);
  timeline_free(genuine);
}

static const char *const damages[][3] = {
    {"qscope-session", "other", "not a qscope session"},
    {"\"version\": 1", "\"version\": 2", "newer qscope"},
    {"\"setup\"", "\"sutep\"", "'setup' is missing"},
    {"\"qea\"", "\"qae\"", "did you mean 'qea'"},
    {"\"population\":4", "\"population\":1e9", "'setup.parameters.population'"},
    {"\"seed\": \"3\"", "\"seed\": 3", "'setup.seed' must be a string"},
    {"\"items\"", "\"things\"", "'setup.problem.items' is missing"},
    {"\"weights\": [6,", "\"weights\": [-6,", "'setup.problem.items.weights[0]'"},
    {"\"weights\": [6,7,8,9", "\"weights\": [60,70,80,90", "'setup.problem' is not the knapsack"},
    {"\"dimensions\": 4", "\"dimensions\": 5", "4 items"},
    {"\"cursor\": {\"generation\":9", "\"cursor\": {\"generation\":900",
     "'cursor' must lie at the state"},
    {"\"edits_done\": 4", "\"edits_done\": 1", "'state.edits_done'"},
    {"\"marks\": 0", "\"marks\": 1", "'state.hash' does not match"},
    {"\"angles\": [\n        [", "\"angles\": [\n        [1,",
     "'state.fields.angles[0]' must have 4 items"},
    {"\"kind\":\"not\",\"who\":0", "\"kind\":\"not\",\"who\":77", "only 4 individuals"},
    {"\"branch\": 1", "\"branch\": 2", "'branch' must be a whole number from 0 to 1"},
    {"\"parent\": 0", "\"parent\": 1", "earlier branch"},
    {"\"view\": {", "\"view\" {", "is damaged here"},
};

START_TEST(damage_is_named) {
  Status status;
  char *text = file_read_text(FIXTURES "everything.json", &status),
       *damaged = replaced(text, damages[_i][0], damages[_i][1]);
  ck_assert_ptr_null(session_read(damaged, 0, &status));
  ASSERT_CONTAINS(status.message, damages[_i][2]);
  free(text);
  free(damaged);
}

START_TEST(a_file_cut_anywhere_is_refused) {
  Status status;
  char *text = file_read_text(FIXTURES "everything.json", &status);
  for (size_t length = strlen(text) - 2; length > 40; length -= 37) {
    text[length] = '\0';
    ck_assert_ptr_null(session_read(text, 0, &status));
    ASSERT_CONTAINS(status.message, "line ");
  }
  free(text);
}

START_TEST(a_large_or_infinite_state_comes_back_whole) {
  Timeline *timeline =
      timeline_from(_i == 0 ? "-a qea -p onemax -d 30001 --set population=3 --seed 1"
                            : "-a qpso -p sphere -d 2 --set population=5 --set alpha=4 --set "
                              "outside=keep --seed 18446744073709551615 --generations 3000");
  timeline_seek(timeline, position_end_of(timeline->setup.algorithm, _i == 0 ? 2 : 3000));
  char *text = session_text(timeline);
  ASSERT_CONTAINS(text, _i == 0 ? "\"=" : "inf\"");
  Status status;
  Timeline *again = session_read(text, 0, &status);
  ASSERT_OK(again != NULL, status);
  ck_assert(state_hash(again->moment.run) == state_hash(timeline->moment.run) &&
            again->setup.seed == timeline->setup.seed);
  timeline_free(again);
  timeline_free(timeline);
  free(text);
}

START_TEST(a_save_that_runs_out_of_room_leaves_the_old_file) {
  const ScratchPath path = scratch_file("precious.json", "the old one");
  Timeline *timeline = timeline_from("-a qea -p sphere --seed 1");
  Status status;
  struct rlimit usual;
  getrlimit(RLIMIT_FSIZE, &usual);
  signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){5000, usual.rlim_max});
  const bool saved = session_save(timeline, path.text, &status);
  setrlimit(RLIMIT_FSIZE, &usual);
  ck_assert(!saved);
  ASSERT_CONTAINS(status.message, "cannot write");
  char *text = file_read_text(path.text, &status);
  ck_assert_str_eq(text, "the old one");
  glob_t strays;
  ck_assert_int_eq(glob(scratch_path("*.part").text, 0, NULL, &strays), GLOB_NOMATCH);
  free(text);
  timeline_free(timeline);
}

SUITE(EACH(a_version_1_file_of_each_method_opens_and_replays, algorithm_count()),
      ONCE(a_file_with_everything_is_saved_again_unchanged),
      ONCE(a_file_whose_replay_differs_keeps_its_state_and_runs_on),
      EACH(damage_is_named, COUNT_OF(damages)), ONCE(a_file_cut_anywhere_is_refused),
      EACH(a_large_or_infinite_state_comes_back_whole, 2),
      ONCE(a_save_that_runs_out_of_room_leaves_the_old_file))
