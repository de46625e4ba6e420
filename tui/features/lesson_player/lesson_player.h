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

// The question that this page asks, or NULL.
const LessonQuestion *lesson_player_question(const App *app);
// How many Q-bits its selection is from.
uint32_t lesson_player_qbit_count(const App *app);
bool lesson_player_read_guess(const App *app, const char *text, Guess *guess, Status *status);
// Turns from the question to its answer, which then says how the guess did.
bool lesson_player_mark(App *app, Guess guess, Status *status);
// On the page that answers a question, what is right; otherwise NULL.
const AskKey *lesson_player_key(const App *app);
