#include "tui/views/moving.h"

#include <math.h>

#include "base/bits.h"

enum { WAS_STRIP, NOW_STRIP };

static const double flash_ends = 0.25; // of Scene.motion

bool moving_has_flips(const Scene *scene) {
  const Moment *moment = scene->moment;
  const Stride stride = scene->controls->stride;
  if (stride == STRIDE_EVENT) return moment->has_event && moment->event.kind == EVENT_FLIP;
  if (stride == STRIDE_PHASE) return scene_phase_had(scene, EVENT_FLIP);
  return moment_saw(moment, EVENT_FLIP);
}

static bool was_flipped(const Scene *scene, uint32_t who, uint32_t where) {
  const Moment *moment = scene->moment;
  if (who == NO_INDEX || !moving_has_flips(scene)) return false;
  if (scene->controls->stride == STRIDE_EVENT && moment->event.where != where) return false;
  if (scene->controls->stride == STRIDE_EVENT && moment->event.who != who) return false;
  return bits_get(moment->flipped + (size_t)who * scene->run->encoding.words, where);
}

void moving_flash(const Scene *scene, Pane cell, uint32_t who, uint32_t where) {
  if (scene->motion <= flash_ends || !was_flipped(scene, who, where)) return;
  for (int32_t y = 0; y < cell.height; y++) {
    for (int32_t x = 0; x < cell.width; x++) {
      Cell *lit = pane_cell(cell, x, y);
      if (lit != NULL) lit->style = (Style){.ink = INK_BAD, .bold = true, .reverse = true};
    }
  }
}

static bool is_in_sight(const Matrix *m, uint32_t place) {
  const uint32_t row = place / m->columns;
  const uint32_t column = place % m->columns;
  return row >= m->first_row && row < m->first_row + m->shown_rows && column >= m->first_column &&
         column < m->first_column + m->shown_columns;
}

static Pane cell_of(const Matrix *m, uint32_t place) {
  return matrix_cell(m, place / m->columns, place % m->columns, NOW_STRIP);
}

// The place of a row's or a column's bit number `along`.
static uint32_t place_in_line(const Encoding *encoding, bool is_column, uint32_t line,
                              uint32_t along) {
  return is_column ? along * encoding->columns + line : line * encoding->columns + along;
}

static void draw_vacancy(Pane cell) {
  pane_fill(cell, ' ', PLAIN);
  pane_put(cell, (cell.width - 1) / 2, (cell.height - 1) / 2, L'·', INKED(INK_ACCENT));
}

// A row sets out where its link does, from the strip above.
static void draw_traveller(const Matrix *m, const CopyEvent *link, uint32_t from, uint32_t to,
                           bool bit, double motion) {
  const int32_t from_strip = link->columns ? NOW_STRIP : WAS_STRIP;
  const int32_t across = matrix_x(m, from % m->columns) - matrix_x(m, to % m->columns);
  const int32_t down =
      matrix_y(m, from / m->columns, from_strip) - matrix_y(m, to / m->columns, NOW_STRIP);
  const Pane grid =
      pane_part(m->pane, m->left, m->top, m->right - m->left, (int32_t)m->shown_rows * m->pitch);
  const Pane cell = cell_of(m, to);
  const int32_t left = cell.x - grid.x + (int32_t)lround(motion * across);
  const int32_t top = cell.y - grid.y + (int32_t)lround(motion * down);
  const Style style = {.ink = INK_ACCENT, .bold = true, .reverse = true};
  for (int32_t y = 0; y < cell.height; y++)
    for (int32_t x = 0; x < cell.width; x++) pane_put(grid, left + x, top + y, ' ', style);
  pane_put(grid, left + (cell.width - 1) / 2, top + (cell.height - 1) / 2, bit ? '1' : '0', style);
}

// The line of the attempt's first bits that a link carries, as its source may be a copy itself.
static uint32_t origin_of(const AttemptRecord *attempt, uint32_t link) {
  uint32_t origin = attempt->links[link].source;
  for (uint32_t earlier = link; earlier-- > 0;)
    if (attempt->links[earlier].target == origin) origin = attempt->links[earlier].source;
  return origin;
}

// A step of one event makes at most one copy, and a longer step all of them.
static uint32_t copies_in_step(const Scene *scene, const AttemptRecord *attempt) {
  if (attempt->copies > attempt->link_count) return 0; // the first are not on record
  if (scene->controls->stride != STRIDE_EVENT) return attempt->link_count;
  return scene->moment->event.kind == EVENT_COPY ? min_u32(attempt->link_count, 1) : 0;
}

void moving_slide(const Scene *scene, const Matrix *matrix, const AttemptRecord *attempt) {
  if (scene->motion == 0) return;
  const Encoding *encoding = matrix->encoding;
  const bool columns = attempt->opening.attempt.columns;
  const uint32_t length = columns ? encoding->rows : encoding->columns;
  const uint32_t first = attempt->link_count - copies_in_step(scene, attempt);
  // Every target is emptied first, as one copy may pass over another's.
  for (uint32_t i = first; i < attempt->link_count; i++) {
    for (uint32_t along = 0; along < length; along++) {
      const uint32_t to = place_in_line(encoding, columns, attempt->links[i].target, along);
      if (is_in_sight(matrix, to)) draw_vacancy(cell_of(matrix, to));
    }
  }
  for (uint32_t i = first; i < attempt->link_count; i++) {
    const CopyEvent *link = &attempt->links[i];
    const uint32_t origin = origin_of(attempt, i);
    for (uint32_t along = 0; along < length; along++) {
      const uint32_t from = place_in_line(encoding, columns, link->source, along);
      const uint32_t to = place_in_line(encoding, columns, link->target, along);
      const bool bit = bits_get(attempt->before, place_in_line(encoding, columns, origin, along));
      if (is_in_sight(matrix, to)) draw_traveller(matrix, link, from, to, bit, scene->motion);
    }
  }
}
