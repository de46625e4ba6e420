// How one individual's angles become several candidate solutions, and which of them won.
#include <math.h>
#include <string.h>

#include "algos/engine/method.h"
#include "base/portable.h"
#include "tui/draw/legend.h"
#include "tui/views/view.h"
#include "tui/words/integers.h"
#include "tui/words/words.h"

static bool applies(const Scene *scene) { return run_extent(scene->run, EXTENT_CHAINS) > 1; }

static const char *formula_of(const Run *run, uint32_t chain, bool ascii) {
  // A row for each number of angles, from none: such a qubit is a point on the Bloch sphere.
  static const char *const formulas[][4] = {
      {"sinθ cosφ", "sinθ sinφ", "cosθ"},
      {"cosθ", "sinθ"},
      {"cosθ", "sinθ cosφ", "sinθ sinφ"},
      {"cosθ", "sinθ cosφ", "sinθ sinφ cosβ", "sinθ sinφ sinβ"}};
  // The letters' whole names would not fit beside the sphere.
  static const char *const in_ascii[][4] = {
      {"sin th cos ph", "sin th sin ph", "cos th"},
      {"cos th", "sin th"},
      {"cos th", "sin th cos ph", "sin th sin ph"},
      {"cos th", "sin th cos ph", "sin th sin ph cos be", "sin th sin ph sin be"}};
  return (ascii ? in_ascii : formulas)[run_extent(run, EXTENT_ANGLES)][chain];
}

// As they are now; the chains below are those of the last evaluation.
static void draw_angles(const Scene *scene, Pane pane) {
  static const char *const letters[] = {"θ", "φ", "β"};
  static const char *const in_ascii[] = {"th", "ph", "be"};
  const char *const *names = pane.canvas->look.ascii ? in_ascii : letters;
  const Run *run = scene->run;
  const uint32_t count = run_extent(run, EXTENT_ANGLES);
  const uint32_t who = scene->controls->who;
  const uint32_t where = scene->controls->where;
  const uint32_t shown = count > 0 ? count : 2; // a point on the sphere has θ and φ
  int32_t x = 0;
  for (uint32_t l = 0; l < min_u32(shown, COUNT_OF(letters)); l++) {
    const double angle = degrees(inspect_angle(run, QUBIT_CURRENT, who, where, l));
    const int decimals = pane.canvas->look.ascii ? 0 : 1; // "deg" takes their room
    x = pane_print(pane, x, 0, BOLD(INK_TEXT), "%s %.*f°", names[l], decimals, angle) + 2;
  }
}

// Wide enough for every chain's coordinate, so that their scales line up.
static int32_t coordinate_width(const Scene *scene) {
  const uint32_t chains = run_extent(scene->run, EXTENT_CHAINS);
  uint64_t width = 6;
  for (uint32_t l = 0; l < chains; l++) {
    const double x =
        inspect_coordinate(scene->run, scene->controls->who * chains + l, scene->controls->where);
    width = max_u64(width, strlen(number_short(x, 3).text));
  }
  return (int32_t)width;
}

static void draw_chain(const Scene *scene, Pane pane, uint32_t chain, int32_t x_width,
                       bool winner) {
  const Run *run = scene->run;
  const uint32_t where = scene->controls->where;
  const uint32_t row = scene->controls->who * run_extent(run, EXTENT_CHAINS) + chain;
  const double lower = run->problem->lower[where];
  const double upper = run->problem->upper[where];
  const double x = inspect_coordinate(run, row, where);
  const double share = (x - lower) / (upper - lower);
  const double sign = inspect_traits(run).mirrored ? -1 : 1;
  const Style style = winner ? BOLD(INK_GOOD) : PLAIN;
  pane_print(pane, 0, 0, style, "%u %s = %s", chain + 1,
             formula_of(run, chain, pane.canvas->look.ascii),
             number_fixed(sign * (2 * share - 1), 2).text);
  const int32_t end = pane_print(pane, 2, 1, INKED(INK_DIM), "x%u %-*s ", where + 1, x_width,
                                 number_short(integer_as_seen(run->problem, where, x), 3).text);
  const int32_t start =
      pane_print_right(pane, pane.width, 1, style, "%s f %-8s", winner ? "★" : " ",
                       words_number(run->roles[ROLE_VALUES]->reals[row]).text);
  const Pane line = pane_part(pane, end, 1, start - end - 1, 1);
  pane_fill(line, L'─', INKED(INK_FAINT));
  pane_mark(line, (int32_t)lround(clamp_f64(share, 0, 1) * (line.width - 1)), 0, L'●',
            winner ? style : INKED(INK_ACCENT));
}

static void draw(const Scene *scene, Pane pane) {
  const Run *run = scene->run;
  const uint32_t chains = run_extent(run, EXTENT_CHAINS);
  const uint32_t who = scene->controls->who;
  const double *values = run->roles[ROLE_VALUES]->reals + (size_t)who * chains;
  const uint32_t winner = run_best_of(run, values, chains);
  Legend legend = {0};
  legend_list(&legend, L'★', BOLD(INK_GOOD), "best");
  legend_list(&legend, L'●', INKED(INK_ACCENT), "x in its range");
  pane_footer(pane, "as last evaluated");
  pane = legend_draw(&legend, pane, pane_title(pane, "Chains of individual %u", who + 1));
  const int32_t pitch = pane.height >= 3 * (int32_t)chains + 1 ? 3 : 2;
  const int32_t x_width = coordinate_width(scene);
  draw_angles(scene, pane);
  if (isnan(values[winner])) {
    pane_note(pane, "Its chains have no values yet.");
    return;
  }
  for (uint32_t l = 0; l < chains; l++)
    draw_chain(scene, pane_part(pane, 0, pitch - 1 + pitch * (int32_t)l, pane.width, 2), l, x_width,
               l == winner);
}

const View chains_view = {.name = "chains", .applies = applies, .draw = draw, .steer = STEER_QBIT};
