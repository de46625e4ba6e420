// A Bloch sphere as a lit ball, with lines and marks on it.
#pragma once

#include "sessions/export/camera.h"
#include "tui/draw/pane.h"

typedef struct {
  Pane pane;
  Camera camera;
  double x, y;       // its centre, in dots
  double wide, tall; // its radius in dots, which need not be square
} Globe;

// The largest that fits, with room for the axes' names.
Globe globe_in(Pane pane, Camera camera);
static inline bool globe_is_large(const Globe *globe) { return globe->tall > 40; }
// The equator and a grid, and the rim where there will be no shading.
void globe_outline(const Globe *globe);
void globe_label(const Globe *globe);
// Whether the look has the colours for shading, and the blocks for solid lines too.
bool globe_is_shaded(const Globe *globe);
bool globe_has_blocks(const Globe *globe);
// Puts the ball behind all that has been drawn, so it comes last.
void globe_shade(const Globe *globe);

// Whether a point lies on the far side.
bool globe_hides(Camera camera, Bloch point);
void globe_mark(const Globe *globe, Bloch point, uint32_t glyph, Style style);
// The same, but in the next cell if one of the `spared` glyphs has its own.
void globe_mark_beside(const Globe *globe, Bloch point, uint32_t glyph, Style style,
                       const wchar_t *spared);
// A ring round a mark, which one cell alone would leave lost on a large ball.
void globe_ring(const Globe *globe, Bloch point, Style style);

// On the far side, and with no blocks, even these lines are drawn in dots.
typedef enum { WEIGHT_DOTS, WEIGHT_SOLID, WEIGHT_BROAD } Weight;

// How a line is drawn: with each so-many-th dot on either side of the ball, or none for 0.
typedef struct {
  Style style;
  int32_t near_every, far_every;
  Weight weight;
  uint32_t ascii_glyph; // of a solid line in ASCII; 0 for the usual one
} Pen;

// A straight line. Seen through the ball, it counts as near all the way.
void globe_chord(const Globe *globe, Bloch from, Bloch to, Pen pen);
void globe_arc(const Globe *globe, Arc arc, Pen pen);
