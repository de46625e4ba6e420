// A knapsack inside a session. It brings its items: the file that it names is never opened.
#include <math.h>
#include <stdlib.h>

#include "problems/knapsack/constraints.h"
#include "problems/knapsack/parts.h"

enum { MOST_NAME_BYTES = 1 << 17 }; // what is accepted; a long name is then shortened

static void save_further(const Knapsack *knapsack, Json *json) {
  json_text(json, "constraint_name", knapsack->first_name.text);
  json_open(json, "further_constraints", '[');
  for (uint32_t i = 0; i < knapsack->further_count; i++) {
    const FurtherConstraint *further = &knapsack->further[i];
    json_open(json, NULL, '{');
    json_text(json, "name", further->name.text);
    json_number(json, "capacity", further->capacity);
    json_numbers(json, "weights", further->weights, knapsack->count);
    json_close(json, '}');
  }
  json_close(json, ']');
}

void knapsack_save(const Problem *problem, Json *json) {
  const Knapsack *knapsack = knapsack_of(problem);
  json_open(json, "items", '{');
  json_number(json, "capacity", knapsack->capacity);
  json_number(json, "optimum", knapsack->stated_optimum);
  json_bool(json, "optimum_is_bound", knapsack->stated_is_bound);
  json_numbers(json, "weights", knapsack->weights, knapsack->count);
  json_numbers(json, "profits", knapsack->profits, knapsack->count);
  if (knapsack->further_count > 0) save_further(knapsack, json);
  if (knapsack->names != NULL) {
    json_open_flat(json, "names", '[');
    for (uint32_t i = 0; i < knapsack->count; i++) json_text(json, NULL, knapsack->names[i].text);
    json_close(json, ']');
  }
  if (knapsack->copies != NULL) {
    json_open_flat(json, "copies", '[');
    for (uint32_t i = 0; i < knapsack->count; i++) json_whole(json, NULL, knapsack->copies[i]);
    json_close(json, ']');
  }
  json_close(json, '}');
}

static void read_amounts(Node array, double *values, size_t count) {
  node_reals(array, values, count);
  for (size_t i = 0; i < count; i++)
    if (!knapsack_is_amount(values[i]))
      node_fault(node_item(array, array.json, i), "must be a number from 0 to 1e15");
}

static void read_names(Node array, ItemName *names, size_t count) {
  if (node_length(array, count, count) == 0) return;
  size_t i = 0;
  for (const cJSON *item = node_first(array); item != NULL; item = item->next) {
    const char *name = node_text(node_item(array, item, i), MOST_NAME_BYTES);
    text_clean(names[i].text, sizeof names[i].text, name);
    i++;
  }
}

static void read_copies(Node array, Knapsack *knapsack) {
  if (node_is_absent(array) || node_length(array, knapsack->count, knapsack->count) == 0) return;
  knapsack->copies = calloc(knapsack->count, sizeof *knapsack->copies);
  if (knapsack->copies == NULL) {
    (void)STATUS_NO_MEMORY(array.status);
    return;
  }
  size_t i = 0;
  for (const cJSON *item = node_first(array); item != NULL; item = item->next) {
    knapsack->copies[i] = (uint32_t)node_whole(node_item(array, item, i), KNAPSACK_MOST_ITEMS);
    i++;
  }
}

static double read_capacity(Node node) {
  const double capacity = node_real(node);
  if (!isfinite(capacity) || capacity < 0) node_fault(node, "must be a number, 0 or more");
  return capacity;
}

static void read_further(Node items, Knapsack *knapsack) {
  const Node array = node_at(items, "further_constraints");
  if (node_is_absent(array)) return;
  const size_t count = node_length(array, 1, KNAPSACK_MOST_CONSTRAINTS - 1);
  if (node_failed(array)) return;
  Status fault;
  if (!constraints_grow(knapsack, (uint32_t)count + 1, &fault)) {
    node_blame(array, &fault);
    return;
  }
  constraint_set_name(knapsack, 0, node_text(node_at(items, "constraint_name"), MOST_NAME_BYTES));
  uint32_t i = 0;
  for (const cJSON *item = node_first(array); item != NULL; item = item->next) {
    const Node node = node_item(array, item, i);
    constraint_set_name(knapsack, i + 1, node_text(node_at(node, "name"), MOST_NAME_BYTES));
    knapsack->further[i].capacity = read_capacity(node_at(node, "capacity"));
    read_amounts(node_at(node, "weights"), knapsack->further[i].weights, knapsack->count);
    i++;
  }
}

void knapsack_restore(Problem *problem, Node node) {
  const Node items = node_at(node, "items");
  const Node names = node_at(items, "names");
  const size_t count = node_length(node_at(items, "weights"), 1, KNAPSACK_MOST_ITEMS);
  if (node_failed(items)) return;
  Knapsack *knapsack = knapsack_new((uint32_t)count, !node_is_absent(names), node.status);
  if (knapsack == NULL) return;
  problem->instance = knapsack;
  knapsack->capacity = read_capacity(node_at(items, "capacity"));
  knapsack->stated_optimum = node_real(node_at(items, "optimum"));
  knapsack->stated_is_bound = node_bool(node_at(items, "optimum_is_bound"));
  read_amounts(node_at(items, "weights"), knapsack->weights, count);
  read_amounts(node_at(items, "profits"), knapsack->profits, count);
  if (knapsack->names != NULL) read_names(names, knapsack->names, count);
  read_copies(node_at(items, "copies"), knapsack);
  read_further(items, knapsack);
}

// No release can change what a packing weighs or is worth, so a difference means an edited file.
bool knapsack_check_best(const Problem *problem, Solution best, double value, Status *status) {
  const Knapsack *knapsack = knapsack_of(problem);
  const double difference = fabs(knapsack_profit(knapsack, best.bits) - value);
  if (knapsack_fits(knapsack, best.bits) && difference <= 1e-9 * value) return true;
  return STATUS_FAIL(status, "is not the knapsack that the saved best was packed from; start a new "
                             "run to change it");
}
