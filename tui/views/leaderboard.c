// Every set-up tried, with its median run and its verdict against the baseline.
#include <math.h>
#include <string.h>

#include "tui/draw/legend.h"
#include "tui/views/view.h"
#include "tui/words/verdicts.h"

enum { WIDE = 72 }; // from here on there is room for costs and whole verdicts

// Where the columns lie: the figures end at theirs, and the verdict starts at its own.
typedef struct {
  int32_t name_width, median, wins, verdict;
  bool wide;
} Columns;

static Columns columns_of(Pane pane) {
  const bool wide = pane.width >= WIDE;
  const int32_t gap = wide ? 3 : 1;
  const int32_t verdict = pane.width - (wide ? 20 : 8);
  const int32_t median = verdict - 4 - 2 * gap;
  return (Columns){.name_width = max_i32(median - (wide ? 33 : 11), 0),
                   .median = median,
                   .wins = verdict - gap,
                   .verdict = verdict,
                   .wide = wide};
}

static Text median_text(const TriedResult *result, bool wide) {
  Text text = {0};
  if (wide)
    words_standing(&text, (Standing){.value = result->median,
                                     .cost = result->cost,
                                     .solved = result->solved,
                                     .at_floor = result->at_floor});
  else
    text_add(&text, "%s", result->solved ? "solved" : words_number(result->median).text);
  return text;
}

static void draw_verdict(Pane pane, Columns columns, int32_t y, const TriedResult *result) {
  if (isnan(result->wins)) {
    pane_text(pane, columns.verdict, y, INKED(INK_DIM), "unjudged");
    return;
  }
  pane_print_right(pane, columns.wins, y, INKED(INK_TEXT), "%.0f%%", 100 * result->wins);
  if (!(result->p < 0.05))
    pane_text(pane, columns.verdict, y, INKED(INK_DIM),
              columns.wide ? verdict_name(VERDICT_UNCLEAR) : "unclear");
  else if (result->wins > 0.5)
    pane_text(pane, columns.verdict, y, BOLD(INK_GOOD), verdict_name(VERDICT_BETTER));
  else
    pane_text(pane, columns.verdict, y, INKED(INK_BAD), verdict_name(VERDICT_WORSE));
}

// The parameter whose name ends at `end`, or NULL.
static const ParamSpec *param_before(const Algorithm *algorithm, const char *text,
                                     const char *end) {
  const char *word = end;
  while (word > text && word[-1] != ' ') word--;
  const Text name = text_of("%.*s", (int)(end - word), word);
  for (uint32_t i = 0; i < algorithm->param_count; i++)
    if (strcmp(algorithm->params[i].name, name.text) == 0) return &algorithm->params[i];
  return NULL;
}

// "mu=0.2" for "mu = 0.2", or with the symbols that the Parameters panel shows, "μ=0.2".
static Text squeezed(const Algorithm *algorithm, const char *name, bool with_symbols) {
  Text text = {0};
  for (const char *sign = strstr(name, " = "); sign != NULL; sign = strstr(name, " = ")) {
    const ParamSpec *spec = with_symbols ? param_before(algorithm, name, sign) : NULL;
    if (spec != NULL && spec->symbol != NULL && spec->symbol[0] != '\0')
      text_add(&text, "%.*s%s=", (int)(sign - strlen(spec->name) - name), name, spec->symbol);
    else
      text_add(&text, "%.*s=", (int)(sign - name), name);
    name = sign + strlen(" = ");
  }
  text_add(&text, "%s", name);
  return text;
}

// The fullest form of a row's name that fits in `width`, or else the shortest.
static Text name_within(const Scene *scene, Pane pane, const TriedSetup *row, int32_t width) {
  Text whole = {0};
  words_tried(&whole, scene->live, row);
  if (pane_measure(pane, whole.text) <= width) return whole;
  const Text tight = squeezed(row->setup.algorithm, whole.text, false);
  if (pane_measure(pane, tight.text) <= width) return tight;
  return squeezed(row->setup.algorithm, whole.text, true);
}

// A name that is too long for its column has a line of its own, above its figures.
static int32_t height_of(const Scene *scene, Pane pane, const TriedSetup *row) {
  const int32_t width = columns_of(pane).name_width;
  const bool fits = pane_measure(pane, name_within(scene, pane, row, width).text) <= width;
  return fits || pane.height < 3 ? 1 : 2;
}

static void draw_row(const Scene *scene, Pane pane, const TriedSetup *row) {
  const Columns columns = columns_of(pane);
  const bool is_current = live_follows(scene->live, &row->setup, &row->script);
  if (is_current) pane_mark(pane, 0, 0, L'▸', BOLD(INK_ACCENT));
  const int32_t y = pane.height - 1;
  const int32_t width = y > 0 ? pane.width - 2 : columns.name_width;
  pane_text(pane_part(pane, 2, 0, width, 1), 0, 0, INKED(INK_TEXT),
            name_within(scene, pane, row, width).text);
  pane_print_right(pane, columns.median, y, INKED(INK_TEXT), "%s",
                   median_text(&row->result, columns.wide).text);
  if (live_is_pinned(scene->live, &row->setup, &row->script))
    pane_text(pane, columns.verdict, y, INKED(INK_ONE), "pinned");
  else
    draw_verdict(pane, columns, y, &row->result);
}

// Unless the list has the keys, it keeps this run in sight.
static uint32_t row_in_sight(const Scene *scene) {
  const Leaderboard *board = scene->leaderboard;
  for (uint32_t i = 0; i < board->count && !scene->focused; i++)
    if (live_follows(scene->live, &board->rows[i].setup, &board->rows[i].script)) return i;
  return scene_row(scene, STEER_LEADERBOARD, board->count, 0);
}

// A heading, and from the start a row for the first change, so that the band keeps its scale.
static int32_t count_rows(const Scene *scene) {
  return 1 + max_i32((int32_t)scene->leaderboard->count, 2);
}

// The pane's first line is the heading's.
static void draw_rows(const Scene *scene, Pane pane) {
  const TriedSetup *rows = scene->leaderboard->rows;
  const uint32_t count = (uint32_t)scene->leaderboard->count;
  const uint32_t chosen = row_in_sight(scene);
  uint32_t first = min_u32(scroll_to(chosen, (uint32_t)max_i32(pane.height - 1, 0), count), chosen);
  int32_t end = 1;
  for (uint32_t i = first; i <= chosen; i++) end += height_of(scene, pane, &rows[i]);
  for (; first < chosen && end > pane.height; first++) end -= height_of(scene, pane, &rows[first]);
  int32_t y = 1;
  for (uint32_t i = first; i < count; i++) {
    const int32_t height = height_of(scene, pane, &rows[i]);
    if (y + height > pane.height) return;
    const Pane row = pane_part(pane, 0, y, pane.width, height);
    draw_row(scene, row, &rows[i]);
    pane_spot(row, SPOT_ROW, i);
    for (int32_t line = 0; scene->focused && i == chosen && line < height; line++)
      pane_choose_row(row, line);
    y += height;
  }
}

static void draw(const Scene *scene, Pane pane) {
  const Leaderboard *board = scene->leaderboard;
  const uint32_t count = (uint32_t)board->count;
  if (count == 0) {
    pane_title(pane, "Leaderboard");
    pane_note(pane, "Each set-up that has run over many seeds is listed here.");
    return;
  }
  Legend legend = {0};
  legend_list(&legend, L'▸', BOLD(INK_ACCENT), "this run");
  pane = legend_draw(&legend, pane, pane_title(pane, "Leaderboard: %u tried", count));
  const Columns columns = columns_of(pane);
  pane_text(pane, 2, 0, INKED(INK_DIM), "set-up");
  pane_print_right(pane, columns.median, 0, INKED(INK_DIM), "median end");
  pane_print_right(pane, columns.wins, 0, INKED(INK_DIM), "wins");
  pane_text(pane, columns.verdict, 0, INKED(INK_DIM), "verdict");

  draw_rows(scene, pane);
  if (board->comparisons >= MANY_COMPARISONS)
    pane_footer(pane, "%u tests: a lucky one is likely; J checks", board->comparisons);
  else
    pane_footer(pane, "K pins, J checks");
}

const View leaderboard_view = {
    .name = "leaderboard", .draw = draw, .rows = count_rows, .steer = STEER_LEADERBOARD};
