// The tuner's race and its verdict, read back against the search.
#include <math.h>
#include <stdlib.h>

#include "tests/support/shot.h"
#include "tui/views/tuner_report.h"
#include "tui/words/of_tuner.h"

// A step this large keeps differential evolution from settling, so there is much to gain.
#define POOR "-a de -p sphere -d 4 --set population=8 --set f=1.9 --evaluations 240 --seed 1"

static const TunerView *search_of(const App *app) { return &app_scene(app).tuner->view; }

static int32_t mark_in_row(Shot shot, int32_t y) {
  for (int32_t x = 1; x < shot.width; x++)
    if (shot_cell(shot, x, y)->purpose == PURPOSE_MARK) return x;
  ck_abort_msg("no mark in row %d:\n%s", y, shot_text(shot));
  return 0;
}

START_TEST(each_lane_shows_its_candidate) {
  App *app = app_from(POOR);
  act(app, "tune f,cr 200");
  const TunerView *view = search_of(app);
  const Shot shot = shot_zoomed(app, "candidates");
  ShotPlace heading;
  ASSERT_SHOT(shot, shot_find(shot, "seeds", &heading), "the heading");
  ck_assert_uint_gt(view->field_count, 1);
  const int32_t top = heading.y + 1;
  for (int32_t y = top; y < top + (int32_t)view->field_count && y < shot.height - 1; y++) {
    const TunerCandidate *candidate = &view->field[y - top];
    const char *role = candidate->alive ? "in" : "out";
    if (candidate->id == view->leader.id) role = "leader";
    const int32_t x = mark_in_row(shot, y);
    ASSERT_CONTAINS(shot_row(shot, y).text, text_of("%s ", words_candidate(candidate).text).text);
    ASSERT_SHOT(shot, shot_cell(shot, x, y)->glyph == shot_key_of(shot, role)->glyph, role);
    const uint64_t seeds = strtoul(shot_span(shot, heading.x, y, 5).text, NULL, 10);
    ASSERT_SHOT(shot, seeds == candidate->seeds, "its seeds");
    ASSERT_SHOT(shot, (x < mark_in_row(shot, top)) == (seeds < view->field[0].seeds), "its length");
  }
  shot_assert_keyed(shot);
  app_free(app);
}

START_TEST(the_verdict_is_of_the_fresh_seeds_and_one_undo_takes_its_winner_back) {
  App *app = app_from(POOR);
  act(app, "tune f 100");
  const TunerView view = *search_of(app);
  ck_assert(view.verdict.better);
  const Shot shot = shot_of(app, "leader");
  ASSERT_SHOT(shot, strstr(shot_text(shot), "1.9") != NULL, "the value before");
  ShotPlace fresh;
  ASSERT_SHOT(shot, shot_find(shot, "30 fresh", &fresh), "the check");
  const double share = 100 * (view.verdict.wins + view.verdict.ties / 2.0) / TUNER_CHECK_RUNS;
  ASSERT_CONTAINS(shot_row(shot, fresh.y).text, text_of(" %.0f%%", share).text);
  ASSERT_SHOWS(app, "Better. On 30 fresh seeds and shifts");
  type(app, "\r");
  ck_assert_double_eq(app->timeline->setup.params[view.params[0]], view.leader.values[0]);
  act(app, "undo");
  ck_assert_double_eq(app->timeline->setup.params[view.params[0]], 1.9);
  app_free(app);
}

START_TEST(the_verdict_is_against_the_pinned_baseline) {
  App *app = app_from(POOR);
  type(app, ":set f 0.5\n");
  act(app, "tune cr 60");
  ck_assert(search_of(app)->verdict.better);
  const Shot shot = shot_of(app, "leader");
  ShotPlace before;
  ASSERT_SHOT(shot, shot_find(shot, "1.9", &before), "the baseline's f, which was not searched");
  ASSERT_CONTAINS(shot_row(shot, before.y).text, "0.5");
  ASSERT_CONTAINS(matters_path_text(matters_report(app_scene(app).tuner->matters)).text, "f=0.5");
  type(app, "K");
  ASSERT_SHOWS(app, "against an earlier baseline");
  act(app, "tune cr 60");
  ck_assert_ptr_null(strstr(screen_of(app), "earlier baseline"));
  ck_assert_ptr_null(strstr(shot_text(shot_of(app, "leader")), "1.9"));
  app_free(app);
}

START_TEST(edits_that_the_search_leaves_out_are_named) {
  App *app = app_from(POOR);
  type(app, ":goto 3\n:set cr 0.3\n");
  act(app, "tune f 60");
  ASSERT_SHOWS(app, "without this run's later edits");
  type(app, "K");
  ASSERT_SHOWS(app, "without your or the baseline's later edits");
  act(app, "undo");
  act(app, "tune f 60");
  ASSERT_SHOWS(app, "without the baseline's later edits");
  app_free(app);
}

START_TEST(a_long_search_can_be_stopped_at_its_leader) {
  App *app = app_from(POOR);
  Status status;
  ck_assert(app_do(app, "tune 100000", &status));
  while (!search_of(app)->has_leader) app_settle(app, 0.001);
  act(app, "take");
  ck_assert_uint_lt(search_of(app)->runs, 100000);
  ASSERT_SHOWS(app, "The tuner's verdict, stopped early");
  app_free(app);
}

START_TEST(a_wrong_request_keeps_the_search_that_there_is) {
  App *app = app_from(POOR);
  Status status;
  ck_assert(!app_do(app, "take", &status));
  act(app, "tune f 60");
  ck_assert(!app_do(app, "tune f,nonsense", &status));
  ASSERT_CONTAINS(status.message, "nonsense");
  ASSERT_SHOWS(app, "The tuner's verdict");
  app_free(app);
}
SUITE(ONCE(each_lane_shows_its_candidate),
      ONCE(the_verdict_is_of_the_fresh_seeds_and_one_undo_takes_its_winner_back),
      ONCE(the_verdict_is_against_the_pinned_baseline),
      ONCE(edits_that_the_search_leaves_out_are_named),
      ONCE(a_long_search_can_be_stopped_at_its_leader),
      ONCE(a_wrong_request_keeps_the_search_that_there_is))
