#include "studies/sweep.h"

#include <string.h>

#include "base/text.h"

// A number's slider starts at a value, such as a step of 0, that is seldom worth a run.
static void spread(const ParamSpec *spec, uint32_t steps, Sweep *sweep) {
  const bool named = spec->type == PARAM_SWITCH || spec->type == PARAM_CHOICE;
  for (uint32_t i = 0; i < steps; i++) {
    const double share = (i + 1.0) / steps;
    const double value = param_from_fraction(spec, named ? i / (steps - 1.0) : share * share);
    if (sweep->count == 0 || value != sweep->values[sweep->count - 1].value)
      sweep->values[sweep->count++] = (Setting){.value = value};
  }
}

// As strsep, at the first comma outside all brackets.
static char *next_value(char **rest) {
  char *start = *rest;
  int32_t depth = 0;
  *rest = NULL;
  for (char *at = start; *at != '\0'; at++) {
    if (strchr("([{", *at) != NULL) depth++;
    if (strchr(")]}", *at) != NULL) depth--;
    if (*at != ',' || depth > 0) continue;
    *at = '\0';
    *rest = at + 1;
    break;
  }
  return text_trim(start);
}

bool sweep_parse(const Algorithm *algorithm, const char *text, uint32_t steps, Sweep *sweep,
                 Status *status) {
  Text copy = text_of("%s", text);
  if (copy.cut) return STATUS_MISUSE(status, "the list to sweep is too long");
  char *rest = copy.text;
  sweep->count = 0;
  if (!param_find(algorithm->params, algorithm->param_count, strsep(&rest, "="), &sweep->param,
                  status))
    return false;
  const ParamSpec *spec = &algorithm->params[sweep->param];
  if (rest == NULL) spread(spec, steps, sweep);
  while (rest != NULL) {
    if (sweep->count == SWEEP_MOST_VALUES)
      return STATUS_MISUSE(status, "a sweep has at most %d values", SWEEP_MOST_VALUES);
    if (!setting_parse(spec, next_value(&rest), &sweep->values[sweep->count++], status))
      return false;
  }
  return true;
}

size_t sweep_apply(const Sweep *sweeps, size_t count, size_t index, Setup *setup) {
  size_t cells = 1;
  for (size_t i = count; i-- > 0;) {
    setup_put(setup, sweeps[i].param, sweeps[i].values[index / cells % sweeps[i].count]);
    cells *= sweeps[i].count;
  }
  return cells;
}
