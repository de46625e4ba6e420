// Leads the app through a lesson. A page is reached by doing the steps of every page up to it, so
// it always looks the same, whatever the student did in between.
#pragma once

#include "tui/app/app.h"
#include "tui/lessons/lesson.h"

// Takes over the lesson, and shows its first page. If that fails, the lesson is closed.
bool lesson_player_open(App *app, Lesson *lesson, Status *status);
void lesson_player_close(App *app);
// An error, such as a check that does not hold, gives the line.
bool lesson_player_show(App *app, size_t page, Status *status);

// NULL when none is open.
const Lesson *lesson_player_lesson(const App *app);
size_t lesson_player_page(const App *app);
// The page's text, with its facts filled in.
const char *lesson_player_text(const App *app);
