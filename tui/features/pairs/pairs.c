// Chooses a pair of Q-bits, and keeps their tally up while the Pairs panel is in sight.
#include "tui/views/pairs.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "tui/app/actions.h"
#include "tui/app/caption.h"
#include "tui/app/focus.h"

static const double SLICE_SECONDS = 0.004;

extern const Feature pairs_feature;

static PairStudy *state_of(const App *app) { return app_state(app, &pairs_feature); }
static const Run *run_of(const App *app) { return app->timeline->moment.run; }

static void begin(Survey *survey, const Run *run) {
  const PairStudy *study = (PairStudy *)survey;
  pairs_begin(study->tally, run, study->a, study->b);
}

// It takes a turn with the views once a solution, not once a bit.
static void hear(Survey *survey, const Run *run, const Event *event) {
  if (!pairs_completes(run, event) || survey->listener.by_hand) return;
  task_rejoin();
  pairs_hear(((PairStudy *)survey)->tally, run, event);
  task_step_aside();
}

static void after_phase(Survey *survey, const Run *run) {
  pairs_after_phase(((PairStudy *)survey)->tally, run);
}

static const SurveyPlan plan = {.wanted = EVENT_BIT(EVENT_OBSERVE),
                                .begin = begin,
                                .hear = hear,
                                .after_phase = after_phase,
                                .hears_aside = true};

static void release(App *app) {
  PairStudy *study = state_of(app);
  survey_release(&study->survey);
  free(study->tally);
  study->tally = NULL;
}

static void leave_run(App *app, const Timeline *next, bool related) {
  (void)next;
  (void)related;
  release(app);
}

// The pair starts as one that a copy can join: the first bits of two rows, or else neighbours.
static void adopt_run(App *app, bool related) {
  PairStudy *study = state_of(app);
  const Run *run = run_of(app);
  const bool has_rows = pairs_lines(run, PAIR_OF_ROWS) > 0;
  const bool fits = max_u32(study->a, study->b) < pairs_lines(run, PAIR_OF_PLACES) &&
                    (has_rows || study->scope == PAIR_OF_PLACES);
  if (related && fits) return;
  const bool by_rows = has_rows && pairs_entangles(run);
  study->scope = by_rows ? PAIR_OF_ROWS : PAIR_OF_PLACES;
  study->chosen = false;
  study->a = 0;
  study->b = by_rows ? run->encoding.columns : 1;
}

// Most pairs settle too soon to show anything. On the map of rows, the two share a column.
static void find_clearest(PairStudy *study, const Run *run) {
  const uint32_t count = pairs_down(study->tally, PAIR_OF_PLACES).count;
  const uint32_t step = pairs_line_width(study, run);
  double clearest = -1;
  for (uint32_t a = 0; a < count; a++) {
    for (uint32_t b = a + step; b < count; b += step) {
      const PairCounts counts = pairs_counts(study->tally, PAIR_OF_PLACES, PAIR_ENTANGLED, a, b);
      const bool tells = counts.total > 0 && counts.verdict != PAIR_TOO_FEW;
      const double deviations = tells ? fabs(counts.surplus) / counts.deviation : 0;
      if (deviations <= clearest) continue;
      clearest = deviations;
      study->a = a;
      study->b = b;
    }
  }
}

static double work(App *app, const Layout *layout) {
  PairStudy *study = state_of(app);
  if (!layout_shows(layout, &pairs_view)) return INFINITY;
  if (study->tally == NULL) study->tally = pairs_new();
  if (study->tally == NULL) return INFINITY;
  study->survey.is_slow = pairs_are_slow(run_of(app));
  const Position before = study->survey.reached;
  const bool was_done = study->survey.complete && survey_is_current(&study->survey, app->timeline);
  const bool complete =
      survey_follow(&study->survey, &plan, app->timeline, clock_now() + SLICE_SECONDS);
  if (!was_done || position_compare(before, study->survey.reached) != 0) app->stale = true;
  if (complete && !study->chosen && pairs_entangles(run_of(app))) find_clearest(study, run_of(app));
  return complete ? INFINITY : 0;
}

static void choose(App *app, uint32_t a, uint32_t b) {
  PairStudy *study = state_of(app);
  study->chosen = true;
  study->a = a;
  study->b = b;
  if (study->tally != NULL && !pairs_cover(study->tally, run_of(app), a, b))
    survey_restart(&study->survey);
}

// A place from 1, or ROW:COLUMN.
static bool read_place(const Run *run, Text word, uint32_t *place, Status *status) {
  const uint32_t places = pairs_lines(run, PAIR_OF_PLACES);
  char *colon = strchr(word.text, ':');
  uint64_t row = 1;
  uint64_t column = 1;
  uint32_t width = 1;
  if (colon != NULL) {
    *colon = '\0';
    width = pairs_are_real(run) ? 1 : run->encoding.columns;
    if (!argument_count(colon + 1, "the column", width, &column, status)) return false;
  }
  const char *what = colon != NULL ? "the row" : "each of the pair";
  if (!argument_count(word.text, what, places / width, &row, status)) return false;
  *place = (uint32_t)((row - 1) * width + column - 1);
  return true;
}

static bool set_scope(App *app, PairScope scope, Status *status) {
  if (pairs_lines(run_of(app), scope) == 0)
    return STATUS_MISUSE(status, "this run has no rows of Q-bits to compare");
  state_of(app)->scope = scope;
  state_of(app)->chosen = true;
  return true;
}

static bool read_pair(App *app, const char *text, Status *status) {
  if (strcmp(text, "rows") == 0) return set_scope(app, PAIR_OF_ROWS, status);
  if (strcmp(text, "bits") == 0) return set_scope(app, PAIR_OF_PLACES, status);
  const Text first = argument_word(&text);
  const Text second = argument_word(&text);
  if (second.text[0] == '\0' || *text != '\0')
    return STATUS_MISUSE(status, "pair takes two Q-bits, as in 1 4 or 1:2 3:2; or rows, or bits");
  uint32_t a = 0;
  uint32_t b = 0;
  if (!read_place(run_of(app), first, &a, status) || !read_place(run_of(app), second, &b, status))
    return false;
  if (a == b) return STATUS_MISUSE(status, "a pair needs two that differ");
  choose(app, a, b);
  return true;
}

static bool pair(App *app, const char *text, Status *status) {
  if (pairs_lines(run_of(app), PAIR_OF_PLACES) < 2)
    return STATUS_MISUSE(status, "a solution has only one part, so there is no pair");
  if (*text != '\0' && !read_pair(app, text, status)) return false;
  app_show(app, SCREEN_WHY, &pairs_view);
  return true;
}

// One line of the map along, stepping over the other of the pair.
static uint32_t moved(const App *app, uint32_t place, int32_t by, uint32_t other) {
  const int64_t step = (int64_t)by * pairs_line_width(state_of(app), run_of(app));
  const int64_t leap = place + step == other ? 2 * step : step;
  return steer_within(place, leap, pairs_lines(run_of(app), PAIR_OF_PLACES));
}

static void steer(App *app, int32_t across, int32_t down) {
  const PairStudy *study = state_of(app);
  choose(app, moved(app, study->a, down, study->b), moved(app, study->b, across, study->a));
}

static bool swap_scope(App *app, Status *status) {
  const bool by_rows = state_of(app)->scope == PAIR_OF_ROWS;
  return set_scope(app, by_rows ? PAIR_OF_PLACES : PAIR_OF_ROWS, status);
}

// On the map of rows, each of the pair keeps its column.
static bool point(App *app, const Cell *cell, bool pressed) {
  (void)pressed;
  const PairStudy *study = state_of(app);
  if (cell->spot != SPOT_ROW || app_focus(app) != &pairs_view || study->tally == NULL) return false;
  const uint32_t width = pairs_line_width(study, run_of(app));
  const uint32_t down = pairs_down(study->tally, study->scope).first + cell->value / PAIRS_BLOCK;
  const uint32_t across =
      pairs_across(study->tally, study->scope).first + cell->value % PAIRS_BLOCK;
  const uint32_t a = down * width + study->a % width;
  const uint32_t b = across * width + study->b % width;
  if (a != b && max_u32(a, b) < pairs_lines(run_of(app), PAIR_OF_PLACES)) choose(app, a, b);
  return true;
}

static bool caption(const App *app, const View *focus, Caption *out) {
  if (focus != &pairs_view) return false;
  const Scene scene = app_scene(app);
  const Text story = pairs_story(&scene);
  if (story.text[0] == '\0') return false;
  const bool picked = !state_of(app)->chosen && pairs_chosen(&scene, PAIR_ENTANGLED).total > 0;
  text_add(&out->title, "%s, over the whole run", picked ? "The clearest pair" : "The pair");
  out->text = story;
  return true;
}

// Enter has work to do only where there are rows of Q-bits.
static const char *hints(const App *app) {
  if (app_focus(app) != &pairs_view || pairs_lines(run_of(app), PAIR_OF_ROWS) == 0) return NULL;
  Caption page;
  if (caption_of_page(app, &page)) return NULL; // a lesson keeps its own keys in sight
  return "↑↓ A|←→ B|Enter rows/bits|Tab panel";
}

static void lend(const App *app, Scene *scene) { scene->pairs = state_of(app); }

static const Action actions[] = {
    {.name = "pair",
     .arguments = "[A B|rows|bits]",
     .help = "Count two Q-bits together (N or ROW:COLUMN), or choose the map",
     .run = pair},
    {0},
};

static const Steering steerings[] = {
    {.steer = STEER_PAIR, .hints = "↑↓ A|←→ B|Tab panel", .arrows = steer, .enter = swap_scope},
    {0},
};

const Feature pairs_feature = {
    .state_size = sizeof(PairStudy),
    .group = GROUP_LOOK,
    .actions = actions,
    .steerings = steerings,
    .release = release,
    .leave_run = leave_run,
    .adopt_run = adopt_run,
    .work = work,
    .point = point,
    .caption = caption,
    .hints = hints,
    .lend = lend,
};
