// A seeded walk through every method, by event, phase and generation and in both directions. Each
// frame must be whole, and the same as the one that a jump to its position gives.
#include "base/random.h"
#include "tests/support/runs.h"
#include "tests/support/shot.h"

enum { LAST_GENERATION = 6, STEPS = 60 };

// The furthest point reached is part of the picture, so both apps have seen the whole run.
static App *app_after_whole_run(const char *options) {
  App *app = app_from(options);
  act(app, "set generations %d", LAST_GENERATION);
  act(app, "goto %d", LAST_GENERATION);
  act(app, "goto 1");
  return app;
}

static void take_random_step(App *app, Random *random) {
  static const char *const steps[] = {"next-event", "next-event", "next-event 7", "back-event",
                                      "back-event", "next-phase", "next-phase",   "back-phase",
                                      "next",       "back",       "individual",   "variable"};
  act(app, "%s", steps[random_below(random, COUNT_OF(steps))]);
}

// The Tune screen speaks of many runs, not of a position. The Step screen has the most to get
// wrong.
static void choose_random_screen(App *app, Random *random) {
  const Scene scene = app_scene(app);
  const uint32_t screen = random_below(random, 3) == 0 ? 1 : random_below(random, SCREEN_TUNE);
  if (screen_applies(screen, &scene)) act(app, "screen %u", screen + 1);
  const bool large = random_below(random, 5) == 0;
  app->width = large ? 160 : 80;
  app->height = large ? 48 : 24;
}

static void assert_frame_is_whole(App *app) {
  const char *text = screen_of(app);
  const Canvas *canvas = &app->canvas;
  if (canvas->lines_lost + canvas->texts_covered > 0)
    ck_abort_msg("%u lines lost, %u letters covered:\n%s", canvas->lines_lost,
                 canvas->texts_covered, text);
  for (size_t i = 0; i < app_layout(app).count; i++) shot_assert_keyed(shot_of_panel(app, i));
}

// Comes from the far end of the run, and takes on the walker's controls.
static void jump_to_walker(App *jumper, const App *walker, bool from_the_end) {
  const Position at = walker->timeline->moment.at;
  const char *phase = walker->timeline->setup.algorithm->phases[at.phase].name;
  act(jumper, "goto %d", from_the_end ? LAST_GENERATION : 0);
  if (at.event == WHOLE_PHASE)
    act(jumper, "goto %u %s", (uint32_t)at.generation, phase);
  else
    act(jumper, "goto %u %s %u", (uint32_t)at.generation, phase, at.event);
  jumper->controls = walker->controls;
  jumper->width = walker->width;
  jumper->height = walker->height;
}

static void assert_same_rows(const App *walker, App *jumper, int32_t rows) {
  const char *jumped = screen_of(jumper);
  for (int32_t y = 0; y < rows; y++)
    for (int32_t x = 0; x < walker->width; x++)
      if (!cells_look_alike(canvas_cell(&walker->canvas, x, y), canvas_cell(&jumper->canvas, x, y)))
        ck_abort_msg("the frames differ at %d,%d. Walked:\n%sJumped:\n%s", x, y,
                     canvas_text(&walker->canvas), jumped);
}

static int32_t row_after_panels(const App *app) {
  int32_t end = 0;
  for (size_t i = 0; i < app_layout(app).count; i++) {
    const Shot shot = shot_of_panel(app, i);
    end = max_i32(end, shot.y + shot.height);
  }
  return end;
}

START_TEST(every_frame_is_whole_and_does_not_depend_on_the_way_there) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  App *walker = app_after_whole_run(options);
  App *jumper = app_after_whole_run(options);
  Random random;
  random_seed(&random, (uint64_t)_i);
  for (int32_t step = 0; step < STEPS; step++) {
    choose_random_screen(walker, &random);
    take_random_step(walker, &random);
    assert_frame_is_whole(walker);
    jump_to_walker(jumper, walker, random_coin(&random));
    assert_same_rows(walker, jumper, walker->height);
    // Only the caption is told at the size of the last step.
    jumper->controls.stride = (Stride)((walker->controls.stride + 1 + step % 2) % 3);
    assert_same_rows(walker, jumper, row_after_panels(walker));
  }
  app_free(walker);
  app_free(jumper);
}

SUITE(EACH(every_frame_is_whole_and_does_not_depend_on_the_way_there, sample_count()))
