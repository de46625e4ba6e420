// What each kind of event carries besides its `who` and `where`. event.h says which kind has which.
#pragma once

#include "base/common.h"

// A value, a gene or a P(1) that changes. A value is NaN before the first.
typedef struct {
  double before;
  double after;
} ChangeEvent;

typedef struct {
  uint32_t matrix; // the individual whose Q-bit it is
  bool bit;
  double probability; // P(1)
  double draw;
  // One draw serves both bits of a pair. It lies between `from` and `to`, the outcome's stretch.
  bool paired;
  uint32_t outcome; // as in encoding/pair.h
  double from;
  double to;
} ObserveEvent;

typedef struct {
  bool added;    // the bit was set, not cleared
  double before; // the variable that holds the bit, or the load
  double after;
} RepairEvent;

typedef struct {
  double value;
} EvaluateEvent;

typedef struct {
  uint32_t before; // the counter
  uint32_t after;
  uint32_t limit; // at which the NOT gate fires
} StuckEvent;

typedef struct {
  uint32_t checks; // for which the best was stuck
} NotGateEvent;

// A step of a qubit, or its flip.
typedef struct {
  double before; // θ; P(1) for a binary Q-bit
  double after;
  double leader; // θ of the best chromosome, where there is one
  float from[3]; // the old place on the Bloch sphere
} TurnEvent;

typedef struct {
  uint32_t number; // from 1
  bool columns;    // it copies columns, not rows
  double value;    // of the solution
} AttemptEvent;

typedef struct {
  uint32_t source;
  uint32_t target;
  bool columns;
  double old_x; // the variable of a target row
  double new_x;
} CopyEvent;

typedef struct {
  uint32_t number;
  uint32_t copies;
  bool columns;
  bool kept;
  double before; // the value of the solution
  double after;  // the value of the attempt
} EntangleEvent;

typedef struct {
  double before; // the value of the solution
  double after;  // the value of the trial
  double old_x;  // the variable or the bit that was tried
  double new_x;
  bool kept;
  // A bee tries old_x + share·(old_x - neighbour_x), as far as the walls.
  uint32_t neighbour;
  double neighbour_x;
  double share;
} TrialEvent;

typedef struct {
  bool toward;   // the best's bit
  double step;   // signed
  double before; // P(1)
  double after;
  bool turned; // the step is an angle, not a probability
  // Where `ranks` couples move the Q-bits, this is the rank-th best against the rank-th worst.
  uint32_t rank;
  uint32_t ranks;
} MoveEvent;

typedef struct {
  bool paired;       // else it is an odd last bit
  uint32_t outcome;  // the guide's, as in encoding/pair.h
  double factor;     // of the other amplitudes
  double old_chance; // of that outcome
  double new_chance;
  double before; // P(1)
  double after;
} ShrinkEvent;

typedef struct {
  bool toward;
  bool differs; // the worst has the other bit
  double share;
  double before; // P(1)
  double after;
} LearnEvent;

typedef struct {
  uint32_t individual;
  uint32_t differing; // bits
  double value;
  double guide_value;
  bool no_worse;
  bool by_table;    // the table is not Han and Kim's, so any Q-bit may turn
  uint32_t turning; // with `by_table`, the Q-bits whose entry is not 0
} CompareEvent;

typedef struct {
  bool toward;   // the bit that it turns toward
  bool agree;    // x has the guide's bit
  bool away;     // the turn is away from the guide's bit
  double step;   // signed, in radians
  double before; // P(1)
  double after;
  double old_angle;
  double new_angle;
} RotateEvent;

typedef struct {
  uint32_t source;  // the individual whose best is shared
  uint32_t changed; // how many had another
  double value;
} MigrateEvent;

typedef struct {
  double value;
  double threshold;
  bool past;
} CheckEvent;

typedef struct {
  double probability; // P(1) of every Q-bit
} StageEvent;

typedef struct {
  uint32_t winner;
  double value;
} ChainEvent;

typedef struct {
  uint32_t angle; // 0 for θ, 1 for φ
  double before;
  double after;
} LimitEvent;

// The qubit goes from `from` to `angle` past `pivot`, about `axis`.
typedef struct {
  float from[3];
  float pivot[3];
  float axis[3];
  bool off_pivot; // else it had no axis of its own, and one was drawn
  double angle;
  double delta; // the paper's δ
  double draw;  // the paper's U
} SpinEvent;

typedef struct {
  double old_x;
  double new_x;
  double centre; // of the well
  double width;
  double draw; // the paper's U
  bool inside; // else it left the box and was redrawn
} JumpEvent;

typedef struct {
  double speed;
  uint32_t leader; // whose own best is the swarm's
  double constriction;
  double cognitive;
  double social;
} FlyEvent;

typedef struct {
  double deviations; // from the mean, as drawn
  uint32_t walled;   // variables that were then moved to a wall
} DrawEvent;

typedef struct {
  uint32_t parents;
  double distance;
} RecentreEvent;

typedef struct {
  uint32_t base;  // the solution that the mutant is based on
  uint32_t taken; // variables from the mutant
  uint32_t plus;  // the difference is plus - minus
  uint32_t minus;
  uint32_t leader; // the best, if the base first moves toward it; else NO_INDEX
  double weight;   // F
} MixEvent;

typedef struct {
  uint32_t mother;
  uint32_t father;
  bool crossed; // else the child is a copy of its mother
} BreedEvent;
