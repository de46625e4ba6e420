// Harik, Lobo and Goldberg's compact genetic algorithm, the classical cousin of QEA. One vector of
// probabilities stands in for a population of N: two solutions are drawn from it, and where they
// differ it moves 1/N toward the winner. Real variables are Gray-coded.
#include <string.h>

#include "algos/engine/method.h"
#include "algos/operators/qbits.h"

enum { POPULATION, BITS };

static const ParamSpec params[] = {
    [POPULATION] = {.name = "population",
                    .role = PARAM_ROLE_POPULATION,
                    .symbol = "N",
                    .type = PARAM_INTEGER,
                    .least = 2,
                    .most = 1000000,
                    .initial = 50,
                    .slider_most = 200,
                    .help = "The population that it stands in for; each step is 1/N"},
    [BITS] = PARAM_BITS(18, "Bits for each real variable"),
};

enum { CHANCES, SOLUTIONS, VALUES, WINNER, WINNER_VALUE, LOSER };

static const FieldSpec fields[] = {
    [CHANCES] = QBITS_FIELD(EXTENT_ONE),
    [SOLUTIONS] = SOLUTIONS_FIELD,
    [VALUES] = VALUES_FIELD(EXTENT_SAMPLES),
    [WINNER] = {.name = "winner",
                .type = FIELD_BITS,
                .rows = EXTENT_ONE,
                .columns = EXTENT_BITS,
                .role = ROLE_GUIDE_BITS},
    [WINNER_VALUE] = {.name = "winner_value", .type = FIELD_VALUE, .role = ROLE_GUIDE_VALUES},
    [LOSER] = {.name = "loser",
               .type = FIELD_BITS,
               .rows = EXTENT_ONE,
               .columns = EXTENT_BITS,
               .role = ROLE_WORST_BITS},
};

static bool plan(const Setup *setup, Plan *plan, Status *status) {
  (void)status;
  plan->extents[EXTENT_POPULATION] = 2;
  plan->extents[EXTENT_SAMPLES] = 2;
  plan->encoding = ENCODING_GRAY;
  plan->bits = (uint32_t)setup->params[BITS];
  return true;
}

static void start(Run *run) { qbits_superpose(run, 0); }

// The better of the two wins, and at a tie the first. Where they differ, P(1) moves 1/N its way.
static void compete(Run *run) {
  const uint32_t winner = run_best_of(run, run_reals(run, VALUES, 0), 2);
  const size_t size = run->encoding.words * sizeof(uint64_t);
  const double before = *run_reals(run, WINNER_VALUE, 0);
  memcpy(run_bits(run, WINNER, 0), run_bits(run, SOLUTIONS, winner), size);
  memcpy(run_bits(run, LOSER, 0), run_bits(run, SOLUTIONS, 1 - winner), size);
  *run_reals(run, WINNER_VALUE, 0) = run_reals(run, VALUES, 0)[winner];
  RUN_TELL(run, EVENT_GUIDE, .who = NO_INDEX,
           .guide = {.before = before, .after = *run_reals(run, WINNER_VALUE, 0)});
  qbits_shift(run, 1 / run_param(run, POPULATION), run_bits(run, WINNER, 0),
              run_bits(run, LOSER, 0));
}

static const Phase phases[] = {
    {.name = "start",
     .title = "Even chances",
     .summary = "Every probability starts at 0.5.",
     .when = WHEN_STARTING,
     .work = start,
     .picture = PICTURE_QBITS,
     .code = {{"P ← 0.5 for every bit", 0}}},
    {.name = "sample",
     .title = "Draw two",
     .summary = "Two solutions are drawn from the probabilities.",
     .when = WHEN_LOOPING,
     .work = qbits_sample_all,
     .picture = PICTURE_MEASURE,
     .code = {{"twice: bit ← 1 if U < P, else 0", EVENT_BIT(EVENT_OBSERVE)},
              {"  repair until it is valid", EVENT_BIT(EVENT_REPAIR)},
              {"  evaluate it", EVENT_BIT(EVENT_EVALUATE)}}},
    {.name = "update",
     .title = "Follow the winner",
     .summary = "The probabilities move toward the winner where the two differ.",
     .when = WHEN_LOOPING,
     .work = compete,
     .picture = PICTURE_TABU,
     .code = {{"the better of the two wins", EVENT_BIT(EVENT_GUIDE)},
              {"where they agree: tabu, P stays", EVENT_BIT(EVENT_TABU)},
              {"elsewhere: P ← P ± 1/N", EVENT_BIT(EVENT_MOVE)}}},
};

const Algorithm cga_algorithm = {.name = "cga",
                                 .title = "Compact GA",
                                 .full_name = "Compact genetic algorithm",
                                 .family = FAMILY_CLASSICAL,
                                 .summary = "One vector of probabilities in place of a population",
                                 .citation = "The textbook form, due to Harik, Lobo and Goldberg",
                                 .takes_reals = true,
                                 .takes_bits = true,
                                 .generations = 5000,
                                 ALGORITHM_TABLES(params, fields, phases),
                                 .plan = plan};
