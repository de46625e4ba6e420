// One running copy of a user's program: a line of numbers goes in, and a line with one comes out.
// A function that fails has ended the copy, and its message has the program's own error text.
#pragma once

#include "base/child.h"

// Starts zeroed.
typedef struct Copy {
  Child child;
  uint64_t answers; // since it was started
  bool is_asked;    // an answer is due
  double asked_at;  // see base/clock.h
  double looked_at; // when it was last checked for an answer stuck in its buffer
  bool was_starved; // what that check found
  struct Copy *next;
} Copy;

// Starts the program if it is not running.
bool copy_ask(Copy *copy, const char *command, const double *x, uint32_t count, Status *status);
// Waits some milliseconds for the answer. If that comes, `is_asked` is false and *value is set.
bool copy_listen(Copy *copy, double *value, Status *status);
// Gives up waiting, which always fails. With `grace` seconds to leave in, a program shows whether
// its answer was in a buffer. The advice ends the message's first sentence.
bool copy_give_up(Copy *copy, double grace, const char *advice, Status *status);
void copy_end(Copy *copy);

// Adds what the program last wrote to its standard error, if anything, on lines of their own.
void copy_add_errors(const Copy *copy, Text *message);
