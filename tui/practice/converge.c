// QEA's measures of convergence, and whether one of them stops the run.
#include <math.h>

#include "algos/engine/inspect.h"
#include "algos/engine/method.h"
#include "base/bits.h"
#include "tui/practice/maker.h"

enum { INDIVIDUALS = 2, LENGTH = 3 };

// The Q-bits as the question shows them, and what a student works out from those.
typedef struct {
  double chances[INDIVIDUALS][LENGTH];
  bool best[LENGTH];
  GaugeRole criterion;
} Table;

static const char *const labels[] = {
    [GAUGE_ROLE_PROB] = "Prob(b)", [GAUGE_ROLE_CAV] = "C_av", [GAUGE_ROLE_CMAX] = "C_max"};

// The measure that stops the run is the gauge that has a threshold.
static GaugeRole criterion_of(const Run *run) {
  Gauge gauges[GAUGE_MOST];
  const size_t count = run->setup.algorithm->gauges(run, gauges);
  for (size_t i = 0; i < count; i++)
    if (!isnan(gauges[i].threshold)) return gauges[i].role;
  return GAUGE_ROLE_NONE;
}

static Table table_of(const Run *run) {
  Table table = {.criterion = criterion_of(run)};
  const uint32_t leader = run_best_of(run, run->roles[ROLE_GUIDE_VALUES]->reals, INDIVIDUALS);
  const uint64_t *best = field_bits(run->roles[ROLE_GUIDE_BITS], leader);
  for (uint32_t i = 0; i < LENGTH; i++) {
    table.best[i] = bits_get(best, i);
    for (uint32_t j = 0; j < INDIVIDUALS; j++)
      table.chances[j][i] = maker_rounded(inspect_probability(run, j, i), 2);
  }
  return table;
}

// What Q-bit i gives to individual j's product, or to its mean.
static double term(const Table *table, uint32_t j, uint32_t i) {
  const double chance = table->chances[j][i];
  if (table->criterion != GAUGE_ROLE_PROB) return fabs(1 - 2 * chance);
  return table->best[i] ? chance : 1 - chance;
}

static double of_individual(const Table *table, uint32_t j) {
  double sum = 0;
  double product = 1;
  for (uint32_t i = 0; i < LENGTH; i++) {
    sum += term(table, j, i);
    product *= term(table, j, i);
  }
  return table->criterion == GAUGE_ROLE_PROB ? product : sum / LENGTH;
}

static double combined(const Table *table, double first, double second) {
  return table->criterion == GAUGE_ROLE_CMAX ? fmax(first, second) : (first + second) / 2;
}

static double measured(const Table *table) {
  return combined(table, of_individual(table, 0), of_individual(table, 1));
}

static void write_table(Question *question, const Table *table) {
  Text *text = &question->text;
  text_add(text, "The Q-bits of QEA's two individuals have these P(1):\n");
  for (uint32_t j = 0; j < INDIVIDUALS; j++) {
    text_add(text, "  individual %u", j + 1);
    for (uint32_t i = 0; i < LENGTH; i++) text_add(text, " %6.2f", table->chances[j][i]);
    text_add(text, "\n");
  }
  if (table->criterion == GAUGE_ROLE_PROB) {
    text_add(text, "The best solution is b = ");
    for (uint32_t i = 0; i < LENGTH; i++) text_add(text, "%u", (uint32_t)table->best[i]);
    text_add(text, ". Prob(b) is the chance that an individual\n"
                   "measures exactly b, averaged over the individuals.\n");
    return;
  }
  text_add(text, "An individual's convergence C is the mean of |1 - 2·P(1)| over its Q-bits.\n");
  text_add(text, "%s is the %s of the individuals' C.\n", labels[table->criterion],
           table->criterion == GAUGE_ROLE_CMAX ? "highest" : "mean");
}

static void write_working(Question *question, const Table *table) {
  Text *working = &question->working;
  const bool product = table->criterion == GAUGE_ROLE_PROB;
  if (product) text_add(working, "Take P(1) where b has 1, and 1 - P(1) where it has 0.\n");
  for (uint32_t j = 0; j < INDIVIDUALS; j++) {
    text_add(working, "Individual %u: %s", j + 1, product ? "" : "C = (");
    for (uint32_t i = 0; i < LENGTH; i++) {
      if (i > 0) text_add(working, " %s ", product ? "×" : "+");
      text_add(working, "%.2f", term(table, j, i));
    }
    if (!product) text_add(working, ") / %u", (uint32_t)LENGTH);
    text_add(working, " = %.3f.\n", of_individual(table, j));
  }
  text_add(working, "%s is %s: %.3f.", labels[table->criterion],
           table->criterion == GAUGE_ROLE_CMAX ? "the higher" : "their mean", measured(table));
}

static void add_slips(Question *question, const Table *table) {
  const double first = of_individual(table, 0);
  const double second = of_individual(table, 1);
  if (table->criterion == GAUGE_ROLE_CMAX)
    maker_slip(question, "took the mean, not the highest", (first + second) / 2);
  else
    maker_slip(question, "took the highest, not the mean", fmax(first, second));
  if (table->criterion != GAUGE_ROLE_CMAX)
    maker_slip(question, "added the individuals, and did not divide", first + second);
  if (table->criterion == GAUGE_ROLE_PROB) {
    Table ones = *table;
    for (uint32_t i = 0; i < LENGTH; i++) ones.best[i] = true;
    maker_slip(question, "took P(1) also where b has 0", measured(&ones));
    return;
  }
  double means[INDIVIDUALS] = {0};
  for (uint32_t j = 0; j < INDIVIDUALS; j++)
    for (uint32_t i = 0; i < LENGTH; i++) means[j] += table->chances[j][i] / LENGTH;
  maker_slip(question, "averaged P(1) itself", combined(table, means[0], means[1]));
  maker_slip(question, "averaged before taking absolute values",
             combined(table, fabs(1 - 2 * means[0]), fabs(1 - 2 * means[1])));
  maker_slip(question, "added the Q-bits, and did not divide", LENGTH * measured(table));
}

// Rounding must not move the measure, and the two individuals must not be alike.
static bool is_fit(const Table *table, const CheckEvent *check) {
  return fabs(measured(table) - check->value) < 0.003 &&
         fabs(of_individual(table, 0) - of_individual(table, 1)) > 0.06;
}

static bool pose_measure(Question *question, const Sighting *sighting) {
  const Table table = table_of(sighting->run);
  if (!is_fit(&table, &sighting->event->check)) return false;
  if (!maker_agree(measured(&table), sighting->event->check.value, 3)) return false;
  const QuestionKind kind = QUESTION_PROBABILITY; // each measure is a share of 1
  maker_answer(question, kind, sighting->event->check.value, 0.01);
  add_slips(question, &table);
  write_table(question, &table);
  text_add(&question->text, "What is %s? Answer to within 0.01.", labels[table.criterion]);
  write_working(question, &table);
  return true;
}

static bool pose_verdict(Question *question, const Sighting *sighting) {
  static const char *const choices[] = {"it stops", "it goes on", NULL};
  const CheckEvent *check = &sighting->event->check;
  const Table table = table_of(sighting->run);
  const double margin = fabs(check->value - check->threshold);
  if (!is_fit(&table, check) || margin < 0.015 || margin > 0.1) return false;
  const double epsilon = inspect_traits(sighting->run).epsilon;
  const double gamma = inspect_param(sighting->run, "gamma", NAN); // as the set-up below names it
  const char *label = labels[table.criterion];
  maker_answer_choice(question, choices, check->past ? 0 : 1);
  Table other = table;
  other.criterion = table.criterion == GAUGE_ROLE_CAV ? GAUGE_ROLE_CMAX : GAUGE_ROLE_CAV;
  const bool other_is_past = measured(&other) > check->threshold;
  if (check->past && measured(&table) < gamma)
    maker_slip(question, "held it against γ, not (1-2ε)·γ", 1);
  else if (check->past && !other_is_past)
    maker_slip(question, "took the mean, not the highest", 1);
  else if (!check->past && other_is_past)
    maker_slip(question, "took the highest, not the mean", 0);
  else
    return false; // no slip would lead to the other choice

  write_table(question, &table);
  text_add(&question->text, "The run stops once %s > (1-2ε)·γ, with ε = %.2f and γ = %.2f.\n",
           label, epsilon, gamma);
  text_add(&question->text, "Does it stop here?");
  write_working(question, &table);
  text_add(&question->working, "\nThe threshold is %.2f × %.2f = %.3f. %s is %s it, so %s.",
           1 - 2 * epsilon, gamma, check->threshold, label, check->past ? "above" : "below",
           choices[check->past ? 0 : 1]);
  return true;
}

// The search would seldom reach a stop if it could take a generation before it.
static bool pose_stop(Question *question, const Sighting *sighting) {
  return sighting->event->check.past && pose_verdict(question, sighting);
}

static bool pose_going_on(Question *question, const Sighting *sighting) {
  return !sighting->event->check.past && pose_verdict(question, sighting);
}

static bool make(Question *question, Random *random) {
  static const char *const criteria[] = {"cav", "cmax", "prob"};
  const bool asks_verdict = random_chance(random, 0.6);
  const char *criterion = criteria[random_below(random, asks_verdict ? 2 : 3)];
  const uint32_t angle = maker_between(random, 3, 7);
  Text setup = text_of("-a qea -p sphere -d 1 --shift 1 --set bits=%u --set population=%u "
                       "--set angle=0.%02upi --set stop=%s",
                       (uint32_t)LENGTH, (uint32_t)INDIVIDUALS, angle, criterion);
  text_add(&setup, " --set initial=0.%02u", maker_between(random, 35, 65));
  Search search = {.setup = setup.text,
                   .generation = maker_between(random, 3, 8),
                   .kinds = EVENT_BIT(EVENT_CHECK),
                   .pose = pose_measure};
  if (asks_verdict) {
    const uint32_t epsilon = maker_between(random, 2, 10);
    const uint32_t gamma = 5 * maker_between(random, 12, 18);
    text_add(&setup, " --set epsilon=0.%02u --set gamma=0.%02u", epsilon, gamma);
    // These shares bring the two answers about equally often.
    search.pose = random_chance(random, 0.45) ? pose_stop : pose_going_on;
  }
  return maker_search(question, random, search);
}

const Topic converge_topic = {
    .name = "converge", .title = "Convergence, and when to stop", .make = make};
