// The numbered screens: which views each one shows, and where, at each size.
#pragma once

#include "tui/views/view.h"

enum {
  SCREEN_COUNT = 9,
  SCREEN_MOST_PANELS = 7,
  SCREEN_QBIT = 2,
  SCREEN_COMPARE = 7,
  SCREEN_TUNE = 8
};

typedef struct {
  const View *view;
  int32_t x, y, width, height; // within the area, frame included
} Panel;

typedef struct {
  Panel panels[SCREEN_MOST_PANELS];
  size_t count;
} Layout;

const char *screen_name(uint32_t screen, bool brief);
// A screen with nothing to show for this method is not offered.
bool screen_applies(uint32_t screen, const Scene *scene);

// The controls' screen in an area of this size. A focused view that the screen lacks takes the
// last panel's place; zooming or presenting leaves only the foremost.
Layout screen_layout(const Scene *scene, int32_t width, int32_t height);
// The view that has the keys: the controls' focus, or else the screen's first.
const View *screen_focus(const Scene *scene, const Layout *layout);
// Each cell records the number of its panel, from 1.
void screen_draw(const Scene *scene, const Layout *layout, Pane area);
