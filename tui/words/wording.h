// How each kind of event is put into words. The kinds come in families, a file and a table each.
#pragma once

#include "tui/words/words.h"

typedef void Teller(Text *out, const Run *run, const Event *event);

typedef struct {
  Teller *sentence;
  // For a row of a list. The result comes last, since a narrow row gives up its beginning.
  Teller *brief;
  Teller *formula; // optional: for a kind that concerns one Q-bit, with its numbers filled in
} Wording;

// Each kind has a row in exactly one of these.
extern const Wording solution_wordings[EVENT_KINDS];
extern const Wording entangle_wordings[EVENT_KINDS];
extern const Wording qbit_wordings[EVENT_KINDS];
extern const Wording learning_wordings[EVENT_KINDS];
extern const Wording angle_wordings[EVENT_KINDS];
extern const Wording population_wordings[EVENT_KINDS];
extern const Wording classical_wordings[EVENT_KINDS];

// The event's Q-bit or variable.
QbitName wording_place(const Run *run, const Event *event);
// The same for a sentence. Bits are numbered from the left, but columns are headed by weight, so
// where "bit 2" could be taken for the column headed 2, its own head follows.
Text wording_placed(const Run *run, const Event *event);
// The same again with its individual, where there are several.
Text wording_owned_place(const Run *run, const Event *event);
// "Solution 3" to open a sentence, and "#3: " to open a brief.
void wording_add_solution(Text *out, const Run *run, uint32_t who);
void wording_add_number(Text *out, uint32_t who);
// "4 → 2.5", or "first 2.5" if there was no value before.
void wording_add_change(Text *out, double before, double after);
char wording_sign(double value);

// The end of a trial: as a sentence, in which `thing` is kept or meets its `fate`; and as a brief.
typedef struct {
  double before;
  double after;
  bool kept;
} Outcome;
void wording_add_outcome(Text *out, Outcome outcome, const char *thing, const char *fate);
void wording_add_brief_outcome(Text *out, Outcome outcome);
