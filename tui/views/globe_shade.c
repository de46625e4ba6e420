// The ball's shading: two shades a cell inside it, and along its rim the block that fits best.
#include <math.h>

#include "tui/draw/blocks.h"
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

// A part of a cell: a bit for each of its eight by eight places, in reading order.
typedef uint64_t Patch;

static int32_t patch_size(Patch patch) { return __builtin_popcountll(patch); }

static Patch left_eighths(int32_t count) {
  return UINT64_C(0x0101010101010101) * ((1U << count) - 1);
}

static Patch lower_eighths(int32_t count) { return UINT64_MAX << EIGHTHS * (EIGHTHS - count); }

static Patch patch_of_quarters(uint32_t quarters) {
  const Patch left = left_eighths(EIGHTHS / 2);
  const Patch lower = lower_eighths(EIGHTHS / 2);
  const Patch parts[QUARTERS] = {left & ~lower, ~left & ~lower, left & lower, ~left & lower};
  Patch patch = 0;
  for (uint32_t i = 0; i < QUARTERS; i++)
    if ((quarters >> i & 1) != 0) patch |= parts[i];
  return patch;
}

static Patch patch_covered(const Globe *globe, int32_t x, int32_t y) {
  const DiscPlace middle = on_disc(globe, x + 0.5, y + 0.5);
  const double beyond_rim = hypot(middle.right, middle.up) - 1;
  if (fabs(beyond_rim) > 1 / globe->wide + 2 / globe->tall) return beyond_rim < 0 ? UINT64_MAX : 0;
  Patch patch = 0;
  for (int32_t row = 0; row < EIGHTHS; row++)
    for (int32_t column = 0; column < EIGHTHS; column++)
      if (is_on_ball(globe, x + (column + 0.5) / EIGHTHS, y + (row + 0.5) / EIGHTHS))
        patch |= UINT64_C(1) << (row * EIGHTHS + column);
  return patch;
}

typedef struct {
  uint32_t glyph;
  bool reverse;
  Patch patch;
} Block;

static Block closer_to(Patch wanted, Block one, Block other) {
  return patch_size(other.patch ^ wanted) < patch_size(one.patch ^ wanted) ? other : one;
}

// Eighths grow from the bottom and from the left. For the other two sides, the block that covers
// the page's part of the cell is drawn in reverse.
static Block block_like(Patch wanted) {
  Block best = {.glyph = ' '};
  for (uint32_t set = 1; set < QUARTER_SETS; set++)
    best = closer_to(wanted, best,
                     (Block){.glyph = blocks_glyph(set), .patch = patch_of_quarters(set)});
  for (int32_t size = 1; size < EIGHTHS; size++) {
    const Block blocks[] = {
        {.glyph = (uint32_t)(L'▀' + size), .patch = lower_eighths(size)},
        {.glyph = (uint32_t)(L'█' + EIGHTHS - size), .patch = left_eighths(size)}};
    for (size_t i = 0; i < COUNT_OF(blocks); i++) {
      const Block reversed = {.glyph = blocks[i].glyph, .reverse = true, .patch = ~blocks[i].patch};
      best = closer_to(wanted, closer_to(wanted, best, blocks[i]), reversed);
    }
  }
  return best;
}

static void shade_cell(const Globe *globe, int32_t x, int32_t y) {
  const Patch covered = patch_covered(globe, x, y);
  if (covered == 0) return;
  Cell *cell = pane_cell(globe->pane, x, y);
  const uint8_t shade = shade_at(globe, x + 0.5, y + 0.5);
  const bool is_dotted = glyph_is_braille(cell->glyph);
  const bool is_rim = patch_size(~covered) > EIGHTHS / 2;
  const bool has_blocks = globe_has_blocks(globe);
  // A smooth rim matters more than the last dot of a line.
  if (has_blocks && is_rim && (cell->glyph == ' ' || is_dotted)) {
    const Block block = block_like(covered);
    const Style style = {.ink = shade, .reverse = block.reverse};
    pane_put(globe->pane, x, y, block.glyph, block.glyph == ' ' ? PLAIN : style);
  } else if (has_blocks && cell->glyph == ' ') {
    const Style halves = {.ink = shade_at(globe, x + 0.5, y + 0.75),
                          .paper = shade_at(globe, x + 0.5, y + 0.25)};
    cell->style = halves;
    if (halves.ink != halves.paper) cell->glyph = L'▄';
  } else if (!cell->style.reverse && patch_size(covered) >= patch_size(~covered)) {
    cell->style.paper = shade;
    // Grey would muddy the ball, so its grid is in the end of its own ramp.
    if (is_dotted && cell->style.ink == INK_FAINT)
      cell->style.ink = (uint8_t)ink_of_shade(globe->pane.canvas->look.light ? 0 : 1);
  }
}

bool globe_is_shaded(const Globe *globe) { return globe->pane.canvas->look.depth >= COLOURS_RICH; }

bool globe_has_blocks(const Globe *globe) {
  return globe_is_shaded(globe) && !globe->pane.canvas->look.ascii;
}

void globe_shade(const Globe *globe) {
  if (!globe_is_shaded(globe)) return;
  for (int32_t y = 0; y < globe->pane.height; y++)
    for (int32_t x = 0; x < globe->pane.width; x++) shade_cell(globe, x, y);
}
