// A child's bits under its parents', with where each came from and what has changed it since.
#include "base/bits.h"
#include "tui/draw/legend.h"
#include "tui/views/sketch.h"

enum { LABEL_WIDTH = 8, BAND_HEIGHT = 5, WIDEST_BIT = 3 };
enum { ROW_MOTHER, ROW_FATHER, ROW_SOURCE, ROW_CHANGE, ROW_CHILD };

static void put_bit(Pane band, int32_t x, int32_t y, int32_t width, bool bit) {
  const Style style = style_of_heat(bit ? 0.9 : 0.2);
  pane_fill(pane_part(band, x - (width - 1) / 2, y, width, 1), ' ', style);
  pane_put(band, x, y, bit ? '1' : '0', style);
}

static void draw_band(const Scene *scene, uint32_t who, uint32_t first, uint32_t end, Pane band) {
  const Strokes *strokes = &scene->moment->strokes;
  const BreedEvent *breed = &strokes->each[who].event.breed;
  const Field *parents = scene->run->roles[ROLE_PARENT_SAMPLES];
  pane_text(band, 0, ROW_MOTHER, INKED(INK_ZERO), "mother");
  pane_text(band, 0, ROW_FATHER, INKED(INK_ONE), "father");
  pane_text(band, 0, ROW_SOURCE, INKED(INK_DIM), "from");
  if (!breed->crossed) {
    pane_text(band, LABEL_WIDTH, ROW_FATHER, INKED(INK_DIM), "none");
    pane_text(band, LABEL_WIDTH, ROW_SOURCE, INKED(INK_DIM), "the mother alone");
  }
  pane_text(band, 0, ROW_CHANGE, INKED(INK_DIM), "changes");
  pane_text(band, 0, ROW_CHILD, BOLD(INK_TEXT), "child");
  const int32_t length = max_i32((int32_t)scene->run->problem->dimensions, 1);
  const int32_t width = clamp_i32((band.width - LABEL_WIDTH) / length, 1, WIDEST_BIT);
  for (uint32_t bit = first; bit < end; bit++) {
    const int32_t x = LABEL_WIDTH + (int32_t)(bit - first) * width + (width - 1) / 2;
    const bool mother = bits_get(field_bits(parents, breed->mother), bit);
    const bool father = bits_get(field_bits(parents, breed->father), bit);
    const bool born = bits_get(strokes->born + who * strokes->words, bit);
    const bool mutated = bits_get(strokes->mutated + who * strokes->words, bit);
    const bool child = bits_get(field_bits(scene->run->roles[ROLE_SAMPLES], who), bit);
    put_bit(band, x, ROW_MOTHER, width, mother);
    if (breed->crossed) put_bit(band, x, ROW_FATHER, width, father);
    if (mother != father && born == mother) pane_mark(band, x, ROW_SOURCE, 'm', BOLD(INK_ZERO));
    if (mother != father && born == father) pane_mark(band, x, ROW_SOURCE, 'f', BOLD(INK_ONE));
    if (child != (born != mutated))
      pane_mark(band, x, ROW_CHANGE, 'r', BOLD(INK_RIVAL));
    else if (mutated)
      pane_mark(band, x, ROW_CHANGE, L'▼', BOLD(INK_BAD));
    put_bit(band, x, ROW_CHILD, width, child);
  }
}

void sketch_draw_bits(const Scene *scene, const Sketch *sketch, Pane pane) {
  Legend legend = {0};
  legend_list(&legend, 'm', BOLD(INK_ZERO), "mother's");
  legend_list(&legend, 'f', BOLD(INK_ONE), "father's");
  legend_list(&legend, L'▼', BOLD(INK_BAD), "mutated");
  if (moment_saw(scene->moment, EVENT_REPAIR))
    legend_list(&legend, 'r', BOLD(INK_RIVAL), "repaired");
  const Pane rest = legend_draw(&legend, pane, pane_title(pane, "Child %u", sketch->who + 1));
  // The sentence gives way to the bits.
  const Pane above = pane_part(rest, 0, 0, rest.width, rest.height - BAND_HEIGHT);
  const int32_t top = min_i32(pane_wrap(above, 0, PLAIN, sketch->sentence.text), above.height);
  const uint32_t length = scene->run->problem->dimensions;
  const uint32_t each = (uint32_t)max_i32(rest.width - LABEL_WIDTH, 1);
  const uint32_t bands = (length + each - 1) / each;
  // Each band has a row above it, where there is room, which says what part it is.
  const int32_t heading = rest.height - top > BAND_HEIGHT ? 1 : 0;
  const int32_t pitch = heading + BAND_HEIGHT;
  const uint32_t shown = min_u32(bands, (uint32_t)max_i32((rest.height - top) / pitch, 1));
  const uint32_t first = scroll_to(scene->controls->where / each, shown, bands);
  for (uint32_t i = 0; i < shown; i++) {
    const uint32_t start = (first + i) * each;
    const uint32_t end = min_u32(start + each, length);
    const int32_t y = top + (int32_t)i * pitch;
    const Text part = text_of("bits %u to %u of %u", start + 1, end, length);
    if (bands > 1 && heading > 0) pane_text(rest, 0, y, INKED(INK_DIM), part.text);
    if (bands > 1 && heading == 0) pane_footer(pane, "%s", part.text);
    draw_band(scene, sketch->who, start, end,
              pane_part(rest, 0, y + heading, rest.width, BAND_HEIGHT));
  }
}
