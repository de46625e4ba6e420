// In a run longer than the journal's window, a Q-bit's history is the same however it is reached.
#include "base/random.h"
#include "sessions/timeline/journal.h"
#include "tests/pictures/chart.h"
enum { LAST_GENERATION = 150, STEPS = 60 };

static const struct {
  const char *options;
  double cost; // of a call, as the journal is led to believe, so that its window is short
} runs[] = {
    {"-a eqts -p rastrigin -d 2 --shift 1 --set bits=5 --set mu=0.02", 4e4}, // uneven generations
    {"-a dcqiea -p sphere -d 2 --shift 1", 2e5},
    {"-a qea -p knapsack -d 12", 1e6},  // slow enough to be replayed on a task
    {"-a qea -p knapsack -d 200", 2e5}, // its log overflows
};

static App *app_of(size_t index) {
  App *app = app_from(NULL);
  act(app, "new %s --set population=4 --seed 1 --target none --generations %d", runs[index].options,
      LAST_GENERATION);
  app->timeline->setup.problem->cost = runs[index].cost;
  app->controls.logged = EVENT_EVERY;
  shot_zoomed(app, "history");
  return app;
}

static void jump(App *app, Position at) {
  const char *phase = app->timeline->setup.algorithm->phases[at.phase].name;
  if (at.event == WHOLE_PHASE)
    act(app, "goto %u %s", (uint32_t)at.generation, phase);
  else
    act(app, "goto %u %s %u", (uint32_t)at.generation, phase, at.event);
}

// As in the terminal, a frame is drawn only when the app asks for one.
static void act_live(App *app, const char *action) {
  Status status;
  ASSERT_OK(app_do(app, action, &status), status);
  app->stale = true;
  for (double wait = 0; wait == 0 || app_is_travelling(app);) {
    wait = app_tick(app);
    if (app->stale) app_draw(app);
  }
}

static void assert_same_history(const App *walker, App *jumper) {
  const Shot walked = shot_of_panel(walker, 0);
  const Shot jumped = shot_of(jumper, "history");
  for (int32_t y = 0; y < walked.height; y++)
    for (int32_t x = 0; x < walked.width; x++)
      if (!cells_look_alike(shot_cell(walked, x, y), shot_cell(jumped, x, y)))
        ck_abort_msg("the plots differ at %d,%d. Walked:\n%sJumped:\n%s", x, y, shot_text(walked),
                     screen_of(jumper));
}

START_TEST(the_history_does_not_depend_on_the_way_there) {
  static const char *const steps[] = {"next",   "next",       "next 4",     "next 11",
                                      "back",   "back 6",     "next-phase", "back-phase",
                                      "next 2", "next-event", "back-event"};
  App *walker = app_of((size_t)_i);
  App *jumper = app_of((size_t)_i);
  Random random;
  random_seed(&random, (uint64_t)_i);
  act(walker, "goto 20");
  uint32_t moves_of_edge = 0;
  for (int32_t step = 0; step < STEPS; step++) {
    const uint64_t edge = app_scene(walker).journal->first;
    act_live(walker, steps[random_below(&random, COUNT_OF(steps))]);
    moves_of_edge += app_scene(walker).journal->first != edge;
    act(jumper, "goto %d", random_coin(&random) ? LAST_GENERATION : 0);
    jump(jumper, walker->timeline->moment.at);
    jumper->controls = walker->controls; // the selection follows the events
    assert_same_history(walker, jumper);
  }
  ck_assert_uint_gt(moves_of_edge, 2);
  app_free(walker);
  app_free(jumper);
}
END_TEST

SUITE(EACH(the_history_does_not_depend_on_the_way_there, COUNT_OF(runs)))
