// Tseng et al.'s amplitude-ensemble QTS. The whole ranking turns the Q-bits: the k-th best against
// the k-th worst, by the angle over k. With one such pair it is QTS in its angle form.
#include <string.h>

#include "algos/engine/schedule.h"
#include "algos/operators/one_vector.h"
#include "base/bits.h"
#include "base/portable.h"

enum { ANGLE = VECTOR_PARAM_COUNT, PAIRS };
enum { WORST = VECTOR_FIELD_COUNT, ANGLES, RANKING };

static const ParamSpec params[] = {
    VECTOR_PARAMS(10),
    [ANGLE] = {.name = "angle",
               .role = PARAM_ROLE_ANGLE,
               .symbol = "Δθ",
               .type = PARAM_ANGLE,
               .most = PI / 2,
               .initial = 0.01 * PI,
               .step = 0.001 * PI,
               .slider_most = 0.1 * PI,
               .help = "How far the best and the worst turn a Q-bit"},
    [PAIRS] = {.name = "pairs",
               .type = PARAM_INTEGER,
               .most = POPULATION_MOST,
               .slider_most = 20,
               .help = "Pairs of solutions that turn the Q-bits, up to N/2; 0 for N/2"},
};

static const FieldSpec fields[] = {
    VECTOR_FIELDS,
    [WORST] = VECTOR_ROW("worst", FIELD_BITS, ROLE_WORST_BITS, 0),
    [ANGLES] = VECTOR_ROW("angles", FIELD_WHOLE, ROLE_NONE, ANGLE_RIGHT),
    [RANKING] = {.name = "ranking",
                 .type = FIELD_WHOLE,
                 .rows = EXTENT_ONE,
                 .columns = EXTENT_SAMPLES,
                 .most = POPULATION_MOST},
};

static void set_angle(Run *run, uint32_t where, uint32_t angle) {
  run_wholes(run, ANGLES, 0)[where] = angle;
  run_wholes(run, VECTOR_QBITS, 0)[where] = kernel_threshold(angle);
}

static void set_qbit(Run *run, uint32_t who, uint32_t where, double probability) {
  (void)who;
  set_angle(run, where, qbit_angle(probability));
}

static void start(Run *run) {
  for (uint32_t i = 0; i < run->encoding.length; i++) set_angle(run, i, ANGLE_RIGHT / 2);
}

// Best first; equals keep their order.
static void rank_solutions(Run *run) {
  const double *values = run_reals(run, VECTOR_VALUES, 0);
  uint32_t *ranking = run_wholes(run, RANKING, 0);
  for (uint32_t i = 0; i < run_count(run, VECTOR_POPULATION); i++) {
    uint32_t place = i;
    for (; place > 0 && run_better(run, values[i], values[ranking[place - 1]]); place--)
      ranking[place] = ranking[place - 1];
    ranking[place] = i;
  }
}

static void turn(Run *run, uint32_t rank, uint32_t ranks) {
  const double radians = run_param(run, ANGLE) / rank;
  const Gate gate = {.step = (int32_t)(radians / qbit_radians(1) + 0.5)};
  const uint32_t *qbits = run_wholes(run, VECTOR_QBITS, 0);
  const uint32_t *angles = run_wholes(run, ANGLES, 0);
  for (uint32_t i = 0; i < run->encoding.length; i++) {
    const bool one = bits_get(run_bits(run, VECTOR_GUIDE, 0), i);
    const bool tabu = one == bits_get(run_bits(run, WORST, 0), i);
    const uint32_t old = qbits[i];
    if (!tabu) set_angle(run, i, (uint32_t)kernel_turn(&gate, angles[i], one));
    const EventKind kind = tabu ? EVENT_TABU : EVENT_MOVE;
    RUN_TELL(run, kind, .where = i,
             .move = {.toward = one,
                      .before = qbit_probability(old),
                      .after = qbit_probability(qbits[i]),
                      .step = one ? radians : -radians,
                      .turned = true,
                      .rank = rank,
                      .ranks = ranks});
  }
}

// From the middle of the ranking outward, so that the phase ends with the best as the guide.
static void update(Run *run) {
  const uint32_t count = run_count(run, VECTOR_POPULATION);
  const uint32_t asked = run_count(run, PAIRS);
  const uint32_t ranks = asked == 0 ? count / 2 : min_u32(asked, count / 2);
  const uint32_t *ranking = run_wholes(run, RANKING, 0);
  rank_solutions(run);
  for (uint32_t rank = ranks; rank > 0; rank--) {
    const uint32_t better = ranking[rank - 1];
    memcpy(run_bits(run, VECTOR_GUIDE, 0), run_bits(run, VECTOR_SOLUTIONS, better),
           run->encoding.words * sizeof(uint64_t));
    *run_reals(run, VECTOR_GUIDE_VALUE, 0) = run_reals(run, VECTOR_VALUES, 0)[better];
    vector_shun(run, ranking[count - rank]);
    const double *values = run_reals(run, VECTOR_VALUES, 0);
    schedule_compare(run, values[ranking[count - rank]], values[better]);
    turn(run, rank, ranks);
  }
}

static const Phase phases[] = {
    {.name = "start",
     .title = "Even chances",
     .summary = "Every Q-bit starts at 45°, where P(1) is 0.5.",
     .when = WHEN_STARTING,
     .work = start,
     .picture = PICTURE_QBITS,
     .code = {{"θ ← π/4, and P is sin²θ", 0}}},
    VECTOR_SAMPLE_PHASE,
    {.name = "update",
     .title = "Ranked update",
     .summary = "Each good solution turns the Q-bits where its bad counterpart differs from it.",
     .when = WHEN_LOOPING,
     .work = update,
     .picture = PICTURE_TABU,
     .code = {{"each rank, best against worst:", 0},
              {"  where they agree: tabu", EVENT_BIT(EVENT_TABU)},
              {"  elsewhere: θ ← θ ± Δθ/rank", EVENT_BIT(EVENT_MOVE)}}},
};

static const Departure departures[] = {
    {.paper = "The paper's full text was not read.",
     .ours = "The method follows its abstract and the public code of qtslab/qts."},
    {.paper = "The code takes the pairs from the best and the worst inward.",
     .ours = "They are taken outward, which differs only where a Q-bit is reflected at a pole."},
    {.paper = "The code repairs a knapsack only by dropping random items.",
     .ours = "Repair is the problem's: --repair drop gives that one."},
};

const Algorithm aeqts_algorithm = {
    .name = "aeqts",
    .title = "AE-QTS",
    .full_name = "Amplitude-ensemble QTS",
    .family = FAMILY_TABU,
    .summary = "QTS in which every ranked solution turns the Q-bits",
    .citation = "Tseng et al., arXiv 2311.12867",
    .takes_reals = true,
    .takes_bits = true,
    .generations = 1000,
    ALGORITHM_TABLES(params, fields, phases),
    ALGORITHM_DEPARTURES(departures),
    .plan = vector_plan,
    .set_qbit = set_qbit,
};
