// Builds the knapsack problem: its items, its capacity and what is known of its optimum.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/number.h"
#include "base/text.h"
#include "problems/body.h"
#include "problems/knapsack/read.h"
#include "problems/knapsack/solve.h"

static bool set_capacity(Knapsack *knapsack, const char *text, Status *status) {
  double capacity = knapsack->capacity;
  if (text != NULL && strcmp(text, "half") == 0)
    capacity = knapsack_total_weight(knapsack) / 2;
  else if (text != NULL && (!number_parse(text, &capacity) || !knapsack_is_amount(capacity)))
    return STATUS_MISUSE(status, "--capacity takes a number from 0 to 1e15, or half, not '%.60s'",
                         text);
  if (capacity != knapsack->capacity) knapsack->stated_optimum = NAN;
  knapsack->capacity = capacity;
  return true;
}

static Knapsack *load(const ProblemOptions *options, Status *status) {
  char *text = file_read_text(options->file, status);
  if (text == NULL) return NULL;
  Knapsack *knapsack = knapsack_read(text, options, status);
  free(text);
  if (knapsack == NULL) status_prefix(status, "%s", options->file);
  return knapsack;
}

static bool read_listed_item(char *text, Knapsack *knapsack, uint32_t item) {
  char *weight = strchr(text, '=') != NULL ? strchr(text, '=') + 1 : text,
       *profit = strchr(weight, ':');
  if (profit == NULL) return false;
  *profit++ = '\0';
  if (weight > text && knapsack->names != NULL)
    text_clean(knapsack->names[item].text, KNAPSACK_NAME_SIZE, text_trim(strsep(&text, "=")));
  return number_parse(text_trim(weight), &knapsack->weights[item]) &&
         number_parse(text_trim(profit), &knapsack->profits[item]) &&
         knapsack_is_amount(knapsack->weights[item]) && knapsack_is_amount(knapsack->profits[item]);
}

// "6:11,7:12" or "tent=6:11,stove=7:12". The capacity starts as half of their weight.
static Knapsack *read_listed(const char *listed, Status *status) {
  uint32_t count = 1;
  for (const char *at = listed; *at != '\0'; at++) count += *at == ',';
  Knapsack *knapsack = knapsack_new(count, strchr(listed, '=') != NULL, status);
  for (uint32_t i = 0; knapsack != NULL && i < count; i++) {
    const size_t length = strcspn(listed, ",");
    char item[200];
    text_copy_part(item, sizeof item, listed, length);
    if (length >= sizeof item || !read_listed_item(item, knapsack, i)) {
      knapsack_free(knapsack);
      return (void)STATUS_MISUSE(status,
                                 "--items takes [NAME=]WEIGHT:PROFIT for each item, not '%.*s'",
                                 (int)min_u64(length, 60), listed),
             NULL;
    }
    listed += length + 1;
  }
  if (knapsack != NULL) knapsack->capacity = knapsack_total_weight(knapsack) / 2;
  return knapsack;
}

static bool get_items(ProblemBody *body, const Knapsack *items, Status *status) {
  Problem *problem = &body->problem;
  const ProblemOptions *options = &problem->options;
  if (items != NULL)
    problem->knapsack = knapsack_copy(items, status);
  else if (options->file != NULL)
    problem->knapsack = load(options, status);
  else if (options->listed != NULL)
    problem->knapsack = read_listed(options->listed, status);
  else if (body_set_dimensions(body, problem->info->default_dimensions, status))
    problem->knapsack = knapsack_generate(problem->dimensions,
                                          options->has_instance ? options->instance : 1, status);
  if (problem->knapsack == NULL) return false;
  problem->dimensions = problem->knapsack->count;
  if (options->dimensions != 0 && options->dimensions != problem->dimensions)
    return STATUS_MISUSE(status,
                         "the knapsack has %u items, but --dimensions says %u; leave that out",
                         problem->dimensions, options->dimensions);
  return items != NULL || set_capacity(problem->knapsack, options->capacity, status);
}

// A stated optimum is believed unless greedy packing beats it or a bound rules it out.
static bool find_optimum(Problem *problem, Status *status) {
  Knapsack *knapsack = problem->knapsack;
  KnapsackAnswer answer;
  if (!knapsack_solve(knapsack, false, &answer, status)) return false;
  const double stated = knapsack->stated_optimum;
  if (!(stated >= answer.reached * (1 - 1e-12) && stated <= answer.bound * (1 + 1e-12))) {
    if (!knapsack_solve(knapsack, true, &answer, status)) return false;
    knapsack->stated_optimum = strtod(number_short(answer.bound, 15).text, NULL);
    knapsack->stated_is_bound = !answer.exact;
  }
  problem->optimum = (Optimum){.kind = knapsack->stated_is_bound ? OPTIMUM_BOUND : OPTIMUM_EXACT,
                               .value = knapsack->stated_optimum,
                               .tolerance = fmin(1e-12 * knapsack->stated_optimum, 0.25)};
  return true;
}

bool body_build_knapsack(ProblemBody *body, const Knapsack *items, Status *status) {
  Problem *problem = &body->problem;
  if (!get_items(body, items, status) || !find_optimum(problem, status)) return false;
  problem->options.items = problem->knapsack;
  problem->cost = 100 + problem->dimensions / 2.0;
  text_append(problem->title, sizeof problem->title, "Knapsack, %u item%s", problem->dimensions,
              problem->dimensions == 1 ? "" : "s");
  return true;
}
