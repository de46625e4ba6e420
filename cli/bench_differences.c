#include "cli/bench_differences.h"

#include <math.h>
#include <stdlib.h>

#include "studies/statistics.h"
#include "studies/summary.h"

// The test needs every run's improvements, and these limits bound their memory and its time.
enum { MOST_RUNS = 10000, MOST_PAIRS = 5000, MOST_NAMED = 3 };

typedef struct {
  size_t first, second;         // among the set-ups
  size_t first_row, second_row; // among those that have a finished run, which are the ones printed
  double wins;
} RowPair;

typedef struct {
  RowPair pairs[MOST_PAIRS];
  double p[MOST_PAIRS];
  double corrected[MOST_PAIRS];
  size_t count;
} Differences;

// It stops counting once there are too many.
static size_t count_pairs(const Bench *bench) {
  size_t count = 0;
  for (size_t i = 0; i < bench->count && count <= MOST_PAIRS; i++)
    for (size_t k = 0; k < i; k++) count += bench->setups[i].problem == bench->setups[k].problem;
  return count;
}

bool bench_is_compared(const Bench *bench, uint32_t runs) {
  const size_t pairs = count_pairs(bench);
  return pairs > 0 && pairs <= MOST_PAIRS && bench->count * runs <= MOST_RUNS;
}

static bool has_runs(Arm arm) {
  for (uint32_t run = 0; run < study_runs(arm.study); run++)
    if (study_outcome(arm.study, arm.index, run) != NULL) return true;
  return false;
}

// NULL if the study is not compared. The caller frees it.
static Differences *compare(const Bench *bench, const Study *study) {
  if (!bench_is_compared(bench, study_runs(study))) return NULL;
  Differences *found = calloc(1, sizeof *found);
  if (found == NULL) return NULL;
  size_t first_row = 0;
  for (Arm first = {.study = study}; first.index < bench->count; first.index++) {
    if (!has_runs(first)) continue;
    size_t second_row = first_row;
    for (Arm second = {.study = study, .index = first.index + 1}; second.index < bench->count;
         second.index++) {
      if (!has_runs(second)) continue;
      second_row++;
      if (bench->setups[first.index].problem != bench->setups[second.index].problem) continue;
      const Comparison comparison = arms_compare(first, second);
      found->p[found->count] = comparison.p;
      found->pairs[found->count++] = (RowPair){.first = first.index,
                                               .second = second.index,
                                               .first_row = first_row,
                                               .second_row = second_row,
                                               .wins = comparison.wins};
    }
    first_row++;
  }
  statistics_holm(found->p, found->count, found->corrected);
  return found;
}

static TrialVerdict verdict_of(const Differences *found, size_t pair) {
  if (found->corrected[pair] >= 0.05) return VERDICT_UNCLEAR;
  return found->pairs[pair].wins > 0.5 ? VERDICT_BETTER : VERDICT_WORSE;
}

static void print_beaten_by(const Bench *bench, const Differences *found, size_t winner) {
  const Setup *setup = &bench->setups[winner];
  size_t beaten = 0;
  for (size_t i = 0; i < found->count; i++) {
    const RowPair *pair = &found->pairs[i];
    const TrialVerdict verdict = verdict_of(found, i);
    const size_t ahead = verdict == VERDICT_BETTER ? pair->first : pair->second;
    const size_t behind = verdict == VERDICT_BETTER ? pair->second : pair->first;
    if (verdict == VERDICT_UNCLEAR || ahead != winner) continue;
    if (++beaten > MOST_NAMED) continue;
    if (beaten == 1)
      printf("  %s: %s beats ", setup->problem->info->name, bench_label(bench, setup).text);
    else
      fputs(", ", stdout);
    printf("%s (p %s)", bench_label(bench, &bench->setups[behind]).text,
           number_short(found->corrected[i], 2).text);
  }
  if (beaten > MOST_NAMED) printf(" and %zu more (see --json)", beaten - MOST_NAMED);
  if (beaten > 0) putchar('\n');
}

void bench_print_differences(const Bench *bench, const Study *study) {
  if (count_pairs(bench) == 0) return;
  Differences *found = compare(bench, study);
  if (found == NULL) {
    printf("\nThe rows are not compared: the limits are %d runs and %d pairs.\n", MOST_RUNS,
           MOST_PAIRS);
    return;
  }
  size_t significant = 0;
  for (size_t i = 0; i < found->count; i++) significant += verdict_of(found, i) != VERDICT_UNCLEAR;
  const Text share = significant > 0 ? text_of("%zu", significant) : text_of("None");
  if (found->count == 1)
    printf("\nThe pair %s", significant > 0 ? "differs" : "shows no clear difference");
  else
    printf("\n%s of the %zu pairs clearly differ%s", share.text, found->count,
           significant > 1 ? "" : "s");
  printf(" (rank test at equal evaluations, Holm's p < 0.05)");
  if (study_runs(study) > ARM_MOST_RUNS) printf(", on the first %d seeds", ARM_MOST_RUNS);
  puts(significant > 0 ? ":" : ".");
  for (size_t i = 0; i < bench->count; i++) print_beaten_by(bench, found, i);
  free(found);
}

void bench_write_differences(Json *json, const Bench *bench, const Study *study) {
  Differences *found = compare(bench, study);
  if (found == NULL && count_pairs(bench) > 0) {
    json_number(json, "differences", NAN);
    return;
  }
  json_open(json, "differences", '[');
  for (size_t i = 0; found != NULL && i < found->count; i++) {
    json_open_flat(json, NULL, '{');
    json_whole(json, "first", found->pairs[i].first_row);
    json_whole(json, "second", found->pairs[i].second_row);
    json_number(json, "p", found->p[i]);
    json_number(json, "p_holm", found->corrected[i]);
    json_number(json, "wins", found->pairs[i].wins);
    json_text(json, "verdict", verdict_name(verdict_of(found, i)));
    json_close(json, '}');
  }
  json_close(json, ']');
  free(found);
}
