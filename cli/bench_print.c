#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "base/infeasible.h"
#include "base/json/writer.h"
#include "cli/bench.h"
#include "cli/bench_differences.h"
#include "sessions/export/csv.h"
#include "studies/summary.h"

void bench_write_swept_names(const Bench *bench, FILE *out) {
  for (size_t i = 0; i < bench->sweep_count; i++) fprintf(out, ",%s", bench->sweep_names[i]);
}

void bench_write_swept_values(const Bench *bench, const Setup *setup, FILE *out) {
  for (size_t i = 0; i < bench->sweep_count; i++) {
    uint32_t param = 0;
    fputc(',', out);
    if (!bench_swept(bench, setup, i, &param)) continue;
    if (setup->schedules[param] != NULL)
      csv_write_text(out, formula_text(setup->schedules[param]));
    else
      fputs(param_format(&setup->algorithm->params[param], setup->params[param]).text, out);
  }
}

void bench_print_csv_header(const Bench *bench) {
  fputs("algorithm,problem,dimensions,seed,generations,evaluations,best_value,stop_reason", stdout);
  bench_write_swept_names(bench, stdout);
  putchar('\n');
}

void bench_print_csv_row(const Bench *bench, const Study *study, size_t index, uint32_t run) {
  const Setup *setup = study_setup(study, index);
  const Outcome *outcome = study_outcome(study, index, run);
  printf("%s,%s,%u,%" PRIu64 ",%" PRIu64 ",%" PRIu64 ",", setup->algorithm->name,
         setup->problem->info->name, setup->problem->dimensions, setup->seed + run,
         outcome->generations, outcome->evaluations);
  csv_write_number(stdout, outcome->best);
  printf(",%s", stop_reason_name(outcome->stop));
  bench_write_swept_values(bench, setup, stdout);
  putchar('\n');
}

void bench_print_csv_summary(const Bench *bench, const Study *study, bool with_header) {
  if (with_header) {
    fputs("algorithm,problem,dimensions", stdout);
    bench_write_swept_names(bench, stdout);
    puts(",runs,success_rate,mean,deviation,median,best,worst,evaluations_to_target,ert");
  }
  for (size_t i = 0; i < bench->count; i++) {
    const Setup *setup = &bench->setups[i];
    const Summary summary = arm_summary((Arm){.study = study, .index = i});
    if (summary.runs == 0) continue;
    printf("%s,%s,%u", setup->algorithm->name, setup->problem->info->name,
           setup->problem->dimensions);
    bench_write_swept_values(bench, setup, stdout);
    printf(",%u", summary.runs);
    const double figures[] = {(double)summary.successes / summary.runs,
                              summary.mean,
                              summary.deviation,
                              summary.median,
                              summary.best,
                              summary.worst,
                              summary.evaluations_to_target,
                              summary.ert};
    for (size_t k = 0; k < COUNT_OF(figures); k++) {
      putchar(',');
      if (!isnan(figures[k])) csv_write_number(stdout, figures[k]);
    }
    putchar('\n');
  }
}

static void write_setting(Json *json, const Setup *setup, uint32_t param) {
  const ParamSpec *spec = &setup->algorithm->params[param];
  if (setup->schedules[param] != NULL)
    json_text(json, spec->name, formula_text(setup->schedules[param]));
  else
    json_param(json, spec->name, spec, setup->params[param]);
}

static void write_identity(Json *json, const Bench *bench, const Setup *setup) {
  json_open_flat(json, NULL, '{');
  json_text(json, "algorithm", setup->algorithm->name);
  json_text(json, "problem", setup->problem->info->name);
  json_whole(json, "dimensions", setup->problem->dimensions);
  json_open(json, "swept", '{');
  uint32_t param = 0;
  for (size_t i = 0; i < bench->sweep_count; i++)
    if (bench_swept(bench, setup, i, &param)) write_setting(json, setup, param);
  json_close(json, '}');
}

static void write_summary(Json *json, const Bench *bench, Arm arm) {
  const Summary summary = arm_summary(arm);
  if (summary.runs == 0) return;
  write_identity(json, bench, study_setup(arm.study, arm.index));
  json_whole(json, "runs", summary.runs);
  json_number(json, "success_rate", (double)summary.successes / summary.runs);
  if (study_setup(arm.study, arm.index)->problem->constraints > 0)
    json_whole(json, "feasible_runs", summary.feasible);
  json_number(json, "mean", summary.mean);
  json_number(json, "deviation", summary.deviation);
  json_number(json, "median", feasible_or_nan(summary.median));
  json_number(json, "best", feasible_or_nan(summary.best));
  json_number(json, "worst", feasible_or_nan(summary.worst));
  json_number(json, "mean_generations", summary.generations);
  json_number(json, "mean_evaluations", summary.evaluations);
  json_number(json, "evaluations_to_target", summary.evaluations_to_target);
  json_number(json, "ert", summary.ert);
  json_close(json, '}');
}

void bench_print_json(const Bench *bench, const Study *study) {
  Json json = {.out = stdout};
  json_open(&json, NULL, '{');
  json_open(&json, "summary", '[');
  for (size_t i = 0; i < bench->count; i++)
    write_summary(&json, bench, (Arm){.study = study, .index = i});
  json_close(&json, ']');
  json_open(&json, "runs", '[');
  for (size_t i = 0; i < bench->count; i++) {
    for (uint32_t run = 0; run < study_runs(study); run++) {
      const Outcome *outcome = study_outcome(study, i, run);
      if (outcome == NULL) continue;
      write_identity(&json, bench, &bench->setups[i]);
      json_digits(&json, "seed", bench->setups[i].seed + run);
      json_whole(&json, "generations", outcome->generations);
      json_whole(&json, "evaluations", outcome->evaluations);
      json_number(&json, "best_value", feasible_or_nan(outcome->best));
      if (bench->setups[i].problem->constraints > 0)
        json_bool(&json, "feasible", !isnan(feasible_or_nan(outcome->best)));
      json_text(&json, "stop_reason", stop_reason_name(outcome->stop));
      json_close(&json, '}');
    }
  }
  json_close(&json, ']');
  bench_write_differences(&json, bench, study);
  json_close(&json, '}');
}

static void print_infeasible_runs(const Bench *bench, const Study *study) {
  for (size_t i = 0; i < bench->count; i++) {
    const Summary summary = arm_summary((Arm){.study = study, .index = i});
    if (bench->setups[i].problem->constraints == 0 || summary.feasible == summary.runs) continue;
    printf("%s found no feasible point in %u of %u runs, so it has no mean.\n",
           bench_label(bench, &bench->setups[i]).text, summary.runs - summary.feasible,
           summary.runs);
  }
}

void bench_print_table(const Bench *bench, const Study *study) {
  int32_t label_width = 6;
  int32_t problem_width = 7;
  for (size_t i = 0; i < bench->count; i++) {
    const Text label = bench_label(bench, &bench->setups[i]);
    label_width = max_i32(label_width, (int32_t)strlen(label.text));
    problem_width = max_i32(problem_width, (int32_t)strlen(bench->setups[i].problem->info->name));
  }
  printf("seeds %" PRIu64 " to %" PRIu64 "\n", bench->setups[0].seed,
         bench->setups[0].seed + study_runs(study) - 1);
  printf("%-*s %-*s %4s %5s %7s %10s %10s %10s %15s %10s\n", label_width, "method", problem_width,
         "problem", "D", "runs", "success", "mean", "deviation", "median", "evals to target",
         "ERT");
  for (size_t i = 0; i < bench->count; i++) {
    const Summary summary = arm_summary((Arm){.study = study, .index = i});
    const Problem *problem = bench->setups[i].problem;
    if (summary.runs == 0) continue;
    const Text label = bench_label(bench, &bench->setups[i]);
    Text success = text_of("-"); // with no target, no run can reach one
    if (!isnan(setup_goal(&bench->setups[i])) || summary.successes > 0)
      success = text_of("%.0f%%", 100.0 * summary.successes / summary.runs);
    NumberText median = number_short(summary.median, 5);
    if (is_infeasible(summary.median)) median = (NumberText){.text = "infeasible"};
    NumberText cost = {.text = "-"};
    NumberText ert = {.text = "-"};
    if (summary.successes > 0) {
      cost = number_grouped((uint64_t)llround(summary.evaluations_to_target));
      ert = number_grouped((uint64_t)llround(summary.ert));
    }
    printf("%-*s %-*s %4u %5u %7s %10s %10s %10s %15s %10s\n", label_width, label.text,
           problem_width, problem->info->name, problem->dimensions, summary.runs, success.text,
           number_short(summary.mean, 5).text, number_short(summary.deviation, 3).text, median.text,
           cost.text, ert.text);
  }
  print_infeasible_runs(bench, study);
  bench_print_differences(bench, study);
}
