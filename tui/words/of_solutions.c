// Words for the events of one solution: its repair, its value and the trials made on it.
#include <math.h>

#include "base/infeasible.h"
#include "tui/words/integers.h"
#include "tui/words/wording.h"

static void tell_repair(Text *out, const Run *run, const Event *event) {
  const Constraint *constraint = problem_constraint(run->problem);
  const NumberPair pair = words_pair(event->repair.before, event->repair.after);
  const Text bit = wording_placed(run, event);
  wording_add_solution(out, run, event->who);
  if (constraint == NULL) {
    text_add(out, " is outside the box, so repair clears %s: %s becomes %s.", bit.text,
             pair.before.text, pair.after.text);
    return;
  }
  const char *deed = event->repair.added ? constraint->on_set : constraint->on_clear;
  text_add(out, " %s %s: its %s goes from %s to %s; the limit is %s.", deed, bit.text,
           constraint->amount, pair.before.text, pair.after.text,
           words_number(constraint->limit(run->problem)).text);
}

static void brief_repair(Text *out, const Run *run, const Event *event) {
  wording_add_number(out, event->who);
  text_add(out, "%s → %d", wording_place(run, event).text, event->repair.added);
}

static void tell_evaluate(Text *out, const Run *run, const Event *event) {
  wording_add_solution(out, run, event->who);
  if (run->problem->whole != NULL) text_add(out, ", with its integers rounded,");
  if (isnan(event->evaluate.value))
    text_add(out, " has no value: the objective is not a finite number there.");
  else if (is_infeasible(event->evaluate.value))
    text_add(out, " is %s.", words_number(event->evaluate.value).text);
  else
    text_add(out, " has the value %s.", words_number(event->evaluate.value).text);
}

static void brief_evaluate(Text *out, const Run *run, const Event *event) {
  (void)run;
  wording_add_number(out, event->who);
  if (isnan(event->evaluate.value))
    text_add(out, "no value");
  else if (is_infeasible(event->evaluate.value))
    text_add(out, "%s", words_number(event->evaluate.value).text);
  else
    text_add(out, "value %s", words_number(event->evaluate.value).text);
}

static void tell_place(Text *out, const Run *run, const Event *event) {
  wording_add_solution(out, run, event->who);
  text_add(out, " is drawn uniformly at random.");
}

static void brief_place(Text *out, const Run *run, const Event *event) {
  (void)run;
  wording_add_number(out, event->who);
  text_add(out, "drawn at random");
}

static Outcome outcome_of(const TrialEvent *trial) {
  return (Outcome){.before = trial->before, .after = trial->after, .kept = trial->kept};
}

static void tell_search(Text *out, const Run *run, const Event *event) {
  const NumberPair x = words_pair(event->trial.old_x, event->trial.new_x);
  const char *link = run->encoding.scales != NULL ? ":" : " from";
  wording_add_solution(out, run, event->who);
  const uint32_t variable =
      run->encoding.scales != NULL ? event->where / run->encoding.columns : event->where;
  text_add(out, " flips %s%s %s to %s%s.", wording_placed(run, event).text, link, x.before.text,
           x.after.text, integer_aside(run->problem, variable, event->trial.new_x).text);
  wording_add_outcome(out, outcome_of(&event->trial), "flip", "undone");
}

static void tell_nudge(Text *out, const Run *run, const Event *event) {
  const NumberPair x = words_pair(event->trial.old_x, event->trial.new_x);
  wording_add_solution(out, run, event->who);
  text_add(out, " moves x%u by one lowest bit: %s to %s%s.", event->where + 1, x.before.text,
           x.after.text, integer_aside(run->problem, event->where, event->trial.new_x).text);
  wording_add_outcome(out, outcome_of(&event->trial), "move", "undone");
}

static void tell_select(Text *out, const Run *run, const Event *event) {
  const NumberPair x = words_pair(event->trial.old_x, event->trial.new_x);
  wording_add_solution(out, run, event->who);
  if (event->where == NO_INDEX)
    text_add(out, " meets its trial%s.", run->problem->whole != NULL ? ", integers rounded" : "");
  else
    text_add(out, " tries %s = %s%s in place of %s.", wording_place(run, event).text, x.after.text,
             integer_aside(run->problem, event->where, event->trial.new_x).text, x.before.text);
  wording_add_outcome(out, outcome_of(&event->trial), "trial", "discarded");
}

static void brief_trial(Text *out, const Run *run, const Event *event) {
  (void)run;
  wording_add_brief_outcome(out, outcome_of(&event->trial));
}

const Wording solution_wordings[EVENT_KINDS] = {
    [EVENT_REPAIR] = {.sentence = tell_repair, .brief = brief_repair},
    [EVENT_EVALUATE] = {.sentence = tell_evaluate, .brief = brief_evaluate},
    [EVENT_PLACE] = {.sentence = tell_place, .brief = brief_place},
    [EVENT_SEARCH] = {.sentence = tell_search, .brief = brief_trial},
    [EVENT_NUDGE] = {.sentence = tell_nudge, .brief = brief_trial},
    [EVENT_SELECT] = {.sentence = tell_select, .brief = brief_trial},
};
