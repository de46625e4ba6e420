// The numbered screens: which views each one shows, and where, at each size.
#pragma once

#include "tui/views/view.h"

// In the order of their keys, 1 to 9 and 0. Sessions store these numbers.
typedef enum {
  SCREEN_MAIN,
  SCREEN_STEP,
  SCREEN_QBIT,
  SCREEN_BLOCH,
  SCREEN_PROBLEM,
  SCREEN_POPULATION,
  SCREEN_LOG,
  SCREEN_COMPARE,
  SCREEN_TUNE,
  SCREEN_WHY,
  SCREEN_COUNT
} Screen;

enum { SCREEN_MOST_PANELS = 7 };

typedef struct {
  const View *view;
  int32_t x, y, width, height; // within the area, frame included
} Panel;

typedef struct {
  Panel panels[SCREEN_MOST_PANELS];
  size_t count;
  // Where panels take turns in the one place: all of them, named in a row above it.
  const View *turns[SCREEN_MOST_PANELS];
  size_t turn_count;
} Layout;

bool layout_shows(const Layout *layout, const View *view);

// Its key, and its number in `:screen N`.
static inline uint32_t screen_number(Screen screen) { return (screen + 1) % SCREEN_COUNT; }
const char *screen_name(Screen screen, bool brief);
// A screen with nothing to show for this method is not offered.
bool screen_applies(Screen screen, const Scene *scene);

// The controls' screen in an area of this size. A focused view that the screen lacks takes the
// last panel's place; zooming or presenting leaves only the foremost.
Layout screen_layout(const Scene *scene, int32_t width, int32_t height);
// The panels that Tab visits, in order: the layout's, then those that the screen shows on request.
size_t screen_tab_order(const Scene *scene, const Layout *layout,
                        const View *order[SCREEN_MOST_PANELS]);
// The view that has the keys: the controls' focus, or else the screen's first.
const View *screen_focus(const Scene *scene, const Layout *layout);
// Each cell records the number of its panel, from 1.
void screen_draw(const Scene *scene, const Layout *layout, Pane area);
