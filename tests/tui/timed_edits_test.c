// The Tune screen tests the run that is on screen, with each edit at its generation.
#include <stdlib.h>

#include "algos/engine/state.h"
#include "tests/support/runs.h"
#include "tests/support/screens.h"
#include "tui/words/verdicts.h"

#define RUN                                                                                        \
  "-a qea -p knapsack -d 60 --set population=4 --set angle=0.05pi --seed 1 --generations 80"
#define LOWERED "angle 0.05pi, then 0.02pi from gen 20 and 0.01pi from gen 50"

static App *lowered_by_hand(void) {
  static const char *const lines[] = {"seeds",   "screen 1",         "goto 20", "set angle 0.02pi",
                                      "goto 50", "set angle 0.01pi", "seeds"};
  App *app = app_from(RUN);
  for (size_t i = 0; i < COUNT_OF(lines); i++) act(app, "%s", lines[i]);
  return app;
}

static uint32_t angle_of(const App *app) {
  return algorithm_param(app->timeline->setup.algorithm, PARAM_ROLE_ANGLE);
}

static Text verdict_of(const App *app) {
  Text words = {0};
  words_band(&words, app_scene(app).live);
  return words;
}

// The band's first seed is the run's own, so it must find the same bests at the same times.
static void assert_band_is_the_run(App *app) {
  act(app, "goto 1000");
  const Outcome *first = study_outcome(app_scene(app).live->band, 0, 0);
  const Curve *curve = &timeline_branch(app->timeline)->curve;
  for (size_t i = 1; i < curve->count; i++) {
    const CurvePoint *point = &curve->points[i];
    if (outcome_best_at(first, point->evaluations) != point->best)
      ck_abort_msg("%s parts from its band at point %zu", app->timeline->setup.algorithm->name, i);
  }
  ck_assert_double_eq(first->best, app->timeline->moment.run->state->best_value);
}

START_TEST(the_band_makes_each_edit_at_its_generation) {
  App *app = lowered_by_hand();
  ASSERT_CONTAINS(verdict_of(app).text, "With " LOWERED ", against angle 0.05pi throughout: ");
  ASSERT_SHOWS(app, "Parameters from gen 50");
  const Study *band = app_scene(app).live->band;
  act(app, "goto 10");
  ck_assert_ptr_eq(app_scene(app).live->band, band);
  assert_band_is_the_run(app);
  app_free(app);
}

START_TEST(interventions_are_made_too) {
  App *app = app_from("-a qts -p onemax -d 200 --seed 1 --generations 30");
  act(app, "goto 10");
  act(app, "probability 0");
  act(app, "not-row");
  act(app, "seeds");
  ASSERT_CONTAINS(verdict_of(app).text, "With 2 interventions from gen 10");
  assert_band_is_the_run(app);
  app_free(app);
}

START_TEST(a_slider_at_the_end_tunes_the_whole_run) {
  App *app = app_from(RUN);
  act(app, "goto 80");
  act(app, "seeds");
  act(app, "set angle 0.02pi");
  ASSERT_CONTAINS(verdict_of(app).text, "From angle = 0.05pi to angle = 0.02pi: ");
  ASSERT_SHOWS(app, "r restarts with these");
  act(app, "restart");
  assert_band_is_the_run(app);
  app_free(app);
}

START_TEST(a_sweep_is_adopted_as_it_was_tested) {
  App *app = lowered_by_hand();
  act(app, "set migration 7");
  act(app, "pin");
  act(app, "sweep angle=0.01pi");
  Text words = {0};
  words_trial(&words, app_scene(app).live, 0);
  ASSERT_CONTAINS(words.text,
                  "angle 0.01pi throughout, against " LOWERED ", both with 1 other edit");
  ck_assert_uint_eq(study_script(app_scene(app).live->check, 1)->count, 3);
  act(app, "adopt");
  ASSERT_CONTAINS(verdict_of(app).text, "With angle 0.01pi throughout, against " LOWERED);
  app_free(app);
}

START_TEST(an_ablation_holds_its_switch_and_keeps_the_other_edits) {
  App *app = app_from("-a eqts -p rastrigin -d 4 --shift 1 --set bits=6 --set population=4 --seed "
                      "1 --generations 6");
  act(app, "goto 1");
  act(app, "set mu 0.4");
  act(app, "set entangle off");
  act(app, "ablate");
  const Study *trial = app_scene(app).live->trial;
  size_t held = 0;
  for (size_t i = 0; i < study_count(trial); i++) held += 2 - study_script(trial, i)->count;
  ck_assert_uint_eq(held, 1);
  app_free(app);
}

START_TEST(the_saved_baseline_keeps_its_edits) {
  App *app = lowered_by_hand();
  act(app, "pin");
  act(app, "undo");
  const Text before = verdict_of(app);
  ASSERT_CONTAINS(before.text, "against " LOWERED);
  act(app, "save! %s/timed.json", getenv("TEST_TMPDIR"));
  App *other = app_from(NULL);
  act(other, "open %s/timed.json", getenv("TEST_TMPDIR"));
  act(other, "seeds");
  const Text after = verdict_of(other);
  ck_assert_str_eq(after.text, before.text);
  app_free(other);
  app_free(app);
}

START_TEST(a_formula_is_an_edit_like_any_other) {
  App *app = app_from(RUN);
  act(app, "seeds");
  act(app, "goto 20");
  act(app, "set angle 0.05pi*(1-t/T)");
  ASSERT_CONTAINS(verdict_of(app).text, "angle 0.05pi, then 0.05pi*(1-t/T) from gen 20, against");
  assert_band_is_the_run(app);
  act(app, "copy params");
  ASSERT_CONTAINS(app->clipboard, "angle=0.05pi*(1-t/T)");
  act(app, "copy");
  ASSERT_CONTAINS(app->clipboard, "--do 'goto 20' --do 'set angle 0.05pi*(1-t/T)'");
  act(app, "sweep angle=0.02pi,0.05pi*t/T");
  const Study *trial = app_scene(app).live->trial;
  ck_assert_ptr_null(study_setup(trial, 0)->schedules[angle_of(app)]);
  ck_assert_str_eq(formula_text(study_setup(trial, 1)->schedules[angle_of(app)]), "0.05pi*t/T");
  act(app, "undo");
  ck_assert_ptr_null(app->timeline->moment.run->state->schedules.of[angle_of(app)].formula);
  app_free(app);
}

START_TEST(a_formula_waits_for_a_restart_and_survives_an_arrow) {
  App *app = app_from(RUN);
  act(app, "goto 80");
  act(app, "seeds");
  act(app, "set angle 0.05pi*(1-t/T)");
  type(app, "l");
  ASSERT_SHOWS(app, "angle follows a formula");
  act(app, "restart");
  ck_assert_str_eq(formula_text(app->timeline->setup.schedules[angle_of(app)]), "0.05pi*(1-t/T)");
  assert_band_is_the_run(app);
  app_free(app);
}

START_TEST(the_panels_show_a_formula_and_its_value) {
  App *app = app_from(RUN);
  act(app, "set angle 0.05pi*(1-gen/40)");
  act(app, "goto 10");
  act(app, "seeds");
  ASSERT_SHOWS(app, "= 0.05pi*(1-gen/40)");
  ASSERT_SHOWS(app, "now 0.0375pi");
  ASSERT_SHOWS(app, "gen 1 █▇");
  ASSERT_SHOWS(app, "▁▁▁▁▁ 80");
  act(app, "screen 2");
  ASSERT_SHOWS(app, "0.05pi*(1-10/40)");
  act(app, "goto 60");
  act(app, "screen 9");
  ASSERT_SHOWS(app, "clamped 0");
  app_free(app);
}

// The band takes an edit at generation 0 for a part of the set-up.
START_TEST(an_edit_at_generation_0_is_the_same_as_starting_with_it) {
  for (size_t k = 0; k < sample_count(); k++) {
    char options[256];
    if (!sample_options(k, options)) continue;
    Setup setup = setup_from("%s", options);
    setup.limits.generations = 3;
    const Algorithm *algorithm = setup.algorithm;
    for (uint32_t i = 0; i < algorithm->param_count; i++) {
      if (algorithm->params[i].restart) continue;
      Setup changed = setup;
      changed.params[i] = param_nudge(&algorithm->params[i], setup.params[i], 1);
      Status status;
      Run *started = run_new(&changed, &status);
      Run *edited = run_new(&setup, &status);
      while (!run_generation_is_done(edited) && run_step(edited)) continue;
      edit_apply(edited, &(Edit){.kind = EDIT_PARAM, .where = i, .value = changed.params[i]});
      run_to_end(started);
      run_to_end(edited);
      if (state_hash(started) != state_hash(edited))
        ck_abort_msg("%s reads %s in generation 0", algorithm->name, algorithm->params[i].name);
      run_free(started);
      run_free(edited);
    }
    setup_release(&setup);
  }
}

SUITE(ONCE(a_formula_is_an_edit_like_any_other),
      ONCE(a_formula_waits_for_a_restart_and_survives_an_arrow),
      ONCE(the_panels_show_a_formula_and_its_value),
      ONCE(an_edit_at_generation_0_is_the_same_as_starting_with_it),
      ONCE(the_band_makes_each_edit_at_its_generation), ONCE(interventions_are_made_too),
      ONCE(a_slider_at_the_end_tunes_the_whole_run), ONCE(a_sweep_is_adopted_as_it_was_tested),
      ONCE(an_ablation_holds_its_switch_and_keeps_the_other_edits),
      ONCE(the_saved_baseline_keeps_its_edits))
