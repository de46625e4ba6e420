#include "algos/engine/table.h"

#include <string.h>

#include "base/bits.h"

const char *const table_kinds[] = {"han-kim", "gqa", "tuned", "custom", NULL};

static const RotationTable gqa_table = {
    .turns = {0, 0, 0, -0.05 * PI, -0.01 * PI, 0.025 * PI, 0.005 * PI, 0.025 * PI}};
static const RotationTable tuned_table = {.turns = {0, 0, 0, 0, -0.044, 0.223, 0.254, 0.151}};

TableKind table_kind(const Algorithm *algorithm, const double *params) {
  const uint32_t index = algorithm_param(algorithm, PARAM_ROLE_TABLE);
  return index != NO_INDEX ? (TableKind)params[index] : TABLE_HAN_KIM;
}

RotationTable rotation_table(const Algorithm *algorithm, const double *params) {
  const TableKind kind = table_kind(algorithm, params);
  if (kind == TABLE_GQA) return gqa_table;
  if (kind == TABLE_TUNED) return tuned_table;
  RotationTable table = {0};
  if (kind == TABLE_CUSTOM) {
    memcpy(table.turns, params + table_listed_params(algorithm), sizeof table.turns);
    return table;
  }
  const uint32_t index = algorithm_param(algorithm, PARAM_ROLE_ANGLE);
  const double angle = index != NO_INDEX ? params[index] : 0.01 * PI;
  table.turns[table_entry(false, true, false)] = angle;
  table.turns[table_entry(true, false, false)] = 0 - angle; // never -0
  return table;
}

bool table_owns(const Algorithm *algorithm, uint32_t param) {
  const uint32_t first = algorithm_param(algorithm, PARAM_ROLE_TABLE);
  return first != NO_INDEX && param >= first && param < first + TABLE_PARAM_COUNT;
}

bool table_ignores(const Algorithm *algorithm, const double *params, uint32_t param) {
  const ParamRole role = algorithm->params[param].role;
  const TableKind kind = table_kind(algorithm, params);
  if (role == PARAM_ROLE_ANGLE) return kind != TABLE_HAN_KIM;
  const bool is_entry = table_owns(algorithm, param) && role != PARAM_ROLE_TABLE;
  return is_entry && kind != TABLE_CUSTOM;
}

uint32_t table_listed_params(const Algorithm *algorithm) {
  const uint32_t first = algorithm_param(algorithm, PARAM_ROLE_TABLE);
  return first != NO_INDEX ? first + 1 : (uint32_t)algorithm->param_count;
}

bool table_is_listed(const Algorithm *algorithm, const char *name, const char *text) {
  const uint32_t index = algorithm_param(algorithm, PARAM_ROLE_TABLE);
  return index != NO_INDEX && strcmp(name, algorithm->params[index].name) == 0 &&
         strchr(text, ',') != NULL;
}

bool table_parse(const Algorithm *algorithm, const char *text, RotationTable *table,
                 Status *status) {
  uint32_t count = 1;
  for (const char *at = text; *at != '\0'; at++) count += *at == ',';
  if (count != TABLE_ENTRIES)
    return STATUS_MISUSE(status, "table takes eight angles with commas between, not %u", count);
  const ParamSpec *specs = algorithm->params + table_listed_params(algorithm);
  for (uint32_t i = 0; i < TABLE_ENTRIES; i++) {
    const size_t length = strcspn(text, ",");
    Text entry = text_of("%.*s", (int)length, text);
    if (entry.cut) return STATUS_MISUSE(status, "entry %u of the table is too long", i + 1);
    if (!param_parse(&specs[i], text_trim(entry.text), &table->turns[i], status)) {
      status_prefix(status, "entry %u of the table", i + 1);
      return false;
    }
    text += length + 1;
  }
  return true;
}

void table_store(const Algorithm *algorithm, const RotationTable *table, double *params) {
  const uint32_t first = algorithm_param(algorithm, PARAM_ROLE_TABLE);
  params[first] = TABLE_CUSTOM;
  memcpy(params + first + 1, table->turns, sizeof table->turns);
}

void table_count_uses(const uint64_t *x, const uint64_t *guide, uint32_t length, bool no_worse,
                      uint32_t uses[TABLE_ENTRIES]) {
  const uint32_t words = bits_words(length);
  const uint32_t x_ones = bits_count(x, words);
  const uint32_t guide_ones = bits_count(guide, words);
  const uint32_t differing = bits_distance(x, guide, words);
  const uint32_t both = (x_ones + guide_ones - differing) / 2;
  uses[table_entry(false, false, no_worse)] += length - both - differing;
  uses[table_entry(false, true, no_worse)] += guide_ones - both;
  uses[table_entry(true, false, no_worse)] += x_ones - both;
  uses[table_entry(true, true, no_worse)] += both;
}
