// The start screen: demos, a new run, recent sessions and lessons.
#pragma once

#include "sessions/timeline/timeline.h"
#include "tui/app/autosave.h"
#include "tui/draw/pane.h"

typedef struct {
  const char *title, *summary, *options;
} Demo;
extern const Demo demos[]; // ends with a NULL title

typedef enum { ITEM_DEMO, ITEM_NEW, ITEM_RECENT, ITEM_LESSON } ItemKind;
enum { HOME_MOST_RECENT = 5, HOME_MOST_ITEMS = 48 };

typedef struct {
  ItemKind kind;
  size_t index; // among its kind
  char title[160], summary[300];
  char options[300]; // of a run to preview, or empty
} HomeItem;

typedef struct {
  HomeItem items[HOME_MOST_ITEMS];
  size_t count, chosen, first_lesson;
  SavedRun recent[HOME_MOST_RECENT];
  Timeline *preview; // of the item `previewed`, on a large screen
  size_t previewed;
} Home;

void home_open(App *app);
void home_release(Home *home);
void home_key(App *app, uint32_t key);
void home_click(App *app, size_t item);
// Runs the chosen item's preview, if one is due; returns whether it did.
bool home_prepare(App *app);
void home_draw(const App *app, Pane pane);
