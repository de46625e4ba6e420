// The heatmap, Bloch and screen SVGs, parsed and compared with what they stand for.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "sessions/export/figures.h"
#include "tests/support/runs.h"
#include "tests/support/screens.h"
#include "tui/draw/picture.h"

typedef struct {
  char tag[8], text[128];
  double x, y, width, height, radius;
  Rgb fill;
} Shape;

typedef struct {
  Shape shapes[6000];
  size_t count;
} Sheet;

static Sheet sheet;

static double attribute(const char *line, const char *name) {
  const char *at = strstr(line, name);
  return at != NULL ? strtod(at + strlen(name), NULL) : NAN;
}

// Each shape has a line of its own.
static void read_sheet(FILE *file) {
  rewind(file);
  sheet.count = 0;
  char line[1024];
  while (fgets(line, sizeof line, file) != NULL) {
    Shape shape = {0};
    const char *fill = strstr(line, "fill=\"#");
    if (fill == NULL || sscanf(line, "<%7s", shape.tag) != 1) continue;
    const bool round = strcmp(shape.tag, "circle") == 0;
    shape.x = attribute(line, round ? " cx=\"" : " x=\"");
    shape.y = attribute(line, round ? " cy=\"" : " y=\"");
    shape.width = attribute(line, " width=\"");
    shape.height = attribute(line, " height=\"");
    shape.radius = attribute(line, " r=\"");
    shape.fill = (Rgb)strtoul(fill + strlen("fill=\"#"), NULL, 16);
    if (sscanf(line, "%*[^>]>%127[^<\n]", shape.text) != 1) shape.text[0] = '\0';
    if (sheet.count == COUNT_OF(sheet.shapes)) ck_abort_msg("too many shapes");
    sheet.shapes[sheet.count++] = shape;
  }
  fclose(file);
}

// The last text that reads so.
static const Shape *label(const char *text) {
  for (size_t i = sheet.count; i-- > 0;)
    if (strcmp(sheet.shapes[i].text, text) == 0) return &sheet.shapes[i];
  ck_abort_msg("no label \"%s\"", text);
  return NULL;
}

static int32_t colour_distance(Rgb a, Rgb b) {
  int32_t sum = 0;
  for (uint32_t shift = 0; shift < 24; shift += 8)
    sum += abs((int32_t)(a >> shift & 0xFF) - (int32_t)(b >> shift & 0xFF));
  return sum;
}

static bool is_rect(const Shape *shape) { return strcmp(shape->tag, "rect") == 0; }

// The value at which the scale, between its labels 0 and 1, comes nearest to this colour.
static double value_of_colour(Rgb colour, double scale_top) {
  const Shape *nearest = NULL;
  for (const Shape *shape = sheet.shapes; shape < sheet.shapes + sheet.count; shape++) {
    if (!is_rect(shape) || shape->y < scale_top) continue;
    if (nearest == NULL ||
        colour_distance(shape->fill, colour) < colour_distance(nearest->fill, colour))
      nearest = shape;
  }
  if (nearest == NULL) return NAN;
  return (nearest->x + nearest->width / 2 - label("0")->x) / (label("1")->x - label("0")->x);
}

static Timeline *timeline_for(size_t sample) {
  char options[256];
  if (!sample_options(sample, options)) return NULL;
  Timeline *timeline = timeline_from("%s", options);
  timeline_seek(timeline, position_end_of(timeline->setup.algorithm, 12));
  timeline->viewpoint.who = inspect_individuals(timeline->moment.run) - 1;
  timeline->viewpoint.where = 1;
  return timeline;
}

static void check_heatmap(const Timeline *timeline, bool everyone) {
  const Run *run = timeline->moment.run;
  const uint32_t length = run->encoding.length;
  FILE *file = tmpfile();
  figure_heatmap(timeline, everyone, file);
  read_sheet(file);
  const double scale_top = label("P(1)")->y - 20;
  const Shape *previous = NULL;
  uint32_t cells = 0;
  for (const Shape *cell = sheet.shapes + 1; cell < sheet.shapes + sheet.count; cell++) {
    if (!is_rect(cell) || cell->y >= scale_top) continue;
    if (previous != NULL && cell->y <= previous->y &&
        (cell->y != previous->y || cell->x <= previous->x))
      ck_abort_msg("cell %u is out of reading order", cells);
    const uint32_t who = everyone ? cells / length : timeline->viewpoint.who;
    const double p = inspect_probability(run, who, cells % length);
    const double shown = value_of_colour(cell->fill, scale_top);
    if (!(fabs(shown - p) < 0.04)) ck_abort_msg("cell %u is coloured %g, not %g", cells, shown, p);
    if (strncmp(cell[1].text, "0.", 2) == 0)
      ck_assert_double_eq_tol(strtod(cell[1].text, NULL), p, 0.0051);
    previous = cell;
    cells++;
  }
  ck_assert_uint_eq(cells, everyone ? inspect_individuals(run) * length : length);
}

START_TEST(the_heatmap_figure_colours_each_qbit_by_its_scale) {
  Timeline *timeline = timeline_for((size_t)_i);
  if (timeline != NULL && timeline->moment.run->roles[ROLE_QBITS] != NULL) {
    check_heatmap(timeline, false);
    check_heatmap(timeline, true);
  }
  timeline_free(timeline);
}

// The dot of the size that the legend gives this name lies where the labelled axes put the point.
static void check_dot(const char *name, Bloch point) {
  const Shape *key = label(name) - 1;
  const Shape *globe = sheet.shapes;
  while (!(globe->radius > 100)) globe++;
  const Shape *axes[] = {label("x"), label("y"), label("z  |0⟩")};
  const double parts[] = {point.x, point.y, point.z};
  // The poles' labels are opposite, which tells how far a label is lowered from its place.
  const double centre_y = (axes[2]->y + label("|1⟩")->y) / 2;
  ck_assert(axes[2]->y < centre_y);
  double x = 0;
  double y = 0;
  double reach = 0; // of the labels: three unit axes project to a squared width of 1 in all
  for (size_t i = 0; i < COUNT_OF(axes); i++) {
    x += parts[i] * (axes[i]->x - globe->x);
    y += parts[i] * (axes[i]->y - centre_y);
    reach = hypot(reach, axes[i]->x - globe->x);
  }
  const Shape *dot = globe;
  while (dot < sheet.shapes + sheet.count && (dot == key || dot->radius != key->radius)) dot++;
  ck_assert_msg(dot < sheet.shapes + sheet.count, "no dot for %s", name);
  ck_assert_double_eq_tol(dot->x, globe->x + x * globe->radius / reach, 2);
  ck_assert_double_eq_tol(dot->y, globe->y + y * globe->radius / reach, 2);
}

START_TEST(the_bloch_figure_puts_each_qubit_in_its_place) {
  Timeline *timeline = timeline_for((size_t)_i);
  if (timeline != NULL && inspect_has_qubits(timeline->moment.run)) {
    FILE *file = tmpfile();
    figure_bloch(timeline, file);
    read_sheet(file);
    char own[32];
    snprintf(own, sizeof own, "individual %u", timeline->viewpoint.who + 1);
    const char *const names[] = {
        [QUBIT_CURRENT] = own, [QUBIT_GUIDE] = "its own best", [QUBIT_LEADER] = "the best so far"};
    for (QubitKind kind = QUBIT_CURRENT; kind <= QUBIT_LEADER; kind++) {
      Bloch point;
      if (inspect_bloch(timeline->moment.run, kind, timeline->viewpoint.who, 1, &point))
        check_dot(names[kind], point);
    }
  }
  timeline_free(timeline);
}

static void check_cell(const Canvas *canvas, int32_t column, int32_t row) {
  const Cell *cell = canvas_cell(canvas, column, row);
  const bool is_digit = cell->glyph >= '0' && cell->glyph <= '9';
  if ((!is_digit && cell->glyph != ' ') || cell->style.reverse) return;
  const double wide = sheet.shapes[0].width / canvas->width;
  const double tall = sheet.shapes[0].height / canvas->height;
  const double x = (column + 0.5) * wide;
  const double y = (row + 0.5) * tall;
  Rgb paper = 0;
  const Shape *word = NULL;
  for (const Shape *shape = sheet.shapes; shape < sheet.shapes + sheet.count; shape++) {
    if (shape->x > x) continue;
    if (is_rect(shape) && x < shape->x + shape->width && y > shape->y &&
        y < shape->y + shape->height)
      paper = shape->fill;
    if (shape->text[0] != '\0' && fabs(shape->y - y) < tall / 2) word = shape;
  }
  if (paper != look_rgb(&canvas->look, cell->style.paper, true))
    ck_abort_msg("the paper at %d,%d is #%06x", column, row, paper);
  if (!is_digit || (word != NULL && strchr(word->text, '&') != NULL)) return;
  if (word == NULL || (uint32_t)word->text[(size_t)((x - word->x) / wide)] != cell->glyph ||
      word->fill != look_rgb(&canvas->look, cell->style.ink, false))
    ck_abort_msg("the digit at %d,%d is wrong", column, row);
}

START_TEST(the_screen_figure_has_each_cells_colours_and_digits) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  App *app = app_from(options);
  act(app, "goto 5");
  screen_of(app);
  FILE *file = tmpfile();
  picture_write_svg(&app->canvas, "a screen", file);
  read_sheet(file);
  for (int32_t row = 0; row < app->canvas.height; row++)
    for (int32_t column = 0; column < app->canvas.width; column++)
      check_cell(&app->canvas, column, row);
  app_free(app);
}

SUITE(EACH(the_heatmap_figure_colours_each_qbit_by_its_scale, sample_count()),
      EACH(the_bloch_figure_puts_each_qubit_in_its_place, sample_count()),
      EACH(the_screen_figure_has_each_cells_colours_and_digits, sample_count()))
