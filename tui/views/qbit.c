// The selected Q-bit: its amplitudes, its place on the unit circle, and what last moved it.
#include <math.h>

#include "algos/encoding/columns.h"
#include "base/portable.h"
#include "tui/draw/dots.h"
#include "tui/draw/legend.h"
#include "tui/views/matrix.h"
#include "tui/views/sphere.h"
#include "tui/words/words.h"

// A Q-bit lives on the quarter from |0⟩ (α = 1) up to |1⟩ (β = 1).
static void draw_circle(Pane pane, double probability, double epsilon) {
  enum { THICK_RADIUS = 36 }; // in dots: from here on the arc is two dots thick
  const Pane inside = pane_part(pane, 0, 1, pane.width - 3, pane.height - 1);
  const double wide = fmin(dots_width(inside), dots_height(inside) * dots_aspect(pane));
  const double tall = wide / dots_aspect(pane); // the same radius, in dots that are not square
  pane_text(pane, 0, 0, BOLD(INK_ONE), "|1⟩");
  pane_text(pane, (int32_t)(wide / 2) + 1, 1 + (int32_t)(tall / 4), BOLD(INK_ZERO), "|0⟩");
  dots_line(inside, 0, 0, 0, tall, 2, INKED(INK_FAINT));
  dots_line(inside, 0, tall, wide, tall, 2, INKED(INK_FAINT));
  for (int32_t i = 0; i <= 2 * wide; i++) {
    const double angle = PI / 2 * i / (2 * wide);
    const double p = sin(angle) * sin(angle);
    const Style style = INKED(p < epsilon || p > 1 - epsilon ? INK_BAD : INK_DIM);
    dots_point(inside, wide * cos(angle), tall - tall * sin(angle), style);
    if (tall >= THICK_RADIUS)
      dots_point(inside, (wide - 1) * cos(angle), tall - (tall - 1) * sin(angle), style);
  }
  const double x = wide * sqrt(1 - probability);
  const double y = tall - tall * sqrt(probability);
  // The amplitudes are the sides of a right triangle under the radius.
  dots_line(inside, 0, tall, x, tall, 1, BOLD(INK_ZERO));
  dots_line(inside, x, tall, x, y, 1, BOLD(INK_ONE));
  dots_line(inside, 0, tall, x, y, 1, BOLD(INK_ACCENT));
  // A second line beside the radius makes it thick.
  if (probability > 0.5)
    dots_line(inside, 1, tall, x + 1, y, 1, BOLD(INK_ACCENT));
  else
    dots_line(inside, 0, tall - 1, x, y - 1, 1, BOLD(INK_ACCENT));
  dots_mark(inside, x, y, L'●', BOLD(INK_ACCENT));
}

static void draw_histogram(const Controls *controls, Pane pane) {
  const uint32_t draws = controls->histogram.draws;
  const uint32_t counts[2] = {draws - controls->histogram.ones, controls->histogram.ones};
  const int32_t top = max_i32(0, (pane.height - 5) / 2);
  // The longest bar leaves room for its bit, its count and the gaps between them.
  const int32_t width = pane.width - 4 - pane_measure(pane, text_of("%u", draws).text);
  const double chance = controls->histogram.probability;
  Text head = text_of("P(1) = %.2f, measured %u times", chance, draws);
  if (pane_measure(pane, head.text) > pane.width)
    head = text_of("P(1) = %.2f, %u times", chance, draws);
  pane_text(pane, 0, top, PLAIN, head.text);
  for (int32_t bit = 0; bit < 2; bit++) {
    const int32_t y = top + 1 + (pane.height > 4) + bit;
    const int32_t length = (int32_t)lround((double)counts[bit] / draws * width);
    const Style style = BOLD(bit != 0 ? INK_ONE : INK_ZERO);
    pane_print(pane, 0, y, style, "%d", bit);
    pane_fill(pane_part(pane, 2, y, length, 1), L'█', style);
    pane_print(pane, 3 + length, y, PLAIN, "%u", counts[bit]);
  }
  pane_footer(pane, "the run is untouched");
}

// The columns beside the circle: a gap, the longest line, and its key.
static int32_t text_width(Pane pane) { return max_i32(pane_measure(pane, " α = 0.000 ─"), 14); }

static int32_t circle_width(Pane pane) {
  return min_i32((int32_t)(2 * pane.height * dots_aspect(pane)) + 2, pane.width - text_width(pane));
}

static void draw_amplitudes(const Scene *scene, Pane pane, int32_t title_end) {
  enum { SMALLEST_CIRCLE = 8 };
  const double epsilon = inspect_traits(scene->run).epsilon;
  Legend legend = {0};
  legend_list(&legend, L'●', BOLD(INK_ACCENT), "(α, β)");
  if (epsilon > 0) legend_list(&legend, L'─', INKED(INK_BAD), "Hε forbids");
  if (circle_width(pane) >= SMALLEST_CIRCLE) pane = legend_draw(&legend, pane, title_end);
  const Encoding *encoding = &scene->run->encoding;
  const uint32_t where = scene->controls->where;
  const double p = inspect_probability(scene->run, scene->controls->who, where);
  const double swinging = scene->motion > 0 ? clamp_f64((1 - sphere_swing(scene).z) / 2, 0, 1) : p;
  const int32_t circle = circle_width(pane);
  const int32_t left = max_i32(0, (pane.width - circle - text_width(pane)) / 2);
  const Pane text = pane_part(pane, left + max_i32(circle + 1, 0),
                              max_i32(0, (pane.height - 5) / 2), pane.width, pane.height);
  if (circle >= SMALLEST_CIRCLE) {
    // A circle that its width holds back stands in the middle of the height.
    const int32_t rows = min_i32(pane.height, (int32_t)(circle / (2 * dots_aspect(pane))) + 1);
    draw_circle(pane_part(pane, left, (pane.height - rows) / 2, circle, rows), swinging, epsilon);
  }
  pane_print(text, 0, 0, BOLD(INK_TEXT), "P(1) = %.3f", p);
  const int32_t alpha_end = pane_print(text, 0, 1, INKED(INK_ZERO), "α = %.3f", sqrt(1 - p));
  const int32_t beta_end = pane_print(text, 0, 2, INKED(INK_ONE), "β = %.3f", sqrt(p));
  if (circle >= SMALLEST_CIRCLE) {
    pane_key(text, alpha_end + 1, 1, L'⠒', BOLD(INK_ZERO));
    pane_key(text, beta_end + 1, 2, L'⡇', BOLD(INK_ONE));
  }
  pane_print(text, 0, 3, PLAIN, "θ = %.1f°", degrees(asin(sqrt(p))));
  const NumberText weight =
      encoding_weight(encoding, where / encoding->columns, where % encoding->columns);
  if (weight.text[0] != '\0' && !encoding_column_is_sign(encoding, where % encoding->columns))
    pane_print(text, 0, 4, INKED(INK_DIM), "worth %s", weight.text);
}

// A column for each of the qubit, its own best and the leader, where the method has them.
static void draw_coordinates(const Scene *scene, Pane pane) {
  enum { ANGLES = 2, ROWS = 5 };
  static const char *const row_names[ROWS] = {"θ", "φ", "x", "y", "z"};
  static const struct {
    const char *name;
    Ink ink;
  } heads[] = {
      [QUBIT_CURRENT] = {.name = "qubit", .ink = INK_ACCENT},
      [QUBIT_GUIDE] = {.name = "own L", .ink = INK_GOOD},
      [QUBIT_LEADER] = {.name = "best", .ink = INK_ONE},
  };
  const uint32_t who = scene->controls->who;
  const uint32_t where = scene->controls->where;
  const int32_t step = clamp_i32((pane.width - 4) / 3, 8, 12);
  const int32_t top = max_i32(0, (pane.height - 6) / 2);
  int32_t right = 3;
  for (int32_t i = 0; i < ROWS; i++) pane_text(pane, 0, top + 1 + i, INKED(INK_DIM), row_names[i]);
  for (QubitKind kind = QUBIT_CURRENT; kind <= QUBIT_LEADER; kind++) {
    Bloch point;
    if (!inspect_bloch(scene->run, kind, who, where, &point)) continue;
    right += step;
    pane_print_right(pane, right, top, BOLD(heads[kind].ink), "%s", heads[kind].name);
    const double theta = degrees(inspect_angle(scene->run, kind, who, where, 0));
    const double phi = degrees(inspect_angle(scene->run, kind, who, where, 1));
    const double numbers[ROWS] = {theta, phi, point.x, point.y, point.z};
    for (int32_t i = 0; i < ANGLES; i++)
      pane_print_right(pane, right, top + 1 + i, PLAIN, "%s°", number_fixed(numbers[i], 1).text);
    for (int32_t i = ANGLES; i < ROWS; i++)
      pane_print_right(pane, right, top + 1 + i, PLAIN, "%s", number_fixed(numbers[i], 3).text);
  }
}

static void draw(const Scene *scene, Pane pane) {
  const Controls *controls = scene->controls;
  const QbitName name = encoding_name(&scene->run->encoding, controls->where);
  int32_t title_end = 0;
  if (inspect_individuals(scene->run) > 1)
    title_end = pane_title(pane, "%s of individual %u", name.text, controls->who + 1);
  else
    title_end = pane_title(pane, "Q-bit: %s", name.text);
  if (controls->histogram.draws > 0) {
    draw_histogram(controls, pane);
    return;
  }
  if (scene_has_qbits(scene))
    draw_amplitudes(scene, pane, title_end);
  else
    draw_coordinates(scene, pane);
  const Entry *last = scene->journal != NULL ? scene_last(scene, &scene->journal->moves) : NULL;
  if (last != NULL)
    pane_footer(pane, "last %s, gen %s",
                last->by_hand ? "set by hand" : event_name(last->event.kind),
                number_grouped(last->at.generation).text);
  else if (scene->journal != NULL && scene->journal->complete)
    pane_footer(pane, scene->journal->first == 0 ? "nothing has moved it" : "not moved lately");
}

const View qbit_view = {.name = "qbit",
                        .applies = scene_has_qubits,
                        .draw = draw,
                        .steer = STEER_QBIT,
                        .reads_journal = true};
