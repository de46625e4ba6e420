#include <math.h>
#include <stdlib.h>

#include "algos/engine/state.h"
#include "base/clock.h"
#include "sessions/file/session.h"
#include "sessions/timeline/branches.h"
#include "sessions/timeline/breakpoints.h"
#include "sessions/timeline/journal.h"
#include "sessions/timeline/prefetch.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

#define DEMO "-a eqts -p rastrigin -d 4 --shift 1 --set bits=8 --set population=8 --seed 1"

typedef struct {
  Observer observer;
  uint32_t event;
  uint64_t hash;
} Camera;

static void photograph(Observer *observer, const Run *run, const Event *event) {
  Camera *camera = (Camera *)observer;
  (void)event;
  if (run->event_count == camera->event) camera->hash = state_hash(run);
}

// From the seed to the cursor with no checkpoint, making the branch's edits on the way.
static uint64_t replay_straight(const Timeline *timeline) {
  const Branch *branch = timeline_branch(timeline);
  const Position goal = timeline->moment.at;
  Status status;
  Run *run = run_new(&timeline->setup, &status);
  Camera camera = {.observer = {photograph, .wanted = EVENT_EVERY}, .event = goal.event};
  for (size_t done = 0;;) {
    run->observer = NULL;
    while (done < branch->edit_count &&
           position_compare(branch->edits[done].at, position_of(run->state)) == 0)
      edit_apply(run, &branch->edits[done++].edit);
    if (position_compare(position_of(run->state), goal) >= 0) break;
    if (position_compare(position_next(run->setup.algorithm, position_of(run->state)), goal) >= 0)
      run->observer = &camera.observer;
    if (!run_step(run)) ck_abort(); // a passing ck_assert costs a system call
  }
  const uint64_t hash = goal.event == WHOLE_PHASE ? state_hash(run) : camera.hash;
  run_free(run);
  return hash;
}

static Timeline *reopened(Timeline *timeline) {
  char *text = session_text(timeline);
  Status status;
  Timeline *opened = session_read(text, 1 << 16, &status);
  ASSERT_OK(opened != NULL, status);
  ck_assert(position_compare(opened->moment.at, timeline->moment.at) == 0 &&
            opened->branch_count == timeline->branch_count &&
            opened->bookmark_count == timeline->bookmark_count);
  timeline_free(timeline);
  free(text);
  return opened;
}

static Edit random_edit(const Timeline *timeline, Random *random) {
  const Algorithm *algorithm = timeline->setup.algorithm;
  if (random_coin(random))
    return (Edit){.kind = 1 + random_below(random, EDIT_KINDS - 1),
                  .who = random_below(random, 2),
                  .where = random_below(random, 3),
                  .other = random_below(random, 3),
                  .value = random_uniform(random)};
  const uint32_t param = random_below(random, (uint32_t)algorithm->param_count);
  return (Edit){EDIT_PARAM, .where = param,
                .value = param_from_fraction(&algorithm->params[param], random_uniform(random))};
}

// Refusals, such as of an edit that does not apply, are part of the mix.
static Timeline *do_something(Timeline *timeline, Random *random) {
  const Algorithm *algorithm = timeline->setup.algorithm;
  Edit edit = random_edit(timeline, random);
  Limits limits = {20 + random_below(random, 40),
                   random_coin(random) ? NO_LIMIT : 1 + random_below(random, 900),
                   .target_kind = TARGET_NONE};
  Status status;
  switch (random_below(random, 16)) {
  case 0: timeline_aim(timeline, position_end_of(algorithm, random_below(random, 70))); break;
  case 1:
  case 2:
  case 3: timeline_edit(timeline, &edit, &status); break;
  case 4: timeline_undo(timeline, &edit, &status); break;
  case 5: timeline_switch(timeline, random_below(random, timeline->branch_count)); break;
  case 6:
    timeline_delete_branch(timeline, random_below(random, timeline->branch_count), &status);
    break;
  case 7: return reopened(timeline);
  case 8: timeline_check(timeline, random_coin(random) ? 0 : INFINITY); break;
  case 9: timeline_rush(timeline, 0); break;
  case 10: timeline_set_limits(timeline, &limits); break;
  case 11:
    if (random_coin(random) && timeline->bookmark_count > 0)
      timeline_visit_bookmark(timeline, random_below(random, (uint32_t)timeline->bookmark_count));
    else
      timeline_add_bookmark(timeline, "here", &status);
    break;
  default:
    timeline_aim(timeline,
                 timeline_neighbour(timeline, random_below(random, 3), random_chance(random, 0.6)));
  }
  while (!timeline_work(timeline, 0)) continue;
  return timeline;
}

START_TEST(any_mix_of_moves_ends_where_a_straight_replay_does) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  Timeline *timeline = timeline_from("%s", options);
  Random random;
  random_seed(&random, (uint64_t)_i);
  for (int32_t step = 0; step < 300; step++) {
    timeline = do_something(timeline, &random);
    ck_assert_msg(state_hash(timeline->moment.run) == replay_straight(timeline) &&
                      !timeline->replay_differs,
                  "step %d", step);
  }
  timeline_free(timeline);
}

// Makes a small run count as slow, so that every walker works on a task.
static void pretend_slow(Timeline *timeline) {
  timeline->setup.problem->cost = 1e6;
  ck_assert(timeline_is_slow(timeline));
}

START_TEST(a_journey_called_off_at_any_point_leaves_the_moment_whole) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  Timeline *timeline = timeline_from("%s", options);
  Random random;
  random_seed(&random, (uint64_t)_i);
  for (int32_t step = 0; step < 12; step++) {
    pretend_slow(timeline);
    const Position at = timeline->moment.at;
    const uint64_t hash = state_hash(timeline->moment.run);
    timeline_aim(timeline, position_end_of(timeline->setup.algorithm, at.generation + 1));
    bool arrived = false;
    for (uint32_t slices = random_below(&random, 12); slices > 0 && !arrived; slices--)
      arrived = timeline_work(timeline, 0);
    ck_assert(timeline_call_off(timeline));
    if (!arrived) {
      ck_assert(position_compare(timeline->moment.at, at) == 0);
      ck_assert_uint_eq(state_hash(timeline->moment.run), hash);
    }
    timeline = do_something(timeline, &random);
    ck_assert_uint_eq(state_hash(timeline->moment.run), replay_straight(timeline));
    ck_assert(!timeline->replay_differs);
  }
  timeline_free(timeline);
}

START_TEST(a_moment_that_an_edit_has_outdated_is_not_returned_to) {
  Timeline *timeline = timeline_from(DEMO);
  Status status;
  ASSERT_OK(timeline_edit(timeline, &(Edit){EDIT_PARAM, .where = 2, .value = 0.05}, &status),
            status);
  ck_assert(!timeline_call_off(timeline));
  ck_assert(timeline->seeking);
  timeline_free(timeline);
}

START_TEST(the_journal_and_the_hunter_find_the_same_on_a_task) {
  Timeline *timeline = timeline_from(DEMO);
  pretend_slow(timeline);
  timeline_seek(timeline, position_end_of(timeline->setup.algorithm, 5));
  const JournalTopic topic = {.where = 7, .logged = EVENT_NOTABLE};
  Journal direct = {0};
  Journal sliced = {0};
  ck_assert(journal_follow(&direct, timeline, &topic, INFINITY));
  ck_assert(!journal_follow(&sliced, timeline, &(JournalTopic){.where = 3}, 0));
  while (!journal_follow(&sliced, timeline, &topic, 0)) continue;
  ck_assert_uint_gt(direct.log.count, 0);
  ck_assert_uint_eq(sliced.log.count, direct.log.count);
  ck_assert_uint_eq(sliced.touches.count, direct.touches.count);

  Quest quest = {.points = breakpoints_of(EVENT_BIT(EVENT_BEST)), .to = timeline->moment.at};
  Hunter hunter = {0};
  ck_assert(!hunter_search(&hunter, timeline, &quest, 0));
  quest.last = true;
  while (!hunter_search(&hunter, timeline, &quest, 0)) continue;
  const Hit hit =
      breakpoints_search(timeline, &hunter.walker, &quest.points, quest.from, quest.to, true);
  ck_assert(hit.found && position_compare(hit.at, hunter.hit.at) == 0);
  hunter_release(&hunter);
  journal_release(&direct);
  journal_release(&sliced);
  timeline_free(timeline);
}

static void go(Timeline *timeline, uint64_t generation) {
  timeline_seek(timeline, position_end_of(timeline->setup.algorithm, generation));
}

static void set_mu(Timeline *timeline, double value) {
  Status status;
  ASSERT_OK(timeline_edit(timeline, &(Edit){EDIT_PARAM, .where = 2, .value = value}, &status),
            status);
  timeline_work(timeline, INFINITY);
}

START_TEST(the_scout_lays_true_checkpoints_behind_the_cursor) {
  Timeline *timeline = timeline_from(DEMO " --target none --generations 3000");
  timeline->checkpoints.gap = 1e18; // as if the run were so long that none lay near
  Prefetch prefetch = {0};
  go(timeline, 1000);
  set_mu(timeline, 0.05);
  const uint64_t stride = timeline_generations_in(timeline, 0.003);
  go(timeline, 3000);
  for (uint64_t generation = 2999; generation > 900; generation -= stride) {
    while (!prefetch_work(&prefetch, timeline, 0)) continue;
    const Checkpoint *start = checkpoints_before(&timeline->checkpoints, generation);
    ck_assert_uint_le(generation - start->state->generation, stride + 1);
    go(timeline, generation);
    ck_assert_uint_eq(state_hash(timeline->moment.run), replay_straight(timeline));
  }
  prefetch_release(&prefetch);
  timeline_free(timeline);
}

START_TEST(an_edit_in_the_past_branches_and_undo_returns) {
  Timeline *timeline = timeline_from(DEMO);
  go(timeline, 20);
  const uint64_t original = state_hash(timeline->moment.run);
  go(timeline, 5);
  set_mu(timeline, 0.1);
  set_mu(timeline, 0.05);
  ck_assert(timeline->branch_count == 2 && timeline_branch(timeline)->edit_count == 1);
  ck_assert(timeline->branches[0].curve.count == 21 && timeline_branch(timeline)->curve.count == 6);
  go(timeline, 20);
  ck_assert_uint_ne(state_hash(timeline->moment.run), original);
  Edit undone;
  Status status;
  ASSERT_OK(timeline_undo(timeline, &undone, &status), status);
  go(timeline, 20);
  ck_assert(timeline->branch_count == 1 && state_hash(timeline->moment.run) == original);
  timeline_free(timeline);
}

START_TEST(a_long_run_stays_within_its_budget_and_keeps_its_marks) {
  enum { BUDGET = 40000, LENGTH = 50001 };
  Setup setup = setup_from("-a qea -p onemax -d 8 --set population=2 --set migration=12347 "
                           "--target none --seed 1 --generations %d",
                           LENGTH);
  Status status;
  Timeline *timeline = timeline_new(&setup, BUDGET, &status);
  while (moment_stop_reason(&timeline->moment) == STOP_NONE)
    timeline_rush(timeline, clock_now() + 0.01);
  const Curve *curve = &timeline_branch(timeline)->curve;
  size_t migrations = 0;
  for (size_t i = 0; i < curve->count; i++)
    migrations += (curve->points[i].marks & MARK_MIGRATION) != 0;
  ck_assert(curve->count <= CURVE_MOST_POINTS &&
            curve->points[curve->count - 1].generation == LENGTH && migrations == 4);
  ck_assert_uint_le((timeline->checkpoints.spread_count + timeline->checkpoints.near_count) *
                        timeline->head.run->state_size,
                    BUDGET);
  go(timeline, 33333);
  ck_assert_uint_eq(state_hash(timeline->moment.run), replay_straight(timeline));
  timeline_free(timeline);
  setup_release(&setup);
}

START_TEST(a_breakpoint_is_found_from_either_side) {
  static const char *const conditions[] = {
      "not", "entangle", "best", "best below 10", "convergence above 0.6", "qbit"};
  Timeline *timeline = timeline_from(DEMO);
  Breakpoints points = {.count = 1};
  Status status;
  ASSERT_OK(breakpoint_parse(conditions[_i], 0, 9, &points.list[0], &status), status);
  Walker walker = {.run = run_new(&timeline->setup, &status)};
  const Position start = timeline->moment.at, end = position_end_of(timeline->setup.algorithm, 40);
  const Hit first = breakpoints_search(timeline, &walker, &points, start, end, false),
            second = breakpoints_search(timeline, &walker, &points, first.at, end, false);
  const Hit back =
      breakpoints_search(timeline, &walker, &points, start, second.found ? second.at : end, true);
  ck_assert(first.found && back.found && position_compare(back.at, first.at) == 0);
  timeline_seek(timeline, first.at);
  const Moment *moment = &timeline->moment;
  const bool holds[] = {moment->event.kind == EVENT_NOT,
                        moment->event.kind == EVENT_ENTANGLE && moment->event.entangle.kept,
                        moment->event.kind == EVENT_BEST,
                        moment->event.best.before >= 10 && moment->run->state->best_value < 10,
                        inspect_convergence(moment->before) <= 0.6 &&
                            inspect_convergence(moment->run) > 0.6,
                        inspect_probability(moment->run, 0, 9) != 0.5};
  ck_assert(holds[_i]);
  run_free(walker.run);
  timeline_free(timeline);
}

START_TEST(the_journal_accounts_for_every_move_of_a_qbit) {
  Timeline *timeline = timeline_from(_i == 0 ? DEMO : "-a cqiea -p sphere -d 2 --shift 1 --seed 1");
  const uint32_t who = (uint32_t)_i * 3;
  Journal journal = {0};
  for (uint64_t generation = 10; generation <= 40; generation += 10) {
    go(timeline, generation);
    ck_assert(journal_follow(&journal, timeline, &(JournalTopic){who, 7, .logged = EVENT_NOTABLE},
                             INFINITY));
  }
  double probability = 0.5;
  ck_assert(journal.moves.count >= 2 && journal.history.count == 41 && journal.log.count > 0);
  for (const Entry *entry = journal.moves.entries;
       entry < journal.moves.entries + journal.moves.count; entry++) {
    ck_assert_double_eq(event_record(&entry->event).before, probability);
    timeline_seek(timeline, entry->at);
    probability = inspect_probability(timeline->moment.run, who, 7);
    ck_assert_double_eq(event_record(&entry->event).after, probability);
  }
  ck_assert_double_eq(journal.history.samples[40].value, probability);
  journal_release(&journal);
  timeline_free(timeline);
}

SUITE(EACH(any_mix_of_moves_ends_where_a_straight_replay_does, sample_count()),
      ONCE(the_scout_lays_true_checkpoints_behind_the_cursor),
      EACH(a_journey_called_off_at_any_point_leaves_the_moment_whole, sample_count()),
      ONCE(a_moment_that_an_edit_has_outdated_is_not_returned_to),
      ONCE(the_journal_and_the_hunter_find_the_same_on_a_task),
      ONCE(an_edit_in_the_past_branches_and_undo_returns),
      ONCE(a_long_run_stays_within_its_budget_and_keeps_its_marks),
      EACH(a_breakpoint_is_found_from_either_side, 6),
      EACH(the_journal_accounts_for_every_move_of_a_qbit, 2))
