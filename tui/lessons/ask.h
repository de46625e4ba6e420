// What an @ask page takes for an answer, as plain data, and how an answer is marked.
#pragma once

#include "base/answer.h"
#include "base/text.h"

enum { ASK_MOST_CHOICES = 6, ASK_MOST_SLIPS = 6, ASK_PART_SIZE = 120, ASK_WORDS_SIZE = 400 };

typedef enum { ASK_NONE, ASK_CHOICE, ASK_NUMBER, ASK_SELECTION } AskKind;

typedef struct {
  char label[ASK_PART_SIZE];
  char condition[ASK_PART_SIZE]; // as for @check, or "right"; empty if it is simply wrong
  uint32_t line;
} LessonChoice;

// A known wrong answer.
typedef struct {
  char answer[ASK_PART_SIZE];
  char words[ASK_WORDS_SIZE]; // with its {facts} not yet filled in
  uint32_t line;
} LessonSlip;

// As the lesson's file has it. What is right is known only once the next page has been played.
typedef struct {
  AskKind kind;
  uint32_t line;
  LessonChoice choices[ASK_MOST_CHOICES];
  uint32_t choice_count;
  char right[ASK_PART_SIZE]; // a number's fact, or a selection's rule or list
  AnswerNumber tolerance;    // its unit is the number's too
  LessonSlip slips[ASK_MOST_SLIPS];
  uint32_t slip_count;
} LessonQuestion;

// An answer. Only the member for the question's kind counts.
typedef struct {
  uint32_t choice; // from 0
  double number;
  uint64_t qbits; // bit 0 is the first Q-bit
} Guess;

// What the run made of a question: all that marking needs.
typedef struct {
  Guess right;
  struct {
    Guess guess;
    char words[ASK_WORDS_SIZE];
  } slips[ASK_MOST_SLIPS];
} AskKey;

// Each takes what follows its directive: @choice, @number, @select and @wrong.
bool ask_add_choice(LessonQuestion *question, const char *text, uint32_t line, Status *status);
bool ask_set_number(LessonQuestion *question, const char *text, uint32_t line, Status *status);
bool ask_set_select(LessonQuestion *question, const char *text, uint32_t line, Status *status);
bool ask_add_slip(LessonQuestion *question, const char *text, uint32_t line, Status *status);

// The choices, or what to type, as a line for the page.
Text ask_offer(const LessonQuestion *question, uint32_t qbit_count);
bool ask_read_guess(const LessonQuestion *question, uint32_t qbit_count, const char *text,
                    Guess *guess, Status *status);
Text ask_guess_text(const LessonQuestion *question, Guess guess);
bool ask_agrees(const LessonQuestion *question, Guess a, Guess b);
// Says whether the guess is right and, if not, what is, with the words for a known slip.
Text ask_verdict(const LessonQuestion *question, const AskKey *key, Guess guess);
