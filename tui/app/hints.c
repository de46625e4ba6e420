#include "tui/app/hints.h"

#include <string.h>

#include "tui/app/focus.h"

enum { SCREEN_OPERATOR = 1, LASTING_HINTS_WIDTH = 15 };

static const char *current_hints(const App *app) {
  if (app->page != NULL) return app->page->hints != NULL ? app->page->hints(app) : "";
  EACH_FEATURE(feature, app->features) {
    const char *hints = (*feature)->hints != NULL ? (*feature)->hints(app) : NULL;
    if (hints != NULL) return hints;
  }
  const Steering *steering = app_steering(app);
  if (steering != NULL && steering->hints != NULL) return steering->hints;
  if (app->controls.screen == SCREEN_OPERATOR)
    return "> < event|. , phase|] [ notable|Space play|n b generation|i individual|B break|p tune";
  if (app->controls.screen == SCREEN_QBIT)
    return "Arrows select|w why|M measure|x NOT|P set|Space play|n b generation|u undo";
  return "Space play|. , phase|n b generation|p tune|s save|> < event|Tab panel|z zoom|: prompt|"
         "F present|H home";
}

// The key that a click on this hint presses: the one named by its first word, or 0.
static uint32_t key_of_hint(const char *hint) {
  const size_t length = strcspn(hint, " ");
  for (uint32_t key = 1; key <= K_BACK_TAB; key++) {
    const NumberText name = key_name(key);
    if (strlen(name.text) == length && strncmp(hint, name.text, length) == 0) return key;
    if (key == K_BACKSPACE) key = K_HOME - 1; // from ASCII on to the named keys after the arrows
  }
  return 0;
}

// Returns where the next one goes. A hint that does not fit is left out.
static int32_t draw_hint(Pane row, int32_t x, const char *hint) {
  Text words = text_of("%.*s", (int)strcspn(hint, "|"), hint);
  const int32_t end = x + pane_measure(row, words.text);
  if (end > row.width) return x;
  char *label = words.text + strcspn(words.text, " ");
  if (label[0] != '\0' && label[1] != '\0' && label[2] == ' ') label += 2; // a pair of keys
  pane_text(row, end - pane_measure(row, label), 0, INKED(INK_DIM), label);
  *label = '\0';
  pane_text(row, x, 0, BOLD(INK_TEXT), words.text);
  const uint32_t key = key_of_hint(hint);
  if (key != 0) pane_spot(pane_part(row, x, 0, end - x, 1), SPOT_KEY, key);
  return end + 2;
}

static void draw_hints(Pane row, int32_t x, const char *hints) {
  while (*hints != '\0') {
    x = draw_hint(row, x, hints);
    hints += strcspn(hints, "|");
    if (*hints == '|') hints++;
  }
}

void hints_draw(const App *app, Pane row) {
  int32_t right = row.width;
  if (app->controls.presenting && app->last_key != 0) {
    const Style lit = {INK_ONE, .bold = true, .reverse = true};
    right = pane_print_right(row, right - 1, 0, lit, "  %s  ", key_name(app->last_key).text) - 1;
  }
  if (app->page == NULL || !app->page->takes_typing) {
    right -= LASTING_HINTS_WIDTH;
    draw_hints(row, right, "? help|q quit");
  }
  draw_hints(pane_part(row, 0, 0, right - 2, 1), 1, current_hints(app));
}
