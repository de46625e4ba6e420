// The stuck counter, while it is not yet full.
#include "tui/draw/digits.h"
#include "tui/views/heat.h"
#include "tui/views/strips.h"

enum { WIDEST_STEP = 12, ROOMY_HEIGHT = 22 };

// A block for each check, or one bar where the blocks would not fit.
static void draw_steps(const StuckEvent *stuck, Pane row) {
  const int32_t pitch = min_i32(row.width / (int32_t)max_u32(stuck->limit, 1), WIDEST_STEP);
  if (pitch < 2) {
    pane_bar(row, 0, 0, row.width, (double)stuck->after / stuck->limit, BOLD(INK_ACCENT));
    return;
  }
  for (uint32_t i = 0; i < stuck->limit; i++) {
    const Pane step = pane_part(row, (int32_t)i * pitch, 0, pitch - 1, row.height);
    if (i < stuck->after)
      pane_fill(step, L'█', INKED(INK_ACCENT));
    else
      pane_fill(step, L'░', INKED(INK_DIM));
  }
}

// Returns the rows that it takes.
static int32_t draw_counter(const StuckEvent *stuck, Pane pane) {
  const DigitSize size = pane.height >= ROOMY_HEIGHT ? DIGITS_HUGE : DIGITS_LARGE;
  const int32_t height = digits_height(size);
  const NumberText count = number_exact(stuck->after);
  digits_draw(pane, 1, size, BOLD(INK_ACCENT), count.text);
  const int32_t left = digits_width(size, count.text) + 3;
  const Pane beside = pane_part(pane, left, 0, pane.width - left, height);
  pane_print(beside, 0, 0, BOLD(INK_TEXT), "stuck %u of %u", stuck->after, stuck->limit);
  draw_steps(stuck, pane_part(beside, 0, 1, beside.width, height - 2));
  pane_print(beside, 0, height - 1, INKED(INK_DIM), "At %u, NOT may flip these:", stuck->limit);
  return height;
}

void stuck_draw(const Scene *scene, Pane pane) {
  heat_legend(pane, pane_title(pane, "Stuck counter"));
  const int32_t top = 1 + draw_counter(&scene->moment->latest[EVENT_STUCK].stuck,
                                       pane_part(pane, 0, 1, pane.width, pane.height - 1));
  const Strip qbits = {.label = "", .qbits = scene->run};
  const Pane below = pane_part(pane, 0, top + 1, pane.width, pane.height - top - 1);
  const Matrix m = strips_draw(scene, below, &qbits, 1, scene->controls->where, 0);
  if (matrix_extent(&m).text[0] != '\0') pane_footer(pane, "%s", matrix_extent(&m).text);
}
