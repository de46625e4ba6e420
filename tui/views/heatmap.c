// The Q-bits' P(1): one individual's matrix, the population's mean, or everyone at once.
#include <math.h>

#include "base/bits.h"
#include "base/infeasible.h"
#include "tui/views/heat.h"
#include "tui/views/matrix.h"
#include "tui/views/moving.h"
#include "tui/views/overview.h"
#include "tui/views/view.h"
#include "tui/words/words.h"

enum { VALUE_WIDTH = 8, MOST_AVERAGED = 4, ROOMY_CELL = 6 };

typedef enum { CHANGE_NOT, CHANGE_UP, CHANGE_DOWN, CHANGE_NONE } Change;
static const uint32_t change_glyphs[] = {L'×', L'▲', L'▼', 0};
static const char *const change_names[] = {"NOT", "up", "down"};

// In a narrow cell an arrow takes the gap between two numbers, so only the selected row has them.
static bool arrows_crowd(const Matrix *m) { return m->cell_width < ROOMY_CELL && m->rows > 1; }

// What the cursor's phase has done to a Q-bit; a NOT shows for the rest of its generation.
static Change change_of(const Scene *scene, const Matrix *m, uint32_t who, uint32_t where) {
  const Moment *moment = scene->moment;
  if (who == NO_INDEX) return CHANGE_NONE;
  if (bits_get(moment->flipped + (size_t)who * scene->run->encoding.words, where))
    return CHANGE_NOT;
  // In a narrow cell an arrow hides the value, which matters more once the generation is over.
  if (m->cell_width < 3 && moment_ends_generation(moment)) return CHANGE_NONE;
  if (arrows_crowd(m) && where / m->columns != scene->controls->where / m->columns)
    return CHANGE_NONE;
  const double change =
      inspect_probability(scene->run, who, where) - inspect_probability(moment->before, who, where);
  if (change == 0) return CHANGE_NONE;
  return change > 0 ? CHANGE_UP : CHANGE_DOWN;
}

// The keys lie on the bottom border, so that the grid does not move when a mark comes or goes.
static void draw_footer(Pane pane, const Matrix *m, const bool *drawn, const char *selected) {
  const Pane border = pane_border(pane, false);
  const bool one_row = arrows_crowd(m);
  int32_t x = 0;
  for (Change change = 0; change < CHANGE_NONE; change++) {
    if (change == CHANGE_UP && one_row && (drawn[CHANGE_UP] || drawn[CHANGE_DOWN]))
      x = pane_text(border, x, 0, INKED(INK_DIM), "row: ");
    if (!drawn[change]) continue;
    pane_key(border, x, 0, change_glyphs[change], PLAIN);
    x = pane_print(border, x + 1, 0, INKED(INK_DIM), " %s ", change_names[change]);
  }
  // The part that is in sight gives way to the selected value, as the heads tell it too.
  Text text = text_of(" %s%s ", matrix_extent(m).text, selected);
  if (x + pane_measure(border, text.text) > border.width) text = text_of(" %s ", selected);
  const int32_t start = max_i32(x, border.width - pane_measure(border, text.text));
  pane_text(border, start, 0, INKED(INK_DIM), text.text);
}

// A small value spends its columns on zeros or an exponent, so it gets fewer digits.
static NumberText fitted_value(double value) {
  if (fabs(value) < 0.01) return number_short(value, 1);
  return number_short(value, fabs(value) < 1 ? 3 : 4);
}

static void draw_values(const Scene *scene, const Matrix *m) {
  const Field *best = scene->run->roles[ROLE_BEST_POINT];
  if (best == NULL) return;
  pane_print_right(m->pane, m->right + VALUE_WIDTH, 0, INKED(INK_DIM), "best x");
  const bool has_best = !isnan(feasible_or_nan(scene->run->state->best_value));
  for (uint32_t row = m->first_row; row < m->first_row + m->shown_rows; row++) {
    const NumberText value = fitted_value(best->reals[row]);
    pane_print_right(m->pane, m->right + VALUE_WIDTH, matrix_y(m, row, 0), PLAIN, "%s",
                     has_best ? value.text : "-");
  }
}

static void draw_matrix(const Scene *scene, Pane pane, uint32_t who, int32_t title_end) {
  const uint32_t where = scene->controls->where;
  const bool has_variables = scene->run->encoding.scales != NULL;
  const MatrixWish wish = {
      .where = where, .strips = 1, .margin = has_variables ? VALUE_WIDTH : 0, .grows = true};
  const Matrix m = matrix_fit(pane, scene->run, wish);
  if (scene->focused || pane.canvas->row_step == 0) pane.canvas->row_step = m.columns;
  if (m.shown_rows < m.rows && !scene->controls->zoomed &&
      overview_draw(scene, pane, who, title_end))
    return;
  heat_legend(pane, title_end);
  matrix_draw_heads(&m, where, 0);
  bool drawn[CHANGE_NONE + 1] = {false};
  for (uint32_t row = m.first_row; row < m.first_row + m.shown_rows; row++) {
    for (uint32_t column = m.first_column; column < m.first_column + m.shown_columns; column++) {
      const uint32_t place = matrix_place(&m, row, column);
      if (place == NO_INDEX) break;
      const Change change = change_of(scene, &m, who, place);
      drawn[change] = !scene->is_preview;
      const Pane cell = matrix_cell(&m, row, column, 0);
      const double probability = inspect_probability(scene->run, who, place);
      if (scene->is_preview)
        heat_draw_quiet(cell, probability);
      else
        heat_draw(cell, probability, change_glyphs[change], place == where);
      moving_flash(scene, cell, who, place);
    }
  }
  draw_values(scene, &m);
  const Text selected = text_of("%s: %.3f", encoding_name(&scene->run->encoding, where).text,
                                inspect_probability(scene->run, who, where));
  draw_footer(pane, &m, drawn, selected.text);
}

// The mean of a block of the population's Q-bits, from a few evenly spread within it.
static double block_mean(const Run *run, uint32_t who, uint32_t who_end, uint32_t where,
                         uint32_t where_end) {
  const uint32_t who_step = 1 + (who_end - who) / (MOST_AVERAGED + 1);
  const uint32_t where_step = 1 + (where_end - where) / (4 * MOST_AVERAGED);
  double sum = 0;
  uint32_t count = 0;
  for (uint32_t j = who; j < max_u32(who_end, who + 1); j += who_step) {
    for (uint32_t i = where; i < max_u32(where_end, where + 1); i += where_step) {
      sum += inspect_probability(run, j, i);
      count++;
    }
  }
  return sum / count;
}

// Where a part starts, when `count` things are dealt evenly into `parts`.
static uint32_t share_of(int32_t part, int32_t parts, uint32_t count) {
  return (uint32_t)((uint64_t)part * count / (uint64_t)parts);
}

// A row an individual and a column a Q-bit, stretched or condensed to fill the pane.
static void draw_everyone(const Scene *scene, Pane pane) {
  const Run *run = scene->run;
  const uint32_t people = inspect_individuals(run);
  const uint32_t length = run->encoding.length;
  const int32_t left = pane_measure(pane, number_exact(people).text) + 1;
  const int32_t columns = min_i32(pane.width - left, (int32_t)length);
  const int32_t rows = min_i32(pane.height - 1, (int32_t)people);
  if (columns <= 0 || rows <= 0) return;
  const int32_t wide = min_i32((pane.width - left) / columns, 11);
  const int32_t tall = min_i32((pane.height - 1) / rows, 2);
  for (int32_t row = 0; row < rows; row++) {
    const uint32_t who = share_of(row, rows, people);
    const uint32_t who_end = share_of(row + 1, rows, people);
    const bool chosen = scene->controls->who >= who && scene->controls->who < who_end;
    pane_print_right(pane, left - 1, 1 + row * tall, chosen ? BOLD(INK_ACCENT) : INKED(INK_DIM),
                     "%u", who + 1);
    for (int32_t column = 0; column < columns; column++) {
      const uint32_t where = share_of(column, columns, length);
      const uint32_t where_end = share_of(column + 1, columns, length);
      const bool selected =
          chosen && scene->controls->where >= where && scene->controls->where < where_end;
      const Pane cell = pane_part(pane, left + column * wide, 1 + row * tall, wide, tall);
      heat_draw(cell, block_mean(run, who, who_end, where, where_end), 0, selected);
    }
    pane_spot(pane_part(pane, 0, 1 + row * tall, pane.width, tall), SPOT_INDIVIDUAL, who);
  }
  const int32_t step = wide > 2 ? 1 : 10;
  for (int32_t column = 0; column < columns && column * wide + left + 6 < pane.width;
       column += step)
    pane_print(pane, left + column * wide + (wide - 1) / 2, 0, INKED(INK_DIM), "%u",
               share_of(column, columns, length) + 1);
  const bool averaged = (uint32_t)rows < people || (uint32_t)columns < length;
  pane_footer(pane, "%u individuals × %u Q-bits%s", people, length, averaged ? ", averaged" : "");
}

static void draw(const Scene *scene, Pane pane) {
  const uint32_t people = inspect_individuals(scene->run);
  const uint32_t who = scene->controls->who;
  if (people == 1) {
    draw_matrix(scene, pane, who, pane_title(pane, "Q-bits"));
  } else if (scene->controls->matrix == MATRIX_ONE) {
    draw_matrix(scene, pane, who, pane_title(pane, "Q-bits of %u/%u", who + 1, people));
  } else if (scene->controls->matrix == MATRIX_MEAN) {
    draw_matrix(scene, pane, NO_INDEX, pane_title(pane, "Mean Q-bits"));
  } else {
    heat_legend(pane, pane_title(pane, "Everyone's Q-bits"));
    draw_everyone(scene, pane);
  }
}

const View heatmap_view = {
    .name = "heatmap", .applies = scene_has_qbits, .draw = draw, .steer = STEER_QBIT};
