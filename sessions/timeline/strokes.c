#include "sessions/timeline/strokes.h"

#include <stdlib.h>
#include <string.h>

#include "base/bits.h"

bool strokes_init(Strokes *strokes, const Run *run, Status *status) {
  const Algorithm *algorithm = run->setup.algorithm;
  bool declared = false;
  for (uint32_t i = 0; i < algorithm->phase_count; i++)
    declared |= algorithm->phases[i].picture >= PICTURE_DIFFERENCE;
  if (!declared) return true;
  const size_t count = run_extent(run, EXTENT_POPULATION);
  if (run->roles[ROLE_PARENT_POINTS] != NULL) strokes->rows = 1;
  if (run->roles[ROLE_VELOCITIES] != NULL) strokes->rows = STROKE_ROWS;
  strokes->variables = run_extent(run, EXTENT_VARIABLES);
  strokes->words = run->encoding.words;
  strokes->each = calloc(count + 1, sizeof(Stroke));
  strokes->reals = calloc(count * strokes->rows * strokes->variables + 1, sizeof(double));
  strokes->born = calloc(2 * count * strokes->words + 1, sizeof(uint64_t));
  if (strokes->each == NULL || strokes->reals == NULL || strokes->born == NULL)
    return STATUS_NO_MEMORY(status);
  strokes->mutated = strokes->born + count * strokes->words;
  strokes->count = (uint32_t)count;
  return true;
}

void strokes_release(Strokes *strokes) {
  free(strokes->each);
  free(strokes->reals);
  free(strokes->born);
}

void strokes_clear(Strokes *strokes) {
  for (uint32_t i = 0; i < strokes->count; i++) strokes->each[i].begun = false;
}

static void keep_row(Strokes *strokes, uint32_t who, StrokeRow row, const double *values) {
  memcpy(strokes_row(strokes, who, row), values, strokes->variables * sizeof(double));
}

void strokes_launch(Strokes *strokes, const Run *run) {
  if (run->roles[ROLE_VELOCITIES] == NULL) return;
  for (uint32_t i = 0; i < strokes->count; i++) {
    keep_row(strokes, i, STROKE_START, field_reals(run->roles[ROLE_POINTS], i));
    keep_row(strokes, i, STROKE_VELOCITY, field_reals(run->roles[ROLE_VELOCITIES], i));
  }
}

static void keep_child(Strokes *strokes, const Run *run, uint32_t who) {
  if (strokes->words == 0) {
    keep_row(strokes, who, STROKE_START, field_reals(run->roles[ROLE_POINTS], who));
    return;
  }
  const size_t size = strokes->words * sizeof(uint64_t);
  memcpy(strokes->born + who * strokes->words, field_bits(run->roles[ROLE_SAMPLES], who), size);
  memset(strokes->mutated + who * strokes->words, 0, size);
}

void strokes_hear(Strokes *strokes, const Run *run, const Event *event) {
  const uint32_t who = event->who;
  if (who >= strokes->count) return;
  Stroke *stroke = &strokes->each[who];
  switch (event->kind) {
  case EVENT_MIX: break;
  case EVENT_BREED: keep_child(strokes, run, who); break;
  case EVENT_FLY:
    keep_row(strokes, who, STROKE_OWN_DRAWS, run->scratch);
    keep_row(strokes, who, STROKE_SWARM_DRAWS, run->scratch + strokes->variables);
    break;
  case EVENT_SELECT:
    if (event->where != NO_INDEX) break; // a visit is a whole stroke
    stroke->judged = true;
    stroke->verdict = event->trial;
    return;
  case EVENT_MUTATE:
    if (strokes->words > 0) bits_set(strokes->mutated + who * strokes->words, event->where, true);
    return;
  case EVENT_PLACE: stroke->begun = false; return;
  default: return;
  }
  *stroke = (Stroke){.begun = true, .event = *event};
}
