#include "sessions/survey/ancestry_step.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/bits.h"

size_t step_data_size(Holding holding, uint32_t places) {
  if (holding == HOLDS_BITS) return bits_words(places) * sizeof(uint64_t);
  return places * (holding == HOLDS_QBITS ? sizeof(float) : sizeof(double));
}

AncestryStep *step_new(StepPool *pool, AncestryStep *parent, Holding holding, uint32_t places,
                       const void *data) {
  const size_t size = step_data_size(holding, places);
  AncestryStep *step = malloc(sizeof *step + size);
  if (step == NULL) {
    pool->failed = true;
    return NULL;
  }
  pool->bytes += sizeof *step + size;
  *step = (AncestryStep){.parent = parent,
                         .holding = holding,
                         .places = places,
                         .value = NAN,
                         .serial = ++pool->made,
                         .earlier = parent != NULL ? parent->earlier + 1 : 0};
  if (parent != NULL) parent->holders++;
  if (data != NULL) memcpy(step->data, data, size);
  return step;
}

void step_hold(StepPool *pool, AncestryStep **slot, AncestryStep *step) {
  if (step != NULL) step->holders++;
  AncestryStep *old = *slot;
  *slot = step;
  while (old != NULL && --old->holders == 0) {
    AncestryStep *parent = old->parent;
    pool->bytes -= sizeof *old + step_data_size(old->holding, old->places);
    free(old);
    old = parent;
  }
}

void step_condense(StepPool *pool, AncestryStep *last, size_t count) {
  AncestryStep *first = last;
  for (size_t kept = 1; first != NULL && kept < count; kept++) first = first->parent;
  if (first != NULL) step_hold(pool, &first->parent, NULL);
}

bool step_holds(const AncestryStep *step, const void *data) {
  return step != NULL && memcmp(step->data, data, step_data_size(step->holding, step->places)) == 0;
}

double step_read(const AncestryStep *step, uint32_t where) {
  if (step->holding == HOLDS_BITS) return bits_get(step->data, where);
  if (step->holding == HOLDS_QBITS) {
    float probability = 0;
    memcpy(&probability, (const char *)step->data + where * sizeof(float), sizeof(float));
    return probability;
  }
  double x = 0;
  memcpy(&x, &step->data[where], sizeof x);
  return x;
}

void step_set_probability(AncestryStep *step, uint32_t where, double probability) {
  const float narrow = (float)probability;
  memcpy((char *)step->data + where * sizeof narrow, &narrow, sizeof narrow);
}

bool step_sets(const AncestryStep *step, uint32_t where) {
  if (step->parent == NULL || step->parent->holding != step->holding) return true;
  return step_read(step, where) != step_read(step->parent, where);
}
