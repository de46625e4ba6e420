#include "studies/papers/figure.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "algos/setup_options.h"
#include "base/embedded.h"
#include "base/text.h"

extern const Embedded paper_figure_texts[];

size_t paper_figure_count(void) {
  size_t count = 0;
  while (paper_figure_texts[count].name != NULL) count++;
  return count;
}

const char *paper_figure_name(size_t index) { return paper_figure_texts[index].name; }

static bool read_plot(FigurePart *part, const char *name, const char *title) {
  if (part->plot_count == PART_MOST_PLOTS) return false;
  FigurePlot *plot = &part->plots[part->plot_count++];
  while (plot->quantity < QUANTITY_COUNT && strcmp(quantity_name(plot->quantity), name) != 0)
    plot->quantity++;
  return plot->quantity < QUANTITY_COUNT && text_copy(plot->title, sizeof plot->title, title);
}

// `left` and `right` are the two sides of the line's bar.
static bool read_in_part(FigurePart *part, const char *word, char *left, const char *right) {
  if (strcmp(word, "plot") == 0) return read_plot(part, left, right);
  if (strcmp(word, "line") == 0 && part->line_count < PART_MOST_LINES) {
    FigureLine *line = &part->lines[part->line_count++];
    return text_copy(line->label, sizeof line->label, left) &&
           text_append(line->options, sizeof line->options, "%s --generations %" PRIu64 " %s",
                       part->options, part->generations, right);
  }
  if (strcmp(word, "vary") == 0 && part->varied_count < PART_MOST_VARIED) {
    Varied *varied = &part->varied[part->varied_count++];
    varied->power = (int32_t)strtol(right, NULL, 10);
    return varied->power != 0 && text_copy(varied->name, sizeof varied->name, left);
  }
  if (strcmp(word, "sweep") != 0) return false;
  part->first = strtod(left, &left);
  part->step = strtod(left, &left);
  part->steps = strtoul(left, NULL, 10);
  return part->steps > 1 && part->steps <= AVERAGE_MOST_POINTS &&
         text_copy(part->x_label, sizeof part->x_label, right);
}

static bool read_line(PaperFigure *figure, char *word) {
  char *rest = strchr(word, ' ');
  if (rest == NULL) return false;
  *rest++ = '\0';
  if (strcmp(word, "title") == 0) return text_copy(figure->title, sizeof figure->title, rest);
  if (strcmp(word, "claim") == 0)
    return text_append(figure->claim, sizeof figure->claim, "%s\n", rest);
  if (strcmp(word, "note") == 0)
    return text_append(figure->notes, sizeof figure->notes, "%s\n", rest);
  if (strcmp(word, "runs") == 0) {
    figure->runs = (uint32_t)strtoul(rest, NULL, 10);
    return figure->runs > 0;
  }
  char *right = strchr(rest, '|');
  if (right == NULL) return false;
  *right++ = '\0';
  right = text_trim(right);
  if (strcmp(word, "part") != 0)
    return figure->part_count > 0 &&
           read_in_part(&figure->parts[figure->part_count - 1], word, text_trim(rest), right);
  if (figure->part_count == FIGURE_MOST_PARTS) return false;
  FigurePart *part = &figure->parts[figure->part_count++];
  *part = (FigurePart){.generations = strtoul(rest, NULL, 10), .x_label = "generation"};
  return part->generations > 0 && text_copy(part->options, sizeof part->options, right);
}

PaperFigure *paper_figure_load(size_t index, Status *status) {
  PaperFigure *figure = calloc(1, sizeof *figure);
  if (figure == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  figure->name = paper_figure_name(index);
  const char *at = paper_figure_texts[index].text;
  for (uint32_t number = 1; *at != '\0'; number++) {
    const size_t length = strcspn(at, "\n");
    Text line;
    if (!text_copy_part(line.text, sizeof line.text, at, length) || !read_line(figure, line.text)) {
      (void)STATUS_FAIL(status, "%s: line %u cannot be read", figure->name, number);
      free(figure);
      return NULL;
    }
    at += length + (at[length] == '\n');
  }
  return figure;
}

static bool vary(Setup *setup, const Varied *varied, double x, Status *status) {
  for (size_t i = 0; i < setup->algorithm->param_count; i++) {
    if (strcmp(setup->algorithm->params[i].name, varied->name) != 0) continue;
    // Not pow(), whose last bit differs between machines.
    for (int32_t k = 0; k < varied->power; k++) setup->params[i] *= x;
    for (int32_t k = 0; k > varied->power; k--) setup->params[i] /= x;
    return true;
  }
  return STATUS_FAIL(status, "%s has no parameter %s", setup->algorithm->name, varied->name);
}

static bool measure_sweep(const FigurePart *part, AveragePlan plan, Average *ends, Status *status) {
  const Setup *base = plan.setup;
  ends->count = part->steps;
  for (size_t i = 0; i < part->steps; i++) {
    ends->x[i] = part->first + (double)i * part->step;
    Setup setup = *base;
    for (size_t k = 0; k < part->varied_count; k++)
      if (!vary(&setup, &part->varied[k], ends->x[i], status)) return false;
    plan.setup = &setup;
    Average curve;
    if (!average_runs(&plan, &curve, status)) return false;
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
      ends->y[quantity][i] = curve.y[quantity][curve.count - 1];
  }
  return true;
}

bool paper_figure_measure(PaperFigure *figure, uint64_t seed, uint32_t jobs, Status *status) {
  for (FigurePart *part = figure->parts; part < figure->parts + figure->part_count; part++) {
    for (FigureLine *line = part->lines; line < part->lines + part->line_count; line++) {
      Setup setup;
      if (!setup_parse(line->options, false, &setup, status)) return false;
      setup.seed = seed;
      const AveragePlan plan = {
          .setup = &setup, .generations = part->generations, .runs = figure->runs, .jobs = jobs};
      const bool done = part->steps > 0 ? measure_sweep(part, plan, &line->average, status)
                                        : average_runs(&plan, &line->average, status);
      setup_release(&setup);
      if (!done) return false;
    }
  }
  return true;
}
