// Turns the terminal's bytes into inputs, however a slow link splits them.
#pragma once

#include "tui/app/input.h"

// Starts zeroed.
typedef struct {
  uint8_t bytes[4096]; // read, but not yet made into inputs
  size_t count;
  double read_at;
  double late_until; // till then, the rest of a sequence may follow what was taken for Escape
  bool pasting;
  bool is_flushing; // no more is awaited for the bytes in hand
} Keyboard;

// For when poll has found something to read. False if the terminal has gone.
bool keyboard_read(Keyboard *keyboard);
// The seconds until a sequence that has begun is to be taken as it stands; INFINITY with none.
// It is `urgent` when Escape is far likelier than an arrow, and must stop something at once.
double keyboard_patience(const Keyboard *keyboard, bool urgent);
// For when that time has passed.
void keyboard_flush(Keyboard *keyboard);
// False if there is no whole input.
bool keyboard_next(Keyboard *keyboard, Input *input);
