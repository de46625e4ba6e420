#include "cli/tune_matters.h"

#include "cli/progress.h"

Matters *tune_matters_measure(Tuner *tuner, uint32_t jobs) {
  if (progress_interrupted()) return NULL;
  Matters *matters = matters_start(tuner, jobs, false);
  while (matters != NULL && matters_tend(matters, 0.1)) {
    if (!progress_interrupted()) continue;
    matters_free(matters);
    return NULL;
  }
  return matters;
}

void tune_matters_print(const Matters *matters) {
  if (matters == NULL) return;
  const MattersReport *report = matters_report(matters);
  if (report->stage == MATTERS_DONE) {
    printf("\nImportance (1: with another value the winner loses on all of %d fresh seeds)\n",
           MATTERS_SEEDS);
    for (const Influence *one = report->influences; one < report->influences + report->count; one++)
      printf("  %.2f  %s%s\n", one->importance, report->algorithm->params[one->param].name,
             one->clear || one->importance == 0 ? "" : " (may be luck)");
  }
  puts(matters_path_text(report).text);
}

void tune_matters_write(Json *json, const Matters *matters) {
  if (matters == NULL || matters_report(matters)->stage != MATTERS_DONE) return;
  const MattersReport *report = matters_report(matters);
  const ParamSpec *specs = report->algorithm->params;
  json_open(json, "importance", '[');
  for (const Influence *one = report->influences; one < report->influences + report->count; one++) {
    json_open_flat(json, NULL, '{');
    json_text(json, "name", specs[one->param].name);
    json_number(json, "importance", one->importance);
    json_bool(json, "clear", one->clear);
    json_close(json, '}');
  }
  json_close(json, ']');
  json_open(json, "fewest_changes", '[');
  for (const PathStep *step = report->path; step < report->path + report->steps; step++) {
    json_open_flat(json, NULL, '{');
    json_text(json, "name", specs[step->param].name);
    json_text(json, "value", setting_format(&specs[step->param], step->value).text);
    json_number(json, "gain", step->gain);
    json_close(json, '}');
  }
  json_close(json, ']');
}
