// Builds the knapsack problem: its items, its capacity and what is known of its optimum.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/number.h"
#include "problems/knapsack/capacities.h"
#include "problems/knapsack/constraints.h"
#include "problems/knapsack/parts.h"
#include "problems/knapsack/read.h"
#include "problems/knapsack/solve.h"

static KnapsackOptions options_of(const ProblemOptions *given) {
  const ProblemSetting *instance = problem_setting(given, "instance");
  return (KnapsackOptions){.file = problem_setting_text(given, "file"),
                           .columns = problem_setting_text(given, "columns"),
                           .capacity = problem_setting_text(given, "capacity"),
                           .decimal = problem_setting_text(given, "decimal"),
                           .has_instance = instance != NULL,
                           .instance = instance != NULL ? instance->number : 1};
}

static Knapsack *read_file(const KnapsackOptions *options, Status *status) {
  char *text = file_read_text(options->file, status);
  if (text == NULL) return NULL;
  Knapsack *knapsack = knapsack_read(text, options, status);
  free(text);
  if (knapsack == NULL) status_prefix(status, "%s", options->file);
  return knapsack;
}

Recognition knapsack_recognise(const char *text, const ProblemOptions *given) {
  const KnapsackOptions options = options_of(given);
  Status ignored;
  Knapsack *knapsack = knapsack_read(text, &options, &ignored);
  if (knapsack == NULL) return (Recognition){0};
  const bool sure = !knapsack->reading.like_edges;
  knapsack_free(knapsack);
  return (Recognition){.as = "for a knapsack", .sure = sure};
}

static bool parse_amount(char *text, double *amount) {
  return number_parse(text_trim(text), amount) && knapsack_is_amount(*amount);
}

// "[NAME=]WEIGHT:PROFIT", which is cut up in place.
static bool read_listed_item(char *text, Knapsack *knapsack, uint32_t item) {
  if (strchr(text, '=') != NULL) {
    char *name = strsep(&text, "=");
    if (knapsack->names != NULL)
      text_clean(knapsack->names[item].text, KNAPSACK_NAME_SIZE, text_trim(name));
  }
  char *weight = strsep(&text, ":");
  char *profit = text;
  return profit != NULL && parse_amount(weight, &knapsack->weights[item]) &&
         parse_amount(profit, &knapsack->profits[item]);
}

static bool read_listed_items(const char *listed, Knapsack *knapsack, Status *status) {
  for (uint32_t i = 0; i < knapsack->count; i++) {
    const size_t length = strcspn(listed, ",");
    Text item = text_of("%.*s", (int)length, listed);
    if (item.cut || !read_listed_item(item.text, knapsack, i))
      return STATUS_MISUSE(status, "--items takes [NAME=]WEIGHT:PROFIT for each item, not '%.*s'",
                           (int)min_u64(length, 60), listed);
    listed += length + 1;
  }
  return true;
}

// "6:11,7:12" or "tent=6:11,stove=7:12". The capacity starts as half of their weight.
static Knapsack *read_listed(const char *listed, Status *status) {
  uint32_t count = 1;
  for (const char *at = listed; *at != '\0'; at++)
    if (*at == ',') count++;
  Knapsack *knapsack = knapsack_new(count, strchr(listed, '=') != NULL, status);
  if (knapsack == NULL || !read_listed_items(listed, knapsack, status)) {
    knapsack_free(knapsack);
    return NULL;
  }
  knapsack->capacity = knapsack_total_weight(knapsack) / 2;
  return knapsack;
}

static Knapsack *get_items(Problem *problem, const KnapsackOptions *options, Status *status) {
  const char *listed = problem_setting_text(&problem->options, "items");
  if (options->file != NULL) return read_file(options, status);
  if (listed != NULL) return read_listed(listed, status);
  if (!problem_set_dimensions(problem, problem->info->default_dimensions, status)) return NULL;
  const uint32_t constraints = capacities_listed(options->capacity);
  if (constraints > 1)
    return constraints_generate(problem->dimensions, constraints, options->instance, status);
  return knapsack_generate(problem->dimensions, options->instance, status);
}

// A stated optimum is believed unless greedy packing beats it or a bound rules it out.
static bool find_optimum(Knapsack *knapsack, Optimum *optimum, Status *status) {
  KnapsackAnswer answer;
  if (!knapsack_solve(knapsack, false, &answer, status)) return false;
  const double stated = knapsack->stated_optimum; // NaN, if there is none, is not believed
  if (!knapsack_answer_allows(&answer, stated)) {
    if (knapsack->further_count > 0 && !isnan(stated))
      knapsack->reading.doubt = text_of("the stated optimum, %s, cannot be right and is not used",
                                        number_short(stated, 15).text);
    if (!knapsack_solve(knapsack, true, &answer, status)) return false;
    knapsack->stated_optimum = strtod(number_short(answer.bound, 15).text, NULL);
    knapsack->stated_is_bound = !answer.exact;
  }
  *optimum = (Optimum){.kind = knapsack->stated_is_bound ? OPTIMUM_BOUND : OPTIMUM_EXACT,
                       .value = knapsack->stated_optimum,
                       .tolerance = fmin(1e-12 * knapsack->stated_optimum, 0.25)};
  return true;
}

bool knapsack_build(Problem *problem, Status *status) {
  const KnapsackOptions options = options_of(&problem->options);
  // A session brings its items and their capacity; its options only record where they came from.
  const bool restored = problem->instance != NULL;
  if (!restored) problem->instance = get_items(problem, &options, status);
  Knapsack *knapsack = problem->instance;
  if (knapsack == NULL) return false;

  const uint32_t asked = problem->options.dimensions;
  if (asked != 0 && asked != knapsack->count)
    return STATUS_MISUSE(status,
                         "the knapsack has %u items, but --dimensions says %u; leave that out",
                         knapsack->count, asked);
  if (!restored && !capacities_apply(knapsack, options.capacity, status)) return false;
  if (!knapsack_choose_repair(knapsack, problem_setting_text(&problem->options, "repair"), status))
    return false;
  problem->dimensions = knapsack->count;
  problem->cost = 100 + constraints_count(knapsack) * (knapsack->count / 2.0);
  text_append(problem->title, sizeof problem->title, "Knapsack, %u %s", knapsack->count,
              knapsack->count == 1 ? "item" : "items");
  if (knapsack->further_count > 0)
    text_append(problem->title, sizeof problem->title, ", %u constraints",
                constraints_count(knapsack));
  return find_optimum(knapsack, &problem->optimum, status);
}
