// The rotation gate's lookup table: the entry that the selected Q-bit uses, how often each has
// fired, and the Hε limits.
#include <math.h>

#include "algos/engine/method.h"
#include "base/bits.h"
#include "base/portable.h"
#include "sessions/survey/firings.h"
#include "tui/views/view.h"

enum { TABLE_WIDTH = 28, TABLE_HEIGHT = 5, CASE_WIDTH = 6, TURN_WIDTH = 7, ENTRY_WIDTH = 11 };

static Text turn_text(double radians) {
  const double turn = degrees(radians);
  if (turn == 0) return text_of("0");
  return fabs(turn) < 0.095 ? text_of("%+.2f°", turn) : text_of("%+.1f°", turn);
}

static Text share_text(uint64_t fired, uint64_t all) {
  const double percent = 100.0 * (double)fired / (double)all;
  return fired > 0 && percent < 1 ? text_of("<1%%") : text_of("%.0f%%", percent);
}

static Text key_text(const Firings *firings) {
  switch (firings->span) {
  case FIRINGS_SO_FAR: return text_of("%%: how often, run so far");
  case FIRINGS_PARTLY:
    return text_of("%%: how often, to gen %s", number_grouped(firings->through).text);
  default: return text_of("%%: how often, this gen");
  }
}

// The entry that the selected Q-bit uses, or NO_INDEX outside a rotation.
static uint32_t entry_in_use(const Scene *scene) {
  if (!scene_phase_had(scene, EVENT_COMPARE)) return NO_INDEX;
  const Run *run = scene->run;
  const uint32_t where = scene->controls->where;
  const uint32_t solution = scene_solution(scene);
  // x is compared with the best of the individual that observed it.
  const uint32_t who = solution / (inspect_solutions(run) / inspect_individuals(run));
  const bool worse = run_better(run, run->roles[ROLE_GUIDE_VALUES]->reals[who],
                                run->roles[ROLE_VALUES]->reals[solution]);
  const bool x = bits_get(field_bits(run->roles[ROLE_SAMPLES], solution), where);
  const bool guide = bits_get(field_bits(run->roles[ROLE_GUIDE_BITS], who), where);
  return table_entry(x, guide, !worse);
}

static void draw_entries(const Scene *scene, Pane pane, uint32_t in_use, const Firings *firings) {
  const RotationTable table =
      rotation_table(scene->run->setup.algorithm, scene->run->state->params);
  const uint32_t chosen = scene_row(scene, STEER_TABLE, TABLE_ENTRIES, 0);
  pane_text(pane, 0, 0, INKED(INK_DIM), "  x B  x is worse  otherwise");
  for (uint32_t row = 0; row < TABLE_ENTRIES / 2; row++) {
    if (in_use / 2 == row)
      pane_print(pane, 0, 1 + (int32_t)row, BOLD(INK_ACCENT), "▶ %u %u", row / 2, row % 2);
    else
      pane_print(pane, 0, 1 + (int32_t)row, PLAIN, "  %u %u", row / 2, row % 2);
  }
  for (uint32_t entry = 0; entry < TABLE_ENTRIES; entry++) {
    const int32_t left = CASE_WIDTH + (int32_t)(entry % 2) * ENTRY_WIDTH;
    const Pane cell = pane_part(pane, left, 1 + (int32_t)(entry / 2), ENTRY_WIDTH, 1);
    Style style = table.turns[entry] != 0 ? PLAIN : INKED(INK_DIM);
    if (entry == in_use) style = (Style){.ink = INK_ACCENT, .bold = true, .reverse = true};
    const Text turn = turn_text(table.turns[entry]);
    const int32_t start = pane_print_right(cell, TURN_WIDTH, 0, style, "%s", turn.text);
    if (scene->focused && entry == chosen) pane_text(cell, start - 1, 0, BOLD(INK_ACCENT), "*");
    if (firings->all > 0)
      pane_print_right(cell, ENTRY_WIDTH, 0, INKED(INK_DIM), "%s",
                       share_text(firings->uses[entry], firings->all).text);
  }
}

static void draw(const Scene *scene, Pane pane) {
  const Run *run = scene->run;
  const uint32_t in_use = entry_in_use(scene);
  if (in_use != NO_INDEX)
    pane_title(pane, "Δθ for %s", encoding_name(&run->encoding, scene->controls->where).text);
  else
    pane_title(pane, "Rotation lookup, Δθ");

  const Firings firings = firings_at(scene->firings, scene->timeline, scene->moment);
  const int32_t left = max_i32(0, (pane.width - TABLE_WIDTH) / 2);
  const int32_t top = max_i32(0, (pane.height - TABLE_HEIGHT - 1) / 2);
  draw_entries(scene, pane_part(pane, left, top, TABLE_WIDTH, TABLE_HEIGHT), in_use, &firings);

  const Text key = key_text(&firings);
  const bool key_fits = pane.height > TABLE_HEIGHT;
  const double epsilon = inspect_traits(run).epsilon;
  if (firings.all > 0 && key_fits) pane_centre(pane, top + TABLE_HEIGHT, INKED(INK_DIM), key.text);
  if (firings.all > 0 && !key_fits)
    pane_footer(pane, "%s", key.text);
  else if (epsilon > 0)
    pane_footer(pane, "Hε: %s ≤ P(1) ≤ %s", number_short(epsilon, 3).text,
                number_short(1 - epsilon, 4).text);
  else
    pane_footer(pane, "no Hε limits: ε = 0");
}

const View lookup_view = {
    .name = "lookup", .applies = scene_has_table, .draw = draw, .steer = STEER_TABLE};
