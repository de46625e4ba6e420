// Random keys, clicks and sizes. Under the sanitizers, any bad access or leak fails it.
#include <stdlib.h>

#include "algos/engine/state.h"
#include "tests/support/runs.h"
#include "tests/support/screens.h"

// Never a key that opens the prompt, where Enter could write a file, nor one that runs a study.
static Input random_input(const App *app, Random *random) {
  static const char keys[] = " nnb..,,>><<+-][purRSxXM12345678\tziIvVawfy()tF?cL\n\n\033\033hjkl";
  const uint32_t pick = random_below(random, 10);
  if (pick < 6)
    return (Input){INPUT_KEY, .key = (uint32_t)keys[random_below(random, sizeof keys - 1)]};
  if (pick < 8)
    return (Input){INPUT_KEY, .key = K_UP + random_below(random, K_BACK_TAB - K_UP + 1)};
  return (Input){INPUT_PRESS + random_below(random, 3), K_UP + random_below(random, 2),
                 (int32_t)random_below(random, (uint32_t)app->width + 2),
                 (int32_t)random_below(random, (uint32_t)app->height + 2)};
}

START_TEST(nothing_that_a_hand_can_do_breaks_it) {
  static const int32_t sizes[][2] = {{1, 1},   {39, 30},  {40, 12},  {41, 17},  {64, 16}, {80, 24},
                                     {80, 24}, {121, 36}, {400, 13}, {45, 120}, {160, 48}};
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  App *app = app_from(options);
  act(app, "set generations 15");
  act(app, "mark here");
  act(app, "sweep population=4,5 %s",
      inspect_param(app->timeline->moment.run, "mutation", -1) >= 0 ? "mutation=0,0.1" : "");
  Random random;
  random_seed(&random, (uint64_t)_i);
  for (int32_t step = 0; step < 500; step++) {
    const Input input = random_input(app, &random);
    app_input(app, &input);
    if (app->overlay != NULL && app->overlay->takes_typing) app->overlay = NULL;
    app->quit = false;
    if (app->page != NULL) type(app, "\033");
    if (step == 250 || random_chance(&random, 0.06)) {
      const int32_t *size =
          step == 250 ? (const int32_t[]){400, 120} : sizes[random_below(&random, COUNT_OF(sizes))];
      app->width = size[0];
      app->height = size[1];
      app->look.depth = random_below(&random, 3);
      app->look.ascii = random_chance(&random, 0.2);
    }
    app->player.playing = false; // it would follow the clock, and the test would not repeat
    screen_of(app);
    Status status;
    if (app->timeline->moment.at.event == WHOLE_PHASE)
      ASSERT_OK(state_check(app->timeline->moment.run, &status), status);
  }
  app_free(app);
}

SUITE(EACH(nothing_that_a_hand_can_do_breaks_it, sample_count()))
