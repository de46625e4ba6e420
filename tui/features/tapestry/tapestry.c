// Keeps the picture of the whole run up while it is shown, and goes to what is pointed at in it.
#include "tui/views/tapestry.h"

#include <inttypes.h>
#include <math.h>

#include "base/clock.h"
#include "sessions/survey/tapestry_weave.h"
#include "tui/app/actions.h"
#include "tui/app/focus.h"

extern const Feature tapestry_feature;

static const double slice = 0.003;

static Tapestry *state_of(const App *app) { return app_state(app, &tapestry_feature); }

static void release(App *app) { tapestry_release(state_of(app)); }

static void leave_run(App *app, const Timeline *next, bool related) {
  (void)next;
  (void)related;
  release(app);
}

// NULL unless it is true of the branch.
static const Tapestry *current(const App *app) {
  const Tapestry *tapestry = state_of(app);
  return survey_is_current(&tapestry->survey, app->timeline) ? tapestry : NULL;
}

static void lend(const App *app, Scene *scene) { scene->tapestry = current(app); }

static double work(App *app, const Layout *layout) {
  if (!layout_shows(layout, &tapestry_view)) return INFINITY;
  if (app->timeline->checker.run != NULL) return 0; // the stored state is checked first
  if (app->answering) return 0;
  Tapestry *tapestry = state_of(app);
  const Position before = tapestry->survey.reached;
  const bool was_whole = current(app) != NULL && tapestry->survey.complete;
  const bool is_whole = tapestry_follow(tapestry, app->timeline, clock_now() + slice);
  app->stale |= !was_whole || position_compare(before, tapestry->survey.reached) != 0;
  return is_whole ? INFINITY : 0;
}

// The tapestry as it was last drawn, whose size is that of the cells that the view marked.
static bool weave_on_screen(const App *app, Weave *weave) {
  const Canvas *canvas = &app->canvas;
  uint32_t lines = 0;
  uint32_t columns = 0;
  for (int32_t y = 0; y < canvas->height; y++) {
    uint32_t count = 0;
    for (int32_t x = 0; x < canvas->width; x++)
      count += canvas_cell(canvas, x, y)->spot == SPOT_THREAD;
    lines += count > 0;
    columns = max_u32(columns, count);
  }
  const uint32_t rows = lines * tapestry_rows_in_cell(&canvas->look);
  return current(app) != NULL && weave_init(weave, current(app), rows, columns);
}

static uint64_t aimed_generation(const App *app) {
  const uint32_t aim = app->controls.rows[STEER_TAPESTRY];
  return aim != NO_INDEX ? aim : app->timeline->moment.at.generation;
}

// The next generation shown in that direction, if there is one.
static uint64_t generation_beside(const Weave *weave, uint64_t from, bool forward) {
  uint32_t x = weave_x_of(weave, forward ? from + 1 : from);
  if (!forward && x > 0) x--;
  return weave_generation(weave, x);
}

static uint32_t thread_beside(const Weave *weave, uint32_t thread, int32_t down) {
  const uint32_t threads = weave->tapestry->threads;
  uint32_t place = 0;
  while (place + 1 < threads && weave->order[place] != thread) place++;
  // Where rows are averaged, a key moves by about a row.
  const int64_t step = max_u32(threads / weave->rows, 1);
  return weave->order[steer_within(place, down * step, threads)];
}

static void steer(App *app, int32_t across, int32_t down) {
  Weave weave;
  if (!weave_on_screen(app, &weave)) return;
  uint64_t generation = aimed_generation(app);
  if (across != 0) generation = generation_beside(&weave, generation, across > 0);
  if (down != 0)
    app_select(app, app->controls.who, thread_beside(&weave, app->controls.where, down));
  app->controls.rows[STEER_TAPESTRY] = (uint32_t)min_u64(generation, NO_INDEX - 1);
  weave_release(&weave);
}

static void drop_aim(App *app) { app->controls.rows[STEER_TAPESTRY] = NO_INDEX; }

static bool go_to_aim(App *app, Status *status) {
  const uint64_t generation = aimed_generation(app);
  drop_aim(app);
  return app_do(app, text_of("goto %" PRIu64, generation).text, status);
}

static bool point(App *app, const Cell *cell, bool pressed) {
  (void)pressed;
  const Tapestry *tapestry = current(app);
  if (cell->spot != SPOT_THREAD) return false;
  const uint32_t column = cell->value / THREAD_SPOTS;
  if (tapestry == NULL || column >= tapestry->count) return true;
  drop_aim(app);
  app_select(app, app->controls.who, cell->value % THREAD_SPOTS);
  app_try(app, text_of("goto %" PRIu64, tapestry->columns[column].generation).text);
  return true;
}

// While the arrows are aiming, it names their aim.
static bool caption(const App *app, const View *focus, Caption *out) {
  if (focus != &tapestry_view || current(app) == NULL || current(app)->count < 2) return false;
  const Run *run = app->timeline->moment.run;
  out->title =
      text_of("%s at generation %" PRIu64, encoding_name(&run->encoding, app->controls.where).text,
              aimed_generation(app));
  if (app->controls.rows[STEER_TAPESTRY] != NO_INDEX) text_add(&out->title, ": Enter goes there");
  out->text = tapestry_describe(current(app), run);
  return true;
}

static const Steering steerings[] = {
    {STEER_TAPESTRY, .hints = "Arrows aim|Enter go there|Space play|Tab panel|z zoom|E export",
     .arrows = steer, .enter = go_to_aim},
    {0},
};

const Feature tapestry_feature = {
    .state_size = sizeof(Tapestry),
    .steerings = steerings,
    .release = release,
    .leave_run = leave_run,
    .cursor_moved = drop_aim,
    .work = work,
    .point = point,
    .caption = caption,
    .lend = lend,
};
