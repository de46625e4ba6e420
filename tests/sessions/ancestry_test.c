// An ancestry's steps, done again, give the best solution.
#include "sessions/survey/ancestry.h"

#include <math.h>

#include "algos/engine/inspect.h"
#include "algos/engine/state.h"
#include "base/bits.h"
#include "sessions/timeline/branches.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

enum { MOST_PLACES = 512 };

#define REQUIRE(holds)                                                                             \
  do {                                                                                             \
    if (!(holds)) ck_abort_msg("line %d: %s", __LINE__, #holds);                                   \
  } while (0)

static void go_to(Timeline *timeline, uint64_t generation) {
  timeline_seek(timeline, position_end_of(timeline->setup.algorithm, generation));
}

static void trace(Ancestry *story, const Timeline *timeline) {
  const AncestryTopic topic = {.at = timeline->moment.at,
                               .value = timeline->moment.run->state->best_value};
  while (!ancestry_follow(story, timeline, topic, INFINITY)) continue;
  REQUIRE(story->count > 0);
}

static double place_in(const Run *run, Role bits, Role points, uint32_t row, uint32_t where) {
  if (run->encoding.length > 0) return bits_get(field_bits(run->roles[bits], row), where);
  return field_reals(run->roles[points], row)[where];
}

static void redo_copy(const Encoding *encoding, const CopyEvent *copy, double *x) {
  const size_t width = encoding->columns;
  if (copy->columns)
    for (size_t first = 0; first < encoding->length; first += width)
      x[first + copy->target] = x[first + copy->source];
  else
    memcpy(x + copy->target * width, x + copy->source * width, width * sizeof *x);
}

// A step that an event describes in full is done again from that alone. For a random draw, the
// timeline goes to the step, and the places that the step claims are read from the run.
static void redo(Timeline *timeline, const AncestryStep *step, double *x) {
  const Event *event = &step->event;
  switch (event->kind) {
  case EVENT_REPAIR: x[event->where] = event->repair.added; return;
  case EVENT_SEARCH: x[event->where] = 1 - x[event->where]; return;
  case EVENT_MUTATE: x[event->where] = event->mutate.after; return;
  case EVENT_SELECT: x[event->where] = event->trial.new_x; return;
  case EVENT_COPY: redo_copy(&timeline->moment.run->encoding, &event->copy, x); return;
  default: break;
  }
  // A trial, or a move of angles, shows in the solutions by the end of its generation.
  const bool shows_later = event->kind == EVENT_MIX || event_is(event->kind, EVENT_MOVES_QBIT);
  if (shows_later || step->is_start)
    go_to(timeline, step->at.generation);
  else
    timeline_seek(timeline, step->at);
  const Run *run = timeline->moment.run;
  // A child, or a particle in flight, comes from a solution that was there before the phase.
  if (event->kind == EVENT_BREED || event->kind == EVENT_FLY) {
    const uint32_t parent = event->kind == EVENT_BREED ? event->breed.mother : event->who;
    for (uint32_t i = 0; i < step->places; i++)
      REQUIRE(x[i] == place_in(timeline->moment.before, ROLE_SAMPLES, ROLE_POINTS, parent, i));
  }
  for (uint32_t i = 0; i < step->places; i++)
    if (step_sets(step, i)) x[i] = place_in(run, ROLE_SAMPLES, ROLE_POINTS, step->row, i);
}

static void check_qbits(Timeline *timeline, const AncestryStep *step, Position at, uint32_t who) {
  timeline_seek(timeline, at);
  if (timeline->moment.by_hand) return; // a phase's last event is shown with the edits after it
  for (uint32_t i = 0; i < step->places; i++)
    REQUIRE(fabs(step_read(step, i) - inspect_probability(timeline->moment.run, who, i)) < 1e-6);
}

static void check_push(Timeline *timeline, const AncestryStep *step) {
  const uint32_t who = step->event.kind == EVENT_STAGE ? 0 : step->event.who;
  if (step->by_hand || step->is_start) return; // several edits may share its position
  check_qbits(timeline, step, step->at, who);
  const Field *guides = timeline->moment.run->roles[ROLE_GUIDE_VALUES];
  const bool is_push = step->event.kind == EVENT_MOVE || step->event.kind == EVENT_ROTATE;
  if (is_push && guides != NULL && !timeline->moment.by_hand)
    REQUIRE(isnan(step->value) ? isnan(guides->reals[who]) : step->value == guides->reals[who]);
}

// Returns the kinds of the story's steps.
static EventSet rebuild(Timeline *timeline) {
  Ancestry story = {0};
  const Position cursor = timeline->moment.at;
  const uint64_t hash = state_hash(timeline->moment.run);
  trace(&story, timeline);
  double x[MOST_PLACES] = {0};
  EventSet kinds = 0;
  for (size_t i = 0; i < story.count; i++) {
    const AncestryStep *step = story.steps[i];
    REQUIRE(step->places <= MOST_PLACES);
    REQUIRE(i == 0 || position_compare(story.steps[i - 1]->at, step->at) <= 0);
    kinds |= EVENT_BIT(step->event.kind);
    if (step->holding == HOLDS_QBITS) {
      check_push(timeline, step);
      continue;
    }
    if (step->event.kind == EVENT_OBSERVE)
      check_qbits(timeline, step->parent, step->at, step->event.observe.matrix);
    redo(timeline, step, x);
    for (uint32_t k = 0; k < step->places; k++) REQUIRE(x[k] == step_read(step, k));
  }
  // These two begin a line only where the tracker has lost it.
  REQUIRE((kinds & (EVENT_BIT(EVENT_BEST) | EVENT_BIT(EVENT_ATTEMPT))) == 0);
  timeline_seek(timeline, cursor);
  const Run *run = timeline->moment.run;
  for (uint32_t k = 0; k < story.steps[0]->places; k++)
    REQUIRE(x[k] == place_in(run, ROLE_BEST_BITS, ROLE_BEST_POINT, 0, k));
  REQUIRE(state_hash(run) == hash);
  ancestry_release(&story);
  return kinds;
}

START_TEST(the_steps_rebuild_the_best) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  Timeline *timeline = timeline_from("%s", options);
  for (uint64_t generation = 1; generation <= 36; generation *= 6) {
    go_to(timeline, generation);
    rebuild(timeline);
  }
  timeline_free(timeline);
}

static bool edit(Timeline *timeline, Edit change) {
  Status status;
  const bool made = timeline_edit(timeline, &change, &status);
  timeline_work(timeline, INFINITY);
  return made;
}

START_TEST(they_rebuild_it_with_edits_by_hand) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  Timeline *timeline = timeline_from("%s", options);
  for (uint32_t turn = 0; turn < 8; turn++) {
    go_to(timeline, turn + 1);
    if (!edit(timeline, (Edit){.kind = EDIT_NOT, .where = turn % 2})) break;
    edit(timeline, (Edit){.kind = EDIT_PROBABILITY, .where = 2, .value = 0.9});
    edit(timeline, (Edit){.kind = EDIT_ENTANGLE_COLUMNS, .where = turn, .other = turn + 1});
    edit(timeline, (Edit){.kind = EDIT_ENTANGLE_BEST_COLUMNS, .where = turn + 2, .other = turn});
    rebuild(timeline);
  }
  timeline_free(timeline);
}

START_TEST(a_copy_by_hand_is_a_step) {
  Timeline *timeline = timeline_from("-a qea -p sphere -d 6 --seed 2 --target none");
  go_to(timeline, 2);
  for (uint32_t row = 1; row < 6; row++)
    edit(timeline, (Edit){.kind = EDIT_ENTANGLE_BEST_ROWS, .where = row});
  ck_assert((rebuild(timeline) & EVENT_BIT(EVENT_COPY)) != 0);
  timeline_free(timeline);
}

START_TEST(a_long_story_is_condensed_within_the_budget) {
  Timeline *timeline = timeline_from("-a pso -p rastrigin -d 8 --seed 1 --set population=10");
  go_to(timeline, 200);
  Ancestry whole = {0};
  Ancestry tight = {.budget = 60000};
  trace(&whole, timeline);
  trace(&tight, timeline);
  ck_assert_uint_gt(whole.tracker.pool.bytes, tight.budget);
  ck_assert_uint_le(tight.tracker.pool.bytes, tight.budget);
  ck_assert(step_is_condensed(tight.steps[0]));
  ck_assert_uint_eq(tight.steps[0]->earlier + tight.count, whole.count);
  // The first best is long forgotten, and is found by another replay.
  go_to(timeline, 0);
  trace(&tight, timeline);
  ck_assert(tight.steps[0]->is_start);
  ancestry_release(&whole);
  ancestry_release(&tight);
  timeline_free(timeline);
}

SUITE(EACH(the_steps_rebuild_the_best, sample_count()),
      EACH(they_rebuild_it_with_edits_by_hand, sample_count()), ONCE(a_copy_by_hand_is_a_step),
      ONCE(a_long_story_is_condensed_within_the_budget))
