// The standings of a trial's cells, and what is shown of each.
#include <math.h>

#include "tui/views/trial_parts.h"
#include "tui/words/verdicts.h"

const ParamSpec *trial_spec(const LiveStudies *live, size_t sweep) {
  return &live->base.algorithm->params[live->sweeps[sweep].param];
}
NumberText trial_label(const LiveStudies *live, size_t sweep, uint32_t index) {
  const Text whole = setting_format(trial_spec(live, sweep), live->sweeps[sweep].values[index]);
  NumberText label;
  text_copy(label.text, sizeof label.text, whole.text); // a long formula ends in an ellipsis
  return label;
}

void trial_gather(const LiveStudies *live, TrialResults *results) {
  *results = (TrialResults){.count = study_count(live->trial), .leader = {.value = NAN}};
  for (size_t cell = 0; cell < results->count; cell++) {
    results->cells[cell] = arm_standing((Arm){.study = live->trial, .index = cell}, live->horizon);
    if (standing_is_ahead(live->base.problem, results->cells[cell], results->leader))
      results->leader = results->cells[cell];
  }
  size_t level = 0;
  for (size_t cell = 0; cell < results->count; cell++)
    level += standings_are_level(results->cells[cell], results->leader);
  results->by_cost = level > 1 && 2 * level >= results->count;
}

bool trial_falls_short(const TrialResults *results, size_t cell) {
  return results->by_cost && !isnan(results->cells[cell].value) &&
         !standings_are_level(results->cells[cell], results->leader);
}

double trial_shown(const TrialResults *results, size_t cell) {
  const Standing standing = results->cells[cell];
  if (!results->by_cost) return standing.value;
  return standings_are_level(standing, results->leader) ? (double)standing.cost : NAN;
}

Text trial_quantity(const TrialResults *results, const char *plain) {
  if (!results->by_cost) return text_of("median %s", plain);
  if (results->leader.solved) return text_of("median evals to solve");
  if (results->leader.at_floor) return text_of("median evals to the floor");
  return text_of("median evals to %s", words_number(results->leader.value).text);
}

bool trial_is_winner(const LiveStudies *live, size_t cell) {
  return live->check != NULL && cell == live->winner;
}

void trial_list_marks(Legend *legend, const LiveStudies *live, const TrialResults *results) {
  if (live->check != NULL) legend_list(legend, L'★', BOLD(INK_ACCENT), "winner");
  for (size_t cell = 0; cell < results->count; cell++)
    if (trial_falls_short(results, cell)) legend_list(legend, L'×', BOLD(INK_BAD), "not reached");
}
