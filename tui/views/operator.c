// What the cursor's phase does to the bits, chosen by the events that it has had.
#include <math.h>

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
  return change == 0 ? 0 : change > 0 ? L'▲' : L'▼';
}

static uint32_t mark_tabu(const Scene *scene, uint32_t where) {
  const Event *last = &scene->moment->event;
  if (inside_phase(scene) && (last->kind == EVENT_GUIDE || where > last->where)) return 0;
  const bool best = bits_get(bits_of(scene, ROLE_GUIDE_BITS, 0), where);
  return best == bits_get(bits_of(scene, ROLE_WORST_BITS, 0), where) ? '=' : best ? L'▲' : L'▼';
}

static uint32_t mark_flip(const Scene *scene, uint32_t where) {
  return bits_get(scene->moment->flipped + row_offset(scene, scene->controls->who), where) ? L'×'
                                                                                           : 0;
}

// Keys the marks of an update in a row of their own, as the top border has the scale of colours.
// Returns the rest of the pane.
static Pane key_update(Pane pane, bool with_tabu) {
  Legend legend = {0};
  legend_list(&legend, '1', (Style){.ink = INK_ONE, .bold = true, .reverse = true}, "differs");
  legend_list(&legend, L'▲', PLAIN, "up");
  legend_list(&legend, L'▼', PLAIN, "down");
  if (with_tabu) legend_list(&legend, '=', PLAIN, "tabu");
  return legend_draw(&legend, pane, pane.width);
}

static void draw_tabu(const Scene *scene, Pane pane) {
  const uint64_t *best = bits_of(scene, ROLE_GUIDE_BITS, 0);
  const Strip strips[] = {
      {"best", best, .against = bits_of(scene, ROLE_WORST_BITS, 0), .bare = true},
      {"worst", bits_of(scene, ROLE_WORST_BITS, 0), .quiet = true, .bare = true},
      {"P(1)", .qbits = scene->run, .mark = mark_tabu}};
  const Matrix m = strips_draw(scene, key_update(pane, true), strips, 3, scene->controls->where, 0);
  heat_legend(pane, pane_title(pane, "%s",
                               scene->run->setup.algorithm->phases[scene->moment->at.phase].title));
  if (matrix_extent(&m).text[0] != '\0') pane_footer(pane, "%s", matrix_extent(&m).text);
}

static void draw_flips(const Scene *scene, Pane pane) {
  const Strip strips[] = {{"was", .qbits = scene->moment->before},
                          {"now", .qbits = scene->run, .mark = mark_flip}};
  Legend legend = {0};
  legend_list(&legend, L'×', PLAIN, "flipped");
  const Matrix m = strips_draw(scene, legend_draw(&legend, pane, pane.width), strips, 2,
                               scene->controls->where, 0);
  heat_legend(pane, pane_title(pane, "NOT gate"));
  if (matrix_extent(&m).text[0] != '\0') pane_footer(pane, "%s", matrix_extent(&m).text);
}

static void draw_stuck(const Scene *scene, Pane pane) {
  const StuckEvent *stuck = &scene->moment->latest[EVENT_STUCK].stuck;
  const int32_t width = min_i32(pane.width - 4, 40), y = pane.height / 2 - 2;
  Text words = {0};
  text_add(&words, "stuck %u of %u", stuck->after, stuck->limit);
  pane_title(pane, "Stuck counter");
  pane_centre(pane, y, BOLD(INK_TEXT), words.text);
  pane_bar(pane, (pane.width - width) / 2, y + 1, width, (double)stuck->after / stuck->limit,
           BOLD(INK_ONE));
  pane_centre(pane, y + 3, INKED(INK_DIM), "When it is full, the NOT gate fires.");
}

// What the phase has made of the shown solution so far.
static void draw_change(const Scene *scene, Pane pane) {
  const uint32_t solution = scene_solution(scene);
  const Run *before = scene->moment->before;
  const uint64_t *old = field_bits(before->roles[ROLE_SAMPLES], solution);
  const Strip strips[] = {{"was", old, .quiet = true},
                          {"now", bits_of(scene, ROLE_SAMPLES, solution), .against = old}};
  const int32_t title_end =
      pane_title(pane, "%s: solution %u",
                 scene->run->setup.algorithm->phases[scene->moment->at.phase].title, solution + 1);
  const Matrix m = strips_draw(scene, strips_key_lit(pane, title_end, "changed"), strips, 2,
                               scene->controls->where, 0);
  const NumberPair value = words_pair(before->roles[ROLE_VALUES]->reals[solution],
                                      value_of(scene, ROLE_VALUES, solution));
  pane_footer(pane, "%sthis phase: %s → %s", matrix_extent(&m).text, value.before.text,
              value.after.text);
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
  const Strip strips[] = {{"P(1)", .qbits = scene->run},
                          {"bit", bits_of(scene, ROLE_SAMPLES, solution), .lit = {dropped, added},
                           .known = midway ? moment->event.where + 1 : 0}};
  const Matrix m = strips_draw(scene, pane, strips, 2, scene->controls->where, 0);
  heat_legend(pane, pane_title(pane, "Solution %u, measured", solution + 1));
  const uint32_t words = scene->run->encoding.words;
  const bool repaired = bits_count(dropped, words) + bits_count(added, words) > 0;
  const double value = value_of(scene, ROLE_VALUES, solution);
  pane_footer(pane, "%s%svalue %s", matrix_extent(&m).text, repaired ? "lit: repaired  " : "",
              isnan(value) ? "not yet known" : words_number(value).text);
}

static void draw_guided(const Scene *scene, Pane pane) {
  const uint32_t solution = scene_solution(scene), who = scene->controls->who;
  const uint64_t *guide = bits_of(scene, ROLE_GUIDE_BITS, who);
  const Strip strips[] = {{"x", bits_of(scene, ROLE_SAMPLES, solution), .against = guide},
                          {"B", guide, .quiet = false},
                          {"P(1)", .qbits = scene->run, .mark = mark_change}};
  const Matrix m =
      strips_draw(scene, key_update(pane, false), strips, 3, scene->controls->where, 0);
  const NumberPair value =
      words_pair(value_of(scene, ROLE_VALUES, solution), value_of(scene, ROLE_GUIDE_VALUES, who));
  if (inspect_individuals(scene->run) == 1)
    pane_title(pane, "Solution %u as x, guide B", solution + 1);
  else
    pane_title(pane, "%s %u: observed x, best B",
               scene_phase_had(scene, EVENT_COMPARE) ? "Rotate individual" : "Individual", who + 1);
  pane_footer(pane, "%sf(x) %s  f(B) %s", matrix_extent(&m).text, value.before.text,
              value.after.text);
}

static void draw(const Scene *scene, Pane pane) {
  const Moment *moment = scene->moment;
  const bool attempting = scene_phase_had(scene, EVENT_ATTEMPT) ||
                          (moment->by_hand && moment->event.kind == EVENT_ENTANGLE);
  const uint32_t attempted = moment->attempt.opening.who;
  const bool has_guide = scene->run->roles[ROLE_GUIDE_BITS] != NULL;
  const bool guided = has_guide && !isnan(value_of(scene, ROLE_GUIDE_VALUES, scene->controls->who));
  if (attempting && (attempted == NO_INDEX || attempted == scene_solution(scene)))
    attempt_draw(scene, pane, &moment->attempt);
  else if (has_guide && scene->run->roles[ROLE_WORST_BITS] != NULL &&
           scene_phase_had(scene, EVENT_GUIDE))
    draw_tabu(scene, pane);
  else if (scene_phase_had(scene, EVENT_NOT) || scene_phase_had(scene, EVENT_FLIP))
    draw_flips(scene, pane);
  else if (scene_phase_had(scene, EVENT_STUCK))
    draw_stuck(scene, pane);
  else if (attempting || scene_phase_had(scene, EVENT_SEARCH) ||
           scene_phase_had(scene, EVENT_NUDGE))
    draw_change(scene, pane);
  else if (scene->run->state->evaluations == 0 && !moment_saw(moment, EVENT_OBSERVE) &&
           moment->at.phase == 0)
    heatmap_view.draw(scene, pane);
  else if (guided && !scene_phase_had(scene, EVENT_OBSERVE) &&
           !scene_phase_had(scene, EVENT_REPAIR))
    draw_guided(scene, pane);
  else
    draw_measure(scene, pane);
}

const View operator_view = {"operator", scene_has_qbits, draw, .steer = STEER_QBIT};
