// The ball's shading: two shades a cell inside it, and eighths of a cell along its rim.
#include <math.h>

#include "tui/draw/glyphs.h"
#include "tui/views/globe.h"

enum { EIGHTHS = 8 };

// A place on the ball's disc, whose radius is 1.
typedef struct {
  double right, up;
} DiscPlace;

// A cell's corner is at whole numbers. Its first dot's middle is half a dot inside that.
static DiscPlace on_disc(const Globe *globe, double x, double y) {
  return (DiscPlace){.right = (2 * x - 0.5 - globe->x) / globe->wide,
                     .up = (globe->y - (4 * y - 0.5)) / globe->tall};
}

static bool is_on_ball(const Globe *globe, double x, double y) {
  const DiscPlace place = on_disc(globe, x, y);
  return place.right * place.right + place.up * place.up <= 1;
}

// Beyond the rim it is the rim's.
static uint8_t shade_at(const Globe *globe, double x, double y) {
  const DiscPlace place = on_disc(globe, x, y);
  const double reach = fmax(1, hypot(place.right, place.up));
  return (uint8_t)ink_of_shade(camera_light(place.right / reach, place.up / reach));
}

static int32_t eighths_covered(const Globe *globe, int32_t x, int32_t y) {
  const DiscPlace middle = on_disc(globe, x + 0.5, y + 0.5);
  const double beyond_rim = hypot(middle.right, middle.up) - 1;
  if (fabs(beyond_rim) > 1 / globe->wide + 2 / globe->tall) return beyond_rim < 0 ? EIGHTHS : 0;
  int32_t count = 0;
  for (int32_t row = 0; row < EIGHTHS; row++)
    for (int32_t column = 0; column < EIGHTHS; column++)
      count += is_on_ball(globe, x + (column + 0.5) / EIGHTHS, y + (row + 0.5) / EIGHTHS);
  return (count + EIGHTHS / 2) / EIGHTHS;
}

// Blocks grow from the bottom and from the left. For the other two sides, the block that covers
// the page's part of the cell is drawn in reverse.
static void draw_edge(const Globe *globe, int32_t x, int32_t y, int32_t eighths) {
  const DiscPlace place = on_disc(globe, x + 0.5, y + 0.5);
  const bool is_side = fabs(place.right) / globe->wide > 2 * fabs(place.up) / globe->tall;
  const bool reverse = is_side ? place.right < 0 : place.up < 0;
  const int32_t size = reverse ? EIGHTHS - eighths : eighths;
  const int32_t glyph = is_side ? L'█' + EIGHTHS - size : L'▀' + size;
  const Style style = {.ink = shade_at(globe, x + 0.5, y + 0.5), .reverse = reverse};
  pane_put(globe->pane, x, y, (uint32_t)glyph, style);
}

static void shade_cell(const Globe *globe, int32_t x, int32_t y) {
  const int32_t eighths = eighths_covered(globe, x, y);
  if (eighths == 0) return;
  Cell *cell = pane_cell(globe->pane, x, y);
  // A smooth rim matters more than the last dot of the equator or of a meridian.
  const bool is_outline =
      glyph_is_braille(cell->glyph) && (cell->style.ink == INK_FAINT || cell->style.ink == INK_DIM);
  if (eighths < EIGHTHS && (cell->glyph == ' ' || is_outline)) {
    draw_edge(globe, x, y, eighths);
  } else if (cell->glyph == ' ') {
    const Style halves = {.ink = shade_at(globe, x + 0.5, y + 0.25),
                          .paper = shade_at(globe, x + 0.5, y + 0.75)};
    cell->style = halves;
    if (halves.ink != halves.paper) cell->glyph = L'▀';
  } else if (2 * eighths >= EIGHTHS) {
    cell->style.paper = shade_at(globe, x + 0.5, y + 0.5);
  }
}

bool globe_is_shaded(const Globe *globe) {
  const Look *look = &globe->pane.canvas->look;
  return look->depth >= COLOURS_RICH && !look->ascii;
}

void globe_shade(const Globe *globe) {
  if (!globe_is_shaded(globe)) return;
  for (int32_t y = 0; y < globe->pane.height; y++)
    for (int32_t x = 0; x < globe->pane.width; x++) shade_cell(globe, x, y);
}
