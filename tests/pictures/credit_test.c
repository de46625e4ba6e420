// The credit panel, read back against runs that are stepped here.
#include "tests/pictures/chart.h"
#include "tests/support/suite.h"
#include "tui/views/credit.h"

#include <math.h>
#include <string.h>

#define SETUP "-a eqts -p rastrigin -d 6 --shift 1 --set bits=8 --seed 1 --generations 10"

typedef struct {
  double evaluations, spent, bests, gain;
} Row;

// The numbers after a phase's name, without their thousands separators.
static Row read_row(Shot shot, const char *phase) {
  ShotPlace place;
  ASSERT_SHOT(shot, shot_find(shot, phase, &place), phase);
  const ShotLine line = shot_span(shot, place.x, place.y, shot.width - place.x);
  double numbers[4] = {0};
  size_t count = 0;
  for (const char *c = line.text; *c != '\0' && count < COUNT_OF(numbers); c++) {
    if (*c < '0' || *c > '9') continue;
    numbers[count] = 10 * numbers[count] + (*c - '0');
    if (c[1] == ' ' || c[1] == '%') count++;
  }
  return (Row){
      .evaluations = numbers[0], .spent = numbers[1], .bests = numbers[2], .gain = numbers[3]};
}

static double spent_in(Setup setup, uint32_t seeds, const char *phase) {
  uint64_t spent = 0;
  for (uint32_t k = 0; k < seeds; k++, setup.seed++) {
    Status status;
    Run *run = run_new(&setup, &status);
    for (uint64_t before = 0; run_step(run); before = run->state->evaluations)
      if (strcmp(setup.algorithm->phases[run->state->phase].name, phase) == 0)
        spent += run->state->evaluations - before;
    run_free(run);
  }
  return (double)spent;
}

// The percentage of a column's height that has this colour.
static double percent_filled(Shot plot, int32_t x, Ink ink) {
  double cells = 0;
  for (int32_t y = 1; y < plot.height - 1; y++) {
    const Cell *cell = shot_cell(plot, x, y);
    const double inked = cell->glyph == ' ' ? 0 : (cell->glyph - L'▁' + 1) / 8.0;
    cells += inked * (cell->style.ink == ink) + (1 - inked) * (cell->style.paper == ink);
  }
  return 100 * cells / (plot.height - 2);
}

START_TEST(the_table_and_the_layers_show_the_whole_run) {
  App *app = app_from(SETUP);
  const bool of_seeds = _i == 1;
  act(app, "goto 10");
  act(app, "goto 3");
  const uint64_t hash = hash_of(app);
  type(app, of_seeds ? "0C" : "0");
  const Shot shot = shot_of(app, "credit");
  shot_assert_keyed(shot);
  const Credit *credit = app_scene(app).credit->credit;
  ShotPlace heading;
  ASSERT_SHOT(shot, shot_find(shot, "% of the gain", &heading), "the plot's heading");
  Shot below = shot;
  below.y += heading.y;
  below.height -= heading.y;
  const Chart chart = chart_read(below);
  double gain = 0;
  for (uint32_t i = 0; i < CREDIT_ACCOUNTS; i++) {
    if (credit->accounts[i].evaluations == 0) continue;
    const char *phase = credit_name(credit, i);
    const Row row = read_row(shot, phase);
    const double spent = spent_in(app->timeline->setup, of_seeds ? CREDIT_SEEDS : 1, phase);
    ASSERT_SHOT(shot, row.evaluations == spent, phase);
    ASSERT_SHOT(shot, row.bests == (double)credit->accounts[i].improvements, phase);
    ASSERT_SHOT(shot, fabs(row.gain - 100 * credit_share(credit, i)) <= 0.5, phase);
    ShotPlace place;
    shot_find(shot, phase, &place);
    const Ink ink = shot_cell(shot, place.x - 4, place.y)->style.ink;
    double shares[CREDIT_SPANS];
    credit_course(credit, i, shares);
    for (uint32_t generation = 2; generation <= 10; generation += 4) {
      const int32_t x = (int32_t)lround(chart_place(&chart.x, generation));
      // A layer that is thinner than a cell may give its place to its neighbours.
      const double doubt = 100.0 / (below.height - 2);
      ASSERT_SHOT(shot, fabs(percent_filled(below, x, ink) - 100 * shares[generation]) <= doubt,
                  phase);
    }
    gain += row.gain;
  }
  ASSERT_SHOT(shot, fabs(gain - 100) <= 2, "the shares add up");
  ck_assert_uint_eq(hash_of(app), hash);
  app_free(app);
}

START_TEST(an_edit_has_its_own_row_until_it_is_undone) {
  App *app = app_from(SETUP);
  act(app, "goto 3");
  act(app, "screen 0");
  act(app, "entangle rows 1 2");
  act(app, "goto 6");
  act(app, "credit run");
  ck_assert(read_row(shot_of(app, "credit"), "edits").evaluations == 1);
  const Credit *credit = app_scene(app).credit->credit;
  uint64_t sum = 0;
  for (uint32_t i = 0; i < CREDIT_ACCOUNTS; i++) sum += credit->accounts[i].evaluations;
  ck_assert_uint_eq(sum, app->timeline->moment.run->state->evaluations);
  act(app, "undo");
  ShotPlace place;
  ck_assert(!shot_find(shot_of(app, "credit"), "edits", &place));
  app_free(app);
}

START_TEST(tab_goes_through_the_panels_of_a_small_screen) {
  static const char *const order[] = {"ancestry", "tapestry", "pairs", "credit"};
  App *app = app_from(SETUP);
  type(app, "0");
  ASSERT_SHOWS(app, "9 Tune  0 Why");
  for (size_t i = 0; i < COUNT_OF(order); i++) {
    type(app, "\t");
    ck_assert_str_eq(app_layout(app).panels[0].view->name, order[i]);
    ASSERT_SHOWS(app, "Credit  Ancestry  Tapestry  Pairs");
  }
  app_free(app);
}

SUITE(EACH(the_table_and_the_layers_show_the_whole_run, 2),
      ONCE(an_edit_has_its_own_row_until_it_is_undone),
      ONCE(tab_goes_through_the_panels_of_a_small_screen))
