// A knapsack and a packing of it, in words and figures.
#include <math.h>
#include <string.h>

#include "base/bits.h"
#include "base/number.h"
#include "problems/knapsack/constraints.h"
#include "problems/knapsack/parts.h"

enum { FIRST_ITEMS_SHOWN = 7, WEIGHTS_SHOWN = 10, INSTANCE_DIGITS = 15, LOAD_DIGITS = 12 };

Text knapsack_name_of(const Problem *problem, uint32_t item) {
  const Knapsack *knapsack = knapsack_of(problem);
  if (knapsack_names(knapsack, item)) return text_of("%s", knapsack->names[item].text);
  return text_of("item %u", item + 1);
}

static void print_item(const Knapsack *knapsack, uint32_t item, FILE *out) {
  fprintf(out, "item %-8u %s", item + 1, knapsack->further_count > 0 ? "weights" : "weight");
  for (uint32_t c = 0; c < min_u32(constraints_count(knapsack), WEIGHTS_SHOWN); c++)
    fprintf(out, " %s", number_short(constraint_weights(knapsack, c)[item], INSTANCE_DIGITS).text);
  if (constraints_count(knapsack) > WEIGHTS_SHOWN) fputs(" …", out);
  fprintf(out, ", profit %s", number_short(knapsack->profits[item], INSTANCE_DIGITS).text);
  if (knapsack->names != NULL) fprintf(out, ": %s", knapsack->names[item].text);
  fputc('\n', out);
}

static void print_figure(const char *label, double value, FILE *out) {
  fprintf(out, "%-13s %s\n", label, number_short(value, INSTANCE_DIGITS).text);
}

static void print_capacities(const Knapsack *knapsack, FILE *out) {
  if (knapsack->further_count == 0) {
    print_figure("capacity", knapsack->capacity, out);
    print_figure("total weight", knapsack_total_weight(knapsack), out);
    return;
  }
  print_figure("constraints", constraints_count(knapsack), out);
  for (uint32_t c = 0; c < constraints_count(knapsack); c++)
    fprintf(out, "%-13s capacity %s; the items total %s\n", constraint_name(knapsack, c).text,
            number_short(constraint_capacity(knapsack, c), INSTANCE_DIGITS).text,
            number_short(constraint_total(knapsack, c), INSTANCE_DIGITS).text);
}

void knapsack_print_instance(const Problem *problem, FILE *out) {
  const Knapsack *knapsack = knapsack_of(problem);
  const uint32_t last = knapsack->count - 1;
  for (uint32_t i = 0; i < min_u32(last, FIRST_ITEMS_SHOWN); i++) print_item(knapsack, i, out);
  print_item(knapsack, last, out); // a row of totals that was taken for an item would show here
  fprintf(out, "%-13s %u\n", "items", knapsack->count);
  print_capacities(knapsack, out);
  print_figure("total profit", knapsack_total_profit(knapsack), out);
}

void knapsack_write_instance(const Problem *problem, Json *json) {
  const Knapsack *knapsack = knapsack_of(problem);
  json_whole(json, "items", knapsack->count);
  json_number(json, "capacity", knapsack->capacity);
  json_number(json, "total_weight", knapsack_total_weight(knapsack));
  json_number(json, "total_profit", knapsack_total_profit(knapsack));
  json_whole(json, "constraints", constraints_count(knapsack));
  json_open_flat(json, "capacities", '[');
  for (uint32_t c = 0; c < constraints_count(knapsack); c++)
    json_number(json, NULL, constraint_capacity(knapsack, c));
  json_close(json, ']');
}

static uint32_t copy_of(const Knapsack *knapsack, uint32_t item) {
  return knapsack->copies != NULL ? knapsack->copies[item] : 0;
}

void knapsack_print_solution(const Problem *problem, Solution solution, FILE *out) {
  const Knapsack *knapsack = knapsack_of(problem);
  for (uint32_t c = 0; c < constraints_count(knapsack); c++) {
    const ItemName name = constraint_name(knapsack, c);
    fprintf(out, "%-13s %s of %s\n", knapsack->further_count > 0 ? name.text : "load",
            number_short(constraint_load(knapsack, c, solution.bits), LOAD_DIGITS).text,
            number_short(constraint_capacity(knapsack, c), LOAD_DIGITS).text);
  }
  if (knapsack->names == NULL) return;
  const char *label = "packed";
  uint32_t taken = 0; // of the copies of one item, which stand together
  for (uint32_t i = 0; i < knapsack->count; i++) {
    if (bits_get(solution.bits, i)) taken++;
    const bool more_copies = i + 1 < knapsack->count && copy_of(knapsack, i + 1) > 1;
    if (taken == 0 || more_copies) continue;
    const char *name = knapsack->names[i].text;
    const char *number = strrchr(name, ' ');
    if (copy_of(knapsack, i) > 0 && number != NULL)
      fprintf(out, "%-13s %.*s, %u of %u\n", label, (int)(number - name), name, taken,
              copy_of(knapsack, i));
    else
      fprintf(out, "%-13s %s\n", label, name);
    label = "";
    taken = 0;
  }
}

static Text several_fit_warning(const Knapsack *knapsack) {
  bool all_fit = true;
  for (uint32_t c = 0; c < constraints_count(knapsack); c++)
    all_fit = all_fit && constraint_total(knapsack, c) <= constraint_limit(knapsack, c);
  if (all_fit) return text_of("everything fits: the items together are within every capacity");
  for (uint32_t i = 0; i < knapsack->count; i++) {
    bool fits = true;
    for (uint32_t c = 0; c < constraints_count(knapsack); c++)
      fits = fits && constraint_weights(knapsack, c)[i] <= constraint_limit(knapsack, c);
    if (fits) return (Text){0};
  }
  return text_of("nothing fits: each item alone is over a capacity");
}

static Text fit_warning(const Knapsack *knapsack) {
  if (knapsack->further_count > 0) return several_fit_warning(knapsack);
  double lightest = INFINITY;
  for (uint32_t i = 0; i < knapsack->count; i++) lightest = fmin(lightest, knapsack->weights[i]);
  const double total = knapsack_total_weight(knapsack);
  Text warning = {0};
  if (lightest > knapsack_limit(knapsack))
    warning = text_of("nothing fits: the lightest item weighs %s",
                      number_short(lightest, LOAD_DIGITS).text);
  else if (total <= knapsack_limit(knapsack))
    warning = text_of("everything fits: the items weigh %s", number_short(total, LOAD_DIGITS).text);
  else
    return warning;
  text_add(&warning, " and the capacity is %s", number_short(knapsack->capacity, LOAD_DIGITS).text);
  if (knapsack->reading.order_assumed)
    text_add(&warning, "; if the weight comes first, give --columns weight,profit");
  return warning;
}

void knapsack_tell_input(const Problem *problem, InputReport *report) {
  const Knapsack *knapsack = knapsack_of(problem);
  const KnapsackReading *reading = &knapsack->reading;
  text_clean(report->read.text, sizeof report->read.text, reading->columns.text);
  report->warning = fit_warning(knapsack);
  if (report->warning.text[0] != '\0' && reading->doubt.text[0] != '\0')
    text_add(&report->warning, "; ");
  text_add(&report->warning, "%s", reading->doubt.text);
}

typedef struct {
  double count;  // of the packings with the best profit
  double differ; // the items that are in some of those and not in others
} Optima;

// By trying every packing; NaN if they are too many.
static Optima optima_of(const Knapsack *knapsack) {
  enum { MOST_ITEMS = 16 };
  if (knapsack->count > MOST_ITEMS) return (Optima){.count = NAN, .differ = NAN};
  double best = -1;
  uint32_t count = 0;
  uint64_t first = 0;
  uint64_t differing = 0;
  for (uint64_t code = 0; code < UINT64_C(1) << knapsack->count; code++) {
    const uint64_t packed = code << (64 - knapsack->count);
    if (!knapsack_fits(knapsack, &packed)) continue;
    const double profit = knapsack_profit(knapsack, &packed);
    const double rounding = 1e-13 * profit;
    if (profit > best + rounding) {
      best = profit;
      first = packed;
      count = 1;
      differing = 0;
    } else if (profit >= best - rounding) {
      count++;
      differing |= packed ^ first;
    }
  }
  return (Optima){.count = count, .differ = bits_count(&differing, 1)};
}

double knapsack_fact(const Problem *problem, const char *name, Solution solution) {
  const Knapsack *knapsack = knapsack_of(problem);
  if (strcmp(name, "capacity") == 0) return knapsack->capacity;
  if (strcmp(name, "load") == 0) return knapsack_load(knapsack, solution.bits);
  if (strcmp(name, "optima.count") == 0) return optima_of(knapsack).count;
  if (strcmp(name, "optima.differ") == 0) return optima_of(knapsack).differ;
  return NAN;
}

bool knapsack_check_solution(const Problem *problem, Solution solution, Status *status) {
  const Knapsack *knapsack = knapsack_of(problem);
  const uint32_t broken = constraints_first_broken(knapsack, solution.bits);
  if (broken == NO_INDEX) return true;
  if (knapsack->further_count > 0)
    return STATUS_FAIL(
        status, "those items bring %s to %s, over its capacity of %s",
        constraint_name(knapsack, broken).text,
        number_short(constraint_load(knapsack, broken, solution.bits), LOAD_DIGITS).text,
        number_short(constraint_capacity(knapsack, broken), LOAD_DIGITS).text);
  return STATUS_FAIL(status, "those items weigh %s, over the capacity of %s",
                     number_short(knapsack_load(knapsack, solution.bits), LOAD_DIGITS).text,
                     number_short(knapsack->capacity, LOAD_DIGITS).text);
}
