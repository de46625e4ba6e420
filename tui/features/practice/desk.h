// The practice screen's state, which only this folder reads.
#pragma once

#include "tui/app/line.h"
#include "tui/features/practice/sitting.h"

// From this width on, a question's run stands beside it.
enum { DESK_WIDE = 140 };

typedef struct {
  Sitting sitting;
  bool has_sitting;
  Line line;
  Status unreadable; // why the last thing typed did not count; or its message is empty
  int32_t scroll;    // lines of the question or its working that are above a small screen
  bool is_visiting;  // the run on screen is the question's

  size_t chosen;     // row of the list of topics
  Question example;  // of that row; its topic is NULL if there is none
  Timeline *preview; // the run of the question or example, on a large screen
  Controls controls; // how that is shown: the selection is on what the question is about
} Desk;

// The list's rows are the mix, each topic, and "Be the algorithm".
enum { DESK_ROW_MIX, DESK_FIRST_TOPIC };
static inline size_t desk_row_of_be(void) { return DESK_FIRST_TOPIC + topic_count(); }

// Makes the question's run, at its very step or before that phase. A failure only costs the
// picture.
void desk_preview(Desk *desk, const Question *question, bool shows_step);

void desk_draw_topics(const App *app, const Desk *desk, Pane pane);
void desk_draw_question(const App *app, Desk *desk, Pane pane);
void desk_draw_summary(const App *app, const Desk *desk, Pane pane);

// What those pages share.

// The top row. `sitting` may be NULL.
void desk_draw_header(const Sitting *sitting, Pane pane);
// A frame with a blank column inside each edge; returns what is within those.
Pane desk_box(Pane pane, Style border, const char *title);
// The question's text, and its choices.
Text desk_wording(const Question *question);
// Each topic's record, with this row marked. With `is_menu`, the mix and "Be the algorithm" too.
void desk_draw_progress(const App *app, Pane pane, size_t chosen, bool is_menu);
// The run's pictures, under its pseudocode if `with_code`. Nothing is drawn with no run or no room.
void desk_draw_run(const Desk *desk, bool shows_step, bool with_code, Pane pane);
// The pseudocode alone, likewise.
void desk_draw_code(const Desk *desk, Pane pane);
