#include "sessions/survey/ancestry_tracker.h"

#include <math.h>
#include <stdlib.h>

#include "algos/engine/inspect.h"

static bool has_bits(const Run *run) { return run->roles[ROLE_SAMPLES] != NULL; }
static uint32_t chains_of(const Run *run) { return max_u32(run_extent(run, EXTENT_CHAINS), 1); }

// A row of whichever of the two fields the run's solutions are held like.
static const void *row_in(const Run *run, Role bits, Role points, uint32_t row) {
  if (has_bits(run)) return field_bits(run->roles[bits], row);
  return field_reals(run->roles[points], row);
}
static const void *solution_of(const Run *run, uint32_t row) {
  return row_in(run, ROLE_SAMPLES, ROLE_POINTS, row);
}

static void stamp(const Tracker *tracker, AncestryStep *step) {
  step->event = *tracker->event;
  step->at = tracker->at;
  step->by_hand = tracker->by_hand;
}

// Puts a solution in the slot, as made from `parent` by the event being heard. Returns the new
// step; NULL if it is no different from its parent, which then takes the slot.
static AncestryStep *derive(Tracker *tracker, AncestryStep **slot, AncestryStep *parent,
                            const void *data) {
  const Run *run = tracker->run;
  if (parent != NULL && parent->holding != HOLDS_QBITS && step_holds(parent, data)) {
    step_hold(&tracker->pool, slot, parent);
    return NULL;
  }
  const Holding holding = has_bits(run) ? HOLDS_BITS : HOLDS_POINT;
  const uint32_t places = has_bits(run) ? run->encoding.length : run->problem->dimensions;
  AncestryStep *step = step_new(&tracker->pool, parent, holding, places, data);
  if (step != NULL) stamp(tracker, step);
  step_hold(&tracker->pool, slot, step);
  return step;
}

static AncestryStep *derive_row(Tracker *tracker, uint32_t row, AncestryStep *parent) {
  AncestryStep *step = derive(tracker, &tracker->rows[row], parent, solution_of(tracker->run, row));
  if (step != NULL) step->row = row;
  return step;
}

static void mark_as_start(AncestryStep *step, uint32_t who) {
  if (step == NULL) return;
  step->is_start = true;
  step->event = (Event){.kind = EVENT_PLACE, .who = who};
  step->at = (Position){.event = WHOLE_PHASE};
}

// Begins every matrix's line afresh, from the Q-bits as they are.
static void reset_matrices(Tracker *tracker, bool is_start) {
  const Run *run = tracker->run;
  const Field *qbits = run->roles[ROLE_QBITS];
  for (uint32_t who = 0; qbits != NULL && who < qbits->rows; who++) {
    AncestryStep *step = step_new(&tracker->pool, NULL, HOLDS_QBITS, qbits->columns, NULL);
    if (step == NULL) return;
    stamp(tracker, step);
    if (is_start) mark_as_start(step, who);
    for (uint32_t i = 0; i < qbits->columns; i++)
      step_set_probability(step, i, inspect_probability(run, who, i));
    step_hold(&tracker->pool, &tracker->matrices[who], step);
  }
}

// What moved a Q-bit: the gate's limit on a turn is part of that turn.
static EventKind cause_of(EventKind kind) { return kind == EVENT_CLAMP ? EVENT_ROTATE : kind; }

// Moves in a row with one cause and one guide make one step.
static void move_qbit(Tracker *tracker) {
  const Event *event = tracker->event;
  const bool is_guided = !tracker->by_hand && event->kind != EVENT_FLIP &&
                         event->kind != EVENT_HOLD && event->who < tracker->guide_count;
  const AncestryStep *guide = is_guided ? tracker->guides[event->who] : NULL;
  const uint64_t serial = guide != NULL ? guide->serial : 0;
  AncestryStep *last = tracker->matrices[event->who];
  const double probability = inspect_probability(tracker->run, event->who, event->where);
  if ((float)probability == (float)step_read(last, event->where)) return;
  const bool goes_on = last->parent != NULL && last->guide == serial &&
                       last->by_hand == tracker->by_hand &&
                       cause_of(last->event.kind) == cause_of(event->kind);
  AncestryStep *step = last;
  // A step that a solution was measured from must stay as it was then.
  if (!goes_on || last->holders > 1) {
    AncestryStep *parent = goes_on ? last->parent : last;
    step = step_new(&tracker->pool, parent, HOLDS_QBITS, last->places, last->data);
    if (step == NULL) return;
    step->moves = goes_on ? last->moves : 0;
    step->since = goes_on ? last->since : tracker->at.generation;
    step->guide = serial;
    step->value = guide != NULL ? guide->value : NAN;
    step->found = guide != NULL ? guide->at.generation : 0;
    step_hold(&tracker->pool, &tracker->matrices[event->who], step);
  }
  stamp(tracker, step);
  step->moves++;
  step_set_probability(step, event->where, probability);
}

static AncestryStep *find_among(AncestryStep **slots, size_t count, const void *data) {
  for (size_t i = 0; i < count; i++)
    if (step_holds(slots[i], data) && slots[i]->holding != HOLDS_QBITS) return slots[i];
  return NULL;
}

// A guide of bits that has changed is a copy of one of the candidates, or else of a solution.
static void follow_guide(Tracker *tracker, uint32_t who, AncestryStep **candidates, size_t count) {
  const uint64_t *bits = field_bits(tracker->run->roles[ROLE_GUIDE_BITS], who);
  if (step_holds(tracker->guides[who], bits)) return;
  AncestryStep *source = find_among(candidates, count, bits);
  if (source == NULL) source = find_among(tracker->rows, tracker->row_count, bits);
  if (source == NULL) source = find_among(tracker->best, 1, bits);
  step_hold(&tracker->pool, &tracker->guides[who], source);
}

static void follow_guides(Tracker *tracker, AncestryStep **source) {
  if (tracker->run->roles[ROLE_GUIDE_BITS] == NULL) return;
  for (uint32_t who = 0; who < tracker->guide_count; who++) follow_guide(tracker, who, source, 1);
}

static void hear_guide(Tracker *tracker) {
  const uint32_t who = tracker->event->who;
  if (who >= tracker->guide_count) {
    follow_guides(tracker, tracker->best);
    return;
  }
  const uint32_t each = tracker->row_count / tracker->guide_count;
  AncestryStep **own = tracker->rows + (size_t)who * each;
  if (tracker->run->roles[ROLE_GUIDE_BITS] != NULL) {
    follow_guide(tracker, who, own, each);
    return;
  }
  for (uint32_t i = 0; i < each; i++) {
    if (own[i] == NULL || own[i]->value != tracker->event->guide.after) continue;
    step_hold(&tracker->pool, &tracker->guides[who], own[i]);
    return;
  }
}

static void note_pending(Tracker *tracker) {
  const Event *event = tracker->event;
  const uint32_t chains = chains_of(tracker->run);
  const bool is_aside = event->kind == EVENT_FLIP || event->kind == EVENT_LIMIT;
  for (uint32_t chain = 0; chain < chains; chain++) {
    PendingMove *move = &tracker->pending[(size_t)event->who * chains + chain];
    move->flips += event->kind == EVENT_FLIP;
    if (move->waits && is_aside) continue;
    move->waits = true;
    move->event = *event;
    move->at = tracker->at;
  }
}

// The row has been given its value, so whatever moved it shows in it.
static void settle(Tracker *tracker, uint32_t row, double value) {
  const PendingMove move = tracker->pending[row];
  tracker->pending[row] = (PendingMove){0};
  const uint32_t who = row / chains_of(tracker->run);
  AncestryStep *parent = tracker->rows[row];
  const bool is_first = parent == NULL && tracker->at.generation == 0;
  const bool from_well = move.event.kind == EVENT_JUMP || move.event.kind == EVENT_SPIN;
  if (move.waits && from_well && who < tracker->guide_count) parent = tracker->guides[who];
  const bool is_told = move.waits || tracker->event->kind != EVENT_EVALUATE;
  if (!is_told && !step_holds(parent, solution_of(tracker->run, row))) parent = NULL;
  AncestryStep *step = derive_row(tracker, row, parent);
  if (step != NULL && move.waits) {
    step->event = move.event;
    step->at = move.at;
    step->moves = move.flips;
  } else if (is_first) {
    mark_as_start(step, who);
  }
  if (tracker->rows[row] != NULL) tracker->rows[row]->value = value;
  step_hold(&tracker->pool, tracker->evaluated, tracker->rows[row]);
}

static void begin_attempt(Tracker *tracker) {
  const uint32_t who = tracker->event->who;
  const uint64_t *bits = tracker->run->trial;
  // One by hand is made on the best or on a guide.
  if (who == NO_INDEX) follow_guides(tracker, tracker->best);
  AncestryStep *source = find_among(who != NO_INDEX ? &tracker->rows[who] : tracker->best, 1, bits);
  if (source == NULL) source = find_among(tracker->guides, tracker->guide_count, bits);
  derive(tracker, tracker->trial, source, bits);
  tracker->attempting = true;
}

static void judge_attempt(Tracker *tracker) {
  const Event *event = tracker->event;
  AncestryStep *trial = *tracker->trial;
  tracker->attempting = false;
  trial->value = event->entangle.after;
  step_hold(&tracker->pool, tracker->evaluated, trial);
  if (!event->entangle.kept) return;
  if (event->who != NO_INDEX)
    step_hold(&tracker->pool, &tracker->rows[event->who], trial);
  else
    follow_guides(tracker, tracker->trial);
}

static void hear_breed(Tracker *tracker) {
  if (position_compare(tracker->bred, position_whole(tracker->at)) != 0) {
    tracker->bred = position_whole(tracker->at);
    for (uint32_t row = 0; row < tracker->row_count; row++)
      step_hold(&tracker->pool, &tracker->parents[row], tracker->rows[row]);
  }
  derive_row(tracker, tracker->event->who, tracker->parents[tracker->event->breed.mother]);
}

static void hear_best(Tracker *tracker) {
  const void *best = row_in(tracker->run, ROLE_BEST_BITS, ROLE_BEST_POINT, 0);
  derive(tracker, tracker->best, find_among(tracker->evaluated, 1, best), best);
  if (*tracker->best != NULL) (*tracker->best)->value = tracker->event->best.after;
}

static void hear_by_traits(Tracker *tracker) {
  const Event *event = tracker->event;
  const bool has_qbits = tracker->run->roles[ROLE_QBITS] != NULL;
  const bool is_of_row = event->who < tracker->row_count &&
                         event_is(event->kind, EVENT_OF_SOLUTION | EVENT_OF_INDIVIDUAL);
  if (event_is(event->kind, EVENT_RESETS_QBITS)) {
    reset_matrices(tracker, false);
  } else if (event_is(event->kind, EVENT_MOVES_QBIT)) {
    if (has_qbits) move_qbit(tracker);
    if (!has_qbits) note_pending(tracker);
  } else if (is_of_row && event_is(event->kind, EVENT_IS_TRIAL)) {
    if (event_took_effect(event)) settle(tracker, event->who, event_record(event).after);
  } else if (is_of_row) {
    derive_row(tracker, event->who, tracker->rows[event->who]);
  }
}

void tracker_hear(Tracker *tracker, const Listener *listener, const Run *run, const Event *event) {
  // A measurement is one step, at its last bit.
  if (event->kind == EVENT_OBSERVE && event->where + 1 < run->encoding.length) return;
  if (tracker->pool.failed) return;
  tracker->run = run;
  tracker->event = event;
  tracker->at = listener_position(listener, run);
  tracker->by_hand = listener->by_hand;
  // An update by ranks takes another guide for each rank, with no event of its own.
  if (event->kind == EVENT_MOVE && event->move.rank > 0) follow_guides(tracker, tracker->best);
  switch (event->kind) {
  case EVENT_OBSERVE:
    derive_row(tracker, event->who, tracker->matrices[event->observe.matrix]);
    break;
  case EVENT_DRAW:
  case EVENT_PLACE: derive_row(tracker, event->who, NULL); break;
  case EVENT_BREED: hear_breed(tracker); break;
  case EVENT_MIX: note_pending(tracker); break;
  case EVENT_EVALUATE: settle(tracker, event->who, event->evaluate.value); break;
  case EVENT_ATTEMPT: begin_attempt(tracker); break;
  case EVENT_COPY:
  case EVENT_REPAIR:
    if (tracker->attempting)
      derive(tracker, tracker->trial, *tracker->trial, run->trial);
    else
      hear_by_traits(tracker);
    break;
  case EVENT_ENTANGLE: judge_attempt(tracker); break;
  case EVENT_BEST: hear_best(tracker); break;
  case EVENT_GUIDE: hear_guide(tracker); break;
  case EVENT_LOCAL:
  case EVENT_MIGRATE: follow_guides(tracker, &tracker->guides[event->migrate.source]); break;
  case EVENT_CHAIN:
  case EVENT_COMPARE: break;
  default: hear_by_traits(tracker);
  }
}

bool tracker_init(Tracker *tracker, const Run *run) {
  enum { SINGLE_SLOTS = 3 };
  static const Event start = {.kind = EVENT_PLACE};
  const size_t rows = inspect_solutions(run);
  const Field *guide_bits = run->roles[ROLE_GUIDE_BITS];
  const Field *guide_values = run->roles[ROLE_GUIDE_VALUES];
  const size_t matrices = run->roles[ROLE_QBITS] != NULL ? run->roles[ROLE_QBITS]->rows : 0;
  *tracker = (Tracker){.run = run, .event = &start, .row_count = (uint32_t)rows};
  if (guide_values != NULL) tracker->guide_count = guide_values->columns;
  if (guide_bits != NULL) tracker->guide_count = guide_bits->rows;
  const size_t count = 2 * rows + tracker->guide_count + matrices + SINGLE_SLOTS;
  tracker->slots = (AncestryStep **)calloc(count, sizeof(AncestryStep *));
  tracker->pending = calloc(rows, sizeof *tracker->pending);
  if (tracker->slots == NULL || tracker->pending == NULL) return false;
  tracker->slot_count = count;
  tracker->rows = tracker->slots;
  tracker->parents = tracker->rows + rows;
  tracker->guides = tracker->parents + rows;
  tracker->matrices = tracker->guides + tracker->guide_count;
  tracker->trial = tracker->matrices + matrices;
  tracker->evaluated = tracker->trial + 1;
  tracker->best = tracker->evaluated + 1;
  reset_matrices(tracker, true);
  return !tracker->pool.failed;
}

void tracker_release(Tracker *tracker) {
  for (size_t i = 0; i < tracker->slot_count; i++)
    step_hold(&tracker->pool, &tracker->slots[i], NULL);
  free((void *)tracker->slots);
  free(tracker->pending);
  *tracker = (Tracker){0};
}
