// Puts a frame together: the header, the screen's panels, the caption, the ruler and the keys.
#include <inttypes.h>
#include <string.h>

#include "tui/app/caption.h"
#include "tui/app/help.h"
#include "tui/views/chrome.h"

enum { HEADER_HEIGHT = 2, ROOMY_HEIGHT = 36, WIDEST_TEXT = 150 };

typedef struct {
  int32_t body, story, page, ruler; // heights, from the top down
} Heights;

static Pane text_area(Pane inside) {
  return pane_part(inside, 1, 0, min_i32(inside.width - 2, WIDEST_TEXT), inside.height);
}

static Heights divide(const App *app) {
  Heights heights = {.story = app->height < 16 ? 3 : 4, .ruler = app->height >= 16};
  Caption caption;
  if (caption_of_page(app, &caption)) {
    Canvas measuring = {.look = app->look};
    const int32_t lines =
        pane_count_lines(text_area((Pane){&measuring, .width = app->width - 2}), caption.text);
    // A student who is experimenting needs to read what came of it.
    const bool trying = app->guide.lesson != NULL && !app->guide.on_path && !app->scripted &&
                        app->height >= 24 &&
                        (guide_is_trying(&app->guide) || app->controls.screen == SCREEN_TUNE);
    heights.page =
        clamp_i32(lines + 2, app->guide.lesson != NULL && app->height >= 24 && !trying ? 6 : 4,
                  app->height / 2);
    if (app->height < ROOMY_HEIGHT && !trying) heights.story = 0;
    if (app->height < ROOMY_HEIGHT && heights.page > 4) heights.ruler = 0;
  }
  heights.body = app->height - HEADER_HEIGHT - heights.story - heights.page - heights.ruler - 1;
  return heights;
}

Layout app_layout(const App *app) {
  const Scene scene = app_scene(app);
  return screen_layout(&scene, app->width, divide(app).body);
}

static void draw_header(const App *app, const Scene *scene, Pane pane) {
  const Timeline *timeline = app->timeline;
  Text status = {0};
  if (app->player.hunting)
    text_add(&status, "searching… Esc stops");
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

static Pane draw_caption(const Caption *caption, Pane pane) {
  const Pane inside =
      pane_frame(pane, caption->is_page ? BOLD(INK_ACCENT) : INKED(INK_FAINT), false);
  pane_title(inside, "%s", caption->title);
  pane_wrap(text_area(inside), 0,
            (Style){.bold = pane.canvas->look.high_contrast && !caption->is_page}, caption->text);
  return inside;
}

static void draw_run(const App *app, Pane pane) {
  const Scene scene = app_scene(app);
  const Heights heights = divide(app);
  const Layout layout = screen_layout(&scene, app->width, heights.body);
  draw_header(app, &scene, pane_part(pane, 0, 0, pane.width, HEADER_HEIGHT));
  screen_draw(&scene, &layout, pane_part(pane, 0, HEADER_HEIGHT, pane.width, heights.body));
  int32_t y = HEADER_HEIGHT + heights.body;
  Caption caption;
  Pane last = {0};
  caption_of_run(app, screen_focus(&scene, &layout), &caption);
  if (heights.story > 0)
    last = draw_caption(&caption, pane_part(pane, 0, y, pane.width, heights.story));
  y += heights.story;
  if (caption_of_page(app, &caption)) {
    last = draw_caption(&caption, pane_part(pane, 0, y, pane.width, heights.page));
    const char *name = app->guide.lesson != NULL ? app->guide.lesson->title : "";
    if (*name != '\0' &&
        pane_measure(pane, caption.title) + pane_measure(pane, name) + 6 < last.width)
      pane_print_right(pane_border(last, true), last.width, 0, INKED(INK_DIM), " %s ", name);
  }
  tabs_draw(&scene, pane_border(last, false));
  if (heights.ruler > 0) ruler_draw(&scene, pane_part(pane, 0, y + heights.page, pane.width, 1));
}

// Pairs of a key and what it does, the most useful first, with | between.
static const char *key_hints(const App *app) {
  static const char *const by_steer[STEER_KINDS] = {
      [STEER_PARAMS] =
          "↑↓ choose|←→ change|Enter type|Space play|u undo|r restart|W sweep|A ablate",
      [STEER_CAMERA] =
          "Space play|Arrows turn|> < event|n b generation|i individual|v variable|p tune|s save",
      [STEER_MAP] =
          "Space play|) ( zoom|Arrows pan|n b generation|v variable|p tune|. , phase|s save",
      [STEER_LOG] = "↑↓ choose|Enter jump|f filter|] [ notable|Space play|m mark|B break",
      [STEER_WHY] = "↑↓ choose|Enter jump|Tab panel|End back to now|Space play",
      [STEER_MARKS] = "↑↓ choose|Enter go|m mark|B break|Tab panel",
      [STEER_BRANCHES] = "↑↓ choose|Enter switch|Space play|Tab panel|: name, drop, race",
      [STEER_TRIAL] = "Arrows choose|Enter adopt|Esc close|Tab panel|c copy"};
  if (app->page == PAGE_PICKER) return "↑↓ row|←→ choose|Enter start|Esc back";
  if (app->page == PAGE_HOME)
    return app->home.first_lesson > 0 &&
                   app->home.items[app->home.first_lesson - 1].kind == ITEM_RECENT
               ? "Arrows choose|Enter start|c continue|N new run|o open"
               : "Arrows choose|Enter start|N new run|o open a file";
  if (app->guide.lesson != NULL && !guide_is_on_page(app))
    return "L back to the page|PgDn next page|Space play|. , phase|> < event|n b generation";
  if (app->guide.lesson != NULL && app->guide.page + 1 == app->guide.lesson->page_count)
    return "H more lessons|PgUp back|L reset|Space play|. , phase|n b generation";
  if (app->guide.lesson != NULL)
    return app->guide.lesson->pages[app->guide.page].kind == LESSON_ASK
               ? "PgDn show the answer|PgUp back|. , phase|> < event|n b generation"
               : "PgDn next page|PgUp back|. , phase|> < event|n b generation|Space play";
  const char *own = by_steer[app_focus(app)->steer];
  if (own == NULL && app->controls.screen == 1)
    return "> < event|. , phase|] [ notable|Space play|n b generation|i individual|B break|p tune";
  if (own == NULL && app->controls.screen == 2)
    return "Arrows select|w why|M measure|x NOT|P set|Space play|n b generation|u undo";
  return own != NULL ? own
                     : "Space play|. , phase|n b generation|p tune|s save|> < event|Tab panel|z "
                       "zoom|: prompt|F present|H home";
}

static int32_t draw_hint(Pane row, int32_t x, const char *hint, size_t length) {
  Text words = {0};
  text_add(&words, "%.*s", (int)length, hint);
  char *label = words.text + strcspn(words.text, " ");
  if (label[0] != '\0' && label[1] != '\0' && label[2] == ' ') label += 2; // a pair of keys
  if (x + pane_measure(row, words.text) > row.width) return x;
  const int32_t end = x + pane_measure(row, words.text);
  pane_text(row, end - pane_measure(row, label), 0, INKED(INK_DIM), label);
  *label = '\0';
  pane_text(row, x, 0, BOLD(INK_TEXT), words.text);
  for (uint32_t key = 1; key <= K_BACK_TAB; key = key == 0x7F ? K_HOME : key + 1)
    if (strncmp(hint, key_name(key).text, strcspn(hint, " ")) == 0 &&
        strlen(key_name(key).text) == strcspn(hint, " "))
      pane_spot(pane_part(row, x, 0, end - x, 1), SPOT_KEY, key);
  return end + 2;
}

static void draw_keys(const App *app, Pane row) {
  int32_t right = row.width;
  if (app->controls.presenting && app->last_key != 0)
    right = pane_print_right(row, right - 1, 0, (Style){INK_ONE, .bold = true, .reverse = true},
                             "  %s  ", key_name(app->last_key).text) -
            1;
  if (app->page != PAGE_PICKER) {
    right -= 15;
    draw_hint(row, draw_hint(row, right, "? help", 6), "q quit", 6);
  }
  int32_t x = 1;
  for (const char *hint = key_hints(app); *hint != '\0';
       hint += strcspn(hint, "|"), hint += *hint == '|')
    x = draw_hint(pane_part(row, 0, 0, right - 2, 1), x, hint, strcspn(hint, "|"));
}

// Text that is too long for the bottom row stands in a box above it.
static void draw_box(Pane pane, const char *text, int32_t least_lines, int32_t most_lines,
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

static void draw_bottom(const App *app, Pane pane) {
  const Pane row = pane_part(pane, 0, pane.height - 1, pane.width, 1);
  const char *message = app->message.text,
             *answers = app->message.if_yes[0] != '\0' ? "  y yes  n no" : "";
  const Style style = BOLD(app->message.is_error ? INK_BAD
                           : *answers != '\0'    ? INK_ONE
                                                 : INK_ACCENT);
  if (app->prompt.open) {
    Text hint = {0};
    prompt_hint(app, &hint);
    draw_box(pane, hint.text, 3, 3, INKED(INK_ACCENT));
    line_draw(&app->prompt.line,
              pane_part(row, pane_text(row, 0, 0, BOLD(INK_ACCENT), ":"), 0, row.width - 1, 1),
              PLAIN, true);
  } else if (*message != '\0' && strchr(message, '\n') == NULL &&
             pane_measure(row, message) + (int32_t)strlen(answers) < row.width) {
    pane_text(row, pane_text(row, 1, 0, style, message), 0, BOLD(INK_TEXT), answers);
  } else {
    if (*message != '\0') draw_box(pane, message, 3, pane.height - 5, style);
    if (*message != '\0' && *answers != '\0')
      pane_text(row, 0, 0, BOLD(INK_TEXT), answers);
    else
      draw_keys(app, row);
  }
}

static void draw_too_small(const App *app, Pane pane) {
  Text words = {0};
  text_add(&words, "Too small: qscope needs %dx%d.", APP_LEAST_WIDTH, APP_LEAST_HEIGHT);
  if (app->timeline != NULL)
    text_add(&words, " At gen %" PRIu64 ".", app->timeline->moment.at.generation);
  pane_wrap(pane, 0, PLAIN, words.text);
}

void app_draw(App *app) {
  if (!canvas_reset(&app->canvas, app->width, app->height, app->look)) return;
  const Pane pane = pane_of(&app->canvas),
             above_keys = pane_part(pane, 0, 0, pane.width, pane.height - 1);
  if (app->width < APP_LEAST_WIDTH || app->height < APP_LEAST_HEIGHT) {
    draw_too_small(app, pane);
  } else if (app->help.open) {
    const Scene scene = app->page == PAGE_RUN ? app_scene(app) : (Scene){0};
    const int32_t top = app->page == PAGE_RUN ? HEADER_HEIGHT : 0;
    if (top > 0) draw_header(app, &scene, pane_part(pane, 0, 0, pane.width, top));
    help_draw(app, pane_part(pane, 0, top, pane.width, pane.height));
  } else {
    if (app->page == PAGE_HOME)
      home_draw(app, above_keys);
    else if (app->page == PAGE_PICKER)
      picker_draw(app, above_keys);
    else
      draw_run(app, pane);
    draw_bottom(app, pane);
  }
  canvas_finish(&app->canvas);
  app->stale = app->answering = false;
}
