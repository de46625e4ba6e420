// A classical method's step for one solution, drawn on the landscape and zoomed to fit.
#include <math.h>
#include <string.h>

#include "base/infeasible.h"
#include "tui/draw/legend.h"
#include "tui/views/land.h"
#include "tui/views/sketch.h"

static bool applies(const Scene *scene) { return scene->moment->strokes.count > 0; }

// The part of the plane in sight. Its axes are measured from `origin`.
typedef struct {
  Axis x;
  Axis y;
  SketchPoint origin;
  bool relative;
} Window;

static void include(Window *window, SketchPoint point) {
  axis_include(&window->x, point.x);
  axis_include(&window->y, point.y);
}

// Whether the axis's numbers would need many digits to differ.
static bool is_narrow(Axis axis, double span) { return span < 1e-3 * fabs(axis.low); }

static Axis with_margin(Axis axis, double span, double origin) {
  const double middle = ((axis.low - origin) + (axis.high - origin)) / 2;
  return axis_between(middle - 0.6 * span, middle + 0.6 * span);
}

static Window window_of(const Sketch *sketch, const Problem *problem) {
  Window window = {.x = axis_empty(), .y = axis_empty()};
  for (size_t i = 0; i < sketch->mark_count; i++) include(&window, sketch->marks[i].at);
  for (size_t i = 0; i < sketch->line_count; i++) include(&window, sketch->lines[i].to);
  double width = window.x.high - window.x.low;
  double height = window.y.high - window.y.low;
  if (width == 0) width = height;
  if (width == 0) width = (problem->upper[sketch->across] - problem->lower[sketch->across]) / 10;
  if (height == 0) height = width;
  window.relative = is_narrow(window.x, width) || is_narrow(window.y, height);
  if (window.relative) window.origin = sketch->marks[0].at;
  window.x = with_margin(window.x, width, window.origin.x);
  window.y = with_margin(window.y, height, window.origin.y);
  return window;
}

static SketchPoint in_dots(const Land *land, SketchPoint point) {
  return (SketchPoint){.x = plot_x(&land->plot, point.x - land->origin_across),
                       .y = plot_y(&land->plot, point.y - land->origin_up)};
}

// An arrow's head reaches `barb` dots to either side.
static void draw_line(const Land *land, const SketchLine *line, double barb) {
  const Pane area = land->plot.area;
  const SketchPoint from = in_dots(land, line->from);
  const SketchPoint to = in_dots(land, line->to);
  const double length = hypot(to.x - from.x, to.y - from.y);
  if (length == 0) return;
  dots_line(area, from.x, from.y, to.x, to.y, line->guide ? 3 : 1, INKED(line->ink));
  if (line->guide || length < 7) return;
  // The head stands a little short of the end, where a letter may cover it.
  const SketchPoint way = {.x = (to.x - from.x) / length, .y = (to.y - from.y) / length};
  const SketchPoint tip = {.x = to.x - 2 * way.x, .y = to.y - 2 * way.y};
  for (int32_t side = -1; side <= 1; side += 2)
    dots_line(area, tip.x, tip.y, tip.x - 4 * way.x + barb * side * way.y,
              tip.y - 4 * way.y - barb * side * way.x, 1, INKED(line->ink));
}

// Notes in `hidden` each letter that another covers.
static void draw_marks(const Land *land, const Sketch *sketch, Text *hidden) {
  bool is_first = true;
  const Pane area = land->plot.area;
  for (size_t i = 0; i < sketch->mark_count; i++) {
    const SketchMark *mark = &sketch->marks[i];
    const SketchPoint dot = in_dots(land, mark->at);
    const Cell *cell = pane_cell(area, (int32_t)(dot.x + 0.5) / 2, (int32_t)(dot.y + 0.5) / 4);
    if (cell != NULL && cell->purpose == PURPOSE_MARK) {
      text_add(hidden, is_first ? " %c lies on %c" : ", %c on %c", mark->letter, (char)cell->glyph);
      is_first = false;
    }
    const Style style = {.ink = (uint8_t)mark->ink, .bold = true};
    dots_mark(area, dot.x, dot.y, (uint32_t)mark->letter, style);
  }
}

static bool leaves_box(const Problem *problem, uint32_t variable, Axis axis, double origin) {
  return origin + axis.low < problem->lower[variable] ||
         origin + axis.high > problem->upper[variable];
}

// On a small screen the picture needs the rows more than the sentence does. Returns the rows taken.
static int32_t draw_sentence(const Sketch *sketch, Pane pane) {
  const bool has_room = pane.height >= 16 || (pane.height >= 12 && pane.width >= 70);
  return has_room ? pane_wrap(pane, 0, PLAIN, sketch->sentence.text) : 0;
}

static Legend legend_of(const Sketch *sketch, const Window *window, const Problem *problem) {
  Legend legend = {0};
  for (const SketchMark *mark = sketch->marks; mark < sketch->marks + sketch->mark_count; mark++)
    legend_list(&legend, (uint32_t)mark->letter, BOLD(mark->ink), mark->name);
  for (const SketchLine *line = sketch->lines; line < sketch->lines + sketch->line_count; line++)
    legend_list(&legend, line->guide ? L'╌' : L'─', INKED(line->ink), line->name);
  if (leaves_box(problem, sketch->across, window->x, window->origin.x) ||
      (problem->dimensions > 1 && leaves_box(problem, sketch->up, window->y, window->origin.y)))
    legend_list(&legend, '/', INKED(INK_FAINT), "outside");
  return legend;
}

static void draw_plane(const Scene *scene, const Sketch *sketch, Pane pane) {
  const Problem *problem = scene->run->problem;
  const Window window = window_of(sketch, problem);
  Status status;
  Land land = {.problem = problem,
               .evaluator = evaluator_new(problem, &status),
               .across = sketch->across,
               .up = sketch->up,
               .origin_across = window.origin.x,
               .origin_up = window.origin.y,
               .quiet = true};
  if (land.evaluator == NULL) return;
  memcpy(land.x, field_reals(scene->run->roles[ROLE_POINTS], sketch->who),
         problem->dimensions * sizeof(double));
  Text title = {0};
  text_add(&title, "#%u (x%u across, x%u up", sketch->who + 1, land.across + 1, land.up + 1);
  if (window.relative) text_add(&title, ", from %c", sketch->marks[0].letter);
  text_add(&title, ")");
  const Legend legend = legend_of(sketch, &window, problem);
  const Pane rest = legend_draw(&legend, pane, pane_title(pane, "%s", title.text));
  const int32_t top = draw_sentence(sketch, rest);
  Pane below = pane_part(rest, 0, top + 1, rest.width, rest.height - top - 1);
  below.framed = rest.framed;
  land.plot = plot_begin(below, window.x, window.y, NULL, false);
  for (size_t i = 0; i < sketch->line_count; i++) draw_line(&land, &sketch->lines[i], 2.5);
  Text hidden = {0};
  draw_marks(&land, sketch, &hidden);
  if (land_draw(&land)) {
    const Pane row = pane_part(rest, 0, top, rest.width, 1);
    int32_t x = land_draw_ramp(&land, row);
    x = pane_text(row, x + 1, 0, PLAIN, hidden.text);
    const char *slice = "through this solution";
    if (problem->dimensions > 2 && x + 2 + pane_measure(row, slice) <= row.width)
      pane_print_right(row, row.width, 0, INKED(INK_DIM), "%s", slice);
  }
  evaluator_free(land.evaluator);
}

enum { CURVE_STEPS = 200 };

static bool is_outside(const Problem *problem, double x) {
  return x < problem->lower[0] || x > problem->upper[0];
}

// NaN outside the box, and where the objective has no feasible value.
static double height_at(const Land *land, double x) {
  return is_outside(land->problem, x) ? NAN : feasible_or_nan(evaluator_point(land->evaluator, &x));
}

// Levels the marks, and makes each line's y its row from the floor, which lines of one name share.
// Returns the number of rows.
static int32_t flatten(Sketch *sketch) {
  int32_t rows = 0;
  for (size_t i = 0; i < sketch->mark_count; i++) sketch->marks[i].at.y = 0;
  for (size_t i = sketch->line_count; i > 0; i--) {
    SketchLine *line = &sketch->lines[i - 1];
    if (i == sketch->line_count || strcmp(line->name, line[1].name) != 0) rows++;
    line->from.y = line->to.y = rows - 1;
  }
  return rows;
}

static double height_of_row(const Plot *plot, double row) {
  return land_along(&plot->y, (row + 0.5) / plot->area.height);
}

// Plots the objective above `spare` empty rows.
static void draw_objective(Land *land, const Sketch *sketch, Axis across, int32_t spare,
                           Pane pane) {
  double heights[CURVE_STEPS + 1];
  Axis up = axis_empty();
  for (size_t i = 0; i <= CURVE_STEPS; i++) {
    heights[i] =
        height_at(land, land->origin_across + land_along(&across, (double)i / CURVE_STEPS));
    axis_include(&up, heights[i]);
  }
  for (size_t i = 0; i < sketch->mark_count; i++)
    axis_include(&up, height_at(land, sketch->marks[i].at.x));
  axis_settle(&up, false);
  up.low -= (up.high - up.low) * spare / max_i32(pane.height - spare, 1);
  land->plot = plot_begin(pane, across, up, NULL, false);
  const Pane area = land->plot.area;
  for (int32_t x = 0; x < area.width; x++)
    if (is_outside(land->problem,
                   land->origin_across + land_along(&across, (x + 0.5) / area.width)))
      pane_fill(pane_part(area, x, 0, 1, area.height - spare), '/', INKED(INK_FAINT));
  for (size_t i = 0; i < CURVE_STEPS; i++)
    plot_line(&land->plot, land_along(&across, (double)i / CURVE_STEPS), heights[i],
              land_along(&across, ((double)i + 1) / CURVE_STEPS), heights[i + 1], 1,
              INKED(INK_DIM));
}

// With one variable the marks lie on the objective's curve, and the lines in rows beneath it.
static void draw_on_curve(const Problem *problem, Sketch *sketch, Pane pane) {
  const int32_t rows = flatten(sketch);
  Sketch level = *sketch;
  for (size_t i = 0; i < level.line_count; i++) level.lines[i].to.y = 0;
  const Window window = window_of(&level, problem);
  Status status;
  Land land = {.problem = problem,
               .evaluator = evaluator_new(problem, &status),
               .origin_across = window.origin.x};
  if (land.evaluator == NULL) return;
  Text title = text_of("#%u (x1 across", sketch->who + 1);
  if (window.relative) text_add(&title, " from %c", sketch->marks[0].letter);
  Legend legend = legend_of(sketch, &window, problem);
  legend_list(&legend, L'─', INKED(INK_DIM), "objective");
  const Pane rest = legend_draw(&legend, pane, pane_title(pane, "%s, f up)", title.text));
  const int32_t top = draw_sentence(sketch, rest);
  Pane below = pane_part(rest, 0, top + 1, rest.width, rest.height - top - 1);
  below.framed = rest.framed;
  draw_objective(&land, sketch, window.x, rows + 1, below);
  for (SketchLine *line = sketch->lines; line < sketch->lines + sketch->line_count; line++) {
    line->from.y = line->to.y = height_of_row(&land.plot, line->from.y);
    draw_line(&land, line, 1); // so that it keeps to its row
  }
  Text notes = {0};
  for (SketchMark *mark = sketch->marks; mark < sketch->marks + sketch->mark_count; mark++) {
    mark->at.y = height_at(&land, mark->at.x);
    if (isfinite(mark->at.y)) continue;
    mark->at.y = height_of_row(&land.plot, rows);
    text_add(&notes, "%s %c", notes.text[0] == '\0' ? "no f for" : ",", mark->letter);
  }
  if (notes.text[0] != '\0') text_add(&notes, ".");
  draw_marks(&land, sketch, &notes);
  pane_text(rest, 0, top, PLAIN, notes.text);
  evaluator_free(land.evaluator);
}

static void draw(const Scene *scene, Pane pane) {
  const bool of_bits = scene->run->problem->domain == DOMAIN_BITS;
  Sketch sketch;
  if (!sketch_of(scene, &sketch))
    (of_bits ? &population_view : &landscape_view)->draw(scene, pane);
  else if (of_bits)
    sketch_draw_bits(scene, &sketch, pane);
  else if (scene->run->problem->dimensions == 1)
    draw_on_curve(scene->run->problem, &sketch, pane);
  else
    draw_plane(scene, &sketch, pane);
}

const View stroke_view = {.name = "stroke",
                          .applies = applies,
                          .draw = draw,
                          .steer = STEER_INDIVIDUAL,
                          .reads_journal = true};
