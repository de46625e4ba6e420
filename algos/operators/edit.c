#include "algos/operators/edit.h"

#include <math.h>
#include <string.h>

#include "algos/encoding/columns.h"
#include "algos/engine/inspect.h"
#include "algos/engine/method.h"
#include "algos/engine/schedule.h"
#include "algos/operators/entangle.h"
#include "algos/operators/qbits.h"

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

static bool check_param(const Setup *setup, const Edit *edit, Status *status) {
  const Algorithm *algorithm = setup->algorithm;
  if (edit->where >= algorithm->param_count)
    return STATUS_MISUSE(status, "%s has no such parameter", algorithm->name);
  const ParamSpec *spec = &algorithm->params[edit->where];
  if (spec->restart) return STATUS_MISUSE(status, "%s needs a restart", spec->name);
  if (!param_is_valid(spec, edit->value))
    return STATUS_MISUSE(status, "%s is out of range", spec->name);
  return schedule_check(setup, edit->where, edit->formula, status);
}

// What an edit's `where` and `other` count.
typedef struct {
  const char *name;
  uint32_t count;
} Places;

static Places places_of(const Run *run, const Edit *edit) {
  if (edit_copies_columns(edit)) return (Places){.name = "columns", .count = run->encoding.columns};
  if (edit_entangles(edit) || edit->kind == EDIT_NOT_ROW)
    return (Places){.name = "rows", .count = run->encoding.rows};
  const Extent extent = run->roles[ROLE_QBITS] != NULL ? EXTENT_BITS : EXTENT_VARIABLES;
  return (Places){.name = "Q-bits", .count = run_extent(run, extent)};
}

bool edit_check(const Run *run, const Edit *edit, Status *status) {
  const Algorithm *algorithm = run->setup.algorithm;
  if (edit->kind == EDIT_PARAM) return check_param(&run->setup, edit, status);
  const bool has_own_flip = edit->kind == EDIT_NOT && algorithm->flip != NULL;
  if (run->roles[ROLE_QBITS] == NULL && !has_own_flip)
    return STATUS_MISUSE(status, "%s has no binary Q-bits to do that to", algorithm->title);
  if (edit->who >= inspect_individuals(run))
    return STATUS_MISUSE(status, "there are only %u individuals", inspect_individuals(run));
  const Places places = places_of(run, edit);
  if (edit->where >= places.count || edit->other >= places.count)
    return STATUS_MISUSE(status, "the %s run from 1 to %u", places.name, places.count);
  if (edit_entangles(edit) && edit->where == edit->other)
    return STATUS_MISUSE(status, "entangling takes two different %s", places.name);
  if (edit->value >= 0 && edit->value <= 1) return true;
  return STATUS_MISUSE(status, "a probability lies between 0 and 1");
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
  const bool kept = entangle_judge(run, &attempt);
  if (!kept || on_guide || guides == NULL) return;
  // A better best so far also becomes the individual's guide.
  memcpy(field_bits(guides, edit->who), bits, run->encoding.words * sizeof(uint64_t));
  run->roles[ROLE_GUIDE_VALUES]->reals[edit->who] = best;
}

void edit_apply(Run *run, const Edit *edit) {
  const uint32_t columns = run->encoding.columns;
  switch (edit->kind) {
  case EDIT_PARAM: schedule_set(run, edit->where, edit_setting(edit)); break;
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

static Text describe_entangling(const Run *run, const Edit *edit) {
  if (!edit_copies_columns(edit))
    return text_of("entangle row %u into %u", edit->other + 1, edit->where + 1);
  return text_of("entangle column %s into %s",
                 encoding_column_name(&run->encoding, edit->other).text,
                 encoding_column_name(&run->encoding, edit->where).text);
}

static Text describe_intervention(const Run *run, const Edit *edit) {
  if (edit_entangles(edit)) return describe_entangling(run, edit);
  if (edit->kind == EDIT_NOT_ROW) return text_of("NOT on row %u", edit->where + 1);
  const QbitName name = encoding_name(&run->encoding, edit->where);
  if (edit->kind == EDIT_NOT) return text_of("NOT on %s", name.text);
  return text_of("P(1) of %s = %s", name.text, number_short(edit->value, 4).text);
}

Text edit_describe(const Run *run, const Edit *edit) {
  if (edit->kind == EDIT_PARAM) {
    const ParamSpec *spec = &run->setup.algorithm->params[edit->where];
    return text_of("%s = %s", spec->name, setting_format(spec, edit_setting(edit)).text);
  }
  Text words = describe_intervention(run, edit);
  if (edit_entangles_best(edit)) return words;
  if (edit_entangles(edit) && run->roles[ROLE_GUIDE_BITS] != NULL)
    text_add(&words, " in the guide B");
  if (inspect_individuals(run) > 1) text_add(&words, " of individual %u", edit->who + 1);
  return words;
}
