// Parses data as programs write it: JSON, and assignments in Python, MATLAB, R or C.
#pragma once

#include "base/status.h"
#include "base/text.h"

// A stretch of the text, without its quotes.
typedef struct {
  const char *start;
  size_t length;
} Span;

static inline Text span_text(Span span) { return text_of("%.*s", (int)span.length, span.start); }

typedef struct {
  Span owner; // the name before `key`, as tent is in tent: {weight: 5}; empty if there is none
  Span key;   // the nearest name before it; empty if there is none
  Span value;
  uint32_t item;  // its place in the outermost list, or NO_INDEX outside any
  uint32_t place; // its place in an inner list such as (5, 10), or NO_INDEX
  uint32_t depth; // how many lists and objects are around it
  bool in_list;   // it stands right in a list, and not under a name in an object
} ListEntry;

typedef struct {
  ListEntry *entries; // the caller frees them, also after a failure
  size_t count;
  size_t room;
} Lists;

// False if memory runs out or there are too many.
bool lists_add(Lists *lists, ListEntry entry, Status *status);
bool lists_parse(const char *text, Lists *lists, Status *status);

const char *lists_past_comments(const char *text);

// yaml.c: YAML's lists and objects that are written by indenting.
bool lists_are_indented(const char *text);
bool lists_parse_indented(const char *text, Lists *lists, Status *status);
