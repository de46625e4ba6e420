// One event in words.
#include <math.h>
#include <stdio.h>

#include "algos/encoding/columns.h"
#include "algos/engine/inspect.h"
#include "base/portable.h"
#include "tui/words/words.h"

// The sentence's ingredients.
typedef struct {
  const Run *run;
  const EventRecord *event;
  uint32_t who;   // from 1
  QbitName where; // with its individual, where there are several
  QbitName bit;   // without
  NumberPair value, x;
} Parts;

static Parts parts_of(const Run *run, const EventRecord *event) {
  Parts parts = {run, event, event->who + 1, .value = words_pair(event->before, event->after),
                 .x = words_pair(event->old_x, event->new_x)};
  const bool is_place =
      event->where < max_u32(run->encoding.length, run_extent(run, EXTENT_VARIABLES));
  if (is_place) parts.where = parts.bit = encoding_name(&run->encoding, event->where);
  if (inspect_individuals(run) > 1)
    snprintf(parts.where.text, sizeof parts.where.text, "%.64s of individual %u", parts.bit.text,
             parts.who);
  return parts;
}

static QbitName line_name(const Parts *parts, uint32_t line) {
  QbitName name;
  if (parts->run->encoding.scales == NULL) return encoding_name(&parts->run->encoding, line);
  if (parts->event->columns)
    snprintf(name.text, sizeof name.text, "column %s",
             encoding_column_name(&parts->run->encoding, line).text);
  else
    snprintf(name.text, sizeof name.text, "x%u", line + 1);
  return name;
}

static void add_solution(Text *out, const Parts *parts) {
  const uint32_t chains = run_extent(parts->run, EXTENT_CHAINS), who = parts->event->who;
  if (who == NO_INDEX)
    text_add(out, "The chosen solution");
  else if (chains > 0)
    text_add(out, "Chain %u of individual %u", who % chains + 1, who / chains + 1);
  else
    text_add(out, "Solution %u", who + 1);
}

static void add_verdict(Text *out, const Parts *parts, const char *kept, const char *discarded) {
  const EventRecord *event = parts->event;
  if (event->before == event->after)
    text_add(out, " Its value stays %s, so %s.", parts->value.after.text,
             event->kept ? kept : discarded);
  else
    text_add(out, " Its value %s from %s to %s, so %s.", event->kept ? "improves" : "would go",
             parts->value.before.text, parts->value.after.text, event->kept ? kept : discarded);
}

static void tell_repair(Text *out, const Parts *p) {
  const Constraint *constraint = problem_constraint(p->run->problem);
  add_solution(out, p);
  if (constraint == NULL)
    text_add(out, " is outside the box, so repair clears %s: %s becomes %s.", p->bit.text,
             p->x.before.text, p->x.after.text);
  else
    text_add(out, " %s %s: its %s goes from %s to %s, of %s.",
             p->event->other != 0 ? constraint->on_set : constraint->on_clear, p->bit.text,
             constraint->amount, p->x.before.text, p->x.after.text,
             words_number(constraint->limit(p->run->problem)).text);
}

// The events of a solution's own bits.
static bool tell_of_solution(Text *out, const Parts *p) {
  const EventRecord *e = p->event;
  const bool numbers = p->run->encoding.scales != NULL;
  const EventSet kinds = EVENT_BIT(EVENT_EVALUATE) | EVENT_BIT(EVENT_ATTEMPT) |
                         EVENT_BIT(EVENT_COPY) | EVENT_BIT(EVENT_ENTANGLE) |
                         EVENT_BIT(EVENT_SEARCH) | EVENT_BIT(EVENT_NUDGE) |
                         EVENT_BIT(EVENT_SELECT) | EVENT_BIT(EVENT_PLACE);
  if ((kinds & EVENT_BIT(e->kind)) == 0) return false;
  add_solution(out, p);
  switch (e->kind) {
  case EVENT_EVALUATE:
    if (isnan(e->after))
      text_add(out, " has no value: the objective is not a finite number there.");
    else
      text_add(out, " has the value %s.", p->value.after.text);
    break;
  case EVENT_PLACE: text_add(out, " is drawn uniformly at random."); break;
  case EVENT_ATTEMPT:
    text_add(out, ", of value %s, starts entanglement attempt %u. ", p->value.before.text,
             e->other);
    if (p->run->encoding.rows == 1)
      text_add(out, "There is one row, so row copying does not apply: bits copy bits.");
    else
      text_add(out, "The coin says: copy %s.", e->columns ? "columns" : "rows");
    break;
  case EVENT_COPY:
    text_add(out, " copies %s into %s", line_name(p, e->other).text, line_name(p, e->where).text);
    if (e->columns)
      text_add(out, numbers ? ", in every row." : ".");
    else
      text_add(out, ": %s becomes %s.", p->x.before.text, p->x.after.text);
    break;
  case EVENT_ENTANGLE:
    text_add(out, ", attempt %u: %.0f %s cop%s.", e->other, e->amount,
             !numbers     ? "bit"
             : e->columns ? "column"
                          : "row",
             e->amount == 1 ? "y" : "ies");
    add_verdict(out, p, "the attempt is kept", "the attempt is discarded");
    break;
  case EVENT_SEARCH:
    text_add(out, numbers ? " flips %s: %s to %s." : " flips %s from %s to %s.", p->bit.text,
             p->x.before.text, p->x.after.text);
    add_verdict(out, p, "the flip is kept", "the flip is undone");
    break;
  case EVENT_NUDGE:
    text_add(out, " moves x%u by one lowest bit: %s to %s.", e->where + 1, p->x.before.text,
             p->x.after.text);
    add_verdict(out, p, "the move is kept", "the move is undone");
    break;
  default:
    if (e->where == NO_INDEX)
      text_add(out, " meets its trial.");
    else
      text_add(out, " tries %s = %s in place of %s.", p->bit.text, p->x.after.text,
               p->x.before.text);
    add_verdict(out, p, "the trial is kept", "the trial is discarded");
  }
  return true;
}

// The Hε gate may cut a turn short. Without it, θ is reflected at 0° and at 90°.
static void tell_rotation(Text *out, const Parts *p) {
  const EventRecord *e = p->event;
  text_add(out, "At %s, x has %u and B has %u, so the Q-bit ", p->where.text, 1 - e->other,
           e->other);
  const double step = fabs(degrees(e->amount));
  if (e->kind == EVENT_CLAMP)
    text_add(out, "would turn %.1f° toward %u, but the Hε gate holds it", step, e->other);
  else if (fabs(e->old_x + e->amount - e->new_x) > 1e-6)
    text_add(out, "turns %.1f° toward %u, overshoots and is reflected", step, e->other);
  else
    text_add(out, "turns %.1f° toward %u", step, e->other);
  text_add(out, ": P(1) goes from %.3f to %.3f.", e->before, e->after);
}

// The rule takes its direction from the coordinates, or from a coin at a tie, and its step may be
// longer than the gap. So θ does not always come nearer to the best's.
static void tell_turn(Text *out, const Parts *p) {
  const EventRecord *e = p->event;
  const double gap_before = fabs(remainder(e->before - e->amount, 2 * PI));
  const double gap_after = fabs(remainder(e->after - e->amount, 2 * PI));
  if (gap_after < gap_before)
    text_add(out, "The angles of %s step toward the best chromosome's", p->where.text);
  else
    text_add(out, "The angles of %s take a step that brings θ no nearer", p->where.text);
  text_add(out, ": θ goes from %.1f° to %.1f°; the best has %.1f°.", degrees(e->before),
           degrees(e->after), degrees(e->amount));
}

// The events of one Q-bit or qubit.
static bool tell_of_qbit(Text *out, const Parts *p) {
  const EventRecord *e = p->event;
  const char *where = p->where.text;
  switch (e->kind) {
  case EVENT_OBSERVE:
    text_add(
        out, "Measuring %s for solution %u: the draw %.3f is %s P(1) = %.3f, so the bit is %.0f.",
        p->bit.text, p->who, e->draw, e->after != 0 ? "below" : "not below", e->before, e->after);
    break;
  case EVENT_FLIP:
    if (p->run->roles[ROLE_QBITS] != NULL)
      text_add(out, "The NOT gate flips %s: P(1) goes from %.2f to %.2f.", where, e->before,
               e->after);
    else
      text_add(out, "The NOT gate flips %s: θ goes from %.1f° to %.1f°.", where, degrees(e->before),
               degrees(e->after));
    break;
  case EVENT_MOVE:
    text_add(out, "At %s the best has %u and the worst %u, ", where, e->other, 1 - e->other);
    if (e->before == e->after)
      text_add(out, "but P(1) can go no further: it stays at %.2f.", e->after);
    else
      text_add(out, "so P(1) moves toward %u: %.2f to %.2f.", e->other, e->before, e->after);
    break;
  case EVENT_TABU:
    text_add(out, "At %s best and worst both have %u, so the Q-bit is tabu and stays at %.2f.",
             where, e->other, e->before);
    break;
  case EVENT_ROTATE:
  case EVENT_CLAMP: tell_rotation(out, p); break;
  case EVENT_TURN: tell_turn(out, p); break;
  case EVENT_LIMIT:
    text_add(out, "%s of %s is clamped from %.1f° to %.0f°.", e->other == 0 ? "θ" : "φ", where,
             degrees(e->before), degrees(e->after));
    break;
  case EVENT_SPIN:
    if (e->kept)
      text_add(out,
               "The qubit %s is δ = %s° from its %s. It turns about the axis A×X and lands b = "
               "%s° from the pivot A.",
               where, number_short(degrees(e->before), 3).text,
               inspect_param(p->run, "centre", 0) != 0 ? "mean best" : "pivot",
               number_short(degrees(e->amount), 3).text);
    else
      text_add(out, "The qubit %s sits on its pivot, so it leaves by %.1f° about a random axis.",
               where, degrees(e->amount));
    break;
  case EVENT_JUMP:
    text_add(out, "%s jumps from %s to %s%s. Its well is centred on %s and is %s wide.", where,
             p->x.before.text, p->x.after.text, e->kept ? "" : ", redrawn after leaving the box",
             words_number(e->before).text, words_number(e->amount).text);
    break;
  case EVENT_SET:
    text_add(out, "P(1) of %s goes from %.2f to %.2f.", where, e->before, e->after);
    break;
  default: return false;
  }
  return true;
}

static void tell_guide(Text *out, const Parts *p) {
  if (p->event->who == NO_INDEX)
    text_add(out, "The best that guides everyone");
  else
    text_add(out, "The best that individual %u remembers", p->who);
  if (isnan(p->event->before) || p->event->before == p->event->after)
    text_add(out, " has the value %s.", p->value.after.text);
  else
    text_add(out, " goes from %s to %s.", p->value.before.text, p->value.after.text);
}

static void tell_stuck(Text *out, const EventRecord *event) {
  if (event->after > 0)
    text_add(out, "The best has not improved since the last check, so the stuck counter climbs to");
  else
    text_add(out, "No earlier check saw a best as good as this, so the stuck counter is at");
  text_add(out, " %.0f of %.0f.", event->after, event->amount);
}

static void tell_of_population(Text *out, const Parts *p) {
  const EventRecord *e = p->event;
  switch (e->kind) {
  case EVENT_BEST:
    if (isnan(e->before))
      text_add(out, "The first best so far: %s.", p->value.after.text);
    else
      text_add(out, "A new best so far: %s, beating %s.", p->value.after.text,
               p->value.before.text);
    break;
  case EVENT_GUIDE: tell_guide(out, p); break;
  case EVENT_STUCK: tell_stuck(out, e); break;
  case EVENT_NOT:
    text_add(out, "The best has been stuck for %.0f generation%s, so the NOT gate fires.",
             e->amount, words_plural(e->amount));
    break;
  case EVENT_COMPARE:
    text_add(out, "Individual %u observed %s against its best B of %s. ", e->other + 1,
             p->value.after.text, p->value.before.text);
    text_add(out,
             e->kept ? "That is no worse, so nothing turns, though they differ at %s."
                     : "That is worse, so where they differ it turns toward B: %s.",
             words_count((uint64_t)e->amount, "Q-bit", "Q-bits").text);
    break;
  case EVENT_LOCAL:
    text_add(
        out, "Local migration in group %u: %.0f individual%s the best of individual %u, worth %s.",
        p->who, e->amount, e->amount == 1 ? " takes" : "s take", e->other + 1, p->value.after.text);
    break;
  case EVENT_MIGRATE:
    text_add(out,
             "Global migration: everyone takes the best of individual %u, worth %s. That changes "
             "the best of %.0f individual%s; no angle moves.",
             e->other + 1, p->value.after.text, e->amount, words_plural(e->amount));
    break;
  case EVENT_CHECK:
    text_add(out, "The criterion stands at %s, %s its threshold of %s.",
             words_pair(e->after, e->amount).before.text, e->kept ? "past" : "short of",
             words_pair(e->after, e->amount).after.text);
    break;
  case EVENT_STAGE:
    text_add(out,
             "Phase I is over. Group %u found the best, so every Q-bit restarts from its initial "
             "P(1) of %.2f.",
             p->who, e->after);
    break;
  case EVENT_CHAIN:
    text_add(out, "Individual %u scores its best chain: chain %u, with %s.", p->who, e->other + 1,
             p->value.after.text);
    break;
  case EVENT_FLY:
    text_add(
        out,
        "Particle %u is pulled toward its own best and the swarm's. It flies on at a speed of %s.",
        p->who, words_number(e->amount).text);
    break;
  case EVENT_MIX:
    text_add(out, "The trial for solution %u takes %.0f variable%s from a mutant of solution %u.",
             p->who, e->amount, words_plural(e->amount), e->other + 1);
    break;
  case EVENT_BREED:
    if (e->kept)
      text_add(out, "Child %u is a cross of parents %u and %u.", p->who, e->where + 1,
               e->other + 1);
    else
      text_add(out, "Child %u is a copy of parent %u.", p->who, e->where + 1);
    break;
  default:
    text_add(out, "In child %u, %s mutates from %s to %s.", p->who, p->bit.text, p->x.before.text,
             p->x.after.text);
  }
}

void words_event(Text *out, const Run *run, const Event *told) {
  const EventRecord record = event_record(told);
  const EventRecord *event = &record;
  const Parts parts = parts_of(run, event);
  if (event->kind == EVENT_REPAIR)
    tell_repair(out, &parts);
  else if (!tell_of_solution(out, &parts) && !tell_of_qbit(out, &parts))
    tell_of_population(out, &parts);
}
