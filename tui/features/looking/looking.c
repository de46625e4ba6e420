// The actions that choose what is shown, and leave the run as it is.
#include <math.h>
#include <string.h>

#include "algos/registry.h"

#include "base/portable.h"
#include "base/text.h"
#include "tui/app/actions.h"
#include "tui/app/focus.h"
#include "tui/features/looking/steering.h"

static bool screen(App *app, const char *text, Status *status) {
  uint64_t number = 1;
  const Scene scene = app_scene(app);
  if (text[0] != '\0' && (!number_parse_count(text, &number) || number > SCREEN_COUNT))
    return STATUS_MISUSE(status, "the screen is a number from 0 to 9, not '%.40s'", text);
  if (number == 0) number = SCREEN_COUNT; // the tenth screen is on the tenth key
  if (!screen_applies((uint32_t)number - 1, &scene))
    return STATUS_MISUSE(status, "%s has no Q-bits, so there is no %s screen",
                         scene.run->setup.algorithm->title,
                         screen_name((uint32_t)number - 1, false));
  app->controls.screen = (uint32_t)number - 1;
  app->controls.focus = app->controls.highlight = NULL;
  app->controls.zoomed = false;
  return true;
}

static bool focus(App *app, const char *text, Status *status) {
  Controls *controls = &app->controls;
  const bool backward = strcmp(text, "previous") == 0;
  if (*text != '\0' && !backward) {
    const Scene scene = app_scene(app);
    const View *view = view_find(text, status);
    if (view == NULL) return false;
    if (!view_applies(view, &scene))
      return STATUS_MISUSE(status, "the %s panel does not apply to this run", view->name);
    controls->focus = view;
    return true;
  }
  // Through all of the screen's panels, also those that zooming hides.
  const Controls kept = *controls;
  const View *current = app_focus(app);
  controls->zoomed = controls->presenting = false;
  controls->focus = NULL;
  const Scene scene = app_scene(app);
  const Layout layout = screen_layout(&scene, max_i32(app->width, 64), max_i32(app->height - 8, 9));
  *controls = kept;
  const View *order[SCREEN_MOST_PANELS] = {0};
  const size_t count = screen_tab_order(&scene, &layout, order);
  size_t place = 0;
  while (place < count && order[place] != current) place++;
  const size_t step = backward ? count - 1 : 1;
  controls->focus = order[place < count ? (place + step) % count : 0];
  return true;
}

static bool toggle(bool *flag, const char *text, Status *status) {
  uint32_t off = *flag;
  if (!argument_choice(text, "on|off", &off, status)) return false;
  *flag = off == 0;
  return true;
}

static bool zoom(App *app, const char *text, Status *status) {
  return toggle(&app->controls.zoomed, text, status);
}

static bool present(App *app, const char *text, Status *status) {
  if (!toggle(&app->controls.presenting, text, status)) return false;
  app->look.high_contrast = app->controls.presenting;
  return true;
}

static bool theme(App *app, const char *text, Status *status) {
  uint32_t light = !app->look.light;
  if (!argument_choice(text, "dark|light", &light, status)) return false;
  app->look.light = light != 0;
  return true;
}

// Empty text means the next, round and round.
static bool cycle(const char *text, const char *what, uint32_t count, uint32_t *index,
                  Status *status) {
  const bool backward = strcmp(text, "previous") == 0;
  uint64_t number = (*index + (backward ? count - 1 : 1)) % count + 1;
  if (!backward && !argument_count(text, what, count, &number, status)) return false;
  *index = (uint32_t)number - 1;
  return true;
}

static bool solution(App *app, const char *text, Status *status) {
  const Scene scene = app_scene(app);
  uint32_t index = scene_solution(&scene);
  if (!cycle(text, "the solution", inspect_solutions(scene.run), &index, status)) return false;
  app_select_solution(app, index);
  return true;
}

// With one matrix of Q-bits there is no next individual, so the keys move through its solutions.
static bool individual(App *app, const char *text, Status *status) {
  const bool stepping = *text == '\0' || strcmp(text, "previous") == 0;
  if (stepping && inspect_individuals(app->timeline->moment.run) == 1)
    return solution(app, text, status);
  uint32_t who = app->controls.who;
  if (!cycle(text, "the individual", inspect_individuals(app->timeline->moment.run), &who, status))
    return false;
  app_select(app, who, app->controls.where);
  return true;
}

static bool variable(App *app, const char *text, Status *status) {
  const Run *run = app->timeline->moment.run;
  const uint32_t each = run_places(run) / run->problem->dimensions;
  uint32_t index = app->controls.where / each;
  if (!cycle(text, "the variable", run->problem->dimensions, &index, status)) return false;
  app_select(app, app->controls.who, index * each + app->controls.where % each);
  Controls *controls = &app->controls;
  if (run->problem->dimensions > 2 && index != controls->map.up &&
      run->problem->domain == DOMAIN_REAL)
    controls->map.across = index;
  return true;
}

static bool select_place(App *app, const char *text, Status *status) {
  const Run *run = app->timeline->moment.run;
  const Text first = argument_word(&text);
  const uint32_t each = *text != '\0' ? run_places(run) / run->problem->dimensions : 1;
  uint64_t row = 1;
  uint64_t column = 1;
  if (!argument_count(first.text, *text != '\0' ? "the row" : "the Q-bit", run_places(run) / each,
                      &row, status) ||
      !argument_count(text, "the column", each, &column, status))
    return false;
  app_select(app, app->controls.who, (uint32_t)((row - 1) * each + column - 1));
  return true;
}

static bool matrix(App *app, const char *text, Status *status) {
  const Run *run = app->timeline->moment.run;
  uint32_t mode = (app->controls.matrix + 1) % MATRIX_MODES;
  if (run->roles[ROLE_QBITS] == NULL || inspect_individuals(run) == 1)
    return STATUS_MISUSE(status, "%s does not have a Q-bit matrix for each individual",
                         run->setup.algorithm->title);
  if (!argument_choice(text, "one|all|mean", &mode, status)) return false;
  app->controls.matrix = (MatrixMode)mode;
  return true;
}

static bool why(App *app, const char *text, Status *status) {
  (void)text;
  if (!screen(app, (char[]){"3"}, status)) return false;
  app->controls.focus = &why_view;
  return true;
}

static EventSet lowest_of(EventSet kinds) { return kinds & (~kinds + 1); }

// The notable events together, then each of those that this method has, then each of its others.
static EventSet next_filter(const Algorithm *algorithm, EventSet current) {
  const EventSet notable = algorithm_events(algorithm) & EVENT_NOTABLE;
  const EventSet others = algorithm_events(algorithm) & ~EVENT_NOTABLE;
  const bool single = current == lowest_of(current);
  const EventSet later = ~(2 * current - 1); // the kinds after a single one
  if (!single || (current & EVENT_NOTABLE) != 0) {
    const EventSet left = single && (current & notable) != 0 ? notable & later : notable;
    if (left != 0) return lowest_of(left);
  }
  const EventSet left = single && (current & others) != 0 ? others & later : others;
  return left != 0 ? lowest_of(left) : EVENT_NOTABLE;
}

static bool filter(App *app, const char *text, Status *status) {
  Controls *controls = &app->controls;
  EventSet kinds = 0;
  if (*text == '\0') kinds = controls->logged;
  if (*text == '\0' && app_focus(app) == &log_view)
    kinds = next_filter(app->timeline->setup.algorithm, kinds);
  while (*text != '\0') {
    const Text word = argument_word(&text);
    EventKind kind = 0;
    if (strcmp(word.text, "all") == 0)
      kinds |= EVENT_EVERY;
    else if (strcmp(word.text, "notable") == 0)
      kinds |= EVENT_NOTABLE;
    else if (event_find(word.text, &kind, status))
      kinds |= EVENT_BIT(kind);
    else
      return false;
  }
  controls->logged = kinds;
  controls->with_discarded = kinds != EVENT_NOTABLE;
  controls->rows[STEER_LOG] = NO_INDEX;
  controls->screen = SCREEN_LOG;
  controls->focus = NULL;
  return true;
}

static bool axis(App *app, const char *text, Status *status) {
  return toggle(&app->controls.swap_axis, text, status);
}

static bool map(App *app, const char *text, Status *status) {
  const Problem *problem = app->timeline->setup.problem;
  if (problem->domain != DOMAIN_REAL)
    return STATUS_MISUSE(status, "a problem over bits has no landscape");
  if (strcmp(text, "in") == 0 || strcmp(text, "out") == 0) {
    looking_zoom_map(app, text[0] == 'i' ? 2 : 0.5);
    return true;
  }
  const Text first = argument_word(&text);
  uint64_t across = 0;
  uint64_t up = 0;
  if (!argument_count(first.text, "a variable", problem->dimensions, &across, status) ||
      !argument_count(text, "a variable", problem->dimensions, &up, status))
    return false;
  if (up == 0 || across == up)
    return STATUS_MISUSE(status, "map takes in, out or two different variables, such as: map 1 3");
  app->controls.map.across = (uint32_t)across - 1;
  app->controls.map.up = (uint32_t)up - 1;
  return true;
}

static bool turn(App *app, const char *text, Status *status) {
  if (strcmp(text, "auto") == 0) {
    app->controls.camera.held = false;
    return true;
  }
  const Text first = argument_word(&text);
  double yaw = 0;
  double pitch = 0;
  if (!number_parse(first.text, &yaw) || !number_parse(text, &pitch) ||
      !(yaw >= -360 && yaw <= 360 && pitch >= -90 && pitch <= 90))
    return STATUS_MISUSE(
        status,
        "turn takes two angles in degrees: round the sphere, and above its equator; or auto");
  app->controls.camera = (Camera){.yaw = yaw * PI / 180, .pitch = pitch * PI / 180, .held = true};
  return true;
}

static const Action actions[] = {
    {"screen", "N", "Show a screen", .run = screen, .timing = TIMING_AT_ONCE},
    {"focus", "[PANEL]", "Give the arrow keys to the next panel, or show this one", .run = focus,
     .takes = TAKES_VIEW},
    {"zoom", "[on|off]", "Fill the screen with the focused panel", .run = zoom,
     .timing = TIMING_AT_ONCE, .takes = TAKES_WORDS},
    {"select", "[ROW] N", "Select a Q-bit; the arrows, hjkl and the mouse do too",
     .run = select_place},
    {"individual", "[N]", "Select the next individual or solution, or the one before",
     .run = individual},
    {"solution", "[N]", "Show the next solution, or this one", .run = solution},
    {"variable", "[N]", "Select the next variable, or the one before", .run = variable},
    {"matrix", "[one|all|mean]", "Show one individual's Q-bits, everyone's, or their mean",
     .run = matrix, .takes = TAKES_WORDS},
    {"why", "", "List the updates that moved the selected Q-bit", .run = why},
    {"filter", "[KIND ...]", "Show the log with the next kind of event, or with these",
     .run = filter, .takes = TAKES_EVENT},
    {"axis", "[on|off]", "Swap generations and evaluations along the plots", .run = axis,
     .takes = TAKES_WORDS},
    {"map", "in|out|X Y", "Zoom the landscape, or choose its two variables", .run = map,
     .takes = TAKES_WORDS},
    {"turn", "YAW PITCH|auto", "Turn the sphere, as the arrows do; auto faces the action",
     .run = turn},
    {"theme", "[dark|light]", "Switch between dark and light", .run = theme,
     .timing = TIMING_AT_ONCE, .takes = TAKES_WORDS, .needs_no_run = true},
    {"present", "[on|off]", "Presentation mode: large panels, high contrast, the last key",
     .run = present, .timing = TIMING_AT_ONCE, .takes = TAKES_WORDS, .needs_no_run = true},
    {0},
};

static const Binding keys[] = {
    {'1', "screen 1"},
    {'2', "screen 2"},
    {'3', "screen 3"},
    {'4', "screen 4"},
    {'5', "screen 5"},
    {'6', "screen 6"},
    {'7', "screen 7"},
    {'8', "screen 8"},
    {'9', "screen 9"},
    {'0', "screen 0"},
    {K_TAB, "focus"},
    {K_BACK_TAB, "focus previous"},
    {'z', "zoom"},
    {'i', "individual"},
    {'I', "individual previous"},
    {'v', "variable"},
    {'V', "variable previous"},
    {'a', "matrix"},
    {'w', "why"},
    {'f', "filter"},
    {'y', "axis"},
    {')', "map in"},
    {'(', "map out"},
    {'t', "theme"},
    {'F', "present"},
    {0},
};

const Feature looking_feature = {
    .group = GROUP_LOOK,
    .actions = actions,
    .keys = keys,
    .steerings = looking_steerings,
    .point = looking_point,
};
