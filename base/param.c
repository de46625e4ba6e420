#include "base/param.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/nearest.h"
#include "base/portable.h"

// The names that a switch or a choice takes; NULL for a number.
static const char *const *names_of(const ParamSpec *spec) {
  static const char *const switch_names[] = {"off", "on", NULL};
  if (spec->type == PARAM_SWITCH) return switch_names;
  return spec->type == PARAM_CHOICE ? spec->choices : NULL;
}

static double highest(const ParamSpec *spec) {
  const char *const *names = names_of(spec);
  if (names == NULL) return spec->most;
  int32_t last = 0;
  while (names[last + 1] != NULL) last++;
  return last;
}

static bool is_whole(const ParamSpec *spec) {
  return spec->type != PARAM_REAL && spec->type != PARAM_ANGLE;
}

bool param_find(const ParamSpec *specs, size_t count, const char *name, uint32_t *index,
                Status *status) {
  Nearest nearest = {.typed = name};
  for (*index = 0; *index < count; (*index)++) {
    if (strcmp(specs[*index].name, name) == 0) return true;
    nearest_offer(&nearest, specs[*index].name);
  }
  nearest_report(&nearest, "parameter", status);
  return false;
}

bool param_is_valid(const ParamSpec *spec, double value) {
  return value >= spec->least && value <= highest(spec) &&
         (!is_whole(spec) || value == floor(value));
}

static bool parse_name(const ParamSpec *spec, const char *text, double *value, Status *status) {
  const char *const *names = names_of(spec);
  Nearest nearest = {.typed = text};
  for (int32_t i = 0; names[i] != NULL; i++) {
    *value = i;
    if (strcasecmp(names[i], text) == 0) return true;
    nearest_offer(&nearest, names[i]);
  }
  const Text range = param_describe_range(spec);
  if (spec->type == PARAM_SWITCH)
    return STATUS_MISUSE(status, "%s must be %s, not '%.60s'", spec->name, range.text, text);
  return STATUS_MISUSE(status, "%s must be %s, not '%.60s'; did you mean '%s'?", spec->name,
                       range.text, text, nearest.best);
}

static const char *kind_of_number(const ParamSpec *spec) {
  if (spec->type == PARAM_ANGLE) return "an angle";
  return is_whole(spec) ? "a whole number" : "a number";
}

static bool parse_number(const ParamSpec *spec, const char *text, double *value, Status *status) {
  const bool read =
      spec->type == PARAM_ANGLE ? number_parse_angle(text, value) : number_parse(text, value);
  if (read && param_is_valid(spec, *value)) return true;
  return STATUS_MISUSE(status, "%s must be %s from %s, not '%.60s'", spec->name,
                       kind_of_number(spec), param_describe_range(spec).text, text);
}

bool param_parse(const ParamSpec *spec, const char *text, double *value, Status *status) {
  double parsed = 0;
  const bool read = names_of(spec) != NULL ? parse_name(spec, text, &parsed, status)
                                           : parse_number(spec, text, &parsed, status);
  if (!read) return false;
  *value = parsed == 0 ? 0 : parsed; // never -0, which would hash differently
  return true;
}

NumberText param_format(const ParamSpec *spec, double value) {
  const char *const *names = names_of(spec);
  NumberText out = {""};
  if (names != NULL) {
    text_copy(out.text, sizeof out.text, names[(size_t)clamp_f64(value, 0, highest(spec))]);
    return out;
  }
  if (spec->type == PARAM_ANGLE && value != 0) {
    // As a multiple of π, if that reads back exactly.
    double back = 0;
    text_append(out.text, sizeof out.text, "%.10gpi", value / PI);
    if (number_parse_angle(out.text, &back) && back == value) return out;
  }
  return number_exact(value);
}

Text param_describe_range(const ParamSpec *spec) {
  if (spec->type == PARAM_SWITCH) return text_of("on or off");
  if (spec->choices == NULL)
    return text_of("%s to %s", param_format(spec, spec->least).text,
                   param_format(spec, spec->most).text);
  Text range = text_of("%s", spec->choices[0]);
  for (size_t i = 1; spec->choices[i] != NULL; i++) {
    const char *joint = spec->choices[i + 1] == NULL ? " or " : ", ";
    text_add(&range, "%s%s", joint, spec->choices[i]);
  }
  return range;
}

const char *param_type_name(ParamType type) {
  static const char *const names[] = {[PARAM_INTEGER] = "integer",
                                      [PARAM_REAL] = "real",
                                      [PARAM_ANGLE] = "angle",
                                      [PARAM_SWITCH] = "switch",
                                      [PARAM_CHOICE] = "choice"};
  return names[type];
}

static double notch(const ParamSpec *spec) {
  if (spec->step > 0) return spec->step;
  return is_whole(spec) ? 1 : (spec->most - spec->least) / 100;
}

// Rounds to a notch, and to the very value that typing it would give.
static double snap(const ParamSpec *spec, double value) {
  const double unit = spec->type == PARAM_ANGLE ? PI : 1;
  const double notched = round(value / notch(spec)) * notch(spec);
  const double typed = strtod(number_short(notched / unit, 10).text, NULL) * unit;
  return clamp_f64(typed, spec->least, highest(spec));
}

double param_nudge(const ParamSpec *spec, double value, int32_t notches) {
  // Useful angles span two orders of magnitude, so a large one moves by a twentieth of itself.
  if (spec->type == PARAM_ANGLE) notches *= (int32_t)fmax(1, round(value / notch(spec) / 20));
  if (names_of(spec) == NULL) return snap(spec, value + notches * notch(spec));
  const int32_t count = (int32_t)highest(spec) + 1;
  return ((int32_t)value + notches % count + count) % count;
}

static double slider_span(const ParamSpec *spec) {
  return (spec->slider_most > 0 ? spec->slider_most : highest(spec)) - spec->least;
}

double param_to_fraction(const ParamSpec *spec, double value) {
  return clamp_f64((value - spec->least) / slider_span(spec), 0, 1);
}

double param_from_fraction(const ParamSpec *spec, double fraction) {
  return snap(spec, spec->least + clamp_f64(fraction, 0, 1) * slider_span(spec));
}
