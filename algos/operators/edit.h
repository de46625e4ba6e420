// A change made by hand between two phases: a parameter, or an intervention in the state.
#pragma once

#include "algos/engine/run.h"
#include "base/text.h"

typedef enum {
  EDIT_PARAM,         // parameter `where` becomes `value`, or follows `formula`
  EDIT_NOT,           // NOT on Q-bit (or variable) `where` of individual `who`
  EDIT_NOT_ROW,       // NOT on every Q-bit of row `where`
  EDIT_PROBABILITY,   // P(1) of Q-bit `where` becomes `value`
  EDIT_ENTANGLE_ROWS, // in the guide of `who`, row `other` overwrites row `where`; kept if better
  EDIT_ENTANGLE_COLUMNS, // the same for columns
  // The same two in the best so far. A success also becomes the guide of `who`.
  EDIT_ENTANGLE_BEST_ROWS,
  EDIT_ENTANGLE_BEST_COLUMNS,
  EDIT_KINDS
} EditKind;

typedef struct {
  EditKind kind;
  uint32_t who, where, other;
  double value;
  const Formula *formula; // of EDIT_PARAM; NULL ends the parameter's schedule, if it has one
} Edit;

static inline Edit edit_of_setting(uint32_t param, Setting setting) {
  return (Edit){
      .kind = EDIT_PARAM, .where = param, .value = setting.value, .formula = setting.formula};
}
static inline Setting edit_setting(const Edit *edit) {
  return (Setting){.value = edit->value, .formula = edit->formula};
}

static inline bool edit_entangles(const Edit *edit) {
  return edit->kind >= EDIT_ENTANGLE_ROWS && edit->kind <= EDIT_ENTANGLE_BEST_COLUMNS;
}
static inline bool edit_copies_columns(const Edit *edit) {
  return edit->kind == EDIT_ENTANGLE_COLUMNS || edit->kind == EDIT_ENTANGLE_BEST_COLUMNS;
}
static inline bool edit_entangles_best(const Edit *edit) {
  return edit->kind == EDIT_ENTANGLE_BEST_ROWS || edit->kind == EDIT_ENTANGLE_BEST_COLUMNS;
}

const char *edit_kind_name(EditKind kind);
// Whether it suits this run's algorithm and sizes.
bool edit_check(const Run *run, const Edit *edit, Status *status);
// The edit must have passed edit_check.
void edit_apply(Run *run, const Edit *edit);
// "mu = 0.5", "NOT on x2 bit 3".
Text edit_describe(const Run *run, const Edit *edit);
