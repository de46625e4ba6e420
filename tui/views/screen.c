#include "tui/views/screen.h"

#include "tui/views/screen_fit.h"
#include "tui/views/screen_plans.h"

enum { LARGE_WIDTH = 120, LARGE_HEIGHT = 28 };

const char *screen_name(Screen screen, bool brief) {
  static const char *const names[SCREEN_COUNT] = {
      [SCREEN_MAIN] = "Main",   [SCREEN_STEP] = "Step",       [SCREEN_QBIT] = "Q-bit",
      [SCREEN_BLOCH] = "Bloch", [SCREEN_PROBLEM] = "Problem", [SCREEN_POPULATION] = "Population",
      [SCREEN_LOG] = "Log",     [SCREEN_COMPARE] = "Race",    [SCREEN_TUNE] = "Tune",
      [SCREEN_WHY] = "Why"};
  return brief && screen == SCREEN_POPULATION ? "Pop" : names[screen];
}

bool screen_applies(Screen screen, const Scene *scene) {
  return screen_plan(screen, scene, false) != NULL;
}

bool layout_shows(const Layout *layout, const View *view) {
  for (size_t i = 0; i < layout->count; i++)
    if (layout->panels[i].view == view) return true;
  return false;
}

static int32_t share(int32_t size, int32_t percent) { return (size * percent + 50) / 100; }

static void fill_slot(const Scene *scene, const Slot *slot, int32_t width, int32_t height,
                      Layout *layout) {
  for (size_t i = 0; i < SLOT_MOST_VIEWS; i++) {
    const View *view = slot_view(scene, slot, i);
    if (view == NULL || layout_shows(layout, view)) continue;
    const int32_t x = share(width, slot->left);
    const int32_t y = share(height, slot->top);
    layout->panels[layout->count++] = (Panel){.view = view,
                                              .x = x,
                                              .y = y,
                                              .width = share(width, slot->right) - x,
                                              .height = share(height, slot->bottom) - y};
    return;
  }
}

// The one panel to keep where there is room for no more: what the screen is about.
static const View *lead_of(const Scene *scene, const Layout *layout) {
  const Controls *controls = scene->controls;
  const bool is_open = !controls->zoomed && !layout_shows(layout, controls->focus);
  const bool has_circle = scene_has_qbits(scene) && layout_shows(layout, &qbit_view);
  if (is_open && controls->screen == SCREEN_QBIT && has_circle) return &qbit_view;
  return screen_focus(scene, layout);
}

// The first other panel, of two or more. A few phases would leave so tall a one nearly empty.
static const View *companion_of(const Layout *layout, const View *lead) {
  for (size_t i = 0; i < layout->count; i++) {
    const View *view = layout->panels[i].view;
    if (view != lead && view != &phases_view) return view;
  }
  return &phases_view;
}

static Layout alone(const View *view, int32_t width, int32_t height) {
  return (Layout){.panels = {{.view = view, .width = width, .height = height}}, .count = 1};
}

// A list that is presented alone gives the rows that it does not need to the curve.
static Layout present_alone(const Scene *scene, const View *view, int32_t width, int32_t height) {
  enum { LEAST_CURVE = 7 };
  Layout layout = {.panels = {{.view = view, .width = width, .height = height},
                              {.view = &curve_view, .y = height, .width = width}},
                   .count = 2};
  screen_fit_rows(scene, &layout);
  return layout.panels[1].height >= LEAST_CURVE ? layout : alone(view, width, height);
}

// The leading panel alone, or beside one more where the area is wide.
static Layout enlarge(const Scene *scene, const Layout *layout, int32_t width, int32_t height) {
  const View *first = lead_of(scene, layout);
  if (scene->controls->zoomed || width < LARGE_WIDTH) return alone(first, width, height);
  if (layout->count < 2) return present_alone(scene, first, width, height);
  const View *second = companion_of(layout, first);
  const int32_t split = share(width, 62);
  return (Layout){
      .panels = {{.view = first, .width = split, .height = height},
                 {.view = second, .x = split, .width = width - split, .height = height}},
      .count = 2};
}

// The focused view, or else the slot's first, under a row for the names of them all.
static Layout take_turns(const Scene *scene, const Slot *slot, int32_t width, int32_t height) {
  Layout layout = {.count = 1};
  for (size_t i = 0; i < SLOT_MOST_VIEWS; i++)
    if (slot_view(scene, slot, i) != NULL) layout.turns[layout.turn_count++] = slot->views[i];
  const View *shown = scene->controls->focus;
  if (shown == NULL || !view_applies(shown, scene)) shown = layout.turns[0];
  const int32_t top = scene->controls->zoomed || height < 9 ? 0 : 1;
  layout.panels[0] = (Panel){.view = shown, .y = top, .width = width, .height = height - top};
  return layout;
}

Layout screen_layout(const Scene *scene, int32_t width, int32_t height) {
  const Controls *controls = scene->controls;
  const bool large = width >= LARGE_WIDTH && height >= LARGE_HEIGHT && !controls->presenting;
  const ScreenPlan *plan = screen_plan(controls->screen, scene, large);
  if (plan->takes_turns) return take_turns(scene, plan->slots, width, height);
  Layout layout = {.count = 0};
  for (const Slot *slot = plan->slots; slot < plan->slots + SCREEN_MOST_PANELS; slot++)
    fill_slot(scene, slot, width, height, &layout);
  const View *wanted = controls->focus;
  if (wanted != NULL && view_applies(wanted, scene) && !layout_shows(&layout, wanted))
    layout.panels[layout.count - 1].view = wanted;
  if (plan->fits_rows) screen_fit_rows(scene, &layout);
  const bool cramped = width < 64 || height < 9;
  // Tuning needs both of its panels, even on a projector.
  const bool presented = controls->presenting && controls->screen != SCREEN_TUNE;
  if (controls->zoomed || presented || cramped) return enlarge(scene, &layout, width, height);
  return layout;
}
