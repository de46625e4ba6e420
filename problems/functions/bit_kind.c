// The benchmark functions over bits. Each is highest, at the number of bits, where all are ones.
#include "base/bits.h"
#include "problems/functions/kind.h"

enum { TRAP_BITS = 5 };

static double onemax(const uint64_t *bits, uint32_t n) { return bits_count(bits, bits_words(n)); }

static double trap(const uint64_t *bits, uint32_t n) {
  int32_t sum = 0;
  for (uint32_t first = 0; first < n; first += TRAP_BITS) {
    const int32_t ones = __builtin_popcountll(bits_read(bits, first, TRAP_BITS));
    sum += ones == TRAP_BITS ? TRAP_BITS : TRAP_BITS - 1 - ones;
  }
  return sum;
}

typedef struct {
  ProblemInfo info; // first, so that a problem's info leads to its row
  double (*value)(const uint64_t *bits, uint32_t n);
} BitFunction;

static const BitFunction functions[] = {
    {.info = {.kind = &bit_function_kind,
              .name = "onemax",
              .title = "OneMax",
              .formula = "the number of ones",
              .summary = "Each bit stands alone: the easiest test",
              .family = "Functions of bits",
              .domain = DOMAIN_BITS,
              .maximize = true,
              .default_dimensions = 64},
     .value = onemax},
    {.info = {.kind = &bit_function_kind,
              .name = "trap",
              .title = "Traps",
              .formula = "Σ over blocks of 5 bits: 5 if all are ones, else 4 - ones",
              .summary = "Every small step leads away from the optimum",
              .family = "Functions of bits",
              .domain = DOMAIN_BITS,
              .maximize = true,
              .default_dimensions = 100,
              .multiple_of = TRAP_BITS},
     .value = trap},
};

static const ProblemInfo *function_at(size_t index) {
  return index < COUNT_OF(functions) ? &functions[index].info : NULL;
}

static bool build(Problem *problem, Status *status) {
  if (!problem_set_dimensions(problem, problem->info->default_dimensions, status)) return false;
  problem->optimum = (Optimum){.kind = OPTIMUM_EXACT, .value = problem->dimensions};
  problem->block = problem->info->multiple_of;
  problem->cost = 10 + problem->dimensions / 2.0;
  text_append(problem->title, sizeof problem->title, "%s, %u bits", problem->info->title,
              problem->dimensions);
  return true;
}

static double at_bits(Evaluator *evaluator, const uint64_t *bits) {
  const BitFunction *function = (const BitFunction *)evaluator->problem->info;
  return function->value(bits, evaluator->problem->dimensions);
}

static void find_right_bits(const Problem *problem, RightBit *right) {
  for (uint32_t i = 0; i < problem->dimensions; i++) right[i] = RIGHT_ONE;
}

const ProblemKind bit_function_kind = {
    .problem_at = function_at,
    .build = build,
    .at_bits = at_bits,
    .find_right_bits = find_right_bits,
};
