// The file that a student hands in: which questions were asked, and what was typed. It holds no
// marks, since whoever marks it makes the questions again from the student's name.
#pragma once

#include "base/status.h"

enum {
  HANDIN_NAME_SIZE = 128,
  HANDIN_TOPIC_SIZE = 32,
  HANDIN_TYPED_SIZE = 128,
  HANDIN_MOST_ANSWERS = 10000,
};

typedef struct {
  char topic[HANDIN_TOPIC_SIZE];
  uint32_t number;               // with the student and the topic, it decides the question
  uint64_t wording;              // handin_wording of the question as it was asked
  char typed[HANDIN_TYPED_SIZE]; // "" for a question that was passed over
} HandinAnswer;

// It starts zeroed. Its strings are safe to show.
typedef struct {
  char student[HANDIN_NAME_SIZE];
  char topic[HANDIN_TOPIC_SIZE]; // that was set; "" for a mix
  uint32_t count;                // of the questions that were set; 0 for no set number
  HandinAnswer *answers;
  size_t answer_count;
  size_t room;
} Handin;

// Tells one wording of a question from another.
uint64_t handin_wording(const char *question_text);

// Takes a name as it was typed: cleaned, trimmed, and with single blanks. It refuses an empty or
// an overlong one.
bool handin_set_student(Handin *handin, const char *name, Status *status);
// The entry for this question, or NULL.
const HandinAnswer *handin_find(const Handin *handin, const char *topic, uint32_t number);
// Records an answer. Only the first to a question counts, so a later one is dropped.
bool handin_add(Handin *handin, const char *topic, uint32_t number, uint64_t wording,
                const char *typed, Status *status);

// Replaces the file whole, or leaves it as it was.
bool handin_write(const Handin *handin, const char *path, Status *status);
// Messages name the path. After a failure there is nothing to release.
bool handin_read(const char *path, Handin *handin, Status *status);
void handin_release(Handin *handin);
