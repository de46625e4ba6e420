#include "algos/operators/edit.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "algos/encoding/columns.h"
#include "algos/engine/inspect.h"
#include "algos/engine/method.h"
#include "algos/operators/entangle.h"
#include "algos/operators/qbits.h"
#include "base/text.h"

const char *edit_kind_name(EditKind kind) {
  static const char *const names[EDIT_KINDS] = {[EDIT_PARAM] = "set",
                                                [EDIT_NOT] = "not",
                                                [EDIT_NOT_ROW] = "not-row",
                                                [EDIT_PROBABILITY] = "probability",
                                                [EDIT_ENTANGLE_ROWS] = "entangle-rows",
                                                [EDIT_ENTANGLE_COLUMNS] = "entangle-columns",
                                                [EDIT_ENTANGLE_BEST_ROWS] = "entangle-best-rows",
                                                [EDIT_ENTANGLE_BEST_COLUMNS] =
                                                    "entangle-best-columns"};
  return names[kind];
}

static bool check_param(const Algorithm *algorithm, const Edit *edit, Status *status) {
  if (edit->where >= algorithm->param_count)
    return STATUS_MISUSE(status, "%s has no such parameter", algorithm->name);
  const ParamSpec *spec = &algorithm->params[edit->where];
  if (spec->restart) return STATUS_MISUSE(status, "%s needs a restart", spec->name);
  return param_is_valid(spec, edit->value) ||
         STATUS_MISUSE(status, "%s is out of range", spec->name);
}

bool edit_check(const Run *run, const Edit *edit, Status *status) {
  const Algorithm *algorithm = run->setup.algorithm;
  if (edit->kind == EDIT_PARAM) return check_param(algorithm, edit, status);
  const bool qbits = run->roles[ROLE_QBITS] != NULL;
  if (!qbits && (edit->kind != EDIT_NOT || algorithm->flip == NULL))
    return STATUS_MISUSE(status, "%s has no binary Q-bits to do that to", algorithm->title);
  if (edit->who >= inspect_individuals(run))
    return STATUS_MISUSE(status, "there are only %u individuals", inspect_individuals(run));
  const bool columns = edit_copies_columns(edit);
  const bool rows = edit->kind == EDIT_NOT_ROW || (edit->kind >= EDIT_ENTANGLE_ROWS && !columns);
  const uint32_t count = rows      ? run->encoding.rows
                         : columns ? run->encoding.columns
                                   : run_extent(run, qbits ? EXTENT_BITS : EXTENT_VARIABLES);
  if (edit->where >= count || edit->other >= count)
    return STATUS_MISUSE(status, "the %s run from 1 to %u",
                         rows      ? "rows"
                         : columns ? "columns"
                                   : "Q-bits",
                         count);
  if (edit->kind >= EDIT_ENTANGLE_ROWS && edit->where == edit->other)
    return STATUS_MISUSE(status, "entangling takes two different %s", rows ? "rows" : "columns");
  return (edit->value >= 0 && edit->value <= 1) ||
         STATUS_MISUSE(status, "a probability lies between 0 and 1");
}

static void set_probability(Run *run, EventKind kind, uint32_t who, uint32_t where,
                            double probability) {
  const double before = inspect_probability(run, who, where);
  if (run->setup.algorithm->set_qbit != NULL)
    run->setup.algorithm->set_qbit(run, who, where, probability);
  else
    field_wholes(run->roles[ROLE_QBITS], who)[where] = qbit_threshold(probability);
  const double after = inspect_probability(run, who, where);
  if (kind == EVENT_FLIP)
    RUN_TELL(run, EVENT_FLIP, .who = who, .where = where,
             .flip = {.before = before, .after = after});
  else
    RUN_TELL(run, EVENT_SET, .who = who, .where = where, .set = {.before = before, .after = after});
}

static void flip(Run *run, uint32_t who, uint32_t where) {
  if (run->setup.algorithm->flip != NULL)
    run->setup.algorithm->flip(run, who, where);
  else
    set_probability(run, EVENT_FLIP, who, where, 1 - inspect_probability(run, who, where));
}

// A method with no guide has the attempt made on the best so far, which a success then replaces.
static void entangle(Run *run, const Edit *edit) {
  const Field *guides = run->roles[ROLE_GUIDE_BITS];
  double best = run->state->best_value;
  const bool on_guide = guides != NULL && !edit_entangles_best(edit);
  double *value = on_guide ? &run->roles[ROLE_GUIDE_VALUES]->reals[edit->who] : &best;
  uint64_t *bits = on_guide ? field_bits(guides, edit->who) : run->roles[ROLE_BEST_BITS]->words;
  if (isnan(*value) || !run_going(run)) return;
  Attempt attempt = {.who = NO_INDEX,
                     .bits = bits,
                     .value = value,
                     .number = 1,
                     .columns = edit_copies_columns(edit)};
  entangle_begin(run, &attempt);
  entangle_copy(run, &attempt, edit->other, edit->where);
  if (!entangle_judge(run, &attempt) || on_guide || guides == NULL) return;
  memcpy(field_bits(guides, edit->who), bits, run->encoding.words * sizeof(uint64_t));
  run->roles[ROLE_GUIDE_VALUES]->reals[edit->who] = best;
}

void edit_apply(Run *run, const Edit *edit) {
  const uint32_t columns = run->encoding.columns;
  switch (edit->kind) {
  case EDIT_PARAM: run->state->params[edit->where] = edit->value; break;
  case EDIT_NOT: flip(run, edit->who, edit->where); break;
  case EDIT_NOT_ROW:
    for (uint32_t column = 0; column < columns; column++)
      flip(run, edit->who, edit->where * columns + column);
    break;
  case EDIT_PROBABILITY:
    set_probability(run, EVENT_SET, edit->who, edit->where, edit->value);
    break;
  default: entangle(run, edit);
  }
}

void edit_describe(const Run *run, const Edit *edit, char *out, size_t size) {
  out[0] = '\0';
  if (edit->kind == EDIT_PARAM) {
    const ParamSpec *spec = &run->setup.algorithm->params[edit->where];
    text_append(out, size, "%s = %s", spec->name, param_format(spec, edit->value).text);
    return;
  }
  const QbitName name = encoding_name(&run->encoding, edit->where);
  if (edit->kind == EDIT_NOT)
    text_append(out, size, "NOT on %s", name.text);
  else if (edit->kind == EDIT_NOT_ROW)
    text_append(out, size, "NOT on row %u", edit->where + 1);
  else if (edit->kind == EDIT_PROBABILITY)
    text_append(out, size, "P(1) of %s = %s", name.text, number_short(edit->value, 4).text);
  else if (edit_copies_columns(edit))
    text_append(out, size, "entangle column %s into %s",
                encoding_column_name(&run->encoding, edit->other).text,
                encoding_column_name(&run->encoding, edit->where).text);
  else
    text_append(out, size, "entangle row %u into %u", edit->other + 1, edit->where + 1);
  if (edit_entangles_best(edit)) return;
  if (edit->kind >= EDIT_ENTANGLE_ROWS && run->roles[ROLE_GUIDE_BITS] != NULL)
    text_append(out, size, " in the guide B");
  if (inspect_individuals(run) > 1) text_append(out, size, " of individual %u", edit->who + 1);
}
