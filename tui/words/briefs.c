// One event in a few words, for a row of a list. The result comes last, since a row that is too
// narrow gives up its beginning.
#include <math.h>

#include "algos/engine/inspect.h"
#include "base/portable.h"
#include "tui/words/words.h"

static void add_change(Text *out, double before, double after) {
  const NumberPair pair = words_pair(before, after);
  if (isnan(before))
    text_add(out, "first %s", pair.after.text);
  else
    text_add(out, "%s → %s", pair.before.text, pair.after.text);
}

static void add_solution(Text *out, uint32_t who) {
  if (who == NO_INDEX)
    text_add(out, "best: ");
  else
    text_add(out, "#%u: ", who + 1);
}

static void add_place(Text *out, const Run *run, const EventRecord *event) {
  text_add(out, "%s ", encoding_name(&run->encoding, event->where).text);
}

static void add_move(Text *out, const Run *run, const EventRecord *e) {
  if (e->kind == EVENT_JUMP)
    add_change(out, e->old_x, e->new_x);
  else if (e->kind == EVENT_SPIN)
    text_add(out, "δ %s° b %s°", number_short(degrees(e->before), 2).text,
             number_short(degrees(e->amount), 2).text);
  else if (run->roles[ROLE_QBITS] != NULL)
    text_add(out, "%.2f → %.2f", e->before, e->after);
  else
    text_add(out, "%.0f° → %.0f°", degrees(e->before), degrees(e->after));
}

// The events that belong to one solution or individual, whose number goes before these words.
static void add_deed(Text *out, const Run *run, const EventRecord *e) {
  const char *line = e->columns ? "column" : "row";
  if (run->encoding.scales == NULL) line = "bit";
  switch (e->kind) {
  case EVENT_OBSERVE:
    add_place(out, run, e);
    text_add(out, "P %.2f → %.0f", e->before, e->after);
    break;
  case EVENT_REPAIR:
    add_place(out, run, e);
    text_add(out, "→ %u", e->other);
    break;
  case EVENT_EVALUATE:
    if (isnan(e->after))
      text_add(out, "no value");
    else
      text_add(out, "value %s", words_number(e->after).text);
    break;
  case EVENT_GUIDE: add_change(out, e->before, e->after); break;
  case EVENT_ATTEMPT: text_add(out, "try %u, on %ss", e->other, line); break;
  case EVENT_COPY: text_add(out, "%s %u into %u", line, e->other + 1, e->where + 1); break;
  case EVENT_CHAIN:
    text_add(out, "chain %u wins, %s", e->other + 1, words_number(e->after).text);
    break;
  case EVENT_PLACE: text_add(out, "drawn at random"); break;
  case EVENT_FLY: text_add(out, "speed %s", words_number(e->amount).text); break;
  case EVENT_MIX:
    text_add(out, "%s from a mutant",
             words_count((uint64_t)e->amount, "variable", "variables").text);
    break;
  case EVENT_BREED:
    if (e->kept)
      text_add(out, "cross of #%u and #%u", e->where + 1, e->other + 1);
    else
      text_add(out, "copy of #%u", e->where + 1);
    break;
  default: add_place(out, run, e); add_change(out, e->old_x, e->new_x);
  }
}

void words_event_briefly(Text *out, const Run *run, const Event *event) {
  const EventRecord record = event_record(event);
  const EventRecord *e = &record;
  if (event_is(e->kind, EVENT_MOVES_QBIT)) {
    add_move(out, run, e);
    return;
  }
  switch (e->kind) {
  case EVENT_BEST: add_change(out, e->before, e->after); break;
  case EVENT_STUCK: text_add(out, "counter at %.0f of %.0f", e->after, e->amount); break;
  case EVENT_NOT: text_add(out, "fires after %.0f stuck", e->amount); break;
  case EVENT_ENTANGLE:
  case EVENT_SEARCH:
  case EVENT_NUDGE:
  case EVENT_SELECT:
    add_change(out, e->before, e->after);
    text_add(out, " %s", e->kept ? "kept" : "discarded");
    break;
  case EVENT_TABU:
    add_place(out, run, e);
    text_add(out, "stays %.2f", e->before);
    break;
  case EVENT_COMPARE:
    text_add(out, "#%u: %s is %s", e->other + 1, words_number(e->after).text,
             e->kept ? "no worse" : "worse");
    break;
  case EVENT_LOCAL:
  case EVENT_MIGRATE:
    text_add(out, "%s to %.0f individual%s", words_number(e->after).text, e->amount,
             words_plural(e->amount));
    break;
  case EVENT_CHECK: {
    const NumberPair pair = words_pair(e->after, e->amount);
    text_add(out, "%s, %s %s", pair.before.text, e->kept ? "past" : "short of", pair.after.text);
    break;
  }
  case EVENT_STAGE: text_add(out, "restart at %.2f", e->after); break;
  default: add_solution(out, e->who); add_deed(out, run, e);
  }
}
