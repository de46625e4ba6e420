#include <math.h>

#include "tui/features/home/menu.h"
#include "tui/views/matrix.h"

// A row of Q-bits that settles from left to right.
static void draw_banner(Pane pane) {
  const int32_t end = pane_text(pane, pane_text(pane, 1, 0, BOLD(INK_ACCENT), "qscope  "), 0, PLAIN,
                                "a debugger for quantum-inspired evolution");
  const int32_t count = (pane.width - end - 3) / 2;
  for (int32_t i = 0; i < count; i++) {
    const double lean = (i * i + i / 3) % 3 == 1 ? -0.5 : 0.5;
    pane_fill(pane_part(pane, pane.width - 1 - 2 * (count - i), 0, 2, 1), ' ',
              style_of_heat(0.5 + lean * (i + 1) / count));
  }
}

static void draw_items(const Home *home, Pane pane, size_t first, size_t end, const char *title) {
  const bool has_chosen = home->chosen >= first && home->chosen < end;
  const Pane list = pane_frame(pane, INKED(has_chosen ? INK_ACCENT : INK_FAINT), false);
  const size_t top = first + scroll_to(has_chosen ? (uint32_t)(home->chosen - first) : 0,
                                       (uint32_t)list.height, (uint32_t)(end - first));
  pane_title(list, "%s", title);
  for (size_t i = top; i < end; i++) {
    const Pane row = pane_part(list, 0, (int32_t)(i - top), list.width, 1);
    const bool is_done = home->items[i].is_done;
    if (is_done) pane_put(row, row.width - 1, 0, L'✓', BOLD(INK_GOOD));
    pane_print(pane_part(row, 0, 0, row.width - is_done, 1), 0, 0,
               i == home->chosen ? BOLD(INK_ACCENT) : PLAIN, "%s %s", i == home->chosen ? "▶" : " ",
               home->items[i].title);
    pane_spot(row, SPOT_ROW, (uint32_t)i);
    if (i == home->chosen) pane_choose_row(row, 0);
  }
  const size_t below = end - min_u64(end, top + (size_t)list.height);
  if (below > 0) pane_print(pane_border(list, false), 1, 0, INKED(INK_DIM), " ↓ %zu more ", below);
  size_t done = 0;
  for (size_t i = first; i < end; i++) done += home->items[i].is_done;
  if (done > 0) pane_footer(list, "✓ done: %zu of %zu", done, end - first);
  if (first == end) pane_note(list, "Your runs are saved here by themselves.");
}

static void draw_preview(const Timeline *preview, Pane pane) {
  const Run *run = preview->moment.run;
  const Controls controls = {
      .stride = STRIDE_GENERATION,
      .camera = {.yaw = CAMERA_HOME.yaw, .pitch = CAMERA_HOME.pitch, .held = true},
      .map = {.up = run->problem->dimensions > 1, .zoom = 1}};
  const Scene scene = {preview, &preview->moment, run, .controls = &controls};
  const int32_t split = pane.width / 2;
  view_of_state(&scene)->draw(
      &scene, pane_frame(pane_part(pane, 0, 0, split, pane.height), INKED(INK_FAINT), false));
  curve_view.draw(&scene, pane_frame(pane_part(pane, split, 0, pane.width - split, pane.height),
                                     INKED(INK_FAINT), false));
}

void home_draw(const Home *home, Pane pane) {
  size_t recent = 0;
  while (recent < home->first_lesson && home->items[recent].kind != ITEM_RECENT) recent++;
  const int32_t split = pane.width / 2;
  const int32_t top = pane.height >= 28 ? 2 : 1;
  const int32_t height = min_i32(pane.height - top - 4, 22);
  const int32_t upper = min_i32((int32_t)recent + 2, max_i32(height - 4, height * 2 / 3));
  draw_banner(pane);
  draw_items(home, pane_part(pane, 0, top, split, upper), 0, recent, "Demos and practice");
  draw_items(home, pane_part(pane, 0, top + upper, split, height - upper), recent,
             home->first_lesson, "Recent sessions");
  draw_items(home, pane_part(pane, split, top, pane.width - split, height), home->first_lesson,
             home->count, "Lessons, 5 to 10 minutes each");
  const Pane about =
      pane_frame(pane_part(pane, 0, top + height, pane.width, 4), INKED(INK_FAINT), false);
  if (home->count > 0)
    pane_wrap(pane_part(about, 1, 0, about.width - 2, 2), 0, PLAIN,
              home->items[home->chosen].summary);
  const Pane rest = pane_part(pane, 0, top + height + 4, pane.width, pane.height);
  if (home->preview != NULL && rest.height >= 10) draw_preview(home->preview, rest);
}
