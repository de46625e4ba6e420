#include "tui/views/loads.h"

#include "base/number.h"
#include "problems/knapsack/constraints.h"
#include "problems/knapsack/kind.h"

enum { SMALL_WIDTH = 18, SMALLEST_WIDTH = 12, MOST_LABEL = 14 };

typedef struct {
  const Knapsack *knapsack;
  const uint64_t *packed;
  int32_t label; // the width of the names, with the gap after them
  int32_t bar;
} Bars;

static void draw_load(Pane row, const Bars *bars, uint32_t which) {
  const Knapsack *knapsack = bars->knapsack;
  const bool several = knapsack->further_count > 0;
  const double load = constraint_load(knapsack, which, bars->packed);
  const bool over = load > constraint_limit(knapsack, which);
  const ItemName name = constraint_name(knapsack, which);
  const char *excess = several ? ", too much" : ", too heavy";
  pane_text(pane_part(row, 0, 0, bars->label - 1, 1), 0, 0, INKED(INK_DIM),
            several ? name.text : "load");
  pane_bar(row, bars->label, 0, bars->bar, constraint_share(knapsack, which, load),
           BOLD(over ? INK_BAD : INK_ACCENT));
  pane_print(row, bars->label + 1 + bars->bar, 0, over ? BOLD(INK_BAD) : PLAIN, "%s of %s%s",
             number_short(load, 6).text, number_short(constraint_capacity(knapsack, which), 6).text,
             over ? excess : "");
}

// Its number, a bar and a percentage.
static void draw_small_load(Pane cell, const Bars *bars, uint32_t which) {
  const double load = constraint_load(bars->knapsack, which, bars->packed);
  const double share = constraint_share(bars->knapsack, which, load);
  const bool over = load > constraint_limit(bars->knapsack, which);
  const int32_t digits = constraints_count(bars->knapsack) > 99 ? 3 : 2;
  const int32_t end = cell.width - (cell.width >= SMALL_WIDTH ? 3 : 1);
  pane_print_right(cell, digits, 0, INKED(INK_DIM), "%u", which + 1);
  pane_bar(cell, digits + 1, 0, end - digits - 5, share, BOLD(over ? INK_BAD : INK_ACCENT));
  pane_print_right(cell, end, 0, over ? BOLD(INK_BAD) : PLAIN, "%.0f%s",
                   clamp_f64(100 * share, 0, 999), over ? "!" : "%");
}

// For more constraints than there are rows. Returns the rows taken.
static int32_t draw_small_loads(Pane pane, const Bars *bars, int32_t most_rows) {
  const int32_t count = (int32_t)constraints_count(bars->knapsack);
  const bool roomy = pane.width / SMALL_WIDTH * most_rows >= count;
  const int32_t most_across = max_i32(pane.width / (roomy ? SMALL_WIDTH : SMALLEST_WIDTH), 1);
  const int32_t rows = min_i32((count + most_across - 1) / most_across, most_rows);
  const int32_t shown = min_i32(count, rows * most_across);
  const int32_t across = max_i32((shown + rows - 1) / max_i32(rows, 1), 1);
  const int32_t width = pane.width / across;
  Text heading = text_of("load, %% of capacity (! is over)");
  if (shown < count) text_add(&heading, "; first %d of %d", shown, count);
  pane_text(pane, 0, 0, INKED(INK_DIM), heading.text);
  for (int32_t c = 0; c < shown; c++)
    draw_small_load(pane_part(pane, c / rows * width, 1 + c % rows, width, 1), bars, (uint32_t)c);
  return rows + 1;
}

int32_t loads_draw(Pane pane, const Problem *problem, const uint64_t *packed) {
  const Knapsack *knapsack = knapsack_of(problem);
  const int32_t count = (int32_t)constraints_count(knapsack);
  Bars bars = {.knapsack = knapsack, .packed = packed, .label = 7};
  for (uint32_t c = 0; count > 1 && c < constraints_count(knapsack); c++)
    bars.label = clamp_i32(pane_measure(pane, constraint_name(knapsack, c).text) + 1, bars.label,
                           MOST_LABEL);
  bars.bar = clamp_i32(pane.width - 31 - bars.label, 4, 60);
  int32_t y = 0;
  if (count <= max_i32(pane.height / 2 - 1, 2)) {
    for (; y < count; y++) draw_load(pane_part(pane, 0, y, pane.width, 1), &bars, (uint32_t)y);
  } else {
    y = draw_small_loads(pane, &bars, max_i32(pane.height - 5, 1));
  }
  const Optimum *optimum = &problem->optimum;
  const double profit = knapsack_profit(knapsack, packed);
  pane_text(pane, 0, y, INKED(INK_DIM), "profit");
  pane_bar(pane, bars.label, y, bars.bar, profit / optimum->value,
           BOLD(knapsack_fits(knapsack, packed) ? INK_GOOD : INK_FAINT));
  pane_print(pane, bars.label + 1 + bars.bar, y, PLAIN, "%s; %s %s", number_short(profit, 6).text,
             optimum->kind == OPTIMUM_EXACT ? "optimum" : "upper bound",
             number_short(optimum->value, 6).text);
  return y + 1;
}
