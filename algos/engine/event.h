// What a phase reports as it works. Listening is optional and never changes a run.
#pragma once

#include "algos/engine/event_members.h"
#include "base/status.h"

// Beside each kind: the member of Event that it fills, and what has happened.
typedef enum {
  EVENT_OBSERVE,  // observe: bit `where` of solution `who` is measured
  EVENT_REPAIR,   // repair: bit `where` of solution `who` is changed to make it valid
  EVENT_EVALUATE, // evaluate: solution `who` gets its value
  EVENT_BEST,     // best: the best value so far improves
  EVENT_GUIDE,    // guide: `who` remembers a new best (NO_INDEX: the one that all share)
  EVENT_STUCK,    // stuck: the best is checked for progress
  EVENT_NOT,      // not_gate: the NOT gate fires
  EVENT_FLIP,     // flip: NOT on Q-bit `where` of `who`
  EVENT_ATTEMPT,  // attempt: solution `who` starts an entanglement attempt
  EVENT_COPY,     // copy: one line of it overwrites another
  EVENT_ENTANGLE, // entangle: the attempt is judged
  EVENT_SEARCH,   // trial: bit `where` of solution `who` is tried flipped
  EVENT_NUDGE,    // trial: row `where` of solution `who` is tried one lowest bit away
  EVENT_MOVE,     // move: P(1) of Q-bit `where` moves toward the best's bit
  EVENT_TABU,     // move: it stays, as best and worst agree
  EVENT_COMPARE,  // compare: solution `who` is held against its individual's guide
  EVENT_ROTATE,   // rotate: Q-bit `where` of `who` turns by its entry in the table
  EVENT_CLAMP,    // rotate: the same, stopped by the Hε gate
  EVENT_HOLD,     // rotate: a Q-bit that did not turn is brought within the Hε gate's limits
  EVENT_LOCAL,    // migrate: group `who` shares its best
  EVENT_MIGRATE,  // migrate: everyone does
  EVENT_CHECK,    // check: convergence is held against its threshold
  EVENT_STAGE,    // stage: phase II starts as group `who` began
  EVENT_CHAIN,    // chain: individual `who` scores its best chain
  EVENT_TURN,     // turn: the angles of variable `where` of `who` take a step
  EVENT_LIMIT,    // limit: one of those angles is clamped
  EVENT_SPIN,     // spin: qubit `where` of `who` rotates on the Bloch sphere
  EVENT_JUMP,     // jump: variable `where` of `who` is drawn from its well
  EVENT_PLACE,    // no member: `who` is drawn afresh
  EVENT_FLY,      // fly: particle `who` moves
  EVENT_MIX,      // mix: the trial of `who` is crossed with a mutant
  EVENT_BREED,    // breed: child `who` is born
  EVENT_MUTATE,   // mutate: gene `where` of `who` changes
  EVENT_SELECT,   // trial: `who` meets its trial; `where` is NO_INDEX unless one variable moved
  EVENT_DRAW,     // drawn: solution `who` is drawn from a normal distribution
  EVENT_RECENTRE, // recentre: its mean moves to the best solutions
  EVENT_RESHAPE,  // reshape: its covariance learns; the numbers are longest axis over shortest
  EVENT_RESCALE,  // rescale: its step size changes
  EVENT_SET,      // set: a hand sets P(1) of Q-bit `where` of `who`
  EVENT_SHRINK,   // shrink: the pair that holds Q-bit `where` leans toward the guide's two bits
  EVENT_LEARN,    // learn: P(1) of Q-bit `where` moves a share of the way to the best's bit
  EVENT_DRIFT,    // learn: the same, toward a coin toss
  EVENT_KINDS
} EventKind;

typedef uint64_t EventSet;
#define EVENT_BIT(kind) (UINT64_C(1) << (kind))
#define EVENT_EVERY (EVENT_BIT(EVENT_KINDS) - 1)

typedef struct {
  EventKind kind;
  uint32_t who;   // a solution, an individual or a group
  uint32_t where; // a Q-bit or a bit, counted along the rows; or a variable
  union {
    ObserveEvent observe;
    RepairEvent repair;
    EvaluateEvent evaluate;
    ChangeEvent best;
    ChangeEvent guide;
    StuckEvent stuck;
    NotGateEvent not_gate;
    TurnEvent flip;
    AttemptEvent attempt;
    CopyEvent copy;
    EntangleEvent entangle;
    TrialEvent trial;
    MoveEvent move;
    CompareEvent compare;
    RotateEvent rotate;
    MigrateEvent migrate;
    CheckEvent check;
    StageEvent stage;
    ChainEvent chain;
    TurnEvent turn;
    LimitEvent limit;
    SpinEvent spin;
    JumpEvent jump;
    FlyEvent fly;
    MixEvent mix;
    BreedEvent breed;
    ChangeEvent mutate;
    DrawEvent drawn;
    RecentreEvent recentre;
    ChangeEvent reshape;
    ChangeEvent rescale;
    ChangeEvent set;
    ShrinkEvent shrink;
    LearnEvent learn;
  };
} Event;

// What happened in a generation, known even when nobody listens.
typedef enum {
  MARK_BEST = 1,
  MARK_ENTANGLED = 2,
  MARK_MIGRATION = 4,
  MARK_NOT = 8,
  MARK_STAGE = 16,
  MARK_EVERY = 31
} Mark;

// What a kind is about. The selection, the journal and breakpoints go by these.
typedef enum {
  EVENT_OF_SOLUTION = 1 << 0,   // `who` is a solution
  EVENT_OF_INDIVIDUAL = 1 << 1, // `who` is an individual
  EVENT_AT_PLACE = 1 << 2,      // `where` is a Q-bit, a bit or a variable
  EVENT_AT_ROW = 1 << 3,        // `where` is a row of bits
  EVENT_READS_QBIT = 1 << 4,    // it concerns that Q-bit and leaves it as it is
  EVENT_MOVES_QBIT = 1 << 5,
  EVENT_MAY_STALL = 1 << 6,    // the move is none if P(1) is the same after it
  EVENT_RESETS_QBITS = 1 << 7, // it moves every Q-bit
  EVENT_IS_TRIAL = 1 << 8,     // its result is kept or discarded
  EVENT_IS_NOTABLE = 1 << 9,   // it tells the run's story
} EventTrait;

// Whether the kind has any of these EventTraits; and all the kinds that do.
bool event_is(EventKind kind, uint32_t traits);
EventSet event_kinds_with(uint32_t traits);
#define EVENT_NOTABLE event_kinds_with(EVENT_IS_NOTABLE)
#define EVENT_QBIT_TOUCHES                                                                         \
  event_kinds_with(EVENT_READS_QBIT | EVENT_MOVES_QBIT | EVENT_RESETS_QBITS)

// The name that logs, traces and breakpoints use.
const char *event_name(EventKind kind);
bool event_find(const char *name, EventKind *kind, Status *status);

// Whether it went the good way, for the kinds that have two: kept, no worse, past the threshold.
bool event_succeeded(const Event *event);
// Whether a trial was kept; true for every other kind.
bool event_took_effect(const Event *event);
// Whether it concerns Q-bit `where` of individual `who`, and whether it changes it.
bool event_touches(const Event *event, uint32_t who, uint32_t where);
bool event_moves(const Event *event, uint32_t who, uint32_t where);

// An event under the names that traces and lessons give to the members of every kind. What the
// kind lacks is 0.
typedef struct {
  uint32_t who;
  uint32_t where;
  uint32_t other;
  double before;
  double after;
  double amount;
  double draw;
  double old_x;
  double new_x;
  float from[3];
  float pivot[3];
  float axis[3];
  bool kept;
  bool columns;
  EventKind kind;
} EventRecord;
EventRecord event_record(const Event *event);
