// Runs and timelines from a line of options; any failure fails the test.
#pragma once

#include "sessions/timeline/timeline.h"

Setup setup_from(const char *format, ...) PRINTF_LIKE(1, 2);
Run *run_from(const char *format, ...) PRINTF_LIKE(1, 2);
Timeline *timeline_from(const char *format, ...) PRINTF_LIKE(1, 2);

// A small set-up for each method on each kind of problem; false where the two do not fit.
enum { SAMPLE_PROBLEMS = 3 };
size_t sample_count(void);
bool sample_options(size_t index, char out[256]);

// The session's text, which the caller frees.
char *session_text(const Timeline *timeline);
// A copy of the text with the first `old` replaced; the caller frees it.
char *replaced(const char *text, const char *old, const char *with);

// Steps until the run stops.
void run_to_end(Run *run);
