// Reads back a step while it is shown happening. The tests give the time; none waits for a clock.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/bits.h"
#include "tests/support/shot.h"
#include "tui/features/motion/motion.h"

enum { EVENT_A_SECOND = 0, PHASE_A_SECOND = 2, FOUR_PHASES = 3, FIFTEEN_GENERATIONS = 6 };

static const char *const eight_bits =
    "-a eqts -p rastrigin -d 4 --shift 1 --set bits=8 --set population=10 --seed 3 --target none";
// Seconds after a step, at one step a second.
static const double midway = 0.3;
static const double over = 0.7;

// Arrives at the cursor again, as a step of playing taken at `now`.
static double play_step(App *app, uint32_t speed, double now) {
  app->player.speed = speed;
  app->player.playing = true;
  app->answering = false;
  player_go(app, app->timeline->moment.at, speeds[speed].stride);
  player_travel(app, INFINITY);
  app->player.last_step = now;
  return motion_advance(app, now);
}

static bool is_lit(const Cell *cell, Ink ink) {
  return cell->style.reverse && cell->style.ink == ink;
}

// The bits on their way, in reading order, and where the first is.
static Text read_travellers(Shot shot, ShotPlace *first) {
  Text bits = {0};
  for (int32_t y = 1; y < shot.height - 1; y++) {
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const Cell *cell = shot_cell(shot, x, y);
      if (!is_lit(cell, INK_ACCENT) || cell->glyph == ' ') continue;
      if (bits.text[0] == '\0') *first = (ShotPlace){.x = x, .y = y};
      text_add(&bits, "%c", (char)cell->glyph);
    }
  }
  return bits;
}

static ShotPlace assert_travelling(App *app, double now, const char *bits) {
  motion_advance(app, now);
  const Shot shot = shot_of(app, "operator");
  ShotPlace place = {0};
  ASSERT_SHOT(shot, strcmp(read_travellers(shot, &place).text, bits) == 0, bits);
  return place;
}

START_TEST(a_copy_slides_from_its_source_to_its_target) {
  const bool columns = _i == 1;
  App *app = app_from(eight_bits);
  const Moment *moment = &app->timeline->moment;
  act(app, "screen 2");
  act(app, "zoom on");
  do act(app, "continue copy");
  while (moment->event.copy.columns != columns);
  const CopyEvent copy = moment->event.copy;
  const uint32_t step = columns ? 8 : 1;
  const uint32_t source = columns ? copy.source : copy.source * 8;
  const uint32_t target = columns ? copy.target : copy.target * 8;
  Text bits = {0};
  for (uint32_t i = 0; i < (columns ? 4U : 8U); i++)
    text_add(&bits, "%d", bits_get(moment->attempt.after, source + i * step));

  play_step(app, EVENT_A_SECOND, 0);
  const ShotPlace start = assert_travelling(app, 0, bits.text);
  const ShotPlace middle = assert_travelling(app, midway, bits.text);
  const ShotPlace end = assert_travelling(app, 0.59, bits.text);
  const Shot shot = shot_of(app, "operator");
  ck_assert_uint_eq(shot_cell(shot, start.x, start.y)->value, source);
  ck_assert_uint_eq(shot_cell(shot, end.x, end.y)->value, target);
  ck_assert_int_le(abs(2 * middle.x - start.x - end.x), 1);
  ck_assert_int_le(abs(2 * middle.y - start.y - end.y), 1);
  assert_travelling(app, over, "");
  app_free(app);
}
END_TEST

// The phase's last attempt is replayed here copy by copy, which is what must land.
START_TEST(a_step_of_a_phase_slides_every_copy) {
  App *app = app_from(eight_bits);
  const AttemptRecord *attempt = &app->timeline->moment.attempt;
  act(app, "screen 2");
  act(app, "zoom on");
  uint32_t seen = 0;
  while (seen < 8) {
    type(app, ".");
    const Scene scene = app_scene(app);
    if (!scene_phase_had(&scene, EVENT_COPY) || attempt->copies < 2) continue;
    seen++;
    uint64_t copied = attempt->before[0];
    uint64_t targets = 0;
    for (const CopyEvent *link = attempt->links; link < attempt->links + attempt->copies; link++) {
      for (uint32_t i = 0; i < (link->columns ? 4U : 8U); i++) {
        const uint32_t from = link->columns ? i * 8 + link->source : link->source * 8 + i;
        const uint32_t to = link->columns ? i * 8 + link->target : link->target * 8 + i;
        bits_set(&copied, to, bits_get(&copied, from));
        bits_set(&targets, to, true);
      }
    }
    Text bits = {0};
    for (uint32_t i = 0; i < 32; i++)
      if (bits_get(&targets, i)) text_add(&bits, "%d", bits_get(&copied, i));
    play_step(app, PHASE_A_SECOND, seen);
    assert_travelling(app, seen + 0.59, bits.text);
    app->player.playing = false;
  }
  app_free(app);
}
END_TEST

// How many Q-bits are lit; each must be one that was flipped.
static uint32_t count_flashes(App *app, const char *view) {
  const Shot shot = shot_of(app, view);
  uint64_t lit = 0;
  for (int32_t y = 1; y < shot.height - 1; y++) {
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const Cell *cell = shot_cell(shot, x, y);
      if (!is_lit(cell, INK_BAD)) continue;
      ASSERT_SHOT(shot, bits_get(app->timeline->moment.flipped, cell->value), "a flipped Q-bit");
      bits_set(&lit, cell->value, true);
    }
  }
  return bits_count(&lit, 1);
}

// At the end of a phase in which the NOT gate has flipped several Q-bits.
static App *app_after_flips(void) {
  App *app = app_from(eight_bits);
  while (bits_count(app->timeline->moment.flipped, 1) < 2) act(app, "continue flip");
  if (app->timeline->moment.at.event != WHOLE_PHASE) type(app, ".");
  return app;
}

START_TEST(the_not_gate_flashes_what_it_flipped) {
  const char *view = _i == 0 ? "heatmap" : "operator";
  App *app = app_after_flips();
  act(app, "focus %s", view);
  act(app, "zoom on");
  play_step(app, PHASE_A_SECOND, 0);
  motion_advance(app, midway);
  ck_assert_double_eq_tol(app_scene(app).motion, 0.5, 1e-9);
  ck_assert_uint_eq(count_flashes(app, view), bits_count(app->timeline->moment.flipped, 1));
  motion_advance(app, over);
  ck_assert_uint_eq(count_flashes(app, view), 0);

  type(app, ",");
  act(app, "continue flip");
  act(app, "continue flip");
  play_step(app, EVENT_A_SECOND, 10);
  ck_assert_uint_eq(count_flashes(app, view), 1);
  app_free(app);
}
END_TEST

START_TEST(flashes_come_at_most_three_times_a_second) {
  App *app = app_after_flips();
  uint32_t flashes = 0;
  for (uint32_t step = 0; step < 4; step++) {
    play_step(app, FOUR_PHASES, step / 4.0);
    flashes += count_flashes(app, "heatmap") > 0;
  }
  ck_assert_uint_eq(flashes, 2);
  app_free(app);
}
END_TEST

START_TEST(any_key_ends_it_at_once) {
  App *app = app_after_flips();
  play_step(app, PHASE_A_SECOND, 0);
  ck_assert(app_scene(app).motion > 0);
  app_say(app, "A message, which uses up the key.");
  app_input(app, &(Input){.kind = INPUT_KEY, .key = K_ESCAPE});
  ck_assert(app->player.playing);
  ck_assert(app_scene(app).motion == 0);
  ck_assert(isinf(motion_advance(app, midway)));
  app_free(app);
}
END_TEST

START_TEST(at_rest_it_asks_for_no_frames) {
  App *app = app_from(eight_bits);
  type(app, "n");
  ck_assert(isinf(motion_advance(app, 0)));
  ck_assert(isinf(play_step(app, FIFTEEN_GENERATIONS, 1)));
  ck_assert(isfinite(play_step(app, PHASE_A_SECOND, 2)));
  ck_assert(isinf(motion_advance(app, 2 + over)));
  app->stale = false;
  motion_advance(app, 3);
  ck_assert(!app->stale);
  act(app, "motion off");
  ck_assert(isinf(play_step(app, PHASE_A_SECOND, 4)));
  ck_assert(app_scene(app).motion == 0);
  app_free(app);
}
END_TEST

SUITE(EACH(a_copy_slides_from_its_source_to_its_target, 2),
      ONCE(a_step_of_a_phase_slides_every_copy), EACH(the_not_gate_flashes_what_it_flipped, 2),
      ONCE(flashes_come_at_most_three_times_a_second), ONCE(any_key_ends_it_at_once),
      ONCE(at_rest_it_asks_for_no_frames))
