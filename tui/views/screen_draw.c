// Draws a layout: each panel in its frame, and the row of those that take turns.
#include <ctype.h>

#include "tui/views/screen.h"

// Returns the pane inside the frame. Without colours, a heavy line shows the focus.
static Pane draw_frame(Pane outer, bool highlighted, bool focused) {
  if (highlighted) return pane_frame(outer, BOLD(INK_ONE), true);
  if (focused)
    return pane_frame(outer, INKED(INK_ACCENT), outer.canvas->look.depth == COLOURS_NONE);
  return pane_frame(outer, INKED(INK_FAINT), false);
}

static void draw_turns(const Layout *layout, Pane row) {
  int32_t x = pane_text(row, 1, 0, BOLD(INK_ACCENT), "Tab ");
  for (size_t i = 0; i < layout->turn_count; i++) {
    const View *view = layout->turns[i];
    Style style = INKED(INK_DIM);
    if (view == layout->panels[0].view)
      style = (Style){.ink = INK_ACCENT, .bold = true, .reverse = true};
    const int32_t start = x;
    x = pane_print(row, x, 0, style, " %c%s ", toupper(view->name[0]), view->name + 1);
    uint32_t place = 0;
    while (views[place] != view) place++;
    pane_spot(pane_part(row, start, 0, x - start, 1), SPOT_VIEW, place);
  }
}

void screen_draw(const Scene *scene, const Layout *layout, Pane area) {
  if (layout->turn_count > 0 && layout->panels[0].y > 0) draw_turns(layout, area);
  const View *focus = screen_focus(scene, layout);
  for (size_t i = 0; i < layout->count; i++) {
    const Panel *panel = &layout->panels[i];
    const Pane outer = pane_part(area, panel->x, panel->y, panel->width, panel->height);
    Scene own = *scene;
    own.focused = panel->view == focus;
    const bool highlighted = panel->view == scene->controls->highlight;
    panel->view->draw(&own, draw_frame(outer, highlighted, own.focused));
    for (int32_t y = 0; y < outer.height; y++)
      for (int32_t x = 0; x < outer.width; x++)
        canvas_cell(area.canvas, outer.x + x, outer.y + y)->panel = (uint8_t)(i + 1);
  }
}
