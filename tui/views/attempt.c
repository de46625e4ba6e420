// One entanglement attempt.
#include "algos/encoding/columns.h"
#include "tui/draw/legend.h"
#include "tui/views/moving.h"
#include "tui/views/strips.h"
#include "tui/words/words.h"

enum { LEAST_ROW_LANES = 3, MOST_ROW_LANES = 8 };

// Down the right margin, from the source row to the target; the latest link lies innermost.
static void link_rows(const Matrix *m, const CopyEvent *link, int32_t edge, int32_t lane,
                      Style style) {
  const Pane rows =
      pane_part(m->pane, 0, 0, m->pane.width, m->top + (int32_t)m->shown_rows * m->pitch);
  const int32_t from = matrix_y(m, link->source, 0);
  const int32_t to = matrix_y(m, link->target, 1);
  const int32_t top = min_i32(from, to);
  const int32_t bottom = max_i32(from, to);
  const int32_t x = edge + 1 + lane;
  for (int32_t y = max_i32(top, m->top); y <= min_i32(bottom, rows.height); y++)
    pane_put(rows, x, y, L'│', style);
  const int32_t ends[] = {from, to};
  for (size_t i = 0; i < COUNT_OF(ends); i++) {
    const int32_t y = ends[i];
    if (y < m->top) continue;
    for (int32_t along = edge; along < x; along++) pane_put(rows, along, y, L'─', style);
    pane_put(rows, x, y, y == top ? L'╮' : L'╯', style);
  }
  if (to >= m->top) pane_put(rows, edge, to, L'◄', style);
}

static bool links_overlap(const CopyEvent *a, const CopyEvent *b) {
  return min_u32(a->target, a->source) <= max_u32(b->target, b->source) &&
         min_u32(b->target, b->source) <= max_u32(a->target, a->source);
}

// Gives each link, from the latest back, the first lane in which it meets no other. Returns how
// many lanes that takes.
static int32_t assign_lanes(const AttemptRecord *attempt, int32_t lanes[ATTEMPT_MOST_LINKS]) {
  int32_t count = 0;
  for (uint32_t i = attempt->link_count; i-- > 0;) {
    bool taken[ATTEMPT_MOST_LINKS] = {false};
    for (uint32_t later = i + 1; later < attempt->link_count; later++)
      taken[lanes[later]] |= links_overlap(&attempt->links[i], &attempt->links[later]);
    lanes[i] = 0;
    while (taken[lanes[i]]) lanes[i]++;
    count = max_i32(count, lanes[i] + 1);
  }
  return count;
}

// Above the columns' heads; without `whole`, only the arrow's head. In a wrapped string of bits, so
// it is too for a link between two rows.
static void link_columns(const Matrix *m, Pane lane, const CopyEvent *link, bool whole,
                         Style style) {
  const int32_t offset = m->pane.x - lane.x + (m->cell_width - 1) / 2;
  const int32_t from = offset + matrix_x(m, link->source % m->columns);
  const int32_t to = offset + matrix_x(m, link->target % m->columns);
  const int32_t left = m->pane.x - lane.x + m->left;
  lane = pane_part(lane, 0, 0, m->pane.x - lane.x + m->right, 1);
  if (whole && link->source / m->columns == link->target / m->columns) {
    for (int32_t x = max_i32(min_i32(from, to), left); x <= max_i32(from, to); x++)
      pane_put(lane, x, 0, L'─', style);
    if (from >= left) pane_put(lane, from, 0, from < to ? L'╭' : L'╮', style);
  }
  if (to >= left) pane_mark(lane, to, 0, L'▼', style);
}

// Every copy if there is room, else their number and the last, else their number.
static Text name_copies(const Encoding *encoding, const AttemptRecord *attempt, Pane pane,
                        int32_t room) {
  if (attempt->copies == 0) return text_of("no copies");
  const bool columns = attempt->opening.attempt.columns;
  const char *lines = columns ? "columns" : "rows";
  Text all = {0};
  Text last = {0};
  text_add(&all, "%s", encoding->scales == NULL ? "bits" : lines);
  for (const CopyEvent *link = attempt->links; link < attempt->links + attempt->link_count;
       link++) {
    if (columns)
      last = text_of("%s→%s", encoding_column_name(encoding, link->source).text,
                     encoding_column_name(encoding, link->target).text);
    else
      last = text_of("x%u→x%u", link->source + 1, link->target + 1);
    text_add(&all, " %s", last.text);
  }
  if (attempt->copies == attempt->link_count && pane_measure(pane, all.text) <= room) return all;
  const Counted count = words_count(attempt->copies, "copy", "copies");
  const Text brief = text_of("%s, last %s", count.text, last.text);
  if (pane_measure(pane, brief.text) <= room) return brief;
  return text_of("%s", count.text);
}

// Returns where it ends.
static int32_t draw_values(Pane border, const AttemptRecord *attempt) {
  const double before = attempt->opening.attempt.value;
  if (!attempt->judged)
    return pane_print(border, 0, 0, PLAIN, " %s → ? ", words_number(before).text);
  const EntangleEvent *verdict = &attempt->verdict.entangle;
  const NumberPair value = words_pair(before, verdict->after);
  const int32_t x =
      pane_print(border, 0, 0, PLAIN, " %s → %s ", value.before.text, value.after.text);
  if (verdict->kept) return pane_text(border, x, 0, BOLD(INK_GOOD), "✓ kept ");
  return pane_text(border, x, 0, BOLD(INK_BAD), "✗ discarded ");
}

static void draw_verdict(Pane pane, const Encoding *encoding, const AttemptRecord *attempt) {
  const Pane border = pane_border(pane, false);
  const int32_t x = draw_values(border, attempt);
  const int32_t room = border.width - x - 2;
  const Text copies = name_copies(encoding, attempt, pane, room);
  if (pane_measure(pane, copies.text) <= room)
    pane_print(border, x, 0, INKED(INK_DIM), " %s ", copies.text);
}

// Returns the pane that is left for the picture.
static Pane draw_title(Pane pane, const AttemptRecord *attempt) {
  int32_t end = 0;
  if (attempt->opening.who == NO_INDEX)
    end = pane_title(pane, "Entangle by hand");
  else
    end = pane_title(pane, "%s: solution %u, try %u",
                     attempt->repairs > 0 ? "Entangle and repair" : "Entangle",
                     attempt->opening.who + 1, attempt->opening.attempt.number);
  Legend legend = {0};
  legend_list(&legend, attempt->opening.attempt.columns ? L'▼' : L'◄', BOLD(INK_ACCENT), "copy");
  strips_list_lit(&legend, "lit: changed");
  return legend_draw(&legend, pane, end);
}

// The bottom border is the verdict's, so the rows that are in sight are counted above their labels.
static void draw_rows_in_sight(const Matrix *m) {
  if (m->shown_rows == m->rows) return;
  Text count = text_of("%u of %u", m->shown_rows, m->rows);
  if (pane_measure(m->pane, count.text) >= m->left)
    count = text_of("%u/%u", m->shown_rows, m->rows);
  pane_text(pane_part(m->pane, 0, 0, m->left, 1), 0, 0, INKED(INK_DIM), count.text);
}

void attempt_draw(const Scene *scene, Pane pane, const AttemptRecord *attempt) {
  const Encoding *encoding = &scene->run->encoding;
  const bool columns = attempt->opening.attempt.columns;
  uint32_t where = scene->controls->where;
  if (attempt->link_count > 0) {
    const uint32_t target = attempt->links[attempt->link_count - 1].target;
    where = columns ? where - where % encoding->columns + target : target * encoding->columns;
  }
  draw_verdict(pane, encoding, attempt);
  pane = draw_title(pane, attempt);

  int32_t lanes[ATTEMPT_MOST_LINKS];
  const int32_t needed = assign_lanes(attempt, lanes);
  // The lanes above leave room for the heads and four rows of two strips.
  const int32_t above = columns ? clamp_i32(pane.height - 9, 1, max_i32(needed, 1)) : 0;
  const int32_t beside =
      columns ? LEAST_ROW_LANES : clamp_i32(needed, LEAST_ROW_LANES, MOST_ROW_LANES);
  const Strip strips[] = {{.label = "was", .bits = attempt->before, .quiet = true},
                          {.label = "now", .bits = attempt->after, .against = attempt->before}};
  const Matrix m = strips_draw(scene, pane_part(pane, 0, above, pane.width, pane.height), strips,
                               COUNT_OF(strips), where, encoding->rows > 1 ? beside + 1 : 0);
  moving_slide(scene, &m, attempt);
  draw_rows_in_sight(&m);
  // From the inner lane out, so that a head with no lane of its own is drawn over the lines.
  for (int32_t lane = 0; lane < needed; lane++) {
    for (uint32_t i = 0; i < attempt->link_count; i++) {
      if (lanes[i] != lane) continue;
      const Style style = {.ink = INK_ACCENT, .bold = i + 1 == attempt->link_count};
      const bool whole = lane < above;
      const int32_t y = m.pane.y - pane.y - 1 - (whole ? lane : 0);
      if (columns)
        link_columns(&m, pane_part(pane, 0, y, pane.width, 1), &attempt->links[i], whole, style);
      else
        link_rows(&m, &attempt->links[i], m.right + 7, min_i32(lane, beside - 1), style);
    }
  }
}
