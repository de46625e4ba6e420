// Han and Kim's quantum-inspired evolutionary algorithm (qea), its two-phase form (tpqea), and the
// binary baseline of Zhang, Wang and Zhang (cqiea). Each individual is a string of angles with
// P(1) = sin²θ, and turns toward the best solution B that it knows. A rotation past a pole is
// reflected, not clamped: the paper's tables need that.
//
// The steps, i to xii, are those of the paper's Fig. 2. Individual j has the paper's index.
#include "algos/quantum/qea.h"

#include <math.h>
#include <string.h>

#include "algos/engine/schedule.h"
#include "algos/operators/lookup.h"
#include "algos/operators/qbits.h"
#include "algos/operators/repair.h"
#include "base/bits.h"
#include "base/portable.h"

static const FieldSpec fields[] = {
    [ANGLES] = ANGLES_FIELD,
    [QBITS] = QBITS_FIELD(EXTENT_POPULATION),
    [SOLUTIONS] = SOLUTIONS_FIELD,
    [VALUES] = VALUES_FIELD(EXTENT_SAMPLES),
    [GUIDES] = GUIDE_BITS_FIELD,
    [GUIDE_VALUES] = GUIDE_VALUES_FIELD,
    [EXPLORING] = {.name = "in_phase_one", .type = FIELD_WHOLE, .role = ROLE_EXPLORING, .most = 1},
    [MET_AT] = {.name = "met_at", .type = FIELD_VALUE},
    [MET_WITH] = {.name = "met_with", .type = FIELD_VALUE},
};

static bool plan(const Setup *setup, Plan *plan, Status *status) {
  (void)status;
  plan->extents[EXTENT_POPULATION] = (uint32_t)setup->params[POPULATION];
  plan->extents[EXTENT_SAMPLES] =
      (uint32_t)(setup->params[POPULATION] * setup->params[OBSERVATIONS]);
  plan->encoding = (EncodingKind)setup->params[ENCODING];
  plan->bits = (uint32_t)setup->params[BITS];
  plan->whole_bits = (uint32_t)setup->params[WHOLE_BITS];
  return true;
}

static bool plan_two_phases(const Setup *setup, Plan *out, Status *status) {
  if (setup->params[GROUP] >= setup->params[POPULATION])
    return STATUS_MISUSE(status,
                         "tpqea needs at least two groups: make group smaller than population");
  return plan(setup, out, status);
}

static void set_angle(Run *run, uint32_t who, uint32_t where, uint32_t angle) {
  run_wholes(run, ANGLES, who)[where] = angle;
  run_wholes(run, QBITS, who)[where] = kernel_threshold(angle);
}

static void set_qbit(Run *run, uint32_t who, uint32_t where, double probability) {
  set_angle(run, who, where, qbit_angle(probability));
}

static void set_individual(Run *run, uint32_t who, double probability) {
  const uint32_t angle = qbit_angle(probability);
  for (uint32_t i = 0; i < run->encoding.length; i++) set_angle(run, who, i, angle);
}

// Eq. 15: in phase I the groups start with P(1) spread evenly from 1 - δ down to δ.
static double group_start(const Run *run, uint32_t group) {
  const uint32_t last = (run_count(run, POPULATION) - 1) / run_count(run, GROUP);
  return 1 - (run_param(run, DELTA) + group * (1 - 2 * run_param(run, DELTA)) / last);
}

// Step i.
static void start(Run *run) {
  const bool two_phase = qea_is_two_phase(run);
  *run_wholes(run, EXPLORING, 0) = two_phase;
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++) {
    const uint32_t group = j / run_count(run, GROUP);
    const double probability = two_phase ? group_start(run, group) : run_param(run, INITIAL);
    set_individual(run, j, probability);
  }
}

// Steps ii and vi. The observations of one individual lie side by side.
static void observe(Run *run) {
  const uint32_t each = run_count(run, OBSERVATIONS);
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++)
    for (uint32_t k = 0; k < each; k++) qbits_observe(run, j, j * each + k);
}

// The rotation gate (eq. 4), with the limits of the Hε gate (eq. 9), in the kernels' units.
static Gate gate_now(const Run *run) {
  const int32_t step = (int32_t)(run_param(run, ANGLE) / (PI / 2) * ANGLE_RIGHT + 0.5);
  const int32_t low = (int32_t)qbit_angle(run_param(run, EPSILON));
  return (Gate){.step = step, .low = low, .high = ANGLE_RIGHT - low};
}

static bool has_han_kim_table(const Run *run) {
  return table_kind(run->setup.algorithm, run->state->params) == TABLE_HAN_KIM;
}

// Step viii. The paper's table has two entries that are not zero: x worse than B, and their bits
// differ. Definition 3 limits a Q-bit after any entry, those of zero too.
static void rotate(Run *run) {
  Gate gate = gate_now(run);
  const bool is_plain = has_han_kim_table(run);
  const bool holds_all = run_count(run, HOLD) == HOLD_ALL;
  const uint32_t each = run_count(run, OBSERVATIONS);
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++) {
    const uint64_t *guide = run_bits(run, GUIDES, j);
    const double guide_value = run_reals(run, GUIDE_VALUES, 0)[j];
    for (uint32_t sample = j * each; sample < (j + 1) * each; sample++) {
      if (!is_plain) {
        lookup_rotate(run, &gate, j, sample, run_wholes(run, ANGLES, j));
        if (holds_all && sample == j * each) qbits_hold(run, &gate, j, run_wholes(run, ANGLES, j));
        continue;
      }
      const uint64_t *x = run_bits(run, SOLUTIONS, sample);
      const double value = run_reals(run, VALUES, 0)[sample];
      const bool worse = run_better(run, guide_value, value);
      if (schedule_compare(run, value, guide_value)) gate = gate_now(run);
      RUN_TELL(run, EVENT_COMPARE, .who = sample,
               .compare = {.individual = j,
                           .guide_value = guide_value,
                           .value = value,
                           .no_worse = !worse,
                           .differing = bits_distance(x, guide, run->encoding.words)});
      if (worse) qbits_rotate(run, &gate, j, run_wholes(run, ANGLES, j), x, guide);
      // After the first observation's gate, only a turn can reach a limit.
      if (holds_all && sample == j * each) qbits_hold(run, &gate, j, run_wholes(run, ANGLES, j));
    }
  }
}

// The NOT gate: θ becomes π/2 - θ, which swaps P(0) and P(1).
static void flip(Run *run, uint32_t who, uint32_t where) {
  const uint32_t *qbit = &run_wholes(run, QBITS, who)[where];
  const double before = qbit_probability(*qbit);
  set_angle(run, who, where, ANGLE_RIGHT - run_wholes(run, ANGLES, who)[where]);
  RUN_TELL(run, EVENT_FLIP, .who = who, .where = where,
           .flip = {.before = before, .after = qbit_probability(*qbit)});
}

// Not a step of Fig. 2: cqiea has it, and the others leave it at 0.
static void mutate(Run *run) {
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++)
    for (uint32_t i = 0; i < run->encoding.length; i++)
      if (random_chance(run_random(run), run_param(run, MUTATION))) flip(run, j, i);
}

static void set_guide(Run *run, uint32_t who, const uint64_t *bits, double value) {
  memcpy(run_bits(run, GUIDES, who), bits, run->encoding.words * sizeof *bits);
  run_reals(run, GUIDE_VALUES, 0)[who] = value;
}

// Steps iv and ix. A tie goes to the new solution.
static void store(Run *run) {
  const uint32_t each = run_count(run, OBSERVATIONS);
  const double *values = run_reals(run, VALUES, 0);
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++) {
    const uint32_t first = j * each;
    const uint32_t best = first + run_best_of(run, values + first, each);
    const double before = run_reals(run, GUIDE_VALUES, 0)[j];
    if (run_better(run, before, values[best])) continue;
    set_guide(run, j, run_bits(run, SOLUTIONS, best), values[best]);
    RUN_TELL(run, EVENT_GUIDE, .who = j, .guide = {.before = before, .after = values[best]});
  }
}

// Solutions migrate; the angles never do.
static void share_best(Run *run, EventKind kind, uint32_t group, uint32_t first, uint32_t count) {
  const double *values = run_reals(run, GUIDE_VALUES, 0);
  const uint32_t best = first + run_best_of(run, values + first, count);
  const uint64_t *bits = run_bits(run, GUIDES, best);
  uint32_t changed = 0;
  for (uint32_t j = first; j < first + count; j++) {
    if (bits_equal(run_bits(run, GUIDES, j), bits, run->encoding.words)) continue;
    set_guide(run, j, bits, values[best]);
    changed++;
  }
  if (changed > 0 || kind == EVENT_MIGRATE)
    RUN_TELL(run, kind, .who = group,
             .migrate = {.source = best, .value = values[best], .changed = changed});
}

static void migrate(Run *run) {
  const uint32_t population = run_count(run, POPULATION);
  const uint32_t period = run_count(run, MIGRATION);
  // Step xi: global migration, which phase I (Fig. 9) does without.
  if (period > 0 && run->state->generation % period == 0 && !qea_in_phase_one(run)) {
    run_mark(run, MARK_MIGRATION);
    share_best(run, EVENT_MIGRATE, NO_INDEX, 0, population);
    return;
  }
  // Step xii: local migration. The last group may be smaller.
  const uint32_t size = run_count(run, GROUP);
  for (uint32_t first = 0; first < population; first += size)
    share_best(run, EVENT_LOCAL, first / size, first, min_u32(size, population - first));
}

// Fig. 11: everyone starts again from where the best group started, and forgets its guide.
static void start_phase_two(Run *run) {
  const uint32_t group = qea_best_individual(run) / run_count(run, GROUP);
  const double probability = group_start(run, group);
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++) {
    set_individual(run, j, probability);
    run_reals(run, GUIDE_VALUES, 0)[j] = NAN;
  }
  *run_wholes(run, EXPLORING, 0) = 0;
  run_mark(run, MARK_STAGE);
  RUN_TELL(run, EVENT_STAGE, .who = group, .stage = {.probability = probability});
  if (run_count(run, PHASE2_START) == PHASE2_NEXT) return;
  // The three lines before Fig. 11's loop.
  observe(run);
  repair_all(run);
  run_evaluate_all(run);
  store(run);
}

// Step v.
static void check(Run *run) {
  const bool phase_one_is_over = qea_check_criterion(run);
  if (phase_one_is_over) start_phase_two(run);
}

static const char *rotate_line(const Run *run, size_t line) {
  enum { COMPARE_LINE, TURN_LINE, GATE_LINE };
  if (line == COMPARE_LINE && !has_han_kim_table(run)) return "compare f(x) with f(B)";
  if (line == TURN_LINE && !has_han_kim_table(run)) return "θ ← θ + table(x, B, worse)";
  const bool turned_only = run_count(run, HOLD) == HOLD_TURNED;
  return line == GATE_LINE && turned_only ? "  Hε, if turned: ε ≤ P ≤ 1-ε" : NULL;
}

static const char *why_no_mutation(const Run *run) {
  return run_param(run, MUTATION) > 0 ? NULL : "mutation is 0";
}
static const char *why_no_check(const Run *run) {
  return qea_criterion(run) != CRITERION_NONE ? NULL : "no stop criterion is set";
}

#define RESTART_EVENTS                                                                             \
  (EVENT_BIT(EVENT_STAGE) | EVENT_BIT(EVENT_OBSERVE) | EVENT_BIT(EVENT_REPAIR) |                   \
   EVENT_BIT(EVENT_EVALUATE) | EVENT_BIT(EVENT_GUIDE))

static const Phase phases[] = {
    {.name = "start",
     .title = "Initialise",
     .summary = "Every Q-bit gets its starting P(1).",
     .when = WHEN_STARTING,
     .work = start,
     .picture = PICTURE_QBITS,
     .code = {{"θ ← the initial angle", 0}}},
    {.name = "observe",
     .title = "Observe",
     .summary = "Each individual's Q-bits are measured into a solution.",
     .when = WHEN_ALWAYS,
     .work = observe,
     .picture = PICTURE_MEASURE,
     .code = {{"x ← 1 if U < sin²θ, else 0", EVENT_BIT(EVENT_OBSERVE)}}},
    {.name = "repair",
     .title = "Repair",
     .summary = "Solutions that break a constraint are mended.",
     .when = WHEN_ALWAYS,
     .work = repair_all,
     .why_idle = repair_why_idle,
     .picture = PICTURE_MEASURE,
     .code = {{"repair x until it is valid", EVENT_BIT(EVENT_REPAIR)}}},
    {.name = "evaluate",
     .title = "Evaluate",
     .summary = "Each solution gets its value.",
     .when = WHEN_ALWAYS,
     .work = run_evaluate_all,
     .code = {{"evaluate f(x)", EVENT_BIT(EVENT_EVALUATE)}}},
    {.name = "rotate",
     .title = "Rotate",
     .summary = "Each Q-bit turns by its entry in the rotation table.",
     .when = WHEN_LOOPING,
     .work = rotate,
     .line_instead = rotate_line,
     .code = {{"if f(x) is worse than f(B):", EVENT_BIT(EVENT_COMPARE)},
              {"  where x ≠ B: θ ← θ ± Δθ", EVENT_BIT(EVENT_ROTATE)},
              {"Hε: keep all ε ≤ sin²θ ≤ 1-ε", EVENT_BIT(EVENT_CLAMP) | EVENT_BIT(EVENT_HOLD)}}},
    {.name = "mutate",
     .title = "NOT mutation",
     .summary = "A NOT gate flips some Q-bits at random.",
     .when = WHEN_LOOPING,
     .work = mutate,
     .why_idle = why_no_mutation,
     .picture = PICTURE_FLIPS,
     .code = {{"by chance: θ ← π/2 - θ", EVENT_BIT(EVENT_FLIP)}}},
    {.name = "store",
     .title = "Keep the best",
     .summary = "No observation was as good as its individual's best, so every B stays.",
     .when = WHEN_ALWAYS,
     .work = store,
     .code = {{"B ← x if at least as good", EVENT_BIT(EVENT_GUIDE)}}},
    {.name = "migrate",
     .title = "Migrate",
     .summary = "Each group already shares one best solution, so nothing migrates.",
     .when = WHEN_LOOPING,
     .work = migrate,
     .code = {{"each period: every B ← the best", EVENT_BIT(EVENT_MIGRATE)},
              {"else: B ← its group's best", EVENT_BIT(EVENT_LOCAL)}}},
    {.name = "check",
     .title = "Converged?",
     .summary = "The criterion is tested.",
     .when = WHEN_ALWAYS,
     .work = check,
     .why_idle = why_no_check,
     .code = {{"stop once the criterion passes γ", EVENT_BIT(EVENT_CHECK)},
              {"(in phase I: restart instead)", RESTART_EVENTS}}},
};

#define HAN_KIM                                                                                    \
  "Han and Kim, Quantum-Inspired Evolutionary Algorithms With a New Termination Criterion, Hε "   \
  "Gate, and Two-Phase Scheme, IEEE Transactions on Evolutionary Computation 8(2), 2004"
#define SHARED(params)                                                                             \
  .takes_reals = true, .takes_bits = true, ALGORITHM_TABLES(params, fields, phases),               \
  .stops_itself = qea_stops_itself, .finished = qea_finished, .gauges = qea_gauges,                \
  .set_qbit = set_qbit, .flip = flip

const Algorithm qea_algorithm = {
    .name = "qea",
    .title = "QEA",
    .full_name = "Quantum-inspired evolutionary algorithm",
    .family = FAMILY_QBITS,
    .summary = "Q-bit individuals rotate toward the best solutions they know",
    .citation = HAN_KIM,
    .generations = 1000,
    .plan = plan,
    SHARED(qea_params),
    ALGORITHM_DEPARTURES(qea_departures),
};
const Algorithm tpqea_algorithm = {
    .name = "tpqea",
    .title = "Two-phase QEA",
    .full_name = "Two-phase quantum-inspired evolution",
    .family = FAMILY_QBITS,
    .summary = "QEA that first searches for a good initial value",
    .citation = HAN_KIM,
    .generations = 1000,
    .plan = plan_two_phases,
    SHARED(tpqea_params),
    ALGORITHM_DEPARTURES(tpqea_departures),
};
const Algorithm cqiea_algorithm = {
    .name = "cqiea",
    .title = "CQIEA",
    .full_name = "Binary quantum-inspired evolution",
    .family = FAMILY_QBITS,
    .summary = "QEA with sign and magnitude, and NOT mutation",
    .citation = "The binary baseline of Zhang, Wang and Zhang, 2014; see fcqiea",
    .generations = 100,
    .plan = plan,
    SHARED(cqiea_params),
    ALGORITHM_DEPARTURES(cqiea_departures),
};
