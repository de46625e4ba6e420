// One step in the making of a solution. Steps form a tree that grows from the past: each points to
// the one before it, and is freed once no living solution descends from it.
#pragma once

#include "sessions/timeline/position.h"

// What a step holds, as it is after the step.
typedef enum { HOLDS_QBITS, HOLDS_BITS, HOLDS_POINT } Holding;

typedef struct AncestryStep {
  struct AncestryStep *parent;
  uint32_t holders; // later steps, and the tracker's slots
  Holding holding;
  uint32_t places; // Q-bits, bits or variables

  Event event; // the last, where one step stands for many
  Position at;
  uint32_t row; // of the population, where the step made one
  bool by_hand;
  bool is_start;    // the first phase made it, which nobody hears: `event` gives only `who`
  double value;     // of the solution, or of the guide that pushed the Q-bits; NaN for none
  uint64_t moves;   // of Q-bits in an update; for a solution, the NOT gates that went with it
  uint64_t since;   // the generation of an update's first move
  uint64_t found;   // the generation in which its guide was made
  uint64_t guide;   // the guide's `serial`; 0 for none
  uint64_t serial;  // from 1, in the order of making
  uint64_t earlier; // steps before it. With no parent, they have been condensed into this one
  uint64_t data[];  // P(1) as floats, packed bits, or doubles
} AncestryStep;

// The memory that all the steps take.
typedef struct {
  size_t bytes;
  uint64_t made;
  bool failed; // memory ran out
} StepPool;

size_t step_data_size(Holding holding, uint32_t places);
// A step that nobody holds yet: put it in a slot. `data` may be NULL. NULL if memory ran out.
AncestryStep *step_new(StepPool *pool, AncestryStep *parent, Holding holding, uint32_t places,
                       const void *data);
// Makes the slot hold `step`, which may be NULL, and lets go of what it held.
void step_hold(StepPool *pool, AncestryStep **slot, AncestryStep *step);
// Forgets all but the last `count` steps up to this one.
void step_condense(StepPool *pool, AncestryStep *last, size_t count);

// Whether it holds just these bits or numbers; false for NULL.
bool step_holds(const AncestryStep *step, const void *data);
// P(1) of a Q-bit, a bit, or a variable.
double step_read(const AncestryStep *step, uint32_t where);
void step_set_probability(AncestryStep *step, uint32_t where, double probability);
// Whether it gave that place a new value. A step that begins a solution sets every place.
bool step_sets(const AncestryStep *step, uint32_t where);
static inline bool step_is_condensed(const AncestryStep *step) {
  return step->parent == NULL && step->earlier > 0;
}
