// Sums up a phase or a generation from the moment's tallies.
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "base/infeasible.h"
#include "tui/words/ending.h"
#include "tui/words/tally.h"
#include "tui/words/words.h"

// An individual with several chains counts once, by the best of them.
static const char *name_of_mean(const Run *run) {
  const bool constrained = run->problem->constraints > 0;
  if (run->roles[ROLE_SCORES] != NULL)
    return constrained ? "mean of the individuals' best chains, where feasible,"
                       : "mean of the individuals' best chains";
  return constrained ? "mean of the feasible" : "population's mean";
}

static void add_best(Text *out, double before, double after) {
  const NumberPair best = words_pair(before, after);
  if (isnan(after))
    text_add(out, "No solution has a value yet.");
  else if (is_infeasible(after))
    text_add(out, "No solution is feasible yet: the nearest is %s.", best.after.text);
  else if (is_infeasible(before))
    text_add(out, "The best is feasible at last, at %s.", best.after.text);
  else if (isnan(before) || before == after)
    text_add(out, "The best %s %s.", isnan(before) ? "is" : "stays at", best.after.text);
  else
    text_add(out, "The best improves from %s to %s.", best.before.text, best.after.text);
}

// A count of what NOT flips: Q-bits, or qubits on the sphere.
static Counted count_flipped(const Run *run, uint32_t count) {
  if (run->roles[ROLE_QBITS] != NULL) return words_count(count, "Q-bit", "Q-bits");
  return words_count(count, "qubit", "qubits");
}

// Local search passes over the flips that break the constraint.
static void add_untried_flips(Text *out, const Run *run, uint32_t tried) {
  if (tried >= run->encoding.length) return;
  const Constraint *constraint = problem_constraint(run->problem);
  const char *harm = constraint != NULL ? constraint->breach : "leave the box";
  text_add(out, "Another %s would %s. ",
           words_count(run->encoding.length - tried, "flip", "flips").text, harm);
}

static void tell_not_gate(Text *out, const Moment *moment, uint32_t flips) {
  const uint64_t stuck = moment->latest[EVENT_NOT].not_gate.checks;
  text_add(out, "The best was stuck for %s, so the NOT gate fired",
           words_count(stuck, "generation", "generations").text);
  if (flips == 0)
    text_add(out, ", but by chance it flipped no Q-bit.");
  else
    text_add(out, " and flipped %s: P(1) became 1 - P(1).", count_flipped(moment->run, flips).text);
}

static void add_attempts(Text *out, const Moment *moment, const Tally *tally) {
  const Event *last = &moment->attempt.verdict;
  text_add(out, "Entanglement kept %u of %s. ", tally->kept[EVENT_ENTANGLE],
           words_count(tally->counts[EVENT_ENTANGLE], "attempt", "attempts").text);
  text_add(out, "The last, try %u on solution %u, was %s. ", last->entangle.number, last->who + 1,
           last->entangle.kept ? "kept" : "discarded");
}

static void add_trials(Text *out, const Run *run, const Tally *tally) {
  const uint32_t flips = tally->counts[EVENT_SEARCH];
  const uint32_t steps = tally->counts[EVENT_NUDGE];
  const uint32_t moves = tally->counts[EVENT_SELECT];
  if (flips > 0) {
    text_add(out, "Of %u single flip%s tried, %u proved better. ", flips, words_plural(flips),
             tally->kept[EVENT_SEARCH]);
    add_untried_flips(out, run, flips);
  } else if (steps > 0) {
    text_add(out, "Of %u step%s of one lowest bit tried, %u proved better. ", steps,
             words_plural(steps), tally->kept[EVENT_NUDGE]);
  } else {
    text_add(out, "Of %u move%s tried, %u proved better or as good. ", moves, words_plural(moves),
             tally->kept[EVENT_SELECT]);
  }
}

static void add_evaluations(Text *out, const Run *run, const Tally *tally) {
  const uint32_t *n = tally->counts;
  const Counted solutions = words_count(n[EVENT_EVALUATE], "solution was", "solutions were");
  const Counted spins = words_count(n[EVENT_SPIN], "qubit rotated about its pivot",
                                    "qubits rotated about their pivots");
  if (n[EVENT_STAGE] > 0) text_add(out, "Phase II begins at once. ");
  if (n[EVENT_OBSERVE] > 0)
    text_add(out, "%s measured from the Q-bits; repair changed %u bit%s. ", solutions.text,
             n[EVENT_REPAIR], words_plural(n[EVENT_REPAIR]));
  else if (n[EVENT_SPIN] > 0 && inspect_traits(run).turns_mean)
    text_add(out, "Each qubit became the mean best, turned, and %u chains were evaluated. ",
             n[EVENT_EVALUATE]);
  else if (n[EVENT_SPIN] > 0)
    text_add(out, "%s, and %u chains were evaluated. ", spins.text, n[EVENT_EVALUATE]);
  else
    text_add(out, "%s evaluated; the %s is %s. ", solutions.text, name_of_mean(run),
             words_number(inspect_mean(run)).text);
}

// Tells of a phase that has called the objective; false for any other.
static bool tell_calls(Text *out, const Moment *moment, const Tally *tally) {
  const uint32_t *n = tally->counts;
  if (n[EVENT_ENTANGLE] > 0)
    add_attempts(out, moment, tally);
  else if (n[EVENT_SEARCH] + n[EVENT_NUDGE] + n[EVENT_SELECT] > 0)
    add_trials(out, moment->run, tally);
  else if (n[EVENT_EVALUATE] > 0)
    add_evaluations(out, moment->run, tally);
  else
    return false;
  add_best(out, moment->before->state->best_value, moment->run->state->best_value);
  return true;
}

// What to say of a phase that had no event, where its summary would claim one.
static const char *quiet_summary(const Phase *phase) {
  const EventSet events = phase->code[0].events;
  if (events == EVENT_BIT(EVENT_REPAIR))
    return "Every solution was valid as it was, so repair changed nothing.";
  if (events == EVENT_BIT(EVENT_DRIFT)) return "By chance no probability drifted.";
  if (events == EVENT_BIT(EVENT_SEARCH) || events == EVENT_BIT(EVENT_NUDGE))
    return "No such change would leave the solution valid, so none was tried.";
  if (phase->picture == PICTURE_FLIPS) return "By chance the NOT gate flipped no Q-bit.";
  if (phase->picture == PICTURE_ATTEMPT) return "By chance no solution was picked to entangle.";
  return phase->summary;
}

// A phase that renews the guide which all solutions share, and may go on to move the Q-bits.
static void tell_shared_guide(Text *out, const Moment *moment, const Phase *phase, uint32_t flips) {
  if (phase->picture == PICTURE_GUIDED) {
    text_add(out, "B is renewed: its value is %s.",
             words_number(moment->latest[EVENT_GUIDE].guide.after).text);
    return;
  }
  text_add(out, "%s", phase->summary);
  if (flips > 0) text_add(out, " That flipped %s.", count_flipped(moment->run, flips).text);
}

// Putting the best back has no event, so it is told from the angles that it changed.
static bool tell_restored(Text *out, const Moment *moment, const Phase *phase) {
  if (!phase->puts_best_back) return false;
  const Field *old = moment->before->roles[ROLE_ANGLES];
  const Field *now = moment->run->roles[ROLE_ANGLES];
  const uint32_t angles_each = now->rows / inspect_individuals(moment->run);
  for (uint32_t row = 0; row < now->rows; row++) {
    if (memcmp(field_reals(old, row), field_reals(now, row), now->columns * sizeof(double)) == 0)
      continue;
    text_add(out, "Chromosome %u, the generation's best, is worse than B, so it takes B's angles.",
             row / angles_each + 1);
    return true;
  }
  text_add(out, "The generation's best chromosome is as good as B, so nothing is put back.");
  return true;
}

static void tell_phase(Text *out, const Moment *moment) {
  const Phase *phase = &moment->run->setup.algorithm->phases[moment->at.phase];
  const Tally *tally = &moment->tallies[moment->at.phase];
  const uint32_t *n = tally->counts;
  const char *idle = run_why_idle(moment->before, phase);
  const char *aim = inspect_traits(moment->run).toward_worst ? "worst" : "best";
  if (idle != NULL)
    text_add(out, "Skipped \"%s\": %s.", phase->title, idle);
  else if (tell_calls(out, moment, tally) || tell_restored(out, moment, phase))
    return;
  else if (n[EVENT_NOT] > 0)
    tell_not_gate(out, moment, n[EVENT_FLIP]);
  else if (n[EVENT_MOVE] > 0 && moment->latest[EVENT_MOVE].move.ranks > 1)
    text_add(out, "The best %u solutions each met one of the worst, and made %s where they differ.",
             moment->latest[EVENT_MOVE].move.ranks,
             words_count(n[EVENT_MOVE], "turn", "turns").text);
  else if (n[EVENT_TABU] > 0 && moment->latest[EVENT_TABU].move.ranks > 1)
    text_add(out, "Each good solution is the same as its bad counterpart, so every Q-bit is tabu.");
  else if (n[EVENT_MOVE] + n[EVENT_TABU] > 0)
    text_add(out, "Best and worst differ at %s toward the %s's bit. They agree at %s.",
             words_count(n[EVENT_MOVE], "Q-bit, which moves", "Q-bits, which move").text, aim,
             words_count(n[EVENT_TABU], "Q-bit, which is tabu", "Q-bits, which are tabu").text);
  else if (n[EVENT_COMPARE] > 0 && moment->latest[EVENT_COMPARE].compare.by_table)
    text_add(out, "%u of %s did worse than the best B, and the table turned %s%s.",
             n[EVENT_COMPARE] - tally->kept[EVENT_COMPARE],
             words_count(n[EVENT_COMPARE], "observation", "observations").text,
             words_count(tally_rotations(tally), "Q-bit", "Q-bits").text,
             n[EVENT_CLAMP] + n[EVENT_HOLD] > 0 ? "; the Hε gate held some" : "");
  else if (n[EVENT_HOLD] > 0)
    text_add(out, "%s turned toward B, and the Hε gate brought %s within its limits.",
             words_count(tally_rotations(tally), "Q-bit", "Q-bits").text,
             words_count(n[EVENT_HOLD], "Q-bit", "Q-bits").text);
  else if (n[EVENT_COMPARE] > 0)
    text_add(out, "%u of %s did worse than the individual's best B, so %s turned toward B%s.",
             n[EVENT_COMPARE] - tally->kept[EVENT_COMPARE],
             words_count(n[EVENT_COMPARE], "observation", "observations").text,
             words_count(tally_rotations(tally), "Q-bit", "Q-bits").text,
             n[EVENT_CLAMP] > 0 ? ", some held by the Hε gate" : "");
  else if (n[EVENT_OBSERVE] > 0)
    text_add(out, "%s measured, each becoming a 0 or a 1, to give %u solution%s.",
             words_count(n[EVENT_OBSERVE], "Q-bit was", "Q-bits were").text,
             inspect_solutions(moment->run), words_plural(inspect_solutions(moment->run)));
  else if (n[EVENT_MUTATE] > 0)
    text_add(out, "%u gene%s mutated.", n[EVENT_MUTATE], words_plural(n[EVENT_MUTATE]));
  else if (tally->events == 0)
    text_add(out, "%s", quiet_summary(phase));
  else if (tally->events <= 2)
    words_event(out, moment->run, &moment->event);
  else if (n[EVENT_REPAIR] > 0 && n[EVENT_PLACE] == 0)
    text_add(out, "Repair changed %u bit%s, so that every solution is valid.", n[EVENT_REPAIR],
             words_plural(n[EVENT_REPAIR]));
  else if (n[EVENT_GUIDE] > 0 && moment->latest[EVENT_GUIDE].who == NO_INDEX)
    tell_shared_guide(out, moment, phase, n[EVENT_FLIP]);
  else if (n[EVENT_GUIDE] > 0)
    text_add(out, "%u of %u individuals renewed the best solution that they remember.",
             n[EVENT_GUIDE], inspect_individuals(moment->run));
  else if (n[EVENT_FLIP] > 0)
    text_add(out, "NOT mutation flipped %s, each by chance.",
             count_flipped(moment->run, n[EVENT_FLIP]).text);
  else if (n[EVENT_LIMIT] > 0)
    text_add(out, "%u angles had left the range from 0° to 180°, and were clamped.",
             n[EVENT_LIMIT]);
  else if (n[EVENT_LOCAL] > 0)
    text_add(out, "Local migration: in %u groups, everyone took the group's best solution.",
             n[EVENT_LOCAL]);
  else
    text_add(out, "%s That was %s events; < steps back through them.", phase->summary,
             number_grouped(tally->events).text);
}

// Each sentence begins with a word: after one that ends in a number, a count reads as its decimals.
static void tell_generation(Text *out, const Moment *moment) {
  const uint32_t kept = moment_count(moment, EVENT_ENTANGLE, true);
  const uint32_t flips = moment_count(moment, EVENT_FLIP, false);
  text_add(out, "Generation %" PRIu64 ". ", moment->at.generation);
  add_best(out, moment->best_before, moment->run->state->best_value);
  if (moment_saw(moment, EVENT_NOT))
    text_add(out, " The NOT gate fired and flipped %s.", count_flipped(moment->run, flips).text);
  else if (flips > 0 && moment_saw(moment, EVENT_GUIDE) &&
           moment->latest[EVENT_GUIDE].who == NO_INDEX)
    text_add(out, " The NOT gate flipped %s.", count_flipped(moment->run, flips).text);
  else if (flips > 0)
    text_add(out, " NOT mutation flipped %s.", count_flipped(moment->run, flips).text);
  if (kept > 0)
    text_add(out, " Entanglement kept %s.", words_count(kept, "attempt", "attempts").text);
  if (moment_saw(moment, EVENT_MIGRATE)) text_add(out, " The best migrated to everyone.");
  if (moment_saw(moment, EVENT_STAGE))
    text_add(out, " Phase II begins, from P(1) = %.2f.",
             moment->latest[EVENT_STAGE].stage.probability);
  if (moment_saw(moment, EVENT_GUIDE) && moment_saw(moment, EVENT_TABU))
    text_add(out, " The update moved %s and left %s tabu.",
             words_count(moment_count(moment, EVENT_MOVE, false), "Q-bit", "Q-bits").text,
             words_count(moment_count(moment, EVENT_TABU, false), "Q-bit", "Q-bits").text);
  for (const Tally *tally = moment->tallies; tally < moment->tallies + PHASE_MOST; tally++)
    if (tally->counts[EVENT_COMPARE] > 0)
      text_add(out, " Rotation turned %s.",
               words_count(tally_rotations(tally), "Q-bit", "Q-bits").text);
  if (moment->run->roles[ROLE_QBITS] == NULL && !is_infeasible(moment->run->state->best_value))
    text_add(out, " The %s is %s.", name_of_mean(moment->run),
             words_number(inspect_mean(moment->run)).text);
}

// The edit that was last made at the cursor, or NULL.
static const Edit *edit_at_cursor(const Timeline *timeline) {
  const Branch *branch = timeline_branch(timeline);
  const size_t done = min_u64(timeline->moment.edits_done, branch->edit_count);
  if (done == 0) return NULL;
  const TimedEdit *last = &branch->edits[done - 1];
  return position_compare(last->at, timeline->moment.at) == 0 ? &last->edit : NULL;
}

static void tell_edit(Text *out, const Moment *moment, const Edit *edit) {
  const Text deed = edit_describe(moment->run, edit);
  text_add(out, "By hand: %s. ", deed.text);
  if (moment->by_hand && edit->kind != EDIT_PARAM && edit->kind != EDIT_NOT_ROW)
    words_event(out, moment->run, &moment->event);
  else
    text_add(out, "It holds from here on, and is replayed with the run; u undoes it.");
}

// At the start of a run or of a saved session, there is no phase to replay.
static void tell_opening(Text *out, const Moment *moment) {
  const Phase *phase = &moment->run->setup.algorithm->phases[moment->at.phase];
  if (moment->at.generation == 0 && moment->at.phase == 0)
    text_add(out, "%s Press Space to play, or . to take one step.", phase->summary);
  else
    text_add(out, "This is the state that was saved, after \"%s\" in generation %" PRIu64 ".",
             phase->title, moment->at.generation);
}

static void tell_step(Text *out, const Moment *moment, Stride stride) {
  if (moment->has_event && (stride == STRIDE_EVENT || moment->at.event != WHOLE_PHASE))
    words_event(out, moment->run, &moment->event);
  else if (stride == STRIDE_GENERATION && moment_ends_generation(moment))
    tell_generation(out, moment);
  else
    tell_phase(out, moment);
}

void words_story(Text *out, const Timeline *timeline, Stride stride) {
  const Moment *moment = &timeline->moment;
  const StopReason reason = moment_stop_reason(moment);
  const Edit *edit = edit_at_cursor(timeline);
  if (reason != STOP_NONE)
    words_ending(out, moment, reason);
  else if (edit != NULL)
    tell_edit(out, moment, edit);
  else if (!moment->tallies[moment->at.phase].known)
    tell_opening(out, moment);
  else if (!words_floor_reached(out, moment, stride))
    tell_step(out, moment, stride);
}
