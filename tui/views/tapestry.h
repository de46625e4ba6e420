// What the tapestry's view tells its feature, through the cells that it marks.
#pragma once

#include "tui/draw/ink.h"

// A SPOT_THREAD's value is the tapestry's column times this, plus the thread.
enum { THREAD_SPOTS = 1 << 17 };

// Half blocks need a colour for each half.
static inline uint32_t tapestry_rows_in_cell(const Look *look) {
  return look->depth == COLOURS_RICH && !look->ascii ? 2 : 1;
}
