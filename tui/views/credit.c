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

static const double LEAST_SHARE = 0.005; // less is shown as 0%

// The accounts that have evaluated something; no other can have improved the best.
typedef struct {
  uint32_t accounts[CREDIT_ACCOUNTS];
  Ink inks[CREDIT_ACCOUNTS];  // of each one's letter and bar
  Ink fills[CREDIT_ACCOUNTS]; // of its layer in the plot
  uint32_t count;
} Rows;

static bool has_fills(const Look *look) { return look->depth == COLOURS_RICH; }

static Rows rows_of(const Credit *credit, const Look *look) {
  // Orange, green and red are kept apart, since not everyone can tell them where they meet.
  static const Ink inks[] = {INK_ZERO, INK_ONE, INK_RIVAL, INK_GOOD, INK_DIM, INK_BAD};
  Rows rows = {.count = 0};
  for (uint32_t i = 0; i < CREDIT_ACCOUNTS; i++) {
    if (credit->accounts[i].evaluations == 0) continue;
    const uint32_t row = rows.count++;
    // A phase that earned it all fills most of the plot, where a bright colour would glare.
    const bool is_alone = credit_share(credit, i) > 1 - LEAST_SHARE;
    rows.accounts[row] = i;
    rows.inks[row] = is_alone ? INK_ACCENT : inks[row % COUNT_OF(inks)];
    rows.fills[row] = is_alone && has_fills(look) ? INK_BAND : rows.inks[row];
  }
  return rows;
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
    pane_key(pane, 0, y, L'█', INKED(rows->fills[row]));
    pane_key(pane, 2, y, 'a' + row, INKED(rows->inks[row]));
    pane_text(pane, 4, y, PLAIN, credit_name(credit, index));
    pane_print_right(pane, count_end, y, PLAIN, "%s", number_grouped(account->evaluations).text);
    const double spent = credit_spent(credit, index);
    draw_share(pane, count_end + 2, y, bar, spent, INKED(INK_DIM));
    pane_print_right(pane, bests_end, y, PLAIN, "%s", number_grouped(account->improvements).text);
    draw_share(pane, bests_end + 2, y, bar, credit_share(credit, index), INKED(rows->inks[row]));
  }
  return (int32_t)rows->count + 1;
}

// The gain so far, with each phase's share laid on those of the phases before it.
typedef struct {
  double tops[CREDIT_ACCOUNTS][CREDIT_SPANS]; // of each row's layer, at the end of each span
  const Rows *rows;
} Layers;

static void stack(const Credit *credit, const Rows *rows, Layers *layers) {
  layers->rows = rows;
  for (uint32_t row = 0; row < rows->count; row++) {
    credit_course(credit, rows->accounts[row], layers->tops[row]);
    for (size_t k = 0; k < CREDIT_SPANS && row > 0; k++)
      layers->tops[row][k] += layers->tops[row - 1][k];
  }
}

// The row whose layer holds this share of the gain; the count of rows above them all.
static uint32_t layer_at(const Layers *layers, size_t span, double share) {
  uint32_t row = 0;
  while (row < layers->rows->count && layers->tops[row][span] <= share) row++;
  return row;
}

// The whole cell for one layer: its colour, or without colours its letter.
static void draw_whole(const Rows *rows, uint32_t row, Pane cell) {
  if (row == rows->count) return;
  if (has_fills(&cell.canvas->look))
    pane_put(cell, 0, 0, ' ', (Style){.paper = (uint8_t)rows->fills[row]});
  else
    pane_mark(cell, 0, 0, 'a' + row, INKED(rows->inks[row]));
}

// A cell has two colours, so it shows the layers at its foot and at its head, and where they meet.
static void draw_column(const Layers *layers, size_t span, Pane column) {
  const Rows *rows = layers->rows;
  const bool has_eighths = has_fills(&column.canvas->look) && !column.canvas->look.ascii;
  const double each = 1.0 / column.height;
  for (int32_t i = 0; i < column.height; i++) {
    const Pane cell = pane_part(column, 0, column.height - 1 - i, 1, 1);
    const uint32_t foot = layer_at(layers, span, (i + 1 / 16.0) * each);
    const uint32_t head = layer_at(layers, span, (i + 15 / 16.0) * each);
    if (foot == head || !has_eighths) {
      draw_whole(rows, layer_at(layers, span, (i + 0.5) * each), cell);
      continue;
    }
    const int32_t eighths = (int32_t)lround(8 * (layers->tops[foot][span] / each - i));
    Style both = INKED(rows->fills[foot]);
    if (head < rows->count) both.paper = (uint8_t)rows->fills[head];
    pane_put(cell, 0, 0, L'▁' + (uint32_t)clamp_i32(eighths, 1, 7) - 1, both);
  }
}

// Each layer's letter stands beside its middle, or as near as the ones below it allow.
static void name_layers(const Layers *layers, size_t span, Pane margin) {
  int32_t y = margin.height;
  for (uint32_t row = 0; row < layers->rows->count; row++) {
    const double foot = row > 0 ? layers->tops[row - 1][span] : 0;
    const double head = layers->tops[row][span];
    if (head - foot < LEAST_SHARE) continue;
    y = min_i32((int32_t)((1 - (foot + head) / 2) * margin.height), y - 1);
    pane_mark(margin, 1, y, 'a' + row, INKED(layers->rows->inks[row]));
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
  const Rows rows = rows_of(credit, &pane.canvas->look);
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
