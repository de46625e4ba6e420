// A feature of the visualizer is one constant table. Every member may be left out. The app calls
// the hooks of the features that it was handed, in the order of their list.
#pragma once

#include "base/text.h"
#include "sessions/timeline/workbench.h"
#include "tui/app/input.h"
#include "tui/views/screen.h"

typedef struct App App;

// What an action's argument can be completed with. Words are those of its `arguments`, split at |.
typedef enum {
  TAKES_OTHER,
  TAKES_WORDS,
  TAKES_PARAM,
  TAKES_FILE,
  TAKES_VIEW,
  TAKES_EVENT,
  TAKES_BRANCH,
  TAKES_RIVAL,
  TAKES_LESSON
} Takes;

// When an action's key acts, if it is pressed while the cursor is on its way.
typedef enum {
  TIMING_ON_ARRIVAL,
  TIMING_STEP,   // on arrival too; but it only moves the cursor, so those below may overtake it
  TIMING_AT_ONCE // it means the same at any moment
} Timing;

// What Esc and q do to work that holds the app. Such work heeds base/call_off.h.
typedef enum {
  WAIT_FINISHES, // it cannot be called off
  WAIT_MAKES,    // either calls it off
  WAIT_WRITES    // Esc calls it off; after q it is finished, as its result is kept
} WaitKind;

typedef struct {
  const char *doing; // what the screen says meanwhile
  WaitKind kind;
} Wait;

typedef struct {
  const char *name; // NULL ends a table
  const char *arguments, *help;
  // `text` is all that follows the name.
  bool (*run)(App *app, const char *text, Status *status);
  Wait wait; // if it may take long, even from a small run
  Takes takes;
  Timing timing;
  bool needs_no_run;
  bool barred_from_lessons; // it touches files, or leaves the lesson
} Action;

// The headings under which the help and the manual list the actions.
typedef enum {
  GROUP_MOVE,
  GROUP_EDIT,
  GROUP_LOOK,
  GROUP_COMPARE,
  GROUP_SESSIONS,
  GROUP_COUNT
} ActionGroup;

// A key, and the line that it runs. "prompt X" opens the prompt with X typed.
typedef struct {
  uint32_t key; // 0 ends a table
  const char *line;
} Binding;

// What the arrow keys, Enter and the mouse do while a view of this kind has the focus.
typedef struct {
  Steer steer;
  const char *hints;                                      // as in Feature, or NULL
  void (*arrows)(App *app, int32_t across, int32_t down); // NULL ends a table
  bool (*enter)(App *app, Status *status);
  void (*drag)(App *app, int32_t across, int32_t down); // in cells
  void (*wheel)(App *app, bool up);                     // NULL: as the arrows
} Steering;

// The text in a box under the panels.
typedef struct {
  Text title;
  Text text;
  // For a page of a lesson or a talk, which has a box of its own:
  const char *source; // named at the right of its border, or NULL
  bool is_tall;       // it keeps a steady height from page to page, where there is room
  bool keeps_story;   // the run's own caption stays in sight on a small screen too
} Caption;

// What a feature shows, and how it takes input, while it is the app's page or overlay.
typedef struct {
  void (*draw)(App *app, Pane pane);
  void (*input)(App *app, const Input *input);
  void (*click)(App *app, uint32_t row); // on a SPOT_ROW
  const char *(*hints)(const App *app);  // of a page
  bool takes_typing;                     // it gets pasted text, and hjkl as letters
  bool hides_page;                       // an overlay that fills the screen below the header
} Front;

typedef struct {
  size_t state_size; // the app keeps this many bytes for it, zeroed at first; see app_state
  ActionGroup group;
  const Action *actions;
  const Binding *keys;
  const Steering *steerings;

  void (*init)(App *app);
  void (*release)(App *app);
  // Slow work that leave_run would otherwise do. The change of run may still be called off.
  void (*prepare_to_leave)(App *app);
  // The app is about to take `next` for its run; app->timeline is still the old one, or NULL.
  // With `related`, it is a restart.
  void (*leave_run)(App *app, const Timeline *next, bool related);
  void (*adopt_run)(App *app, bool related);
  void (*cursor_moved)(App *app);
  // Copies what it wants kept into the session that is about to be saved. A feature tells autosave
  // of a change to that with app_note_change.
  void (*save)(const App *app, Workbench *bench);
  // Takes it back, once an opened session has been adopted.
  void (*load)(App *app, const Workbench *bench);

  // Both do a short slice of work, and return the seconds until there is more: 0 to INFINITY.
  // `work` serves the panels of a cursor at rest, and app_settle waits for it; `tick` is called on
  // any page.
  double (*work)(App *app, const Layout *layout);
  double (*tick)(App *app);

  // Sees each input before it is sent on, and may change its key.
  void (*preview_input)(App *app, Input *input);
  // Of these, the first feature to return true, or a string, has its way.
  bool (*escape)(App *app);
  bool (*point)(App *app, const Cell *cell, bool pressed); // the mouse is on a marked cell
  bool (*caption)(const App *app, const View *focus, Caption *caption);
  bool (*page_caption)(const App *app, Caption *caption);
  // Pairs of a key and what it does, the most useful first, with | between.
  const char *(*hints)(const App *app);

  // Puts what the views draw of its state into the scene.
  void (*lend)(const App *app, Scene *scene);
  // Draws on top of the run's finished frame.
  void (*draw_over)(const App *app, Pane pane);
} Feature;

// It ends with NULL.
typedef const Feature *const *FeatureList;

#define EACH_FEATURE(each, list) for (FeatureList each = (list); *(each) != NULL; (each)++)
