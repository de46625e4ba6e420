// A panel of the Why screen.
#include "tui/views/view.h"

static void draw(const Scene *scene, Pane pane) {
  (void)scene;
  pane_title(pane, "Tapestry");
  pane_note(pane, "Nothing to show.");
}

const View tapestry_view = {.name = "tapestry", .draw = draw};
