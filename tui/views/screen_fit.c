#include "tui/views/screen_fit.h"

enum { FRAME_ROWS = 2 };

static bool share_a_column(const Panel *a, const Panel *b) {
  return a != b && a->x == b->x && a->width == b->width;
}

// The lowest of the other panels in its column; NULL if it is alone there.
static Panel *heir_of(Layout *layout, const Panel *giver) {
  Panel *heir = NULL;
  for (Panel *panel = layout->panels; panel < layout->panels + layout->count; panel++)
    if (share_a_column(panel, giver) && (heir == NULL || panel->y > heir->y)) heir = panel;
  return heir;
}

// Moves the panel's bottom edge down by `rows`, and with it all that lies below in its column.
static void grow(Layout *layout, Panel *grown, int32_t rows) {
  grown->height += rows;
  for (Panel *panel = layout->panels; panel < layout->panels + layout->count; panel++)
    if (share_a_column(panel, grown) && panel->y > grown->y) panel->y += rows;
}

void screen_fit_rows(const Scene *scene, Layout *layout) {
  for (Panel *giver = layout->panels; giver < layout->panels + layout->count; giver++) {
    Panel *heir = heir_of(layout, giver);
    if (giver->view->rows == NULL || heir == NULL) continue;
    const int32_t spare = max_i32(giver->height - FRAME_ROWS - giver->view->rows(scene), 0);
    grow(layout, giver, -spare);
    grow(layout, heir, spare);
  }
}
