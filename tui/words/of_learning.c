// Words for the updates that move a share of the way: a pair's shrinking, and PBIL's learning.
#include "algos/encoding/pair.h"
#include "tui/words/wording.h"

static const char *guide_bits(const ShrinkEvent *shrink) {
  if (shrink->paired) return pair_outcome_name(shrink->outcome);
  return shrink->outcome == 0 ? "0" : "1";
}

static void tell_shrink(Text *out, const Run *run, const Event *event) {
  const ShrinkEvent *shrink = &event->shrink;
  const char *place = shrink->paired ? "the pair of" : "the lone bit";
  text_add(out, "At %s %s, B has %s, whose chance goes from %.3f to %.3f", place,
           wording_place(run, event).text, guide_bits(shrink), shrink->old_chance,
           shrink->new_chance);
  text_add(out, ": P(1) goes from %.3f to %.3f.", shrink->before, shrink->after);
}

static void brief_shrink(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "%.3f → %.3f", event->shrink.before, event->shrink.after);
}

static void formula_shrink(Text *out, const Run *run, const Event *event) {
  (void)run;
  const ShrinkEvent *shrink = &event->shrink;
  text_add(out, "P(%s) ← 1 - %s² × %.3f = %.3f", guide_bits(shrink),
           words_number(shrink->factor).text, 1 - shrink->old_chance, shrink->new_chance);
}

static void tell_learn(Text *out, const Run *run, const Event *event) {
  const LearnEvent *learn = &event->learn;
  text_add(out, "At %s ", wording_place(run, event).text);
  if (event->kind == EVENT_DRIFT)
    text_add(out, "a coin gives %d", learn->toward);
  else
    text_add(out, "the best has %d and the worst %d", learn->toward,
             learn->toward != learn->differs);
  text_add(out, ", so P(1) moves %s of the way to %d: %.3f to %.3f.",
           words_number(learn->share).text, learn->toward, learn->before, learn->after);
}

static void brief_learn(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "%.3f → %.3f", event->learn.before, event->learn.after);
}

static void formula_learn(Text *out, const Run *run, const Event *event) {
  (void)run;
  const LearnEvent *learn = &event->learn;
  text_add(out, "P ← %.3f + %s × (%d - %.3f)\nP = %.3f", learn->before,
           words_number(learn->share).text, learn->toward, learn->before, learn->after);
}

const Wording learning_wordings[EVENT_KINDS] = {
    [EVENT_SHRINK] = {.sentence = tell_shrink, .brief = brief_shrink, .formula = formula_shrink},
    [EVENT_LEARN] = {.sentence = tell_learn, .brief = brief_learn, .formula = formula_learn},
    [EVENT_DRIFT] = {.sentence = tell_learn, .brief = brief_learn, .formula = formula_learn},
};
