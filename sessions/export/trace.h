// A run as JSON Lines, written as it goes. docs/exports.md describes the lines.
#pragma once

#include "base/json/writer.h"
#include "sessions/timeline/moment.h"

typedef struct {
  Listener listener;
  Json json;
  bool open; // a generation's line has been begun
} Trace;

// Give `&trace.listener` to timeline_walk, and call trace_end_generation after each generation.
Trace trace_make(FILE *out, EventSet kinds);
void trace_end_generation(Trace *trace, const Run *run);

// The members that `run --json` prints, into an open object.
void result_write(Json *json, const Run *run);
