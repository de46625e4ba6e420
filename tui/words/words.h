// Plain sentences about a run, with its real numbers. Each function appends to `out`.
#pragma once

#include "base/text.h"
#include "sessions/timeline/timeline.h"

// A value to four digits, and two values with as many as it takes to tell them apart.
NumberText words_number(double value);
typedef struct {
  NumberText before, after;
} NumberPair;
NumberPair words_pair(double before, double after);
// "1 bit was" or "1,200 bits were".
typedef struct {
  char text[80];
} Counted;
Counted words_count(uint64_t count, const char *one, const char *many);
// "s", unless the count is 1.
const char *words_plural(double count);

// One event, in a sentence or two; and in a few words, for a list.
void words_event(Text *out, const Run *run, const Event *event);
void words_event_briefly(Text *out, const Run *run, const Event *event);
// The formula of an event that concerns one Q-bit, filled in; nothing for other events.
void words_formula(Text *out, const Run *run, const Event *event);

// What just happened, told at the size of the step that was taken.
void words_story(Text *out, const Timeline *timeline, Stride stride);
// A few words on what a phase of the cursor's generation has done: "2 of 9 kept".
void words_tally(Text *out, const Moment *moment, uint32_t phase);

typedef struct {
  const char *term, *meaning;
} GlossaryEntry;
extern const GlossaryEntry glossary[]; // ends with a NULL term
