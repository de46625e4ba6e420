#include "tui/words/wording.h"

#include <math.h>
#include <string.h>

#include "algos/encoding/columns.h"
#include "algos/engine/inspect.h"
#include "base/infeasible.h"

static const Wording *wording_of(EventKind kind) {
  static const Wording *const families[] = {
      solution_wordings, entangle_wordings,   qbit_wordings,     learning_wordings,
      angle_wordings,    population_wordings, classical_wordings};
  static const Wording none = {0};
  for (size_t i = 0; i < COUNT_OF(families); i++)
    if (families[i][kind].sentence != NULL) return &families[i][kind];
  return &none;
}

static void tell(Teller *teller, Text *out, const Run *run, const Event *event) {
  if (teller != NULL) teller(out, run, event);
}

void words_event(Text *out, const Run *run, const Event *event) {
  tell(wording_of(event->kind)->sentence, out, run, event);
}

void words_event_briefly(Text *out, const Run *run, const Event *event) {
  tell(wording_of(event->kind)->brief, out, run, event);
}

void words_formula(Text *out, const Run *run, const Event *event) {
  tell(wording_of(event->kind)->formula, out, run, event);
}

QbitName wording_place(const Run *run, const Event *event) {
  return encoding_name(&run->encoding, event->where);
}

static bool number_heads_another(const Encoding *encoding, uint32_t column) {
  if (encoding->kind == ENCODING_SIGN_MAGNITUDE && column == 0) return false; // it has no number
  const NumberText number = number_exact(column + 1);
  for (uint32_t other = 0; other < encoding->columns; other++)
    if (other != column && strcmp(encoding_column_name(encoding, other).text, number.text) == 0)
      return true;
  return false;
}

Text wording_placed(const Run *run, const Event *event) {
  const Encoding *encoding = &run->encoding;
  Text name = text_of("%s", wording_place(run, event).text);
  if (encoding->scales == NULL || encoding->columns == 0) return name;
  const uint32_t column = event->where % encoding->columns;
  if (number_heads_another(encoding, column))
    text_add(&name, " (worth %s)", encoding_column_name(encoding, column).text);
  return name;
}

Text wording_owned_place(const Run *run, const Event *event) {
  Text name = wording_placed(run, event);
  if (inspect_individuals(run) > 1) text_add(&name, " of individual %u", event->who + 1);
  return name;
}

void wording_add_solution(Text *out, const Run *run, uint32_t who) {
  const uint32_t chains = run_extent(run, EXTENT_CHAINS);
  if (who == NO_INDEX)
    text_add(out, "The chosen solution");
  else if (chains > 0)
    text_add(out, "Chain %u of individual %u", who % chains + 1, who / chains + 1);
  else
    text_add(out, "Solution %u", who + 1);
}

void wording_add_number(Text *out, uint32_t who) {
  if (who == NO_INDEX)
    text_add(out, "best: ");
  else
    text_add(out, "#%u: ", who + 1);
}

void wording_add_change(Text *out, double before, double after) {
  const NumberPair pair = words_pair(before, after);
  if (isnan(before))
    text_add(out, "first %s", pair.after.text);
  else
    text_add(out, "%s → %s", pair.before.text, pair.after.text);
}

char wording_sign(double value) { return value < 0 ? '-' : '+'; }

// What goes before a value to set it against one that reads "infeasible by 2".
static const char *standing_of(double value) {
  return isnan(feasible_or_nan(value)) ? "" : "feasible at ";
}

void wording_add_outcome(Text *out, Outcome outcome, const char *thing, const char *fate) {
  const NumberPair value = words_pair(outcome.before, outcome.after);
  const char *verb = outcome.kept ? "improves" : "would go";
  if (is_infeasible(outcome.before) && outcome.before == outcome.after)
    text_add(out, " It stays %s", value.after.text);
  else if (is_infeasible(outcome.before) || is_infeasible(outcome.after))
    text_add(out, " It was %s%s and %s %s%s", standing_of(outcome.before), value.before.text,
             outcome.kept ? "becomes" : "would be", standing_of(outcome.after), value.after.text);
  else if (outcome.before == outcome.after)
    text_add(out, " Its value stays %s", value.after.text);
  else
    text_add(out, " Its value %s from %s to %s", verb, value.before.text, value.after.text);
  text_add(out, ", so the %s is %s.", thing, outcome.kept ? "kept" : fate);
}

void wording_add_brief_outcome(Text *out, Outcome outcome) {
  wording_add_change(out, outcome.before, outcome.after);
  text_add(out, " %s", outcome.kept ? "kept" : "discarded");
}
