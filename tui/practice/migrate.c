// Local and global migration of QEA's best solutions.
#include <math.h>

#include "algos/engine/inspect.h"
#include "algos/engine/method.h"
#include "tui/practice/maker.h"

enum { POPULATION = 6 };

static void write_text(Question *question, const Run *run, const double *values, uint32_t who) {
  const Traits traits = inspect_traits(run);
  Text *text = &question->text;
  text_add(text, "QEA is %s f. Migration is global in every generation that is a\n",
           run_better(run, 1, 0) ? "maximising" : "minimising");
  text_add(text, "multiple of %u, and local, within each group, in the others.\n",
           traits.migration);
  text_add(text, "In generation %u, just before it, each individual's best B is worth:\n",
           (uint32_t)run->state->generation);
  text_add(text, "  individual");
  for (uint32_t j = 0; j < POPULATION; j++) text_add(text, " %7u", j + 1);
  text_add(text, "\n  group     ");
  for (uint32_t j = 0; j < POPULATION; j++) text_add(text, " %7u", j / traits.group + 1);
  text_add(text, "\n  f(B)      ");
  for (uint32_t j = 0; j < POPULATION; j++) text_add(text, " %7.2f", values[j]);
  text_add(text, "\nWhat is f(B) of individual %u after migration? Answer to within 0.01.",
           who + 1);
}

static void write_working(Question *question, const Sighting *sighting, uint32_t who) {
  const Run *run = sighting->run;
  const Event *event = sighting->event;
  const bool global = event->kind == EVENT_MIGRATE;
  Text *working = &question->working;
  text_add(working, "%u is %s multiple of %u, so migration is %s.\n",
           (uint32_t)run->state->generation, global ? "a" : "not a", inspect_traits(run).migration,
           global ? "global" : "local");
  const Text among = global ? text_of("all") : text_of("group %u", event->who + 1);
  text_add(working, "The best of %s is the %s: individual %u's, worth %.2f.\n", among.text,
           run_better(run, 1, 0) ? "highest" : "lowest", event->migrate.source + 1,
           event->migrate.value);
  text_add(working, "Individual %u takes a copy of that B. Its Q-bits do not change.", who + 1);
}

static bool pose(Question *question, const Sighting *sighting) {
  const Run *run = sighting->run;
  const bool global = sighting->event->kind == EVENT_MIGRATE;
  const uint32_t size = inspect_traits(run).group;
  const uint32_t group =
      global ? random_below(sighting->random, POPULATION / size) : sighting->event->who;
  const uint32_t first = group * size;
  const uint32_t who = first + random_below(sighting->random, size);
  const double *values = sighting->before->roles[ROLE_GUIDE_VALUES]->reals;
  const double *in_group = values + first;
  const double after = run->roles[ROLE_GUIDE_VALUES]->reals[who];

  // The kind of migration must matter, and so must migrating at all.
  maker_answer(question, QUESTION_NUMBER, maker_rounded(after, 2), 0.01);
  if (fabs(after - values[who]) < 0.1) return false;
  const char *name = "migrated globally in a generation of local migration";
  double other_kind = values[run_best_of(run, values, POPULATION)];
  double worst = in_group[run_worst_of(run, in_group, size)];
  if (global) {
    name = "migrated locally in a generation of global migration";
    other_kind = in_group[run_best_of(run, in_group, size)];
    worst = values[run_worst_of(run, values, POPULATION)];
  }
  if (!maker_slip(question, name, maker_rounded(other_kind, 2))) return false;
  maker_slip(question, "kept the individual's own B", maker_rounded(values[who], 2));
  maker_slip(question, "shared the worst B, not the best", maker_rounded(worst, 2));
  question->individual = who + 1;
  write_text(question, run, values, who);
  write_working(question, sighting, who);
  return true;
}

static bool make(Question *question, Random *random) {
  const char *problem = random_coin(random) ? "knapsack -d 16" : "rastrigin -d 2 --set bits=8";
  const uint32_t group = maker_between(random, 2, 3);
  const uint32_t period = maker_between(random, 2, 5);
  const Text setup = text_of("-a qea -p %s --set population=%u --set group=%u --set migration=%u",
                             problem, (uint32_t)POPULATION, group, period);
  // Far fewer local migrations make a question, so they are tried more often.
  const EventKind kind = random_chance(random, 0.15) ? EVENT_MIGRATE : EVENT_LOCAL;
  const Search search = {.setup = setup.text,
                         .generation = maker_between(random, 2, 7),
                         .kinds = EVENT_BIT(kind),
                         .pose = pose};
  return maker_search(question, random, search);
}

const Topic migrate_topic = {.name = "migrate", .title = "Migrate", .make = make};
