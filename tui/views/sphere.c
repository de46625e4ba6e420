// The Bloch sphere of the selected variable: everyone's qubit, the bests, a trail, the last move.
#include "tui/views/sphere.h"

#include <math.h>

#include "base/portable.h"
#include "tui/draw/dots.h"
#include "tui/draw/legend.h"
#include "tui/views/globe.h"

enum { SIDE_WIDTH = 15, MOST_DOTS = 400, MOST_SYMBOLS = 10 };

// A kind of mark or line.
typedef struct {
  uint32_t glyph;
  uint32_t far_glyph; // 0 if it is the same on the far side
  Ink ink;
  bool is_badge; // on the near side it is in reverse, to be found at a glance
  const char *name;
} Symbol;

static const Symbol selected = {
    .glyph = L'●', .far_glyph = L'○', .ink = INK_ACCENT, .name = "selected"};
static const Symbol others = {.glyph = L'•', .far_glyph = L'·', .ink = INK_TEXT, .name = "others"};
static const Symbol muted_others = {.glyph = L'·', .ink = INK_DIM, .name = "others"};
static const Symbol guide = {.glyph = 'L', .far_glyph = 'l', .ink = INK_GOOD, .name = "own best"};
static const Symbol leader = {.glyph = L'★', .far_glyph = '*', .ink = INK_ONE, .name = "best"};
static const Symbol origin = {.glyph = L'×', .ink = INK_BAD, .name = "before"};
static const Symbol path = {.glyph = L'━', .ink = INK_BAD, .name = "move"};
static const Symbol trail = {.glyph = L'━', .ink = INK_RIVAL, .name = "trail"};
static const Symbol pivot = {.glyph = 'A', .ink = INK_TEXT, .is_badge = true, .name = "pivot"};
static const Symbol mean = {.glyph = 'M', .ink = INK_BAD, .is_badge = true, .name = "mean best"};
static const Symbol axis = {.glyph = 'n', .ink = INK_RIVAL, .is_badge = true, .name = "axis"};
static const Symbol track = {.glyph = L'━', .ink = INK_DIM, .name = "range"};
// In ASCII every solid line is drawn alike, so the range needs a glyph of its own.
static const Symbol ascii_track = {.glyph = '+', .ink = INK_DIM, .name = "range"};

// What there is to show. The legend is made from it before the globe is given its room.
typedef struct {
  Bloch now, guide, leader;
  Bloch shown; // `now`, or on the way there
  bool has_guide, has_leader, has_trail;
  const Event *move; // NULL if none
  const Symbol *crowd;
  const Symbol *symbols[MOST_SYMBOLS];
  int32_t symbol_count;
} Sight;

static void list_if(Sight *sight, bool shown, const Symbol *symbol) {
  if (shown) sight->symbols[sight->symbol_count++] = symbol;
}

static Sight sight_of(const Scene *scene, bool is_ascii) {
  const Run *run = scene->run;
  const uint32_t who = scene->controls->who;
  const uint32_t where = scene->controls->where;
  const bool has_others = inspect_individuals(run) > 1;
  Sight sight = {.move = sphere_move(scene), .shown = sphere_swing(scene)};
  inspect_bloch(run, QUBIT_CURRENT, who, where, &sight.now);
  sight.has_guide = has_others && inspect_bloch(run, QUBIT_GUIDE, who, where, &sight.guide);
  sight.has_leader = inspect_bloch(run, QUBIT_LEADER, who, where, &sight.leader);
  sight.has_trail = sight.move == NULL && scene->journal != NULL;
  sight.crowd = sight.move != NULL ? &muted_others : &others;
  const bool spins = sight.move != NULL && sight.move->kind == EVENT_SPIN;
  list_if(&sight, true, &selected);
  list_if(&sight, has_others, sight.crowd);
  list_if(&sight, sight.has_guide, &guide);
  list_if(&sight, sight.has_leader, &leader);
  list_if(&sight, sight.has_trail, &trail);
  list_if(&sight, sight.move != NULL, &origin);
  list_if(&sight, sight.move != NULL, &path);
  list_if(&sight, spins, &pivot);
  list_if(&sight, sphere_turns_mean(scene, sight.move), &mean);
  list_if(&sight, spins, &axis);
  list_if(&sight, camera_run_is_flat(run), is_ascii ? &ascii_track : &track);
  return sight;
}

static Style near_style(const Symbol *symbol) {
  return (Style){.ink = (uint8_t)symbol->ink, .bold = true, .reverse = symbol->is_badge};
}

static Style far_style(const Symbol *symbol) {
  return symbol == &others ? INKED(INK_DIM) : INKED(symbol->ink);
}

static uint32_t far_glyph(const Symbol *symbol) {
  return symbol->far_glyph != 0 ? symbol->far_glyph : symbol->glyph;
}

static void draw_mark(const Globe *globe, Bloch point, const Symbol *symbol) {
  if (globe_hides(globe->camera, point))
    globe_mark(globe, point, far_glyph(symbol), far_style(symbol));
  else
    globe_mark(globe, point, symbol->glyph, near_style(symbol));
}

// The marks of a small move would hide one another, so these give way by a column.
static void draw_mark_beside(const Globe *globe, Bloch point, const Symbol *symbol) {
  const Style style = globe_hides(globe->camera, point) ? far_style(symbol) : near_style(symbol);
  globe_mark_beside(globe, point, symbol->glyph, style, L"●○AM");
}

// The shortest arcs between the last generations' places. The older, the paler; with too few
// colours for that, the fewer their dots.
static void draw_trail(const Scene *scene, const Sight *sight, const Globe *globe) {
  const Samples *history = &scene->journal->history;
  size_t count = samples_up_to(history, scene->moment->at);
  // This generation's own place is the qubit's, which may still be on its way.
  if (count > 0 && history->samples[count - 1].at.generation == scene->moment->at.generation)
    count--;
  const size_t longest = globe->pane.canvas->look.ascii ? TRAIL_LEVELS / 2 : TRAIL_LEVELS;
  // The oldest first, so that the newer lie over it.
  for (int32_t age = (int32_t)min_u64(count, longest) - 1; age >= 0; age--) {
    const size_t from = count - 1 - (size_t)age;
    const Bloch to = age == 0 ? sight->shown : history->samples[from + 1].place;
    Pen pen = {.style = INKED(trail.ink),
               .near_every = 1,
               .far_every = age < 2 ? 4 : 0,
               .weight = age == 0 ? WEIGHT_BROAD : WEIGHT_SOLID};
    if (!globe_is_shaded(globe))
      pen.near_every += age / 2;
    else if (age > 0)
      pen.style = INKED(INK_TRAIL + age);
    globe_arc(globe, arc_between(to, history->samples[from].place), pen);
  }
}

static void draw_radius(const Globe *globe, Bloch to, Ink ink) {
  globe_chord(globe, (Bloch){0}, to,
              (Pen){.style = INKED(ink), .near_every = 1, .weight = WEIGHT_SOLID});
}

static void draw_path(const Scene *scene, const Event *move, const Globe *globe) {
  const Arc arc = sphere_path(scene, move);
  if (move->kind == EVENT_SPIN) {
    // The qubit keeps to a circle round the axis, which runs from the ball's centre.
    const Arc circle = {.start = arc.start, .axis = arc.axis, .to = 2 * PI};
    globe_arc(globe, circle, (Pen){.style = INKED(axis.ink), .near_every = 2, .far_every = 6});
    draw_radius(globe, arc.axis, axis.ink);
  }
  const bool jumps = move->kind == EVENT_FLIP;
  const Pen pen = {.style = BOLD(path.ink),
                   .near_every = jumps ? 2 : 1,
                   .far_every = jumps || !globe_has_blocks(globe) ? 2 : 1,
                   .weight = jumps ? WEIGHT_DOTS : WEIGHT_BROAD};
  globe_arc(globe, arc, pen);
}

static void mark_move(const Scene *scene, const Event *move, const Globe *globe) {
  const Arc arc = sphere_path(scene, move);
  if (move->kind != EVENT_SPIN) {
    draw_mark_beside(globe, arc.start, &origin);
    return;
  }
  draw_mark_beside(globe, arc.axis, &axis);
  draw_mark_beside(globe, bloch_of_floats(move->spin.pivot), &pivot);
  if (sphere_turns_mean(scene, move)) draw_mark_beside(globe, arc.start, &mean);
  draw_mark_beside(globe, bloch_of_floats(move->spin.from), &origin);
}

static void draw_sphere(const Scene *scene, const Sight *sight, Pane pane) {
  const Run *run = scene->run;
  const Globe globe = globe_in(pane, sphere_camera(scene));
  globe_outline(&globe);
  if (camera_run_is_flat(run)) {
    const Arc range = {
        .start = {.z = 1}, .axis = {.y = 1}, .to = scene_has_qbits(scene) ? PI : 2 * PI};
    globe_arc(&globe, range,
              (Pen){.style = INKED(track.ink),
                    .near_every = 1,
                    .far_every = 3,
                    .weight = WEIGHT_SOLID,
                    .ascii_glyph = ascii_track.glyph});
  }
  // The state's vector, unless it could be taken for a rotation's axis.
  if (sight->move == NULL || sight->move->kind != EVENT_SPIN)
    draw_radius(&globe, sight->shown, selected.ink);
  if (globe_is_large(&globe) && !globe_hides(globe.camera, sight->shown))
    globe_ring(&globe, sight->shown, INKED(selected.ink));
  if (sight->has_trail) draw_trail(scene, sight, &globe);
  if (sight->move != NULL) draw_path(scene, sight->move, &globe);
  for (uint32_t i = 0; i < min_u32(inspect_individuals(run), MOST_DOTS); i++) {
    Bloch point;
    if (i != scene->controls->who &&
        inspect_bloch(run, QUBIT_CURRENT, i, scene->controls->where, &point))
      draw_mark(&globe, point, sight->crowd);
  }
  globe_label(&globe); // over the crowd, under the few marks that have a name
  if (sight->has_guide) draw_mark(&globe, sight->guide, &guide);
  if (sight->has_leader) draw_mark(&globe, sight->leader, &leader);
  draw_mark(&globe, sight->shown, &selected);
  if (sight->move != NULL) mark_move(scene, sight->move, &globe);
  globe_shade(&globe);
}

static double selected_angle(const Scene *scene, uint32_t which) {
  return degrees(inspect_angle(scene->run, QUBIT_CURRENT, scene->controls->who,
                               scene->controls->where, which));
}

// A binary Q-bit's θ has P(1) = sin²θ on the other panels, and the sphere doubles it.
static const char *polar_name(const Scene *scene) { return scene_has_qbits(scene) ? "2θ" : "θ"; }

static void draw_footer(const Scene *scene, Pane pane) {
  pane_footer(pane, "%s %.0f° φ %.0f°", polar_name(scene), selected_angle(scene, 0),
              selected_angle(scene, 1));
}

// A column for each side of the sphere, under a row that says which is which.
static void draw_keys(const Sight *sight, Pane side, int32_t y) {
  pane_text(side, 0, y++, INKED(INK_DIM), "front, back");
  for (int32_t i = 0; i < sight->symbol_count; i++) {
    const Symbol *symbol = sight->symbols[i];
    pane_key(side, 0, y + i, symbol->glyph, near_style(symbol));
    pane_key(side, 2, y + i, far_glyph(symbol), far_style(symbol));
    pane_text(side, 4, y + i, INKED(INK_DIM), symbol->name);
  }
}

// The numbers end in one column, which leaves room for names that are spelled out.
static void draw_figure(Pane side, int32_t y, Style style, const char *name, const char *figure) {
  pane_text(side, 0, y, style, name);
  pane_print_right(side, side.canvas->look.ascii ? 13 : 9, y, style, "%s", figure);
}

// The keys always fit. The coordinates, and then the angles, give way to them; returns whether the
// angles are shown.
static bool draw_side(const Scene *scene, const Sight *sight, Pane side) {
  const bool has_beta = run_extent(scene->run, EXTENT_ANGLES) == 3;
  const int32_t angles = has_beta ? 3 : 2;
  const int32_t spare = side.height - 1 - sight->symbol_count;
  // Placed for the longest list, so that the numbers stay still from one step to the next.
  int32_t y = max_i32(0, (side.height - 16) / 2);
  const char *const names[] = {polar_name(scene), "φ", "β"};
  for (int32_t i = 0; i < angles && spare >= angles; i++) {
    const Style style = i == 2 ? BOLD(INK_RIVAL) : PLAIN;
    const int decimals = side.canvas->look.ascii ? 0 : 1; // "deg" takes their room
    draw_figure(side, y++, style, names[i],
                text_of("%.*f°", decimals, selected_angle(scene, (uint32_t)i)).text);
  }
  const bool has_coordinates = spare > angles + 3;
  const double coordinates[] = {sight->now.x, sight->now.y, sight->now.z};
  for (int32_t i = 0; i < 3 && has_coordinates; i++)
    draw_figure(side, y++, PLAIN, text_of("%c", 'x' + i).text,
                number_fixed(coordinates[i], 3).text);
  draw_keys(sight, side, y + (spare > angles));
  return spare >= angles;
}

static Legend legend_of(const Sight *sight) {
  Legend legend = {0};
  for (int32_t i = 0; i < sight->symbol_count; i++) {
    const Symbol *symbol = sight->symbols[i];
    legend_list(&legend, symbol->glyph, near_style(symbol), symbol->name);
    if (symbol->far_glyph != 0) legend_list(&legend, symbol->far_glyph, far_style(symbol), "far");
  }
  return legend;
}

static void draw(const Scene *scene, Pane pane) {
  const Sight sight = sight_of(scene, pane.canvas->look.ascii);
  const char *title =
      run_extent(scene->run, EXTENT_ANGLES) == 3 ? "Projection without β" : "Bloch sphere";
  const QbitName name = encoding_name(&scene->run->encoding, scene->controls->where);
  const uint32_t number = scene->controls->who + 1;
  Text words = text_of("%s: %s, individual %u", title, name.text, number);
  if (pane_measure(pane, words.text) + 2 > pane.width)
    words = text_of("%s: %s of #%u", title, name.text, number);
  const int32_t title_end = pane_title(pane, "%s", words.text);
  const bool has_side =
      pane.width >= SIDE_WIDTH + min_i32(2 * pane.height, 22) && pane.height > sight.symbol_count;
  if (!has_side) {
    const Legend legend = legend_of(&sight);
    draw_sphere(scene, &sight, legend_draw(&legend, pane, title_end));
    draw_footer(scene, pane);
    return;
  }
  const int32_t ball_width = (int32_t)(2 * pane.height * dots_aspect(pane));
  const int32_t width = min_i32(pane.width - SIDE_WIDTH, ball_width + 6);
  const int32_t left = (pane.width - width - SIDE_WIDTH) / 2;
  draw_sphere(scene, &sight, pane_part(pane, left, 0, width, pane.height));
  const Pane side = pane_part(pane, left + width + 1, 0, SIDE_WIDTH - 1, pane.height);
  if (!draw_side(scene, &sight, side)) draw_footer(scene, pane);
}

const View sphere_view = {.name = "sphere",
                          .applies = scene_has_qubits,
                          .draw = draw,
                          .steer = STEER_CAMERA,
                          .reads_journal = true};
