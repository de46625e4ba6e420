// Cuts text into words, and gives each its one plain spelling: "×", ".*" and "\cdot" are all "*".
#pragma once

#include "base/common.h"

typedef enum { WORD_END, WORD_NUMBER, WORD_NAME, WORD_SYMBOL, WORD_RAISED, WORD_UNKNOWN } WordKind;

enum { WORD_SIZE = 32 };

typedef struct {
  WordKind kind;
  const char *start;
  const char *end;
  char text[WORD_SIZE]; // a name is in lower case with its subscript joined: X_{1} is "x1"
  double number;        // also of a raised number, such as ²
  bool typeset;         // a LaTeX command, or a sign such as Σ or √
  bool from_python;     // it came after "np." or the like
} Word;

// The first word at or after `at`.
Word word_at(const char *at);
// The name that the first `length` bytes spell, for taking "xy" apart.
Word word_name_within(const char *start, size_t length);
bool word_is(const Word *word, const char *text);
bool word_is_among(const Word *word, const char *const texts[], size_t count);
// 1 for an opening bracket, -1 for a closing one, else 0.
int32_t word_nesting(const Word *word);
