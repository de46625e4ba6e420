// A panel of the Why screen.
#include "tui/views/view.h"

static void draw(const Scene *scene, Pane pane) {
  (void)scene;
  pane_title(pane, "Pairs");
  pane_note(pane, "Nothing to show.");
}

const View pairs_view = {.name = "pairs", .draw = draw};
