// qscope reproduce: reruns the papers' tables.
#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

#include "algos/setup_options.h"
#include "base/array.h"
#include "base/clock.h"
#include "base/json/writer.h"
#include "base/nearest.h"
#include "base/text.h"
#include "cli/command.h"
#include "cli/figure.h"
#include "cli/progress.h"
#include "problems/registry.h"
#include "studies/papers/judge.h"

static const Option reproduce_options[] = {
    {.name = "runs", .value = "N", .help = "Runs for each row (default: the paper's)"},
    {.name = "jobs", .value = "N", .help = "Threads (default: one a core)", .letter = 'j'},
    {.name = "seed", .value = "N", .help = "The first seed (default 1)"},
    {.name = "svg", .value = "OUT", .help = "Also write a figure as SVG"},
    {.name = "file",
     .value = "FILE",
     .help = "A problem's file in place of the generated instance"},
    {.name = "instance", .value = "K", .help = "Which problem of the file, or which generated one"},
    {.name = "columns", .value = "LIST", .help = "The file's columns, such as weight,profit"},
    {.name = "decimal",
     .value = "comma|point",
     .help = "The file's decimal mark, where that is unclear"},
    {0},
};

// Rows with the same set-up, in one table or several, share one experiment.
typedef struct {
  const PaperRow *row;
  Setup setup;
  uint32_t runs;
  double seconds;
  bool measured;
  Measurement measurement;
} Experiment;

typedef struct {
  const Options *options;
  uint64_t runs, jobs, seed;
  PaperTable *tables;
  size_t table_count;
  Experiment *experiments;
  size_t experiment_count, experiment_room;
  double seconds, seconds_done, started;
  Json json; // its stream is NULL for text
} Job;

static bool load_tables(Job *job, const char *wanted, Status *status) {
  job->tables = calloc(paper_table_count(), sizeof(PaperTable));
  if (job->tables == NULL) return STATUS_NO_MEMORY(status);
  Nearest nearest = {.typed = wanted};
  const size_t length = strlen(wanted);
  for (size_t i = 0; i < paper_table_count(); i++) {
    const char *name = paper_table_name(i);
    nearest_offer(&nearest, name);
    if (length > 0 &&
        (strncmp(name, wanted, length) != 0 || (name[length] != '\0' && name[length] != '-')))
      continue;
    PaperTable *table = &job->tables[job->table_count];
    if (!paper_table_load(i, table, status)) return false;
    const bool needs_file = table->needs[0] != '\0';
    if (needs_file && length == 0) continue; // it runs only by name
    if (needs_file && options_get(job->options, "file") == NULL)
      return STATUS_MISUSE(status, "%s needs --file with %s", name, table->needs);
    job->table_count++;
  }
  if (job->table_count == 0) nearest_report(&nearest, "table", status);
  return job->table_count > 0;
}

static Experiment *experiment_of(const Job *job, const PaperRow *row) {
  for (size_t i = 0; i < job->experiment_count; i++)
    if (strcmp(job->experiments[i].row->options, row->options) == 0) return &job->experiments[i];
  return NULL;
}

static bool has_size(const PaperTable *table, uint32_t dimensions) {
  for (const PaperRow *row = table->rows; row < table->rows + table->row_count; row++) {
    const char *flag = strstr(row->options, "-d ");
    if (flag != NULL && strtoul(flag + 3, NULL, 10) == dimensions) return true;
  }
  return false;
}

// A file replaces the generated instance in the rows of its own size or, with no such row, in all.
static bool set_up(const Job *job, const PaperTable *table, const PaperRow *row, Setup *setup,
                   Status *status) {
  if (!setup_parse(row->options, false, setup, status)) return false;
  setup->seed = job->seed;
  ProblemOptions wanted;
  if (!problem_takes(setup->problem->info, "file")) return true;
  Problem *problem = NULL;
  if (options_to_problem(job->options, setup->problem->info->name, &wanted, status)) {
    problem_inherit(&wanted, &setup->problem->options);
    wanted.dimensions = problem_setting(&wanted, "file") == NULL ? setup->problem->dimensions : 0;
    problem = problem_create(&wanted, status);
  }
  if (problem != NULL && problem->dimensions != setup->problem->dimensions &&
      has_size(table, problem->dimensions)) {
    problem_release(problem);
    return true;
  }
  setup_release(setup);
  setup->problem = problem;
  return problem != NULL;
}

static bool plan(Job *job, Status *status) {
  for (const PaperTable *table = job->tables; table < job->tables + job->table_count; table++) {
    for (const PaperRow *row = table->rows; row < table->rows + table->row_count; row++) {
      if (row->options[0] == '\0' || experiment_of(job, row) != NULL) continue;
      if (!ARRAY_RESERVE(job->experiments, job->experiment_room, job->experiment_count + 1))
        return STATUS_NO_MEMORY(status);
      Experiment *next = &job->experiments[job->experiment_count];
      *next = (Experiment){.row = row, .runs = job->runs != 0 ? (uint32_t)job->runs : table->runs};
      if (!set_up(job, table, row, &next->setup, status)) return false;
      job->experiment_count++;
      next->seconds =
          row_estimate(row, &next->setup) * ceil((double)next->runs / (double)job->jobs);
      job->seconds += next->seconds;
    }
  }
  bool takes_file = false;
  for (size_t i = 0; i < job->experiment_count; i++)
    takes_file |= problem_takes(job->experiments[i].setup.problem->info, "file");
  if (!takes_file && options_get(job->options, "file") != NULL)
    return paper_tables_refuse_file(status);
  if (job->seconds > 5)
    fprintf(stderr,
            "This will take up to about %s on %" PRIu64
            " thread%s; fewer --runs give a quicker look.\n",
            progress_duration(job->seconds).text, job->jobs, job->jobs == 1 ? "" : "s");
  return true;
}

static bool measure(Job *job, Experiment *experiment, Status *status) {
  if (experiment->measured) return true;
  const StudyPlan study_plan = {.setups = &experiment->setup,
                                .count = 1,
                                .runs = experiment->runs,
                                .jobs = (uint32_t)job->jobs,
                                .with_improvements = !isnan(experiment->row->within)};
  Study *study = study_start(&study_plan, status);
  bool healthy = study != NULL;
  while (healthy && !study_is_over(study) && !progress_interrupted()) {
    healthy = study_wait(study, 0.1, status);
    progress_show((job->seconds_done +
                   experiment->seconds * (double)study_finished(study) / experiment->runs) /
                      job->seconds,
                  job->started);
  }
  if (healthy && study_finished(study) < experiment->runs)
    healthy = STATUS_FAIL(status, "interrupted; the finished rows are printed");
  experiment->measured =
      healthy && row_measure(experiment->row, study, &experiment->measurement, status);
  job->seconds_done += experiment->seconds;
  study_free(study);
  progress_clear();
  return experiment->measured;
}

static void print_cell(Job *job, const PaperRow *row, const PaperCell *cell,
                       const Judgement *judgement) {
  const char *measure = judgement_measure(cell, judgement);
  if (job->json.out == NULL) {
    const char *label = cell == row->cells ? row->label : "";
    int32_t width = 34;
    for (const char *at = label; text_next(&at) != 0;) width--;
    printf("%s%*s %-11s %10s %10s  %s\n", label, max_i32(width, 0), "", measure,
           number_short(judgement->paper, 5).text,
           judgement->fit == FIT_QUOTED ? "-" : number_short(judgement->measured, 5).text,
           fit_name(judgement->fit));
    fflush(stdout);
    return;
  }
  json_open_flat(&job->json, NULL, '{');
  json_text(&job->json, "row", row->label);
  json_text(&job->json, "measure", measure);
  json_number(&job->json, "paper", judgement->paper);
  json_number(&job->json, "measured", judgement->measured);
  json_text(&job->json, "verdict", fit_name(judgement->fit));
  json_text(&job->json, "setup", judgement->fit == FIT_QUOTED ? NULL : row->options);
  json_close(&job->json, '}');
}

static bool run_rows(Job *job, const PaperTable *table, uint32_t counts[FIT_KINDS],
                     Status *status) {
  for (const PaperRow *row = table->rows; row < table->rows + table->row_count; row++) {
    Experiment *experiment = experiment_of(job, row);
    if (experiment != NULL && !measure(job, experiment, status)) return false;
    for (const PaperCell *cell = row->cells; cell < row->cells + row->cell_count; cell++) {
      const Judgement judgement =
          cell_judge(table, row, cell, experiment != NULL ? &experiment->measurement : NULL);
      counts[judgement.fit]++;
      print_cell(job, row, cell, &judgement);
    }
  }
  return true;
}

static bool run_table(Job *job, const PaperTable *table, Status *status) {
  const uint64_t runs = job->runs != 0 ? job->runs : table->runs;
  uint32_t counts[FIT_KINDS] = {0};
  Json *json = &job->json;
  if (json->out == NULL) {
    printf("%s: %s\n%" PRIu64 " run%s a row from seed %" PRIu64 "; the paper has %u.\n%s",
           table->name, table->title, runs, runs == 1 ? "" : "s", job->seed, table->runs,
           table->notes);
    printf("\n%-34s %-11s %10s %10s  %s\n", "row", "measure", "paper", "measured", "verdict");
    const bool done = run_rows(job, table, counts, status);
    printf("\n%u match, %u near, %u unclear, %u differ, %u quoted\n\n", counts[FIT_MATCHES],
           counts[FIT_NEAR], counts[FIT_UNCLEAR], counts[FIT_DIFFERS], counts[FIT_QUOTED]);
    return done;
  }
  json_open(json, NULL, '{');
  json_text(json, "name", table->name);
  json_text(json, "title", table->title);
  json_whole(json, "runs", runs);
  json_open(json, "cells", '[');
  const bool done = run_rows(job, table, counts, status);
  json_close(json, ']');
  json_close(json, '}');
  return done;
}

static bool run_tables(Job *job, Status *status) {
  progress_catch_interrupts();
  job->started = clock_now();
  if (job->json.out != NULL) {
    json_open(&job->json, NULL, '{');
    json_text(&job->json, "rule", FIT_RULE);
    json_open(&job->json, "tables", '[');
  }
  bool done = true;
  for (size_t i = 0; done && i < job->table_count; i++)
    done = run_table(job, &job->tables[i], status);
  if (job->json.out == NULL) {
    fputs(FIT_RULE, stdout);
  } else {
    json_close(&job->json, ']');
    json_close(&job->json, '}');
  }
  return done;
}

static bool run(const Options *options, Status *status) {
  if (options->operand_count > 0 && figure_is_meant(options->operands[0]))
    return figure_reproduce(options, status);
  if (options_get(options, "svg") != NULL)
    return STATUS_MISUSE(status, "--svg is for a figure; see qscope list figures");
  Job job = {.options = options,
             .seed = 1,
             .jobs =
                 (uint64_t)clamp_i32((int32_t)sysconf(_SC_NPROCESSORS_ONLN), 1, STUDY_MOST_JOBS),
             .json = {.out = options_get(options, "json") != NULL ? stdout : NULL}};
  const bool done =
      options_count(options, "runs", 1, 100000, &job.runs, status) &&
      options_count(options, "jobs", 1, STUDY_MOST_JOBS, &job.jobs, status) &&
      options_count(options, "seed", 0, UINT64_MAX / 2, &job.seed, status) &&
      load_tables(&job, options->operand_count > 0 ? options->operands[0] : "", status) &&
      plan(&job, status) && run_tables(&job, status);
  for (size_t i = 0; i < job.experiment_count; i++) setup_release(&job.experiments[i].setup);
  free(job.experiments);
  free(job.tables);
  return done;
}

const Command reproduce_command = {
    .name = "reproduce",
    .usage = "reproduce [TABLE|FIGURE] [--runs N] [--json]",
    .summary = "Rerun a figure, a table, one paper's tables (han-kim) or all tables",
    .tables = {reproduce_options, json_options},
    .most_operands = 1,
    .run = run,
};
