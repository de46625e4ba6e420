#include "studies/sweep.h"

#include <math.h>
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

static bool add_value(Sweep *sweep, Setting setting, Status *status) {
  if (sweep->count == SWEEP_MOST_VALUES)
    return STATUS_MISUSE(status, "a sweep has at most %d values", SWEEP_MOST_VALUES);
  sweep->values[sweep->count++] = setting;
  return true;
}

// The number that a user would have typed: 0.3, where the arithmetic gives 0.30000000000000004.
static double tidy(const ParamSpec *spec, double value, bool in_pi) {
  if (spec->type == PARAM_INTEGER) return round(value);
  const Text text = in_pi ? text_of("%.12gpi", value / M_PI) : text_of("%.12g", value);
  double tidied = value;
  return number_parse_angle(text.text, &tidied) && param_is_valid(spec, tidied) ? tidied : value;
}

// In a schedule, a colon follows a question mark.
static bool is_range(const char *text) {
  return strchr(text, ':') != NULL && strchr(text, '?') == NULL;
}

static bool add_range(const ParamSpec *spec, char *text, Sweep *sweep, Status *status) {
  if (spec->type == PARAM_SWITCH || spec->type == PARAM_CHOICE)
    return STATUS_MISUSE(status, "%s is not a number, so it takes a list and no range", spec->name);
  const bool in_pi = strstr(text, "pi") != NULL || strstr(text, "π") != NULL;
  const char *low_text = text_trim(strsep(&text, ":"));
  const char *high_text = text_trim(strsep(&text, ":"));
  uint64_t count = 0;
  if (text == NULL || !number_parse_u64(text_trim(text), &count) || count < 2 ||
      count > SWEEP_MOST_VALUES)
    return STATUS_MISUSE(status, "a range is %s=LO:HI:COUNT, with a COUNT from 2 to %d", spec->name,
                         SWEEP_MOST_VALUES);
  double low = 0;
  double high = 0;
  if (!param_parse(spec, low_text, &low, status) || !param_parse(spec, high_text, &high, status))
    return false;
  double last = NAN;
  for (uint64_t i = 0; i < count; i++) {
    double value = i == 0 ? low : high;
    if (i > 0 && i < count - 1)
      value = tidy(spec, low + (high - low) * (double)i / (double)(count - 1), in_pi);
    if (value != last && !add_value(sweep, (Setting){.value = value}, status)) return false;
    last = value;
  }
  return true;
}

static bool add_item(const ParamSpec *spec, char *text, Sweep *sweep, Status *status) {
  if (is_range(text)) return add_range(spec, text, sweep, status);
  Setting setting;
  return setting_parse(spec, text, &setting, status) && add_value(sweep, setting, status);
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
  while (rest != NULL)
    if (!add_item(spec, next_value(&rest), sweep, status)) return false;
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
