// An elitist genetic algorithm with tournaments of two. Real genes cross by blending (BLX-0.5,
// clamped to the box) and mutate to a fresh uniform value; bits cross uniformly and mutate by
// flipping. The best parent passes on unchanged, and is not evaluated again.
#include <math.h>
#include <string.h>

#include "algos/engine/method.h"
#include "algos/operators/box.h"
#include "algos/operators/repair.h"
#include "base/bits.h"

enum { POPULATION, CROSSOVER, MUTATION };

static const ParamSpec params[] = {
    [POPULATION] = PARAM_POPULATION(2, 50, "Solutions in each generation"),
    [CROSSOVER] =
        PARAM_FRACTION("crossover", "Pc", 0.8, 0.05, "Chance that a child mixes two parents"),
    [MUTATION] = PARAM_FRACTION("mutation", "Pm", 0.05, 0.005, "Chance that a gene mutates"),
};

// A problem uses either the points or the bits; the other pair is empty.
enum { POINTS, PARENT_POINTS, BITS, PARENT_BITS, VALUES, PARENT_VALUES };

static const FieldSpec fields[] = {
    [POINTS] = POINTS_FIELD(EXTENT_POPULATION),
    [PARENT_POINTS] = {.name = "parent_points",
                       .type = FIELD_REAL,
                       .rows = EXTENT_POPULATION,
                       .columns = EXTENT_VARIABLES,
                       .role = ROLE_PARENT_POINTS},
    [BITS] = {.name = "solutions",
              .type = FIELD_BITS,
              .rows = EXTENT_POPULATION,
              .columns = EXTENT_BITS,
              .role = ROLE_SAMPLES},
    [PARENT_BITS] = {.name = "parent_solutions",
                     .type = FIELD_BITS,
                     .rows = EXTENT_POPULATION,
                     .columns = EXTENT_BITS,
                     .role = ROLE_PARENT_SAMPLES},
    [VALUES] = VALUES_FIELD(EXTENT_POPULATION),
    [PARENT_VALUES] = {.name = "parent_values",
                       .type = FIELD_VALUE,
                       .rows = EXTENT_ONE,
                       .columns = EXTENT_POPULATION},
};

// The better of two parents picked at random.
static uint32_t tournament(Run *run) {
  const double *values = run_reals(run, PARENT_VALUES, 0);
  const uint32_t a = random_below(run_random(run), run_count(run, POPULATION));
  const uint32_t b = random_below(run_random(run), run_count(run, POPULATION));
  return run_better(run, values[b], values[a]) ? b : a;
}

// With the same parent twice, the child is a copy.
static void cross(Run *run, uint32_t child, uint32_t mother, uint32_t father) {
  const size_t n = run_extent(run, EXTENT_VARIABLES);
  double *restrict x = run_reals(run, POINTS, child);
  const double *a = run_reals(run, PARENT_POINTS, mother);
  const double *b = run_reals(run, PARENT_POINTS, father);
  const double *lower = run->problem->lower;
  const double *upper = run->problem->upper;
  // Real genes: anywhere between the parents, or up to half their distance beyond either.
  random_fill(run_random(run), x, n);
  for (size_t d = 0; d < n; d++)
    x[d] = clamp_f64(a[d] + (2 * x[d] - 0.5) * (b[d] - a[d]), lower[d], upper[d]);
  // Bits: each from one parent or the other.
  for (uint32_t w = 0; w < run->encoding.words; w++) {
    const uint64_t mask = random_u64(run_random(run));
    run_bits(run, BITS, child)[w] = (run_bits(run, PARENT_BITS, mother)[w] & mask) |
                                    (run_bits(run, PARENT_BITS, father)[w] & ~mask);
  }
}

static void become_parents(Run *run) {
  const size_t population = run_count(run, POPULATION);
  memcpy(run_reals(run, PARENT_POINTS, 0), run_reals(run, POINTS, 0),
         population * run->fields[POINTS].stride * sizeof(double));
  memcpy(run_bits(run, PARENT_BITS, 0), run_bits(run, BITS, 0),
         population * run->fields[BITS].stride * sizeof(uint64_t));
  memcpy(run_reals(run, PARENT_VALUES, 0), run_reals(run, VALUES, 0), population * sizeof(double));
}

static void breed(Run *run) {
  become_parents(run);
  const uint32_t population = run_count(run, POPULATION);
  double *values = run_reals(run, VALUES, 0);
  // Child 0 is the best parent, and keeps its value.
  const uint32_t elite = run_best_of(run, values, population);
  cross(run, 0, elite, elite);
  values[0] = values[elite];
  RUN_TELL(run, EVENT_BREED, .who = 0,
           .breed = {.mother = elite, .father = elite, .crossed = false});
  for (uint32_t i = 1; i < population; i++) {
    const uint32_t mother = tournament(run);
    const bool crossed = random_chance(run_random(run), run_param(run, CROSSOVER));
    const uint32_t father = crossed ? tournament(run) : mother;
    cross(run, i, mother, father);
    values[i] = NAN;
    RUN_TELL(run, EVENT_BREED, .who = i,
             .breed = {.mother = mother, .father = father, .crossed = crossed});
  }
}

static void mutate_gene(Run *run, uint32_t who, uint32_t gene) {
  if (run->problem->domain == DOMAIN_BITS) {
    uint64_t *bits = run_bits(run, BITS, who);
    bits_flip(bits, gene);
    RUN_TELL(run, EVENT_MUTATE, .who = who, .where = gene,
             .mutate = {.before = !bits_get(bits, gene), .after = bits_get(bits, gene)});
    return;
  }
  double *x = &run_reals(run, POINTS, who)[gene];
  const double old = *x;
  *x = box_draw_coordinate(run, gene);
  RUN_TELL(run, EVENT_MUTATE, .who = who, .where = gene, .mutate = {.before = old, .after = *x});
}

enum { BATCH = 64 };

// Which of `count` genes mutate, as the bits of a word from its top. Few do, so listing them first
// saves a mispredicted branch for each.
static uint64_t draw_hits(Run *run, uint32_t count) {
  const double chance = run_param(run, MUTATION);
  double draws[BATCH];
  random_fill(run_random(run), draws, count);
  uint64_t hits = 0;
  for (uint32_t k = 0; k < count; k++) hits = hits << 1 | (draws[k] < chance);
  return hits << (BATCH - count);
}

// Child 0, the best parent, is spared.
static void mutate(Run *run) {
  const uint32_t genes = run->problem->dimensions;
  for (uint32_t i = 1; i < run_count(run, POPULATION); i++) {
    for (uint32_t first = 0; first < genes; first += BATCH) {
      uint64_t hits = draw_hits(run, min_u32(BATCH, genes - first));
      while (hits != 0) mutate_gene(run, i, first + bits_take_first(&hits));
    }
    if (run->problem->domain == DOMAIN_BITS) repair(run, i, run_bits(run, BITS, i));
  }
}

static void evaluate(Run *run) {
  for (uint32_t i = 1; i < run_count(run, POPULATION) && run_going(run); i++)
    run_evaluate_row(run, i);
}

static const Phase phases[] = {
    BOX_START_PHASES,
    {.name = "breed",
     .title = "Select and cross",
     .summary = "Tournament winners become parents.",
     .when = WHEN_LOOPING,
     .work = breed,
     .picture = PICTURE_FAMILY,
     .code = {{"child ← two winners, crossed", EVENT_BIT(EVENT_BREED)},
              {"  but child 1 ← the best parent", 0}}},
    {.name = "mutate",
     .title = "Mutate",
     .summary = "By chance no gene mutated.",
     .when = WHEN_LOOPING,
     .work = mutate,
     .picture = PICTURE_FAMILY,
     .code = {{"with Pm: gene ← a new value", EVENT_BIT(EVENT_MUTATE)},
              {"repair, if there is a constraint", EVENT_BIT(EVENT_REPAIR)}}},
    {.name = "evaluate",
     .title = "Evaluate",
     .summary = "Each child gets its value.",
     .when = WHEN_LOOPING,
     .work = evaluate,
     .picture = PICTURE_FAMILY,
     .code = {{"evaluate f(child)", EVENT_BIT(EVENT_EVALUATE)}}},
};

static const Departure departures[] = {
    {.paper = "Li gives elitism, Pc and Pm, but no encoding or operators.",
     .ours = "Tournaments of two; real genes blend, are clamped, and mutate to a uniform value."},
    {.paper = "Li's population is 100 at D=30, and 80 at D=20.",
     .ours = "The default is 50; reproduce takes the paper's.",
     .param = "population",
     .value = "100"},
    {.paper = "Zhang, Wang and Zhang cite their settings, and give only a population of 50.",
     .ours = "Pc and Pm are Li's."},
};

const Algorithm ga_algorithm = {.name = "ga",
                                .title = "Genetic algorithm",
                                .family = FAMILY_CLASSICAL,
                                .summary = "Selection, crossover and mutation, keeping the best",
                                .citation =
                                    "The textbook form, with the settings that Li races against",
                                .takes_reals = true,
                                .takes_bits = true,
                                .generations = 1000,
                                ALGORITHM_TABLES(params, fields, phases),
                                ALGORITHM_DEPARTURES(departures),
                                .plan = box_plan};
