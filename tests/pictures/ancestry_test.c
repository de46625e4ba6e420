// The ancestry, read back: its best, the step that set the selected place, and the jump to it.
#include <math.h>
#include <stdlib.h>

#include "base/bits.h"
#include "tests/support/runs.h"
#include "tests/support/shot.h"

enum { SETTER_MARK = 0x25B6 };

static double best_place(const Run *run, uint32_t where) {
  if (run->encoding.length > 0) return bits_get(run->roles[ROLE_BEST_BITS]->words, where);
  return run->roles[ROLE_BEST_POINT]->reals[where];
}

static bool is_near(double shown, double value) {
  return fabs(shown - value) <= 1e-3 * fabs(value);
}

START_TEST(the_marked_row_set_the_selected_place_and_enter_goes_there) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  App *app = app_from(options);
  act(app, "goto 12");
  act(app, "screen 0");
  act(app, "focus ancestry");
  type(app, "\x1b[C");
  ck_assert_uint_eq(app->controls.where, 1);
  const Run *run = app->timeline->moment.run;
  const double best = run->state->best_value;
  Shot shot = shot_of(app, "ancestry");
  shot_assert_keyed(shot);
  ASSERT_SHOT(shot, is_near(shot_number_after(shot, "best, "), best), "the best's value");
  const Text label = text_of("%s = ", encoding_name(&run->encoding, 1).text);
  ASSERT_SHOT(shot, is_near(shot_number_after(shot, label.text), best_place(run, 1)), "its place");
  const double generation = shot_number_after(shot, "was set in gen ");
  ShotPlace mark;
  ASSERT_SHOT(shot, shot_find_mark(shot, SETTER_MARK, &mark), "a marked row");
  ASSERT_SHOT(shot, strtod(shot_span(shot, mark.x + 1, mark.y, 12).text, NULL) == generation,
              "the marked row's generation");

  type(app, "\r");
  ck_assert_uint_eq(app->timeline->moment.at.generation, (uint64_t)generation);
  if (strstr(screen_of(app), ": measured at") != NULL || run->roles[ROLE_ANGLES] != NULL)
    ck_assert_uint_eq(app->controls.where, 1);
  shot = shot_of(app, "ancestry");
  ASSERT_SHOT(shot, is_near(shot_number_after(shot, "best, "), best), "the story stays");

  act(app, "goto 1");
  shot = shot_of(app, "ancestry");
  ASSERT_SHOT(shot, is_near(shot_number_after(shot, "the best, "), run->state->best_value),
              "the story follows the cursor again");
  app_free(app);
}

SUITE(EACH(the_marked_row_set_the_selected_place_and_enter_goes_there, sample_count()))
