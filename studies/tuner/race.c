#include "studies/tuner/race.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "studies/live.h"

enum { SURVIVORS = 4, DRAW_ATTEMPTS = 50 };

static const double runs_an_entrant = 2.5; // on average, as most are cut after one
static const double first_spread = 0.4;
static const double last_spread = 0.1;

bool race_init(Race *race, const Space *space, const Setup *baseline, uint32_t budget,
               Status *status) {
  *race = (Race){.space = space, .baseline = baseline, .budget = budget};
  race->width = min_u32(6 + budget / 16, TUNER_MOST_FIELD);
  race->planned = max_u32(2, (uint32_t)(budget / (runs_an_entrant * race->width)));
  random_seed(&race->random, ~baseline->seed); // apart from the stream of the trials
  race->entrants = calloc((size_t)race->planned * race->width, sizeof(Entrant));
  return race->entrants != NULL || STATUS_NO_MEMORY(status);
}

void race_release(Race *race) { free(race->entrants); }

static TunerCandidate *placed(const Race *race, uint32_t place) {
  return &race->entrants[race->field[place]].candidate;
}

static void enter(Race *race, const double *values) {
  TunerCandidate *candidate = &race->entrants[race->tried].candidate;
  *candidate = (TunerCandidate){.id = race->tried,
                                .race = race->number,
                                .alive = true,
                                .mean_rank = NAN,
                                .wins = NAN,
                                .score = NAN,
                                .median = NAN};
  memcpy(candidate->values, values, race->space->count * sizeof *values);
  race->field[race->field_count++] = race->tried++;
}

// The baseline and, if it is another, the set-up that the search starts from.
static void enter_given(Race *race) {
  double values[PARAM_MOST];
  space_read(race->space, race->baseline, values);
  enter(race, values);
  if (live_same_setup(race->space->start, race->baseline)) return;
  space_read(race->space, race->space->start, values);
  enter(race, values);
  placed(race, race->field_count - 1)->is_start = true;
}

static bool was_tried(const Race *race, const double *values) {
  for (uint32_t id = 0; id < race->tried; id++) {
    const double *other = race->entrants[id].candidate.values;
    size_t same = 0;
    while (same < race->space->count && other[same] == values[same]) same++;
    if (same == race->space->count) return true;
  }
  return false;
}

// The first race looks everywhere, and near the given set-ups. Later ones look ever nearer to the
// survivors, the better ones more often, and mix them.
static void draw(Race *race, uint32_t parents, double *values) {
  Random *random = &race->random;
  if (race->number == 1 && random_coin(random)) {
    space_draw(race->space, random, values);
    return;
  }
  const uint32_t one = random_below(random, parents);
  const uint32_t other = random_below(random, parents);
  const TunerCandidate *parent = placed(race, min_u32(one, other));
  const TunerCandidate *mate = placed(race, random_below(random, parents));
  for (size_t i = 0; i < race->space->count; i++)
    values[i] = random_coin(random) ? mate->values[i] : parent->values[i];
  const double progress = (double)(race->number - 1) / (race->planned - 1);
  space_move(race->space, random, first_spread + progress * (last_spread - first_spread), values);
}

bool race_begin(Race *race) {
  const uint32_t left = race->budget - race->runs;
  // With the cuts, a race reaches its first test in fewer than two runs a place.
  if (race->number == race->planned || left < 2 * race->width) return false;
  race->number++;
  race->trial = 0;
  // The last race has a double share, to tell the finalists apart.
  const uint32_t later = race->planned - race->number;
  race->allowance = later == 0 ? race->budget : race->runs + left / (later + 2);
  race->field_count = min_u32(race->alive, SURVIVORS);
  for (uint32_t i = race->field_count; i < race->alive; i++) placed(race, i)->alive = false;
  if (race->number == 1) enter_given(race);
  double values[PARAM_MOST];
  const uint32_t parents = race->field_count;
  for (uint32_t i = 0; i < DRAW_ATTEMPTS * race->width && race->field_count < race->width; i++) {
    draw(race, parents, values);
    if (space_settle(race->space, values) && !was_tried(race, values)) enter(race, values);
  }
  race->alive = race->field_count;
  if (race->number == 1) race->first_field = race->field_count;
  return true;
}

size_t race_due(const Race *race, uint32_t ids[TUNER_MOST_FIELD + 1]) {
  size_t count = 0;
  if (race->entrants[TUNER_BASELINE].candidate.seeds == race->trial) ids[count++] = TUNER_BASELINE;
  for (uint32_t i = 0; i < race->alive; i++)
    if (race->field[i] != TUNER_BASELINE && placed(race, i)->seeds == race->trial)
      ids[count++] = race->field[i];
  return count;
}

bool race_goes_on(const Race *race) {
  if (race->trial < RACE_FIRST_TEST) return true;
  if (race->trial == TRIALS_MOST || race->alive == 1) return false;
  uint32_t ids[TUNER_MOST_FIELD + 1];
  const size_t due = race_due(race, ids);
  if (due > 0 && race->runs + due > race->allowance) return false;
  // Each race asks one more trial of its survivors, so that luck on the first few wears off.
  return race->number == race->planned || race->alive > SURVIVORS ||
         race->trial < RACE_FIRST_TEST + race->number;
}

// 1 if the first is ahead in this trial, 0 if it is behind, and a half for a tie.
static double points(const Race *race, uint32_t first, uint32_t second, uint32_t trial) {
  const Problem *problem = race->baseline->problem;
  const Standing a = race->entrants[first].results[trial];
  const Standing b = race->entrants[second].results[trial];
  if (standing_is_ahead(problem, a, b)) return 1;
  return standing_is_ahead(problem, b, a) ? 0 : 0.5;
}

static void rate(Race *race, uint32_t id) {
  TunerCandidate *candidate = &race->entrants[id].candidate;
  double wins = 0;
  for (uint32_t trial = 0; trial < candidate->seeds; trial++)
    wins += points(race, id, TUNER_BASELINE, trial);
  double score = 0;
  for (uint32_t other = 0; other < race->first_field; other++) score += points(race, id, other, 0);
  candidate->wins = wins / candidate->seeds;
  candidate->score = score / race->first_field;
  candidate->median = trials_median(race->entrants[id].results, candidate->seeds);
}

// Ranks the living within each trial. Returns the sum of squares of the ranks about each
// candidate's own mean.
static double rank(Race *race) {
  double scatter = 0;
  for (uint32_t i = 0; i < race->alive; i++) {
    double sum = 0;
    double squares = 0;
    for (uint32_t trial = 0; trial < race->trial; trial++) {
      double place = 0.5; // and another half from its tie with itself
      for (uint32_t k = 0; k < race->alive; k++)
        place += points(race, race->field[k], race->field[i], trial);
      sum += place;
      squares += place * place;
    }
    placed(race, i)->mean_rank = sum / race->trial;
    scatter += squares - sum * sum / race->trial;
  }
  return fmax(0, scatter);
}

// A tie keeps its order, so a newcomer must beat whoever it replaces.
static void sort_living(Race *race) {
  for (uint32_t sorted = 1; sorted < race->alive; sorted++) {
    const TunerCandidate *next = placed(race, sorted);
    uint32_t place = sorted;
    for (; place > 0 && next->mean_rank < placed(race, place - 1)->mean_rank; place--)
      race->field[place] = race->field[place - 1];
    race->field[place] = next->id;
  }
}

// Most newcomers are poor, and one run shows it. So until there are trials enough for a test, only
// the best third go on, which pays for twice the candidates. One bad run does not undo a survivor
// of an earlier race, or a set-up that the user gave.
static void cut_newcomers(Race *race) {
  const uint32_t kept = max_u32(SURVIVORS, (race->alive + 2) / 3);
  for (uint32_t place = race->alive; place-- > kept;) {
    TunerCandidate *candidate = placed(race, place);
    const bool is_given = candidate->id == TUNER_BASELINE || candidate->is_start;
    if (is_given || candidate->race < race->number) continue;
    candidate->alive = false;
    race->alive--;
    for (uint32_t i = place; i < race->alive; i++) race->field[i] = race->field[i + 1];
    race->field[race->alive] = candidate->id;
  }
}

// Conover's comparison of Friedman's mean ranks, each against the leader's, at 5%.
static void drop_losers(Race *race, double scatter) {
  const double freedom = (race->trial - 1.0) * (race->alive - 1.0);
  // Student's t, by its series in 1 / freedom.
  const double critical = 1.96 + 2.372 / freedom + 2.823 / (freedom * freedom);
  const double limit =
      placed(race, 0)->mean_rank + critical * sqrt(2 * scatter / (freedom * race->trial));
  while (placed(race, race->alive - 1)->mean_rank > limit) {
    race->alive--;
    placed(race, race->alive)->alive = false;
  }
}

void race_record(Race *race, const uint32_t *ids, const Standing *results, size_t count) {
  for (size_t i = 0; i < count; i++) {
    race->entrants[ids[i]].results[race->trial] = results[i];
    race->entrants[ids[i]].candidate.seeds++;
  }
  for (size_t i = 0; i < count; i++) rate(race, ids[i]);
  race->runs += (uint32_t)count;
  race->trial++;
  const double scatter = rank(race);
  sort_living(race);
  if (race->trial < RACE_FIRST_TEST)
    cut_newcomers(race);
  else if (race->alive > 1)
    drop_losers(race, scatter);
}
