#include <math.h>

#include "problems/knapsack/capacities.h"
#include "problems/knapsack/read.h"
#include "problems/knapsack/solve.h"
#include "tests/fuzz/fuzz.h"

static void read_with(const char *text, const KnapsackOptions *options) {
  Status status;
  Knapsack *knapsack = knapsack_read(text, options, &status);
  if (knapsack == NULL) {
    require_clean_message(&status);
    return;
  }
  for (uint32_t i = 0; i < knapsack->count; i++)
    if (!knapsack_is_amount(knapsack->weights[i]) || !knapsack_is_amount(knapsack->profits[i]))
      abort();
  if (!capacities_apply(knapsack, NULL, &status) && !capacities_apply(knapsack, "half", &status))
    abort();
  KnapsackAnswer answer;
  if (!knapsack_solve(knapsack, knapsack->count < 20, &answer, &status) ||
      !(answer.reached <= answer.bound * (1 + 1e-9)))
    abort();
  knapsack_free(knapsack);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  Status status;
  char *text = file_decode_text(data, size, &status);
  if (text == NULL) return 0;
  read_with(text, &(KnapsackOptions){0});
  read_with(text, &(KnapsackOptions){.columns = "mknap2"});
  read_with(text, &(KnapsackOptions){.columns = "weight,volume,profit", .capacity = "9,9"});
  read_with(text, &(KnapsackOptions){.columns = "weight,profit", .capacity = "half"});
  read_with(text, &(KnapsackOptions){.columns = "name,profit,weight",
                                     .decimal = "comma",
                                     .has_instance = size % 2 == 0,
                                     .instance = 2});
  free(text);
  return 0;
}
