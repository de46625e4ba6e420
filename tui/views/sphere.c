// The Bloch sphere of the selected variable: everyone's qubit, the bests, a trail, the last move.
#include <math.h>

#include "base/portable.h"
#include "tui/draw/plot.h"
#include "tui/views/view.h"

enum { SIDE_WIDTH = 15, MOST_DOTS = 400, TRAIL_LENGTH = 6 };

typedef struct {
  Pane pane;
  Camera camera;
  double x, y, radius; // in dots
} Globe;

static Bloch on_globe(const Globe *globe, Bloch point, double reach) {
  const Bloch seen = camera_project(globe->camera, point);
  return (Bloch){globe->x + reach * globe->radius * seen.x,
                 globe->y - reach * globe->radius * seen.y, seen.z};
}

static Bloch of_floats(const float v[3]) { return (Bloch){v[0], v[1], v[2]}; }

static void draw_chord(const Globe *globe, Bloch from, Bloch to, int32_t every, Style style) {
  const Bloch a = on_globe(globe, from, 1), b = on_globe(globe, to, 1);
  dots_line(globe->pane, a.x, a.y, b.x, b.y, every, style);
}

// On the far side only every third dot is drawn, and faintly unless the arc is a bold one.
static void draw_arc(const Globe *globe, Bloch start, Bloch axis, double from, double to,
                     Style style) {
  const int32_t steps = (int32_t)clamp_f64(fabs(to - from) * globe->radius, 1, 2000);
  for (int32_t i = 0; i <= steps; i++) {
    const Bloch at = on_globe(globe, bloch_turned(start, axis, from + (to - from) * i / steps), 1);
    if (at.z >= 0 || i % 3 == 0)
      dots_point(globe->pane, at.x, at.y, at.z >= 0 || style.bold ? style : INKED(INK_FAINT));
  }
}

static void draw_mark(const Globe *globe, Bloch point, uint32_t glyph, uint32_t far_glyph,
                      Ink ink) {
  const Bloch at = on_globe(globe, point, 1);
  dots_mark(globe->pane, at.x, at.y, at.z >= -1e-9 ? glyph : far_glyph,
            at.z >= -1e-9 ? BOLD(ink) : INKED(ink == INK_TEXT ? INK_DIM : ink));
}

static const Bloch axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, -1}};

static void label_axes(const Globe *globe) {
  static const char *const labels[] = {"x", "y", "z |0⟩", "|1⟩"};
  for (size_t i = 0; i < COUNT_OF(axes); i++) {
    const Bloch at = on_globe(globe, axes[i], 1 + (i < 2 ? 4 : 5.5) / globe->radius);
    pane_text(globe->pane, (int32_t)(at.x / 2) - (i >= 2),
              clamp_i32((int32_t)(at.y / 4), 0, globe->pane.height - 1),
              INKED(i == 2   ? INK_ZERO
                    : i == 3 ? INK_ONE
                             : INK_DIM),
              labels[i]);
  }
}

static void draw_globe(const Globe *globe) {
  for (size_t i = 0; i < COUNT_OF(axes); i++)
    draw_chord(globe, (Bloch){0}, axes[i], 3, INKED(INK_FAINT));
  for (int32_t i = 0; i < 8 * globe->radius; i++)
    dots_point(globe->pane, globe->x + globe->radius * cos(i * PI / 4 / globe->radius),
               globe->y + globe->radius * sin(i * PI / 4 / globe->radius), INKED(INK_DIM));
  for (size_t i = 0; i < 2 && globe->radius > 36; i++)
    draw_arc(globe, axes[2], axes[i], 0, 2 * PI, INKED(INK_FAINT));
  draw_arc(globe, axes[0], axes[2], 0, 2 * PI, INKED(INK_DIM));
}

static void draw_trail(const Scene *scene, const Globe *globe, Bloch now) {
  const Samples *history = &scene->journal->history;
  const size_t count = samples_up_to(history, scene->moment->at);
  for (size_t i = count - min_u64(count, TRAIL_LENGTH); i < count; i++)
    draw_chord(globe, history->samples[i].place,
               i + 1 < count ? history->samples[i + 1].place : now, 2, INKED(INK_RIVAL));
}

// The selected qubit's move in this phase, when stepping; else NULL.
static const Event *move_to_show(const Scene *scene) {
  const Entry *last = scene->journal != NULL ? scene_last(scene, &scene->journal->moves) : NULL;
  if (last == NULL || scene->controls->stride == STRIDE_GENERATION ||
      position_compare(position_whole(last->at), position_whole(scene->moment->at)) != 0)
    return NULL;
  return last->event.kind == EVENT_LIMIT || last->event.kind == EVENT_STAGE ? NULL : &last->event;
}

static void draw_move(const Scene *scene, const Globe *globe, const Event *move, Bloch now) {
  const Bloch from =
      scene_has_qbits(scene) ? bloch_of_probability(move->before) : of_floats(move->from);
  if (move->kind == EVENT_SPIN) {
    const Bloch pivot = of_floats(move->pivot), axis = of_floats(move->axis);
    const double start =
        acos(clamp_f64(pivot.x * from.x + pivot.y * from.y + pivot.z * from.z, -1, 1));
    draw_chord(globe, (Bloch){0}, axis, 1, INKED(INK_RIVAL));
    draw_arc(globe, pivot, axis, start, fmod(move->amount, 2 * PI), BOLD(INK_BAD));
    draw_mark(globe, axis, 'n', 'n', INK_RIVAL);
    draw_mark(globe, pivot, 'A', 'A', INK_BAD);
  } else {
    draw_chord(globe, from, now, move->kind == EVENT_FLIP ? 2 : 1, BOLD(INK_BAD));
  }
  draw_mark(globe, from, L'×', L'×', INK_BAD);
}

static int32_t add_key(Pane side, int32_t y, uint32_t glyph, Ink ink, const char *name) {
  pane_put(side, 0, y, glyph, BOLD(ink));
  pane_text(side, 2, y, INKED(INK_DIM), name);
  return y + 1;
}

static double selected_angle(const Scene *scene, uint32_t which) {
  return degrees(inspect_angle(scene->run, QUBIT_CURRENT, scene->controls->who,
                               scene->controls->where, which));
}

static void draw_side(const Scene *scene, Pane side, Bloch now, const Event *move, bool has_guide) {
  const Run *run = scene->run;
  const bool four = run_extent(run, EXTENT_ANGLES) == 3,
             spin = move != NULL && move->kind == EVENT_SPIN;
  int32_t y = max_i32(0, (side.height - 14) / 2);
  pane_print(side, 0, y++, PLAIN, "θ %6.1f°", selected_angle(scene, 0));
  pane_print(side, 0, y++, PLAIN, "φ %6.1f°", selected_angle(scene, 1));
  if (four) pane_print(side, 0, y++, BOLD(INK_RIVAL), "β %6.1f°", selected_angle(scene, 2));
  for (int32_t i = 0; i < 3; i++)
    pane_print(side, 0, y++, PLAIN, "%c %7s", 'x' + i,
               number_fixed((const double[]){now.x, now.y, now.z}[i], 3).text);
  y = add_key(side, y + (side.height > 13), L'●', INK_ACCENT, "selected");
  if (inspect_individuals(run) > 1) y = add_key(side, y, L'•', INK_TEXT, "the others");
  if (has_guide) y = add_key(side, y, 'L', INK_GOOD, "its own best");
  y = add_key(side, y, L'★', INK_ONE, "best of all");
  y = move != NULL ? add_key(side, y, L'×', INK_BAD, "where it was")
                   : add_key(side, y, L'╌', INK_RIVAL, "its trail");
  if (spin) y = add_key(side, add_key(side, y, 'A', INK_BAD, "pivot"), 'n', INK_RIVAL, "axis");
  add_key(side, y, L'·', INK_DIM, "far side");
}

static void draw(const Scene *scene, Pane pane) {
  const Run *run = scene->run;
  const uint32_t who = scene->controls->who, where = scene->controls->where;
  const bool has_side = pane.width >= SIDE_WIDTH + min_i32(2 * pane.height, 24);
  const int32_t width = min_i32(pane.width - (has_side ? SIDE_WIDTH : 0), 2 * pane.height + 6),
                left = (pane.width - width - (has_side ? SIDE_WIDTH : 0)) / 2;
  Globe globe = {pane_part(pane, left, 0, width, pane.height), .camera = scene->controls->camera};
  globe.x = dots_width(globe.pane) / 2;
  globe.y = dots_height(globe.pane) / 2;
  globe.radius = fmax(fmin(globe.x - 3, globe.y - 4), 2);
  pane_title(pane, "%s: %s, individual %u",
             run_extent(run, EXTENT_ANGLES) == 3 ? "Projection without β" : "Bloch sphere",
             encoding_name(&run->encoding, where).text, who + 1);
  draw_globe(&globe);
  if (camera_run_is_flat(run))
    draw_arc(&globe, (Bloch){0, 0, 1}, (Bloch){0, 1, 0}, 0, scene_has_qbits(scene) ? PI : 2 * PI,
             BOLD(INK_ZERO));
  Bloch now = {0}, point;
  inspect_bloch(run, QUBIT_CURRENT, who, where, &now);
  const Event *move = move_to_show(scene);
  if (move == NULL && scene->journal != NULL) draw_trail(scene, &globe, now);
  draw_chord(&globe, (Bloch){0}, now, 1, INKED(INK_ACCENT));
  for (uint32_t i = 0; i < min_u32(inspect_individuals(run), MOST_DOTS); i++)
    if (i != who && inspect_bloch(run, QUBIT_CURRENT, i, where, &point))
      draw_mark(&globe, point, move != NULL ? L'·' : L'•', L'·', move != NULL ? INK_DIM : INK_TEXT);
  label_axes(&globe); // over the crowd, under the few marks that have a name
  const bool has_guide =
      inspect_individuals(run) > 1 && inspect_bloch(run, QUBIT_GUIDE, who, where, &point);
  if (has_guide) draw_mark(&globe, point, 'L', 'l', INK_GOOD);
  if (inspect_bloch(run, QUBIT_LEADER, who, where, &point))
    draw_mark(&globe, point, L'★', '*', INK_ONE);
  if (move != NULL) draw_move(scene, &globe, move, now);
  draw_mark(&globe, now, L'●', L'○', INK_ACCENT);
  if (has_side)
    draw_side(scene, pane_part(pane, left + width + 1, 0, SIDE_WIDTH - 1, pane.height), now, move,
              has_guide);
  else
    pane_footer(pane, "θ %.0f° φ %.0f°", selected_angle(scene, 0), selected_angle(scene, 1));
}

const View sphere_view = {"sphere", scene_has_qubits, draw, STEER_CAMERA, true};
