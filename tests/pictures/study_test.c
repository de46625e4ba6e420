// The band, the sweeps and the ablation, read back against the runs that they sum up.
#include <math.h>
#include <stdio.h>

#include "studies/statistics.h"
#include "tests/pictures/chart.h"

#define SMALL "-a qts -p sphere -d 2 --shift 1 --set population=6 --seed 1 --generations 60 "
#define FLOORED SMALL "--set bits=6"
#define UNSOLVED "-a de -p sphere -d 5 --set population=10 --evaluations 300 --seed 1"

static double median_at(Arm arm, uint64_t evaluations) {
  double quartiles[3];
  arm_quartiles(arm, evaluations, quartiles);
  return quartiles[1];
}

START_TEST(the_band_follows_the_median_of_each_set_up) {
  App *app = app_from(UNSOLVED);
  act(app, "screen 9");
  act(app, "set f 1.9");
  const Shot shot = shot_zoomed(app, "band");
  const Chart chart = chart_read(shot);
  const Ink now = shot_key_of(shot, "median")->style.ink;
  const Ink before = shot_key_of(shot, "baseline")->style.ink;
  for (uint64_t calls = 200; calls <= 300; calls += 50) {
    const double own = median_at((Arm){app_scene(app).live->band, 0}, calls);
    const double old = median_at((Arm){app_scene(app).live->previous, 0}, calls);
    ASSERT_SHOT(shot, chart_has_dot(&chart, now, (double)calls, own), "the median");
    ASSERT_SHOT(shot, chart_has_dot(&chart, before, (double)calls, old), "the median before");
  }
  shot_assert_keyed(shot);
  app_free(app);
}

// Of the runs' own curves: 1 is the lower quartile, and 3 the upper.
static double quartile_at(const Study *study, double evaluations, uint32_t quarter) {
  double values[LIVE_BAND_RUNS];
  for (uint32_t run = 0; run < LIVE_BAND_RUNS; run++)
    values[run] = outcome_best_at(study_outcome(study, 0, run), (uint64_t)evaluations);
  statistics_sort(values, LIVE_BAND_RUNS);
  return statistics_quantile(values, LIVE_BAND_RUNS, quarter / 4.0);
}

// A column stands for a stretch of evaluations, along which a quartile can only fall.
static bool is_at_quartile(const Chart *chart, const Study *study, ShotPlace place,
                           uint32_t quarter) {
  const double reach = chart_doubt(&chart->x, place.x) + 1;
  const double early = quartile_at(study, chart_value(&chart->x, place.x - reach), quarter);
  const double late = quartile_at(study, chart_value(&chart->x, place.x + reach), quarter);
  const double doubt = chart_doubt(&chart->y, place.y);
  return place.y >= chart_place(&chart->y, early) - doubt &&
         place.y <= chart_place(&chart->y, late) + doubt;
}

static bool is_shaded(const Cell *cell, Ink shade) {
  return cell->style.paper == shade || cell->style.ink == shade;
}

START_TEST(the_bands_shade_lies_between_the_quartiles) {
  App *app = app_from(UNSOLVED);
  app->width = 160;
  app->height = 48;
  act(app, "screen 9");
  const Shot shot = shot_zoomed(app, "band");
  const Chart chart = chart_read(shot);
  const Study *study = app_scene(app).live->band;
  const Ink paper = shot_key_of(shot, "quartiles")->style.paper;
  for (int32_t x = (int32_t)chart_place(&chart.x, 20); x < chart_place(&chart.x, 295); x++) {
    ShotPlace top = {.x = x, .y = 1};
    while (top.y < shot.height - 1 && !is_shaded(shot_cell(shot, x, top.y), paper)) top.y++;
    ShotPlace bottom = top;
    for (int32_t y = top.y; y < shot.height - 1; y++) {
      if (!is_shaded(shot_cell(shot, x, y), paper)) continue;
      ASSERT_SHOT(shot, y <= bottom.y + 1, "a gap in the shade");
      bottom.y = y;
    }
    ASSERT_SHOT(shot, is_at_quartile(&chart, study, top, 3), "the shade's top");
    ASSERT_SHOT(shot, is_at_quartile(&chart, study, bottom, 1), "the shade's bottom");
  }
  app_free(app);
}

START_TEST(each_seed_stands_at_its_rank) {
  const bool solved = _i == 1;
  App *app = app_from(solved ? "-a de -p sphere -d 2 --set population=10 --evaluations 400 "
                               "--target 0.01 --seed 1"
                             : UNSOLVED);
  app->width = 160;
  app->height = 48;
  act(app, "screen 9");
  const Shot shot = shot_of(app, "ends");
  ASSERT_CONTAINS(shot_text(shot), solved ? "evals to solve" : "last value");
  double ends[LIVE_BAND_RUNS];
  size_t count = 0;
  for (uint32_t run = 0; run < LIVE_BAND_RUNS; run++) {
    const Outcome *outcome = study_outcome(app_scene(app).live->band, 0, run);
    if (!solved) ends[count++] = outcome_best_at(outcome, NO_LIMIT);
    if (solved && outcome_succeeded(outcome)) ends[count++] = (double)outcome->evaluations;
  }
  statistics_sort(ends, count);
  const Chart chart = chart_read(shot);
  for (size_t i = 0; i < count; i++)
    ASSERT_SHOT(shot, chart_has_mark(&chart, L'●', (double)i + 1, ends[i]), "a seed");
  shot_assert_keyed(shot);
  app_free(app);
}

START_TEST(the_band_follows_the_chosen_row_of_an_ablation) {
  App *app = app_from(UNSOLVED " --shift 1");
  app->width = 160;
  app->height = 48;
  act(app, "ablate");
  type(app, "j");
  const LiveStudies *live = app_scene(app).live;
  const Shot shot = shot_of(app, "band");
  ASSERT_CONTAINS(shot_row(shot, 0).text, live->labels[1]);
  const Chart chart = chart_read(shot);
  const double own = median_at((Arm){live->trial, 1}, 250);
  const double old = median_at((Arm){live->trial, 0}, 250);
  ASSERT_SHOT(shot, chart_has_dot(&chart, shot_key_of(shot, "median")->style.ink, 250, own),
              "its own");
  ASSERT_SHOT(shot, chart_has_dot(&chart, shot_key_of(shot, "as it is")->style.ink, 250, old),
              "as it is");
  app_free(app);
}

START_TEST(the_floor_is_that_of_the_bits_that_the_band_runs_with) {
  App *app = app_from(FLOORED);
  act(app, "screen 9");
  act(app, "set bits 4"); // it waits for a restart, but the band has it
  const Shot shot = shot_zoomed(app, "band");
  const Chart chart = chart_read(shot);
  const double floor = study_outcome(app_scene(app).live->band, 0, 0)->floor;
  const ChartDots *dots = chart_dots(shot, shot_key_of(shot, "floor")->style.ink);
  ASSERT_SHOT(shot, dots->count > 0 && chart_agrees(&chart.y, dots->places[0].y, floor), "floor");
  app_free(app);
}

// Counted from the runs' ends, which is where a target stops them.
static double percent_solved(const Study *study, uint64_t evaluations) {
  double solved = 0;
  for (uint32_t run = 0; run < LIVE_BAND_RUNS; run++) {
    const Outcome *outcome = study_outcome(study, 0, run);
    solved += outcome_succeeded(outcome) && outcome->evaluations <= evaluations;
  }
  return 100 * solved / LIVE_BAND_RUNS;
}

START_TEST(tab_reaches_the_share_of_runs_solved) {
  App *app =
      app_from("-a de -p sphere -d 2 --set population=10 --evaluations 300 --target 0.01 --seed 1");
  act(app, "screen 9");
  act(app, "set f 0.9");
  act(app, "focus previous");
  const Shot shot = shot_of(app, "solved");
  const Chart chart = chart_read(shot);
  const LiveStudies *live = app_scene(app).live;
  ck_assert_double_gt(fabs(percent_solved(live->previous, 300) - percent_solved(live->band, 300)),
                      20);
  for (uint64_t calls = 150; calls <= 300; calls += 50) {
    const double own = percent_solved(live->band, calls);
    const double old = percent_solved(live->previous, calls);
    ASSERT_SHOT(shot, chart_has_dot(&chart, INK_ACCENT, (double)calls, own), "now");
    ASSERT_SHOT(shot, fabs(own - old) < 10 || chart_has_dot(&chart, INK_ONE, (double)calls, old),
                "the baseline");
  }
  shot_assert_keyed(shot);
  app_free(app);
}

// The one mark that stands above a value's label.
static ShotPlace mark_above(Shot shot, const char *label) {
  const int32_t labels = shot.height - 2;
  const int32_t width = (int32_t)strlen(label);
  for (int32_t x = 1; x + width < shot.width; x++) {
    if (strcmp(shot_span(shot, x, labels, width).text, label) != 0) continue;
    for (int32_t y = 1; y < labels; y++)
      if (shot_cell(shot, x + width / 2, y)->purpose == PURPOSE_MARK)
        return (ShotPlace){.x = x + width / 2, .y = y};
  }
  ck_abort_msg("no mark above %s:\n%s", label, shot_text(shot));
  return (ShotPlace){0};
}

START_TEST(a_sweep_puts_each_median_above_its_value) {
  static const char *const values[] = {"1.9", "0.4", "0.9"};
  App *app = app_from(UNSOLVED);
  act(app, "sweep f=1.9,0.4,0.9");
  const Shot shot = shot_zoomed(app, "trial");
  for (size_t i = 0; i < COUNT_OF(values); i++) {
    const ShotPlace mark = mark_above(shot, values[i]);
    const bool starred = shot_cell(shot, mark.x, mark.y)->glyph == L'★';
    ASSERT_SHOT(shot, starred == (i == app_scene(app).live->winner), "the star");
    for (size_t k = 0; k < COUNT_OF(values); k++) {
      const bool larger =
          median_at((Arm){app_scene(app).live->trial, i}, app_scene(app).live->horizon) >
          median_at((Arm){app_scene(app).live->trial, k}, app_scene(app).live->horizon);
      ASSERT_SHOT(shot, larger == (mark.y < mark_above(shot, values[k]).y), "the heights");
    }
  }
  shot_assert_keyed(shot);
  app_free(app);
}

START_TEST(a_grid_at_the_floor_shows_what_each_cell_took) {
  App *app = app_from(FLOORED);
  act(app, "sweep mu=0.02,0.04 population=8,11");
  const Shot shot = shot_zoomed(app, "trial");
  ASSERT_CONTAINS(shot_text(shot), "evals to the floor");
  Standing cells[4];
  ShotPlace places[4];
  for (size_t i = 0; i < 4; i++) {
    cells[i] = arm_standing((Arm){app_scene(app).live->trial, i}, app_scene(app).live->horizon);
    ShotPlace label;
    ASSERT_SHOT(shot, shot_find(shot, i < 2 ? "0.02" : "0.04", &label), "a row's label");
    places[i] = (ShotPlace){.x = 9 + 24 * (int32_t)(i % 2), .y = label.y};
    const ShotLine box = shot_span(shot, places[i].x, places[i].y, 24);
    char cost[32];
    snprintf(cost, sizeof cost, "%.0f ", (double)cells[i].cost);
    ASSERT_CONTAINS(box.text, cells[i].at_floor ? cost : "×");
    ASSERT_SHOT(shot, (strstr(box.text, "★") != NULL) == (i == app_scene(app).live->winner),
                "the star");
  }
  const ShotPlace winner = places[app_scene(app).live->winner];
  const Cell *ahead = shot_key_of(shot, "ahead");
  ASSERT_SHOT(shot, shot_cell(shot, winner.x, winner.y)->style.paper == ahead->style.ink, "colour");
  shot_assert_keyed(shot);
  app_free(app);
}

START_TEST(an_ablation_shows_what_decides_each_verdict) {
  App *app = app_from(STALLING_DEMO);
  act(app, "ablate");
  const Shot shot = shot_of(app, "trial");
  size_t level = 0;
  for (size_t i = 1; i < study_count(app_scene(app).live->trial); i++) {
    const Comparison own =
        arms_compare((Arm){app_scene(app).live->trial, i}, (Arm){app_scene(app).live->trial, 0});
    ShotPlace label;
    ASSERT_SHOT(shot, shot_find(shot, app_scene(app).live->labels[i], &label), "a label");
    ASSERT_CONTAINS(shot_row(shot, label.y).text, verdict_name(own.verdict));
    char detail[200];
    if (own.first.at_floor && own.second.at_floor) {
      level++;
      snprintf(detail, sizeof detail, "both at the floor, in %s vs %s evals",
               number_grouped(own.first.cost).text, number_grouped(own.second.cost).text);
    } else {
      snprintf(detail, sizeof detail, "  %s",
               own.first.solved ? "solved vs" : number_short(own.first.value, 4).text);
    }
    ASSERT_CONTAINS(shot_row(shot, label.y + 1).text, detail);
  }
  ck_assert_uint_gt(level, 0);
  shot_assert_keyed(shot);
  app_free(app);
}

SUITE(ONCE(tab_reaches_the_share_of_runs_solved), ONCE(the_band_follows_the_median_of_each_set_up),
      ONCE(the_bands_shade_lies_between_the_quartiles), EACH(each_seed_stands_at_its_rank, 2),
      ONCE(the_band_follows_the_chosen_row_of_an_ablation),
      ONCE(the_floor_is_that_of_the_bits_that_the_band_runs_with),
      ONCE(a_sweep_puts_each_median_above_its_value),
      ONCE(a_grid_at_the_floor_shows_what_each_cell_took),
      ONCE(an_ablation_shows_what_decides_each_verdict))
