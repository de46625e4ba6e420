// Words for an entanglement attempt: its opening, its copies and its verdict.

#include "algos/encoding/columns.h"
#include "tui/words/integers.h"
#include "tui/words/wording.h"

// What an attempt copies. A plain string of bits has one row, whose columns are its bits.
static const char *line_noun(const Run *run, bool columns) {
  if (run->encoding.scales == NULL) return "bit";
  return columns ? "column" : "row";
}

static Text line_name(const Encoding *encoding, bool columns, uint32_t line) {
  if (encoding->scales == NULL) return text_of("%s", encoding_name(encoding, line).text);
  if (!columns) return text_of("x%u", line + 1);
  if (encoding_column_is_sign(encoding, line)) return text_of("the sign column");
  return text_of("column %s", encoding_column_name(encoding, line).text);
}

static void tell_attempt(Text *out, const Run *run, const Event *event) {
  const AttemptEvent *attempt = &event->attempt;
  wording_add_solution(out, run, event->who);
  text_add(out, ", of value %s, starts entanglement attempt %u. ",
           words_number(attempt->value).text, attempt->number);
  if (run->encoding.rows == 1)
    text_add(out, "There is one row, so row copying does not apply: bits copy bits.");
  else
    text_add(out, "The coin says: copy %s.", attempt->columns ? "columns" : "rows");
}

static void brief_attempt(Text *out, const Run *run, const Event *event) {
  wording_add_number(out, event->who);
  text_add(out, "try %u, on %ss", event->attempt.number, line_noun(run, event->attempt.columns));
}

static void tell_copy(Text *out, const Run *run, const Event *event) {
  const CopyEvent *copy = &event->copy;
  const NumberPair x = words_pair(copy->old_x, copy->new_x);
  wording_add_solution(out, run, event->who);
  text_add(out, " copies %s into %s", line_name(&run->encoding, copy->columns, copy->source).text,
           line_name(&run->encoding, copy->columns, copy->target).text);
  if (!copy->columns && copy->old_x == copy->new_x)
    text_add(out, ", which stays %s", x.after.text);
  else if (!copy->columns)
    text_add(out, ": %s becomes %s%s", x.before.text, x.after.text,
             integer_aside(run->problem, copy->target, copy->new_x).text);
  else if (run->encoding.scales != NULL)
    text_add(out, ", in every row");
  text_add(out, ".");
}

static void brief_copy(Text *out, const Run *run, const Event *event) {
  const CopyEvent *copy = &event->copy;
  wording_add_number(out, event->who);
  const char *noun = line_noun(run, copy->columns);
  if (copy->columns)
    text_add(out, "%s %s into %s", noun, encoding_column_name(&run->encoding, copy->source).text,
             encoding_column_name(&run->encoding, copy->target).text);
  else
    text_add(out, "%s %u into %u", noun, copy->source + 1, copy->target + 1);
}

static Outcome outcome_of(const EntangleEvent *verdict) {
  return (Outcome){.before = verdict->before, .after = verdict->after, .kept = verdict->kept};
}

static void tell_verdict(Text *out, const Run *run, const Event *event) {
  const EntangleEvent *verdict = &event->entangle;
  wording_add_solution(out, run, event->who);
  text_add(out, ", attempt %u: %u %s %s.", verdict->number, verdict->copies,
           line_noun(run, verdict->columns), verdict->copies == 1 ? "copy" : "copies");
  wording_add_outcome(out, outcome_of(verdict), "attempt", "discarded");
}

static void brief_verdict(Text *out, const Run *run, const Event *event) {
  (void)run;
  wording_add_brief_outcome(out, outcome_of(&event->entangle));
}

const Wording entangle_wordings[EVENT_KINDS] = {
    [EVENT_ATTEMPT] = {.sentence = tell_attempt, .brief = brief_attempt},
    [EVENT_COPY] = {.sentence = tell_copy, .brief = brief_copy},
    [EVENT_ENTANGLE] = {.sentence = tell_verdict, .brief = brief_verdict},
};
