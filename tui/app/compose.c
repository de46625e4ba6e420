// Puts a frame together: the header, the screen's panels, the caption, the ruler and the keys.
#include <inttypes.h>
#include <string.h>

#include "problems/command/program.h"
#include "tui/app/caption.h"
#include "tui/app/hints.h"
#include "tui/views/chrome.h"

enum { HEADER_HEIGHT = 2, ROOMY_HEIGHT = 36, WIDEST_TEXT = 150 };

typedef struct {
  int32_t banner, body, story, page, ruler; // heights, from the top down
} Heights;

static Pane text_area(Pane inside) {
  return pane_part(inside, 1, 0, min_i32(inside.width - 2, WIDEST_TEXT), inside.height);
}

static Heights divide(const App *app) {
  Heights heights = {.story = app->height < 16 ? 3 : 4, .ruler = app->height >= 16};
  Caption caption;
  const bool has_page = caption_of_page(app, &caption);
  if (has_page) {
    Canvas measuring = {.look = app->look};
    const int32_t lines =
        pane_count_lines(text_area((Pane){&measuring, .width = app->width - 2}), caption.text.text);
    const int32_t least = caption.is_tall ? 6 : 4;
    heights.page = clamp_i32(lines + 2, least, app->height / 2);
    if (app->height < ROOMY_HEIGHT && !caption.keeps_story) heights.story = 0;
    if (app->height < ROOMY_HEIGHT && heights.page > 4) heights.ruler = 0;
  }
  heights.body = app->height - HEADER_HEIGHT - heights.story - heights.page - heights.ruler - 1;
  // Pages differ in height, and on a small screen the banner would come and go with them.
  if (app->controls.presenting && (!has_page || app->height >= ROOMY_HEIGHT))
    heights.banner = banner_height(app->width, heights.body);
  heights.body -= heights.banner;
  return heights;
}

Layout app_layout(const App *app) {
  const Scene scene = app_scene(app);
  return screen_layout(&scene, app->width, divide(app).body);
}

// Inside a slow phase: its generation, its name, and the events that it has had so far.
static Text phase_progress(const Timeline *timeline) {
  const Algorithm *algorithm = timeline->setup.algorithm;
  const uint32_t events = task_progress(&timeline->head.task);
  Text text = {0};
  if (!timeline->seeking || events == 0) return text;
  const Position next = position_next(algorithm, timeline->reached);
  text_add(&text, "gen %s %s %s", number_grouped(next.generation).text,
           algorithm->phases[next.phase].name, number_grouped(events).text);
  return text;
}

static void draw_header(const App *app, const Scene *scene, Pane pane) {
  const Timeline *timeline = app->timeline;
  Text status = {0};
  const Text phase = phase_progress(timeline);
  const Program *program = program_of(timeline->setup.problem);
  if (app->player.hunting)
    text_add(&status, "searching… Esc stops");
  else if (phase.text[0] != '\0' && app->player.playing)
    text_add(&status, "▶ %s", phase.text);
  else if (phase.text[0] != '\0')
    text_add(&status, "%s · Esc stops", phase.text);
  else if (timeline->seeking && program != NULL && program_waiting(program) > 0)
    text_add(&status, "calling… Esc stops");
  else if (timeline->seeking && !app->player.playing)
    text_add(&status, "replaying %.0f%%, Esc stops", 100 * timeline_progress(timeline));
  else if (app->player.playing)
    text_add(&status, "▶ %s", speeds[app->player.speed].name);
  else if (timeline->checker.run != NULL)
    text_add(&status, "rebuilding %.0f%%", 100 * timeline_progress(timeline));
  else
    text_add(&status, "%s%s", timeline->replay_differs ? "replay differs · " : "",
             moment_stop_reason(scene->moment) != STOP_NONE ? "ended" : "paused");
  header_draw(scene, pane, status.text, BOLD(app->player.playing ? INK_GOOD : INK_ONE));
}

static Pane draw_caption(const Caption *caption, bool is_page, Pane pane) {
  const Pane inside = pane_frame(pane, is_page ? BOLD(INK_ACCENT) : INKED(INK_FAINT), false);
  pane_title(inside, "%s", caption->title.text);
  pane_wrap(text_area(inside), 0, (Style){.bold = pane.canvas->look.high_contrast && !is_page},
            caption->text.text);
  return inside;
}

static void draw_run(const App *app, Pane pane) {
  const Scene scene = app_scene(app);
  const Heights heights = divide(app);
  const Layout layout = screen_layout(&scene, app->width, heights.body);
  draw_header(app, &scene, pane_part(pane, 0, 0, pane.width, HEADER_HEIGHT));
  int32_t y = HEADER_HEIGHT;
  if (heights.banner > 0) banner_draw(&scene, pane_part(pane, 0, y, pane.width, heights.banner));
  y += heights.banner;
  screen_draw(&scene, &layout, pane_part(pane, 0, y, pane.width, heights.body));
  y += heights.body;
  Caption caption;
  Pane last = {0};
  caption_of_run(app, screen_focus(&scene, &layout), &caption);
  if (heights.story > 0)
    last = draw_caption(&caption, false, pane_part(pane, 0, y, pane.width, heights.story));
  y += heights.story;
  if (caption_of_page(app, &caption)) {
    last = draw_caption(&caption, true, pane_part(pane, 0, y, pane.width, heights.page));
    const char *name = caption.source != NULL ? caption.source : "";
    if (*name != '\0' &&
        pane_measure(pane, caption.title.text) + pane_measure(pane, name) + 6 < last.width)
      pane_print_right(pane_border(last, true), last.width, 0, INKED(INK_DIM), " %s ", name);
  }
  tabs_draw(&scene, pane_border(last, false));
  if (heights.ruler > 0) ruler_draw(&scene, pane_part(pane, 0, y + heights.page, pane.width, 1));
  EACH_FEATURE(feature, app->features)
    if ((*feature)->draw_over != NULL) (*feature)->draw_over(app, pane);
}

// Text that is too long for the bottom row stands in a box above it.
void app_draw_box(Pane pane, const char *text, int32_t least_lines, int32_t most_lines,
                  Style border) {
  const int32_t lines =
      clamp_i32(pane_count_lines(text_area(pane_part(pane, 0, 0, pane.width - 2, 1)), text),
                least_lines, most_lines);
  const uint32_t lost = pane.canvas->lines_lost;
  pane_wrap(text_area(pane_frame(pane_part(pane, 0, pane.height - lines - 3, pane.width, lines + 2),
                                 border, false)),
            0, PLAIN, text);
  pane.canvas->lines_lost = lost;
}

// The message or, with none, the keys.
static void draw_bottom(const App *app, Pane pane) {
  const Pane row = pane_part(pane, 0, pane.height - 1, pane.width, 1);
  const char *message = app->message.text;
  if (*message == '\0' && app->waiting_count > app->waiting_steps &&
      timeline_is_slow(app->timeline)) {
    pane_text(row, 1, 0, BOLD(INK_ACCENT), "Keys wait for the run to arrive. Esc drops them.");
    return;
  }
  if (*message == '\0') {
    hints_draw(app, row);
    return;
  }
  const bool asks = app->message.if_yes.text[0] != '\0';
  const char *answers = asks ? "  y yes  n no" : "";
  Style style = BOLD(asks ? INK_ONE : INK_ACCENT);
  if (app->message.is_error) style = BOLD(INK_BAD);
  const bool fits_row = strchr(message, '\n') == NULL &&
                        pane_measure(row, message) + pane_measure(row, answers) < row.width;
  if (fits_row) {
    const int32_t end = pane_text(row, 1, 0, style, message);
    pane_text(row, end, 0, BOLD(INK_TEXT), answers);
    return;
  }
  app_draw_box(pane, message, 3, pane.height - 5, style);
  if (asks)
    pane_text(row, 0, 0, BOLD(INK_TEXT), answers);
  else
    hints_draw(app, row);
}

static void draw_too_small(const App *app, Pane pane) {
  Text words = {0};
  text_add(&words, "Too small: qscope needs %dx%d.", APP_LEAST_WIDTH, APP_LEAST_HEIGHT);
  if (app->timeline != NULL)
    text_add(&words, " At gen %" PRIu64 ".", app->timeline->moment.at.generation);
  pane_wrap(pane, 0, PLAIN, words.text);
}

// An overlay that hides the run leaves its header in sight.
static void draw_cover(App *app, Pane pane) {
  int32_t top = 0;
  if (app->page == NULL) {
    const Scene scene = app_scene(app);
    top = HEADER_HEIGHT;
    draw_header(app, &scene, pane_part(pane, 0, 0, pane.width, top));
  }
  app->overlay->draw(app, pane_part(pane, 0, top, pane.width, pane.height));
}

static void draw_page(App *app, Pane pane) {
  if (app->page != NULL)
    app->page->draw(app, pane_part(pane, 0, 0, pane.width, pane.height - 1));
  else
    draw_run(app, pane);
  if (app->overlay != NULL)
    app->overlay->draw(app, pane);
  else
    draw_bottom(app, pane);
}

void app_draw(App *app) {
  if (!canvas_reset(&app->canvas, app->width, app->height, app->look)) return;
  const Pane pane = pane_of(&app->canvas);
  if (app->width < APP_LEAST_WIDTH || app->height < APP_LEAST_HEIGHT)
    draw_too_small(app, pane);
  else if (app->overlay != NULL && app->overlay->hides_page)
    draw_cover(app, pane);
  else
    draw_page(app, pane);
  canvas_finish(&app->canvas);
  app->stale = app->answering = false;
}
