// One solution's knapsack: its load, its gap to the optimum, and each item.
#include <math.h>

#include "base/bits.h"
#include "problems/knapsack/kind.h"
#include "tui/draw/legend.h"
#include "tui/views/heat.h"
#include "tui/views/matrix.h"
#include "tui/views/view.h"
#include "tui/words/words.h"

enum { LIST_WIDTH = 46, TOP = 3 };

typedef struct {
  const Knapsack *knapsack;
  const uint64_t *packed, *dropped, *added;
  double heaviest, richest;
  int32_t name_width;
  uint32_t owner; // the individual that observed the solution
} Packing;

static void draw_totals(const Scene *scene, Pane pane, const Packing *packing) {
  const Optimum *optimum = &scene->run->problem->optimum;
  const double load = knapsack_load(packing->knapsack, packing->packed);
  const double profit = knapsack_profit(packing->knapsack, packing->packed);
  const bool over = load > knapsack_limit(packing->knapsack);
  const int32_t bar = clamp_i32(pane.width - 38, 4, 60);
  pane_text(pane, 0, 0, INKED(INK_DIM), "load");
  pane_bar(pane, 7, 0, bar, load / packing->knapsack->capacity, BOLD(over ? INK_BAD : INK_ACCENT));
  pane_print(pane, 8 + bar, 0, over ? BOLD(INK_BAD) : PLAIN, "%s of %s%s",
             number_short(load, 6).text, number_short(packing->knapsack->capacity, 6).text,
             over ? ", too heavy" : "");
  pane_text(pane, 0, 1, INKED(INK_DIM), "profit");
  pane_bar(pane, 7, 1, bar, profit / optimum->value, BOLD(over ? INK_FAINT : INK_GOOD));
  pane_print(pane, 8 + bar, 1, PLAIN, "%s; %s %s", number_short(profit, 6).text,
             optimum->kind == OPTIMUM_EXACT ? "optimum" : "upper bound",
             number_short(optimum->value, 6).text);
}

static void add_gap(Text *out, const Run *run) {
  const Optimum *optimum = &run->problem->optimum;
  const double best = run->state->best_value;
  if (optimum->kind == OPTIMUM_EXACT && best >= optimum->value * (1 - 1e-12))
    text_add(out, "best so far %s: the optimum", number_short(best, 6).text);
  else if (!isnan(best) && optimum->value > 0)
    text_add(out, "best so far %s: %s%s%% short", number_short(best, 6).text,
             optimum->kind == OPTIMUM_EXACT ? "" : "at most ",
             number_short(fmax(0, round(1e6 * (1 - best / optimum->value)) / 1e4), 2).text);
}

static void draw_amount(Pane row, int32_t x, int32_t width, double value, double most,
                        Style style) {
  pane_print_right(row, x + 6, 0, style, "%s", number_short(value, 4).text);
  pane_fill(
      pane_part(row, x + 7, 0, (int32_t)lround(clamp_f64(value / most, 0, 1) * (width - 7)), 1),
      L'▄', style);
}

// What repair did to the item, or NULL.
static const char *repair_note(const Packing *packing, uint32_t item) {
  const bool dropped = bits_get(packing->dropped, item);
  const bool added = bits_get(packing->added, item);
  if (dropped && added) return "back in";
  if (dropped) return "dropped";
  return added ? "added" : NULL;
}

// NO_INDEX draws the headings.
static void draw_item(const Scene *scene, Pane row, const Packing *packing, uint32_t item) {
  const Knapsack *knapsack = packing->knapsack;
  // The width of the name's column and of each amount's, and where P(1) begins.
  const int32_t name = packing->name_width + 3;
  const int32_t amount = (row.width - name - 14) / 2;
  const int32_t heat = name + 2 * amount + 1;
  if (item == NO_INDEX) {
    pane_text(row, 2, 0, INKED(INK_DIM), "item");
    pane_text(row, name, 0, INKED(INK_DIM), "weight");
    pane_text(row, name + amount, 0, INKED(INK_DIM), "profit");
    pane_print(row, heat, 0, INKED(INK_DIM), "%s repair", scene_has_qbits(scene) ? "P(1)" : "    ");
    return;
  }
  const bool packed = bits_get(packing->packed, item);
  pane_put(row, 0, 0, packed ? L'■' : L'·', packed ? BOLD(INK_ONE) : INKED(INK_DIM));
  const NumberText number = number_exact(item + 1);
  const char *label = knapsack_names(knapsack, item) ? knapsack->names[item].text : number.text;
  pane_text(pane_part(row, 2, 0, packing->name_width, 1), 0, 0,
            packed ? BOLD(INK_TEXT) : INKED(INK_DIM), label);
  draw_amount(row, name, amount, knapsack->weights[item], packing->heaviest,
              INKED(packed ? INK_ACCENT : INK_DIM));
  draw_amount(row, name + amount, amount, knapsack->profits[item], packing->richest,
              INKED(packed ? INK_GOOD : INK_DIM));
  if (scene_has_qbits(scene))
    heat_draw(pane_part(row, heat, 0, 4, 1), inspect_probability(scene->run, packing->owner, item),
              0, false);
  const char *note = repair_note(packing, item);
  if (note != NULL) pane_text(row, heat + 5, 0, BOLD(packed ? INK_GOOD : INK_BAD), note);
  pane_spot(row, SPOT_QBIT, item);
  if (item == scene->controls->where) pane_choose_row(row, 0);
}

static void draw(const Scene *scene, Pane pane) {
  const Run *run = scene->run;
  const Knapsack *knapsack = knapsack_of(run->problem);
  const uint32_t solution = scene_solution(scene);
  const size_t offset = (size_t)solution * run->encoding.words;
  Packing packing = {.knapsack = knapsack,
                     .packed = field_bits(run->roles[ROLE_SAMPLES], solution),
                     .dropped = scene->moment->dropped + offset,
                     .added = scene->moment->added + offset,
                     .name_width = knapsack->count > 9999 ? 6 : 4,
                     .owner = solution / (inspect_solutions(run) / inspect_individuals(run))};
  for (uint32_t i = 0; i < knapsack->count; i++) {
    packing.heaviest = fmax(packing.heaviest, knapsack->weights[i]);
    packing.richest = fmax(packing.richest, knapsack->profits[i]);
    if (knapsack->names != NULL && i < 1000)
      packing.name_width = clamp_i32(pane_measure(pane, knapsack->names[i].text),
                                     packing.name_width, min_i32(24, pane.width - 33));
  }
  const uint32_t packed = bits_count(packing.packed, run->encoding.words);
  const Counted in = words_count(packed, "packed", "packed");
  const Counted out = words_count(knapsack->count - packed, "out", "out");
  Legend legend = {0};
  legend_list(&legend, L'■', BOLD(INK_ONE), in.text);
  legend_list(&legend, L'·', INKED(INK_DIM), out.text);
  pane = legend_draw(&legend, pane, pane_title(pane, "Knapsack of solution %u", solution + 1));
  draw_totals(scene, pane, &packing);
  const uint32_t height = (uint32_t)max_i32(pane.height - TOP, 1);
  const uint32_t lists =
      min_u32((uint32_t)max_i32(pane.width / (LIST_WIDTH - 12 + packing.name_width), 1),
              (knapsack->count + height - 1) / height);
  const uint32_t first = scroll_to(scene->controls->where, height * lists, knapsack->count);
  Text footer = {0};
  if (height * lists < knapsack->count)
    text_add(&footer, "%u-%u/%u  ", first + 1, first + height * lists, knapsack->count);
  add_gap(&footer, run);
  if (footer.text[0] != '\0') pane_footer(pane, "%s", footer.text);
  for (uint32_t list = 0; list < lists; list++) {
    const Pane column = pane_part(pane, (int32_t)list * pane.width / (int32_t)lists, TOP - 1,
                                  pane.width / (int32_t)lists, pane.height);
    draw_item(scene, pane_part(column, 0, 0, column.width, 1), &packing, NO_INDEX);
    for (uint32_t i = 0; i < height && first + list * height + i < knapsack->count; i++)
      draw_item(scene, pane_part(column, 0, 1 + (int32_t)i, column.width, 1), &packing,
                first + list * height + i);
  }
}

const View knapsack_view = {
    .name = "knapsack", .draw = draw, .steer = STEER_ITEM, .problem_kind = &knapsack_kind};
