#include <math.h>
#include <string.h>

#include "base/axis.h"
#include "base/call_off.h"
#include "base/svg.h"
#include "sessions/export/figures.h"
#include "sessions/survey/tapestry_weave.h"

enum {
  LEFT = 100,
  WIDTH = 760,
  TOP = 110,
  HEIGHT = 480,
  BOTTOM = TOP + HEIGHT,
  WRONG_HEIGHT = 44,
  MOST_ROWS = 240,
  MOST_COLUMNS = 380,
  SHADES = 40, // few enough that neighbours merge into one rectangle
  WRONG_INK = 0xB0103C
};

// For each of weave_marks.
static const struct {
  const char *glyph;
  Rgb ink;
} signs[WEAVE_MARKS] = {{"▾", 0x8700AF}, {"2", 0x8700AF}, {"×", SVG_INK}, {"◆", SVG_GREEN}};

static double left_of(const Weave *weave, double x) { return LEFT + x * WIDTH / weave->columns; }
static double top_of(const Weave *weave, double row) { return TOP + row * HEIGHT / weave->rows; }

static Rgb colour_of(const Weave *weave, double value) {
  const double shade = round(value * SHADES) / SHADES;
  if (weave->tapestry->kind != THREADS_SPREAD) return colour_of_probability(shade, true);
  return colour_of_height(shade);
}

static void draw_row(const Weave *weave, uint32_t row, FILE *out) {
  for (uint32_t x = 0; x < weave->columns;) {
    const uint32_t start = x;
    const Rgb fill = colour_of(weave, weave_value(weave, row, start));
    while (x < weave->columns && colour_of(weave, weave_value(weave, row, x)) == fill) x++;
    svg_rect(out, left_of(weave, start), top_of(weave, row),
             left_of(weave, x) - left_of(weave, start), (double)HEIGHT / weave->rows, fill);
  }
}

// A line through a lone thread while it is wrong, and a dot beside a row that ends with any wrong.
static void draw_wrong_in_row(const Weave *weave, uint32_t row, FILE *out) {
  const Band band = weave_band(weave, row);
  const double y = top_of(weave, row + 0.5);
  const double thickness = fmin(2, 0.4 * HEIGHT / weave->rows);
  if (weave_wrong(weave, band, weave->columns - 1) > 0)
    svg_dot(out, LEFT + WIDTH + 9, y, 1.5 * thickness, WRONG_INK);
  if (weave->tapestry->threads > weave->rows) return;
  for (uint32_t x = 0; x < weave->columns; x++) {
    const uint32_t start = x;
    while (x < weave->columns && weave_wrong(weave, band, x) > 0) x++;
    if (x > start)
      svg_line(out, left_of(weave, start), y, left_of(weave, x), y, WRONG_INK, thickness);
  }
}

static void draw_wrong_counts(const Weave *weave, double base, FILE *out) {
  const uint32_t most = weave_most_wrong(weave);
  for (uint32_t x = 0; x < weave->columns; x++) {
    const uint32_t wrong = weave->tapestry->columns[weave_column(weave, x)].wrong;
    if (wrong == 0) continue;
    const double height = (WRONG_HEIGHT - 10.0) * wrong / most;
    svg_rect(out, left_of(weave, x), base - height, (double)WIDTH / weave->columns, height,
             WRONG_INK);
  }
  svg_text(out, LEFT - 8, base - 20, 13, ANCHOR_END, WRONG_INK, "wrong");
  svg_text(out, LEFT - 8, base - 4, 13, ANCHOR_END, WRONG_INK, "0 to %u", most);
}

static void draw_labels(const Weave *weave, const Run *run, FILE *out) {
  Text above = {0};
  double vacant = TOP;
  for (uint32_t row = 0; row < weave->rows; row++) {
    const Text label = weave_label(weave, run, row);
    const double y = top_of(weave, row);
    if (strcmp(label.text, above.text) != 0 && y >= vacant) {
      svg_line(out, LEFT - 5, y, LEFT, y, SVG_GREY, 1);
      svg_text(out, LEFT - 8, y + 11, 12, ANCHOR_END, SVG_INK, "%s", label.text);
      vacant = y + 13;
    }
    above = label;
    if (weave->is_split && (row == 0 || row == weave->rows_of_1))
      svg_text(out, 16, y + 12, 15, ANCHOR_START, SVG_INK, "%s", weave_ending(weave, row));
  }
}

static void draw_axis(const Weave *weave, double base, FILE *out) {
  const double last = (double)weave_generation(weave, weave->columns - 1);
  const Axis axis = axis_between(0, fmax(last, 1));
  double ticks[AXIS_MOST_TICKS];
  const size_t count = axis_ticks(&axis, 8, ticks);
  svg_line(out, LEFT, base, LEFT + WIDTH, base, SVG_GREY, 1);
  for (size_t i = 0; i < count; i++) {
    if (ticks[i] != floor(ticks[i]) || ticks[i] > last) continue;
    const double x = left_of(weave, weave_x_of(weave, (uint64_t)ticks[i]) + 0.5);
    svg_line(out, x, base, x, base + 5, SVG_GREY, 1);
    svg_text(out, x, base + 22, 13, ANCHOR_MIDDLE, SVG_INK, "%s", axis_label(&axis, ticks[i]).text);
  }
  svg_text(out, LEFT + WIDTH / 2.0, base + 44, 15, ANCHOR_MIDDLE, SVG_INK, "generation");
}

// Returns where the next key may start.
static double draw_key(double x, double y, const char *glyph, Rgb ink, const char *name,
                       FILE *out) {
  svg_text(out, x, y, 14, ANCHOR_MIDDLE, ink, "%s", glyph);
  svg_text(out, x + 10, y, 13, ANCHOR_START, SVG_INK, "%s", name);
  return x + 30 + 7 * (double)strlen(name);
}

// Each kind has a line of its own above the picture, and a key at `key_y`.
static void draw_marks(const Weave *weave, uint64_t cursor, double key_y, FILE *out) {
  double key_x = LEFT + 290;
  double y = TOP - 4;
  for (size_t i = 0; i < WEAVE_MARKS; i++) {
    bool any = false;
    for (uint32_t x = 0; x < weave->columns; x++) {
      if ((weave_marks_at(weave, x) & weave_marks[i].mark) == 0) continue;
      svg_text(out, left_of(weave, x + 0.5), y, 14, ANCHOR_MIDDLE, signs[i].ink, "%s",
               signs[i].glyph);
      any = true;
    }
    if (!any) continue;
    key_x = draw_key(key_x, key_y, signs[i].glyph, signs[i].ink, weave_marks[i].name, out);
    y -= 12;
  }
  const double x = left_of(weave, weave_x_of(weave, cursor) + 0.5);
  svg_line(out, x, TOP, x, BOTTOM, SVG_INK, 1);
  key_x = draw_key(key_x, key_y, "|", SVG_INK, "cursor", out);
  if (weave->tapestry->knows_right) draw_key(key_x, key_y, "•", WRONG_INK, "ends wrong", out);
}

static void draw_scale(const Weave *weave, double y, FILE *out) {
  const bool is_spread = weave->tapestry->kind == THREADS_SPREAD;
  for (int32_t i = 0; i <= SHADES; i++)
    svg_rect(out, LEFT + 6 * i, y - 13, 6, 16, colour_of(weave, (double)i / SHADES));
  for (uint32_t i = 0; i <= 2; i++) {
    const uint32_t decades = i * weave_decades(weave) / 2;
    Text label = text_of("%g", is_spread ? 1 : i / 2.0);
    if (is_spread && i > 0)
      label = text_of("%s1e-%u", decades == TAPESTRY_DECADES ? "≤" : "", decades);
    svg_text(out, LEFT + 3 + 3.0 * SHADES * i, y + 20, 13, ANCHOR_MIDDLE, SVG_INK, "%s",
             label.text);
  }
  svg_text(out, LEFT - 8, y, 15, ANCHOR_END, SVG_INK, "%s", is_spread ? "spread" : "P(1)");
}

static void draw_notes(const Weave *weave, const Run *run, double y, FILE *out) {
  const Tapestry *tapestry = weave->tapestry;
  svg_text(out, 30, y, 11, ANCHOR_START, SVG_GREY, "%s", tapestry_describe(tapestry, run).text);
  if (tapestry->threads > weave->rows)
    svg_text(out, 30, y + 16, 11, ANCHOR_START, SVG_GREY, "Rows are averaged%s.",
             weave->is_split ? ", those that end nearer 1 (→1) apart from the others (→0)" : "");
  else if (tapestry->knows_right)
    svg_text(out, 30, y + 16, 11, ANCHOR_START, SVG_GREY,
             "A line runs through a row while it is wrong.");
}

static void draw_figure(const Timeline *timeline, const Weave *weave, FILE *out) {
  const bool knows_right = weave->tapestry->knows_right;
  const double base = BOTTOM + (knows_right ? WRONG_HEIGHT : 0);
  figure_begin(timeline, 900, base + 150, "The whole run", out);
  for (uint32_t row = 0; row < weave->rows; row++) draw_row(weave, row, out);
  if (knows_right) {
    for (uint32_t row = 0; row < weave->rows; row++) draw_wrong_in_row(weave, row, out);
    draw_wrong_counts(weave, base, out);
  }
  draw_labels(weave, timeline->moment.run, out);
  draw_axis(weave, base, out);
  draw_marks(weave, timeline->moment.at.generation, base + 74, out);
  draw_scale(weave, base + 74, out);
  draw_notes(weave, timeline->moment.run, base + 120, out);
  svg_end(out);
}

bool figure_tapestry(const Timeline *timeline, FILE *out, Status *status) {
  Tapestry tapestry = {0};
  while (!tapestry_follow(&tapestry, timeline, call_off_deadline())) {
    if (call_off_check(status)) continue;
    tapestry_release(&tapestry);
    return false;
  }
  Weave weave;
  const bool woven = weave_init(&weave, &tapestry, min_u32(tapestry.threads, MOST_ROWS),
                                min_u32(tapestry.count, MOST_COLUMNS));
  if (woven) draw_figure(timeline, &weave, out);
  weave_release(&weave);
  tapestry_release(&tapestry);
  return woven || STATUS_NO_MEMORY(status);
}
