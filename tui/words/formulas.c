// The formula of an update, with one Q-bit's numbers filled in.
#include <math.h>

#include "algos/engine/inspect.h"
#include "base/portable.h"
#include "tui/words/words.h"

static void add_vector(Text *out, char name, const float xyz[3]) {
  text_add(out, "%c = (%s, %s, %s)\n", name, number_fixed(xyz[0], 2).text,
           number_fixed(xyz[1], 2).text, number_fixed(xyz[2], 2).text);
}

void words_formula(Text *out, const Run *run, const Event *event) {
  const EventRecord record = event_record(event);
  const EventRecord *e = &record;
  const char sign = e->amount < 0 ? '-' : '+';
  const double alpha = inspect_param(run, "alpha", 0);
  switch (e->kind) {
  case EVENT_OBSERVE:
    text_add(out, "U = %.3f %s P = %.3f, so %.0f", e->draw, e->after != 0 ? "<" : "≥", e->before,
             e->after);
    break;
  case EVENT_TABU: text_add(out, "b = worst = %u: P stays %.2f", e->other, e->before); break;
  case EVENT_MOVE:
    text_add(out, "P ← %.2f %c %s = %.2f%s", e->before, sign, words_number(fabs(e->amount)).text,
             e->after, fabs(e->before + e->amount - e->after) > 1e-6 ? " (held)" : "");
    break;
  case EVENT_ROTATE:
  case EVENT_CLAMP:
    text_add(out, "θ ← %.1f° %c %.1f° %s %.1f°\n", degrees(e->old_x), sign,
             fabs(degrees(e->amount)),
             e->kind == EVENT_CLAMP                         ? "held at"
             : fabs(e->old_x + e->amount - e->new_x) > 1e-6 ? "reflected to"
                                                            : "=",
             degrees(e->new_x));
    text_add(out, "P = sin²%.1f° = %.3f", degrees(e->new_x), e->after);
    break;
  case EVENT_FLIP:
    if (run->roles[ROLE_QBITS] != NULL)
      text_add(out, "P ← 1 - %.2f = %.2f", e->before, e->after);
    else
      text_add(out, "θ ← %.0f° - %.1f° = %.1f°", degrees(e->before + e->after), degrees(e->before),
               degrees(e->after));
    break;
  case EVENT_TURN:
    text_add(out, "θ ← %.1f° %+.1f° = %.1f°\nB has θ = %.1f°", degrees(e->before),
             degrees(e->after - e->before), degrees(e->after), degrees(e->amount));
    break;
  case EVENT_LIMIT:
    text_add(out, "%.1f° is held at %.0f°", degrees(e->before), degrees(e->after));
    break;
  case EVENT_SPIN:
    add_vector(out, 'A', e->pivot);
    add_vector(out, 'n', e->axis);
    if (e->kept)
      text_add(out, "b = %c%s·ln(1/%.2f)·%s° = %s°", sign, words_number(alpha).text, e->draw,
               number_short(degrees(fmax(e->before, 1e-8)), 3).text,
               number_short(degrees(e->amount), 3).text);
    else
      text_add(out, "X = A, so b = 180°·%.2f = %.0f°", e->draw, degrees(e->amount));
    break;
  case EVENT_JUMP:
    text_add(out, "x ← %s ± %s·ln(1/%.2f)\n  %s %s", words_number(e->before).text,
             words_number(e->amount).text, e->draw,
             e->kept ? "=" : "left the box; redrawn:", words_number(e->new_x).text);
    break;
  case EVENT_SET:
  case EVENT_STAGE: text_add(out, "P ← %.2f", e->after); break;
  default: break;
  }
}
