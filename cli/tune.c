#include <stdlib.h>

#include "algos/setup_options.h"
#include "base/clock.h"
#include "base/infeasible.h"
#include "cli/command.h"
#include "cli/own_program.h"
#include "cli/progress.h"
#include "cli/tune_matters.h"
#include "studies/tuner/tuner.h"

static const Option tune_options[] = {
    {.name = "budget", .value = "RUNS", .help = "The most runs in the search (default 1000)"},
    {.name = "tune", .value = "NAME,NAME", .help = "Search only these parameters"},
    {.name = "jobs", .value = "N", .help = "Threads (default: one a core)", .letter = 'j'},
    {.name = "json", .help = "Print the winner and the verdict as JSON"},
    {0},
};

static void print_json(const TunerView *view, const Setup *winner, const Matters *matters,
                       const char *command) {
  const TunerVerdict *verdict = &view->verdict;
  Json json = {.out = stdout};
  json_open(&json, NULL, '{');
  json_open(&json, "parameters", '{');
  for (size_t i = 0; i < view->param_count; i++) {
    const ParamSpec *spec = &winner->algorithm->params[view->params[i]];
    json_text(&json, spec->name, param_format(spec, view->leader.values[i]).text);
  }
  json_close(&json, '}');
  json_text(&json, "verdict", tuner_verdict_name(verdict));
  json_text(&json, "command", command);
  json_whole(&json, "evaluations", view->evaluations);
  json_whole(&json, "runs", view->runs);
  json_whole(&json, "candidates", view->tried);
  json_text(&json, "varied", view->varies);
  if (!verdict->unchanged) {
    json_open(&json, "check", '{');
    json_whole(&json, "wins", verdict->wins);
    json_whole(&json, "ties", verdict->ties);
    json_whole(&json, "losses", verdict->losses);
    json_number(&json, "p", verdict->p);
    json_number(&json, "winner_median", feasible_or_nan(verdict->winner_median));
    json_number(&json, "baseline_median", feasible_or_nan(verdict->baseline_median));
    json_close(&json, '}');
  }
  tune_matters_write(&json, matters);
  json_close(&json, '}');
}

static void print_changes(const TunerView *view, const Setup *baseline) {
  printf("%-18s %-16s %s\n", "parameter", "baseline", "winner");
  for (size_t i = 0; i < view->param_count; i++) {
    const ParamSpec *spec = &baseline->algorithm->params[view->params[i]];
    const double before = baseline->params[view->params[i]];
    const NumberText after = param_format(spec, view->leader.values[i]);
    const char *shown = view->leader.values[i] == before ? "the same" : after.text;
    printf("%-18s %-16s %s\n", spec->name, param_format(spec, before).text, shown);
  }
}

static void print_text(const TunerView *view, const Setup *baseline, const Matters *matters,
                       const char *command) {
  const TunerVerdict *verdict = &view->verdict;
  Text trials = text_of("seeds");
  if (view->varies != NULL) text_add(&trials, " and %s", view->varies);
  printf("Raced %s set-ups in %s runs of %s evaluations, over %s.\n\n",
         number_grouped(view->tried).text, number_grouped(view->runs).text,
         number_grouped(view->evaluations).text, trials.text);
  if (verdict->unchanged) {
    printf("The baseline led at the end, so there was nothing to check.\n");
  } else {
    print_changes(view, baseline);
    printf("\nOn %d fresh %s the winner won %u, tied %u and lost %u (p = %s).\n", TUNER_CHECK_RUNS,
           trials.text, verdict->wins, verdict->ties, verdict->losses,
           number_short(verdict->p, 2).text);
    printf("Its median there was %s, and the baseline's %s.\n",
           number_short(verdict->winner_median, 4).text,
           number_short(verdict->baseline_median, 4).text);
  }
  printf("Verdict: %s\n", tuner_verdict_name(verdict));
  tune_matters_print(matters);
  printf("\n%s\n", command);
}

static bool report(const Options *options, Tuner *tuner, const TunerView *view, Status *status) {
  uint64_t jobs = 0;
  if (!options_count(options, "jobs", 1, STUDY_MOST_JOBS, &jobs, status)) return false;
  char *command = calloc(SETUP_LINE_SIZE, 1);
  if (command == NULL) return STATUS_NO_MEMORY(status);
  static const char start[] = "qscope run ";
  const size_t length = sizeof start - 1;
  Setup winner = tuner_setup(tuner, view->leader.id);
  text_copy(command, SETUP_LINE_SIZE, start);
  setup_format(&winner, command + length, SETUP_LINE_SIZE - length);
  Matters *matters = tune_matters_measure(tuner, (uint32_t)jobs);
  if (options_get(options, "json") != NULL)
    print_json(view, &winner, matters, command);
  else
    print_text(view, tuner_baseline(tuner), matters, command);
  matters_free(matters);
  setup_release(&winner);
  free(command);
  return true;
}

static bool follow(const Options *options, Tuner *tuner, Status *status) {
  const double started = clock_now();
  TunerView view;
  while (!tuner_wait(tuner, 0.1)) {
    if (progress_interrupted()) tuner_take_leader(tuner);
    tuner_view(tuner, &view);
    const double total = view.budget + 2.0 * TUNER_CHECK_RUNS;
    progress_show((view.runs + view.check_runs) / total, started);
  }
  progress_clear();
  tuner_view(tuner, &view);
  if (view.stage == TUNER_FAILED) {
    *status = view.failure;
    return false;
  }
  if (!view.has_leader) return STATUS_FAIL(status, "interrupted before there was a leader");
  if (!report(options, tuner, &view, status)) return false;
  if (!view.stopped_early) return true;
  return STATUS_FAIL(status, "interrupted after %u of %u runs; the leader then is printed",
                     view.runs, view.budget);
}

static bool run(const Options *options, Status *status) {
  uint64_t budget = TUNER_DEFAULT_BUDGET;
  uint64_t jobs = 0;
  Setup setup;
  if (!options_count(options, "budget", TUNER_LEAST_BUDGET, TUNER_MOST_BUDGET, &budget, status) ||
      !options_count(options, "jobs", 1, STUDY_MOST_JOBS, &jobs, status) ||
      !options_to_setup(options, &setup, status))
    return false;
  progress_catch_interrupts();
  const TunerPlan plan = {.setup = &setup,
                          .names = options_get(options, "tune"),
                          .budget = (uint32_t)budget,
                          .jobs = (uint32_t)jobs};
  const StudyCost cost = study_cost(&setup, 1, budget + (uint64_t)2 * TUNER_CHECK_RUNS);
  const bool admitted = own_program_admit_study(options, &cost, status);
  Tuner *tuner = admitted ? tuner_start(&plan, status) : NULL;
  const bool done = tuner != NULL && follow(options, tuner, status);
  tuner_free(tuner);
  setup_release(&setup);
  return done;
}

const Command tune_command = {
    .name = "tune",
    .usage = "tune SETUP [--budget RUNS] [--tune NAME,NAME] [--json]",
    .summary = "Race parameter values, and check the winner on fresh seeds",
    .tables = {SETUP_OPTION_TABLES, tune_options, own_program_options},
    .most_operands = 0,
    .run = run,
};
