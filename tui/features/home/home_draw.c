#include <math.h>
#include <string.h>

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

// The title, else its brief form, else that without its generation.
static Text title_within(const HomeItem *item, Pane row) {
  const int32_t room = row.width - pane_measure(row, "▶ ");
  const char *brief = item->brief.text;
  if (brief[0] == '\0' || pane_measure(row, item->title) <= room) return text_of("%s", item->title);
  if (pane_measure(row, brief) <= room) return item->brief;
  return text_of("%.*s", (int)strcspn(brief, ","), brief);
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
               title_within(&home->items[i], row).text);
    pane_spot(row, SPOT_ROW, (uint32_t)i);
    if (i == home->chosen) pane_choose_row(row, 0);
  }
  const size_t below = end - min_u64(end, top + (size_t)list.height);
  if (below > 0) pane_print(pane_border(list, false), 1, 0, INKED(INK_DIM), " ↓ %zu more ", below);
  size_t done = 0;
  for (size_t i = first; i < end; i++) done += home->items[i].is_done;
  if (done > 0) pane_footer(list, "✓ done: %zu of %zu", done, end - first);
  const int32_t rows = (int32_t)(end - first);
  if (rows > 0 && rows < list.height && home->items[end - 1].kind == ITEM_PRACTICE)
    pane_note(pane_part(list, 0, rows, list.width, list.height - rows),
              "Your runs are saved here by themselves.");
}

static void draw_view(const View *view, const Scene *scene, Pane pane) {
  view->draw(scene, pane_frame(pane, INKED(INK_FAINT), false));
}

// The state goes below the lists, and the problem and the curve beside them or, with no room there,
// the curve beside the state.
static void draw_preview(const Timeline *preview, Pane below, Pane beside) {
  const Run *run = preview->moment.run;
  const Controls controls = {
      .stride = STRIDE_GENERATION,
      .camera = {.yaw = CAMERA_HOME.yaw, .pitch = CAMERA_HOME.pitch, .held = true},
      .map = {.up = run->problem->dimensions > 1, .zoom = 1, .x = 0.5, .y = 0.5}};
  const Scene scene = {
      .timeline = preview, .moment = &preview->moment, .run = run, .controls = &controls};
  const View *state = view_of_state(&scene);
  const View *problem = view_of_objective(&scene);
  if (beside.width == 0) {
    const int32_t half = below.width / 2;
    draw_view(state, &scene, pane_part(below, 0, 0, half, below.height));
    draw_view(&curve_view, &scene, pane_part(below, half, 0, below.width - half, below.height));
    return;
  }
  // With only two things to show, a map has the tall place, and a matrix the wide one.
  if (problem == state || problem == &curve_view) {
    draw_view(state, &scene, problem == state ? beside : below);
    draw_view(&curve_view, &scene, problem == state ? below : beside);
    return;
  }
  const int32_t upper = beside.height - below.height;
  draw_view(state, &scene, below);
  draw_view(problem, &scene, pane_part(beside, 0, 0, beside.width, upper));
  draw_view(&curve_view, &scene, pane_part(beside, 0, upper, beside.width, below.height));
}

// Where the left column is short, the demos scroll: they may not hide the user's own work.
static void draw_lists(const Home *home, Pane pane, int32_t split) {
  enum { BORDERS = 2, OWN_ROWS = 4 }; // a new run, practice and the two latest sessions
  size_t own = 0;
  while (own < home->first_lesson && home->items[own].kind == ITEM_DEMO) own++;
  const int32_t height = pane.height;
  const int32_t own_rows = min_i32((int32_t)(home->first_lesson - own), OWN_ROWS);
  const int32_t least_lower = min_i32(own_rows + BORDERS, height / 2);
  const int32_t upper = min_i32((int32_t)own + BORDERS, height - least_lower);
  draw_items(home, pane_part(pane, 0, 0, split, upper), 0, own, "Demos");
  draw_items(home, pane_part(pane, 0, upper, split, height - upper), own, home->first_lesson,
             "Your own work and recent sessions");
  draw_items(home, pane_part(pane, split, 0, pane.width - split, height), home->first_lesson,
             home->count, "Lessons, 5 to 10 minutes each");
}

static void draw_about(const Home *home, Pane pane, bool has_preview) {
  const Pane about = pane_frame(pane, INKED(INK_FAINT), false);
  if (home->count == 0) return;
  const HomeItem *item = &home->items[home->chosen];
  pane_wrap(pane_part(about, 1, 0, about.width - 2, about.height), 0, PLAIN, item->summary);
  if (!has_preview) return;
  const bool is_its_own = item->options.text[0] != '\0';
  pane_footer(about, "pictured: %s at generation %s", is_its_own ? "its run" : "the first demo",
              number_grouped(home->preview->moment.at.generation).text);
}

void home_draw(const Home *home, Pane pane) {
  enum {
    LISTS_HEIGHT = 22,
    ABOUT_HEIGHT = 4,
    LEAST_PREVIEW = 10,
    WIDE = 140, // from which the lists leave room for pictures beside them
    LISTS_WIDTH = 92,
    LESSONS_WIDTH = 40
  };
  const int32_t top = pane.height >= 28 ? 2 : 1;
  const int32_t height = min_i32(pane.height - top - ABOUT_HEIGHT, LISTS_HEIGHT);
  const int32_t bottom = top + height + ABOUT_HEIGHT;
  const bool has_preview = home->preview != NULL && pane.height - bottom >= LEAST_PREVIEW;
  const bool is_wide = pane.width >= WIDE && pane.height - bottom >= LEAST_PREVIEW;
  const int32_t width = is_wide ? LISTS_WIDTH : pane.width;
  const int32_t split = is_wide ? width - LESSONS_WIDTH : width / 2;
  draw_banner(pane);
  draw_lists(home, pane_part(pane, 0, top, width, height), split);
  draw_about(home, pane_part(pane, 0, top + height, width, ABOUT_HEIGHT), has_preview);
  if (has_preview)
    draw_preview(home->preview, pane_part(pane, 0, bottom, width, pane.height - bottom),
                 pane_part(pane, width, top, pane.width - width, pane.height - top));
}
