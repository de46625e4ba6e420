// One solution's stroke (see strokes.h) as named points, arrows and words, ready to be drawn.
#pragma once

#include "base/text.h"
#include "tui/views/view.h"

enum { SKETCH_MOST = 8 };

typedef struct {
  double x;
  double y;
} SketchPoint;

typedef struct {
  SketchPoint at;
  char letter;
  Ink ink;
  char name[32];
} SketchMark;

typedef struct {
  SketchPoint from;
  SketchPoint to;
  Ink ink;
  bool guide; // dotted and headless
  const char *name;
} SketchLine;

typedef struct {
  uint32_t who;
  uint32_t across; // the two variables
  uint32_t up;
  SketchMark marks[SKETCH_MOST]; // the first is named x or m; a later one covers an earlier
  size_t mark_count;
  SketchLine lines[SKETCH_MOST];
  size_t line_count;
  Text sentence;
  Text formula; // in the variable `across`
} Sketch;

// False if the phase declares no such picture, or the solution has not had its turn.
bool sketch_of(const Scene *scene, Sketch *sketch);
// For a child of bits, whose sketch has only words.
void sketch_draw_bits(const Scene *scene, const Sketch *sketch, Pane pane);
