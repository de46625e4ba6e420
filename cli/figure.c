#include "cli/figure.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/json/writer.h"
#include "base/nearest.h"
#include "studies/papers/figure_plot.h"
#include "studies/study.h"

bool figure_is_meant(const char *name) { return strstr(name, "fig") != NULL; }

static PaperFigure *load(const char *name, Status *status) {
  Nearest nearest = {.typed = name};
  for (size_t i = 0; i < paper_figure_count(); i++) {
    if (strcmp(paper_figure_name(i), name) == 0) return paper_figure_load(i, status);
    nearest_offer(&nearest, paper_figure_name(i));
  }
  nearest_report(&nearest, "figure", status);
  return NULL;
}

static void write_plot(Json *json, const FigurePart *part, const FigurePlot *plot) {
  json_open(json, NULL, '{');
  json_text(json, "title", plot->title);
  json_text(json, "x", part->x_label);
  json_text(json, "y", quantity_name(plot->quantity));
  json_open(json, "lines", '[');
  for (const FigureLine *line = part->lines; line < part->lines + part->line_count; line++) {
    json_open(json, NULL, '{');
    json_text(json, "label", line->label);
    json_text(json, "setup", line->options);
    json_numbers(json, "x", line->average.x, line->average.count);
    json_numbers(json, "y", line->average.y[plot->quantity], line->average.count);
    json_close(json, '}');
  }
  json_close(json, ']');
  json_close(json, '}');
}

static void print_json(const PaperFigure *figure, uint64_t seed) {
  Json json = {.out = stdout};
  json_open(&json, NULL, '{');
  json_text(&json, "name", figure->name);
  json_text(&json, "title", figure->title);
  json_text(&json, "claim", figure->claim);
  json_text(&json, "notes", figure->notes);
  json_whole(&json, "runs", figure->runs);
  json_digits(&json, "seed", seed);
  json_open(&json, "plots", '[');
  for (const FigurePart *part = figure->parts; part < figure->parts + figure->part_count; part++)
    for (size_t i = 0; i < part->plot_count; i++) write_plot(&json, part, &part->plots[i]);
  json_close(&json, ']');
  json_close(&json, '}');
}

static void print_text(const PaperFigure *figure, uint64_t seed) {
  printf("%s\nThe mean of %u run%s from seed %" PRIu64 ".\n%s", figure->title, figure->runs,
         figure->runs == 1 ? "" : "s", seed, figure->notes);
  for (const FigurePart *part = figure->parts; part < figure->parts + figure->part_count; part++)
    for (size_t i = 0; i < part->plot_count; i++) figure_print_plot(part, &part->plots[i], stdout);
  printf("\nThe paper's claim:\n%s", figure->claim);
}

static bool measure_and_show(PaperFigure *figure, const Options *options, Status *status) {
  uint64_t runs = figure->runs;
  uint64_t seed = 1;
  uint64_t jobs = (uint64_t)clamp_i32((int32_t)sysconf(_SC_NPROCESSORS_ONLN), 1, STUDY_MOST_JOBS);
  if (!options_count(options, "runs", 1, 100000, &runs, status) ||
      !options_count(options, "jobs", 1, STUDY_MOST_JOBS, &jobs, status) ||
      !options_count(options, "seed", 0, UINT64_MAX / 2, &seed, status))
    return false;
  figure->runs = (uint32_t)runs;
  const char *path = options_get(options, "svg");
  NewFile file;
  if (path != NULL) {
    // Tried first, so that a bad path does not cost the runs.
    if (!file_begin(&file, path, status)) return false;
    file_abandon(&file);
  }
  if (isatty(STDERR_FILENO))
    fprintf(stderr, "Running %s; fewer --runs give a quicker look.\n", figure->name);
  if (!paper_figure_measure(figure, seed, (uint32_t)jobs, status)) return false;
  if (options_get(options, "json") != NULL)
    print_json(figure, seed);
  else
    print_text(figure, seed);
  if (path == NULL) return true;
  if (!file_begin(&file, path, status)) return false;
  figure_write_svg(figure, file.stream);
  return file_commit(&file, status);
}

bool figure_reproduce(const Options *options, Status *status) {
  static const char *const for_tables[] = {"file", "instance", "columns", "decimal"};
  for (size_t i = 0; i < COUNT_OF(for_tables); i++)
    if (options_get(options, for_tables[i]) != NULL)
      return STATUS_MISUSE(status, "--%s is for tables, not figures", for_tables[i]);
  PaperFigure *figure = load(options->operands[0], status);
  const bool done = figure != NULL && measure_and_show(figure, options, status);
  free(figure);
  return done;
}
