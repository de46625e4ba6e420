// The Step screen's strips, with nothing lit or moved that the student has not yet marked.
#include "tui/draw/legend.h"
#include "tui/features/be/exercise.h"
#include "tui/views/strips.h"

enum { MARK_STRIP = 3 };

static Style style_of(const Cue *cue) {
  if (cue->given == cue->right) return BOLD(INK_GOOD);
  return (Style){.ink = INK_BAD, .bold = true, .reverse = true};
}

static uint32_t glyph_of(Reply reply) {
  if (reply == REPLY_STAYS) return '=';
  return reply == REPLY_UP ? L'▲' : L'▼';
}

// The cell of a place; an empty one if it is out of sight.
static Pane cell_of(const Matrix *m, uint32_t where, int32_t strip) {
  const uint32_t row = where / m->columns;
  const uint32_t column = where % m->columns;
  if (row < m->first_row || row >= m->first_row + m->shown_rows || column < m->first_column ||
      column >= m->first_column + m->shown_columns)
    return pane_part(m->pane, 0, 0, 0, 0);
  return matrix_cell(m, row, column, strip);
}

// It keeps the ground of the tile that it lies on.
static void put_on_tile(Pane pane, int32_t x, int32_t y, uint32_t glyph, Style style) {
  const Cell *cell = pane_cell(pane, x, y);
  if (cell != NULL) style.paper = cell->style.paper;
  pane_put(pane, x, y, glyph, style);
}

// The right mark, and beside it a cross if the student gave another.
static void draw_mark(Pane cell, const Cue *cue, uint32_t glyph) {
  const int32_t x = (cell.width - 1) / 2;
  const int32_t y = (cell.height - 1) / 2;
  put_on_tile(cell, x, y, glyph, style_of(cue));
  if (cue->given != cue->right) put_on_tile(cell, x + 1, y, L'✗', BOLD(INK_BAD));
}

static Matrix draw_update(const Exercise *exercise, const Scene *scene, Pane pane, int32_t title) {
  const Script *script = &exercise->script;
  const Cue *now = exercise_cue(exercise);
  const bool tabu = now->ask == ASK_TABU;
  Legend legend = {0};
  legend_list(&legend, L'▲', BOLD(INK_GOOD), "up");
  legend_list(&legend, L'▼', BOLD(INK_GOOD), "down");
  legend_list(&legend, '=', BOLD(INK_GOOD), tabu ? "tabu" : "stays");
  legend_list(&legend, L'✗', BOLD(INK_BAD), "corrected");
  // The last strip only holds a place for the marks.
  const Strip strips[] = {{.label = tabu ? "best" : "x", .bits = &now->bits, .bare = true},
                          {.label = tabu ? "worst" : "B", .bits = &now->other, .bare = true},
                          {.label = "P(1)", .qbits = scene->run, .grows = true},
                          [MARK_STRIP] = {.label = "you", .qbits = scene->run}};
  const Matrix m = strips_draw(scene, legend_draw(&legend, pane, title), strips, COUNT_OF(strips),
                               now->where, 0);
  for (const Cue *cue = script->cues; cue < script->cues + script->count; cue++) {
    if (cue->round != now->round) continue;
    const Pane cell = cell_of(&m, cue->where, MARK_STRIP);
    const int32_t middle = (cell.height - 1) / 2;
    pane_fill(cell, ' ', PLAIN);
    if (cue->given != REPLY_NONE)
      draw_mark(cell, cue, glyph_of(cue->right));
    else if (cue == now)
      pane_put(cell, (cell.width - 1) / 2, middle, '?',
               (Style){.ink = INK_ACCENT, .bold = true, .reverse = true});
    else
      pane_put(cell, (cell.width - 1) / 2, middle, L'·', INKED(INK_FAINT));
  }
  return m;
}

// One strip, so that the source and the target are both in sight.
static Matrix draw_copy(const Exercise *exercise, const Scene *scene, Pane pane, int32_t title) {
  const Cue *now = exercise_cue(exercise);
  Legend legend = {0};
  legend_list(&legend, L'▶', BOLD(INK_ACCENT), "next");
  legend_list(&legend, '1', BOLD(INK_GOOD), "copied");
  legend_list(&legend, L'✗', BOLD(INK_BAD), "corrected");
  const Strip strip = {.label = "t", .bits = &now->bits};
  const Matrix m = strips_draw(scene, legend_draw(&legend, pane, title), &strip, 1, now->where, 0);
  for (const Cue *cue = exercise->script.cues; cue < now; cue++)
    if (cue->round == now->round)
      draw_mark(cell_of(&m, cue->where, 0), cue, cue->right == REPLY_ONE ? '1' : '0');
  // The pointer stands just before the digit, however narrow the cell.
  const Pane cell = cell_of(&m, now->where, 0);
  if (cell.width > 0)
    put_on_tile(m.pane, cell.x - m.pane.x + (cell.width - 1) / 2 - 1,
                cell.y - m.pane.y + (cell.height - 1) / 2, L'▶', BOLD(INK_ACCENT));
  return m;
}

static Matrix draw_trial(const Cue *now, const Scene *scene, Pane pane, int32_t title) {
  const Strip strips[] = {{.label = "s", .bits = &now->other, .quiet = true},
                          {.label = "t", .bits = &now->bits, .against = &now->other}};
  return strips_draw(scene, strips_key_changed(pane, title), strips, COUNT_OF(strips), now->where,
                     0);
}

void exercise_draw_board(const Exercise *exercise, const Scene *scene, Pane pane) {
  const Cue *now = exercise_cue(exercise);
  Text title = text_of("Entangle: solution %u, try %u", now->solution + 1, now->attempt);
  if (now->ask == ASK_TABU) title = text_of("Tabu update");
  if (now->ask == ASK_ROTATE)
    title = text_of("Individual %u: observed x, best B", now->individual + 1);
  const int32_t end = pane_title(pane, "%s", title.text);
  Matrix m;
  if (now->ask == ASK_BIT)
    m = draw_copy(exercise, scene, pane, end);
  else if (now->ask == ASK_KEPT)
    m = draw_trial(now, scene, pane, end);
  else
    m = draw_update(exercise, scene, pane, end);
  if (matrix_extent(&m).text[0] != '\0') pane_footer(pane, "%s", matrix_extent(&m).text);
}
