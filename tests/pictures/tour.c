#include "tests/pictures/tour.h"

#include "tests/support/runs.h"

static bool is_shown(const App *app, const char *view) {
  const Layout layout = app_layout(app);
  for (size_t i = 0; i < layout.count; i++)
    if (strcmp(layout.panels[i].view->name, view) == 0) return true;
  return false;
}

// Goes to the first screen that has the view.
static void find_screen(App *app, const char *view) {
  act(app, "zoom off");
  app->controls.focus = NULL;
  for (uint32_t screen = 0; screen < SCREEN_COUNT && !is_shown(app, view); screen++) {
    const Scene scene = app_scene(app);
    if (screen_applies(screen, &scene)) act(app, "screen %u", screen + 1);
  }
}

static void look(App *app, const char *view, ShotCheck check) {
  static const struct {
    int32_t width, height;
    const char *zoom;
  } sizes[] = {{80, 24, "off"}, {160, 48, "on"}};
  for (size_t i = 0; i < COUNT_OF(sizes); i++) {
    app->width = sizes[i].width;
    app->height = sizes[i].height;
    find_screen(app, view);
    act(app, "focus %s", view);
    act(app, "zoom %s", sizes[i].zoom);
    const Shot shot = shot_of(app, view);
    const Scene scene = app_scene(app);
    shot_assert_keyed(shot);
    check(&scene, shot);
  }
}

void tour_of_view(App *app, const char *view, int32_t phases, ShotCheck check) {
  Status status;
  const Scene scene = app_scene(app);
  if (!view_applies(view_find(view, &status), &scene)) return;
  act(app, "goto 3");
  for (int32_t i = 0; i < phases; i++) {
    act(app, "next-phase");
    look(app, view, check);
  }
  act(app, "goto 8");
  look(app, view, check);
}

void tour_sample(size_t index, const char *view, int32_t phases, ShotCheck check) {
  char options[256];
  if (!sample_options(index, options)) return;
  App *app = app_from(options);
  const Run *run = app->timeline->moment.run;
  app->controls.who = inspect_individuals(run) - 1;
  app->controls.where = run_places(run) / 2;
  tour_of_view(app, view, phases, check);
  app_free(app);
}
