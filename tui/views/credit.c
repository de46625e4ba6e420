// What each phase spent and earned: bars for the whole run, and its share of the gain over time.
#include "tui/views/credit.h"

#include "base/text.h"
#include "tui/draw/plot.h"
#include "tui/views/view.h"

enum { NAME_WIDTH = 15, COUNT_WIDTH = 11, BESTS_WIDTH = 11, PERCENT_WIDTH = 5, LEAST_PLOT = 3 };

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
  static const Ink inks[] = {INK_ZERO, INK_ONE, INK_GOOD, INK_RIVAL, INK_BAD, INK_TEXT};
  return INKED(inks[row % COUNT_OF(inks)]);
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
  const int32_t bests_end = count_end + 1 + PERCENT_WIDTH + bar + BESTS_WIDTH;
  pane_text(pane, 4, 0, INKED(INK_DIM), "phase");
  pane_print_right(pane, count_end, 0, INKED(INK_DIM), "evaluations");
  pane_print_right(pane, bests_end, 0, INKED(INK_DIM), "new bests");
  pane_text(pane, bests_end + 2, 0, INKED(INK_DIM), "gain");
  for (uint32_t row = 0; row < rows->count; row++) {
    const uint32_t index = rows->accounts[row];
    const Account *account = &credit->accounts[index];
    const int32_t y = (int32_t)row + 1;
    pane_key(pane, 1, y, L'─', style_of(row));
    pane_key(pane, 2, y, 'a' + row, style_of(row));
    pane_text(pane, 4, y, PLAIN, credit_name(credit, index));
    pane_print_right(pane, count_end, y, PLAIN, "%s", number_grouped(account->evaluations).text);
    const double spent = credit_spent(credit, index);
    draw_share(pane, count_end + 1, y, bar, spent, INKED(INK_DIM));
    pane_print_right(pane, bests_end, y, PLAIN, "%s", number_grouped(account->improvements).text);
    draw_share(pane, bests_end + 2, y, bar, credit_share(credit, index), style_of(row));
  }
  return (int32_t)rows->count + 1;
}

// Two dots thick, so that its colour can be told from across a room.
static void draw_thick(const Plot *plot, double x1, double y1, double x2, double y2, Style style) {
  for (int32_t right = 0; right < 2; right++)
    for (int32_t up = 0; up < 2; up++)
      dots_line(plot->area, plot_x(plot, x1) + right, plot_y(plot, y1) - up,
                plot_x(plot, x2) + right, plot_y(plot, y2) - up, 1, style);
}

static void draw_course(const Credit *credit, uint32_t account, const Plot *plot, Style style) {
  double shares[CREDIT_SPANS];
  credit_course(credit, account, shares);
  double x = 0;
  double y = 0;
  for (uint64_t k = 0; k <= credit->generation / credit->span; k++) {
    const double end = (double)min_u64((k + 1) * credit->span - 1, credit->generation);
    draw_thick(plot, x, y, end, 100 * shares[k], style);
    x = end;
    y = 100 * shares[k];
  }
}

static void draw_courses(const Scene *scene, const Rows *rows, Pane pane) {
  const Credit *credit = scene->credit->credit;
  const double last = (double)max_u64(credit->generation, 1);
  const double top = 100 * credit_share(credit, credit_leader(credit));
  const Axis up = axis_between(0, top > 50 ? 100 : 50);
  const Plot plot = plot_begin(pane, axis_between(0, last), up, "generation", true);
  for (uint32_t row = 0; row < rows->count; row++)
    draw_course(credit, rows->accounts[row], &plot, style_of(row));
  // The letters are staggered, so that lines which end together can still be told apart.
  for (uint32_t row = 0; row < rows->count; row++) {
    double shares[CREDIT_SPANS];
    credit_course(credit, rows->accounts[row], shares);
    const uint64_t k = credit->generation / credit->span * (30 - row) / 30;
    const double end = (double)min_u64((k + 1) * credit->span - 1, credit->generation);
    plot_mark(&plot, end, 100 * shares[k], 'a' + row, style_of(row));
  }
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
  draw_courses(scene, &rows, below);
}

const View credit_view = {.name = "credit", .draw = draw};
