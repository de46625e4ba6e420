// Karaboga's artificial bee colony. Half of the colony is employed, one bee to a food source, and
// half looks on. A move is clamped to the box, and at most one source is abandoned a generation.
#include <math.h>

#include "algos/engine/method.h"
#include "algos/operators/box.h"

enum { POPULATION, LIMIT };

static const ParamSpec params[] = {
    [POPULATION] = PARAM_POPULATION(4, 50, "Bees: half are employed, half look on"),
    [LIMIT] = {.name = "limit",
               .type = PARAM_INTEGER,
               .least = 1,
               .most = 1000000,
               .initial = 100,
               .step = 5,
               .slider_most = 500,
               .help = "Failed visits before a food source is abandoned"},
};

enum { POINTS, VALUES, FAILURES };

static const FieldSpec fields[] = {
    [POINTS] = POINTS_FIELD(EXTENT_POPULATION),
    [VALUES] = VALUES_FIELD(EXTENT_POPULATION),
    [FAILURES] = {.name = "failures",
                  .type = FIELD_WHOLE,
                  .rows = EXTENT_ONE,
                  .columns = EXTENT_POPULATION,
                  .most = UINT32_MAX},
};

static bool plan(const Setup *setup, Plan *plan, Status *status) {
  (void)status;
  const uint32_t sources = (uint32_t)setup->params[POPULATION] / 2;
  plan->extents[EXTENT_POPULATION] = sources;
  plan->extents[EXTENT_SAMPLES] = sources;
  return true;
}

static uint32_t sources(const Run *run) { return run_extent(run, EXTENT_POPULATION); }

// A bee moves one variable of a source toward another source, or away, and keeps the move if it is
// better.
static void visit(Run *run, uint32_t who) {
  Random *random = run_random(run);
  const uint32_t d = random_below(random, run->problem->dimensions);
  const uint32_t partner = random_other(random, sources(run), who);
  const double share = 2 * random_uniform(random) - 1;
  double *x = run_reals(run, POINTS, who);
  const double old = x[d];
  const double other = run_reals(run, POINTS, partner)[d];
  const double moved = old + share * (old - other);
  const double tried = clamp_f64(moved, run->problem->lower[d], run->problem->upper[d]);

  x[d] = tried;
  double *value = &run_reals(run, VALUES, 0)[who];
  const double before = *value;
  const double after = run_evaluate_point(run, x);
  const bool kept = run_better(run, after, before);
  uint32_t *failures = &run_wholes(run, FAILURES, 0)[who];
  *failures = kept ? 0 : *failures + 1;
  *value = kept ? after : before;
  x[d] = kept ? tried : old;
  RUN_TELL(run, EVENT_SELECT, .who = who, .where = d,
           .trial = {.old_x = old,
                     .new_x = tried,
                     .before = before,
                     .after = after,
                     .kept = kept,
                     .neighbour = partner,
                     .neighbour_x = other,
                     .share = share});
}

static void employ(Run *run) {
  for (uint32_t i = 0; i < sources(run) && run_going(run); i++) visit(run, i);
}

// Never negative, and higher for a better value.
static double nectar(const Run *run, double value) {
  if (isnan(value)) return 0;
  const double cost = run->problem->maximize ? -value : value;
  return cost >= 0 ? 1 / (1 + cost) : 1 - cost;
}

// The first slot whose running total is above `spin`, or else the last, found by halving.
static uint32_t slot_of(const double *wheel, uint32_t count, double spin) {
  uint32_t slot = 0;
  for (uint32_t span = count; span > 1; span -= span / 2) {
    const uint32_t half = span / 2;
    slot += wheel[slot + half - 1] <= spin ? half : 0;
  }
  return slot;
}

// Each onlooker picks a source on a roulette wheel, with a chance in proportion to its nectar.
static void look_on(Run *run) {
  const uint32_t count = sources(run);
  double *wheel = run->scratch;
  double total = 0;
  for (uint32_t i = 0; i < count; i++) {
    total += nectar(run, run_reals(run, VALUES, 0)[i]);
    wheel[i] = total;
  }
  for (uint32_t bee = 0; bee < count && run_going(run); bee++) {
    const double spin = total * random_uniform(run_random(run));
    visit(run, slot_of(wheel, count, spin));
  }
}

// The source that has failed most often is drawn afresh, if it has reached the limit.
static void scout(Run *run) {
  uint32_t *failures = run_wholes(run, FAILURES, 0);
  uint32_t stalest = 0;
  for (uint32_t i = 1; i < sources(run); i++)
    if (failures[i] > failures[stalest]) stalest = i;
  if (failures[stalest] < run_count(run, LIMIT)) return;
  failures[stalest] = 0;
  box_scatter_row(run, stalest);
  run_evaluate_row(run, stalest);
}

static const Phase phases[] = {
    BOX_START_PHASES,
    {.name = "employ",
     .title = "Employed bees",
     .summary = "Each source tries a move in one variable.",
     .when = WHEN_LOOPING,
     .work = employ,
     .picture = PICTURE_NEIGHBOUR,
     .code = {{"try x + U(-1,1)·(x - other's)", 0},
              {"keep it if better", EVENT_BIT(EVENT_SELECT)}}},
    {.name = "look",
     .title = "Onlookers",
     .summary = "Better sources get more visits.",
     .when = WHEN_LOOPING,
     .work = look_on,
     .picture = PICTURE_NEIGHBOUR,
     .code = {{"pick by nectar; try the same", EVENT_BIT(EVENT_SELECT)}}},
    {.name = "scout",
     .title = "Scout",
     .summary = "No source has failed often enough to be abandoned.",
     .when = WHEN_LOOPING,
     .work = scout,
     .picture = PICTURE_NEIGHBOUR,
     .code = {{"at the limit: x ← at random", EVENT_BIT(EVENT_PLACE) | EVENT_BIT(EVENT_EVALUATE)}}},
};

static const Departure departures[] = {
    {.paper = "Li gives the limit and the colony's two halves, but no moves.",
     .ours = "A bee moves one variable, clamped to the box. A generation has one scout at most."},
    {.paper = "Li's population is 100 at D=30, and 80 at D=20.",
     .ours = "The default is 50; reproduce takes the paper's.",
     .param = "population",
     .value = "100"},
    {.paper = "Zhang, Wang and Zhang cite their settings, and give only a population of 50.",
     .ours = "The limit is Li's."},
};

const Algorithm abc_algorithm = {.name = "abc",
                                 .title = "Bee colony",
                                 .family = FAMILY_CLASSICAL,
                                 .summary = "Bees improve food sources one variable at a time",
                                 .citation =
                                     "The textbook form, with the settings that Li races against",
                                 .takes_reals = true,
                                 .generations = 1000,
                                 ALGORITHM_TABLES(params, fields, phases),
                                 ALGORITHM_DEPARTURES(departures),
                                 .plan = plan};
