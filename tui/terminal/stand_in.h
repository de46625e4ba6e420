// Minds the terminal while long work holds the app. A second thread shows the last frame with what
// is going on, serves the help, and holds other keys for afterwards. It never touches the app: all
// that the work hears from it is one flag, which calls it off.
#pragma once

#include <pthread.h>

#include "tui/terminal/held_keys.h"
#include "tui/terminal/keyboard.h"

// Starts zeroed, but for the first four and the held keys' features. While it runs, the terminal
// and all here but the atomics are its thread's.
typedef struct {
  atomic_bool *called_off;
  Look look;
  int32_t width, height;

  Keyboard keyboard;
  HeldKeys held;
  bool has_left;   // it has given the terminal back for a q; the caller clears this
  bool quits;      // that q has called the work off, and is not among the held keys
  bool is_refused; // Esc came, but the work must finish

  _Atomic(const char *) doing; // a literal, since the thread may read it after its stage has ended
  _Atomic(WaitKind) kind;
  Setup setup; // for the help; its algorithm is NULL without a run
  bool is_running;
  pthread_t thread;
  int wake[2]; // a pipe that tells the thread to end
} StandIn;

// Starts it, or tells it that the work has come to another stage.
void stand_in_begin(StandIn *stand_in, const App *app, const Wait *wait);
void stand_in_end(StandIn *stand_in);
