// Which of a layout's panels has the keys, and the order in which Tab visits them.
#include "tui/views/screen.h"

size_t screen_tab_order(const Scene *scene, const Layout *layout,
                        const View *order[SCREEN_MOST_PANELS]) {
  size_t count = layout->turn_count > 0 ? layout->turn_count : layout->count;
  for (size_t i = 0; i < count; i++)
    order[i] = layout->turn_count > 0 ? layout->turns[i] : layout->panels[i].view;
  if (layout_shows(layout, &band_view) && can_be_solved(&scene->run->setup))
    order[count++] = &solved_view;
  if (layout_shows(layout, &candidates_view) && !layout_shows(layout, &matters_view) &&
      view_applies(&matters_view, scene))
    order[count++] = &matters_view;
  return count;
}

const View *screen_focus(const Scene *scene, const Layout *layout) {
  return layout_shows(layout, scene->controls->focus) ? scene->controls->focus
                                                      : layout->panels[0].view;
}
