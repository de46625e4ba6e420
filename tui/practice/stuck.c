// The stuck counter over some generations, and the NOT gate that it fires.
#include <math.h>

#include "algos/engine/inspect.h"
#include "tui/practice/maker.h"

enum { CHECKS = 7 };

// The latest checks up to a sighting's own, the oldest first.
typedef struct {
  Observer observer;
  uint32_t generation[CHECKS];
  double best[CHECKS];
  StuckEvent stuck[CHECKS];
} Checks;

static void hear_check(Observer *observer, const Run *run, const Event *event) {
  Checks *checks = (Checks *)observer;
  for (uint32_t i = 1; i < CHECKS; i++) {
    checks->generation[i - 1] = checks->generation[i];
    checks->best[i - 1] = checks->best[i];
    checks->stuck[i - 1] = checks->stuck[i];
  }
  checks->generation[CHECKS - 1] = (uint32_t)run->state->generation;
  checks->best[CHECKS - 1] = run->state->best_value;
  checks->stuck[CHECKS - 1] = event->stuck;
}

// A sighting holds one phase, so the run is made again for the earlier ones.
static bool replay_checks(const Sighting *sighting, Checks *checks) {
  *checks = (Checks){.observer = {.hear = hear_check, .wanted = EVENT_BIT(EVENT_STUCK)}};
  Status status;
  Run *run = run_new(&sighting->run->setup, &status);
  if (run == NULL) return false;
  run->observer = &checks->observer;
  const uint64_t generation = sighting->run->state->generation;
  while (checks->generation[CHECKS - 1] < generation && run_step(run)) continue;
  run_free(run);
  return true;
}

static bool fired(const StuckEvent *stuck) { return stuck->after == stuck->limit; }

// The table of the checks from `first` on, and the counter after that one.
static void write_table(Text *text, const Checks *checks, uint32_t first) {
  text_add(text, "Entanglement-QTS checks the best value so far in each generation. Its\n");
  text_add(text, "NOT gate fires when the stuck counter reaches η = %u, and resets it.\n",
           checks->stuck[first].limit);
  text_add(text, "  generation");
  for (uint32_t i = first; i < CHECKS; i++) text_add(text, " %4u", checks->generation[i]);
  text_add(text, "\n  best      ");
  for (uint32_t i = first; i < CHECKS; i++) text_add(text, " %4g", checks->best[i]);
  text_add(text, "\nAfter generation %u the counter is %u.\n", checks->generation[first],
           checks->stuck[first + 1].before);
}

static void write_steps(Text *working, const Checks *checks, uint32_t first) {
  for (uint32_t i = first + 1; i < CHECKS; i++) {
    const StuckEvent *stuck = &checks->stuck[i];
    text_add(working, "%sGeneration %u: %s, so the counter is %u.", i > first + 1 ? "\n" : "",
             checks->generation[i], stuck->after == 0 ? "better" : "no better", stuck->after);
    if (fired(stuck)) text_add(working, " NOT fires, and resets it.");
  }
}

// The ways to count wrongly.
typedef enum { MISSES_FIRING, MISSES_PROGRESS, STARTS_AT_ONE, FIRES_LATE } Miscount;

static uint32_t miscounted(const Checks *checks, Miscount how) {
  const uint32_t limit = checks->stuck[0].limit + (how == FIRES_LATE);
  uint32_t counter = checks->stuck[1].before;
  for (uint32_t i = 1; i < CHECKS; i++) {
    if (checks->stuck[i].after > 0)
      counter++;
    else if (how != MISSES_PROGRESS)
      counter = how == STARTS_AT_ONE;
    if (counter >= limit && how != MISSES_FIRING) counter = 0;
  }
  return counter;
}

static bool pose_counter(Question *question, const Sighting *sighting) {
  Checks checks;
  if (fired(&sighting->event->stuck) || !replay_checks(sighting, &checks)) return false;
  if (checks.best[0] == checks.best[CHECKS - 1]) return false;
  maker_answer(question, QUESTION_NUMBER, sighting->event->stuck.after, 0);
  maker_slip(question, "did not reset the counter when the gate fired",
             miscounted(&checks, MISSES_FIRING));
  maker_slip(question, "did not reset the counter when the best improved",
             miscounted(&checks, MISSES_PROGRESS));
  maker_slip(question, "counted a generation that improved", miscounted(&checks, STARTS_AT_ONE));
  maker_slip(question, "fired the gate one generation late", miscounted(&checks, FIRES_LATE));
  write_table(&question->text, &checks, 0);
  text_add(&question->text, "What is it after generation %u? Give a whole number.",
           checks.generation[CHECKS - 1]);
  write_steps(&question->working, &checks, 0);
  return question->slip_count > 0;
}

// At a flip, or at a check that fires nothing.
static bool pose_gate(Question *question, const Sighting *sighting) {
  const Event *event = sighting->event;
  const bool flips = event->kind == EVENT_FLIP;
  if (!flips && fired(&event->stuck)) return false;
  const uint32_t where =
      flips ? event->where : random_below(sighting->random, sighting->run->encoding.length);
  const double before = inspect_probability(sighting->before, 0, where);
  const double after = inspect_probability(sighting->run, 0, where);
  Checks checks;
  if (fabs(before - 0.5) < 0.04 || !replay_checks(sighting, &checks)) return false;
  const uint32_t first = CHECKS - 5;
  const uint32_t generation = checks.generation[CHECKS - 1];
  maker_answer(question, QUESTION_PROBABILITY, after, 0.01);
  if (flips)
    maker_slip(question, "missed that the gate fires", before);
  else
    maker_slip(question, "fired the gate before the counter reached η", 1 - before);
  maker_slip(question, "reset the Q-bit to one half", 0.5);

  write_table(&question->text, &checks, first);
  text_add(&question->text,
           "Just before the check of generation %u, a Q-bit has P(1) = %.2f. If the\n"
           "gate fires then, it picks this Q-bit.\n"
           "What is its P(1) just after that phase? Give it within 0.01.",
           generation, before);
  write_steps(&question->working, &checks, first);
  if (flips)
    text_add(&question->working, "\nNOT swaps the two chances: P(1) = 1 - %.2f = %.2f.", before,
             after);
  else
    text_add(&question->working, "\nThe gate does not fire in generation %u, so P(1) stays %.2f.",
             generation, after);
  return true;
}

static bool make(Question *question, Random *random) {
  // Whole values, and no local search, so that the best improves now and then for a long time.
  const char *problem = random_coin(random)
                            ? "onemax -d 24"
                            : "abs -d 4 --bounds -31:31 --set bits=6 --set entangled_search=off";
  const Text setup =
      text_of("-a eqts -p %s --set population=3 --set mu=0.05 --set local_search=off "
              "--set entangle=off --set stuck=%u",
              problem, maker_between(random, 3, 4));
  Search search = {.setup = setup.text,
                   .generation = maker_between(random, CHECKS, CHECKS + 5),
                   .kinds = EVENT_BIT(EVENT_STUCK),
                   .pose = pose_counter};
  if (random_coin(random)) {
    search.pose = pose_gate;
    if (random_chance(random, 0.7)) search.kinds = EVENT_BIT(EVENT_FLIP);
  }
  return maker_search(question, random, search);
}

const Topic stuck_topic = {.name = "stuck", .title = "The stuck counter and NOT", .make = make};
