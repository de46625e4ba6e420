// The rotation gate's lookup table, with the entry that the selected Q-bit uses, and the Hε limits.
#include "algos/engine/method.h"
#include "base/bits.h"
#include "base/portable.h"
#include "tui/views/view.h"

enum { TABLE_WIDTH = 28, TABLE_HEIGHT = 5, WORSE_END = 17, OTHERWISE_END = 26 };

// One row of the table: the bit of the observation x, and that of the best B.
typedef struct {
  bool x;
  bool guide;
  bool chosen; // the selected Q-bit uses this row
  bool worse;  // x is worse than B, which picks the column
} Row;

static void draw_row(Pane line, Row row, double turn) {
  const Style lit = {.ink = INK_ACCENT, .bold = true, .reverse = true};
  const bool turns = row.x != row.guide;
  Style if_worse = turns ? PLAIN : INKED(INK_DIM);
  Style otherwise = INKED(INK_DIM);
  if (row.chosen && row.worse) if_worse = lit;
  if (row.chosen && !row.worse) otherwise = lit;
  if (row.chosen)
    pane_print(line, 0, 0, BOLD(INK_ACCENT), "▶ %d %d", row.x, row.guide);
  else
    pane_print(line, 0, 0, PLAIN, "  %d %d", row.x, row.guide);
  if (turns)
    pane_print_right(line, WORSE_END, 0, if_worse, " %+.1f° ", row.guide ? turn : -turn);
  else
    pane_print_right(line, WORSE_END, 0, if_worse, " 0 ");
  pane_print_right(line, OTHERWISE_END, 0, otherwise, " 0 ");
}

static void draw(const Scene *scene, Pane pane) {
  const Run *run = scene->run;
  const Traits traits = inspect_traits(run);
  const uint32_t where = scene->controls->where;
  const uint32_t solution = scene_solution(scene);
  // x is compared with the best of the individual that observed it.
  const uint32_t who = solution / (inspect_solutions(run) / inspect_individuals(run));
  const bool in_use = scene_phase_had(scene, EVENT_COMPARE);
  const bool worse = run_better(run, run->roles[ROLE_GUIDE_VALUES]->reals[who],
                                run->roles[ROLE_VALUES]->reals[solution]);
  const bool x = bits_get(field_bits(run->roles[ROLE_SAMPLES], solution), where);
  const bool guide = bits_get(field_bits(run->roles[ROLE_GUIDE_BITS], who), where);
  if (in_use)
    pane_title(pane, "Δθ for %s", encoding_name(&run->encoding, where).text);
  else
    pane_title(pane, "Rotation lookup, Δθ");

  const int32_t left = max_i32(0, (pane.width - TABLE_WIDTH) / 2);
  const int32_t top = max_i32(0, (pane.height - TABLE_HEIGHT) / 2);
  const Pane table = pane_part(pane, left, top, TABLE_WIDTH, TABLE_HEIGHT);
  pane_text(table, 0, 0, INKED(INK_DIM), "  x B  x is worse  otherwise");
  for (int32_t i = 0; i < 4; i++) {
    Row row = {.x = i / 2 == 1, .guide = i % 2 == 1, .worse = worse};
    row.chosen = in_use && row.x == x && row.guide == guide;
    draw_row(pane_part(table, 0, 1 + i, TABLE_WIDTH, 1), row, degrees(traits.angle));
  }
  if (traits.epsilon > 0)
    pane_footer(pane, "Hε: %s ≤ P(1) ≤ %s", number_short(traits.epsilon, 3).text,
                number_short(1 - traits.epsilon, 4).text);
  else
    pane_footer(pane, "no Hε limits: ε = 0");
}

const View lookup_view = {
    .name = "lookup", .applies = scene_has_groups, .draw = draw, .steer = STEER_QBIT};
