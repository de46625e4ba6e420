#include "tui/words/ending.h"

void words_ending(Words *out, const Moment *moment, StopReason reason) {
  const State *state = moment->run->state;
  const Counted calls = words_count(state->evaluations, "evaluation", "evaluations"),
                generations = words_count(state->generation, "generation", "generations");
  const NumberText best = number_short(state->best_value, 6);
  if (reason == STOP_OPTIMUM && moment->run->problem->optimum.uniform && state->generation <= 3)
    words_add(out,
              "Over at once, in %s: this optimum is the same in every coordinate, so "
              "luck can hit it whole. Press S to shift the optimum.",
              calls.text);
  else if (reason == STOP_OPTIMUM || reason == STOP_TARGET)
    words_add(out,
              "The run ends: it reached the %s, %s, after %s. Step back with b, or "
              "press R for another seed.",
              stop_reason_name(reason), best.text, calls.text);
  else if (reason == STOP_CONVERGED)
    words_add(out,
              "The run ends: its stop criterion passed the threshold, with a best of %s. Go on "
              "with :set stop none.",
              best.text);
  else
    words_add(out, "The run ends at its limit of %s, with a best of %s. Go on with :set %s N.",
              reason == STOP_GENERATIONS ? generations.text : calls.text, best.text,
              stop_reason_name(reason));
}
