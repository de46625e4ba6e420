// A panel of the Why screen.
#include "tui/views/view.h"

static void draw(const Scene *scene, Pane pane) {
  (void)scene;
  pane_title(pane, "Credit");
  pane_note(pane, "Nothing to show.");
}

const View credit_view = {.name = "credit", .draw = draw};
