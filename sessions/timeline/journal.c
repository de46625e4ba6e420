#include "sessions/timeline/journal.h"

#include <string.h>

#include "base/array.h"
#include "base/bits.h"
#include "base/clock.h"

enum { MOST_ITEMS = 20000, MOST_GENERATIONS_KEPT = 4000 };
static const double window_seconds = 0.06;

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
  const JournalTopic *topic = &journal->topic;
  if ((topic->logged & EVENT_BIT(event->kind)) != 0 &&
      (topic->with_discarded || event_took_effect(event)))
    add_entry(journal, &journal->log, run, event);
  if (event_moves(event, topic->who, topic->where)) add_entry(journal, &journal->moves, run, event);
  if (event_touches(event, topic->who, topic->where))
    add_entry(journal, &journal->touches, run, event);
  const Field *best = run->roles[ROLE_BEST_POINT];
  if (event->kind == EVENT_BEST && best != NULL)
    add_sample(journal, &journal->trail,
               (Sample){listener_position(&journal->listener, run),
                        {best->reals[topic->across], best->reals[topic->up], 0},
                        event->best.after});
}

Sample journal_sample(const Run *run, uint32_t who, uint32_t where) {
  Sample sample = {.at = position_of(run->state)};
  const bool on_sphere = inspect_bloch(run, QUBIT_CURRENT, who, where, &sample.place);
  if (run->roles[ROLE_QBITS] != NULL)
    sample.value = inspect_probability(run, who, where);
  else if (on_sphere)
    sample.value = bloch_theta(sample.place);
  else
    sample.value = run->problem->domain == DOMAIN_REAL
                       ? inspect_coordinate(run, who, where)
                       : bits_get(field_bits(run->roles[ROLE_SAMPLES], who), where);
  return sample;
}

static void sample_generation(Journal *journal) {
  const Run *run = journal->walker.run;
  if (run_generation_is_done(run) && run->state->generation + 1 >= journal->first)
    add_sample(journal, &journal->history,
               journal_sample(run, journal->topic.who, journal->topic.where));
}

static void begin(Journal *journal, const Timeline *timeline, const JournalTopic *topic,
                  uint64_t first) {
  journal->topic = *topic;
  journal->listener.observer = (Observer){
      hear, topic->logged | EVENT_QBIT_TOUCHES | EVENT_BIT(EVENT_BEST), true, topic->who};
  journal->log.count = journal->moves.count = journal->touches.count = journal->history.count =
      journal->trail.count = 0;
  journal->first = first;
  journal->halved = journal->cut = false;
  journal->history_changes = timeline->history_changes;
  journal->begun = true;
  timeline_place(timeline, &journal->walker,
                 (Position){.generation = journal->first, .event = WHOLE_PHASE},
                 journal->first == 0 ? &journal->listener : NULL);
  sample_generation(journal);
}

static bool same_topic(const JournalTopic *a, const JournalTopic *b) {
  return a->who == b->who && a->where == b->where && a->across == b->across && a->up == b->up &&
         a->logged == b->logged && a->with_discarded == b->with_discarded;
}

// Whether a replay from `first` would give the same items as far as the journal has come.
static bool still_holds(const Journal *journal, uint64_t first) {
  if (first != journal->first)
    return first > journal->first && first <= journal->walker.run->state->generation &&
           !journal->halved && !journal->cut;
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

bool journal_follow(Journal *journal, const Timeline *timeline, const JournalTopic *topic,
                    double deadline) {
  Status ignored;
  if (journal->walker.run == NULL) journal->walker.run = run_new(&timeline->setup, &ignored);
  Run *run = journal->walker.run;
  if (run == NULL) return true;
  // The window starts a block before the cursor's block. So a jump to any earlier entry keeps in
  // it all that lay between.
  const uint64_t window =
      min_u64(timeline_generations_in(timeline, window_seconds), MOST_GENERATIONS_KEPT);
  const uint64_t block = (window + 1) / 2;
  journal->cursor = position_whole(timeline->moment.at);
  const uint64_t first = (max_u64(journal->cursor.generation / block, 1) - 1) * block;
  if (!journal->begun || journal->history_changes != timeline->history_changes ||
      !same_topic(topic, &journal->topic) || block != journal->block ||
      !still_holds(journal, first))
    begin(journal, timeline, topic, first);
  forget_before(journal, first);
  journal->block = block;
  journal->complete = false;
  const Position goal = goal_of(journal, timeline);
  while (!journal->cut && position_compare(position_of(run->state), goal) < 0) {
    const bool inside = run->state->generation + run_generation_is_done(run) >= journal->first;
    if (!timeline_walk(timeline, &journal->walker, inside ? &journal->listener : NULL)) break;
    sample_generation(journal);
    if (clock_now() >= deadline) return false;
  }
  return journal->complete = true;
}

void journal_release(Journal *journal) {
  run_free(journal->walker.run);
  free(journal->log.entries);
  free(journal->moves.entries);
  free(journal->touches.entries);
  free(journal->history.samples);
  free(journal->trail.samples);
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
