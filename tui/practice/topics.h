// The topics of practice. Each is a file that defines `const Topic NAME_topic` with the help of
// maker.h, and a row in topics.c.
#pragma once

#include "tui/practice/question.h"

struct Topic {
  const char *name;  // as typed: "measure"
  const char *title; // "Measure with given draws"
  // Draws a set-up and poses a question from its run. On false it is asked again, with fresh draws.
  bool (*make)(Question *question, Random *random);
};

enum { TOPIC_MOST = 32 };

// In the order of teaching.
size_t topic_count(void);
const Topic *topic_at(size_t index);
size_t topic_index(const Topic *topic);
const Topic *topic_find(const char *name, Status *status);
