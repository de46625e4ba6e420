// Parses data as programs write it: JSON, and assignments in Python or MATLAB.
#pragma once

#include "base/status.h"

// A stretch of the text, without its quotes.
typedef struct {
  const char *start;
  size_t length;
} Span;

typedef struct {
  Span key; // the nearest name before it; empty if there is none
  Span value;
  uint32_t item;  // its place in the outermost list, or NO_INDEX outside any
  uint32_t place; // its place in an inner list such as (5, 10), or NO_INDEX
} ListEntry;

typedef struct {
  ListEntry *entries; // the caller frees them, also after a failure
  size_t count;
  size_t room;
} Lists;

bool lists_parse(const char *text, Lists *lists, Status *status);
