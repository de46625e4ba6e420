#include "tests/support/shot.h"

#include <stdlib.h>
#include <wchar.h>

#include "base/text.h"
#include "tui/draw/glyphs.h"

enum { HEADER_HEIGHT = 2 };

Shot shot_of_panel(const App *app, size_t index) {
  const Panel panel = app_layout(app).panels[index];
  Shot shot = {.canvas = &app->canvas,
               .name = panel.view->name,
               .x = panel.x,
               .y = HEADER_HEIGHT + panel.y,
               .width = panel.width,
               .height = panel.height};
  // In presentation, a banner may lie between the header and the panels.
  while (app->controls.presenting && shot.y + shot.height < app->height &&
         shot_cell(shot, 0, 0)->panel != index + 1)
    shot.y++;
  return shot;
}

Shot shot_of(App *app, const char *view) {
  const char *text = screen_of(app);
  const Layout layout = app_layout(app);
  size_t index = 0;
  while (index < layout.count && strcmp(layout.panels[index].view->name, view) != 0) index++;
  if (index == layout.count) ck_abort_msg("no %s panel in:\n%s", view, text);
  return shot_of_panel(app, index);
}

Shot shot_zoomed(App *app, const char *view) {
  act(app, "focus %s", view);
  act(app, "zoom on");
  return shot_of(app, view);
}

const Cell *shot_cell(Shot shot, int32_t x, int32_t y) {
  ASSERT_SHOT(shot, x >= 0 && y >= 0 && x < shot.width && y < shot.height, "no such cell");
  return canvas_cell(shot.canvas, shot.x + x, shot.y + y);
}

ShotLine shot_span(Shot shot, int32_t x, int32_t y, int32_t width) {
  ShotLine line = {""};
  size_t used = 0;
  for (int32_t i = x; i < min_i32(x + width, shot.width) && used + 10 < sizeof line.text; i++) {
    cell_text(canvas_cell(shot.canvas, shot.x + i, shot.y + y), line.text + used);
    used += strlen(line.text + used);
  }
  return line;
}

ShotLine shot_row(Shot shot, int32_t y) { return shot_span(shot, 0, y, shot.width); }

const char *shot_text(Shot shot) {
  static char text[60000];
  text[0] = '\0';
  for (int32_t y = 0; y < shot.height; y++)
    text_append(text, sizeof text, "%s\n", shot_row(shot, y).text);
  return text;
}

bool shot_find(Shot shot, const char *text, ShotPlace *place) {
  for (int32_t y = 0; y < shot.height; y++) {
    if (strstr(shot_row(shot, y).text, text) == NULL) continue;
    int32_t x = 0;
    while (strncmp(shot_span(shot, x, y, shot.width).text, text, strlen(text)) != 0) x++;
    *place = (ShotPlace){x, y};
    return true;
  }
  return false;
}

bool shot_find_mark(Shot shot, uint32_t glyph, ShotPlace *place) {
  for (place->y = 1; place->y < shot.height - 1; place->y++) {
    for (place->x = 1; place->x < shot.width - 1; place->x++) {
      const Cell *cell = shot_cell(shot, place->x, place->y);
      const bool is_letter = glyph < 0x80 && cell->purpose == PURPOSE_TEXT;
      if (cell->glyph == glyph && cell->purpose != PURPOSE_KEY && !is_letter) return true;
    }
  }
  return false;
}

double shot_number_after(Shot shot, const char *label) {
  const char *at = strstr(shot_text(shot), label);
  if (at == NULL) ck_abort_msg("no \"%s\" in:\n%s", label, shot_text(shot));
  char *end = NULL;
  const double number = strtod(at + strlen(label), &end);
  if (end == at + strlen(label))
    ck_abort_msg("no number after \"%s\":\n%s", label, shot_text(shot));
  return number;
}

const Cell *shot_key_of(Shot shot, const char *name) {
  for (int32_t y = 0; y < shot.height; y++)
    for (int32_t x = 0; x + 2 < shot.width; x++)
      if (shot_cell(shot, x, y)->purpose == PURPOSE_KEY &&
          strncmp(shot_span(shot, x + 2, y, shot.width).text, name, strlen(name)) == 0)
        return shot_cell(shot, x, y);
  ck_abort_msg("the legend lacks \"%s\":\n%s", name, shot_text(shot));
  return NULL;
}

// Some symbols are marks however they were drawn. Faint and dim dots are axes and outlines, as are
// those in a ball's shades; a trail's faded inks go by the key to its newest part.
static bool needs_key(const Cell *cell) {
  if (cell->purpose != PURPOSE_TEXT) return cell->purpose == PURPOSE_MARK;
  if (glyph_is_braille(cell->glyph))
    return cell->style.ink != INK_FAINT && cell->style.ink != INK_DIM &&
           (cell->style.ink < INK_SHADE || cell->style.ink >= INK_LAND);
  return cell->glyph != 0 && wcschr(L"★○•◆■▲▼◄┃", (wchar_t)cell->glyph) != NULL;
}

// A line of dots is known by its ink, and any other mark by its glyph. On a landscape, black and
// white stand for the ink of text.
static bool has_key(Shot shot, const Cell *mark) {
  const bool is_contrast = mark->style.ink == INK_BLACK || mark->style.ink == INK_WHITE;
  const Ink ink = is_contrast ? INK_TEXT : (Ink)mark->style.ink;
  for (int32_t y = 0; y < shot.height; y++) {
    for (int32_t x = 0; x < shot.width; x++) {
      const Cell *key = canvas_cell(shot.canvas, shot.x + x, shot.y + y);
      if (key->purpose != PURPOSE_KEY) continue;
      if (glyph_is_braille(mark->glyph) ? key->style.ink == ink : key->glyph == mark->glyph)
        return true;
    }
  }
  return false;
}

void shot_assert_keyed(Shot shot) {
  const Cell *checked = NULL;
  for (int32_t y = 1; y < shot.height - 1; y++) {
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const Cell *cell = canvas_cell(shot.canvas, shot.x + x, shot.y + y);
      if (!needs_key(cell) || (checked != NULL && cells_look_alike(cell, checked))) continue;
      if (!has_key(shot, cell))
        ck_abort_msg("%s: \"%s\" at %d,%d is in no legend:\n%s", shot.name,
                     shot_span(shot, x, y, 1).text, x, y, shot_text(shot));
      checked = cell;
    }
  }
}
