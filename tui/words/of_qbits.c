// Words for the events of one binary Q-bit, and for the NOT gate on any qubit.
#include <math.h>

#include "algos/encoding/pair.h"
#include "algos/engine/inspect.h"
#include "base/portable.h"
#include "tui/words/wording.h"

// More than rounding can explain.
static bool misses(double expected, double actual) { return fabs(expected - actual) > 1e-6; }

static void add_probabilities(Text *out, double before, double after) {
  text_add(out, "%.2f → %.2f", before, after);
}

static void tell_observe(Text *out, const Run *run, const Event *event) {
  const ObserveEvent *observe = &event->observe;
  text_add(out, "Measuring %s for solution %u: ", wording_placed(run, event).text, event->who + 1);
  if (observe->paired) {
    text_add(out, "its pair's one draw, %.3f, picks %s (%.3f to %.3f), so the bit is %d.",
             observe->draw, pair_outcome_name(observe->outcome), observe->from, observe->to,
             observe->bit);
    return;
  }
  text_add(out, "the draw %.3f is %s P(1) = %.3f, so the bit is %d.", observe->draw,
           observe->bit ? "below" : "not below", observe->probability, observe->bit);
}

static void brief_observe(Text *out, const Run *run, const Event *event) {
  wording_add_number(out, event->who);
  text_add(out, "%s P %.2f → %d", wording_place(run, event).text, event->observe.probability,
           event->observe.bit);
}

static void formula_observe(Text *out, const Run *run, const Event *event) {
  (void)run;
  const ObserveEvent *observe = &event->observe;
  if (observe->paired) {
    text_add(out, "%.3f ≤ U = %.3f < %.3f\nThe pair is %s, so %d", observe->from, observe->draw,
             observe->to, pair_outcome_name(observe->outcome), observe->bit);
    return;
  }
  text_add(out, "U = %.3f %s P = %.3f, so %d", observe->draw, observe->bit ? "<" : "≥",
           observe->probability, observe->bit);
}

static bool is_binary(const Run *run) { return run->roles[ROLE_QBITS] != NULL; }

static void tell_flip(Text *out, const Run *run, const Event *event) {
  const TurnEvent *flip = &event->flip;
  text_add(out, "The NOT gate flips %s: ", wording_owned_place(run, event).text);
  if (is_binary(run))
    text_add(out, "P(1) goes from %.2f to %.2f.", flip->before, flip->after);
  else
    text_add(out, "θ goes from %.1f° to %.1f°.", degrees(flip->before), degrees(flip->after));
}

static void brief_flip(Text *out, const Run *run, const Event *event) {
  const TurnEvent *flip = &event->flip;
  if (is_binary(run))
    add_probabilities(out, flip->before, flip->after);
  else
    text_add(out, "%.0f° → %.0f°", degrees(flip->before), degrees(flip->after));
}

static void formula_flip(Text *out, const Run *run, const Event *event) {
  const TurnEvent *flip = &event->flip;
  if (is_binary(run))
    text_add(out, "P ← 1 - %.2f = %.2f", flip->before, flip->after);
  else
    text_add(out, "θ ← %.0f° - %.1f° = %.1f°", degrees(flip->before + flip->after),
             degrees(flip->before), degrees(flip->after));
}

// A move by an angle that passes a pole comes back from it.
static bool move_is_reflected(const MoveEvent *move) {
  const double angle = portable_asin(sqrt(move->before)) + move->step;
  return angle < 0 || angle > PI / 2;
}

// Enough decimals to show a small step.
static int decimals_of(const MoveEvent *move) {
  const double change = fabs(move->after - move->before);
  if (change == 0 || change > 0.0099) return 2;
  return change > 0.00099 ? 3 : 4;
}

// A low rank turns by a fraction of a degree.
static NumberText turn_of(const MoveEvent *move) {
  const double turn = fabs(degrees(move->step));
  return number_fixed(turn, turn < 0.5 ? 2 : 1);
}

static void add_rank(Text *out, const MoveEvent *move) {
  if (move->ranks > 1) text_add(out, "Rank %u from each end. ", move->rank);
}

static void add_rank_line(Text *out, const MoveEvent *move) {
  if (move->ranks > 1) text_add(out, "At rank %u of %u:\n", move->rank, move->ranks);
}

static void tell_move(Text *out, const Run *run, const Event *event) {
  const MoveEvent *move = &event->move;
  const bool to_worst = inspect_traits(run).toward_worst;
  const bool best = move->toward != to_worst;
  add_rank(out, move);
  text_add(out, "At %s the best has %d and the worst %d, ", wording_owned_place(run, event).text,
           best, !best);
  if (move->turned) {
    text_add(out, "so the Q-bit turns %s° toward %d", turn_of(move).text, move->toward);
    if (move_is_reflected(move)) text_add(out, ", overshoots and is reflected");
    text_add(out, ": P(1) goes from %.*f to %.*f.", decimals_of(move), move->before,
             decimals_of(move), move->after);
    return;
  }
  if (move->before == move->after)
    text_add(out, "but P(1) can go no further: it stays at %.2f.", move->after);
  else
    text_add(out, "so P(1) moves toward %d: %.*f to %.*f.", move->toward, decimals_of(move),
             move->before, decimals_of(move), move->after);
}

static void brief_move(Text *out, const Run *run, const Event *event) {
  (void)run;
  const MoveEvent *move = &event->move;
  text_add(out, "%.*f → %.*f", decimals_of(move), move->before, decimals_of(move), move->after);
}

static void formula_move(Text *out, const Run *run, const Event *event) {
  (void)run;
  const MoveEvent *move = &event->move;
  add_rank_line(out, move);
  if (move->turned) {
    text_add(out, "P ← sin²(%.1f° %c %s°) = %.*f", degrees(portable_asin(sqrt(move->before))),
             wording_sign(move->step), turn_of(move).text, decimals_of(move), move->after);
    return;
  }
  const char *relation = misses(move->before + move->step, move->after) ? "held at" : "=";
  text_add(out, "P ← %.*f %c %s %s %.*f", decimals_of(move), move->before, wording_sign(move->step),
           words_number(fabs(move->step)).text, relation, decimals_of(move), move->after);
}

static void tell_tabu(Text *out, const Run *run, const Event *event) {
  add_rank(out, &event->move);
  text_add(out, "At %s best and worst both have %d, so the Q-bit is tabu and stays at %.2f.",
           wording_owned_place(run, event).text, event->move.toward, event->move.before);
}

static void brief_tabu(Text *out, const Run *run, const Event *event) {
  text_add(out, "%s stays %.2f", wording_place(run, event).text, event->move.before);
}

static void formula_tabu(Text *out, const Run *run, const Event *event) {
  (void)run;
  add_rank_line(out, &event->move);
  text_add(out, "b = worst = %d: P stays %.2f", event->move.toward, event->move.before);
}

// Without the Hε gate to cut a turn short, θ is reflected at 0° and at 90°.
static bool is_reflected(const RotateEvent *rotate) {
  return misses(rotate->old_angle + rotate->step, rotate->new_angle);
}

static void tell_rotate(Text *out, const Run *run, const Event *event) {
  const RotateEvent *rotate = &event->rotate;
  const double step = fabs(degrees(rotate->step));
  const bool guide = rotate->toward != rotate->away;
  const bool x = rotate->agree ? guide : !guide;
  text_add(out, "At %s, x has %d and B has %d, so the Q-bit ", wording_owned_place(run, event).text,
           x, guide);
  if (event->kind == EVENT_CLAMP)
    text_add(out, "would turn %.1f° toward %d, but the Hε gate holds it", step, rotate->toward);
  else if (is_reflected(rotate))
    text_add(out, "turns %.1f° toward %d, overshoots and is reflected", step, rotate->toward);
  else
    text_add(out, "turns %.1f° toward %d", step, rotate->toward);
  text_add(out, ": P(1) goes from %.3f to %.3f.", rotate->before, rotate->after);
}

static void brief_rotate(Text *out, const Run *run, const Event *event) {
  (void)run;
  add_probabilities(out, event->rotate.before, event->rotate.after);
}

static void formula_rotate(Text *out, const Run *run, const Event *event) {
  (void)run;
  const RotateEvent *rotate = &event->rotate;
  const char *relation = "=";
  if (event->kind == EVENT_CLAMP)
    relation = "held at";
  else if (is_reflected(rotate))
    relation = "reflected to";
  text_add(out, "θ ← %.1f° %c %.1f° %s %.1f°\n", degrees(rotate->old_angle),
           wording_sign(rotate->step), fabs(degrees(rotate->step)), relation,
           degrees(rotate->new_angle));
  text_add(out, "P = sin²%.1f° = %.3f", degrees(rotate->new_angle), rotate->after);
}

static void tell_hold(Text *out, const Run *run, const Event *event) {
  text_add(out, "At %s the Q-bit does not turn, but lies outside the Hε gate's limits",
           wording_owned_place(run, event).text);
  text_add(out, ": P(1) goes from %.3f to %.3f.", event->rotate.before, event->rotate.after);
}

static void formula_hold(Text *out, const Run *run, const Event *event) {
  (void)run;
  const RotateEvent *hold = &event->rotate;
  text_add(out, "θ ← %.1f° held at %.1f°\n", degrees(hold->old_angle), degrees(hold->new_angle));
  text_add(out, "P = sin²%.1f° = %.3f", degrees(hold->new_angle), hold->after);
}

static void tell_set(Text *out, const Run *run, const Event *event) {
  text_add(out, "P(1) of %s goes from %.2f to %.2f.", wording_owned_place(run, event).text,
           event->set.before, event->set.after);
}

static void brief_set(Text *out, const Run *run, const Event *event) {
  (void)run;
  add_probabilities(out, event->set.before, event->set.after);
}

static void formula_set(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "P ← %.2f", event->set.after);
}

const Wording qbit_wordings[EVENT_KINDS] = {
    [EVENT_OBSERVE] = {.sentence = tell_observe,
                       .brief = brief_observe,
                       .formula = formula_observe},
    [EVENT_FLIP] = {.sentence = tell_flip, .brief = brief_flip, .formula = formula_flip},
    [EVENT_MOVE] = {.sentence = tell_move, .brief = brief_move, .formula = formula_move},
    [EVENT_TABU] = {.sentence = tell_tabu, .brief = brief_tabu, .formula = formula_tabu},
    [EVENT_ROTATE] = {.sentence = tell_rotate, .brief = brief_rotate, .formula = formula_rotate},
    [EVENT_CLAMP] = {.sentence = tell_rotate, .brief = brief_rotate, .formula = formula_rotate},
    [EVENT_HOLD] = {.sentence = tell_hold, .brief = brief_rotate, .formula = formula_hold},
    [EVENT_SET] = {.sentence = tell_set, .brief = brief_set, .formula = formula_set},
};
