// A few words on what a phase has done, for the list of phases.
#include "tui/words/tally.h"

#include "tui/words/words.h"

// A bulk kind is not counted outside the cursor's phase, but it is all that the others leave.
static uint32_t uncounted(const Tally *tally) {
  uint32_t counted = 0;
  for (size_t kind = 0; kind < EVENT_KINDS; kind++) counted += tally->counts[kind];
  return tally->events - min_u32(counted, tally->events);
}

uint32_t tally_rotations(const Tally *tally) {
  return tally->counts[EVENT_ROTATE] + tally->counts[EVENT_CLAMP] + uncounted(tally);
}

static bool add_trials(Text *out, const Tally *tally) {
  for (EventKind kind = 0; kind < EVENT_KINDS; kind++) {
    if (!event_is(kind, EVENT_IS_TRIAL) || tally->counts[kind] == 0) continue;
    text_add(out, "%u/%u kept", tally->kept[kind], tally->counts[kind]);
    return true;
  }
  return false;
}

// Counts the first of these kinds that the phase has had.
static void add_count(Text *out, const Tally *tally) {
  static const struct {
    EventKind kind;
    const char *one;
    const char *many;
  } nouns[] = {
      {.kind = EVENT_FLIP, .one = "flipped", .many = "flipped"},
      {.kind = EVENT_MOVE, .one = "moved", .many = "moved"},
      {.kind = EVENT_TABU, .one = "tabu", .many = "tabu"},
      {.kind = EVENT_SHRINK, .one = "moved", .many = "moved"},
      {.kind = EVENT_LEARN, .one = "moved", .many = "moved"},
      {.kind = EVENT_DRIFT, .one = "drifted", .many = "drifted"},
      {.kind = EVENT_EVALUATE, .one = "call", .many = "calls"},
      {.kind = EVENT_REPAIR, .one = "change", .many = "changes"},
      {.kind = EVENT_MUTATE, .one = "gene", .many = "genes"},
      {.kind = EVENT_LOCAL, .one = "local", .many = "local"},
      {.kind = EVENT_LIMIT, .one = "held", .many = "held"},
      {.kind = EVENT_GUIDE, .one = "renewed", .many = "renewed"},
  };
  for (size_t i = 0; i < COUNT_OF(nouns); i++) {
    const uint32_t count = tally->counts[nouns[i].kind];
    if (count == 0) continue;
    text_add(out, "%s", words_count(count, nouns[i].one, nouns[i].many).text);
    return;
  }
}

void words_tally(Text *out, const Moment *moment, uint32_t phase) {
  const Tally *tally = &moment->tallies[phase];
  const StuckEvent *stuck = &moment->latest[EVENT_STUCK].stuck;
  if (add_trials(out, tally)) return;
  const bool flips = moment->run->setup.algorithm->phases[phase].picture == PICTURE_FLIPS;
  if (tally->counts[EVENT_NOT] > 0 || (flips && tally->counts[EVENT_GUIDE] > 0))
    text_add(out, "%u flipped", tally->counts[EVENT_FLIP]);
  else if (tally->counts[EVENT_STUCK] > 0)
    text_add(out, "%u/%u", stuck->after, stuck->limit);
  else if (tally->counts[EVENT_HOLD] > 0)
    text_add(out, "%u held", tally->counts[EVENT_HOLD]);
  else if (tally->counts[EVENT_COMPARE] > 0)
    text_add(out, "%u turned", tally_rotations(tally));
  else if (tally->counts[EVENT_MIGRATE] > 0)
    text_add(out, "global");
  else if (tally->counts[EVENT_CHECK] > 0)
    text_add(out, "%s", number_short(moment->latest[EVENT_CHECK].check.value, 3).text);
  else
    add_count(out, tally);
}
