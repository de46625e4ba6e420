#include "tests/support/screens.h"

// Only the last column may end in an ellipsis: the others go on in the next.
START_TEST(an_entry_that_goes_on_in_the_next_column_is_not_marked_as_cut) {
  App *app = app_from(STALLING_DEMO);
  app->width = 160;
  app->height = 48;
  act(app, "help");
  for (uint32_t scroll = 0; scroll < 12; scroll++) {
    uint32_t column = 0;
    for (const char *at = screen_of(app); *at != '\0'; column++) {
      const uint32_t glyph = text_next(&at);
      if (glyph == '\n') column = 0;
      if (glyph == L'…' && column < 80) ck_abort_msg("a stray ellipsis:\n%s", screen_of(app));
    }
    app_input(app, &(Input){.kind = INPUT_KEY, .key = K_DOWN});
  }
  app_free(app);
}

SUITE(ONCE(an_entry_that_goes_on_in_the_next_column_is_not_marked_as_cut))
