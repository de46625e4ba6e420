// One solution's knapsack: its load, its gap to the optimum, and each item.
#include <math.h>

#include "base/bits.h"
#include "problems/knapsack/constraints.h"
#include "problems/knapsack/kind.h"
#include "tui/draw/legend.h"
#include "tui/views/heat.h"
#include "tui/views/loads.h"
#include "tui/views/matrix.h"
#include "tui/views/view.h"
#include "tui/words/words.h"

enum {
  LIST_WIDTH = 46,
  AMOUNT_WIDTH = 12,
  FIGURE_WIDTH = 7,
  MOST_WEIGHT_COLUMNS = 5,
  SHORTEST_BAR = 3
};

typedef struct {
  const Knapsack *knapsack;
  const uint64_t *packed, *dropped, *added;
  // A column for each constraint, or where they are too many, one for the mean share of them.
  uint32_t weight_columns;
  double heaviest[MOST_WEIGHT_COLUMNS];
  double richest;
  int32_t name_width;
  uint32_t owner; // the individual that observed the solution
  uint32_t bar;   // its glyph
} Packing;

static bool shows_shares(const Packing *packing) {
  return packing->weight_columns < constraints_count(packing->knapsack);
}

static double weight_in(const Packing *packing, uint32_t column, uint32_t item) {
  if (shows_shares(packing)) return 100 * constraints_mean_share(packing->knapsack, item);
  return constraint_weights(packing->knapsack, column)[item];
}

static Text weight_heading(const Packing *packing, uint32_t column) {
  if (shows_shares(packing)) return text_of("mean load %%");
  if (packing->knapsack->further_count == 0) return text_of("weight");
  return text_of("%s", constraint_name(packing->knapsack, column).text);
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

// A figure and its bar. With no room beside the figure, the bar lies behind it.
static void draw_amount(Pane row, int32_t x, int32_t width, double value, double most,
                        uint32_t glyph, Style style) {
  pane_print_right(row, x + FIGURE_WIDTH - 1, 0, style, "%s", number_short(value, 4).text);
  const double share = most > 0 ? clamp_f64(value / most, 0, 1) : 0;
  const int32_t room = width - FIGURE_WIDTH;
  if (room >= SHORTEST_BAR) {
    // High contrast makes dim ink white, in which the items left out would outshine the packed.
    if (style.ink == INK_DIM && row.canvas->look.high_contrast) style.ink = INK_FAINT;
    pane_fill(pane_part(row, x + FIGURE_WIDTH, 0, (int32_t)lround(share * room), 1), glyph, style);
    return;
  }
  const bool is_packed = style.ink != INK_DIM;
  const int32_t length = (int32_t)lround(share * (width - 1));
  for (int32_t i = 0; i < width - 1; i++) {
    Cell *cell = pane_cell(row, x + i, 0);
    if (cell == NULL) break;
    if (is_packed) cell->style.ink = INK_TEXT; // which reads best on the bar
    if (i < length) cell->style.paper = is_packed ? INK_BAND : INK_BAR;
  }
}

// A short heading ends where the figures under it do.
static void draw_heading(Pane column, const char *text) {
  pane_text(column, max_i32(0, FIGURE_WIDTH - 1 - pane_measure(column, text)), 0, INKED(INK_DIM),
            text);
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
  const int32_t weights = (int32_t)packing->weight_columns;
  const int32_t amount = (row.width - name - 14) / (weights + 1);
  const int32_t profit = name + weights * amount;
  const int32_t heat = profit + amount + 1;
  if (item == NO_INDEX) {
    pane_text(row, 2, 0, INKED(INK_DIM), "item");
    for (int32_t c = 0; c < weights; c++)
      draw_heading(pane_part(row, name + c * amount, 0, amount - 1, 1),
                   weight_heading(packing, (uint32_t)c).text);
    draw_heading(pane_part(row, profit, 0, amount, 1), "profit");
    pane_print(row, heat, 0, INKED(INK_DIM), "%s repair", scene_has_qbits(scene) ? "P(1)" : "    ");
    return;
  }
  const bool packed = bits_get(packing->packed, item);
  pane_put(row, 0, 0, packed ? L'■' : L'·', packed ? BOLD(INK_ONE) : INKED(INK_DIM));
  const NumberText number = number_exact(item + 1);
  const char *label = knapsack_names(knapsack, item) ? knapsack->names[item].text : number.text;
  pane_text(pane_part(row, 2, 0, packing->name_width, 1), 0, 0,
            packed ? BOLD(INK_TEXT) : INKED(INK_DIM), label);
  for (int32_t c = 0; c < weights; c++)
    draw_amount(row, name + c * amount, amount, weight_in(packing, (uint32_t)c, item),
                packing->heaviest[c], packing->bar, INKED(packed ? INK_ACCENT : INK_DIM));
  draw_amount(row, profit, amount, knapsack->profits[item], packing->richest, packing->bar,
              INKED(packed ? INK_GOOD : INK_DIM));
  if (scene_has_qbits(scene))
    heat_draw(pane_part(row, heat, 0, 4, 1), inspect_probability(scene->run, packing->owner, item),
              0, false);
  const char *note = repair_note(packing, item);
  if (note != NULL) pane_text(row, heat + 5, 0, BOLD(packed ? INK_GOOD : INK_BAD), note);
  pane_spot(row, SPOT_QBIT, item);
  if (item == scene->controls->where) pane_choose_row(row, 0);
}

// The rows from one item to the next: a few spread out in a tall panel.
static int32_t pitch_of(uint32_t items, uint32_t room) {
  enum { TALL = 22, WIDEST_PITCH = 3 };
  if (room < TALL || items < 2) return 1;
  return min_i32((int32_t)((room - 1) / (items - 1)), WIDEST_PITCH);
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
    packing.richest = fmax(packing.richest, knapsack->profits[i]);
    if (knapsack->names != NULL && i < 1000)
      packing.name_width = clamp_i32(pane_measure(pane, knapsack->names[i].text),
                                     packing.name_width, min_i32(24, pane.width - 33));
  }
  const int32_t narrowest = LIST_WIDTH - 12 + packing.name_width;
  int32_t list_width = narrowest + AMOUNT_WIDTH * (int32_t)knapsack->further_count;
  packing.weight_columns = constraints_count(knapsack);
  // The columns need room for their figures at least; their bars take what is left.
  const int32_t figures =
      packing.name_width + 17 + FIGURE_WIDTH * ((int32_t)packing.weight_columns + 1);
  if (packing.weight_columns > MOST_WEIGHT_COLUMNS || figures > pane.width) {
    packing.weight_columns = 1;
    list_width = knapsack->further_count > 0 ? narrowest + AMOUNT_WIDTH : narrowest;
  }
  for (uint32_t c = 0; c < packing.weight_columns; c++)
    for (uint32_t i = 0; i < knapsack->count; i++)
      if (isfinite(weight_in(&packing, c, i)))
        packing.heaviest[c] = fmax(packing.heaviest[c], weight_in(&packing, c, i));
  const uint32_t packed = bits_count(packing.packed, run->encoding.words);
  const Counted in = words_count(packed, "packed", "packed");
  const Counted out = words_count(knapsack->count - packed, "out", "out");
  Legend legend = {0};
  legend_list(&legend, L'■', BOLD(INK_ONE), in.text);
  legend_list(&legend, L'·', INKED(INK_DIM), out.text);
  pane = legend_draw(&legend, pane, pane_title(pane, "Knapsack of solution %u", solution + 1));
  const int32_t top = loads_draw(pane, run->problem, packing.packed);
  const uint32_t room = (uint32_t)max_i32(pane.height - top - 1, 1);
  const uint32_t most_lists = (uint32_t)max_i32(pane.width / list_width, 1);
  const uint32_t lists = max_u32(min_u32(most_lists, (knapsack->count + room - 1) / room), 1);
  const uint32_t height = min_u32(room, (knapsack->count + lists - 1) / lists);
  const int32_t pitch = pitch_of(height, room);
  // With no blank row to part it from the next, a bar is half as thick.
  packing.bar = pitch > 1 ? L'█' : L'▄';
  const int32_t gap = lists > 1 ? 1 : 0;
  const uint32_t first = scroll_to(scene->controls->where, height * lists, knapsack->count);
  Text footer = {0};
  if (height * lists < knapsack->count)
    text_add(&footer, "%u-%u/%u  ", first + 1, first + height * lists, knapsack->count);
  add_gap(&footer, run);
  if (footer.text[0] != '\0') pane_footer(pane, "%s", footer.text);
  for (uint32_t list = 0; list < lists; list++) {
    const Pane column = pane_part(pane, (int32_t)list * pane.width / (int32_t)lists, top,
                                  pane.width / (int32_t)lists - gap, pane.height);
    draw_item(scene, pane_part(column, 0, 0, column.width, 1), &packing, NO_INDEX);
    for (uint32_t i = 0; i < height && first + list * height + i < knapsack->count; i++)
      draw_item(scene, pane_part(column, 0, 1 + (int32_t)i * pitch, column.width, 1), &packing,
                first + list * height + i);
  }
}

// The loads, the profit, the headings and the items.
static int32_t count_rows(const Scene *scene) {
  const Knapsack *knapsack = knapsack_of(scene->run->problem);
  return (int32_t)(constraints_count(knapsack) + 2 + knapsack->count);
}

const View knapsack_view = {.name = "knapsack",
                            .draw = draw,
                            .rows = count_rows,
                            .steer = STEER_ITEM,
                            .problem_kind = &knapsack_kind};
