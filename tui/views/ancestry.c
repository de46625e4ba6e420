// A panel of the Why screen.
#include "tui/views/view.h"

static void draw(const Scene *scene, Pane pane) {
  (void)scene;
  pane_title(pane, "Ancestry");
  pane_note(pane, "Nothing to show.");
}

const View ancestry_view = {.name = "ancestry", .draw = draw};
