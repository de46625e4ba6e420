// The visualizer, with no terminal: inputs go in, time passes, and a canvas comes out.
#pragma once

#include "sessions/timeline/prefetch.h"
#include "tui/app/autosave.h"
#include "tui/app/home.h"
#include "tui/app/picker.h"
#include "tui/app/player.h"
#include "tui/app/prompt.h"
#include "tui/lessons/guide.h"
#include "tui/views/screen.h"

enum { APP_LEAST_WIDTH = 40, APP_LEAST_HEIGHT = 12, APP_MOST_WAITING = 4096, APP_PATH_SIZE = 4096 };

typedef enum { PAGE_RUN, PAGE_HOME, PAGE_PICKER } Page;

struct App {
  Timeline *timeline; // NULL before the first run
  Controls controls;
  Player player;
  Journal journal;
  Prefetch prefetch;
  LiveStudies live;
  Race race;
  bool race_is_chosen;      // by the user; else it follows the branches
  uint64_t race_made_at;    // the timeline's history_changes
  char path[APP_PATH_SIZE]; // the file that the session came from or went to

  Page page;
  Home home;
  Picker picker;
  Prompt prompt;
  Guide guide;
  uint32_t talk; // the bookmark on show, or NO_INDEX
  struct {
    bool open;
    uint32_t tab;
    int32_t scroll;
  } help;
  struct {
    char text[2048];
    bool is_error;
    char if_yes[LINE_SIZE + 16]; // makes it a question: the action that y confirms
  } message;

  Look look;
  int32_t width, height;
  Canvas canvas;  // the last frame
  bool stale;     // the frame is out of date
  bool answering; // an input has come, so the next frame goes before any background work
  uint32_t last_key;
  Input pressed; // where the mouse was last, and what it grabbed
  Cell grabbed;
  Input waiting[APP_MOST_WAITING]; // typed ahead while the cursor is on its way
  size_t waiting_count;

  Autosave autosave;
  bool replaying;  // the command line is giving the actions
  bool scripted;   // a lesson is giving the actions
  bool forced;     // the action was given with a !
  double patience; // the seconds that one action of a lesson may take
  char *clipboard; // for the terminal to pass on, and then to free
  bool has_warned, quit;
};

App *app_new(Look look, int32_t width, int32_t height, Status *status);
void app_free(App *app); // NULL is allowed

// Takes over the timeline. With `related`, it is a restart, which keeps the view and the studies.
void app_adopt(App *app, Timeline *timeline, bool related);
bool app_start(App *app, const Setup *setup, bool related, Status *status);
bool app_open(App *app, const char *path, Status *status);
// The set-up with every parameter as it stands now. The caller releases it.
Setup app_current_setup(const App *app);

void app_input(App *app, const Input *input);
void app_say(App *app, const char *format, ...) PRINTF_LIKE(2, 3);
void app_complain(App *app, const Status *status);
// Shows a question; y then runs the action.
void app_ask(App *app, const char *action, const char *format, ...) PRINTF_LIKE(3, 4);

// Does a slice of whatever is due. Returns the seconds until more is: 0, or up to INFINITY.
double app_tick(App *app);
// Finishes all pending work, short of playing on. False if that takes longer than `seconds`.
bool app_settle(App *app, double seconds);
// Whether the cursor is on its way somewhere.
bool app_is_travelling(const App *app);

Scene app_scene(const App *app);
Layout app_layout(const App *app);
const View *app_focus(const App *app);
// Draws into app->canvas.
void app_draw(App *app);
