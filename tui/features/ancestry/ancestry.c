// Keeps the story of the best solution, and moves through it.
#include "sessions/survey/ancestry.h"

#include <math.h>

#include "base/clock.h"
#include "tui/app/focus.h"

extern const Feature ancestry_feature;

static const double slice = 0.003;

typedef struct {
  Ancestry story;
  // A jump to a step goes back before the best was found. Its story stays until the cursor moves.
  bool is_visiting;
  Position visited;
} AncestryState;

static AncestryState *state_of(const App *app) { return app_state(app, &ancestry_feature); }

static void release(App *app) {
  ancestry_release(&state_of(app)->story);
  state_of(app)->is_visiting = false;
}

static void adopt_run(App *app, bool related) {
  (void)related;
  release(app);
}

static void cursor_moved(App *app) {
  state_of(app)->is_visiting = false;
  app->controls.rows[STEER_ANCESTRY] = NO_INDEX;
}

static AncestryTopic topic_of(const App *app) {
  const AncestryState *state = state_of(app);
  const Timeline *timeline = app->timeline;
  const Moment *moment = &timeline->moment;
  const bool is_there =
      timeline->seeking || position_compare(position_whole(moment->at), state->visited) == 0;
  if (state->is_visiting && is_there &&
      ancestry_tells(&state->story, timeline, state->story.topic.value))
    return state->story.topic;
  return (AncestryTopic){.at = moment->at, .value = moment->run->state->best_value};
}

static void lend(const App *app, Scene *scene) {
  const Ancestry *story = &state_of(app)->story;
  if (ancestry_tells(story, app->timeline, topic_of(app).value)) scene->ancestry = story;
}

static double work(App *app, const Layout *layout) {
  if (!layout_shows(layout, &ancestry_view) || player_is_flat_out(&app->player)) return INFINITY;
  if (app->timeline->checker.run != NULL) return 0; // the stored state is checked first
  Ancestry *story = &state_of(app)->story;
  const AncestryTopic topic = topic_of(app);
  if (ancestry_tells(story, app->timeline, topic.value)) return INFINITY;
  if (!ancestry_follow(story, app->timeline, topic, clock_now() + slice)) return 0;
  app->stale = true;
  return INFINITY;
}

// The story on the screen and its chosen row: at first, the step that set the selected place.
static const Ancestry *shown_story(const App *app, uint32_t *row) {
  const Scene scene = app_scene(app);
  const Ancestry *story = scene.ancestry;
  if (story == NULL || story->count == 0) return NULL;
  *row =
      scene_row(&scene, STEER_ANCESTRY, story->count, ancestry_setter(story, app->controls.where));
  return story;
}

static void steer(App *app, int32_t across, int32_t down) {
  uint32_t row = 0;
  const Ancestry *story = shown_story(app, &row);
  const uint32_t places = run_places(app->timeline->moment.run);
  if (across != 0)
    app_select(app, app->controls.who, steer_within(app->controls.where, across, places));
  else if (story != NULL)
    steer_list(app, STEER_ANCESTRY, row, story->count, 0, down);
}

// A step that spans many places ends on the last of them, which must not take over the selection.
static void keep_selected_place(App *app, const Event *event) {
  const bool is_measurement = event->kind == EVENT_OBSERVE;
  if (!is_measurement && !event_is(event->kind, EVENT_MOVES_QBIT)) return;
  app->player.follows_event = false;
  app_select(app, is_measurement ? event->observe.matrix : event->who, app->controls.where);
}

static bool jump(App *app, Status *status) {
  (void)status;
  uint32_t row = 0;
  const Ancestry *story = shown_story(app, &row);
  if (story == NULL) return true;
  const Position at = story->steps[row]->at;
  player_pause(app);
  player_go(app, at, STRIDE_EVENT);
  keep_selected_place(app, &story->steps[row]->event);
  state_of(app)->is_visiting = true;
  state_of(app)->visited = position_whole(at);
  app->controls.rows[STEER_ANCESTRY] = row;
  return true;
}

static const Steering steerings[] = {
    {.steer = STEER_ANCESTRY,
     .hints = "↑↓ step|Enter jump|←→ select|Tab panel|End back to now|v variable|Space play",
     .arrows = steer,
     .enter = jump},
    {0},
};

const Feature ancestry_feature = {
    .state_size = sizeof(AncestryState),
    .steerings = steerings,
    .release = release,
    .adopt_run = adopt_run,
    .cursor_moved = cursor_moved,
    .work = work,
    .lend = lend,
};
