// What keys, the mouse and the prompt do to the run.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/file.h"
#include "base/text.h"
#include "tests/support/screens.h"
#include "tui/features/prompt/prompt.h"

#define DEMO STALLING_DEMO

static double param_of(const App *app, const char *name) {
  return inspect_param(app->timeline->moment.run, name, NAN);
}
static uint64_t generation_of(const App *app) { return app->timeline->moment.at.generation; }

// Sends a press, or a drag, to the cell with this spot and the value nearest to this one.
static void point_at(App *app, SpotKind spot, uint32_t value, bool drag) {
  screen_of(app);
  int32_t best = -1;
  for (int32_t i = 0; i < app->width * app->height; i++) {
    const Cell *cell = &app->canvas.cells[i];
    if (cell->spot == spot && (best < 0 || labs((long)cell->value - value) <
                                               labs((long)app->canvas.cells[best].value - value)))
      best = i;
  }
  ck_assert_int_ge(best, 0);
  char bytes[40];
  snprintf(bytes, sizeof bytes, "\033[<%d;%d;%dM", drag ? 32 : 0, best % app->width + 1,
           best / app->width + 1);
  type(app, bytes);
}

START_TEST(every_step_back_undoes_a_step_forward) {
  App *app = app_from(DEMO);
  type(app, "nnn");
  const uint64_t hash = hash_of(app);
  type(app, "n..>>><<<,,b");
  ck_assert(generation_of(app) == 3 && hash_of(app) == hash);
  app_free(app);
}

START_TEST(playing_stops_at_a_breakpoint_at_any_speed) {
  App *app = app_from(DEMO);
  act(app, "break not");
  act(app, "speed %d", _i == 0 ? 9 : 10);
  type(app, " ");
  while (app->player.playing || app_is_travelling(app)) app_tick(app);
  const Position stopped = app->timeline->moment.at;
  ck_assert(app->timeline->moment.event.kind == EVENT_NOT && stopped.generation < 30);
  type(app, "][");
  ck_assert_int_eq(position_compare(app->timeline->moment.at, stopped), 0);
  app_free(app);
}

START_TEST(an_edit_while_playing_is_recorded_and_replayed) {
  App *app = app_from(DEMO);
  type(app, "nnnn :set mu 0.4\n");
  ck_assert(app->player.playing);
  type(app, ":goto 20\n");
  const uint64_t hash = hash_of(app);
  type(app, ":goto 2\n");
  ck_assert_double_eq(param_of(app, "mu"), 0.1);
  type(app, ":goto 20\n");
  ck_assert(hash_of(app) == hash && param_of(app, "mu") == 0.4);
  app_free(app);
}

START_TEST(a_restart_parameter_waits_for_its_restart) {
  App *app = app_from(DEMO);
  type(app, "nn:set bits 10\nn");
  ck_assert(param_of(app, "bits") == 8 && generation_of(app) == 2);
  type(app, ":set bits 12\ny");
  ck_assert(param_of(app, "bits") == 12 && generation_of(app) == 0);
  app_free(app);
}

START_TEST(each_intervention_changes_the_run_and_can_be_undone) {
  static const char *const keys[] = {"x", "X", "P0.25\n", "erows 1 2\n", "ecolumns 3 4\n"};
  App *app = app_from(_i % 2 == 0 ? DEMO : "-a qea -p sphere -d 3 --set angle=0.1pi --seed 1");
  type(app, ":goto 6\n");
  const uint64_t hash = hash_of(app);
  type(app, "MM");
  ck_assert_uint_eq(hash_of(app), hash);
  type(app, keys[_i]);
  ck_assert_uint_ne(hash_of(app), hash);
  ASSERT_SHOWS(app, "By hand: ");
  type(app, "nnu");
  ck_assert_uint_eq(hash_of(app), hash);
  app_free(app);
}

START_TEST(the_copied_command_gives_the_same_moment) {
  App *app = app_from("-a qea --formula 'x^2 + y' --bounds -1:1 --set angle=0.03pi --seed 4");
  type(app, "nn..:set epsilon 0.02\nnijlxXP0.3\nerows 2 1\nnn.>>>c");
  char *words[100];
  char options[1000] = "";
  size_t count = 0;
  size_t at = 1;
  ck_assert(text_split(app->clipboard, words, COUNT_OF(words), &count));
  for (; strcmp(words[at], "--do") != 0; at++) {
    text_append_quoted(options, sizeof options, words[at]);
    text_append(options, sizeof options, " ");
  }
  App *again = app_from(options);
  for (; at < count; at += 2) act(again, "%s", words[at + 1]);
  ck_assert(hash_of(again) == hash_of(app) &&
            position_compare(again->timeline->moment.at, app->timeline->moment.at) == 0);
  app_free(again);
  app_free(app);
}

START_TEST(the_lists_jump_to_their_entries) {
  App *app = app_from(DEMO);
  type(app, ":goto 20\nwk\n");
  ck_assert(event_moves(&app->timeline->moment.event, 0, 0) && generation_of(app) < 20);
  type(app, ":goto 20\n:filter not\n\n");
  ck_assert_int_eq(app->timeline->moment.event.kind, EVENT_NOT);
  app_free(app);
}

START_TEST(branches_are_named_switched_compared_and_deleted) {
  App *app = app_from(DEMO);
  type(app, ":goto 20\n:goto 5\n:set mu 0.5\n:name bold steps\n:goto 12\n");
  ASSERT_SHOWS(app, "ghost");
  type(app, "8");
  ASSERT_SHOWS(app, "main gen 12");
  type(app, ":branch main\n");
  ck_assert(param_of(app, "mu") == 0.1 && generation_of(app) == 12);
  ASSERT_SHOWS(app, "bold steps gen 12");
  type(app, ":drop bold steps\n");
  ck_assert_uint_eq(app->timeline->branch_count, 1);
  app_free(app);
}

START_TEST(enter_adopts_a_sweeps_cell) {
  App *app = app_from(DEMO);
  type(app, ":set generations 5\n:sweep mu=0.2,0.7\n");
  ASSERT_SHOWS(app, "fresh seeds");
  type(app, "ll\n");
  ck_assert_double_eq(param_of(app, "mu"), 0.7);
  app_free(app);
}

START_TEST(the_mouse_selects_drags_and_scrubs) {
  App *app = app_from(DEMO);
  type(app, ":goto 20\n");
  point_at(app, SPOT_QBIT, 13, false);
  ck_assert_uint_eq(app->controls.where, 13);
  point_at(app, SPOT_SLIDER, 2 * (SLIDER_STEPS + 1), false);
  point_at(app, SPOT_SLIDER, 3 * (SLIDER_STEPS + 1) - 1, true);
  ck_assert(param_of(app, "mu") == 1 && timeline_branch(app->timeline)->edit_count == 1);
  point_at(app, SPOT_GENERATION, 10, false);
  point_at(app, SPOT_GENERATION, 4, true);
  ck_assert_uint_eq(generation_of(app), 4);
  point_at(app, SPOT_SCREEN, 3, false);
  const double yaw = app->controls.camera.yaw;
  screen_of(app);
  type(app, "\033[<0;10;10M\033[<32;20;10M");
  ck_assert(app->controls.screen == 3 && app->controls.camera.held &&
            app->controls.camera.yaw != yaw);
  app_free(app);
}

START_TEST(pasted_text_fires_nothing) {
  App *app = app_from(DEMO);
  type(app, "\033[200~nnq\033[201~:\033[200~goto 3\nquit\033[A\n\033[201~");
  ck_assert(!app->quit && generation_of(app) == 0);
  ck_assert_str_eq(prompt_text(app), "goto 3 quit ");
  app_free(app);
}

START_TEST(the_prompt_completes_edits_and_remembers) {
  App *app = app_from(DEMO);
  type(app, ":se\t");
  ASSERT_SHOWS(app, "Tab: set select seeds");
  ASSERT_SHOWS(app, "select  Select a Q-bit");
  type(app, "t pati\t9é\177\n:\033[A");
  ck_assert_double_eq(param_of(app, "patience"), 9);
  ck_assert_str_eq(prompt_text(app), "set patience 9");
  app_free(app);
}

START_TEST(saving_asks_before_replacing_and_a_bad_file_changes_nothing) {
  const ScratchPath other = scratch_file("other file.json", "{\"mine\": 1}");
  App *app = app_from(DEMO);
  type(app, "nn2mfirst \033[31mnote\nnn:mark second\n");
  const uint64_t hash = hash_of(app);
  act(app, "save %s", other.text);
  ASSERT_SHOWS(app, "y yes");
  type(app, "n");
  Status status;
  ck_assert(!app_open(app, other.text, &status) && hash_of(app) == hash);
  act(app, "save %s", other.text);
  type(app, "ynnn");
  act(app, "open %s", other.text);
  ck_assert_uint_eq(hash_of(app), hash);
  type(app, "1\033[6~");
  ck_assert(generation_of(app) == 2 && app->controls.screen == 1);
  ASSERT_SHOWS(app, "first note");
  type(app, ">\033[6~");
  ASSERT_SHOWS(app, "Bookmark 2/2");
  app_free(app);
}

START_TEST(the_picker_takes_a_formula_and_shows_its_slips) {
  App *app = app_from(NULL);
  type(app, "Ndd\033[Bf\033[Bx^2 + sinn(y)\n");
  ASSERT_SHOWS(app, "did you mean 'sin'");
  type(app, "\177\177\177\177(y)\n");
  ASSERT_SHOWS(app, "Differential evolution · Formula 2-D");
  app_free(app);
}

START_TEST(every_key_leads_to_one_action) {
  EACH_FEATURE(feature, all_features) {
    for (const Binding *key = (*feature)->keys; key != NULL && key->key != 0; key++) {
      Status status;
      ASSERT_OK(action_find(all_features, key->line, &status) != NULL, status);
      ck_assert_ptr_eq(action_of_key(all_features, key->key), key->line);
    }
    for (const Action *action = (*feature)->actions; action != NULL && action->name != NULL;
         action++) {
      Status status;
      ck_assert_ptr_eq(action_find(all_features, action->name, &status), action);
    }
  }
}

START_TEST(rivals_follow_a_restart_and_a_dropped_branch_leaves) {
  App *app = app_from(DEMO);
  type(app, ":race qea de\nRS");
  ck_assert_uint_eq(app_scene(app).race->count, 2);
  const Run *rival = app_scene(app).race->rivals[0].timeline->moment.run;
  ck_assert(rival->setup.seed == 2 && rival->problem == app->timeline->setup.problem);
  ck_assert_double_eq(inspect_param(rival, "bits", 0), 8);
  type(app, ":new -a de -d 2 --seed 1\nnnb:set f 0.3\n:compare main\n:drop main\n");
  ck_assert(app_scene(app).race->count == 1 && !app_scene(app).race->rivals[0].is_branch);
  app_free(app);
}

START_TEST(things_to_try_stay_in_sight_beside_their_results) {
  App *app = app_from(NULL);
  type(app, ":lesson fair-test\n:page 8\n:sweep f=0.4,0.6\n");
  ASSERT_SHOWS(app, "30 fresh seeds:");
  type(app, ":new -a de -d 2 --seed 1\n");
  ASSERT_SHOWS(app, "Things to try");
  app_free(app);
}

SUITE(ONCE(rivals_follow_a_restart_and_a_dropped_branch_leaves),
      ONCE(things_to_try_stay_in_sight_beside_their_results),
      ONCE(every_step_back_undoes_a_step_forward),
      EACH(playing_stops_at_a_breakpoint_at_any_speed, 2),
      ONCE(an_edit_while_playing_is_recorded_and_replayed),
      ONCE(a_restart_parameter_waits_for_its_restart),
      EACH(each_intervention_changes_the_run_and_can_be_undone, 5),
      ONCE(the_copied_command_gives_the_same_moment), ONCE(the_lists_jump_to_their_entries),
      ONCE(branches_are_named_switched_compared_and_deleted), ONCE(enter_adopts_a_sweeps_cell),
      ONCE(the_mouse_selects_drags_and_scrubs), ONCE(pasted_text_fires_nothing),
      ONCE(the_prompt_completes_edits_and_remembers),
      ONCE(saving_asks_before_replacing_and_a_bad_file_changes_nothing),
      ONCE(the_picker_takes_a_formula_and_shows_its_slips), ONCE(every_key_leads_to_one_action))
