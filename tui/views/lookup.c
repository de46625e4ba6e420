// The rotation gate's lookup table, with the entry that the selected Q-bit uses, and the Hε limits.
#include "algos/engine/method.h"
#include "base/bits.h"
#include "base/portable.h"
#include "tui/views/view.h"

static void draw(const Scene *scene, Pane pane) {
  const Run *run = scene->run;
  const uint32_t where = scene->controls->where;
  const uint32_t solution = scene_solution(scene);
  // x is compared with the best of the individual that observed it.
  const uint32_t who = solution / (inspect_solutions(run) / inspect_individuals(run));
  const bool in_use = scene_phase_had(scene, EVENT_COMPARE);
  const bool worse = run_better(run, run->roles[ROLE_GUIDE_VALUES]->reals[who],
                                run->roles[ROLE_VALUES]->reals[solution]);
  const int32_t used = 2 * bits_get(field_bits(run->roles[ROLE_SAMPLES], solution), where) +
                       bits_get(field_bits(run->roles[ROLE_GUIDE_BITS], who), where);
  const double turn = degrees(inspect_param(run, "angle", 0)),
               epsilon = inspect_param(run, "epsilon", 0);
  const Pane table =
      pane_part(pane, max_i32(0, (pane.width - 28) / 2), max_i32(0, (pane.height - 5) / 2), 28, 5);
  if (in_use)
    pane_title(pane, "Δθ for %s", encoding_name(&run->encoding, where).text);
  else
    pane_title(pane, "Rotation lookup, Δθ");
  pane_text(table, 0, 0, INKED(INK_DIM), "  x B  x is worse  otherwise");
  for (int32_t row = 0; row < 4; row++) {
    const bool chosen = in_use && row == used;
    pane_print(table, 0, 1 + row, chosen ? BOLD(INK_ACCENT) : PLAIN, "%s %d %d", chosen ? "▶" : " ",
               row / 2, row % 2);
    const Style lit = {INK_ACCENT, .bold = true, .reverse = true};
    if (row == 1 || row == 2)
      pane_print_right(table, 17, 1 + row, chosen && worse ? lit : PLAIN, " %+.1f° ",
                       row == 1 ? turn : -turn);
    else
      pane_print_right(table, 17, 1 + row, chosen && worse ? lit : INKED(INK_DIM), " 0 ");
    pane_print_right(table, 26, 1 + row, chosen && !worse ? lit : INKED(INK_DIM), " 0 ");
  }
  if (epsilon > 0)
    pane_footer(pane, "Hε: %s ≤ P(1) ≤ %s", number_short(epsilon, 3).text,
                number_short(1 - epsilon, 4).text);
  else
    pane_footer(pane, "no Hε limits: ε = 0");
}

const View lookup_view = {"lookup", scene_has_groups, draw, .steer = STEER_QBIT};
