#include "sessions/timeline/journal.h"

#include <string.h>

#include "base/array.h"
#include "base/bits.h"
#include "base/clock.h"

enum { MOST_ITEMS = 20000, MOST_GENERATIONS_KEPT = 4000 };
static const double window_seconds = 0.06;

// A full list loses its older half, so the cursor cannot go back that far without a new replay.
static void note_loss(Journal *journal, Position oldest_kept, const Run *run) {
  journal->anchor =
      max_u64(journal->anchor, min_u64(oldest_kept.generation + 1, run->state->generation));
}

static void add_entry(Journal *journal, Entries *list, const Run *run, const Event *event) {
  if (list->count == MOST_ITEMS) {
    list->count /= 2;
    memmove(list->entries, list->entries + list->count, list->count * sizeof(Entry));
    note_loss(journal, list->entries[0].at, run);
  }
  if (ARRAY_RESERVE(list->entries, list->room, list->count + 1))
    list->entries[list->count++] =
        (Entry){listener_position(&journal->listener, run), *event, journal->listener.by_hand};
}

static void add_sample(Journal *journal, Samples *list, const Run *run, Sample sample) {
  if (list->count == MOST_ITEMS) {
    list->count /= 2;
    memmove(list->samples, list->samples + list->count, list->count * sizeof(Sample));
    note_loss(journal, list->samples[0].at, run);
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
    add_sample(journal, &journal->trail, run,
               (Sample){listener_position(&journal->listener, run),
                        {best->reals[topic->across], best->reals[topic->up], 0},
                        event->after});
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
    add_sample(journal, &journal->history, run,
               journal_sample(run, journal->topic.who, journal->topic.where));
}

static void begin(Journal *journal, const Timeline *timeline, const JournalTopic *topic,
                  uint64_t window) {
  const uint64_t cursor = timeline->moment.at.generation;
  journal->topic = *topic;
  journal->listener.observer = (Observer){
      hear, topic->logged | EVENT_QBIT_TOUCHES | EVENT_BIT(EVENT_BEST), true, topic->who};
  journal->log.count = journal->moves.count = journal->touches.count = journal->history.count =
      journal->trail.count = 0;
  journal->first = cursor - min_u64(cursor, window);
  journal->anchor = journal->first == 0 ? 0 : (journal->first + cursor + 1) / 2;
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

bool journal_follow(Journal *journal, const Timeline *timeline, const JournalTopic *topic,
                    double deadline) {
  Status ignored;
  if (journal->walker.run == NULL) journal->walker.run = run_new(&timeline->setup, &ignored);
  Run *run = journal->walker.run;
  if (run == NULL) return true;
  const Position cursor = position_whole(timeline->moment.at);
  const uint64_t window =
      min_u64(timeline_generations_in(timeline, window_seconds), MOST_GENERATIONS_KEPT);
  const bool left_behind =
      cursor.generation > max_u64(run->state->generation, journal->first) + 2 * window;
  if (!journal->begun || journal->history_changes != timeline->history_changes ||
      !same_topic(topic, &journal->topic) || cursor.generation < journal->anchor || left_behind)
    begin(journal, timeline, topic, window);
  journal->complete = false;
  while (position_compare(position_of(run->state), cursor) < 0) {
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
