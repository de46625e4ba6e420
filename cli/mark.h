// What qscope mark works out, and the two forms in which it prints it.
#pragma once

#include "tui/practice/handin.h"
#include "tui/practice/topics.h"

typedef enum {
  OUTCOME_RIGHT,
  OUTCOME_WRONG,
  OUTCOME_UNANSWERED,
  OUTCOME_CHANGED, // this release does not ask what the student was asked, so it cannot be marked
  OUTCOME_COUNT
} Outcome;

typedef struct {
  const Topic *topic; // NULL for one that this release lacks
  Outcome outcome;
  const char *slip; // a constant, or NULL
} MarkedAnswer;

typedef struct {
  uint64_t seed;       // names that give the same questions are one student
  Handin handin;       // all of the student's files, each question once
  MarkedAnswer *marks; // one for each of the hand-in's answers
} Student;

void mark_print_table(const Student *students, size_t count);
void mark_print_csv(const Student *students, size_t count);
