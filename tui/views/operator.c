// What the cursor's phase does to the bits, in the picture that the phase declares.
#include <math.h>

#include "algos/encoding/pair.h"
#include "base/bits.h"
#include "tui/draw/legend.h"
#include "tui/views/heat.h"
#include "tui/views/strips.h"
#include "tui/words/words.h"

static size_t row_offset(const Scene *scene, uint32_t row) {
  return (size_t)row * scene->run->encoding.words;
}
static const uint64_t *bits_of(const Scene *scene, Role role, uint32_t row) {
  return field_bits(scene->run->roles[role], row);
}
static double value_of(const Scene *scene, Role role, uint32_t index) {
  return scene->run->roles[role]->reals[index];
}
static bool inside_phase(const Scene *scene) { return scene->moment->at.event != WHOLE_PHASE; }

static uint32_t mark_change(const Scene *scene, uint32_t where) {
  const double change = inspect_probability(scene->run, scene->controls->who, where) -
                        inspect_probability(scene->moment->before, scene->controls->who, where);
  if (change == 0) return 0;
  return change > 0 ? L'▲' : L'▼';
}

static uint32_t mark_tabu(const Scene *scene, uint32_t where) {
  const Event *last = &scene->moment->event;
  if (inside_phase(scene) && (last->kind == EVENT_GUIDE || where > last->where)) return 0;
  const bool best = bits_get(bits_of(scene, ROLE_GUIDE_BITS, 0), where);
  if (best == bits_get(bits_of(scene, ROLE_WORST_BITS, 0), where)) return '=';
  return mark_change(scene, where); // none where P(1) could go no further
}

static uint32_t mark_flip(const Scene *scene, uint32_t where) {
  const uint64_t *flipped = scene->moment->flipped + row_offset(scene, scene->controls->who);
  return bits_get(flipped, where) ? L'×' : 0;
}

// Keys the marks of an update in a row of their own, as the top border has the scale of colours.
// Returns the rest of the pane.
static Pane key_update(Pane pane, bool with_tabu) {
  Legend legend = {0};
  strips_list_lit(&legend, "lit: differs");
  legend_list(&legend, L'▲', PLAIN, "up");
  legend_list(&legend, L'▼', PLAIN, "down");
  if (with_tabu) legend_list(&legend, '=', PLAIN, "tabu");
  return legend_draw(&legend, pane, pane.width);
}

// The part of the matrix that is in sight gives way to the words, as its heads tell it too.
static void draw_footer(Pane pane, const Matrix *matrix, const char *words) {
  const Text whole = text_of("%s%s", matrix_extent(matrix).text, words);
  pane_footer(pane, "%s", pane_measure(pane, whole.text) + 2 <= pane.width ? whole.text : words);
}

static bool learns(const Phase *phase) {
  for (size_t line = 0; line < COUNT_OF(phase->code); line++)
    if ((phase->code[line].events & EVENT_BIT(EVENT_LEARN)) != 0) return true;
  return false;
}

static void draw_tabu(const Scene *scene, Pane pane) {
  // Where best and worst agree, learning still moves P(1), and so may another rank's pair.
  const Event *last = &scene->moment->event;
  const bool ranked =
      (last->kind == EVENT_MOVE || last->kind == EVENT_TABU) && last->move.ranks > 1;
  const bool with_tabu = !ranked && !learns(scene_phase(scene));
  const uint64_t *best = bits_of(scene, ROLE_GUIDE_BITS, 0);
  const Strip strips[] = {
      {.label = "best", .bits = best, .against = bits_of(scene, ROLE_WORST_BITS, 0), .bare = true},
      {.label = "worst", .bits = bits_of(scene, ROLE_WORST_BITS, 0), .quiet = true, .bare = true},
      {.label = "P(1)", .qbits = scene->run, .mark = with_tabu ? mark_tabu : mark_change}};
  const Matrix m = strips_draw(scene, key_update(pane, with_tabu), strips, COUNT_OF(strips),
                               scene->controls->where, 0);
  Text title = text_of("%s", scene_phase(scene)->title);
  if (ranked) title = text_of("Rank %u of %u", last->move.rank, last->move.ranks);
  heat_legend(pane, pane_title(pane, "%s", title.text));
  if (ranked)
    draw_footer(pane, &m, "▲▼ all ranks so far");
  else if (matrix_extent(&m).text[0] != '\0')
    pane_footer(pane, "%s", matrix_extent(&m).text);
}

// A lone mark is lost among the colours, so both cells of a flipped Q-bit are reversed.
static void reverse_flipped(const Scene *scene, Pane pane) {
  for (int32_t y = 0; y < pane.height; y++) {
    for (int32_t x = 0; x < pane.width; x++) {
      Cell *cell = pane_cell(pane, x, y);
      if (cell != NULL && cell->spot == SPOT_QBIT && mark_flip(scene, cell->value) != 0)
        cell->style.reverse = true;
    }
  }
}

static void draw_flips(const Scene *scene, Pane pane) {
  const Strip strips[] = {{.label = "was", .qbits = scene->moment->before},
                          {.label = "now", .qbits = scene->run, .mark = mark_flip}};
  Legend legend = {0};
  legend_list(&legend, L'×', PLAIN, "flipped");
  const Matrix m = strips_draw(scene, legend_draw(&legend, pane, pane.width), strips,
                               COUNT_OF(strips), scene->controls->where, 0);
  reverse_flipped(scene, pane);
  heat_legend(pane, pane_title(pane, "NOT gate"));
  if (matrix_extent(&m).text[0] != '\0') pane_footer(pane, "%s", matrix_extent(&m).text);
}

// What the phase has made of the shown solution so far.
static void draw_change(const Scene *scene, Pane pane) {
  const uint32_t solution = scene_solution(scene);
  const Run *before = scene->moment->before;
  const uint64_t *old = field_bits(before->roles[ROLE_SAMPLES], solution);
  const Strip strips[] = {
      {.label = "was", .bits = old, .quiet = true},
      {.label = "now", .bits = bits_of(scene, ROLE_SAMPLES, solution), .against = old}};
  const int32_t title_end =
      pane_title(pane, "%s: solution %u", scene_phase(scene)->title, solution + 1);
  const Matrix m = strips_draw(scene, strips_key_changed(pane, title_end), strips, COUNT_OF(strips),
                               scene->controls->where, 0);
  const NumberPair value = words_pair(before->roles[ROLE_VALUES]->reals[solution],
                                      value_of(scene, ROLE_VALUES, solution));
  draw_footer(pane, &m, text_of("this phase: %s → %s", value.before.text, value.after.text).text);
}

// Where Q-bits are paired, the top rows show the four chances of the selected one's pair.
// Returns the rest of the pane.
static Pane draw_pair(const Scene *scene, Pane pane) {
  enum { ROWS = 2, LABEL_WIDTH = 9 };
  const Run *run = scene->run;
  const uint32_t first = scene->controls->where - scene->controls->where % 2;
  if (run->roles[ROLE_PAIR_ONES] == NULL) return pane;
  const Pane rest = pane_part(pane, 0, ROWS + 1, pane.width, pane.height - ROWS - 1);
  const QbitName name = encoding_name(&run->encoding, first);
  if (first + 1 >= run->encoding.length) {
    pane_print(pane, 0, 0, INKED(INK_DIM), "%s has no partner", name.text);
    return rest;
  }
  pane_print(pane, 0, 0, INKED(INK_DIM), "Chances of %s with %s", name.text,
             encoding_name(&run->encoding, first + 1).text);
  const QbitPair pair = pair_read(run->roles[ROLE_QBITS]->wholes,
                                  run->roles[ROLE_PAIR_ONES]->wholes, run->encoding.length, first);
  const int32_t width = min_i32(pane.width / 2, 32);
  for (uint32_t outcome = 0; outcome < PAIR_OUTCOMES; outcome++) {
    const int32_t x = (int32_t)(outcome % 2) * width;
    const int32_t y = 1 + (int32_t)(outcome / 2);
    const double chance = qbit_probability(pair.chances[outcome]);
    pane_print(pane, x, y, BOLD(INK_TEXT), "%s %.3f", pair_outcome_name(outcome), chance);
    pane_bar(pane, x + LABEL_WIDTH, y, width - LABEL_WIDTH - 1, chance, BOLD(INK_ONE));
  }
  return rest;
}

static NumberText name_value(double value) {
  return isnan(value) ? (NumberText){"to come"} : words_number(value);
}

static void draw_measure(const Scene *scene, Pane pane) {
  const Moment *moment = scene->moment;
  const uint32_t solution = scene_solution(scene);
  const bool measuring = inside_phase(scene) && scene_phase_had(scene, EVENT_OBSERVE);
  if (measuring && solution > moment->solution) {
    pane_title(pane, "Solution %u", solution + 1);
    pane_note(pane, "It has not been measured yet in this generation.");
    return;
  }
  const bool midway =
      measuring && moment->event.kind == EVENT_OBSERVE && moment->event.who == solution;
  const uint64_t *dropped = moment->dropped + row_offset(scene, solution);
  const uint64_t *added = moment->added + row_offset(scene, solution);
  const Strip strips[] = {{.label = "P(1)", .qbits = scene->run},
                          {.label = "bit",
                           .bits = bits_of(scene, ROLE_SAMPLES, solution),
                           .lit = {dropped, added},
                           .known = midway ? moment->event.where + 1 : 0}};
  const uint32_t words = scene->run->encoding.words;
  Legend legend = {0};
  if (bits_count(dropped, words) + bits_count(added, words) > 0)
    strips_list_lit(&legend, "lit: repaired");
  const Pane rest = legend_draw(&legend, draw_pair(scene, pane), pane.width);
  const Matrix m = strips_draw(scene, rest, strips, COUNT_OF(strips), scene->controls->where, 0);
  heat_legend(pane, pane_title(pane, "Solution %u, measured", solution + 1));
  draw_footer(pane, &m,
              text_of("value %s", name_value(value_of(scene, ROLE_VALUES, solution)).text).text);
}

static void draw_guided(const Scene *scene, Pane pane) {
  const uint32_t solution = scene_solution(scene);
  const uint32_t who = scene->controls->who;
  const uint64_t *guide = bits_of(scene, ROLE_GUIDE_BITS, who);
  const Strip strips[] = {
      {.label = "x", .bits = bits_of(scene, ROLE_SAMPLES, solution), .against = guide},
      {.label = "B", .bits = guide},
      {.label = "P(1)", .qbits = scene->run, .mark = mark_change}};
  const Matrix m = strips_draw(scene, key_update(draw_pair(scene, pane), false), strips,
                               COUNT_OF(strips), scene->controls->where, 0);
  const double own = value_of(scene, ROLE_VALUES, solution);
  NumberPair value = words_pair(own, value_of(scene, ROLE_GUIDE_VALUES, who));
  if (isnan(own)) value.before = name_value(own);
  if (inspect_individuals(scene->run) == 1)
    pane_title(pane, "Solution %u as x, guide B", solution + 1);
  else
    pane_title(pane, "%s %u: observed x, best B",
               scene_phase_had(scene, EVENT_COMPARE) ? "Rotate individual" : "Individual", who + 1);
  draw_footer(pane, &m, text_of("f(x) %s  f(B) %s", value.before.text, value.after.text).text);
}

// A solution beside its guide, once there is one.
static void draw_at_rest(const Scene *scene, Pane pane) {
  const bool guided = scene->run->roles[ROLE_GUIDE_BITS] != NULL &&
                      !isnan(value_of(scene, ROLE_GUIDE_VALUES, scene->controls->who));
  if (guided)
    draw_guided(scene, pane);
  else
    draw_measure(scene, pane);
}

static void draw_stuck_or_fired(const Scene *scene, Pane pane) {
  if (scene_phase_had(scene, EVENT_NOT))
    draw_flips(scene, pane);
  else
    stuck_draw(scene, pane);
}

// Only the last attempt is on record. Any other solution shows what the whole phase made of it.
static void draw_attempt(const Scene *scene, Pane pane) {
  const AttemptRecord *attempt = &scene->moment->attempt;
  const bool by_hand = attempt->opening.who == NO_INDEX;
  if (by_hand || attempt->opening.who == scene_solution(scene))
    attempt_draw(scene, pane, attempt);
  else
    draw_change(scene, pane);
}

static Picture picture_of(const Scene *scene) {
  const Moment *moment = scene->moment;
  const Picture declared = scene_phase(scene)->picture;
  if (moment->by_hand && moment->event.kind == EVENT_ENTANGLE) return PICTURE_ATTEMPT;
  // A phase that has done nothing has no work to show.
  const bool worked = moment->tallies[moment->at.phase].events > 0;
  return worked || declared == PICTURE_QBITS ? declared : PICTURE_GUIDED;
}

static void draw(const Scene *scene, Pane pane) {
  switch (picture_of(scene)) {
  case PICTURE_DIFFERENCE:
  case PICTURE_PULLS:
  case PICTURE_FAMILY:
  case PICTURE_NEIGHBOUR: // no method with Q-bits declares these
  case PICTURE_GUIDED: draw_at_rest(scene, pane); break;
  case PICTURE_QBITS: heatmap_view.draw(scene, pane); break;
  case PICTURE_MEASURE: draw_measure(scene, pane); break;
  case PICTURE_TABU: draw_tabu(scene, pane); break;
  case PICTURE_STUCK: draw_stuck_or_fired(scene, pane); break;
  case PICTURE_FLIPS: draw_flips(scene, pane); break;
  case PICTURE_ATTEMPT: draw_attempt(scene, pane); break;
  case PICTURE_CHANGE: draw_change(scene, pane); break;
  }
}

const View operator_view = {
    .name = "operator", .applies = scene_has_qbits, .draw = draw, .steer = STEER_QBIT};
