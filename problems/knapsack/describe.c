// A knapsack and a packing of it, in words and figures.
#include <math.h>
#include <string.h>

#include "base/bits.h"
#include "base/number.h"
#include "problems/knapsack/parts.h"

enum { FIRST_ITEMS_SHOWN = 7, INSTANCE_DIGITS = 15, LOAD_DIGITS = 12 };

Text knapsack_name_of(const Problem *problem, uint32_t item) {
  const Knapsack *knapsack = knapsack_of(problem);
  if (knapsack_names(knapsack, item)) return text_of("%s", knapsack->names[item].text);
  return text_of("item %u", item + 1);
}

static void print_item(const Knapsack *knapsack, uint32_t item, FILE *out) {
  fprintf(out, "item %-8u weight %s, profit %s", item + 1,
          number_short(knapsack->weights[item], INSTANCE_DIGITS).text,
          number_short(knapsack->profits[item], INSTANCE_DIGITS).text);
  if (knapsack->names != NULL) fprintf(out, ": %s", knapsack->names[item].text);
  fputc('\n', out);
}

static void print_figure(const char *label, double value, FILE *out) {
  fprintf(out, "%-13s %s\n", label, number_short(value, INSTANCE_DIGITS).text);
}

void knapsack_print_instance(const Problem *problem, FILE *out) {
  const Knapsack *knapsack = knapsack_of(problem);
  const uint32_t last = knapsack->count - 1;
  for (uint32_t i = 0; i < min_u32(last, FIRST_ITEMS_SHOWN); i++) print_item(knapsack, i, out);
  print_item(knapsack, last, out); // a row of totals that was taken for an item would show here
  fprintf(out, "%-13s %u\n", "items", knapsack->count);
  print_figure("capacity", knapsack->capacity, out);
  print_figure("total weight", knapsack_total_weight(knapsack), out);
  print_figure("total profit", knapsack_total_profit(knapsack), out);
}

void knapsack_write_instance(const Problem *problem, Json *json) {
  const Knapsack *knapsack = knapsack_of(problem);
  json_whole(json, "items", knapsack->count);
  json_number(json, "capacity", knapsack->capacity);
  json_number(json, "total_weight", knapsack_total_weight(knapsack));
  json_number(json, "total_profit", knapsack_total_profit(knapsack));
}

void knapsack_print_solution(const Problem *problem, Solution solution, FILE *out) {
  const Knapsack *knapsack = knapsack_of(problem);
  fprintf(out, "%-13s %s of %s\n", "load",
          number_short(knapsack_load(knapsack, solution.bits), LOAD_DIGITS).text,
          number_short(knapsack->capacity, LOAD_DIGITS).text);
  if (knapsack->names == NULL) return;
  const char *label = "packed";
  for (uint32_t i = 0; i < knapsack->count; i++) {
    if (!bits_get(solution.bits, i)) continue;
    fprintf(out, "%-13s %s\n", label, knapsack->names[i].text);
    label = "";
  }
}

double knapsack_fact(const Problem *problem, const char *name, Solution solution) {
  const Knapsack *knapsack = knapsack_of(problem);
  if (strcmp(name, "capacity") == 0) return knapsack->capacity;
  if (strcmp(name, "load") == 0) return knapsack_load(knapsack, solution.bits);
  return NAN;
}

bool knapsack_check_solution(const Problem *problem, Solution solution, Status *status) {
  const Knapsack *knapsack = knapsack_of(problem);
  if (knapsack_fits(knapsack, solution.bits)) return true;
  return STATUS_FAIL(status, "those items weigh %s, over the capacity of %s",
                     number_short(knapsack_load(knapsack, solution.bits), LOAD_DIGITS).text,
                     number_short(knapsack->capacity, LOAD_DIGITS).text);
}
