#include "cli/bench_bands.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "base/axis.h"
#include "base/file.h"
#include "base/svg.h"
#include "sessions/export/csv.h"
#include "studies/summary.h"

enum { STEPS = 100, MOST_LINES = 10 };
enum { LOWER, MEDIAN, UPPER, QUARTILES };
enum { WIDTH = 380, HEIGHT = 240, MARGIN = 70, ROW_HEIGHT = 330, HEADING = 70 };

static const Rgb colours[MOST_LINES] = {SVG_BLUE, SVG_ORANGE, SVG_GREEN, 0xC4281A, 0x7B3FB5,
                                        SVG_INK,  0x17A9C4,   0xD65FA8,  0x8A5A1B, 0x9AA516};
// So that no meaning rests on colour alone.
static const char *const dashes[MOST_LINES] = {
    "none", "8 3", "2 3", "10 3 2 3", "4 4", "14 4", "2 7", "8 3 2 3 2 3", "6 8", "14 3 5 3"};

typedef struct {
  uint64_t evaluations[STEPS + 1];
  double quartiles[STEPS + 1][QUARTILES];
  size_t count;
  SolvedRuns solved;
} Band;

static Band measure(Arm arm) {
  Band band = {.solved = arm_solved_runs(arm)};
  const uint64_t longest = arm_longest(arm);
  for (size_t step = 0; step <= STEPS && longest > 0; step++) {
    const uint64_t evaluations = max_u64(1, longest * step / STEPS);
    if (band.count > 0 && band.evaluations[band.count - 1] == evaluations) continue;
    band.evaluations[band.count] = evaluations;
    arm_quartiles(arm, evaluations, band.quartiles[band.count++]);
  }
  return band;
}

static void write_csv(const Bench *bench, const Study *study, FILE *out) {
  fputs("algorithm,problem,dimensions", out);
  bench_write_swept_names(bench, out);
  fputs(",evaluations,lower_quartile,median,upper_quartile,solved\n", out);
  for (size_t i = 0; i < bench->count; i++) {
    const Setup *setup = &bench->setups[i];
    const Band band = measure((Arm){.study = study, .index = i});
    for (size_t step = 0; step < band.count; step++) {
      fprintf(out, "%s,%s,%u", setup->algorithm->name, setup->problem->info->name,
              setup->problem->dimensions);
      bench_write_swept_values(bench, setup, out);
      fprintf(out, ",%" PRIu64 ",", band.evaluations[step]);
      for (size_t k = 0; k < QUARTILES; k++) {
        csv_write_number(out, band.quartiles[step][k]);
        fputc(',', out);
      }
      if (can_be_solved(setup))
        csv_write_number(out, solved_share(&band.solved, band.evaluations[step]));
      fputc('\n', out);
    }
  }
}

typedef struct {
  FILE *out;
  double left, top;
  Axis x, y;
} Chart;

static double across(const Chart *chart, double x) {
  return chart->left + clamp_f64(axis_share(&chart->x, x), 0, 1) * WIDTH;
}
static double down(const Chart *chart, double y) {
  return chart->top + (1 - clamp_f64(axis_share(&chart->y, y), 0, 1)) * HEIGHT;
}
static void add_point(const Chart *chart, double x, double y) {
  if (isfinite(y)) fprintf(chart->out, "%.1f,%.1f ", across(chart, x), down(chart, y));
}

static void draw_axes(const Chart *chart, const char *title) {
  FILE *out = chart->out;
  const double bottom = chart->top + HEIGHT;
  svg_text(out, chart->left, chart->top - 12, 13, ANCHOR_START, SVG_INK, "%s%s", title,
           chart->y.log ? " (log scale)" : "");
  double ticks[AXIS_MOST_TICKS];
  for (size_t i = axis_ticks(&chart->y, 6, ticks); i-- > 0;) {
    const double y = down(chart, ticks[i]);
    svg_line(out, chart->left, y, chart->left + WIDTH, y, SVG_RULE, 1);
    svg_text(out, chart->left - 6, y + 4, 11, ANCHOR_END, SVG_GREY, "%s",
             axis_label(&chart->y, ticks[i]).text);
  }
  for (size_t i = axis_ticks(&chart->x, 6, ticks); i-- > 0;) {
    const double x = across(chart, ticks[i]);
    svg_line(out, x, chart->top, x, bottom, SVG_RULE, 1);
    svg_text(out, x, bottom + 16, 11, ANCHOR_MIDDLE, SVG_GREY, "%s",
             axis_label(&chart->x, ticks[i]).text);
  }
  svg_text(out, chart->left + WIDTH / 2.0, bottom + 34, 12, ANCHOR_MIDDLE, SVG_INK, "evaluations");
}

// Leaves the element open for its points.
static void begin_line(FILE *out, const char *element, size_t line) {
  fprintf(out, "<%s fill=\"none\" stroke=\"#%06x\" stroke-width=\"1.8\" stroke-dasharray=\"%s\" ",
          element, colours[line], dashes[line]);
}

static void draw_band(const Chart *chart, const Band *band, size_t line) {
  fprintf(chart->out, "<polygon fill=\"#%06x\" fill-opacity=\"0.15\" points=\"", colours[line]);
  for (size_t i = 0; i < band->count; i++)
    add_point(chart, (double)band->evaluations[i], band->quartiles[i][LOWER]);
  for (size_t i = band->count; i-- > 0;)
    add_point(chart, (double)band->evaluations[i], band->quartiles[i][UPPER]);
  fputs("\"/>\n", chart->out);
  begin_line(chart->out, "polyline", line);
  fputs("points=\"", chart->out);
  for (size_t i = 0; i < band->count; i++)
    add_point(chart, (double)band->evaluations[i], band->quartiles[i][MEDIAN]);
  fputs("\"/>\n", chart->out);
}

static void draw_solved(const Chart *chart, const Band *band, size_t line) {
  if (band->count == 0) return;
  const SolvedRuns *runs = &band->solved;
  const double each = 100.0 / (double)runs->runs;
  begin_line(chart->out, "polyline", line);
  fputs("points=\"", chart->out);
  add_point(chart, 0, 0);
  for (size_t i = 0; i < runs->solved; i++) {
    add_point(chart, (double)runs->costs[i], each * (double)i);
    add_point(chart, (double)runs->costs[i], each * (double)(i + 1));
  }
  // Of unsolved runs, nothing is known past their end.
  double end = (double)band->evaluations[band->count - 1];
  if (runs->solved == runs->runs) end = chart->x.high;
  add_point(chart, end, each * (double)runs->solved);
  fputs("\"/>\n", chart->out);
}

// How many rows before this one have its problem.
static size_t line_of(const Bench *bench, size_t row) {
  size_t line = 0;
  for (size_t i = 0; i < row; i++) line += bench->setups[i].problem == bench->setups[row].problem;
  return line;
}

static void draw_problem(const Bench *bench, const Study *study, size_t first, double top,
                         FILE *out) {
  const Problem *problem = bench->setups[first].problem;
  Band bands[MOST_LINES];
  size_t rows[MOST_LINES];
  size_t count = 0;
  Chart values = {
      .out = out, .left = MARGIN, .top = top, .x = axis_between(0, 1), .y = axis_empty()};
  for (size_t i = first; i < bench->count && count < MOST_LINES; i++) {
    if (bench->setups[i].problem != problem) continue;
    rows[count] = i;
    Band *band = &bands[count++];
    *band = measure((Arm){.study = study, .index = i});
    for (size_t step = 0; step < band->count; step++) {
      values.x.high = fmax(values.x.high, (double)band->evaluations[step]);
      for (size_t k = 0; k < QUARTILES; k++) axis_include(&values.y, band->quartiles[step][k]);
    }
  }
  axis_settle(&values.y, !problem->maximize);
  draw_axes(&values,
            text_of("%s, %u-D: best value", problem->info->name, problem->dimensions).text);
  const Chart shares = {
      .out = out, .left = 2 * MARGIN + WIDTH, .top = top, .x = values.x, .y = axis_between(0, 100)};
  const bool solvable = can_be_solved(&bench->setups[first]);
  if (solvable)
    draw_axes(&shares, "Runs solved, %");
  else
    svg_text(out, shares.left, top + HEIGHT / 2.0, 12, ANCHOR_START, SVG_GREY,
             "Give a --target to see the share of runs solved.");
  for (size_t line = 0; line < count; line++) {
    draw_band(&values, &bands[line], line);
    if (solvable) draw_solved(&shares, &bands[line], line);
    const double x = shares.left + WIDTH + 20;
    const double y = top + 8 + 18 * (double)line;
    begin_line(out, "path", line);
    fprintf(out, "d=\"M%.1f %.1fh36\"/>\n", x, y);
    svg_text(out, x + 42, y + 4, 12, ANCHOR_START, SVG_INK, "%s",
             bench_label(bench, &bench->setups[rows[line]]).text);
  }
}

static void write_svg(const Bench *bench, const Study *study, FILE *out) {
  size_t problems = 0;
  size_t longest_label = 0;
  for (size_t i = 0; i < bench->count; i++) {
    problems += line_of(bench, i) == 0;
    longest_label = max_u64(longest_label, strlen(bench_label(bench, &bench->setups[i]).text));
  }
  const Text title = text_of("Medians (lines) and quartiles (shades) of %u seeds from %" PRIu64,
                             min_u32(study_runs(study), ARM_MOST_RUNS), bench->setups[0].seed);
  const double width = 3 * MARGIN + 2 * WIDTH + 8 * (double)longest_label;
  svg_begin(out, width, HEADING + ROW_HEIGHT * (double)problems - 40, 0xFFFFFF, "sans-serif",
            title.text);
  const bool whole = study_finished(study) == bench->count * study_runs(study);
  svg_text(out, 16, 24, 14, ANCHOR_START, SVG_INK, "%s%s", title.text,
           whole ? "" : ", as far as they had finished");
  double top = HEADING;
  for (size_t i = 0; i < bench->count; i++) {
    if (line_of(bench, i) > 0) continue;
    draw_problem(bench, study, i, top, out);
    top += ROW_HEIGHT;
  }
  svg_end(out);
}

static const struct {
  const char *option;
  void (*write)(const Bench *bench, const Study *study, FILE *out);
} formats[] = {{.option = "bands", .write = write_csv}, {.option = "svg", .write = write_svg}};

bool bench_wants_bands(const Options *options) {
  return options_get(options, "bands") != NULL || options_get(options, "svg") != NULL;
}

bool bench_check_bands(const Options *options, const Bench *bench, Status *status) {
  const char *svg = options_get(options, "svg");
  const char *csv = options_get(options, "bands");
  if (svg != NULL && csv != NULL && file_is_same(svg, csv))
    return STATUS_MISUSE(status, "--svg and --bands name the same file");
  if (svg != NULL && line_of(bench, bench->count - 1) >= MOST_LINES)
    return STATUS_MISUSE(status, "--svg draws at most %d rows a problem; --bands takes any number",
                         MOST_LINES);
  for (size_t i = 0; i < COUNT_OF(formats); i++) {
    const char *path = options_get(options, formats[i].option);
    NewFile file;
    if (path == NULL) continue;
    if (!file_begin(&file, path, status)) return false;
    file_abandon(&file);
  }
  return true;
}

bool bench_write_bands(const Options *options, const Bench *bench, const Study *study,
                       Status *status) {
  for (size_t i = 0; i < COUNT_OF(formats); i++) {
    const char *path = options_get(options, formats[i].option);
    NewFile file;
    if (path == NULL) continue;
    if (!file_begin(&file, path, status)) return false;
    formats[i].write(bench, study, file.stream);
    if (!file_commit(&file, status)) return false;
  }
  return true;
}
