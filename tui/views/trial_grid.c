// A sweep over two parameters, as a grid.
#include <math.h>

#include "tui/views/trial_parts.h"

static Text box_text(const LiveStudies *live, const TrialResults *results, size_t cell,
                     int32_t wide) {
  const double shown = trial_shown(results, cell);
  const bool roomy = wide > 9 || (wide > 5 && fabs(shown) >= 1 && fabs(shown) < 1e4);
  int32_t digits = roomy ? 4 : 2;
  if (wide > 13) digits = 6;
  Text text = {0};
  if (trial_is_winner(live, cell)) text_add(&text, "★");
  if (trial_falls_short(results, cell))
    text_add(&text, "×");
  else if (isnan(shown))
    text_add(&text, "·");
  else if (results->by_cost && shown >= 1e4 && !roomy)
    text_add(&text, "%.0fk", shown / 1000);
  else if (results->by_cost)
    text_add(&text, "%.0f", shown);
  else if (results->cells[cell].solved)
    text_add(&text, "%s", wide > 7 ? "solved" : "ok");
  else
    text_add(&text, "%s", number_short(shown, digits).text);
  return text;
}

// A cell's colour says how many of the others it is ahead of.
static Style rank_style(const LiveStudies *live, const TrialResults *results, uint32_t cell,
                        uint32_t cells, bool coloured) {
  if (isnan(results->cells[cell].value) || !coloured) return PLAIN;
  uint32_t beaten = 0;
  for (uint32_t other = 0; other < cells; other++)
    beaten += standing_is_ahead(live->base.problem, results->cells[cell], results->cells[other]);
  const uint32_t level = beaten * (LAND_LEVELS - 1) / max_u32(cells - 1, 1);
  return (Style){.ink = level >= LAND_LEVELS / 2 ? INK_BLACK : INK_WHITE,
                 .paper = (uint8_t)(INK_LAND + level)};
}

// Solid in ASCII too.
static Style swatch(Ink ink) { return (Style){.ink = (uint8_t)ink, .paper = (uint8_t)ink}; }

void trial_draw_grid(const Scene *scene, Pane whole, const TrialResults *results) {
  enum { LEFT = 8 };
  const LiveStudies *live = scene->live;
  const bool coloured = whole.canvas->look.depth == COLOURS_RICH;
  const Text quantity = trial_quantity(results, "value");
  Legend legend = {0};
  trial_list_marks(&legend, live, results);
  if (coloured) legend_list(&legend, L'█', swatch(INK_LAND + LAND_LEVELS - 1), "ahead");
  if (coloured) legend_list(&legend, L'█', swatch(INK_LAND), "behind");
  pane_title(whole, "Sweep: %s", quantity.text);
  const Pane below = legend_draw(&legend, whole, whole.width);
  pane_print(below, 0, 0, INKED(INK_DIM), "%s down, %s across", trial_spec(live, 0)->name,
             trial_spec(live, 1)->name);
  const Pane pane = pane_part(below, 0, 1, below.width, below.height - 1);

  const uint32_t rows = live->sweeps[0].count;
  const uint32_t columns = live->sweeps[1].count;
  const uint32_t cells = rows * columns;
  const uint32_t chosen = scene_trial_cell(scene);
  const int32_t wide = clamp_i32((pane.width - LEFT) / (int32_t)columns, 1, 24);
  const int32_t tall = clamp_i32((pane.height - 1) / (int32_t)rows, 1, 9);
  // Reversed, the chosen cell would lose the colour that tells its rank.
  const bool bracketed = coloured && wide >= 6;
  const uint32_t first = scroll_to(chosen / columns, (uint32_t)max_i32(pane.height - 1, 1), rows);
  for (uint32_t column = 0; column < columns; column++)
    pane_centre(pane_part(pane, LEFT + (int32_t)column * wide, 0, wide, 1), 0, INKED(INK_DIM),
                trial_label(live, 1, column).text);
  for (uint32_t cell = first * columns; cell < cells; cell++) {
    const Pane box = pane_part(pane, LEFT + (int32_t)(cell % columns) * wide,
                               1 + (int32_t)(cell / columns - first) * tall, wide, tall);
    if (cell % columns == 0 && box.height > 0)
      pane_print_right(pane, LEFT - 1, box.y - pane.y + (tall - 1) / 2, INKED(INK_DIM), "%s",
                       trial_label(live, 0, cell / columns).text);
    Style style = rank_style(live, results, cell, cells, coloured);
    style.bold = cell == chosen;
    style.reverse = cell == chosen && !bracketed;
    pane_fill(box, ' ', style);
    if (cell == chosen && bracketed) {
      pane_put(box, 0, (tall - 1) / 2, '[', style);
      pane_put(box, wide - 1, (tall - 1) / 2, ']', style);
    }
    pane_centre(box, (tall - 1) / 2, style, box_text(live, results, cell, wide).text);
    // Of equal values the one found sooner is ahead, so the cost explains their colours.
    const Standing standing = results->cells[cell];
    if (!results->by_cost && !isnan(standing.value) && tall > 1) {
      const Text cost = text_of("in %s evals", number_grouped(standing.cost).text);
      style.bold = false;
      if (pane_measure(box, cost.text) <= wide)
        pane_centre(box, (tall - 1) / 2 + 1, style, cost.text);
    }
    pane_spot(box, SPOT_ROW, cell);
  }
}
