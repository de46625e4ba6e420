#include "tui/features/be/marking.h"

#include "algos/encoding/columns.h"
#include "algos/engine/method.h"
#include "base/bits.h"
#include "tui/words/words.h"

static bool bits_differ(const Cue *cue) {
  return bits_get(&cue->bits, cue->where) != bits_get(&cue->other, cue->where);
}

static bool is_worse(const Run *run, const Cue *cue) {
  return run_better(run, cue->other_value, cue->value);
}

// It does not with toward=worst.
static bool follows_best(const Cue *cue) {
  return (cue->right == REPLY_UP) == bits_get(&cue->bits, cue->where);
}

Slip marking_slip(const Run *run, const Cue *cue) {
  if (cue->given == cue->right) return SLIP_NONE;
  switch (cue->ask) {
  case ASK_TABU:
    if (cue->right == REPLY_STAYS) return SLIP_MOVED_TABU;
    if (cue->given == REPLY_STAYS) return SLIP_FALSE_TABU;
    return follows_best(cue) ? SLIP_TOWARD_WORST : SLIP_TOWARD_BEST;
  case ASK_ROTATE:
    if (cue->right == REPLY_STAYS)
      return bits_differ(cue) ? SLIP_TURNED_NO_WORSE : SLIP_TURNED_EQUAL;
    return cue->given == REPLY_STAYS ? SLIP_MISSED_TURN : SLIP_TOWARD_X;
  case ASK_BIT:
    if (bits_get(&cue->other, cue->where) == (cue->given == REPLY_ONE)) return SLIP_WRONG_WAY;
    return SLIP_INVERTED;
  case ASK_KEPT:
    if (cue->right == REPLY_KEPT) return SLIP_DROPPED_BETTER;
    return is_worse(run, cue) ? SLIP_KEPT_WORSE : SLIP_KEPT_TIE;
  }
  return SLIP_NONE;
}

const char *marking_slip_name(Slip slip) {
  static const char *const names[SLIP_COUNT] = {[SLIP_NONE] = "",
                                                [SLIP_TOWARD_WORST] = "moved toward the worst",
                                                [SLIP_TOWARD_BEST] = "moved toward the best",
                                                [SLIP_MOVED_TABU] = "moved a tabu bit",
                                                [SLIP_FALSE_TABU] = "held a bit that should move",
                                                [SLIP_TOWARD_X] = "turned toward x, away from B",
                                                [SLIP_TURNED_EQUAL] = "turned where x and B agree",
                                                [SLIP_TURNED_NO_WORSE] =
                                                    "turned though x is no worse",
                                                [SLIP_MISSED_TURN] = "missed a turn",
                                                [SLIP_WRONG_WAY] = "copied the wrong way",
                                                [SLIP_INVERTED] = "inverted the bit",
                                                [SLIP_KEPT_TIE] = "kept a tie",
                                                [SLIP_KEPT_WORSE] = "kept a worse trial",
                                                [SLIP_DROPPED_BETTER] = "discarded a better trial"};
  return names[slip];
}

const char *marking_reply_name(Ask ask, Reply reply) {
  static const char *const names[] = {[REPLY_NONE] = "",     [REPLY_UP] = "up",
                                      [REPLY_DOWN] = "down", [REPLY_STAYS] = "stays",
                                      [REPLY_ZERO] = "0",    [REPLY_ONE] = "1",
                                      [REPLY_KEPT] = "kept", [REPLY_DISCARDED] = "discarded"};
  return ask == ASK_TABU && reply == REPLY_STAYS ? "tabu" : names[reply];
}

Text marking_subject(const Run *run, const Cue *cue) {
  if (cue->ask == ASK_KEPT) return text_of("solution %u, try %u", cue->solution + 1, cue->attempt);
  return text_of("%s", encoding_name(&run->encoding, cue->where).text);
}

// The row or the column of a copy in which this place lies.
static Text line_name(const Encoding *encoding, const Cue *cue, uint32_t place) {
  if (encoding->scales == NULL) return text_of("bit %u", place + 1);
  const uint32_t row = place / encoding->columns;
  const uint32_t column = place % encoding->columns;
  if (!cue->columns) return text_of("row x%u", row + 1);
  const NumberText weight = encoding_weight(encoding, cue->where / encoding->columns, column);
  if (weight.text[0] == '\0') return text_of("column %u", column + 1);
  if (column == 0) return text_of("column 1 (%s)", weight.text);
  return text_of("column %u (weight %s)", column + 1, weight.text);
}

static const char *goal_of(const Run *run) { return run_better(run, 0, 1) ? "Lower" : "Higher"; }

Text marking_question(const Run *run, const Cue *cue) {
  const Text subject = marking_subject(run, cue);
  const NumberPair values = words_pair(cue->value, cue->other_value);
  switch (cue->ask) {
  case ASK_TABU: return text_of("Does P(1) of %s go up, go down, or is it tabu?", subject.text);
  case ASK_ROTATE:
    return text_of("f(x) = %s and f(B) = %s. %s is better.\nDoes θ of %s go up, go down, or stay?",
                   values.before.text, values.after.text, goal_of(run), subject.text);
  case ASK_BIT:
    return text_of("Copy %s onto %s.\nWhat does the bit at ▶ become?",
                   line_name(&run->encoding, cue, cue->source).text,
                   line_name(&run->encoding, cue, cue->where).text);
  case ASK_KEPT:
    return text_of("%s f(t) = %s, and f(s) = %s.\n%s is better. Is the trial kept?",
                   cue->repaired ? "After repair," : "The trial has", values.before.text,
                   values.after.text, goal_of(run));
  }
  return (Text){0};
}

static void add_outcome(Text *out, const Cue *cue) {
  const NumberText before = words_number(cue->before);
  if (cue->before == cue->after)
    text_add(out, " P(1) stays at %s", before.text);
  else
    text_add(out, " P(1) %s → %s", before.text, words_number(cue->after).text);
  const bool against = cue->right == REPLY_UP ? cue->after < cue->before : cue->after > cue->before;
  if (cue->limited)
    text_add(out, ", held by Hε");
  else if (cue->right != REPLY_STAYS && cue->before == cue->after)
    text_add(out, ", as it can move no further");
  else if (cue->right != REPLY_STAYS && against)
    text_add(out, ", past the pole");
  text_add(out, ".");
}

static void add_rotation(Text *out, const Run *run, const Cue *cue) {
  const NumberPair values = words_pair(cue->value, cue->other_value);
  const bool guide = bits_get(&cue->other, cue->where);
  if (!bits_differ(cue))
    text_add(out, "x and B both have %d, so Δθ = 0.", guide);
  else if (!is_worse(run, cue))
    text_add(out, "x (%s) is no worse than B (%s), so Δθ = 0.", values.before.text,
             values.after.text);
  else
    text_add(out, "x (%s) is worse than B (%s) and has %d where B has %d, so θ goes %s.",
             values.before.text, values.after.text, !guide, guide,
             marking_reply_name(cue->ask, cue->right));
}

static void add_verdict(Text *out, const Run *run, const Cue *cue) {
  const NumberPair values = words_pair(cue->value, cue->other_value);
  const char *relation = is_worse(run, cue) ? "is worse than" : "only ties with";
  if (cue->right == REPLY_KEPT) relation = "is better than";
  text_add(out, "f(t) = %s %s f(s) = %s, so the trial is %s.", values.before.text, relation,
           values.after.text, marking_reply_name(cue->ask, cue->right));
}

Text marking_working(const Run *run, const Cue *cue) {
  const bool bit = bits_get(&cue->bits, cue->where);
  Text out = {0};
  if (cue->ask != ASK_KEPT) text_add(&out, "%s: ", marking_subject(run, cue).text);
  switch (cue->ask) {
  case ASK_TABU:
    if (bits_differ(cue))
      text_add(&out, "the best has %d and the worst %d, so it goes %s, toward the %s.", bit, !bit,
               marking_reply_name(cue->ask, cue->right), follows_best(cue) ? "best" : "worst");
    else
      text_add(&out, "the best and the worst both have %d, so it is tabu.", bit);
    add_outcome(&out, cue);
    break;
  case ASK_ROTATE:
    add_rotation(&out, run, cue);
    add_outcome(&out, cue);
    break;
  case ASK_BIT:
    text_add(&out, "the source, %s, has %d, which overwrites the %d here.",
             line_name(&run->encoding, cue, cue->source).text, cue->right == REPLY_ONE, bit);
    break;
  case ASK_KEPT: add_verdict(&out, run, cue); break;
  }
  return out;
}
