// What becomes of the inputs that come while long work holds the app. The help is served at once,
// Esc and q may call the work off, and the rest are held for the app.
#pragma once

#include "tui/app/app.h"
#include "tui/features/help/help_pages.h"

typedef struct {
  FeatureList features;
  Input inputs[APP_MOST_WAITING];
  size_t count;
  bool follows_typing; // the app has earlier keys still to act on, so these could be text
  // The keys of an open help stay among the inputs, from `help_from` on. So if the work ends first,
  // they open the app's own help at the same place.
  bool shows_help;
  size_t help_from;
  Help help;
} HeldKeys;

typedef enum {
  HELD_QUIETLY,
  HELD_REFUSED,    // Esc, but the work must finish
  HELD_CALLS_OFF,  // Esc; all that was held is dropped
  HELD_QUITS_NOW,  // q, which calls the work off likewise
  HELD_QUITS_AFTER // q, which is held
} HeldAnswer;

// `height` is the screen's.
HeldAnswer held_keys_add(HeldKeys *held, const Input *input, WaitKind kind, int32_t height);
// Takes out the first. False if there is none.
bool held_keys_next(HeldKeys *held, Input *input);
