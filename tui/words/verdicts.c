#include "tui/words/verdicts.h"

#include <math.h>

#include "algos/engine/floor.h"
#include "tui/words/of_arms.h"

void words_standing(Text *out, Standing standing) {
  if (isnan(standing.value)) {
    text_add(out, "no value yet");
    return;
  }
  if (standing.solved)
    text_add(out, "solved");
  else
    text_add(out, "%s%s", words_number(standing.value).text, standing.at_floor ? " (floor)" : "");
  text_add(out, " in %s eval%s", number_grouped(standing.cost).text, standing.cost == 1 ? "" : "s");
}

static void add_side(Text *out, Standing standing, NumberText value) {
  if (standing.solved)
    text_add(out, "solved");
  else if (isnan(standing.value))
    text_add(out, "no value");
  else
    text_add(out, "%s%s", value.text, standing.at_floor ? " (floor)" : "");
}

void words_decider(Text *out, const Comparison *comparison) {
  const Standing first = comparison->first;
  const Standing second = comparison->second;
  if (!standings_are_level(first, second)) {
    const NumberPair values = words_pair(first.value, second.value);
    add_side(out, first, values.before);
    text_add(out, " vs ");
    add_side(out, second, values.after);
    if (comparison->horizon != NO_LIMIT)
      text_add(out, " at %s evals", number_grouped(comparison->horizon).text);
    return;
  }
  if (first.solved)
    text_add(out, "both solved");
  else if (first.at_floor && second.at_floor)
    text_add(out, "both at the floor");
  else
    text_add(out, "both %s", words_number(first.value).text);
  text_add(out, ", in %s vs %s evals", number_grouped(first.cost).text,
           number_grouped(second.cost).text);
}

static void add_comparison(Text *out, Arm first, Arm second) {
  const Comparison comparison = arms_compare(first, second);
  text_add(out, "\x01%s\x01: it wins %.0f%% of pairings (p ", verdict_name(comparison.verdict),
           100 * comparison.wins);
  if (comparison.p < 0.001)
    text_add(out, "< 0.001");
  else
    text_add(out, "= %s", number_short(comparison.p, 2).text);
  text_add(out, "). Medians: ");
  words_decider(out, &comparison);
  text_add(out, ".");
}

static void add_summary(Text *out, Arm arm, uint64_t horizon) {
  text_add(out, "median run ");
  words_standing(out, arm_standing(arm, horizon));
  const uint32_t solved = arm_solved(arm, horizon);
  if (solved > 0) text_add(out, "; %u of %u solved", solved, study_runs(arm.study));
  text_add(out, ".");
}

static void add_contest(Text *out, Tested now, Tested before) {
  if (tested_differ_in_time(now, before)) {
    text_add(out, "With ");
    words_difference(out, now, before);
    text_add(out, ", against ");
    words_difference(out, before, now);
  } else {
    text_add(out, "From ");
    words_difference(out, before, now);
    text_add(out, " to ");
    words_difference(out, now, before);
  }
  words_shared_edits(out, now, before);
}

// Names the edits made during the run, if there are any.
static void add_edits(Text *out, Tested tested) {
  if (tested.script->count == 0) return;
  const EditList none = {0};
  text_add(out, ", with ");
  words_difference(out, tested, (Tested){.setup = tested.setup, .script = &none});
}

static void add_recheck(Text *out, const Study *recheck) {
  add_contest(out, tested_in(recheck, 0), tested_in(recheck, 1));
  text_add(out, ", on %d fresh seeds: ", LIVE_BAND_RUNS);
  if (study_is_complete(recheck))
    add_comparison(out, (Arm){.study = recheck, .index = 0}, (Arm){.study = recheck, .index = 1});
  else
    text_add(out, "running…");
}

void words_band(Text *out, const LiveStudies *live) {
  if (live->band == NULL) {
    text_add(out, "This set-up has not been started over %d seeds.", LIVE_BAND_RUNS);
  } else if (!study_is_complete(live->band)) {
    text_add(out, "Running this set-up over %d seeds", LIVE_BAND_RUNS);
    add_edits(out, tested_in(live->band, 0));
    text_add(out, "…");
  } else if (live->awaited != NULL) {
    text_add(out, "Running the baseline over %d seeds…", LIVE_BAND_RUNS);
  } else if (live->recheck != NULL) {
    add_recheck(out, live->recheck);
  } else if (live->previous == NULL) {
    text_add(out, "Over %d seeds", LIVE_BAND_RUNS);
    add_edits(out, tested_in(live->band, 0));
    text_add(out, ": ");
    add_summary(out, (Arm){live->band, 0}, NO_LIMIT);
    text_add(out, " Move a slider to see whether the change helps.");
  } else {
    add_contest(out, tested_in(live->band, 0), tested_in(live->previous, 0));
    text_add(out, ": ");
    add_comparison(out, (Arm){live->band, 0}, (Arm){live->previous, 0});
  }
}

bool words_band_briefly(Text *out, const LiveStudies *live) {
  if (live->band == NULL || !study_is_complete(live->band) || live->awaited != NULL) return false;
  const Study *recheck = live->recheck;
  if (recheck != NULL && study_is_complete(recheck)) {
    text_add(out, "Against the baseline, on %d fresh seeds: ", LIVE_BAND_RUNS);
    add_comparison(out, (Arm){.study = recheck, .index = 0}, (Arm){.study = recheck, .index = 1});
    return true;
  }
  if (recheck != NULL || live->previous == NULL) return false;
  text_add(out, "This set-up against the baseline: ");
  add_comparison(out, (Arm){.study = live->band}, (Arm){.study = live->previous});
  return true;
}

void words_luck(Text *out, const LiveStudies *live, uint32_t comparisons) {
  if (comparisons < MANY_COMPARISONS || live->recheck != NULL) return;
  if (!study_is_complete(live->band) || live->previous == NULL) return;
  const Arm now = {.study = live->band, .index = 0};
  const Arm baseline = {.study = live->previous, .index = 0};
  const Comparison comparison = arms_compare(now, baseline);
  // Bonferroni's bound: a lead that passes it is no luck of the count.
  if (comparison.verdict != VERDICT_BETTER || comparison.p * comparisons < 0.05) return;
  text_add(out, " After %u comparisons it may be luck: J checks on fresh seeds.", comparisons);
}

static void add_conditions(Text *out, const Setup *own, const Setup *pinned) {
  if (own->seed != pinned->seed) text_add(out, "seed %s: ", number_grouped(own->seed).text);
  if (own->problem->shifted != pinned->problem->shifted)
    text_add(out, "%s: ", own->problem->shifted ? "shifted" : "unshifted");
  else if (own->problem != pinned->problem)
    text_add(out, "earlier problem: ");
  Setup limited = *pinned;
  limited.limits = own->limits;
  if (!live_same_setup(&limited, pinned)) text_add(out, "other limits: ");
}

void words_tried(Text *out, const LiveStudies *live, const TriedSetup *row) {
  if (live->pinned.algorithm == NULL) return;
  add_conditions(out, &row->setup, &live->pinned);
  Setup levelled = row->setup;
  levelled.problem = live->pinned.problem;
  levelled.seed = live->pinned.seed;
  levelled.limits = live->pinned.limits;
  if (live_is_pinned(live, &levelled, &row->script))
    text_add(out, "the baseline");
  else
    words_difference(out, (Tested){.setup = &row->setup, .script = &row->script},
                     (Tested){.setup = &live->pinned, .script = &live->pinned_script});
}

void words_trial(Text *out, const LiveStudies *live, uint32_t cell) {
  const Arm arm = {live->trial, cell};
  const Tested own = tested_in(live->trial, cell);
  const Tested base = {.setup = &live->base, .script = &live->base_script};
  if (live->kind == TRIAL_SWEEP && cell == live->winner && study_is_complete(live->check)) {
    text_add(out, "Winner ");
    words_difference(out, own, base);
    if (tested_differ_in_time(own, base)) {
      text_add(out, ", against ");
      words_difference(out, base, own);
    }
    words_shared_edits(out, own, base);
    text_add(out, ", on %d fresh seeds: ", LIVE_BAND_RUNS);
    add_comparison(out, (Arm){live->check, 0}, (Arm){live->check, 1});
    return;
  }
  text_add(out, "With ");
  if (live->kind == TRIAL_SWEEP || tested_differ_in_time(own, base))
    words_difference(out, own, base);
  else
    text_add(out, "%s", cell > 0 ? live->labels[cell] : "nothing changed");
  if (own.script->count > 0) text_add(out, " (other edits as they were made)");
  text_add(out, ": ");
  if (live->kind == TRIAL_ABLATION && cell > 0 && study_is_complete(live->trial))
    add_comparison(out, arm, (Arm){live->trial, 0});
  else
    add_summary(out, arm, live->horizon);
  if (live->check != NULL && !study_is_over(live->check))
    text_add(out, " Checking the winner on fresh seeds…");
}

// A curve has a point a generation at most, so the cost is that of the generation's end.
static Standing standing_at_cursor(const Timeline *timeline) {
  const Run *run = timeline->moment.run;
  const double best = run->state->best_value;
  Standing standing = {.value = best,
                       .cost = run->state->evaluations,
                       .solved = solved_in_effect(&run->setup, best),
                       .at_floor =
                           floor_standing(run->problem, floor_value(run), best) == FLOOR_REACHED};
  const Curve *curve = &timeline_branch(timeline)->curve;
  for (size_t i = curve_count_to(curve, timeline->moment.at.generation); i-- > 0;) {
    const CurvePoint *point = &curve->points[i];
    if (point->evaluations > standing.cost) continue;
    if (standing.solved ? !solved_in_effect(&run->setup, point->best) : point->best != best) break;
    standing.cost = point->evaluations;
  }
  return standing;
}

bool words_level_race(Text *out, const Timeline *own, const Timeline *rival, const char *name) {
  const Comparison race = {.first = standing_at_cursor(own), .second = standing_at_cursor(rival)};
  if (!standings_are_level(race.first, race.second)) return false;
  text_add(out, "This run and %s: ", name);
  words_decider(out, &race);
  return true;
}
