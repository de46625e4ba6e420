// Editing the rotation table in its panel, and counting how often its entries fire.
#include <math.h>

#include "base/clock.h"
#include "sessions/survey/firings.h"
#include "tui/app/actions.h"
#include "tui/app/focus.h"
#include "tui/features/editing/table.h"

extern const Feature table_feature;

static const double slice = 0.003;

static FiringSurvey *state_of(const App *app) { return app_state(app, &table_feature); }

static void release(App *app) { survey_release(&state_of(app)->survey); }

static void adopt_run(App *app, bool related) {
  (void)related;
  release(app);
}

static void lend(const App *app, Scene *scene) { scene->firings = state_of(app); }

static double work(App *app, const Layout *layout) {
  if (!layout_shows(layout, &lookup_view)) return INFINITY;
  const Timeline *timeline = app->timeline;
  if (timeline->checker.run != NULL) return 0; // the stored state is checked first
  FiringSurvey *firings = state_of(app);
  const Firings before = firings_at(firings, timeline, &timeline->moment);
  const bool complete = firings_follow(firings, timeline, clock_now() + slice);
  const Firings after = firings_at(firings, timeline, &timeline->moment);
  app->stale |= before.span != after.span || before.through != after.through;
  return complete ? INFINITY : 0;
}

static bool check_editable(const App *app, Status *status) {
  const Algorithm *algorithm = app->timeline->setup.algorithm;
  if (algorithm_param(algorithm, PARAM_ROLE_TABLE) != NO_INDEX) return true;
  return STATUS_MISUSE(status, "%s has no rotation table to edit; qea, tpqea and gqa have",
                       algorithm->name);
}

static uint32_t chosen_entry(const App *app) {
  const Scene scene = app_scene(app);
  return scene_row(&scene, STEER_TABLE, TABLE_ENTRIES, 0);
}

static bool table(App *app, const char *text, Status *status) {
  if (!check_editable(app, status)) return false;
  if (*text != '\0' && !app_do(app, text_of("set table %s", text).text, status)) return false;
  app_show(app, SCREEN_POPULATION, &lookup_view);
  return true;
}

static bool turn(App *app, const char *text, Status *status) {
  if (!check_editable(app, status)) return false;
  const Text number = argument_word(&text);
  if (*text == '\0')
    return STATUS_MISUSE(status, "entry takes a number and an angle, such as: entry 3 0.02pi");
  uint64_t entry = 0;
  if (!argument_count(number.text, "the entry", TABLE_ENTRIES, &entry, status)) return false;
  const Algorithm *algorithm = app->timeline->setup.algorithm;
  const ParamSpec *spec = &algorithm->params[table_listed_params(algorithm) + entry - 1];
  RotationTable changed = table_now(app);
  if (!param_parse(spec, text, &changed.turns[entry - 1], status)) return false;
  app->controls.rows[STEER_TABLE] = (uint32_t)entry - 1;
  return table_set(app, &changed, status);
}

static void steer(App *app, int32_t across, int32_t down) {
  const uint32_t entry = chosen_entry(app);
  const uint32_t row = steer_within(entry / 2, down, TABLE_ENTRIES / 2);
  app->controls.rows[STEER_TABLE] = 2 * row + steer_within(entry % 2, across, 2);
}

static bool type_entry(App *app, Status *status) {
  return check_editable(app, status) &&
         app_do(app, text_of("prompt entry %u", chosen_entry(app) + 1).text, status);
}

// The story of a rotation keeps its place.
static bool caption(const App *app, const View *focus, Caption *out) {
  const Scene scene = app_scene(app);
  const Algorithm *algorithm = scene.run->setup.algorithm;
  if (focus != &lookup_view || scene_phase_had(&scene, EVENT_COMPARE) ||
      algorithm_param(algorithm, PARAM_ROLE_TABLE) == NO_INDEX)
    return false;
  const double *params = scene.run->state->params;
  const uint32_t entry = chosen_entry(app);
  const double angle = rotation_table(algorithm, params).turns[entry];
  text_add(&out->title, "Rotation table: %s", table_kinds[table_kind(algorithm, params)]);
  text_add(&out->text, "* Entry %u: where x has %u, B has %u and x is %s, a Q-bit ", entry + 1,
           entry / 4, entry / 2 % 2, entry % 2 == 1 ? "no worse" : "worse");
  if (angle == 0)
    text_add(&out->text, "stays.");
  else
    text_add(&out->text, "turns %.3g° toward %d.", fabs(degrees(angle)), angle > 0);
  text_add(&out->text, " Enter types one, as 0.02pi. Presets: :table han-kim|gqa|tuned");
  return true;
}

static const Action actions[] = {
    {"table", "[han-kim|gqa|tuned]", "Edit the rotation table, or take a preset", .run = table},
    {"entry", "N ANGLE", "Set one of the rotation table's eight entries", .run = turn},
    {0},
};

static const Steering steerings[] = {
    {STEER_TABLE, .hints = "Arrows choose|Enter type an angle|Space play|u undo|Tab panel",
     .arrows = steer, .enter = type_entry},
    {0},
};

const Feature table_feature = {
    .state_size = sizeof(FiringSurvey),
    .group = GROUP_EDIT,
    .actions = actions,
    .steerings = steerings,
    .release = release,
    .adopt_run = adopt_run,
    .work = work,
    .caption = caption,
    .lend = lend,
};
