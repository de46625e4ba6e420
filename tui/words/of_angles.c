// Words for the moves of the real-coded methods: a qubit on the sphere, a particle in its well.
#include <math.h>

#include "algos/engine/inspect.h"
#include "algos/engine/method.h"
#include "base/portable.h"
#include "tui/words/wording.h"

static void add_angles(Text *out, double before, double after) {
  text_add(out, "%.0f° → %.0f°", degrees(before), degrees(after));
}

// The rule takes its direction from the coordinates, or from a coin at a tie, and its step may be
// longer than the gap. So θ does not always come nearer to the best's.
static void tell_turn(Text *out, const Run *run, const Event *event) {
  const TurnEvent *turn = &event->turn;
  const double gap_before = fabs(remainder(turn->before - turn->leader, 2 * PI));
  const double gap_after = fabs(remainder(turn->after - turn->leader, 2 * PI));
  if (turn->after == turn->before) {
    text_add(out, "θ of %s stays at %.1f°; the best has %.1f°.",
             wording_owned_place(run, event).text, degrees(turn->before), degrees(turn->leader));
    return;
  }
  text_add(out, "The angles of %s ", wording_owned_place(run, event).text);
  if (gap_before == 0)
    text_add(out, "tie with the best's in θ, so a coin picks the way");
  else if (gap_after < gap_before)
    text_add(out, "step toward the best chromosome's");
  else
    text_add(out, "take a step that brings θ no nearer");
  text_add(out, ": θ goes from %.1f° to %.1f°; the best has %.1f°.", degrees(turn->before),
           degrees(turn->after), degrees(turn->leader));
}

static void brief_turn(Text *out, const Run *run, const Event *event) {
  (void)run;
  add_angles(out, event->turn.before, event->turn.after);
}

static void formula_turn(Text *out, const Run *run, const Event *event) {
  (void)run;
  const TurnEvent *turn = &event->turn;
  text_add(out, "θ ← %.1f° %c %.1f° = %.1f°\n", degrees(turn->before),
           wording_sign(turn->after - turn->before), fabs(degrees(turn->after - turn->before)),
           degrees(turn->after));
  text_add(out, "B has θ = %.1f°", degrees(turn->leader));
}

static void tell_limit(Text *out, const Run *run, const Event *event) {
  const LimitEvent *limit = &event->limit;
  text_add(out, "%s of %s is clamped from %.1f° to %.0f°.", limit->angle == 0 ? "θ" : "φ",
           wording_owned_place(run, event).text, degrees(limit->before), degrees(limit->after));
}

static void brief_limit(Text *out, const Run *run, const Event *event) {
  (void)run;
  add_angles(out, event->limit.before, event->limit.after);
}

static void formula_limit(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "%.1f° is held at %.0f°", degrees(event->limit.before),
           degrees(event->limit.after));
}

// With escape=off. A qubit that escapes always turns by more than 0.
static bool stays(const SpinEvent *spin) { return !spin->off_pivot && spin->angle == 0; }

static void tell_spin(Text *out, const Run *run, const Event *event) {
  const SpinEvent *spin = &event->spin;
  text_add(out, "The qubit %s ", wording_owned_place(run, event).text);
  if (stays(spin)) {
    text_add(out, "sits on its pivot, where A×X gives no axis, so it stays.");
    return;
  }
  if (inspect_traits(run).turns_mean) {
    text_add(out, "becomes the mean best M, turned by b = %s° about %s.",
             number_short(degrees(spin->angle), 3).text,
             spin->off_pivot ? "the axis A×X" : "a random axis");
    return;
  }
  if (!spin->off_pivot) {
    text_add(out, "sits on its pivot, so it leaves by %.1f° about a random axis.",
             degrees(spin->angle));
    return;
  }
  const char *centre = inspect_traits(run).mean_centred ? "mean best" : "pivot";
  text_add(out, "is δ = %s° from its %s. ", number_short(degrees(spin->delta), 3).text, centre);
  text_add(out, "It turns about the axis A×X and lands b = %s° from the pivot A.",
           number_short(degrees(spin->angle), 3).text);
}

static void brief_spin(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "δ %s° b %s°", number_short(degrees(event->spin.delta), 2).text,
           number_short(degrees(event->spin.angle), 2).text);
}

static void add_vector(Text *out, char name, const float xyz[3]) {
  text_add(out, "%c = (%s, %s, %s)\n", name, number_fixed(xyz[0], 2).text,
           number_fixed(xyz[1], 2).text, number_fixed(xyz[2], 2).text);
}

static void formula_spin(Text *out, const Run *run, const Event *event) {
  const SpinEvent *spin = &event->spin;
  add_vector(out, 'A', spin->pivot);
  if (stays(spin)) {
    text_add(out, "X = A: no axis, so b = 0°");
    return;
  }
  add_vector(out, 'n', spin->axis);
  if (!spin->off_pivot) {
    text_add(out, "X = A, so b = 180°·%.3f = %.0f°", spin->draw, degrees(spin->angle));
    return;
  }
  const NumberText alpha = words_number(inspect_traits(run).alpha);
  const double least = inspect_traits(run).delta_floor ? BLOCH_LEAST_DELTA : 0;
  const NumberText delta = number_short(degrees(fmax(spin->delta, least)), 3);
  text_add(out, "b = %c%s·ln(1/%s)·%s° = %s°", wording_sign(spin->angle), alpha.text,
           number_short(spin->draw, 3).text, delta.text,
           number_short(degrees(spin->angle), 3).text);
}

static void tell_jump(Text *out, const Run *run, const Event *event) {
  const JumpEvent *jump = &event->jump;
  const NumberPair x = words_pair(jump->old_x, jump->new_x);
  text_add(out, "%s jumps from %s to %s", wording_owned_place(run, event).text, x.before.text,
           x.after.text);
  if (!jump->inside) text_add(out, ", redrawn after leaving the box");
  if (!run_in_box(run, event->where, jump->new_x)) text_add(out, ", outside the box");
  text_add(out, ". Its well is centred on %s and is %s wide.", words_number(jump->centre).text,
           words_number(jump->width).text);
}

static void brief_jump(Text *out, const Run *run, const Event *event) {
  (void)run;
  wording_add_change(out, event->jump.old_x, event->jump.new_x);
}

static void formula_jump(Text *out, const Run *run, const Event *event) {
  (void)run;
  const JumpEvent *jump = &event->jump;
  // The side of a jump that left the box is not on record.
  const char *side = jump->new_x < jump->centre ? "-" : "+";
  text_add(out, "x ← %s %s %s·ln(1/%s)\n", words_number(jump->centre).text,
           jump->inside ? side : "±", words_number(jump->width).text,
           words_number(jump->draw).text);
  text_add(out, "  %s %s",
           jump->inside ? "=" : "left the box; redrawn:", words_number(jump->new_x).text);
}

const Wording angle_wordings[EVENT_KINDS] = {
    [EVENT_TURN] = {.sentence = tell_turn, .brief = brief_turn, .formula = formula_turn},
    [EVENT_LIMIT] = {.sentence = tell_limit, .brief = brief_limit, .formula = formula_limit},
    [EVENT_SPIN] = {.sentence = tell_spin, .brief = brief_spin, .formula = formula_spin},
    [EVENT_JUMP] = {.sentence = tell_jump, .brief = brief_jump, .formula = formula_jump},
};
