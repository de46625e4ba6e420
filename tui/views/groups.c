// QEA's structure: individuals in their groups, each with its best, and migrations as they happen.
#include <math.h>

#include "algos/engine/method.h"
#include "algos/operators/qbits.h"
#include "base/bits.h"
#include "base/infeasible.h"
#include "tui/draw/legend.h"
#include "tui/views/heat.h"
#include "tui/views/matrix.h"
#include "tui/views/view.h"
#include "tui/words/words.h"

enum { NUMBER_END = 4, VALUE_END = 14, NOTE_WIDTH = 6, HEAT_LEFT = VALUE_END + NOTE_WIDTH + 7 };

// As many Q-bits as fit, around the selected one. An average of unlike bits would look undecided.
static uint32_t first_shown(const Scene *scene, int32_t width) {
  return scroll_to(scene->controls->where, (uint32_t)max_i32(width, 1),
                   scene->run->encoding.length);
}

static void draw_qbits(const Scene *scene, Pane strip, uint32_t who) {
  const uint32_t cells = min_u32((uint32_t)strip.width, scene->run->encoding.length);
  const uint32_t first = first_shown(scene, strip.width);
  for (uint32_t cell = 0; cell < cells; cell++) {
    const int32_t wide = min_i32(strip.width / (int32_t)cells, 5);
    heat_draw(pane_part(strip, (int32_t)cell * wide, 0, wide, strip.height),
              inspect_probability(scene->run, who, first + cell), 0, false);
  }
}

// Where this individual's best came from in the cursor's phase, if it changed.
static void draw_source(const Scene *scene, Pane row, uint32_t who, uint32_t first,
                        uint32_t count) {
  const Run *run = scene->run;
  const Run *before = scene->moment->before;
  const bool global = scene_phase_had(scene, EVENT_MIGRATE);
  if (bits_equal(field_bits(run->roles[ROLE_GUIDE_BITS], who),
                 field_bits(before->roles[ROLE_GUIDE_BITS], who), run->encoding.words))
    return;
  if (global) {
    first = 0;
    count = inspect_individuals(run);
  }
  if (global || scene_phase_had(scene, EVENT_LOCAL))
    pane_print(row, VALUE_END + 1, 0, BOLD(INK_RIVAL), "◄ %u",
               first + 1 +
                   run_best_of(run, before->roles[ROLE_GUIDE_VALUES]->reals + first, count));
  else
    pane_text(row, VALUE_END + 1, 0, BOLD(INK_GOOD), "new");
}

static uint32_t bracket_glyph(uint32_t who, uint32_t first, uint32_t count) {
  if (count == 1) return L'─';
  if (who == first) return L'╭';
  return who == first + count - 1 ? L'╰' : L'│';
}

static void draw_value(Pane row, double value, bool best) {
  const Style style = best ? BOLD(INK_GOOD) : PLAIN;
  if (isnan(value))
    pane_print_right(row, VALUE_END, 0, style, "-");
  else if (is_infeasible(value))
    pane_print_right(row, VALUE_END, 0, INKED(INK_BAD), "infeasible");
  else
    pane_print_right(row, VALUE_END, 0, style, "%s%s", best ? "★" : "",
                     number_short(value, 5).text);
}

static void draw_individual(const Scene *scene, Pane row, uint32_t who, bool best) {
  const Run *run = scene->run;
  const uint32_t size = inspect_traits(run).group;
  const uint32_t first = who - who % size;
  const uint32_t count = min_u32(size, inspect_individuals(run) - first);
  const Style bracket = INKED(who / size % 2 == 0 ? INK_ACCENT : INK_RIVAL);
  pane_put(row, 0, 0, bracket_glyph(who, first, count), bracket);
  if (who + 1 < first + count) pane_put(row, 0, 1, L'│', bracket);
  pane_print_right(row, NUMBER_END, 0, INKED(INK_DIM), "%u", who + 1);
  draw_value(row, run->roles[ROLE_GUIDE_VALUES]->reals[who], best);
  draw_source(scene, row, who, first, count);
  pane_print(row, VALUE_END + NOTE_WIDTH + 1, 0, PLAIN, "%.2f",
             qbits_convergence(field_wholes(run->roles[ROLE_QBITS], who), run->encoding.length));
  draw_qbits(scene, pane_part(row, HEAT_LEFT, 0, row.width, row.height), who);
  pane_spot(row, SPOT_INDIVIDUAL, who);
  if (who == scene->controls->who) pane_choose_row(row, 0);
}

static void draw_heads(const Scene *scene, Pane pane) {
  pane_print_right(pane, VALUE_END, 0, INKED(INK_DIM), "best B");
  const int32_t end =
      pane_text(pane, VALUE_END + NOTE_WIDTH + 1, 0, INKED(INK_DIM), "conv. Q-bits");
  const int32_t shown = pane.width - HEAT_LEFT;
  if (shown <= 0 || (uint32_t)shown >= scene->run->encoding.length) return;
  const uint32_t first = first_shown(scene, shown);
  pane_print(pane, end + 1, 0, INKED(INK_DIM), "%u-%u", first + 1, first + (uint32_t)shown);
}

static void draw_migration_note(const Scene *scene, Pane pane) {
  const Traits traits = inspect_traits(scene->run);
  const Pane border = pane_border(pane, false);
  if (moment_saw(scene->moment, EVENT_MIGRATE))
    pane_text(border, 0, 0, BOLD(INK_RIVAL), " global migration in this generation ");
  else if (moment_saw(scene->moment, EVENT_STAGE))
    pane_print(border, 0, 0, BOLD(INK_RIVAL), " phase II starts as group %u did ",
               scene->moment->latest[EVENT_STAGE].who + 1);
  else if (traits.migration > 0 && traits.exploring)
    pane_footer(pane, "phase I: local migration only");
  else if (traits.migration > 0)
    pane_footer(pane, "global migration every %s",
                words_count(traits.migration, "generation", "generations").text);
}

static void draw(const Scene *scene, Pane pane) {
  const Run *run = scene->run;
  heat_legend(pane, pane_title(pane, "Groups of %u", inspect_traits(run).group));
  Legend legend = {0};
  legend_list(&legend, L'★', BOLD(INK_GOOD), "best of all");
  legend_list(&legend, L'◄', BOLD(INK_RIVAL), "copied from");
  pane = legend_draw(&legend, pane, pane.width); // the top border is taken
  const uint32_t count = inspect_individuals(run);
  const uint32_t height = (uint32_t)max_i32(pane.height - 1, 1);
  const uint32_t first = scroll_to(scene->controls->who, height, count);
  const uint32_t best = run_best_of(run, run->roles[ROLE_GUIDE_VALUES]->reals, count);
  const int32_t pitch = 2 * count <= height ? 2 : 1;
  if (count > height) pane_print(pane, 0, 0, INKED(INK_DIM), "%u/%u", height, count);
  draw_heads(scene, pane);
  for (uint32_t i = first; i < min_u32(count, first + height); i++) {
    const Pane row = pane_part(pane, 0, 1 + pitch * (int32_t)(i - first), pane.width, pitch);
    draw_individual(scene, row, i, i == best);
  }
  draw_migration_note(scene, pane);
}

const View groups_view = {
    .name = "groups", .applies = scene_has_groups, .draw = draw, .steer = STEER_INDIVIDUAL};
