// The Pairs panel's map: the correlation of each row or bit with each other.
#include <math.h>

#include "tui/views/pairs.h"

enum { LABEL_WIDTH = 4, MOST_CELL_WIDTH = 13, MOST_CELL_HEIGHT = 5, NUMBERED_WIDTH = 8 };
static const double WEAK = 0.1;
static const double STRONG = 0.3;

typedef enum { LINK_NONE, LINK_UP, LINK_STRONG_UP, LINK_DOWN, LINK_STRONG_DOWN, LINK_KINDS } Link;

static const struct {
  uint32_t glyph;
  double heat;
  const char *name;
} links[LINK_KINDS] = {
    [LINK_NONE] = {.glyph = L'·', .name = "no link seen"},
    [LINK_UP] = {.glyph = '+', .heat = 0.75, .name = "agree"},
    [LINK_STRONG_UP] = {.glyph = '#', .heat = 1, .name = "r>0.3"},
    [LINK_DOWN] = {.glyph = '-', .heat = 0.25, .name = "differ"},
    [LINK_STRONG_DOWN] = {.glyph = '=', .heat = 0, .name = "r<-0.3"},
};

static Style style_of(Link link) {
  return link == LINK_NONE ? INKED(INK_DIM) : style_of_heat(links[link].heat);
}

static Link link_of(const PairCounts *counts) {
  const double size = fabs(counts->correlation);
  const bool shows =
      counts->verdict == PAIR_LINKED || (counts->verdict == PAIR_UNTESTED && size >= WEAK);
  if (!shows) return LINK_NONE;
  if (counts->correlation > 0) return size > STRONG ? LINK_STRONG_UP : LINK_UP;
  return size > STRONG ? LINK_STRONG_DOWN : LINK_DOWN;
}

void pairs_list_map(const Scene *scene, Legend *legend) {
  for (Link link = 0; link < LINK_KINDS; link++) {
    const bool by_size = link == LINK_NONE && !scene_has_qbits(scene);
    legend_list(legend, links[link].glyph, style_of(link), by_size ? "|r|<0.1" : links[link].name);
  }
  legend_list(legend, L'▶', BOLD(INK_ACCENT), "A,B");
  legend_list(legend, L'…', INKED(INK_DIM), "part");
}

uint32_t pairs_line_width(const PairStudy *study, const Run *run) {
  return study->scope == PAIR_OF_ROWS ? run->encoding.columns : 1;
}

// The part of a span that there is room for, with the chosen line in it.
static PairSpan in_sight(PairSpan span, uint32_t chosen, int32_t room) {
  const uint32_t count = min_u32(span.count, (uint32_t)max_i32(room, 0));
  return (PairSpan){.first = span.first + scroll_to(chosen - span.first, count, span.count),
                    .count = count};
}

// A cell that is wide enough has its correlation in place of a sign. Returns where either begins.
static int32_t draw_cell(Pane cell, const PairCounts *counts) {
  const Link link = link_of(counts);
  Style style = style_of(link);
  if (link == LINK_NONE) style.paper = INK_BAR; // so that the map has a shape where nothing links
  pane_fill(cell, ' ', style);
  const int32_t middle = cell.width / 2;
  const int32_t y = (cell.height - 1) / 2;
  if (cell.width >= NUMBERED_WIDTH && counts->verdict != PAIR_TOO_FEW)
    return pane_print_right(cell, middle + 3, y, style, "%s",
                            pairs_correlation_text(counts->correlation).text);
  pane_mark(cell, middle, y, links[link].glyph, style);
  return middle;
}

static void draw_pointer(Pane cell, int32_t before) {
  const int32_t x = max_i32(before - 1, 0);
  const int32_t y = (cell.height - 1) / 2;
  const Cell *under = pane_cell(cell, x, y);
  if (under == NULL) return;
  Style style = under->style;
  if (style.paper < INK_HEAT) style.ink = INK_ACCENT; // on a link's colour, its own ink reads best
  style.bold = true;
  pane_mark(cell, x, y, L'▶', style);
}

// Numbers the columns from the first, as closely as they fit.
static void label_columns(Pane pane, PairSpan across, int32_t cell_width) {
  int32_t free_from = 0;
  for (uint32_t j = 0; j < across.count; j++) {
    const Text label = text_of("%u", across.first + j + 1);
    const int32_t end = LABEL_WIDTH + (int32_t)j * cell_width + cell_width / 2 + 1;
    const int32_t start = end - pane_measure(pane, label.text);
    if (start >= free_from) free_from = pane_text(pane, start, 0, INKED(INK_DIM), label.text) + 1;
  }
}

void pairs_draw_map(const Scene *scene, PairStage stage, Pane pane) {
  const PairStudy *study = scene->pairs;
  const uint32_t a = study->a / pairs_line_width(study, scene->run);
  const uint32_t b = study->b / pairs_line_width(study, scene->run);
  const PairSpan all_down = pairs_down(study->tally, study->scope);
  const PairSpan all_across = pairs_across(study->tally, study->scope);
  const int32_t room = pane.width - LABEL_WIDTH;
  const int32_t width = clamp_i32(room / (int32_t)all_across.count, 1, MOST_CELL_WIDTH);
  const PairSpan down = in_sight(all_down, a, pane.height - 1);
  const PairSpan across = in_sight(all_across, b, room / width);
  // A cell is not much taller than it is wide.
  const int32_t tallest = clamp_i32((width + 1) / 2, 1, MOST_CELL_HEIGHT);
  const int32_t height = clamp_i32((pane.height - 1) / (int32_t)all_down.count, 1, tallest);
  label_columns(pane, across, width);
  const uint32_t lines = pairs_lines(scene->run, study->scope);
  if (down.count < lines || across.count < lines) pane_mark(pane, 1, 0, L'…', INKED(INK_DIM));
  for (uint32_t i = down.first; i < down.first + down.count; i++) {
    const int32_t y = 1 + (int32_t)(i - down.first) * height;
    const Style label = i == a ? BOLD(INK_ACCENT) : INKED(INK_DIM);
    pane_print_right(pane, LABEL_WIDTH - (i < 999), y + (height - 1) / 2, label, "%u", i + 1);
    for (uint32_t j = across.first; j < across.first + across.count; j++) {
      const int32_t x = LABEL_WIDTH + (int32_t)(j - across.first) * width;
      const Pane cell = pane_part(pane, x, y, width, height);
      const PairCounts counts = pairs_counts(study->tally, study->scope, stage, i, j);
      const int32_t start = i != j ? draw_cell(cell, &counts) : width / 2;
      if (i == a && j == b) draw_pointer(cell, start);
      pane_spot(cell, SPOT_ROW, (i - all_down.first) * PAIRS_BLOCK + j - all_across.first);
    }
  }
}
