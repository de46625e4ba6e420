// One event in a few words, for a row of a list.
#include "base/portable.h"
#include "tui/words/words.h"

void words_event_briefly(Words *out, const Run *run, const Event *e) {
  const NumberPair value = words_pair(e->before, e->after);
  const NumberPair x = words_pair(e->old_x, e->new_x);
  const bool binary = run->roles[ROLE_QBITS] != NULL;
  switch (e->kind) {
  case EVENT_BEST: words_add(out, "%s → %s", value.before.text, value.after.text); break;
  case EVENT_NOT: words_add(out, "fires after %.0f stuck", e->amount); break;
  case EVENT_ENTANGLE:
  case EVENT_SEARCH:
  case EVENT_NUDGE:
  case EVENT_SELECT:
    words_add(out, "%s %s → %s", e->kept ? "kept" : "discarded", value.before.text,
              value.after.text);
    break;
  case EVENT_LOCAL:
  case EVENT_MIGRATE:
    words_add(out, "%s to %.0f individual%s", value.after.text, e->amount, words_plural(e->amount));
    break;
  case EVENT_STAGE: words_add(out, "restart at %.2f", e->after); break;
  case EVENT_SPIN:
    words_add(out, "δ %s° b %s°", number_short(degrees(e->before), 2).text,
              number_short(degrees(e->amount), 2).text);
    break;
  case EVENT_JUMP: words_add(out, "%s → %s", x.before.text, x.after.text); break;
  default:
    if ((EVENT_QBIT_MOVES & EVENT_BIT(e->kind)) == 0)
      words_event(out, run, e);
    else if (binary)
      words_add(out, "%.2f → %.2f", e->before, e->after);
    else
      words_add(out, "%.0f° → %.0f°", degrees(e->before), degrees(e->after));
  }
}
