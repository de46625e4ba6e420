#include "studies/matters/matters.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "studies/statistics.h"
#include "studies/tuner/trials.h"

// The first study has these groups of MATTERS_SEEDS runs. Then comes one for each parameter in
// which it takes others' values, and one for each change to be ordered, in which that is undone.
enum { BASELINE, WINNER, SWAPPED };

typedef struct {
  Standing seeds[MATTERS_SEEDS]; // each value is a loss: less is better
} Group;

struct Matters {
  MattersReport report;
  TunerView view;
  StudyPlan plan;
  Study *study;
  Setup winner;
  Setup walker;                  // the baseline, with the changes made so far
  Setup trials[MATTERS_SEEDS];   // each has a seed and its problem
  double origins[MATTERS_SEEDS]; // taken from the values, so that unlike instances can be ranked
  Group ends[2];                 // BASELINE and WINNER
  Influence changes[PARAM_MOST]; // in the order of the path
  size_t change_count;
};

static bool is_ahead(Standing a, Standing b) {
  static const Problem minimizing = {.maximize = false};
  return standing_is_ahead(&minimizing, a, b);
}

// A value other than the winner's. The first race's are preferred, being spread over the range.
static Setting other_value(const MattersReport *report, const Influence *influence, uint32_t seed) {
  double values[MATTERS_MOST_POINTS];
  size_t count = 0;
  for (size_t i = 0; i < report->tried_count && (report->tried[i].race <= 1 || count == 0); i++) {
    const double value = report->tried[i].values[influence->place];
    if (isfinite(value) && value != influence->winner.value) values[count++] = value;
  }
  return count > 0 ? (Setting){.value = values[seed % count]} : influence->winner;
}

static Setup first_study_setup(const Matters *matters, size_t group, uint32_t seed) {
  const MattersReport *report = &matters->report;
  Setup setup = setup_copy(group == BASELINE ? &matters->walker : &matters->winner);
  if (group >= SWAPPED + report->count) {
    const Influence *change = &matters->changes[group - SWAPPED - report->count];
    setup_put(&setup, change->param, change->baseline);
  } else if (group >= SWAPPED) {
    const Influence *influence = &report->influences[group - SWAPPED];
    setup_put(&setup, influence->param, other_value(report, influence, seed));
  }
  return setup;
}

static void start_study(Matters *matters, size_t groups) {
  MattersReport *report = &matters->report;
  const size_t count = groups * MATTERS_SEEDS;
  study_free(matters->study);
  matters->study = NULL;
  Setup *setups = calloc(count, sizeof *setups);
  if (setups == NULL) {
    (void)STATUS_NO_MEMORY(&report->failure);
    report->stage = MATTERS_FAILED;
    return;
  }
  for (size_t i = 0; i < count; i++) {
    const uint32_t seed = (uint32_t)(i % MATTERS_SEEDS);
    Setup setup = report->stage == MATTERS_WALKING
                      ? setup_copy(&matters->walker)
                      : first_study_setup(matters, i / MATTERS_SEEDS, seed);
    setups[i] = trial_with_params(&matters->trials[seed], &setup);
    setup_release(&setup);
  }
  StudyPlan plan = matters->plan;
  plan.setups = setups;
  plan.count = count;
  matters->study = study_start(&plan, &report->failure);
  if (matters->study == NULL) report->stage = MATTERS_FAILED;
  for (size_t i = 0; i < count; i++) setup_release(&setups[i]);
  free(setups);
}

static Group group_of(const Matters *matters, size_t group) {
  Group runs;
  for (size_t seed = 0; seed < MATTERS_SEEDS; seed++) {
    const Arm arm = {.study = matters->study, .index = group * MATTERS_SEEDS + seed};
    Standing standing = arm_standing(arm, matters->view.evaluations);
    if (matters->winner.problem->maximize) standing.value = -standing.value;
    standing.value -= matters->origins[seed];
    runs.seeds[seed] = standing;
  }
  return runs;
}

// How many more of the baseline's and the winner's runs it beats than it loses to.
static double rank_of(const Matters *matters, const Group *group) {
  double rank = 0;
  for (size_t end = BASELINE; end <= WINNER; end++)
    for (size_t i = 0; i < MATTERS_SEEDS; i++)
      for (size_t k = 0; k < MATTERS_SEEDS; k++) {
        rank += is_ahead(group->seeds[i], matters->ends[end].seeds[k]);
        rank -= is_ahead(matters->ends[end].seeds[k], group->seeds[i]);
      }
  return rank;
}

static void take_ends(Matters *matters) {
  if (matters->view.varies != NULL && strcmp(matters->view.varies, "instances") == 0) {
    const Group baseline = group_of(matters, BASELINE);
    const Group winner = group_of(matters, WINNER);
    for (size_t seed = 0; seed < MATTERS_SEEDS; seed++)
      matters->origins[seed] = (baseline.seeds[seed].value + winner.seeds[seed].value) / 2;
  }
  matters->ends[BASELINE] = group_of(matters, BASELINE);
  matters->ends[WINNER] = group_of(matters, WINNER);
}

static int by_importance(const void *first, const void *second) {
  const Influence *a = first;
  const Influence *b = second;
  if (a->importance != b->importance) return a->importance > b->importance ? -1 : 1;
  return (a->param > b->param) - (a->param < b->param);
}

static void weigh(Matters *matters) {
  MattersReport *report = &matters->report;
  const Standing *winner = matters->ends[WINNER].seeds;
  double p[PARAM_MOST] = {0};
  double corrected[PARAM_MOST];
  for (size_t i = 0; i < report->count; i++) {
    const Group swapped = group_of(matters, SWAPPED + i);
    uint32_t worse = 0;
    uint32_t better = 0;
    for (size_t seed = 0; seed < MATTERS_SEEDS; seed++) {
      worse += is_ahead(winner[seed], swapped.seeds[seed]);
      better += is_ahead(swapped.seeds[seed], winner[seed]);
    }
    report->influences[i].importance = fmax(0, ((double)worse - better) / MATTERS_SEEDS);
    p[i] = trials_sign_test(worse, better);
  }
  statistics_holm(p, report->count, corrected);
  for (size_t i = 0; i < report->count; i++)
    report->influences[i].clear = corrected[i] < 0.05 && report->influences[i].importance > 0;
  qsort(report->influences, report->count, sizeof *report->influences, by_importance);
}

// First comes the change that the winner misses most.
static void order_changes(Matters *matters) {
  for (size_t i = 0; i < matters->change_count; i++) {
    const Group undone = group_of(matters, SWAPPED + matters->report.count + i);
    matters->changes[i].importance = -rank_of(matters, &undone);
  }
  qsort(matters->changes, matters->change_count, sizeof *matters->changes, by_importance);
}

static void walk_on(Matters *matters) {
  const Influence *change = &matters->changes[matters->report.steps];
  setup_put(&matters->walker, change->param, change->winner);
  matters->report.stage = MATTERS_WALKING;
  start_study(matters, 1);
}

static void advance(Matters *matters) {
  MattersReport *report = &matters->report;
  if (report->stage == MATTERS_WEIGHING) {
    take_ends(matters);
    weigh(matters);
    order_changes(matters);
  }
  const double start = rank_of(matters, &matters->ends[BASELINE]);
  const double whole = rank_of(matters, &matters->ends[WINNER]) - start;
  double gain = 0;
  if (report->stage == MATTERS_WALKING) {
    const Influence *change = &matters->changes[report->steps];
    const Group reached = group_of(matters, 0);
    gain = (rank_of(matters, &reached) - start) / whole;
    report->path[report->steps++] =
        (PathStep){.param = change->param, .value = change->winner, .gain = gain};
  }
  if (whole > 0 && gain < MATTERS_MOST_OF_GAIN && report->steps < matters->change_count)
    walk_on(matters);
  else
    report->stage = MATTERS_DONE;
}

Matters *matters_start(Tuner *tuner, uint32_t jobs, bool in_background) {
  Matters *matters = calloc(1, sizeof *matters);
  if (matters == NULL) return NULL;
  MattersReport *report = &matters->report;
  const TunerView *view = &matters->view;
  tuner_view(tuner, &matters->view);
  matters->plan = (StudyPlan){
      .runs = 1, .jobs = jobs, .with_improvements = true, .in_background = in_background};
  matters->winner = tuner_setup(tuner, view->leader.id);
  for (uint32_t seed = 0; seed < MATTERS_SEEDS; seed++)
    matters->trials[seed] =
        tuner_trial(tuner, tuner_baseline(tuner), true, TUNER_CHECK_RUNS + seed);
  matters->walker = setup_copy(&matters->trials[0]);
  report->algorithm = matters->winner.algorithm;
  report->winner = view->leader;
  const size_t tried = tuner_candidates(tuner, report->tried, MATTERS_MOST_POINTS);
  for (size_t i = 0; i < tried; i++)
    if (!isnan(report->tried[i].score)) report->tried[report->tried_count++] = report->tried[i];
  // The winner may also differ from the baseline in what was not searched.
  for (uint32_t param = 0; param < report->algorithm->param_count; param++) {
    const Influence influence = {.param = param,
                                 .place = report->count,
                                 .baseline = setup_setting(&matters->walker, param),
                                 .winner = setup_setting(&matters->winner, param)};
    if (report->count < view->param_count && view->params[report->count] == param)
      report->influences[report->count++] = influence;
    if (influence.baseline.value == influence.winner.value &&
        influence.baseline.formula == influence.winner.formula)
      continue;
    report->changed++;
    // Without a clear gain there is none to explain.
    if (view->verdict.better) matters->changes[matters->change_count++] = influence;
  }
  start_study(matters, SWAPPED + report->count + matters->change_count);
  return matters;
}

bool matters_tend(Matters *matters, double seconds) {
  MattersReport *report = &matters->report;
  if (report->stage >= MATTERS_DONE) return false;
  if (!study_wait(matters->study, seconds, &report->failure))
    report->stage = MATTERS_FAILED;
  else if (study_is_over(matters->study))
    advance(matters);
  return report->stage < MATTERS_DONE;
}

const MattersReport *matters_report(const Matters *matters) { return &matters->report; }

void matters_free(Matters *matters) {
  if (matters == NULL) return;
  study_free(matters->study);
  setup_release(&matters->winner);
  setup_release(&matters->walker);
  for (size_t seed = 0; seed < MATTERS_SEEDS; seed++) setup_release(&matters->trials[seed]);
  free(matters);
}

Text matters_path_text(const MattersReport *report) {
  if (report->stage == MATTERS_FAILED) return text_of("Not measured: %s", report->failure.message);
  if (report->stage != MATTERS_DONE) return text_of("Running the path from the baseline…");
  if (report->steps == 0) return text_of("There is no clear gain to trace to any change.");
  Text text = text_of("Most of the gain takes %zu of %zu change%s:", report->steps, report->changed,
                      report->changed == 1 ? "" : "s");
  for (size_t i = 0; i < report->steps; i++) {
    const PathStep *step = &report->path[i];
    const ParamSpec *spec = &report->algorithm->params[step->param];
    text_add(&text, "%s %s=%s (%s%%)", i > 0 ? ", then" : "", spec->name,
             setting_format(spec, step->value).text, number_fixed(floor(100 * step->gain), 0).text);
  }
  text_add(&text, ".");
  return text;
}
