// One entanglement attempt.
#include "base/text.h"
#include "tui/views/strips.h"
#include "tui/words/words.h"

enum { ROW_LANES = 3 };

// Down the right margin, from the source row to the target; the latest link lies innermost.
static void link_rows(const Matrix *m, const Event *link, int32_t edge, int32_t lane, Style style) {
  const Pane rows =
      pane_part(m->pane, 0, 0, m->pane.width, m->top + (int32_t)m->shown_rows * m->pitch);
  const int32_t from = matrix_y(m, link->other, 0), to = matrix_y(m, link->where, 1),
                x = edge + 1 + lane;
  for (int32_t y = max_i32(min_i32(from, to), m->top); y <= min_i32(max_i32(from, to), rows.height);
       y++)
    pane_put(rows, x, y, L'│', style);
  for (int32_t end = 0; end < 2; end++) {
    const int32_t y = end == 0 ? from : to;
    if (y < m->top) continue;
    for (int32_t i = edge; i < x; i++)
      pane_put(rows, i, y, end == 1 && i == edge ? L'◄' : L'─', style);
    pane_put(rows, x, y, y == min_i32(from, to) ? L'╮' : L'╯', style);
  }
}

// Above the columns' heads. In a wrapped string of bits, only a link within one row can be drawn.
static void link_columns(const Matrix *m, Pane lane, const Event *link, Style style) {
  if (link->other / m->columns != link->where / m->columns) return;
  const int32_t offset = m->pane.x - lane.x + (m->cell_width - 1) / 2;
  const int32_t from = offset + matrix_x(m, link->other % m->columns),
                to = offset + matrix_x(m, link->where % m->columns);
  lane = pane_part(lane, 0, 0, m->pane.x - lane.x + m->right, 1);
  for (int32_t x = max_i32(min_i32(from, to), m->pane.x - lane.x + m->left); x <= max_i32(from, to);
       x++)
    pane_put(lane, x, 0, x == to ? L'▼' : x != from ? L'─' : from < to ? L'╭' : L'╮', style);
}

static void draw_verdict(Pane pane, const AttemptRecord *attempt, bool numbers) {
  const Pane border = pane_border(pane, false);
  const NumberPair value = words_pair(attempt->opening.before, attempt->verdict.after);
  int32_t x =
      pane_print(border, 0, 0, PLAIN, " %s → %s ",
                 attempt->judged ? value.before.text : words_number(attempt->opening.before).text,
                 attempt->judged ? value.after.text : "?");
  if (attempt->judged)
    x = pane_text(border, x, 0, BOLD(attempt->verdict.kept ? INK_GOOD : INK_BAD),
                  attempt->verdict.kept ? "✓ kept " : "✗ discarded ");
  char links[200] = "";
  for (uint32_t i = 0; i < attempt->link_count; i++)
    text_append(links, sizeof links, " %u→%u", attempt->links[i].other + 1,
                attempt->links[i].where + 1);
  if (x + 10 < border.width)
    pane_print(border, x + 1, 0, INKED(INK_DIM), " %s%s ",
               attempt->link_count == 0   ? "no copies"
               : !numbers                 ? "bits"
               : attempt->opening.columns ? "columns"
                                          : "rows",
               links);
}

void attempt_draw(const Scene *scene, Pane pane, const AttemptRecord *attempt) {
  const Encoding *encoding = &scene->run->encoding;
  const bool columns = attempt->opening.columns;
  const Event *last = attempt->link_count > 0 ? &attempt->links[attempt->link_count - 1] : NULL;
  uint32_t where = scene->controls->where;
  if (last != NULL)
    where =
        columns ? where - where % encoding->columns + last->where : last->where * encoding->columns;
  const int32_t lanes = !columns
                            ? 0
                            : clamp_i32(pane.height - 1 - 2 * (int32_t)max_u32(encoding->rows, 4),
                                        1, min_i32((int32_t)attempt->link_count, 4));
  const Strip strips[] = {{"was", attempt->before, .quiet = true},
                          {"now", attempt->after, .against = attempt->before}};
  const Matrix m = strips_draw(scene, pane_part(pane, 0, lanes, pane.width, pane.height), strips, 2,
                               where, encoding->rows > 1 ? ROW_LANES + 1 : 0);
  for (int32_t age = min_i32((int32_t)attempt->link_count, columns ? lanes : ROW_LANES);
       age-- > 0;) {
    const Style style = age == 0 ? BOLD(INK_ACCENT) : INKED(INK_DIM);
    if (columns)
      link_columns(&m, pane_part(pane, 0, m.pane.y - pane.y - 1 - age, pane.width, 1),
                   &attempt->links[attempt->link_count - 1 - age], style);
    else
      link_rows(&m, &attempt->links[attempt->link_count - 1 - age], m.right + 7, age, style);
  }
  if (attempt->opening.who == NO_INDEX)
    pane_title(pane, "Entangle the best, by hand");
  else
    pane_title(pane, "%s: solution %u, try %u",
               attempt->repairs > 0 ? "Entangle and repair" : "Entangle", attempt->opening.who + 1,
               attempt->opening.other);
  draw_verdict(pane, attempt, encoding->scales != NULL);
}
