// The start screen's state, which only this folder reads.
#pragma once

#include "tui/app/app.h"
#include "tui/features/autosave/autosave.h"

typedef enum { ITEM_DEMO, ITEM_NEW, ITEM_PRACTICE, ITEM_RECENT, ITEM_LESSON } ItemKind;
enum { HOME_MOST_RECENT = 5, HOME_MOST_ITEMS = 48 };

typedef struct {
  ItemKind kind;
  size_t index; // among its kind
  char title[160];
  Text brief; // for a list too narrow for the title, or empty
  char summary[300];
  bool is_done; // a lesson that has been read to its last page
  Text options; // of a run to preview, or empty
} HomeItem;

typedef struct {
  HomeItem items[HOME_MOST_ITEMS];
  size_t count, chosen, first_lesson;
  SavedRun recent[HOME_MOST_RECENT];
  Timeline *preview; // of the item `previewed`, on a large screen
  size_t previewed;
} Home;

void home_draw(const Home *home, Pane pane);
