// One sitting of practice: which questions are asked, how they went, and the file to hand in.
#pragma once

#include "tui/features/practice/practice.h"
#include "tui/practice/handin.h"
#include "tui/practice/topics.h"

typedef struct {
  uint32_t asked, right;
  const char *slip; // the latest that was named, or NULL
} Score;

enum { RECENT_MOST = 3 };

typedef struct {
  Question questions[RECENT_MOST]; // the latest first
  uint32_t count;
} Recent;

typedef struct {
  const Topic *topic; // NULL for a mix
  uint64_t seed;
  Random random;     // picks the topics of a mix that is not a student's
  Handin handin;     // its student is empty for fresh questions
  Text path;         // of the hand-in, or empty
  bool is_unsaved;   // the last attempt to write it failed
  Question question; // its topic is NULL before the first
  bool is_answered;  // and so these two hold
  char typed[HANDIN_TYPED_SIZE];
  Verdict verdict;
  Score total;
  Score scores[TOPIC_MOST];
  Recent missed;
  Recent solved;
} Sitting;

// On failure there is nothing to release.
bool sitting_begin(Sitting *sitting, App *app, const PracticeOptions *options, Status *status);
void sitting_release(Sitting *sitting);

static inline bool sitting_is_homework(const Sitting *sitting) {
  return sitting->handin.student[0] != '\0';
}
static inline bool sitting_is_over(const Sitting *sitting) {
  return sitting->handin.count > 0 && sitting->total.asked >= sitting->handin.count;
}

// A topic for a mix, the likelier the weaker it is, and not the one just asked (which may be NULL).
const Topic *sitting_pick_topic(const App *app, Random *random, const Topic *last);
// Goes on to the first question that has no answer yet.
bool sitting_next(Sitting *sitting, const App *app, Status *status);
// Marks and records an answer; "" gives up. False if it is unreadable, and so does not count.
bool sitting_answer(Sitting *sitting, App *app, const char *typed, Status *status);
// Writes the hand-in, if there is one, and says on the screen if that fails.
void sitting_save(Sitting *sitting, App *app);
