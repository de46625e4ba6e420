// Two Q-bits over the whole run: a column for each stage, with the counts of 00, 01, 10 and 11
// beside what independence predicts, and under it the map of all pairs.
#include "tui/views/pairs.h"

#include <math.h>

#include "base/number.h"

enum {
  LABEL_WIDTH = 3,
  NUMBER_WIDTH = 7,
  COUNTS_WIDTH = 2 * NUMBER_WIDTH + 1,
  BELL_WIDTH = 8,
  FIRST_OUTCOME_ROW = 2,
  VERDICT_ROW = FIRST_OUTCOME_ROW + 4,
  TABLE_HEIGHT = VERDICT_ROW + 1,
  MOST_BAR = 24,
  BESIDE_BAR = 6,   // where the map stands beside the table
  LEAST_TABLE = 33, // for the map's legend under it
  BESIDE_KEY_ROWS = 5,
  LEAST_MAP = 36
};

static const char *const stage_names[PAIR_STAGES] = {[PAIR_MEASURED] = "As measured",
                                                     [PAIR_REPAIRED] = "Repaired",
                                                     [PAIR_ENTANGLED] = "Entangled",
                                                     [PAIR_POPULATION] = "Population"};

typedef struct {
  PairStage stages[PAIR_STAGES];
  int32_t count;
  int32_t width;   // of each
  double full_bar; // the departure that fills a bar
} Columns;

static bool applies(const Scene *scene) { return pairs_lines(scene->run, PAIR_OF_PLACES) > 1; }

static Text name_of(const Run *run, uint32_t place) {
  if (pairs_are_real(run)) return text_of("%s", problem_name_of(run->problem, place).text);
  return text_of("%s", encoding_name(&run->encoding, place).text);
}

static NumberText count_text(double count) {
  if (count < 99999.5) return number_grouped((uint64_t)llround(count));
  NumberText out = {""};
  if (count < 1e8)
    text_append(out.text, sizeof out.text, "%.0fk", count / 1e3);
  else
    text_append(out.text, sizeof out.text, "%.0fM", count / 1e6);
  return out;
}

// Where there is no room for every stage, the one between the other two goes.
static Columns columns_of(const Scene *scene, int32_t room) {
  Columns columns = {.full_bar = 1};
  for (PairStage stage = 0; stage < PAIR_STAGES; stage++) {
    const PairCounts counts = pairs_chosen(scene, stage);
    if (counts.total == 0 || (stage == PAIR_REPAIRED && room < 3 * COUNTS_WIDTH)) continue;
    columns.stages[columns.count++] = stage;
    // A departure that is only just beyond chance must not fill a bar.
    columns.full_bar = fmax(columns.full_bar, 2 * PAIRS_DEVIATIONS * counts.deviation);
    // Nor must a faint one where chance is not tested: a quarter of the total is r = 1.
    if (counts.verdict == PAIR_UNTESTED)
      columns.full_bar = fmax(columns.full_bar, counts.total / 8.0);
    columns.full_bar = fmax(columns.full_bar, fabs(counts.surplus));
  }
  columns.width = room / max_i32(columns.count, 1);
  return columns;
}

static void draw_departure(Pane bar, double share) {
  const int32_t length = (int32_t)lround(fmin(fabs(share), 1) * bar.width);
  for (int32_t x = 0; x < length; x++) {
    if (share > 0)
      pane_mark(bar, x, 0, L'█', INKED(INK_ONE));
    else
      pane_mark(bar, x, 0, L'░', INKED(INK_ZERO));
  }
}

static const char *verdict_word(const PairCounts *counts) {
  switch (counts->verdict) {
  case PAIR_TOO_FEW: return "too few";
  case PAIR_CHANCE: return "chance";
  case PAIR_LINKED: return "linked";
  case PAIR_UNTESTED: break;
  }
  return "";
}

static void draw_counts(Pane pane, PairStage stage, const PairCounts *counts, double full_bar) {
  const int32_t bar_width = clamp_i32(pane.width - COUNTS_WIDTH - 1, 0, MOST_BAR);
  const bool departs = counts->verdict == PAIR_LINKED || counts->verdict == PAIR_UNTESTED;
  pane_text(pane, 2, 0, BOLD(INK_TEXT), stage_names[stage]);
  pane_print_right(pane, NUMBER_WIDTH, 1, INKED(INK_DIM), "seen");
  pane_print_right(pane, 2 * NUMBER_WIDTH, 1, INKED(INK_DIM), "indep.");
  for (int32_t outcome = 0; outcome < 4; outcome++) {
    const int32_t y = FIRST_OUTCOME_ROW + outcome;
    const double seen = counts->seen[outcome];
    const double predicted = counts->predicted[outcome];
    pane_print_right(pane, NUMBER_WIDTH, y, PLAIN, "%s", count_text(seen).text);
    pane_print_right(pane, 2 * NUMBER_WIDTH, y, INKED(INK_DIM), "%s", count_text(predicted).text);
    // Both margins may be off by chance, which is no link; so the bar is of the link alone.
    const bool agree = outcome == 0 || outcome == 3;
    const double share = (agree ? counts->surplus : -counts->surplus) / full_bar;
    if (departs) draw_departure(pane_part(pane, COUNTS_WIDTH, y, bar_width, 1), share);
  }
  const Style style = counts->verdict == PAIR_LINKED ? BOLD(INK_ONE) : PLAIN;
  pane_print(pane, 2, VERDICT_ROW, style, "%s %s", pairs_correlation_text(counts->correlation).text,
             verdict_word(counts));
}

// As many measurements of (|00> + |11>)/√2 would be expected to give this.
static void draw_bell(Pane pane, double total) {
  pane_print_right(pane, pane.width, 0, BOLD(INK_TEXT), "Bell");
  pane_print_right(pane, pane.width, 1, INKED(INK_DIM), "state");
  for (int32_t outcome = 0; outcome < 4; outcome++) {
    const double count = outcome == 0 || outcome == 3 ? total / 2 : 0;
    pane_print_right(pane, pane.width, FIRST_OUTCOME_ROW + outcome, PLAIN, "%s",
                     count_text(count).text);
  }
  pane_print_right(pane, pane.width, VERDICT_ROW, PLAIN, "+1.00");
}

static void draw_labels(Pane pane) {
  pane_text(pane, 0, 1, INKED(INK_DIM), "AB");
  for (int32_t outcome = 0; outcome < 4; outcome++)
    pane_print(pane, 0, FIRST_OUTCOME_ROW + outcome, BOLD(INK_TEXT), "%d%d", outcome / 2,
               outcome % 2);
  pane_text(pane, 1, VERDICT_ROW, INKED(INK_DIM), "r");
}

static const char *lines_name(const Scene *scene) {
  if (scene->pairs->scope == PAIR_OF_ROWS) return "rows";
  return pairs_are_real(scene->run) ? "variables" : "bits";
}

static void draw_maps(const Scene *scene, const Columns *columns, Pane pane) {
  Legend legend = {0};
  pairs_list_map(scene, &legend);
  const int32_t x = pane_print(pane, 0, 0, BOLD(INK_TEXT), "All %s ", lines_name(scene));
  const int32_t rows = x + legend_width(&legend, pane) <= pane.width ? 1 : 2;
  if (pane.height < rows + 3) {
    pane_text(pane, x, 0, INKED(INK_DIM), "are mapped in a taller panel");
    return;
  }
  legend_draw(&legend, pane_part(pane, x, 0, pane.width - x, 2 * rows), 0);
  for (int32_t i = 0; i < columns->count; i++) {
    const Pane map =
        pane_part(pane, 1 + i * columns->width, rows, columns->width, pane.height - rows);
    pairs_draw_map(scene, columns->stages[i], map);
  }
}

// A lone map has the whole height beside the table, and its legend goes under the table.
static void draw_map_beside(const Scene *scene, PairStage stage, Pane pane, int32_t table_width) {
  pane_print(pane, 0, TABLE_HEIGHT, BOLD(INK_TEXT), "Map of all %s", lines_name(scene));
  Legend legend = {0};
  pairs_list_map(scene, &legend);
  legend_draw(&legend, pane_part(pane, 0, TABLE_HEIGHT + 1, table_width, pane.height), 0);
  pairs_draw_map(scene, stage,
                 pane_part(pane, table_width, 0, pane.width - table_width, pane.height));
}

static void draw_footer(const Scene *scene, Pane pane) {
  const Survey *survey = &scene->pairs->survey;
  if (survey->complete)
    pane_footer(pane, "to generation %s", number_grouped(survey->reached.generation).text);
  else
    pane_footer(pane, "counting: %.0f%%", 100 * survey_progress(survey));
}

static void draw(const Scene *scene, Pane pane) {
  if (pairs_of_scene(scene) == NULL) {
    pane_title(pane, "Pairs");
    pane_note(pane, "Counting…");
    return;
  }
  const int32_t title_end =
      pane_title(pane, "A %s, B %s", name_of(scene->run, scene->pairs->a).text,
                 name_of(scene->run, scene->pairs->b).text);
  const bool has_bell = scene_has_qbits(scene) && pane.width >= 3 * COUNTS_WIDTH;
  const int32_t margins = LABEL_WIDTH + (has_bell ? BELL_WIDTH : 0);
  int32_t room = pane.width - margins;
  Columns columns = columns_of(scene, room);
  const int32_t narrow = COUNTS_WIDTH + 1 + BESIDE_BAR;
  const bool beside = columns.count == 1 && room - narrow >= LEAST_MAP &&
                      pane.height >= TABLE_HEIGHT + BESIDE_KEY_ROWS;
  if (beside) {
    room = max_i32(narrow, LEAST_TABLE - margins);
    columns.width = room;
  }
  draw_footer(scene, pane);
  if (columns.count == 0) {
    pane_note(pane, "No solutions to count yet. Space plays the run.");
    return;
  }
  Legend legend = {0};
  legend_list(&legend, L'█', INKED(INK_ONE), "more");
  legend_list(&legend, L'░', INKED(INK_ZERO), "fewer than if independent");
  const Pane body = legend_draw(&legend, pane, title_end);
  draw_labels(body);
  for (int32_t i = 0; i < columns.count; i++) {
    const PairCounts counts = pairs_chosen(scene, columns.stages[i]);
    const int32_t x = LABEL_WIDTH + i * columns.width;
    draw_counts(pane_part(body, x, 0, columns.width, TABLE_HEIGHT), columns.stages[i], &counts,
                columns.full_bar);
  }
  if (has_bell)
    draw_bell(pane_part(body, LABEL_WIDTH + room, 0, BELL_WIDTH - 1, TABLE_HEIGHT),
              pairs_chosen(scene, PAIR_MEASURED).total);
  if (beside) {
    draw_map_beside(scene, columns.stages[0], body, margins + room);
    return;
  }
  const int32_t top = TABLE_HEIGHT + (body.height > 2 * TABLE_HEIGHT + 4);
  draw_maps(scene, &columns, pane_part(body, 0, top, body.width, body.height - top));
}

const View pairs_view = {.name = "pairs", .applies = applies, .draw = draw, .steer = STEER_PAIR};
