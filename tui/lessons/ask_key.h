// Works out a question's right answer, and its known wrong ones, from the run.
#pragma once

#include "tui/lessons/facts.h"

// The selected individual's Q-bits as a question is asked, to tell afterwards which of them moved.
typedef struct {
  uint32_t who;
  uint32_t count; // 0 if it has none, or too many to select from
  double p[ANSWER_SET_MOST];
} AskedQbits;

AskedQbits asked_qbits(const App *app);

// Call it once the @answer page's steps are done. With no app in `facts`, only names and grammar
// are checked. On an error, *line is the line at fault.
bool ask_key(const LessonQuestion *question, const Facts *facts, const AskedQbits *asked,
             AskKey *key, uint32_t *line, Status *status);
