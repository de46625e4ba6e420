// A lesson, read from plain text. docs/teaching.md describes the format.
#pragma once

#include "tui/app/feature.h"
#include "tui/lessons/ask.h"

enum {
  LESSON_TEXT_SIZE = 2000,
  LESSON_MOST_PAGES = 200,
  LESSON_MOST_STEPS = 2000,
  LESSON_MOST_NAMES = 64
};

typedef enum { STEP_RUN, STEP_DO, STEP_SHOW, STEP_LET, STEP_CHECK } StepKind;

typedef struct {
  StepKind kind;
  uint32_t line;
  const char *text;
} LessonStep;

typedef enum { LESSON_TELL, LESSON_ASK, LESSON_ANSWER, LESSON_TRY } LessonPageKind;

typedef struct {
  LessonPageKind kind;
  const char *title;
  uint32_t line;
  size_t first_step, step_count;
  char text[LESSON_TEXT_SIZE]; // with its {facts} not yet filled in
  LessonQuestion question;     // only a LESSON_ASK has one, and it need not
} LessonPage;

// Its first step is a STEP_RUN.
typedef struct {
  char name[256]; // a built-in lesson's, or the file's
  const char *title, *summary;
  LessonPage pages[LESSON_MOST_PAGES];
  LessonStep steps[LESSON_MOST_STEPS];
  size_t page_count, step_count;
  char *source; // the strings above point into it
} Lesson;

// The built-in ones.
size_t lesson_count(void);
const char *lesson_name(size_t index);

// A built-in lesson by name or number, or else a file. Its steps are checked against the features'
// actions. An error gives the line.
Lesson *lesson_load(FeatureList features, const char *name, Status *status);
Lesson *lesson_parse(FeatureList features, const char *name, const char *text, Status *status);
void lesson_free(Lesson *lesson); // NULL is allowed
