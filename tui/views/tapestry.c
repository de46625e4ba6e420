// The whole run in one picture: Q-bits or variables down, and generations across.
#include "tui/views/tapestry.h"

#include <math.h>
#include <string.h>

#include "base/axis.h"
#include "sessions/survey/tapestry_weave.h"
#include "tui/draw/legend.h"
#include "tui/views/heat.h"
#include "tui/views/view.h"

enum { GUTTER = 10, WRONG_GUTTER = 5 };

// For each of weave_marks, as on the ruler.
static const struct {
  uint32_t glyph;
  Ink ink;
} signs[WEAVE_MARKS] = {{'m', INK_RIVAL}, {'2', INK_RIVAL}, {'X', INK_BAD}, {L'◆', INK_ACCENT}};

static Ink ink_of(const Tapestry *tapestry, double value) {
  if (tapestry->kind != THREADS_SPREAD) return style_of_heat(value).paper;
  return ink_of_land(value);
}

// A cell of one value, in any look.
static void draw_swatch(const Tapestry *tapestry, Pane cell, double value) {
  if (cell.canvas->look.depth == COLOURS_RICH)
    pane_put(cell, 0, 0, ' ', (Style){.paper = (uint8_t)ink_of(tapestry, value)});
  else if (tapestry->kind == THREADS_SPREAD)
    pane_put(cell, 0, 0, (uint32_t)L"█▓▒░ "[lround(4 * value)], PLAIN);
  else
    heat_draw(cell, value, 0, false);
}

static void draw_spread_scale(const Weave *weave, Pane pane, int32_t from) {
  enum { SWATCHES = 16 };
  const Pane border = pane_border(pane, true);
  const uint32_t decades = weave_decades(weave);
  const Text end = text_of(" %s1e-%u ", decades == TAPESTRY_DECADES ? "≤" : "", decades);
  const char *start = " spread 1 ";
  const int32_t room = border.width - SWATCHES - pane_measure(border, end.text);
  int32_t x = pane_text(border, max_i32(room - pane_measure(border, start), from), 0,
                        INKED(INK_DIM), start);
  for (int32_t i = 0; i < SWATCHES; i++)
    draw_swatch(weave->tapestry, pane_part(border, x++, 0, 1, 1), i / (SWATCHES - 1.0));
  pane_text(border, x, 0, INKED(INK_DIM), end.text);
}

static void draw_title(const Weave *weave, Pane pane) {
  const Tapestry *tapestry = weave->tapestry;
  Text title = text_of("%s", pane.width >= 60 ? "The whole run" : "Run");
  if (!tapestry->survey.complete)
    text_add(&title, ", %.0f%% read", floor(100 * survey_progress(&tapestry->survey)));
  else if (pane.width >= 60)
    text_add(&title, ": %u %s", tapestry->threads, tapestry_units(tapestry));
  if (tapestry->threads > weave->rows) text_add(&title, ", averaged");
  if (weave->is_split && pane.width >= 72) text_add(&title, " by ending (→)");
  const int32_t end = pane_title(pane, "%s", title.text);
  if (tapestry->kind == THREADS_SPREAD)
    draw_spread_scale(weave, pane, end);
  else
    heat_legend(pane, end);
}

static void draw_cloth(const Weave *weave, Pane cloth) {
  const Tapestry *tapestry = weave->tapestry;
  const uint32_t each = weave->rows / (uint32_t)cloth.height;
  for (int32_t y = 0; y < cloth.height; y++) {
    const uint32_t row = (uint32_t)y * each;
    const uint32_t thread = weave->order[weave_band(weave, row).first];
    for (uint32_t x = 0; x < weave->columns; x++) {
      const Pane cell = pane_part(cloth, (int32_t)x, y, 1, 1);
      const double upper = weave_value(weave, row, x);
      const double lower = each == 2 ? weave_value(weave, row + 1, x) : upper;
      const Style halves = {.ink = (uint8_t)ink_of(tapestry, upper),
                            .paper = (uint8_t)ink_of(tapestry, lower)};
      if (halves.ink == halves.paper)
        draw_swatch(tapestry, cell, upper);
      else
        pane_put(cell, 0, 0, L'▀', halves);
      pane_spot(cell, SPOT_THREAD, weave_column(weave, x) * THREAD_SPOTS + thread);
    }
  }
}

// Each line's name at its left, and at its right how many of its threads end on the wrong bit.
static void draw_gutters(const Weave *weave, const Run *run, Pane lines) {
  const uint32_t each = weave->rows / (uint32_t)lines.height;
  const Pane names = pane_part(lines, 0, 0, GUTTER - 1, lines.height);
  const int32_t indent = pane_measure(names, weave_ending(weave, 0));
  Text above = {0};
  uint32_t counted = 0; // a thread that spans two lines counts in the first
  for (int32_t y = 0; y < lines.height; y++) {
    const Text label = weave_label(weave, run, (uint32_t)y * each);
    if (strcmp(label.text, above.text) != 0)
      pane_text(names, max_i32(names.width - pane_measure(names, label.text), indent), y,
                INKED(INK_DIM), label.text);
    above = label;
    const char *ending = weave_ending(weave, (uint32_t)y * each);
    if (y == 0 || strcmp(ending, weave_ending(weave, (uint32_t)(y - 1) * each)) != 0)
      pane_text(names, 0, y, BOLD(INK_TEXT), ending);
    const Band last = weave_band(weave, ((uint32_t)y + 1) * each - 1);
    const Band fresh = {.first = counted, .count = last.first + last.count - counted};
    counted += fresh.count;
    const uint32_t wrong = weave_wrong(weave, fresh, weave->columns - 1);
    if (wrong == 0) continue;
    const int32_t x = GUTTER + (int32_t)weave->columns;
    pane_mark(lines, x, y, '!', BOLD(INK_BAD));
    pane_print(lines, x + 1, y, INKED(INK_BAD), "%u", wrong);
  }
}

static void draw_marks(const Weave *weave, Pane line) {
  for (uint32_t x = 0; x < weave->columns; x++)
    for (size_t i = 0; i < WEAVE_MARKS; i++)
      if ((weave_marks_at(weave, x) & weave_marks[i].mark) != 0)
        pane_mark(line, GUTTER + (int32_t)x, 0, signs[i].glyph, BOLD(signs[i].ink));
}

static void draw_wrong_line(const Weave *weave, Pane line) {
  const uint32_t most = weave_most_wrong(weave);
  pane_print_right(line, GUTTER - 1, 0, INKED(most > 0 ? INK_BAD : INK_DIM), "wrong");
  for (uint32_t x = 0; x < weave->columns && most > 0; x++) {
    const uint32_t wrong = weave->tapestry->columns[weave_column(weave, x)].wrong;
    const uint32_t eighths = (8 * wrong + most - 1) / most;
    pane_put(line, GUTTER + (int32_t)x, 0, (uint32_t)L" ▁▂▃▄▅▆▇█"[eighths], INKED(INK_BAD));
  }
  if (most == 0)
    pane_text(line, GUTTER, 0, INKED(INK_DIM), "bits: none so far");
  else
    pane_print(line, GUTTER + (int32_t)weave->columns, 0, INKED(INK_DIM), "≤%u", most);
}

// A number starts at its generation's column, and gives way to the cursor.
static void draw_axis(const Weave *weave, const Scene *scene, Pane border) {
  const uint64_t last = weave_generation(weave, weave->columns - 1);
  const int32_t cursor = GUTTER + (int32_t)weave_x_of(weave, scene->moment->at.generation);
  const Axis axis = axis_between(0, fmax((double)last, 1));
  double ticks[AXIS_MOST_TICKS];
  const size_t count = axis_ticks(&axis, min_u32(max_u32(weave->columns / 9, 2), 12), ticks);
  int32_t vacant = pane_text(border, GUTTER - 5, 0, INKED(INK_DIM), " gen ");
  for (size_t i = 0; i < count; i++) {
    if (ticks[i] != floor(ticks[i]) || ticks[i] > (double)last) continue;
    const NumberText label = axis_label(&axis, ticks[i]);
    const int32_t width = pane_measure(border, label.text);
    const int32_t x =
        min_i32(GUTTER + (int32_t)weave_x_of(weave, (uint64_t)ticks[i]), border.width - width);
    if (x < vacant || (cursor >= x && cursor < x + width)) continue;
    vacant = pane_text(border, x, 0, INKED(INK_DIM), label.text) + 1;
  }
  if (tapestry_covers(weave->tapestry, scene->moment->at.generation))
    pane_mark(border, cursor, 0, L'▲', BOLD(INK_ACCENT));
}

// The selected thread and, while the arrows have moved off the cursor, where Enter would go.
static void draw_pointers(const Weave *weave, const Scene *scene, Pane lines) {
  const uint32_t each = weave->rows / (uint32_t)lines.height;
  const int32_t y = (int32_t)(weave_row_of(weave, scene->controls->where) / each);
  pane_mark(lines, GUTTER - 1, y, L'▶', BOLD(INK_ACCENT));
  const uint32_t aim = scene->controls->rows[STEER_TAPESTRY];
  if (!scene->focused || aim == NO_INDEX) return;
  const Style style = {.bold = true, .reverse = true};
  const int32_t x = GUTTER + (int32_t)weave_x_of(weave, aim);
  const uint32_t spot = pane_cell(lines, x, y)->value;
  pane_mark(lines, x, y, '+', style);
  pane_spot(pane_part(lines, x, y, 1, 1), SPOT_THREAD, spot);
}

// Returns whether the run has any mark to show.
static bool list_marks(const Scene *scene, Legend *legend) {
  const Tapestry *tapestry = scene->tapestry;
  uint32_t marks = 0;
  for (uint32_t i = 0; i < tapestry->count; i++) marks |= tapestry->columns[i].marks;
  for (size_t i = 0; i < WEAVE_MARKS; i++)
    if ((marks & weave_marks[i].mark) != 0)
      legend_list(legend, signs[i].glyph, BOLD(signs[i].ink), weave_marks[i].name);
  const bool any = legend->count > 0;
  if (tapestry->knows_right) legend_list(legend, '!', BOLD(INK_BAD), "ends wrong");
  legend_list(legend, L'▲', BOLD(INK_ACCENT), "cursor");
  legend_list(legend, L'▶', BOLD(INK_ACCENT), "selected");
  if (scene->focused && scene->controls->rows[STEER_TAPESTRY] != NO_INDEX)
    legend_list(legend, '+', (Style){.bold = true, .reverse = true}, "aim");
  return any;
}

static void draw(const Scene *scene, Pane pane) {
  const Tapestry *tapestry = scene->tapestry;
  if (tapestry == NULL || tapestry->count < 2) {
    const bool is_new = timeline_branch(scene->timeline)->frontier.generation < 2;
    pane_title(pane, "The whole run");
    pane_note(pane, is_new ? "Play the run (Space), and each generation adds a column here."
                           : "Reading the run…");
    return;
  }
  Legend legend = {0};
  const int32_t top = list_marks(scene, &legend) ? 1 : 0;
  const Pane rest = legend_draw(&legend, pane, pane.width);
  const bool counts_wrong = tapestry->knows_right && rest.height >= 5;
  const Pane lines = pane_part(rest, 0, top, rest.width, rest.height - top - counts_wrong);
  const int32_t width = lines.width - GUTTER - (tapestry->knows_right ? WRONG_GUTTER : 0);
  const uint32_t rows =
      (uint32_t)max_i32(lines.height, 0) * tapestry_rows_in_cell(&pane.canvas->look);
  Weave weave;
  if (!weave_init(&weave, tapestry, rows, (uint32_t)max_i32(width, 0))) {
    pane_title(pane, "The whole run (z enlarges)");
    return;
  }
  draw_title(&weave, pane);
  if (top > 0) draw_marks(&weave, rest);
  draw_cloth(&weave, pane_part(lines, GUTTER, 0, width, lines.height));
  draw_gutters(&weave, scene->run, lines);
  if (counts_wrong) draw_wrong_line(&weave, pane_part(rest, 0, rest.height - 1, rest.width, 1));
  draw_axis(&weave, scene, pane_border(pane, false));
  draw_pointers(&weave, scene, lines);
  weave_release(&weave);
}

const View tapestry_view = {.name = "tapestry", .draw = draw, .steer = STEER_TAPESTRY};
