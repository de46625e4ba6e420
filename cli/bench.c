#include "cli/bench.h"

#include <inttypes.h>
#include <stdlib.h>

#include "algos/setup_options.h"
#include "base/clock.h"
#include "cli/bench_bands.h"
#include "cli/bench_differences.h"
#include "cli/command.h"
#include "cli/own_program.h"
#include "cli/progress.h"
#include "studies/ioh.h"

static const Option bench_options[] = {
    {.name = "runs",
     .value = "N",
     .help = "Seeds for each set-up, from --seed upward (default 30)"},
    {.name = "jobs", .value = "N", .help = "Threads (default: one a core)", .letter = 'j'},
    {.name = "sweep",
     .value = "NAME=A,B,C",
     .help = "Try each value, or a range LO:HI:COUNT; repeat it for a grid"},
    {.name = "csv", .help = "Print a row for each run"},
    {.name = "summary", .help = "With --csv, print a row for each set-up instead"},
    {.name = "no-header", .help = "Leave out the CSV header, to append to another seed range"},
    {.name = "json", .help = "Print the summary and the runs as JSON"},
    {.name = "ioh", .value = "FOLDER", .help = "Also write IOHprofiler files, for IOHanalyzer"},
    {.name = "svg", .value = "FILE", .help = "Also draw the bands and the share of runs solved"},
    {.name = "bands", .value = "FILE", .help = "Also write the numbers of those plots as CSV"},
    {0},
};

// Prints the rows from `next` on, in order, up to one that is unfinished or, at the end, past it.
static size_t print_rows(const Bench *bench, const Study *study, size_t next, bool at_end) {
  const uint32_t runs = study_runs(study);
  for (; next < bench->count * runs; next++) {
    if (study_outcome(study, next / runs, (uint32_t)(next % runs)) == NULL) {
      if (at_end) continue;
      break;
    }
    progress_clear();
    bench_print_csv_row(bench, study, next / runs, (uint32_t)(next % runs));
  }
  fflush(stdout);
  return next;
}

static bool is_swept(const Bench *bench, const Setup *setup, uint32_t param) {
  for (size_t i = 0; i < bench->sweep_count; i++) {
    uint32_t swept = 0;
    if (bench_swept(bench, setup, i, &swept) && swept == param) return true;
  }
  return false;
}

// IOHanalyzer pools runs by this name, across studies, so it also has what --set changed.
static Text ioh_label(const Bench *bench, const Setup *setup) {
  Text label = bench_label(bench, setup);
  for (uint32_t i = 0; i < setup->algorithm->param_count; i++) {
    const ParamSpec *spec = &setup->algorithm->params[i];
    const Setting setting = setup_setting(setup, i);
    const bool changed = setting.formula != NULL || setting.value != spec->initial;
    if (changed && !is_swept(bench, setup, i))
      text_add(&label, " %s=%s", spec->name, setting_format(spec, setting).text);
  }
  return label;
}

static bool write_ioh(const Bench *bench, const Study *study, const char *folder, Status *status) {
  IohLabel *labels = calloc(bench->count, sizeof *labels);
  if (labels == NULL) return STATUS_NO_MEMORY(status);
  for (size_t i = 0; i < bench->count; i++)
    text_copy(labels[i].text, sizeof labels[i].text, ioh_label(bench, &bench->setups[i]).text);
  const bool written = ioh_write(study, labels, folder, status);
  free(labels);
  return written;
}

static bool follow(const Options *options, const Bench *bench, Study *study, Status *status) {
  const bool summary = options_get(options, "summary") != NULL;
  const bool csv = options_get(options, "csv") != NULL && !summary;
  const bool with_header = options_get(options, "no-header") == NULL;
  const size_t total = bench->count * study_runs(study);
  const double started = clock_now();
  if (csv && with_header) bench_print_csv_header(bench);
  size_t printed = 0;
  bool healthy = true;
  do {
    healthy = study_wait(study, 0.1, status);
    if (csv) printed = print_rows(bench, study, printed, false);
    progress_show((double)study_finished(study) / (double)total, started);
  } while (!study_is_over(study) && !progress_interrupted() && !ferror(stdout));
  study_cancel(study);
  progress_clear();
  if (csv)
    print_rows(bench, study, printed, true);
  else if (summary)
    bench_print_csv_summary(bench, study, with_header);
  else if (options_get(options, "json") != NULL)
    bench_print_json(bench, study);
  else
    bench_print_table(bench, study);
  if (!healthy || !study_wait(study, 0, status)) return false; // a failure may have come late
  const char *folder = options_get(options, "ioh");
  if (folder != NULL && !write_ioh(bench, study, folder, status)) return false;
  if (!bench_write_bands(options, bench, study, status)) return false;
  if (!progress_interrupted()) return true;
  return STATUS_FAIL(status, "interrupted; %zu of %zu runs had finished, and are printed",
                     study_finished(study), total);
}

static bool run_plan(const Options *options, const Bench *bench, Status *status) {
  uint64_t runs = 30;
  uint64_t jobs = 0;
  const char *folder = options_get(options, "ioh");
  if (!options_count(options, "runs", 1, STUDY_MOST_RUNS, &runs, status) ||
      !options_count(options, "jobs", 1, STUDY_MOST_JOBS, &jobs, status))
    return false;
  const bool csv = options_get(options, "csv") != NULL;
  if (csv && options_get(options, "json") != NULL)
    return STATUS_MISUSE(status, "choose one of --csv and --json");
  if (options_get(options, "summary") != NULL && !csv)
    return STATUS_MISUSE(status, "--summary goes with --csv");
  if (bench->setups[0].seed > UINT64_MAX - (runs - 1))
    return STATUS_MISUSE(status, "the seeds would pass 2^64-1; lower --seed");
  if (!bench_check_bands(options, bench, status)) return false;
  if (folder != NULL && !ioh_prepare(folder, status)) return false;
  progress_catch_interrupts();
  const bool compared = !csv && bench_is_compared(bench, (uint32_t)runs);
  const StudyPlan plan = {.setups = bench->setups,
                          .count = bench->count,
                          .runs = (uint32_t)runs,
                          .jobs = (uint32_t)jobs,
                          .with_improvements =
                              folder != NULL || compared || bench_wants_bands(options)};
  const StudyCost cost = study_cost(bench->setups, bench->count, runs);
  if (!own_program_admit_study(options, &cost, status)) return false;
  Study *study = study_start(&plan, status);
  const bool done = study != NULL && follow(options, bench, study, status);
  study_free(study);
  return done;
}

static bool run(const Options *options, Status *status) {
  Bench bench;
  const bool done = bench_plan(options, &bench, status) && run_plan(options, &bench, status);
  bench_release(&bench);
  return done;
}

const Command bench_command = {
    .name = "bench",
    .usage = "bench SETUP --runs N [--jobs N] [--sweep NAME=A,B,C] [--csv | --json]",
    .summary = "Run many seeds on all cores; -a and -p take comma lists",
    .tables = {SETUP_OPTION_TABLES, bench_options, own_program_options},
    .most_operands = 0,
    .run = run,
};
