// Measures the tuner: `tuner speed`, `tuner rival` or `tuner null`. See docs/performance.md.
#include <stdlib.h>
#include <string.h>

#include "algos/setup_options.h"
#include "base/clock.h"
#include "studies/tuner/space.h"
#include "studies/tuner/trials.h"

enum {
  BUDGET = 300,
  REPEATS = 3,
  RIVAL_TRIALS = 5,
  RIVAL_CANDIDATES = 3 * BUDGET / RIVAL_TRIALS,
  NULL_REPEATS = 200,
};

static const char *const methods[] = {"eqts", "qea", "bqpso"};
static const char *const problems[] = {"rastrigin", "ackley", "rosenbrock"};

static void need(bool done, const Status *status) {
  if (done) return;
  fprintf(stderr, "%s\n", status->message);
  exit(1);
}

static Setup parsed(const char *line) {
  Setup setup;
  Status status;
  need(setup_parse(line, false, &setup, &status), &status);
  return setup;
}

static Tuner *started(const TunerPlan *plan) {
  Status status;
  Tuner *tuner = tuner_start(plan, &status);
  need(tuner != NULL, &status);
  return tuner;
}

static TunerView finished(Tuner *tuner) {
  while (!tuner_wait(tuner, 1)) continue;
  TunerView view;
  tuner_view(tuner, &view);
  need(view.stage == TUNER_DONE, &view.failure);
  return view;
}

static double cpu_seconds(void) { return (double)clock() / CLOCKS_PER_SEC; }

static void measure_speed(void) {
  printf("| Method | First leader | Verdict | CPU |\n|---|--:|--:|--:|\n");
  for (size_t m = 0; m < COUNT_OF(methods); m++) {
    Setup setup = parsed(
        text_of("-a %s -p rastrigin -d 10 --shift 1 --evaluations 10000 --seed 1", methods[m])
            .text);
    const double start = clock_now();
    const double cpu_start = cpu_seconds();
    Tuner *tuner = started(&(TunerPlan){.setup = &setup, .jobs = 2});
    TunerView view = {0};
    while (!view.has_leader && !tuner_wait(tuner, 0.002)) tuner_view(tuner, &view);
    const double leader = clock_now() - start;
    finished(tuner);
    printf("| `%s` | %.2f s | %.1f s | %.1f s |\n", methods[m], leader, clock_now() - start,
           cpu_seconds() - cpu_start);
    tuner_free(tuner);
    setup_release(&setup);
  }
}

// Runs the set-up in the first `count` trials of the search, or the first fresh ones.
static void play(const Tuner *tuner, const Setup *setup, bool fresh, uint32_t count,
                 Standing *results) {
  Setup trials[TUNER_CHECK_RUNS];
  for (uint32_t i = 0; i < count; i++) trials[i] = tuner_trial(tuner, setup, fresh, i);
  const StudyPlan plan = {.setups = trials, .count = count, .runs = 1, .with_improvements = true};
  Status status;
  Study *study = study_start(&plan, &status);
  need(study != NULL, &status);
  while (!study_is_over(study)) need(study_wait(study, 1, &status), &status);
  for (uint32_t i = 0; i < count; i++) {
    results[i] = arm_standing((Arm){.study = study, .index = i}, NO_LIMIT);
    setup_release(&trials[i]);
  }
  study_free(study);
}

// The baseline, and candidates drawn anywhere along the sliders. They borrow the baseline's
// problem.
typedef struct {
  Setup candidates[RIVAL_CANDIDATES];
  Standing results[RIVAL_CANDIDATES][RIVAL_TRIALS];
} RandomSearch;

static void search_at_random(const Tuner *tuner, RandomSearch *search) {
  const Setup *baseline = tuner_baseline(tuner);
  Space space;
  Status status;
  need(space_choose(baseline, NULL, &space, &status), &status);
  Random random;
  random_seed(&random, baseline->seed + 1000);
  for (size_t i = 0; i < RIVAL_CANDIDATES; i++) {
    double values[PARAM_MOST];
    do space_draw(&space, &random, values);
    while (!space_settle(&space, values));
    search->candidates[i] = *baseline;
    if (i > 0) space_apply(&space, values, &search->candidates[i]);
    play(tuner, &search->candidates[i], false, RIVAL_TRIALS, search->results[i]);
  }
}

// By mean rank, among the first `count`.
static const Setup *best_of(const RandomSearch *search, size_t count) {
  const Problem *problem = search->candidates[0].problem;
  size_t best = 0;
  uint32_t fewest = UINT32_MAX;
  for (size_t i = 0; i < count; i++) {
    uint32_t ahead = 0;
    for (size_t k = 0; k < count; k++)
      for (size_t trial = 0; trial < RIVAL_TRIALS; trial++)
        ahead += standing_is_ahead(problem, search->results[k][trial], search->results[i][trial]);
    if (ahead >= fewest) continue;
    fewest = ahead;
    best = i;
  }
  return &search->candidates[best];
}

// The tuner's winner against random search's, in the fresh trials.
typedef struct {
  TunerVerdict triple, equal; // random search's budget, beside the tuner's
  uint32_t tried;             // by the tuner
} Duel;

static Duel duel(const char *method, const char *problem, uint32_t seed) {
  static RandomSearch search;
  Setup setup = parsed(
      text_of("-a %s -p %s -d 10 --shift 1 --evaluations 2000 --seed %u", method, problem, seed)
          .text);
  Tuner *tuner = started(&(TunerPlan){.setup = &setup, .budget = BUDGET});
  const TunerView view = finished(tuner);
  Setup winner = tuner_setup(tuner, view.leader.id);
  search_at_random(tuner, &search);
  Standing ours[TUNER_CHECK_RUNS];
  Standing triple[TUNER_CHECK_RUNS];
  Standing equal[TUNER_CHECK_RUNS];
  play(tuner, &winner, true, TUNER_CHECK_RUNS, ours);
  play(tuner, best_of(&search, RIVAL_CANDIDATES), true, TUNER_CHECK_RUNS, triple);
  play(tuner, best_of(&search, BUDGET / RIVAL_TRIALS), true, TUNER_CHECK_RUNS, equal);
  const Duel result = {.triple = trials_judge(setup.problem, ours, triple),
                       .equal = trials_judge(setup.problem, ours, equal),
                       .tried = view.tried};
  setup_release(&winner);
  tuner_free(tuner);
  setup_release(&setup);
  return result;
}

static double won(TunerVerdict verdict) { return verdict.wins + verdict.ties / 2.0; }

static void measure_rival(void) {
  printf("| Fresh runs won, of %d |", TUNER_CHECK_RUNS);
  for (size_t p = 0; p < COUNT_OF(problems); p++) printf(" `%s` |", problems[p]);
  printf(" Share won | At an equal budget | Candidates |\n|---|--:|--:|--:|--:|--:|--:|\n");
  const size_t searches = COUNT_OF(problems) * REPEATS;
  const double pairs = (double)searches * TUNER_CHECK_RUNS;
  uint32_t better = 0;
  uint32_t worse = 0;
  for (size_t m = 0; m < COUNT_OF(methods); m++) {
    printf("| `%s` |", methods[m]);
    double triple = 0;
    double equal = 0;
    double tried = 0;
    for (size_t p = 0; p < COUNT_OF(problems); p++) {
      for (uint32_t seed = 1; seed <= REPEATS; seed++) {
        const Duel result = duel(methods[m], problems[p], seed);
        better += result.triple.better;
        worse += result.triple.p < 0.05 && !result.triple.better;
        triple += won(result.triple);
        equal += won(result.equal);
        tried += result.tried;
        printf(" %g%s", won(result.triple), seed < REPEATS ? "," : " |");
        fflush(stdout);
      }
    }
    printf(" %.0f%% | %.0f%% | %.0f |\n", 100 * triple / pairs, 100 * equal / pairs,
           tried / (double)searches);
  }
  printf("Against random search: clearly better %u times, clearly worse %u\n", better, worse);
}

// With no rotation every bit is a coin toss, so these parameters change a run but not its odds.
static void measure_null(void) {
  uint32_t better = 0;
  uint32_t checked = 0;
  uint32_t ties = 0;
  for (uint32_t seed = 1; seed <= NULL_REPEATS; seed++) {
    Setup setup = parsed(
        text_of("-a qea --set angle=0 -p sphere -d 4 --bounds -8:8 --evaluations 100 --seed %u",
                seed)
            .text);
    Tuner *tuner = started(
        &(TunerPlan){.setup = &setup, .names = "population,observations,encoding", .budget = 100});
    const TunerVerdict verdict = finished(tuner).verdict;
    better += verdict.better;
    checked += !verdict.unchanged;
    ties += verdict.ties;
    tuner_free(tuner);
    setup_release(&setup);
  }
  printf("Where parameters cannot matter: \"better\" in %u of %d searches; %u reached the check, "
         "with %u tied pairs\n",
         better, NULL_REPEATS, checked, ties);
}

int main(int argc, char **argv) {
  const char *part = argc == 2 ? argv[1] : "";
  if (strcmp(part, "speed") == 0) {
    measure_speed();
  } else if (strcmp(part, "rival") == 0) {
    measure_rival();
  } else if (strcmp(part, "null") == 0) {
    measure_null();
  } else {
    fprintf(stderr, "usage: tuner speed|rival|null\n");
    return 2;
  }
  printf("%.1f CPU seconds\n", cpu_seconds());
  return 0;
}
