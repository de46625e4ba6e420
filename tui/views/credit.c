// What each phase spent and earned: bars for the whole run, and its share of the gain over time.
#include "tui/views/credit.h"

#include <math.h>

#include "base/text.h"
#include "tui/draw/plot.h"
#include "tui/views/view.h"

enum {
  NAME_WIDTH = 15,
  COUNT_WIDTH = 11,
  BESTS_WIDTH = 11,
  PERCENT_WIDTH = 5,
  LEAST_PLOT = 3,
  LETTER_MARGIN = 3
};

// The accounts that have evaluated something; no other can have improved the best.
typedef struct {
  uint32_t accounts[CREDIT_ACCOUNTS];
  uint32_t count;
} Rows;

static Rows rows_of(const Credit *credit) {
  Rows rows = {.count = 0};
  for (uint32_t i = 0; i < CREDIT_ACCOUNTS; i++)
    if (credit->accounts[i].evaluations > 0) rows.accounts[rows.count++] = i;
  return rows;
}

static Style style_of(uint32_t row) {
  static const Ink inks[] = {INK_ZERO, INK_ONE, INK_GOOD, INK_RIVAL, INK_BAD, INK_DIM};
  return INKED(inks[row % COUNT_OF(inks)]);
}

// A lone phase fills most of the plot, where a bright colour would glare.
static Ink fill_of(const Look *look, uint32_t count, uint32_t row) {
  return count == 1 && look->depth == COLOURS_RICH && !look->ascii ? INK_BAND : style_of(row).ink;
}

static void draw_share(Pane pane, int32_t x, int32_t y, int32_t bar, double share, Style style) {
  pane_print_right(pane, x + PERCENT_WIDTH - 1, y, PLAIN, "%.0f%%", 100 * share);
  if (bar > 0) pane_bar(pane, x + PERCENT_WIDTH, y, bar, share, style);
}

// The table is also the plot's legend. Returns the row after it.
static int32_t draw_table(const Credit *credit, const Rows *rows, Pane pane) {
  const int32_t fixed = NAME_WIDTH + COUNT_WIDTH + BESTS_WIDTH + 2 * PERCENT_WIDTH + 4;
  const int32_t bar = max_i32((pane.width - fixed) / 2, 0);
  const int32_t count_end = NAME_WIDTH + COUNT_WIDTH;
  const int32_t bests_end = count_end + 2 + PERCENT_WIDTH + bar + BESTS_WIDTH;
  pane_text(pane, 4, 0, INKED(INK_DIM), "phase");
  pane_print_right(pane, count_end, 0, INKED(INK_DIM), "evaluations");
  pane_print_right(pane, bests_end, 0, INKED(INK_DIM), "new bests");
  pane_text(pane, bests_end + 2, 0, INKED(INK_DIM), "gain");
  for (uint32_t row = 0; row < rows->count; row++) {
    const uint32_t index = rows->accounts[row];
    const Account *account = &credit->accounts[index];
    const int32_t y = (int32_t)row + 1;
    pane_key(pane, 0, y, L'█', INKED(fill_of(&pane.canvas->look, rows->count, row)));
    pane_key(pane, 2, y, 'a' + row, style_of(row));
    pane_text(pane, 4, y, PLAIN, credit_name(credit, index));
    pane_print_right(pane, count_end, y, PLAIN, "%s", number_grouped(account->evaluations).text);
    const double spent = credit_spent(credit, index);
    draw_share(pane, count_end + 2, y, bar, spent, INKED(INK_DIM));
    pane_print_right(pane, bests_end, y, PLAIN, "%s", number_grouped(account->improvements).text);
    draw_share(pane, bests_end + 2, y, bar, credit_share(credit, index), style_of(row));
  }
  return (int32_t)rows->count + 1;
}

// The gain so far, with each phase's share laid on those of the phases before it.
typedef struct {
  double tops[CREDIT_ACCOUNTS][CREDIT_SPANS]; // of each row's layer, at the end of each span
  uint32_t count;
} Layers;

static void stack(const Credit *credit, const Rows *rows, Layers *layers) {
  layers->count = rows->count;
  for (uint32_t row = 0; row < rows->count; row++) {
    credit_course(credit, rows->accounts[row], layers->tops[row]);
    for (size_t k = 0; k < CREDIT_SPANS && row > 0; k++)
      layers->tops[row][k] += layers->tops[row - 1][k];
  }
}

// The row whose layer holds this share of the gain; the count of rows above them all.
static uint32_t layer_at(const Layers *layers, size_t span, double share) {
  uint32_t row = 0;
  while (row < layers->count && layers->tops[row][span] <= share) row++;
  return row;
}

// A cell has two colours, so it shows the layers at its foot and at its head, and where they meet.
// Without them it has the letter of the layer in its middle.
static void draw_column(const Layers *layers, size_t span, Pane column) {
  const Look *look = &column.canvas->look;
  const double each = 1.0 / column.height;
  for (int32_t i = 0; i < column.height; i++) {
    const int32_t y = column.height - 1 - i;
    if (look->depth != COLOURS_RICH || look->ascii) {
      const uint32_t middle = layer_at(layers, span, (i + 0.5) * each);
      if (middle < layers->count) pane_mark(column, 0, y, 'a' + middle, style_of(middle));
      continue;
    }
    const uint32_t foot = layer_at(layers, span, (i + 1 / 16.0) * each);
    const uint32_t head = layer_at(layers, span, (i + 15 / 16.0) * each);
    if (foot == layers->count) return;
    const long eighths = lround(8 * (layers->tops[foot][span] / each - i));
    Style both = INKED(fill_of(look, layers->count, foot));
    if (head < layers->count) both.paper = (uint8_t)fill_of(look, layers->count, head);
    const uint32_t glyph = L'▁' + (uint32_t)clamp_i32((int32_t)eighths, 1, 7) - 1;
    pane_put(column, 0, y, foot == head ? ' ' : glyph, both);
  }
}

// Each layer's letter stands beside its middle, or as near as the ones below it allow.
static void name_layers(const Layers *layers, size_t span, Pane margin) {
  int32_t y = margin.height;
  for (uint32_t row = 0; row < layers->count; row++) {
    const double foot = row > 0 ? layers->tops[row - 1][span] : 0;
    const double head = layers->tops[row][span];
    if (head - foot < 0.005) continue;
    y = min_i32((int32_t)((1 - (foot + head) / 2) * margin.height), y - 1);
    pane_mark(margin, 1, y, 'a' + row, style_of(row));
  }
}

static void draw_courses(const Credit *credit, const Rows *rows, Pane pane) {
  // A generation is a stretch of the axis, centred on its number.
  const Axis across = axis_between(-0.5, (double)credit->generation + 0.5);
  Pane picture = pane_part(pane, 0, 0, pane.width - LETTER_MARGIN, pane.height);
  picture.framed = pane.framed;
  const Plot plot = plot_begin_fixed(picture, across, axis_between(0, 100), "gen");
  Layers layers;
  stack(credit, rows, &layers);
  for (int32_t x = 0; x < plot.area.width; x++) {
    const double generation = (x + 0.5) / plot.area.width * ((double)credit->generation + 1);
    draw_column(&layers, (size_t)generation / credit->span,
                pane_part(plot.area, x, 0, 1, plot.area.height));
  }
  name_layers(&layers, credit->generation / credit->span,
              pane_part(pane, picture.width, 0, LETTER_MARGIN, plot.area.height));
}

static Text title_of(const CreditReport *report) {
  if (report->of_seeds && report->complete) return text_of("%u seeds together", report->seeds);
  if (report->of_seeds) return text_of("%u of %d seeds so far", report->seeds, CREDIT_SEEDS);
  if (report->credit == NULL) return text_of("this run");
  Text title =
      text_of("this run, to generation %s", number_grouped(report->credit->generation).text);
  if (!report->complete) text_add(&title, " (%.0f%% counted)", 100 * report->progress);
  return title;
}

static void draw(const Scene *scene, Pane pane) {
  const CreditReport *report = scene->credit;
  const Credit *credit = report->credit;
  pane_title(pane, "Credit: %s", title_of(report).text);
  if (credit == NULL) {
    pane_note(pane, report->why_none);
    return;
  }
  const Rows rows = rows_of(credit);
  if (rows.count == 0) {
    pane_note(pane,
              "Nothing has been evaluated yet. Play the run with Space, or press C for 30 seeds.");
    return;
  }
  const int32_t y = draw_table(credit, &rows, pane);
  if (pane.height - y - 1 < LEAST_PLOT) return;
  Pane below = pane_part(pane, 0, y + 1, pane.width, pane.height - y - 1);
  if (credit_leader(credit) == NO_INDEX) {
    pane_note(below, "No gain yet: the first solutions only set the value to beat.");
    return;
  }
  pane_text(pane, 1, y, INKED(INK_DIM), "% of the gain, as it was earned");
  below.framed = pane.framed;
  draw_courses(credit, &rows, below);
}

const View credit_view = {.name = "credit", .draw = draw};
