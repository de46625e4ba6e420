// A stroke is what a classical method does to one individual in a generation. This keeps the parts
// of each that the state forgets, so that it can be drawn until the generation ends.
#pragma once

#include "algos/engine/run.h"

typedef struct {
  bool begun;
  bool judged;
  Event event;        // its last mix, flight, birth or visit
  TrialEvent verdict; // on a mix, once judged
} Stroke;

// The rows of reals that are kept for an individual. All but the first are for particles.
typedef enum {
  STROKE_START, // a particle before its flight; a child before its mutations
  STROKE_VELOCITY,
  STROKE_OWN_DRAWS,
  STROKE_SWARM_DRAWS,
  STROKE_ROWS
} StrokeRow;

// Starts zeroed, and stays empty for a method that declares no such picture.
typedef struct {
  uint32_t count;
  size_t rows;
  size_t variables;
  size_t words;
  Stroke *each;
  double *reals;
  uint64_t *born;    // the bits of each child after crossover
  uint64_t *mutated; // and those that mutation flipped
} Strokes;

bool strokes_init(Strokes *strokes, const Run *run, Status *status);
void strokes_release(Strokes *strokes);
// At the start of a generation.
void strokes_clear(Strokes *strokes);
// Before the particles fly; it does nothing for other methods.
void strokes_launch(Strokes *strokes, const Run *run);
void strokes_hear(Strokes *strokes, const Run *run, const Event *event);

static inline double *strokes_row(const Strokes *strokes, uint32_t who, StrokeRow row) {
  return strokes->reals + (who * strokes->rows + row) * strokes->variables;
}
