#include "algos/engine/formula.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "base/expression/expression.h"
#include "base/hash.h"

struct Formula {
  const Formula *next; // in its bucket
  Expression *expression;
  uint32_t inputs; // a bit for each that it names
  char text[FORMULA_MOST_BYTES + 1];
};

// In the order of FormulaInput, and then the other name of t.
static const char *const input_names[] = {"t",  "T",  "evaluations", "convergence", "stalled",
                                          "fx", "fb", "gen",         NULL};
static const ExpressionNames names = {.what = "schedule", .scalars = input_names};

enum { BUCKETS = 1024 };
static const Formula *known[BUCKETS];
static pthread_mutex_t known_lock = PTHREAD_MUTEX_INITIALIZER;

// The bytes of the name or number that starts here; 1 for any other sign.
static size_t word_length(const char *at) {
  size_t length = 0;
  while (isalnum((unsigned char)at[length])) length++;
  return length > 0 ? length : 1;
}

static bool word_equals(const char *at, const char *name) {
  return word_length(at) == strlen(name) && strncmp(at, name, strlen(name)) == 0;
}

// These two read the expression's plain form, in which every name stands apart.
static uint32_t inputs_of(const Expression *expression) {
  Text plain = {0};
  expression_print(&plain, expression);
  uint32_t inputs = 0;
  for (const char *at = plain.text; *at != '\0'; at += word_length(at))
    for (uint32_t i = 0; input_names[i] != NULL; i++)
      if (word_equals(at, input_names[i])) inputs |= 1U << (i < INPUT_COUNT ? i : INPUT_GENERATION);
  return inputs;
}

static Text text_with_last(const Expression *expression, uint64_t last) {
  Text plain = {0};
  expression_print(&plain, expression);
  Text out = {0};
  for (const char *at = plain.text; *at != '\0'; at += word_length(at)) {
    if (word_equals(at, input_names[INPUT_LAST]))
      text_add(&out, "%" PRIu64, last);
    else
      text_add(&out, "%.*s", (int)word_length(at), at);
  }
  return out;
}

static Formula *create(const char *text, Status *status) {
  Expression *expression = expression_parse(text, &names, status);
  if (expression == NULL) return NULL;
  // It must still fit once any number stands for T.
  const bool fits = strlen(text) <= FORMULA_MOST_BYTES &&
                    strlen(text_with_last(expression, UINT32_MAX).text) <= FORMULA_MOST_BYTES;
  Formula *formula = fits ? malloc(sizeof *formula) : NULL;
  if (formula == NULL) {
    expression_free(expression);
    if (fits)
      (void)STATUS_NO_MEMORY(status);
    else
      (void)STATUS_MISUSE(status, "a schedule, written out in full, has at most %d bytes",
                          FORMULA_MOST_BYTES);
    return NULL;
  }
  *formula = (Formula){.expression = expression, .inputs = inputs_of(expression)};
  text_copy(formula->text, sizeof formula->text, text);
  return formula;
}

static const Formula *find_or_create(const char *text, Status *status) {
  uint64_t hash = 0;
  for (const char *at = text; *at != '\0'; at++) hash = hash_add(hash, (uint8_t)*at);
  const Formula **bucket = &known[hash % BUCKETS];
  for (const Formula *formula = *bucket; formula != NULL; formula = formula->next)
    if (strcmp(formula->text, text) == 0) return formula;
  Formula *formula = create(text, status);
  if (formula == NULL) return NULL;
  formula->next = *bucket;
  *bucket = formula;
  return formula;
}

const Formula *formula_parse(const char *text, Status *status) {
  Text clean = {0};
  text_clean(clean.text, sizeof clean.text, text);
  pthread_mutex_lock(&known_lock);
  const Formula *formula = find_or_create(text_trim(clean.text), status);
  pthread_mutex_unlock(&known_lock);
  return formula;
}

const char *formula_text(const Formula *formula) { return formula->text; }

bool formula_uses(const Formula *formula, FormulaInput input) {
  return (formula->inputs >> input & 1) != 0;
}

bool formula_compares(const Formula *formula) {
  return formula_uses(formula, INPUT_FX) || formula_uses(formula, INPUT_FB);
}

const Formula *formula_with_last(const Formula *formula, uint64_t last) {
  if (formula == NULL || !formula_uses(formula, INPUT_LAST)) return formula;
  Status ignored;
  const Formula *fixed = formula_parse(text_with_last(formula->expression, last).text, &ignored);
  return fixed != NULL ? fixed : formula; // only a lack of memory fails
}

FormulaValue formula_value(const Formula *formula, const ParamSpec *spec,
                           const double inputs[INPUT_COUNT]) {
  double scalars[INPUT_COUNT + 1] = {[INPUT_COUNT] = inputs[INPUT_GENERATION]};
  memcpy(scalars, inputs, INPUT_COUNT * sizeof *inputs);
  double raw = expression_value(formula->expression, &(ExpressionInput){.scalars = scalars});
  if (spec->type == PARAM_INTEGER) raw = round(raw);
  double value = isnan(raw) ? spec->least : clamp_f64(raw, spec->least, spec->most);
  if (value == 0) value = 0; // never -0, which would hash differently
  return (FormulaValue){.value = value, .clamped = value != raw};
}

static bool is_number(const ParamSpec *spec) {
  return spec->type != PARAM_SWITCH && spec->type != PARAM_CHOICE;
}

bool formula_is_allowed(const ParamSpec *spec) { return is_number(spec) && !spec->restart; }

bool formula_check(const Formula *formula, const ParamSpec *spec, Status *status) {
  if (!is_number(spec))
    return STATUS_MISUSE(status, "%s is not a number, so it takes no schedule", spec->name);
  if (spec->restart)
    return STATUS_MISUSE(status, "%s is fixed once a run starts, so it takes no schedule",
                         spec->name);
  if (formula_compares(formula) && spec->role != PARAM_ROLE_ANGLE)
    return STATUS_MISUSE(status, "fx and fb are known only to a rotation angle, not to %s",
                         spec->name);
  return true;
}

// `status` already says what the parameter takes, which suits a mistyped number or a lone word.
static bool parse_arithmetic(const ParamSpec *spec, const char *text, Setting *setting,
                             Status *status) {
  Status slip;
  const Formula *formula = formula_parse(text, &slip);
  if (formula == NULL) {
    if (text[0] != '\0' && strpbrk(text + 1, "+-*/^(") != NULL) *status = slip;
    return false;
  }
  if (formula->inputs != 0) {
    if (!formula_check(formula, spec, status)) return false;
    *setting = (Setting){.value = spec->initial, .formula = formula};
    return true;
  }
  const double value = expression_value(formula->expression, &(ExpressionInput){0});
  if (!param_is_valid(spec, value)) return false;
  *setting = (Setting){.value = value == 0 ? 0 : value};
  return true;
}

bool setting_parse(const ParamSpec *spec, const char *text, Setting *setting, Status *status) {
  double value = 0;
  if (!param_parse(spec, text, &value, status))
    return is_number(spec) && parse_arithmetic(spec, text, setting, status);
  *setting = (Setting){.value = value};
  return true;
}

Text setting_format(const ParamSpec *spec, Setting setting) {
  if (setting.formula != NULL) return text_of("%s", setting.formula->text);
  return text_of("%s", param_format(spec, setting.value).text);
}
