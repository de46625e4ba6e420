// Another program, spoken to a line at a time. It and all that it starts form one process group,
// which ends with child_end, or else with this process, however that dies.
#pragma once

#include <sys/types.h>

#include "base/status.h"
#include "base/text.h"

enum { CHILD_LINE_SIZE = 256, CHILD_ERRORS_SIZE = 320 };

// Starts zeroed.
typedef struct {
  bool started;
  pid_t process; // 0 once it has been waited for
  pid_t guard;   // leads the group, and kills it when the lifeline closes
  int ending;    // as waitpid gives it
  int lifeline;
  int input;
  int input_far; // the child's end, kept open so that a write never raises SIGPIPE
  int output;    // -1 once the child has closed it
  int errors;    // likewise
  char *unsent;  // what the child's input has yet to take
  size_t unsent_size;
  char heard[CHILD_LINE_SIZE]; // output that has not been taken
  size_t heard_size;
  char last_errors[CHILD_ERRORS_SIZE];
  size_t errors_size;
} Child;

// Runs the command with /bin/sh.
bool child_start(Child *child, const char *command, Status *status);
// Closes its input, gives it this long to leave by itself, and kills the group. What it wrote can
// still be read afterwards.
void child_end(Child *child, double seconds);

// Takes over text from malloc, and passes it on during the waits that follow.
void child_send(Child *child, char *text, size_t size);
typedef enum { CHILD_SILENT, CHILD_HAS_LINE, CHILD_GONE } ChildNews;
// A line that is too long for `heard` counts as one.
ChildNews child_wait(Child *child, double seconds);
// The first line that was heard, or what there is of it, safe to show.
Text child_take_line(Child *child);

// Whether it has read all that it was sent, and does nothing but wait for more. False where the
// system cannot tell.
bool child_is_starved(const Child *child);
// The end of its standard error, safe to show.
Text child_errors(const Child *child);
// After child_end: "ended with exit code 3".
Text child_ending(const Child *child);
