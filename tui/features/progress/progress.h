// What the student has done so far: answers by topic, and finished lessons. Wherever runs are
// autosaved it is kept beside them, in a file that is only ever added to, a line at a time. So two
// programs can share it, and damage costs no more than the lines that it touches.
#pragma once

#include "tui/app/app.h"

enum { PROGRESS_RECENT = 8 };

typedef struct {
  uint32_t asked, right;
  uint32_t recent; // a bit for each of the latest answers, set if right; the newest is the lowest
} TopicProgress;

// Reads the file, if it has not been read, and says on the screen if it is damaged.
void progress_load(App *app);

TopicProgress progress_of_topic(const App *app, const char *topic);
bool progress_has_lesson(const App *app, const char *lesson);
// If the file cannot be written, that is said on the screen, once.
void progress_note_answer(App *app, const char *topic, bool right);

// How many answers count as recent, and how many of them were right.
uint32_t progress_recent_count(TopicProgress topic);
uint32_t progress_recent_right(TopicProgress topic);
// A topic's share of a mix: 1 if the recent answers were all right, up to 5 if all were wrong.
double progress_weight(TopicProgress topic);
