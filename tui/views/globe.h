// A Bloch sphere in braille dots, and lines and marks on it.
#pragma once

#include "sessions/export/camera.h"
#include "tui/draw/pane.h"

typedef struct {
  Pane pane;
  Camera camera;
  double x, y, radius; // in dots
} Globe;

// The largest that fits, with room for the axes' names.
Globe globe_in(Pane pane, Camera camera);
void globe_outline(const Globe *globe);
void globe_label(const Globe *globe);

// Whether a point lies on the far side.
bool globe_hides(Camera camera, Bloch point);
void globe_mark(const Globe *globe, Bloch point, uint32_t glyph, Style style);
void globe_chord(const Globe *globe, Bloch from, Bloch to, int32_t every, Style style);
// On the far side only every third dot is drawn, and faintly unless the arc is a bold one.
void globe_arc(const Globe *globe, Bloch start, Bloch axis, double from, double to, Style style);
