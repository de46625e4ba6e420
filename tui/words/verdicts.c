#include "tui/words/verdicts.h"

// Names what differs between two set-ups, with the first one's values.
static void add_difference(Words *out, const Setup *now, const Setup *before) {
  uint32_t count = 0;
  for (size_t i = 0; now->algorithm == before->algorithm && i < now->algorithm->param_count; i++) {
    const ParamSpec *spec = &now->algorithm->params[i];
    if (now->params[i] != before->params[i] && count++ < 3)
      words_add(out, "%s%s = %s", count > 1 ? ", " : "", spec->name,
                param_format(spec, now->params[i]).text);
  }
  if (count == 0) words_add(out, "this set-up");
}

static void add_comparison(Words *out, Arm first, Arm second) {
  const Comparison comparison = arms_compare(first, second);
  words_add(out, "\x01%s\x01: it wins %.0f%% of pairings (p %s %s",
            verdict_name(comparison.verdict), 100 * comparison.wins,
            comparison.p < 0.001 ? "<" : "=",
            number_short(comparison.p < 0.001 ? 0.001 : comparison.p, 2).text);
  if (comparison.horizon != NO_LIMIT)
    words_add(out, ", at %s evaluations", number_grouped(comparison.horizon).text);
  words_add(out, ").");
}

static void add_summary(Words *out, Arm arm) {
  const Summary summary = arm_summary(arm);
  words_add(out, "median %s", words_number(summary.median).text);
  if (summary.successes > 0) words_add(out, ", %u of %u solved", summary.successes, summary.runs);
  words_add(out, ".");
}

void words_band(Words *out, const Lab *lab) {
  if (!study_is_complete(lab->band)) {
    words_add(out, "Running this set-up over %d seeds, from generation 0…", LAB_BAND_RUNS);
  } else if (lab->previous == NULL) {
    words_add(out, "Over %d seeds: ", LAB_BAND_RUNS);
    add_summary(out, (Arm){lab->band, 0});
    words_add(out, " Move a slider to see whether the change helps.");
  } else {
    words_add(out, "From ");
    add_difference(out, study_setup(lab->previous, 0), study_setup(lab->band, 0));
    words_add(out, " to ");
    add_difference(out, study_setup(lab->band, 0), study_setup(lab->previous, 0));
    words_add(out, ": ");
    add_comparison(out, (Arm){lab->band, 0}, (Arm){lab->previous, 0});
    const Summary summary = arm_summary((Arm){lab->band, 0});
    if (summary.successes > 0)
      words_add(out, " Solved: %u.", summary.successes);
    else
      words_add(out, " Median: %s.", words_number(summary.median).text);
  }
}

void words_trial(Words *out, const Lab *lab, uint32_t cell) {
  const Arm arm = {lab->trial, cell};
  if (lab->kind == TRIAL_SWEEP && cell == lab->winner && study_is_complete(lab->check)) {
    words_add(out, "The winner, ");
    add_difference(out, study_setup(lab->trial, cell), &lab->base);
    words_add(out, ", against the start on %d fresh seeds: ", LAB_BAND_RUNS);
    add_comparison(out, (Arm){lab->check, 0}, (Arm){lab->check, 1});
    return;
  }
  words_add(out, "With ");
  if (lab->kind == TRIAL_SWEEP)
    add_difference(out, study_setup(lab->trial, cell), &lab->base);
  else
    words_add(out, "%s", cell > 0 ? lab->labels[cell] : "nothing changed");
  words_add(out, ": ");
  if (lab->kind == TRIAL_ABLATION && cell > 0 && study_is_complete(lab->trial))
    add_comparison(out, arm, (Arm){lab->trial, 0});
  else
    add_summary(out, arm);
  if (lab->check != NULL && !study_is_over(lab->check))
    words_add(out, " Checking the winner on fresh seeds…");
}
