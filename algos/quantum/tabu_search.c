// Quantum-inspired tabu search (qts) and its entanglement-enhanced form (eqts), after Kuo and Chou.
// The paper leaves much open; docs/algorithms.md gives this reading of it. One matrix of
// probabilities is measured into a population, and moves toward the best and away from the worst.
// Variables are held as sign and magnitude, and repaired into the box.
//
// The lines are those of the paper's Algorithm 1. Lines 5 and 6 (measure, repair and evaluate) are
// qbits_sample_all; lines 7 to 13 belong to eqts alone.
#include "algos/quantum/tabu_search.h"

#include <math.h>
#include <string.h>

#include "algos/operators/entangle.h"
#include "algos/operators/qbits.h"

static const FieldSpec fields[] = {
    [QBITS] = QBITS_FIELD(EXTENT_ONE),
    [SOLUTIONS] = SOLUTIONS_FIELD,
    [VALUES] = VALUES_FIELD(EXTENT_SAMPLES),
    [GUIDE] = {.name = "guide",
               .type = FIELD_BITS,
               .rows = EXTENT_ONE,
               .columns = EXTENT_BITS,
               .role = ROLE_GUIDE_BITS},
    [GUIDE_VALUE] = {.name = "guide_value", .type = FIELD_VALUE, .role = ROLE_GUIDE_VALUES},
    [WORST] = {.name = "worst",
               .type = FIELD_BITS,
               .rows = EXTENT_ONE,
               .columns = EXTENT_BITS,
               .role = ROLE_WORST_BITS},
    [STUCK_COUNT] = {.name = "stuck_count", .type = FIELD_WHOLE, .most = MOST_GENERATIONS},
    [LAST_CHECKED] = {.name = "last_checked", .type = FIELD_VALUE},
};

static bool plan(const Setup *setup, Plan *plan, Status *status) {
  (void)status;
  plan->extents[EXTENT_POPULATION] = (uint32_t)setup->params[POPULATION];
  plan->extents[EXTENT_SAMPLES] = plan->extents[EXTENT_POPULATION];
  plan->encoding = ENCODING_SIGN_MAGNITUDE;
  const size_t origin = setup->algorithm->params == qts_params ? QTS_ORIGIN : EQTS_ORIGIN;
  plan->origin = (EncodingOrigin)setup->params[origin];
  plan->bits = (uint32_t)setup->params[BITS];
  return true;
}

// Line 2.
static void start(Run *run) { qbits_superpose(run, 0); }

// Bits that are no number, such as items, have no low end.
static bool flips_evenly(const Run *run) {
  return run->encoding.scales == NULL && run_count(run, NOT_BITS) == NOT_BITS_EVEN;
}

// The NOT gate of eq. 8. Its chance grows toward the low bits (Table 9), so most flips are small
// moves.
static void flip_row(Run *run, uint32_t row) {
  const uint32_t columns = run->encoding.columns;
  const bool evenly = flips_evenly(run);
  for (uint32_t k = 1; k <= columns; k++) {
    const uint32_t times = evenly ? 1 : k;
    if (!random_chance(run_random(run), run_param(run, NOT_RAMP) * times)) continue;
    const uint32_t where = row * columns + k - 1;
    uint32_t *qbit = &run_wholes(run, QBITS, 0)[where];
    *qbit = QBIT_ONE - *qbit;
    RUN_TELL(run, EVENT_FLIP, .where = where,
             .flip = {.before = 1 - qbit_probability(*qbit), .after = qbit_probability(*qbit)});
  }
}

// Lines 7 to 10.
static void escape_if_stuck(Run *run) {
  uint32_t *count = run_wholes(run, STUCK_COUNT, 0);
  double *checked = run_reals(run, LAST_CHECKED, 0);
  const uint32_t before = *count;
  const bool improved = run_better(run, run->state->best_value, *checked);
  *count = improved ? 0 : before + 1;
  *checked = run->state->best_value;
  RUN_TELL(run, EVENT_STUCK,
           .stuck = {.before = before, .after = *count, .limit = run_count(run, STUCK)});
  if (*count < run_count(run, STUCK)) return;

  *count = 0;
  run_mark(run, MARK_NOT);
  RUN_TELL(run, EVENT_NOT, .not_gate = {.checks = before + 1});
  for (uint32_t row = 0; row < run->encoding.rows; row++)
    if (random_chance(run_random(run), run_param(run, NOT_ROW))) flip_row(run, row);
}

// Algorithm 4, whose dimensions are the rows and whose orders are the columns. Rows are visited
// from the first, columns from the lowest bit.
static bool try_entangling(Run *run, Attempt *attempt) {
  Random *random = run_random(run);
  attempt->columns = run->encoding.rows == 1 || random_coin(random);
  const uint32_t lines = attempt->columns ? run->encoding.columns : run->encoding.rows;
  entangle_begin(run, attempt);
  if (run_count(run, COPIES) == COPIES_ONE) {
    const uint32_t target = random_below(random, lines);
    entangle_copy(run, attempt, random_other(random, lines, target), target);
    return entangle_judge(run, attempt);
  }
  for (uint32_t k = 0; k < lines; k++) {
    const uint32_t target = attempt->columns ? lines - 1 - k : k;
    if (random_chance(random, run_param(run, RHO)))
      entangle_copy(run, attempt, random_other(random, lines, target), target);
  }
  return entangle_judge(run, attempt);
}

// Line 11: a solution that is picked goes on trying until it fails `patience` times in a row.
static void entangle(Run *run) {
  for (uint32_t i = 0; i < run_count(run, POPULATION) && run_going(run); i++) {
    if (!random_chance(run_random(run), run_param(run, RHO))) continue;
    Attempt attempt = {
        .who = i, .bits = run_bits(run, SOLUTIONS, i), .value = &run_reals(run, VALUES, 0)[i]};
    uint32_t failures = 0;
    while (failures < run_count(run, PATIENCE) && run_going(run)) {
      attempt.number++;
      const bool kept = try_entangling(run, &attempt);
      failures = kept ? 0 : failures + 1;
    }
  }
}

static void copy_solution(Run *run, size_t field, uint32_t solution) {
  memcpy(run_bits(run, field, 0), run_bits(run, SOLUTIONS, solution),
         run->encoding.words * sizeof(uint64_t));
}

static bool rotates(const Run *run) {
  const size_t param = run->setup.algorithm->params == qts_params ? QTS_MOVE : EQTS_MOVE;
  return run_count(run, param) == MOVE_ROTATE;
}

// Table 14's signs, as printed.
static bool moves_to_worst(const Run *run) {
  const size_t param = run->setup.algorithm->params == qts_params ? QTS_TOWARD : EQTS_TOWARD;
  return run_count(run, param) == TOWARD_WORST;
}

static void update(Run *run, bool keep_better_guide) {
  // Line 14: select s^b and s^w.
  const double *values = run_reals(run, VALUES, 0);
  const uint32_t best = tabu_generation_best(run);
  double *guide_value = run_reals(run, GUIDE_VALUE, 0);
  const double before = *guide_value;
  if (!keep_better_guide || isnan(before) || run_better(run, values[best], before)) {
    copy_solution(run, GUIDE, best);
    *guide_value = values[best];
  }
  copy_solution(run, WORST, run_worst_of(run, values, run_count(run, POPULATION)));
  RUN_TELL(run, EVENT_GUIDE, .who = NO_INDEX, .guide = {.before = before, .after = *guide_value});

  // Line 15, and Table 14: where the two agree the Q-bit is tabu; elsewhere it moves toward s^b.
  const uint64_t *toward = run_bits(run, moves_to_worst(run) ? WORST : GUIDE, 0);
  const uint64_t *away = run_bits(run, moves_to_worst(run) ? GUIDE : WORST, 0);
  if (rotates(run))
    qbits_turn(run, run_param(run, MU), toward, away);
  else
    qbits_shift(run, run_param(run, MU), toward, away);
}

static bool follows_best_so_far(const Run *run) { return run_count(run, FOLLOW) == FOLLOW_SO_FAR; }
static void update_qts(Run *run) { update(run, false); }
static void update_eqts(Run *run) { update(run, follows_best_so_far(run)); }

// The lines of pseudocode that a setting changes.
enum { GUIDE_LINE = 0, MOVE_LINE = 2, FLIP_LINE = 2, COPY_LINE = 2 };

static const char *qts_update_line(const Run *run, size_t line) {
  if (line != MOVE_LINE) return NULL;
  if (moves_to_worst(run))
    return rotates(run) ? "elsewhere: θ ← θ ± μ, from b" : "elsewhere: P ← P ± μ, from b";
  return rotates(run) ? "elsewhere: θ ← θ ± μ, toward b" : NULL;
}
static const char *eqts_update_line(const Run *run, size_t line) {
  if (line == GUIDE_LINE && !follows_best_so_far(run)) return "b ← the generation's best";
  return qts_update_line(run, line);
}
static const char *escape_line(const Run *run, size_t line) {
  return line == FLIP_LINE && flips_evenly(run) ? "  any bit, with ramp: P ← 1 - P" : NULL;
}
static const char *entangle_line(const Run *run, size_t line) {
  const bool one = run_count(run, COPIES) == COPIES_ONE;
  return line == COPY_LINE && one ? "  one line ← another line" : NULL;
}

static const char *off_unless(const Run *run, size_t param) {
  return run_param(run, param) != 0 ? NULL : "it is switched off";
}
static const char *why_no_escape(const Run *run) { return off_unless(run, NOT_GATE); }
static const char *why_no_search(const Run *run) { return off_unless(run, LOCAL_SEARCH); }
static const char *why_no_entangling(const Run *run) {
  if (run->encoding.length < 2) return "one bit has no other to copy";
  return off_unless(run, ENTANGLE);
}
static const char *why_no_neighbours(const Run *run) {
  if (run->encoding.scales == NULL)
    return "these bits are not numbers, so there is no lowest bit to add";
  return off_unless(run, ENTANGLED_SEARCH);
}

static size_t gauges(const Run *run, Gauge out[GAUGE_MOST]) {
  if (run_param(run, NOT_GATE) == 0) return 0;
  out[0] = (Gauge){.label = "stuck",
                   .value = *run_wholes(run, STUCK_COUNT, 0),
                   .most = run_param(run, STUCK),
                   .threshold = NAN,
                   .counter = true};
  return 1;
}

// clang-format off
#define START_PHASE \
  {.name = "start", \
   .title = "Superposition", \
   .summary = "Every Q-bit starts at P(1) = 0.5, so every solution is equally likely.", \
   .when = WHEN_STARTING, \
   .work = start, \
   .picture = PICTURE_QBITS, \
   .code = {{"P ← 0.5 for every Q-bit", 0}}}
#define MEASURE_PHASE \
  {.name = "measure", \
   .title = "Measure and repair", \
   .summary = "Each solution is measured from the Q-bits, repaired and evaluated.", \
   .when = WHEN_LOOPING, \
   .work = qbits_sample_all, \
   .picture = PICTURE_MEASURE, \
   .code = {{"for each solution s:", 0}, \
            {"  bit ← 1 if U < P, else 0", EVENT_BIT(EVENT_OBSERVE)}, \
            {"  repair s until it is valid", EVENT_BIT(EVENT_REPAIR)}, \
            {"  evaluate f(s)", EVENT_BIT(EVENT_EVALUATE)}}}
#define UPDATE_PHASE(work_, line_instead_, first_line) \
  {.name = "update", \
   .title = "Tabu update", \
   .summary = "Q-bits move where best and worst differ, and are tabu where they agree.", \
   .when = WHEN_LOOPING, \
   .work = (work_), \
   .line_instead = (line_instead_), \
   .picture = PICTURE_TABU, \
   .code = {{first_line, EVENT_BIT(EVENT_GUIDE)}, \
            {"where b = worst: tabu, P stays", EVENT_BIT(EVENT_TABU)}, \
            {"elsewhere: P ← P ± μ, toward b", EVENT_BIT(EVENT_MOVE)}}}
// clang-format on

static const Phase qts_phases[] = {
    START_PHASE, MEASURE_PHASE,
    UPDATE_PHASE(update_qts, qts_update_line, "b ← the generation's best")};

static const Phase eqts_phases[] = {
    START_PHASE,
    MEASURE_PHASE,
    {.name = "not",
     .title = "Stuck? NOT gate",
     .summary = "When the best stops improving, the NOT gate flips some Q-bits.",
     .when = WHEN_LOOPING,
     .work = escape_if_stuck,
     .line_instead = escape_line,
     .why_idle = why_no_escape,
     .picture = PICTURE_STUCK,
     .code = {{"stuck ← 0 if improved, else +1", EVENT_BIT(EVENT_STUCK)},
              {"if stuck = η: pick rows with δ", EVENT_BIT(EVENT_NOT)},
              {"  bit k, with k·ramp: P ← 1 - P", EVENT_BIT(EVENT_FLIP)}}},
    {.name = "entangle",
     .title = "Entangle",
     .summary = "Some solutions try copying their own rows or columns over others.",
     .when = WHEN_LOOPING,
     .work = entangle,
     .line_instead = entangle_line,
     .why_idle = why_no_entangling,
     .picture = PICTURE_ATTEMPT,
     .code = {{"with ρ, until patience ends:", 0},
              {"  t ← s; toss: rows or columns", EVENT_BIT(EVENT_ATTEMPT)},
              {"  with ρ: line ← another line", EVENT_BIT(EVENT_COPY)},
              {"  repair t", EVENT_BIT(EVENT_REPAIR)},
              {"  s ← t if f(t) is better", EVENT_BIT(EVENT_ENTANGLE)}}},
    {.name = "search",
     .title = "Local search",
     .summary = "The generation's best tries each single flip that leaves it valid.",
     .when = WHEN_LOOPING,
     .work = tabu_search_bits,
     .why_idle = why_no_search,
     .picture = PICTURE_CHANGE,
     .code = {{"try valid flips; keep if better", EVENT_BIT(EVENT_SEARCH)}}},
    {.name = "nudge",
     .title = "Entangled local search",
     .summary = "The generation's best tries one lowest bit up or down in each row.",
     .when = WHEN_LOOPING,
     .work = tabu_search_neighbours,
     .why_idle = why_no_neighbours,
     .picture = PICTURE_CHANGE,
     .code = {{"row ± one lowest bit, if better", EVENT_BIT(EVENT_NUDGE)}}},
    UPDATE_PHASE(update_eqts, eqts_update_line, "b ← the best so far"),
};

#define KUO_CHOU                                                                                   \
  "Kuo and Chou, Entanglement-Enhanced Quantum-Inspired Tabu Search Algorithm for Function "       \
  "Optimization"

const Algorithm qts_algorithm = {
    .name = "qts",
    .title = "QTS",
    .full_name = "Quantum-inspired tabu search",
    .family = FAMILY_TABU,
    .summary = "Quantum-inspired tabu search: the best and the worst steer Q-bits",
    .citation = KUO_CHOU,
    .takes_reals = true,
    .takes_bits = true,
    .generations = 1000,
    ALGORITHM_TABLES(qts_params, fields, qts_phases),
    ALGORITHM_DEPARTURES(qts_departures),
    .plan = plan};

const Algorithm eqts_algorithm = {
    .name = "eqts",
    .title = "Entanglement-QTS",
    .full_name = "Entanglement-enhanced quantum tabu search",
    .family = FAMILY_TABU,
    .summary = "QTS with entanglement, a NOT gate and two local searches",
    .citation = KUO_CHOU,
    .takes_reals = true,
    .takes_bits = true,
    .generations = 500,
    ALGORITHM_TABLES(eqts_params, fields, eqts_phases),
    ALGORITHM_DEPARTURES(eqts_departures),
    .plan = plan,
    .gauges = gauges,
};
