// What topics share: finding a moment in a real run, and filling in a question about it.
#pragma once

#include "tui/practice/topics.h"

// One event of the run, with what is needed to ask about it.
typedef struct {
  const Event *event;
  const Run *run;      // just after the event
  const Run *before;   // as the event's phase began
  const Event *events; // all of the phase's so far; the last is `event`
  uint32_t event_count;
  Random *random; // the question's own, not the run's
} Sighting;

// Fills in the text, the working, the answer and the slips; or returns false, and whatever it wrote
// is dropped, if this event does not make a good question.
typedef bool (*Pose)(Question *question, const Sighting *sighting);

typedef struct {
  const char *setup;   // options, without --seed, --target and --generations
  uint32_t generation; // the first to look in; the search goes on for some more
  EventSet kinds;
  Pose pose;
} Search;

// Runs the set-up with a drawn seed, and offers each event of these kinds until one is taken. It
// fills in the question's set-up and position.
bool maker_search(Question *question, Random *random, Search search);

// From `least` to `most`, both included. Draw once a statement: the order in which a call's
// arguments are worked out differs between compilers.
static inline uint32_t maker_between(Random *random, uint32_t least, uint32_t most) {
  return least + random_below(random, most - least + 1);
}

void maker_answer(Question *question, QuestionKind kind, double right, double tolerance);
void maker_answer_bits(Question *question, uint64_t code, uint32_t count);
// `choices` ends with NULL.
void maker_answer_choice(Question *question, const char *const choices[], uint32_t right);
// Call it after the answer is set. A slip that could be taken for the right answer, or for an
// earlier slip, is left out. Returns whether it was added.
bool maker_slip(Question *question, const char *name, double value);

// The low `count` bits of a code, highest first: "01101".
Text maker_bits(uint64_t code, uint32_t count);
// The probability that a Q-bit at this angle is measured as 1.
double maker_chance_at(double angle);
// The value as a reader of that many decimals has it.
double maker_rounded(double value, int32_t decimals);
// Whether two values print alike: the working, from rounded numbers, must end on the engine's
// answer.
static inline bool maker_agree(double worked, double right, int32_t decimals) {
  return maker_rounded(worked, decimals) == maker_rounded(right, decimals);
}
