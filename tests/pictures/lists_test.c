// The lists, read back: the log, a Q-bit's moves, the parameters, bookmarks and branches.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/support/runs.h"
#include "tests/support/shot.h"

static App *app_for(size_t sample) {
  char options[256];
  return sample_options(sample, options) ? app_from(options) : NULL;
}

// The number that ends a row.
static double last_number(Shot shot, int32_t y) {
  int32_t end = shot.width - 1;
  while (end > 1 && shot_cell(shot, end - 1, y)->glyph == ' ') end--;
  int32_t start = end;
  while (start > 1 && shot_cell(shot, start - 1, y)->glyph != ' ') start--;
  return strtod(shot_span(shot, start, y, end - start).text, NULL);
}

START_TEST(a_best_row_gives_its_generation_phase_and_value) {
  App *app = app_for((size_t)_i);
  if (app == NULL) return;
  act(app, "goto 8");
  act(app, "filter best");
  const Shot shot = shot_of(app, "log");
  Timeline *replay = timeline_new(&app->timeline->setup, TIMELINE_SMALL_BUDGET, &(Status){0});
  const Algorithm *algorithm = replay->setup.algorithm;
  uint32_t rows = 0;
  for (int32_t y = 1; y < shot.height - 1; y++) {
    const ShotLine row = shot_row(shot, y);
    const char *start = strstr(row.text, "gen ");
    if (start == NULL) break;
    char name[40] = "";
    Position at = {.generation = strtoull(start + 4, NULL, 10), .event = WHOLE_PHASE};
    ASSERT_SHOT(shot, sscanf(start, "gen %*s best %39[^:]", name) == 1, "a phase");
    Status status;
    ASSERT_OK(position_find_phase(algorithm, at.generation, name, &at.phase, &status), status);
    timeline_seek(replay, at);
    // What the phase found lies between the best before it and the best after it.
    const double before = replay->moment.before->state->best_value;
    const double after = replay->moment.run->state->best_value;
    const double shown = last_number(shot, y);
    const double slack = 1e-3 * fabs(shown);
    ASSERT_SHOT(shot, before != after, "that phase found a best");
    ASSERT_SHOT(shot,
                isnan(before) ||
                    (shown >= fmin(before, after) - slack && shown <= fmax(before, after) + slack),
                "value");
    rows++;
  }
  ASSERT_SHOT(shot, rows > 0, "some rows");
  const double best = app->timeline->moment.run->state->best_value;
  ASSERT_SHOT(shot, fabs(last_number(shot, (int32_t)rows) - best) <= 1e-3 * fabs(best), "the last");
  timeline_free(replay);
  app_free(app);
}

START_TEST(no_row_loses_its_result) {
  App *app = app_for((size_t)_i);
  if (app == NULL) return;
  act(app, "goto 2");
  for (EventKind kind = 0; kind < EVENT_KINDS; kind++) {
    act(app, "filter %s", event_name(kind));
    const Shot shot = shot_of(app, "log");
    for (int32_t y = 1; y < shot.height - 1; y++)
      ASSERT_SHOT(shot, shot_cell(shot, shot.width - 2, y)->glyph != L'…', "a whole ending");
    shot_assert_keyed(shot);
  }
  app_free(app);
}

// The second set-up is slow enough for a short window, and the third fills the list.
START_TEST(the_log_is_the_same_however_the_position_was_reached) {
  static const char *const setups[] = {
      "-a eqts -p rastrigin -d 3 --shift 2 --seed 5 --target none",
      "-a qea -p knapsack -d 4000 --set population=100 --seed 5 --target none",
      "-a eqts -p rastrigin -d 3 --shift 2 --seed 5 --target none"};
  char *texts[2];
  for (size_t way = 0; way < 2; way++) {
    App *app = app_from(setups[_i]);
    act(app, "goto 60");
    act(app, "filter %s", _i == 2 ? "observe" : "best");
    act(app, "goto %d", way == 0 ? 59 : 1);
    screen_of(app);
    act(app, "goto 30");
    texts[way] = strdup(shot_text(shot_of(app, "log")));
    app_free(app);
  }
  ck_assert_str_eq(texts[0], texts[1]);
  free(texts[0]);
  free(texts[1]);
}

START_TEST(jumping_back_keeps_the_later_rows) {
  App *app = app_from("-a eqts -p rastrigin -d 3 --shift 2 --seed 5 --target none");
  act(app, "goto 60");
  act(app, "filter best");
  screen_of(app);
  const size_t rows = app_scene(app).journal->log.count;
  type(app, "\033[D\033[D\033[D\033[D\r");
  ck_assert_uint_lt(app->timeline->moment.at.generation, 5);
  act(app, "select 2"); // another Q-bit makes the journal replay
  char count[32];
  snprintf(count, sizeof count, "/%zu ", rows);
  ASSERT_CONTAINS(shot_text(shot_of(app, "log")), count);
  app_free(app);
}

START_TEST(the_last_move_ends_at_the_present_probability) {
  App *app = app_for((size_t)_i);
  if (app == NULL) return;
  if (app->timeline->moment.run->roles[ROLE_QBITS] != NULL) {
    act(app, "probability 0.3");
    act(app, "probability 0.8");
    act(app, "why");
    ASSERT_CONTAINS(shot_text(shot_of(app, "why")), "0.30 → 0.80");
  }
  app_free(app);
}

START_TEST(each_parameter_shows_its_value_and_its_knob) {
  App *app = app_for((size_t)_i);
  if (app == NULL) return;
  app->height = 40;
  const Run *run = app->timeline->moment.run;
  const Shot shot = shot_zoomed(app, "params");
  for (size_t i = 0; i < table_listed_params(run->setup.algorithm); i++) {
    const ParamSpec *spec = &run->setup.algorithm->params[i];
    const int32_t y = 1 + (int32_t)i;
    const double value = run->state->params[i];
    ASSERT_CONTAINS(shot_row(shot, y).text, spec->name);
    if (!setup_uses(&run->setup, spec)) continue;
    ASSERT_CONTAINS(shot_span(shot, shot.width - 20, y, 20).text, param_format(spec, value).text);
    int32_t filled = 0;
    int32_t empty = 0;
    for (int32_t x = 1; x < shot.width - 1; x++) {
      filled += shot_cell(shot, x, y)->glyph == L'━';
      empty += shot_cell(shot, x, y)->glyph == L'─';
    }
    ASSERT_SHOT(shot, fabs(filled - param_to_fraction(spec, value) * (filled + empty)) <= 0.51,
                "knob");
  }
  shot_assert_keyed(shot);
  app_free(app);
}

START_TEST(a_parameter_that_another_switches_off_is_grey) {
  App *app = app_from("-a qea -p knapsack -d 12 --seed 1");
  app->height = 40;
  for (int32_t idle = 0; idle < 2; idle++) {
    if (idle) act(app, "set table gqa");
    const Shot shot = shot_zoomed(app, "params");
    ShotPlace name;
    ASSERT_SHOT(shot, shot_find(shot, "angle", &name), "its name");
    ASSERT_SHOT(shot, (shot_cell(shot, name.x, name.y)->style.ink == INK_DIM) == idle, "grey");
  }
  act(app, "narrow theta1");
  ASSERT_SHOWS(app, "no effect while table is gqa");
  app_free(app);
}

START_TEST(bookmarks_and_branches_are_listed_with_their_generations) {
  App *app = app_for((size_t)_i);
  if (app == NULL) return;
  act(app, "goto 3");
  act(app, "mark early");
  act(app, "goto 7");
  act(app, "mark late");
  act(app, "break best");
  Shot shot = shot_zoomed(app, "marks");
  ASSERT_CONTAINS(shot_row(shot, 1).text, "gen 3 early");
  ASSERT_CONTAINS(shot_row(shot, 2).text, "gen 7 late");
  ASSERT_CONTAINS(shot_text(shot), "● ");
  for (int32_t i = 0; i < 20; i++) act(app, "mark note %d", i);
  ASSERT_CONTAINS(shot_text(shot_of(app, "marks")), "/22 ");
  act(app, "goto 4");
  act(app, "fork side");
  shot = shot_zoomed(app, "branches");
  ASSERT_CONTAINS(shot_row(shot, 1).text, "to gen 7");
  ASSERT_CONTAINS(shot_row(shot, 3).text, "▶2 side");
  ASSERT_CONTAINS(shot_row(shot, 3).text, "to gen 4");
  app_free(app);
}

SUITE(ONCE(a_parameter_that_another_switches_off_is_grey),
      EACH(a_best_row_gives_its_generation_phase_and_value, sample_count()),
      EACH(no_row_loses_its_result, sample_count()),
      EACH(the_log_is_the_same_however_the_position_was_reached, 3),
      ONCE(jumping_back_keeps_the_later_rows),
      EACH(the_last_move_ends_at_the_present_probability, sample_count()),
      EACH(each_parameter_shows_its_value_and_its_knob, sample_count()),
      EACH(bookmarks_and_branches_are_listed_with_their_generations, sample_count()))
