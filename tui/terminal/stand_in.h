// Minds the terminal while one long action holds the app. A second thread shows the last frame with
// what is going on, and keeps the keys for afterwards. It never touches the app, so the action
// needs no care, and always runs to its end: a file is never left half written.
#pragma once

#include <pthread.h>

#include "base/common.h"

enum { TYPED_ROOM = 4096 };

typedef struct {
  uint8_t bytes[TYPED_ROOM];
  size_t count;
  double read_at;
} Typed;

// Starts zeroed.
typedef struct {
  const char *doing;
  Typed *typed;
  bool keys_wait; // some were typed ahead, so a q may be part of a word
  bool has_left;  // it has given the terminal back for a q; the caller clears this
  uint32_t depth; // of actions within actions
  bool is_running;
  pthread_t thread;
  int wake[2]; // a pipe that tells the thread to end
} StandIn;

// `decoded` is how many of the typed bytes the app has had already.
// Between these two, the terminal and `typed` are the stand-in's. Pairs may be nested.
void stand_in_begin(StandIn *stand_in, const char *doing, Typed *typed, size_t decoded);
void stand_in_end(StandIn *stand_in);
