#include "tui/features/finder/list.h"

enum { MOST_WIDTH = 124, MOST_HEIGHT = 34, ABOUT_LINES = 3, GAP = 2 };

// Where the name and the words about it begin.
typedef struct {
  int32_t name;
  int32_t about;
} Columns;

// From the rows that match, so that short names leave room for the words about them.
static Columns columns_of(const Finder *finder, Pane list) {
  int32_t tag = 0;
  int32_t name = 0;
  for (uint32_t i = 0; i < finder->match_count; i++) {
    const FinderRow *row = &finder->items[finder->matches[i]].row;
    tag = max_i32(tag, pane_measure(list, row->tag));
    if (row->about[0] != '\0') name = max_i32(name, pane_measure(list, row->name));
  }
  // A panel is narrow, so its names come before the words about them.
  if (finder->kind->is_in_panel) {
    const int32_t left = tag > 0 ? tag + 1 : 0;
    return (Columns){.name = left, .about = left + name + 1};
  }
  const int32_t start = tag > 0 ? GAP + min_i32(tag, list.width / 3) + GAP : GAP;
  return (Columns){.name = start, .about = start + min_i32(name, list.width / 3) + GAP};
}

static void draw_row(const FinderRow *row, Pane pane, Columns columns, bool is_chosen) {
  const int32_t name_end = row->about[0] != '\0' ? columns.about - 1 : pane.width;
  if (is_chosen) pane_text(pane, 0, 0, BOLD(INK_ACCENT), "▶");
  pane_text(pane_part(pane, 0, 0, columns.name - 1, 1), GAP, 0, INKED(INK_ACCENT), row->tag);
  pane_text(pane_part(pane, 0, 0, name_end, 1), columns.name, 0, PLAIN, row->name);
  pane_text(pane, columns.about, 0, INKED(INK_DIM), row->about);
  if (is_chosen) pane_choose_row(pane, 0);
}

static void draw_panel_row(const FinderRow *row, Pane pane, Columns columns, bool is_chosen) {
  enum { LEAST_ABOUT = 10 };
  pane_print_right(pane, max_i32(columns.name - 1, 0), 0, INKED(INK_DIM), "%s", row->tag);
  pane_text(pane, columns.name, 0, INKED(INK_ACCENT), row->name);
  if (pane.width - columns.about >= LEAST_ABOUT)
    pane_text(pane, columns.about, 0, PLAIN, row->about);
  if (is_chosen) pane_choose_row(pane, 0);
}

static void draw_list(const Finder *finder, Pane list) {
  if (finder->match_count == 0) {
    pane_note(list, finder->count == 0 ? finder->if_empty.text : "Nothing matches.");
    return;
  }
  const Columns columns = columns_of(finder, list);
  const uint32_t wanted = finder->chosen != NO_INDEX ? finder->chosen : 0;
  const uint32_t first = scroll_to(wanted, (uint32_t)list.height, finder->match_count);
  for (uint32_t i = first; i < min_u32(finder->match_count, first + (uint32_t)list.height); i++) {
    const Pane row = pane_part(list, 0, (int32_t)(i - first), list.width, 1);
    const FinderRow *match = &finder->items[finder->matches[i]].row;
    if (finder->kind->is_in_panel)
      draw_panel_row(match, row, columns, i == finder->chosen);
    else
      draw_row(match, row, columns, i == finder->chosen);
    pane_spot(row, SPOT_ROW, i);
  }
}

// The chosen row in full, as the list may have cut it.
static void draw_about(const Finder *finder, Pane pane) {
  if (finder->chosen >= finder->match_count) return;
  const FinderRow *row = &finder->items[finder->matches[finder->chosen]].row;
  const uint32_t lost = pane.canvas->lines_lost;
  pane_wrap(pane, 0, PLAIN, text_of(EMPHASIS "%s" EMPHASIS "  %s", row->name, row->about).text);
  pane.canvas->lines_lost = lost;
}

static void draw_rule(Pane box, int32_t y) {
  pane_fill(pane_part(box, 0, y, box.width, 1), L'─', INKED(INK_FAINT));
}

// What lies behind the box keeps its words, faintly, and loses its colours and blocks.
static void fade(Pane pane) {
  for (int32_t y = 0; y < pane.height; y++) {
    for (int32_t x = 0; x < pane.width; x++) {
      Cell *cell = pane_cell(pane, x, y);
      if (cell == NULL) continue;
      if (cell->glyph >= L'▀' && cell->glyph <= L'▟') cell->glyph = ' ';
      cell->style = INKED(INK_FAINT);
    }
  }
}

static Text count_of(const Finder *finder) {
  return text_of("%u of %u%s", finder->match_count, finder->count,
                 finder->is_incomplete ? " (out of memory)" : "");
}

void finder_draw_in_panel(const Finder *finder, Pane panel, Pane bottom) {
  enum { WIDTH_FOR_KEYS = 60 };
  const Pane list = pane_frame(panel, BOLD(INK_ACCENT), true);
  pane_title(list, "%s", finder->title.text);
  draw_list(finder, list);
  pane_footer(list, "%s", count_of(finder).text);
  int32_t end = bottom.width;
  if (bottom.width >= WIDTH_FOR_KEYS)
    end = pane_print_right(bottom, bottom.width - 1, 0, INKED(INK_DIM),
                           "↑↓ choose  Enter %s  Esc back", finder->kind->verb);
  pane_text(bottom, 1, 0, BOLD(INK_ACCENT), "/");
  line_draw(&finder->line, pane_part(bottom, GAP, 0, end - GAP - 1, 1), BOLD(INK_TEXT), true);
}

void finder_draw(const Finder *finder, Pane pane) {
  enum {
    TOP = 2,  // the header stays in sight
    HEAD = 4, // the borders, the typed line and its rule
    LEAST_ROWS = 3,
    LEAST_WITH_ABOUT = 17
  };
  const int32_t width = min_i32(pane.width, MOST_WIDTH);
  const int32_t room = min_i32(pane.height - TOP, MOST_HEIGHT);
  const bool has_about = room >= LEAST_WITH_ABOUT && finder->match_count > 0;
  // The box shortens with its list, and the typed line stays put.
  const int32_t rows = max_i32((int32_t)finder->match_count, LEAST_ROWS);
  const int32_t height = min_i32(room, HEAD + rows + (has_about ? ABOUT_LINES + 1 : 0));
  const int32_t top = TOP + (pane.height - TOP - room) / 3;
  fade(pane);
  const Pane box = pane_frame(pane_part(pane, (pane.width - width) / 2, top, width, height),
                              BOLD(INK_ACCENT), false);
  pane_title(box, "%s", finder->title.text);
  const Text count = count_of(finder);
  const int32_t end = pane_print_right(box, box.width - 1, 0, INKED(INK_DIM), "%s", count.text);
  pane_text(box, 0, 0, BOLD(INK_ACCENT), ">");
  line_draw(&finder->line, pane_part(box, GAP, 0, end - GAP - 1, 1), BOLD(INK_TEXT), true);
  draw_rule(box, 1);
  int32_t bottom = box.height;
  if (has_about) {
    bottom -= ABOUT_LINES + 1;
    draw_rule(box, bottom);
    draw_about(finder, pane_part(box, 1, bottom + 1, box.width - 2, ABOUT_LINES));
  }
  draw_list(finder, pane_part(box, 0, 2, box.width, bottom - 2));
  pane_footer(box, "↑↓ choose  %sEnter %s  Esc back",
              finder->kind->complete != NULL ? "Tab complete  " : "", finder->kind->verb);
}
