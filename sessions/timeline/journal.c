#include "sessions/timeline/journal.h"

#include <string.h>

#include "base/array.h"
#include "base/bits.h"
#include "base/clock.h"
#include "base/infeasible.h"
#include "problems/interface/outside.h"
#include "sessions/timeline/walker.h"

enum { MOST_ITEMS = 20000, MOST_GENERATIONS_KEPT = 4000, MOST_VISITS_A_GENERATION = 100 };
static const double window_seconds = 0.06;
// An outside objective is costed as calls, but a replay only looks its values up.
static const double outside_window_seconds = 2;

// Says whether a full list may give up its older half for an item at this position.
static bool may_halve(Journal *journal, Position at) {
  if (position_compare(at, journal->cursor) > 0) {
    journal->cut = true;
    journal->cut_at = at;
    return false;
  }
  journal->halved = true;
  journal->halved_at = at;
  return true;
}

static void drop_entries(Entries *list, size_t count) {
  if (count == 0) return;
  list->count -= count;
  memmove(list->entries, list->entries + count, list->count * sizeof(Entry));
}

static void drop_samples(Samples *list, size_t count) {
  if (count == 0) return;
  list->count -= count;
  memmove(list->samples, list->samples + count, list->count * sizeof(Sample));
}

static void add_entry(Journal *journal, Entries *list, const Run *run, const Event *event) {
  if (journal->cut) return;
  const Position at = listener_position(&journal->listener, run);
  if (list->count == MOST_ITEMS) {
    if (!may_halve(journal, at)) return;
    drop_entries(list, MOST_ITEMS / 2);
  }
  if (ARRAY_RESERVE(list->entries, list->room, list->count + 1))
    list->entries[list->count++] =
        (Entry){.at = at, .event = *event, .by_hand = journal->listener.by_hand};
}

static void add_sample(Journal *journal, Samples *list, Sample sample) {
  if (journal->cut) return;
  if (list->count == MOST_ITEMS) {
    if (!may_halve(journal, sample.at)) return;
    drop_samples(list, MOST_ITEMS / 2);
  }
  if (ARRAY_RESERVE(list->samples, list->room, list->count + 1))
    list->samples[list->count++] = sample;
}

static void hear(Observer *observer, const Run *run, const Event *event) {
  Journal *journal = (Journal *)observer;
  const JournalTopic *topic = &journal->heard;
  const Field *best = run->roles[ROLE_BEST_POINT];
  const bool logged = (topic->logged & EVENT_BIT(event->kind)) != 0 &&
                      (topic->with_discarded || event_took_effect(event));
  const bool moves = event_moves(event, topic->who, topic->where);
  const bool touches = event_touches(event, topic->who, topic->where);
  const bool extends_trail = event->kind == EVENT_BEST && best != NULL;
  if (!logged && !moves && !touches && !extends_trail) return;
  // A phase runs aside (see base/task.h), but the lists are shared with whoever draws them.
  const bool is_aside = !journal->listener.by_hand;
  if (is_aside) task_rejoin();
  if (logged) add_entry(journal, &journal->log, run, event);
  if (moves) add_entry(journal, &journal->moves, run, event);
  if (touches) add_entry(journal, &journal->touches, run, event);
  if (extends_trail) {
    const Sample sample = {.at = listener_position(&journal->listener, run),
                           .place = {.x = best->reals[topic->across], .y = best->reals[topic->up]},
                           .value = run->state->best_value};
    add_sample(journal, &journal->trail, sample);
  }
  if (is_aside) task_step_aside();
}

Sample journal_sample(const Run *run, uint32_t who, uint32_t where) {
  Sample sample = {.at = position_of(run->state)};
  const bool on_sphere = inspect_bloch(run, QUBIT_CURRENT, who, where, &sample.place);
  if (run->roles[ROLE_QBITS] != NULL)
    sample.value = inspect_probability(run, who, where);
  else if (on_sphere)
    sample.value = bloch_theta(sample.place);
  else if (run->problem->domain == DOMAIN_REAL)
    sample.value = inspect_coordinate(run, who, where);
  else
    sample.value = bits_get(field_bits(run->roles[ROLE_SAMPLES], who), where);
  return sample;
}

bool journal_visit(const Run *run, Evaluator *evaluator, uint32_t solution,
                   const JournalTopic *topic, Sample *visit) {
  double x[PROBLEM_MOST_VARIABLES];
  for (uint32_t d = 0; d < run->problem->dimensions; d++)
    x[d] = inspect_coordinate(run, solution, d);
  *visit = (Sample){.at = position_of(run->state),
                    .place = {.x = x[topic->across], .y = x[topic->up]},
                    .value = feasible_or_nan(evaluator_point(evaluator, x))};
  return visit->value == run->roles[ROLE_VALUES]->reals[solution];
}

// Such an objective cannot be drawn, so its picture is made of these.
static void sample_visits(Journal *journal, const Run *run) {
  if (!problem_is_outside(run->problem) || run->problem->domain != DOMAIN_REAL) return;
  Status ignored;
  Evaluator *evaluator = evaluator_new(run->problem, &ignored);
  if (evaluator == NULL) return;
  Sample visit;
  for (uint32_t i = 0; i < min_u32(inspect_solutions(run), MOST_VISITS_A_GENERATION); i++)
    if (journal_visit(run, evaluator, i, &journal->topic, &visit))
      add_sample(journal, &journal->visits, visit);
  evaluator_free(evaluator);
}

static void sample_generation(Journal *journal) {
  const Run *run = journal->walker.run;
  journal->reached = run->state->generation;
  if (run_generation_is_done(run) && run->state->generation + 1 >= journal->first)
    add_sample(journal, &journal->history,
               journal_sample(run, journal->topic.who, journal->topic.where));
  if (run_generation_is_done(run) && run->state->generation >= journal->first)
    sample_visits(journal, run);
}

static void begin(Journal *journal, const Timeline *timeline, const JournalTopic *topic,
                  uint64_t first) {
  task_abandon(&journal->walker.task);
  journal->topic = *topic;
  journal->log.count = 0;
  journal->moves.count = 0;
  journal->touches.count = 0;
  journal->history.count = 0;
  journal->trail.count = 0;
  journal->visits.count = 0;
  journal->first = first;
  journal->halved = journal->cut = false;
  journal->history_changes = timeline->history_changes;
  journal->begun = true;
  journal->placed = false;
  journal->reached = 0;
}

static void place(Journal *journal) {
  const Timeline *timeline = journal->timeline;
  journal->heard = journal->topic;
  journal->listener.observer =
      (Observer){.hear = hear,
                 .wanted = journal->topic.logged | EVENT_QBIT_TOUCHES | EVENT_BIT(EVENT_BEST),
                 .one_individual = true,
                 .individual = journal->topic.who};
  timeline_place(timeline, &journal->walker,
                 (Position){.generation = journal->first, .event = WHOLE_PHASE},
                 journal->first == 0 ? &journal->listener : NULL);
  journal->placed = true;
  sample_generation(journal);
}

static bool same_topic(const JournalTopic *a, const JournalTopic *b) {
  return a->who == b->who && a->where == b->where && a->across == b->across && a->up == b->up &&
         a->logged == b->logged && a->with_discarded == b->with_discarded;
}

// Whether a replay from `first` would give the same items as far as the journal has come.
static bool still_holds(const Journal *journal, uint64_t first) {
  if (first != journal->first)
    return first > journal->first && first <= journal->reached && !journal->halved && !journal->cut;
  if (journal->halved && position_compare(journal->cursor, journal->halved_at) < 0) return false;
  return !journal->cut || position_compare(journal->cursor, journal->cut_at) < 0;
}

static void forget_before(Journal *journal, uint64_t first) {
  if (first == journal->first) return;
  const Position end = {.generation = first - 1, .phase = PHASE_MOST};
  drop_entries(&journal->log, entries_up_to(&journal->log, end));
  drop_entries(&journal->moves, entries_up_to(&journal->moves, end));
  drop_entries(&journal->touches, entries_up_to(&journal->touches, end));
  drop_samples(&journal->trail, samples_up_to(&journal->trail, end));
  drop_samples(&journal->visits, samples_up_to(&journal->visits, end));
  // The history keeps the sample that generation `first` starts from.
  const Position start = {.generation = first - 1};
  drop_samples(&journal->history, samples_up_to(&journal->history, start));
  journal->first = first;
}

// The end of the window, or the furthest that the branch has been if that comes first.
static Position goal_of(const Journal *journal, const Timeline *timeline) {
  const Position frontier = timeline_branch(timeline)->frontier;
  Position goal =
      position_end_of(timeline->setup.algorithm, journal->first + 3 * journal->block - 1);
  if (position_compare(frontier, goal) < 0) goal = frontier;
  return position_compare(goal, journal->cursor) < 0 ? journal->cursor : goal;
}

static bool replay(void *subject, double deadline) {
  Journal *journal = subject;
  const Timeline *timeline = journal->timeline;
  if (!walker_prepare(timeline, &journal->walker)) return true;
  if (!journal->placed) place(journal);
  const Run *run = journal->walker.run;
  while (!journal->cut &&
         position_compare(position_of(run->state), goal_of(journal, timeline)) < 0) {
    const bool inside = run->state->generation + run_generation_is_done(run) >= journal->first;
    if (!timeline_walk(timeline, &journal->walker, inside ? &journal->listener : NULL)) break;
    sample_generation(journal);
    if (clock_now() >= deadline) return false;
  }
  return true;
}

// Whether there is nothing to replay, which can be told without starting a task.
static bool is_level(const Journal *journal) {
  if (!journal->placed || task_is_busy(&journal->walker.task)) return false;
  const Position at = position_of(journal->walker.run->state);
  return journal->cut || position_compare(at, goal_of(journal, journal->timeline)) >= 0;
}

bool journal_follow(Journal *journal, const Timeline *timeline, const JournalTopic *topic,
                    double deadline) {
  // The window starts a block before the cursor's block. So a jump to any earlier entry keeps in
  // it all that lay between.
  const double seconds =
      problem_is_outside(timeline->setup.problem) ? outside_window_seconds : window_seconds;
  const uint64_t window =
      min_u64(timeline_generations_in(timeline, seconds), MOST_GENERATIONS_KEPT);
  const uint64_t block = (window + 1) / 2;
  journal->cursor = position_whole(timeline->moment.at);
  const uint64_t first = (max_u64(journal->cursor.generation / block, 1) - 1) * block;
  if (!journal->begun || journal->history_changes != timeline->history_changes ||
      !same_topic(topic, &journal->topic) || block != journal->block ||
      !still_holds(journal, first))
    begin(journal, timeline, topic, first);
  forget_before(journal, first);
  journal->block = block;
  journal->timeline = timeline;
  journal->complete =
      is_level(journal) || walker_work(timeline, &journal->walker, replay, journal, deadline);
  return journal->complete;
}

void journal_release(Journal *journal) {
  walker_release(&journal->walker);
  free(journal->log.entries);
  free(journal->moves.entries);
  free(journal->touches.entries);
  free(journal->history.samples);
  free(journal->trail.samples);
  free(journal->visits.samples);
  *journal = (Journal){0};
}

size_t entries_up_to(const Entries *entries, Position at) {
  size_t count = entries->count;
  while (count > 0 && position_compare(entries->entries[count - 1].at, at) > 0) count--;
  return count;
}

size_t samples_up_to(const Samples *samples, Position at) {
  size_t count = samples->count;
  while (count > 0 && position_compare(samples->samples[count - 1].at, at) > 0) count--;
  return count;
}
