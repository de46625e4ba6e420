// Leads the app through a lesson. A page is reached by doing the steps of every page up to it, so
// it always looks the same, whatever the student did in between.
#pragma once

#include "sessions/timeline/position.h"
#include "tui/lessons/facts.h"

typedef struct {
  Lesson *lesson; // NULL when there is none
  size_t page;
  bool on_path; // nothing but page turning has happened since it was shown
  Position at;  // where the page put the cursor
  char text[LESSON_TEXT_SIZE];
  Facts facts;
} Guide;

// Takes over the lesson, and shows its first page. If that fails, the lesson is closed.
bool guide_open(App *app, Lesson *lesson, Status *status);
void guide_close(Guide *guide);
// An error, such as a check that does not hold, gives the line.
bool guide_show(App *app, size_t page, Status *status);
// Whether a lesson is open at a page of things to try.
bool guide_is_trying(const Guide *guide);
// False once the student has stepped away from the moment that the page talks about.
bool guide_is_on_page(const App *app);
