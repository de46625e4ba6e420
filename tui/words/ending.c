#include "tui/words/ending.h"

#include "algos/engine/floor.h"

static bool is_floor(const Run *run, double value) {
  return floor_standing(run->problem, floor_value(run), value) == FLOOR_REACHED;
}

static void add_floor(Text *out, const Run *run) {
  text_add(out, "%s is the value of the %u-bit grid point nearest the optimum.",
           words_number(run->state->best_value).text, run->encoding.columns);
  const uint32_t bits = floor_finer_bits(run);
  if (bits == 0) return;
  // A target that is already met would stop the finer run just as far away.
  const bool met = run->setup.limits.target_kind == TARGET_VALUE &&
                   !problem_better(run->problem, run->goal, run->state->best_value);
  text_add(out, " To get nearer, %s:set bits %u.", met ? ":set target none and " : "", bits);
}

bool words_floor_reached(Text *out, const Moment *moment, Stride stride) {
  double before = moment->before->state->best_value;
  if (moment->has_event && (stride == STRIDE_EVENT || moment->at.event != WHOLE_PHASE)) {
    if (moment->event.kind != EVENT_BEST) return false;
    before = moment->event.best.before;
  } else if (stride == STRIDE_GENERATION && moment_ends_generation(moment)) {
    before = moment->best_before;
  }
  const Run *run = moment->run;
  if (before == run->state->best_value || !is_floor(run, run->state->best_value) ||
      is_floor(run, before))
    return false;
  text_add(out, "The best reaches the floor: ");
  add_floor(out, run);
  return true;
}

static void tell_quick_end(Text *out, const Moment *moment, const char *calls) {
  const bool copied = (moment->run->state->marks & MARK_ENTANGLED) != 0;
  text_add(out, "Over at once, in %s: this optimum is the same in every coordinate, %s. ", calls,
           copied ? "and copying is a shortcut to that" : "which can flatter a method");
  text_add(out, "Press S to shift it.");
}

void words_ending(Text *out, const Moment *moment, StopReason reason) {
  const Run *run = moment->run;
  const State *state = run->state;
  const Counted calls = words_count(state->evaluations, "evaluation", "evaluations");
  const Counted generations = words_count(state->generation, "generation", "generations");
  const char *limit = reason == STOP_GENERATIONS ? generations.text : calls.text;
  const NumberText best = number_short(state->best_value, 6);
  const NumberText target = number_short(run->goal, 6);
  if (reason == STOP_OPTIMUM && run->problem->optimum.uniform && run->problem->dimensions > 1 &&
      state->generation <= 3) {
    tell_quick_end(out, moment, calls.text);
  } else if (reason != STOP_OPTIMUM && is_floor(run, state->best_value)) {
    if (reason == STOP_TARGET)
      text_add(out, "\x01Solved\x01: the target of %s is met. ", target.text);
    else
      text_add(out, "The run ends after %s, at the floor: ", limit);
    add_floor(out, run);
  } else if (reason == STOP_TARGET) {
    text_add(out,
             "\x01Solved\x01: the target of %s is met with %s, after %s. Step back with b, or "
             "press R for another seed.",
             target.text, best.text, calls.text);
  } else if (reason == STOP_OPTIMUM) {
    text_add(out,
             "The run ends: it reached the optimum, %s, after %s. Step back with b, or "
             "press R for another seed.",
             best.text, calls.text);
  } else if (reason == STOP_CONVERGED) {
    text_add(out,
             "The run ends: its stop criterion passed the threshold, with a best of %s. Go on "
             "with :set stop none.",
             best.text);
  } else {
    text_add(out, "The run ends at its limit of %s, with a best of %s. Go on with :set %s N.",
             limit, best.text, stop_reason_name(reason));
  }
}
