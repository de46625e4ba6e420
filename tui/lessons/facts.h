// The numbers that a lesson reads from its run, to fill into its text and to check its claims.
#pragma once

#include "tui/lessons/lesson.h"

// A number or, if `text` is not empty, a word.
typedef struct {
  double number;
  char text[104];
} Fact;

typedef struct {
  const App *app; // with NULL, names and grammar are checked and nothing is read
  struct {
    char name[32];
    Fact fact;
  } named[LESSON_MOST_NAMES];
  size_t count;
} Facts;

// "NAME = A", or "NAME = A - B" with one of + - * /. A and B are facts or numbers.
bool facts_let(Facts *facts, const char *text, Status *status);
// "A < B" with one of < <= = != >= >. It fails if that is not so.
bool facts_check(const Facts *facts, const char *text, Status *status);
// The same, but it fails only if it cannot be read.
bool facts_test(const Facts *facts, const char *text, bool *is_so, Status *status);
// A fact, a name or a number. A word is NaN.
bool facts_number(const Facts *facts, const char *name, double *number, Status *status);
// Replaces {fact}, {fact:DIGITS} and {fact%}, and turns *stars* into emphasis.
bool facts_fill(const Facts *facts, const char *text, char *out, size_t size, Status *status);

// One of the run's own facts; the app may be NULL.
bool fact_read(const App *app, const char *name, Fact *fact, Status *status);
