#include "problems/interface/box.h"

#include <stdlib.h>
#include <string.h>

#include "base/number.h"

const ProblemOption bounds_option = {
    .flag = {.name = "bounds",
             .value = "LO:HI",
             .help = "Replaces the box; LO:HI,LO:HI,... gives each variable its own"},
    .needs = "a problem over real numbers",
};
const ProblemOption shift_option = {
    .flag = {.name = "shift", .value = "N", .help = "Moves the optimum to a point drawn from N"},
    .whole = true,
    .needs = "a problem over real numbers",
};

uint32_t box_count_pairs(const Problem *problem) {
  const char *bounds = problem_setting_text(&problem->options, "bounds");
  if (bounds == NULL) return 0;
  uint32_t pairs = 1;
  for (; *bounds != '\0'; bounds++)
    if (*bounds == ',') pairs++;
  return pairs;
}

// A number or an angle, which may be negative, as in -pi.
static bool parse_edge(char *text, double *value) {
  text = text_trim(text);
  if (strncmp(text, "−", strlen("−")) == 0) { // the minus sign of typeset text
    text += strlen("−") - 1;
    *text = '-';
  }
  if (number_parse_angle(text, value)) return true;
  if (text[0] != '-' || text[1] == '-' || !number_parse_angle(text + 1, value)) return false;
  *value = -*value;
  return true;
}

static bool parse_pair(const char *text, size_t length, bool may_fix, double *lower, double *upper,
                       Status *status) {
  char pair[128];
  const bool fits = text_copy_part(pair, sizeof pair, text, length);
  char *colon = strchr(pair, ':');
  if (colon != NULL) *colon = '\0';
  const int shown = (int)min_u64(length, 60);
  if (!fits || colon == NULL || !parse_edge(pair, lower) || !parse_edge(colon + 1, upper))
    return STATUS_MISUSE(status, "--bounds takes LO:HI, such as -5:5, not '%.*s'", shown, text);
  const bool is_fixed = may_fix && *lower == *upper;
  if (*lower >= *upper && !is_fixed)
    return STATUS_MISUSE(status, "--bounds %.*s: LO must be below HI", shown, text);
  if (*lower < -1e100 || *upper > 1e100 || (*upper - *lower < 1e-100 && !is_fixed))
    return STATUS_MISUSE(status,
                         "--bounds %.*s: a box must lie within ±1e100 and be at least 1e-100 wide",
                         shown, text);
  return true;
}

bool box_build(Problem *problem, double lower, double upper, Status *status) {
  const uint32_t n = problem->dimensions;
  const uint32_t pairs = box_count_pairs(problem);
  if (pairs > 1 && pairs != n)
    return STATUS_MISUSE(
        status, "--bounds has %u pairs for %u variables; give one, or one for each", pairs, n);
  problem->lower = calloc(n, sizeof(double));
  problem->upper = calloc(n, sizeof(double));
  if (problem->lower == NULL || problem->upper == NULL) return STATUS_NO_MEMORY(status);
  // Equal bounds fix a variable, where there are kinds of variable at all.
  const bool may_fix = problem_takes(problem->info, "integer");
  const char *next = problem_setting_text(&problem->options, "bounds");
  for (uint32_t i = 0; i < n; i++) {
    if (i < pairs) { // a single pair stands for every variable
      const size_t length = strcspn(next, ",");
      if (!parse_pair(next, length, may_fix, &lower, &upper, status)) return false;
      next += length + 1;
    }
    problem->lower[i] = lower;
    problem->upper[i] = upper;
  }
  text_append(problem->title, sizeof problem->title, "%s %u-D%s", problem->info->title, n,
              problem->shifted ? ", shifted" : "");
  return true;
}

void shift_draw(const Problem *problem, Shift *shift) {
  const uint64_t number = problem_setting(&problem->options, "shift")->number;
  Random random;
  random_seed(&random, number ^ UINT64_C(0x5348494654)); // apart from a run's seed
  for (uint32_t i = 0; i < problem->dimensions; i++) {
    const double width = problem->upper[i] - problem->lower[i];
    shift->to[i] = problem->lower[i] + width * (0.1 + 0.8 * random_uniform(&random));
  }
}
