#include "tui/words/of_ancestry.h"

#include "algos/encoding/columns.h"
#include "algos/engine/inspect.h"
#include "tui/words/words.h"

const char *words_step_verb(const AncestryStep *step) {
  static const char *const verbs[EVENT_KINDS] = {
      [EVENT_OBSERVE] = "measured", [EVENT_REPAIR] = "repaired", [EVENT_EVALUATE] = "drawn",
      [EVENT_BEST] = "found",       [EVENT_FLIP] = "NOT gate",   [EVENT_ATTEMPT] = "taken up",
      [EVENT_COPY] = "copied",      [EVENT_SEARCH] = "flipped",  [EVENT_NUDGE] = "nudged",
      [EVENT_MOVE] = "pushed",      [EVENT_ROTATE] = "pushed",   [EVENT_CLAMP] = "pushed",
      [EVENT_HOLD] = "held",        [EVENT_STAGE] = "restarted", [EVENT_TURN] = "turned",
      [EVENT_LIMIT] = "clamped",    [EVENT_SPIN] = "rotated",    [EVENT_JUMP] = "jumped",
      [EVENT_PLACE] = "placed",     [EVENT_FLY] = "flown",       [EVENT_MIX] = "mixed",
      [EVENT_BREED] = "bred",       [EVENT_MUTATE] = "mutated",  [EVENT_SELECT] = "moved",
      [EVENT_SET] = "set",          [EVENT_SHRINK] = "pushed",   [EVENT_LEARN] = "pushed",
      [EVENT_DRAW] = "drawn",       [EVENT_DRIFT] = "drifted"};
  if (step_is_condensed(step)) return "condensed";
  if (step->is_start && step->holding == HOLDS_QBITS) return "began";
  const char *verb = verbs[step->event.kind];
  return verb != NULL ? verb : event_name(step->event.kind);
}

// "3 bits" or "1 variable": how much of the solution the step changed.
static Counted changes_of(const AncestryStep *step) {
  uint32_t count = 0;
  for (uint32_t where = 0; where < step->places; where++) count += step_sets(step, where);
  if (step->holding == HOLDS_BITS) return words_count(count, "bit", "bits");
  return words_count(count, "variable", "variables");
}

static Text of_qbits(const AncestryStep *step) {
  const Counted moves = words_count(step->moves, "move", "moves");
  if (step->parent == NULL) return text_of("the Q-bits, at their starting P(1)");
  if (step->guide == 0) return text_of("%s of Q-bits", moves.text);
  return text_of("by a best of %s (gen %s): %s", words_number(step->value).text,
                 number_grouped(step->found).text, moves.text);
}

static Text of_copy(const Run *run, const CopyEvent *copy) {
  if (!copy->columns) return text_of("row %u over row %u", copy->source + 1, copy->target + 1);
  return text_of("column %s over column %s",
                 encoding_column_name(&run->encoding, copy->source).text,
                 encoding_column_name(&run->encoding, copy->target).text);
}

static Text of_place(const Run *run, const AncestryStep *step) {
  const uint32_t where = step->event.where;
  const NumberPair pair = words_pair(step_read(step->parent, where), step_read(step, where));
  return text_of("%s: %s → %s", encoding_name(&run->encoding, where).text, pair.before.text,
                 pair.after.text);
}

static Text of_solution(const Run *run, const AncestryStep *step) {
  const Event *event = &step->event;
  const uint32_t who = event->who + 1;
  if (event->kind == EVENT_OBSERVE && inspect_individuals(run) > 1)
    return text_of("from the Q-bits of individual %u", event->observe.matrix + 1);
  if (event->kind == EVENT_OBSERVE) return text_of("from these Q-bits, as solution %u", who);
  if (event->kind == EVENT_PLACE) return text_of("at random, as individual %u", who);
  if (event->kind == EVENT_DRAW) return text_of("about the mean, as solution %u", who);
  if (step->parent == NULL) return text_of("afresh");
  switch (event->kind) {
  case EVENT_COPY: return of_copy(run, &event->copy);
  case EVENT_NUDGE: {
    const NumberPair pair = words_pair(event->trial.old_x, event->trial.new_x);
    return text_of("row %u: %s → %s", event->where + 1, pair.before.text, pair.after.text);
  }
  case EVENT_MIX:
    return text_of("%s from a mutant of %u", changes_of(step).text, event->mix.base + 1);
  case EVENT_BREED:
    return text_of("from %u and %u, in %s", event->breed.mother + 1, event->breed.father + 1,
                   changes_of(step).text);
  default: break;
  }
  const bool of_one_place = event_is(event->kind, EVENT_AT_PLACE) &&
                            !event_is(event->kind, EVENT_MOVES_QBIT) && event->where < step->places;
  if (of_one_place) return of_place(run, step);
  Text words = text_of("individual %u", who);
  const uint32_t chains = run_extent(run, EXTENT_CHAINS);
  if (chains > 1) text_add(&words, ", chain %u", step->row % chains + 1);
  if (step->moves > 0)
    text_add(&words, ", with %s", words_count(step->moves, "NOT", "NOTs").text);
  else
    text_add(&words, ": %s", changes_of(step).text);
  return words;
}

Text words_step(const Run *run, const AncestryStep *step) {
  if (step_is_condensed(step))
    return text_of("the first %s steps, to save memory", number_grouped(step->earlier + 1).text);
  Text words = step->holding == HOLDS_QBITS ? of_qbits(step) : of_solution(run, step);
  if (step->by_hand) text_add(&words, ", by hand");
  return words;
}
