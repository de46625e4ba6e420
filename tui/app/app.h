// The visualizer, with no terminal: inputs go in, time passes, and a canvas comes out.
#pragma once

#include "sessions/timeline/prefetch.h"
#include "tui/app/feature.h"
#include "tui/app/player.h"

enum { APP_LEAST_WIDTH = 40, APP_LEAST_HEIGHT = 12, APP_MOST_WAITING = 4096, APP_MOST_WAITS = 8 };

// What keeps the screen and the keys alive while long work holds the app.
typedef struct Minder {
  void (*mind)(const struct Minder *minder, const Wait *wait); // the innermost; NULL after the last
  const atomic_bool *called_off;
} Minder;

// What all features share. Whatever only one of them needs is in its own state.
struct App {
  FeatureList features;
  void **states; // one for each feature

  Timeline *timeline; // NULL before the first run
  Text path;          // the file that the session came from or went to
  Controls controls;
  Player player;
  Prefetch prefetch;
  bool has_warned; // that the replay differs

  const Front *page;    // shown in place of the run, or NULL
  const Front *overlay; // in front of either, or NULL
  struct {
    char text[2048];
    bool is_error;
    Text if_yes; // makes it a question: the action that y confirms
  } message;

  Look look;
  int32_t width, height;
  Canvas canvas;  // the last frame
  bool stale;     // the frame is out of date
  bool answering; // an input has come, so the next frame goes before any background work
  uint32_t last_key;
  uint64_t inputs; // how many have come
  Input pressed;   // where the mouse was last, and what it grabbed
  Cell grabbed;
  Input waiting[APP_MOST_WAITING]; // typed ahead while the cursor is on its way
  size_t waiting_count;
  size_t
      waiting_steps; // how many of the first of those are only steps, or were overtaken by the help
  size_t resuming;   // how many are out of that list, and about to be acted on

  bool replaying;  // the command line is giving the actions
  bool scripted;   // a lesson is giving the actions
  bool on_script;  // the run is as a lesson left it: the student has only turned pages
  bool forced;     // the action was given with a !
  double patience; // the seconds that one action of a lesson may take
  char *clipboard; // for the terminal to pass on, and then to free
  bool quit;

  const Minder *minder;       // the terminal's, or NULL
  Wait waits[APP_MOST_WAITS]; // those in hand, the outermost first
  size_t wait_count;
};

App *app_new(FeatureList features, Look look, int32_t width, int32_t height, Status *status);
void app_free(App *app); // NULL is allowed
// A feature's own state. Only its own files know the type.
void *app_state(const App *app, const Feature *feature);

// Takes over the timeline. With `related`, it is a restart, which keeps the view and the studies.
void app_adopt(App *app, Timeline *timeline, bool related);
// The same, but the caller gets the run that it replaces, or NULL, and frees it.
Timeline *app_exchange(App *app, Timeline *timeline, bool related);
// The last stage of making `next` at which that can be called off. If it is, `next` is freed.
// False too for NULL.
bool app_prepare_to_leave(App *app, Timeline *next, Status *status);
bool app_start(App *app, const Setup *setup, bool related, Status *status);
bool app_open(App *app, const char *path, Status *status);
// Saves the run as a session, with what each feature keeps there.
bool app_save(App *app, const char *path, Status *status);
// Something that a feature keeps in the session has changed.
void app_note_change(App *app);
// Copies the screen and the selection into the timeline, where figures and sessions find them.
void app_note_viewpoint(App *app);
// The set-up with every parameter as it stands now. The caller releases it.
Setup app_current_setup(const App *app);

// Around work that may hold the app for long. Pairs may be nested.
void app_begin_wait(App *app, const char *doing, WaitKind kind);
void app_end_wait(App *app);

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

// Draws into app->canvas.
void app_draw(App *app);
// Draws text in a box just above the pane's bottom row.
void app_draw_box(Pane pane, const char *text, int32_t least_lines, int32_t most_lines,
                  Style border);
