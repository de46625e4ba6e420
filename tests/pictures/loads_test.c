// The load bars of a knapsack with several constraints, read back.
#include <math.h>

#include "problems/knapsack/constraints.h"
#include "problems/knapsack/kind.h"
#include "tests/support/shot.h"
#include "tests/support/suite.h"

START_TEST(each_constraint_has_its_bar) {
  App *app = app_from("-a qea -p knapsack -d 12 --capacity half,200,900 --seed 1");
  timeline_seek(app->timeline, position_end_of(app->timeline->moment.run->setup.algorithm, 2));
  const Shot shot = shot_zoomed(app, "knapsack");
  const Run *run = app->timeline->moment.run;
  const Knapsack *knapsack = knapsack_of(run->problem);
  const uint32_t solution = (uint32_t)shot_number_after(shot, "solution ") - 1;
  const uint64_t *packed = field_bits(run->roles[ROLE_SAMPLES], solution);
  for (uint32_t c = 0; c < 3; c++) {
    const double load = constraint_load(knapsack, c, packed);
    const double capacity = constraint_capacity(knapsack, c);
    ShotPlace place;
    ASSERT_SHOT(shot, load > 0 && shot_find(shot, text_of("load %u", c + 1).text, &place),
                "a name");
    const Text figures = text_of(" %g of %g", load, capacity);
    ASSERT_SHOT(shot, strstr(shot_row(shot, place.y).text, figures.text) != NULL, "its figures");
    int32_t filled = 0;
    int32_t empty = 0;
    for (int32_t x = 1; x < shot.width - 1; x++) {
      if (shot_cell(shot, x, place.y)->glyph == L'━') filled++;
      if (shot_cell(shot, x, place.y)->glyph == L'─') empty++;
    }
    ASSERT_SHOT(shot, empty + filled > 9 && filled == lround((filled + empty) * load / capacity),
                "its bar");
  }
  shot_assert_keyed(shot);
  app_free(app);
}

SUITE(ONCE(each_constraint_has_its_bar))
