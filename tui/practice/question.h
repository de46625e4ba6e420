// Practice questions, as data. Each is a moment of a real run, and its answer is what the engine
// did there. A question depends only on its topic, a seed and its number, on every machine.
#pragma once

#include "base/text.h"
#include "sessions/timeline/position.h"

typedef struct Topic Topic;

typedef enum {
  QUESTION_NUMBER,
  QUESTION_ANGLE, // held in radians
  QUESTION_PROBABILITY,
  QUESTION_BITS,  // held as the number that the bits spell, first bit highest
  QUESTION_CHOICE // held as an index into the choices
} QuestionKind;

enum {
  QUESTION_MOST_SLIPS = 6,
  QUESTION_MOST_CHOICES = 4,
  // The text and the working come in lines of at most this many cells, to be shown as they are.
  QUESTION_WIDTH = 74,
  // The lines of the text, the choices and the working together.
  QUESTION_MOST_LINES = 16
};

// A known mistake. Its strings, like a choice's, are constants, and outlive the question.
typedef struct {
  const char *name; // one short line: "moved toward the worst"
  double value;     // the answer that it leads to
} Slip;

// Plain data: it can be copied, and needs no freeing.
typedef struct {
  const Topic *topic;
  uint32_t number;
  Text text;    // with every number needed, and the form and tolerance of the answer
  Text working; // from those numbers to the answer
  QuestionKind kind;
  double right;
  double tolerance; // either way; 0 asks for the very value
  bool in_radians;  // the text asks for an angle in radians, not degrees; a typed unit overrules it
  uint32_t bit_count;
  const char *choices[QUESTION_MOST_CHOICES]; // shown as a, b, c, d; the text does not list them
  uint32_t choice_count;
  Slip slips[QUESTION_MOST_SLIPS]; // no answer fits two of them, or one and the right answer
  uint32_t slip_count;
  Text setup;        // for setup_parse
  Position position; // just after the event that gives the answer
  // What is asked about, from 1, where the event alone does not select it; else 0.
  uint32_t individual;
  uint32_t qbit;
} Question;

// The seed of a student's questions. Case and spacing in the name do not matter.
uint64_t question_seed(const char *student);
// Question `number`, from 1, of a topic.
bool question_make(const Topic *topic, uint64_t seed, uint32_t number, Question *question,
                   Status *status);
// The topic of question `number` in a mixed sequence: rounds of every topic once, each shuffled.
const Topic *question_mixed_topic(uint64_t seed, uint32_t number);
// Question `number` of a student's sequence: on one topic or, if that is NULL, mixed.
bool question_in_sequence(const Topic *topic, uint64_t seed, uint32_t number, Question *question,
                          Status *status);

// The right answer or a slip's, as a student could type it: "0.35", "01101", "27.5°", a choice.
Text question_answer_text(const Question *question, double value);
// What the prompt's goto takes to reach the moment: "3 update 12".
Text question_place(const Question *question, const Algorithm *algorithm);

typedef enum { VERDICT_RIGHT, VERDICT_SLIP, VERDICT_WRONG, VERDICT_UNREADABLE } VerdictKind;

typedef struct {
  VerdictKind kind;
  const char *slip; // its name, for VERDICT_SLIP; else NULL
  Status why;       // what to type instead, for VERDICT_UNREADABLE
} Verdict;

// A choice is typed as its letter or as its words. An angle in the wrong unit is a slip of its own.
Verdict question_mark(const Question *question, const char *typed);
