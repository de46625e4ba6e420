#include "tui/features/finder/finder.h"

#include <stdlib.h>
#include <string.h>

#include "tui/app/focus.h"
#include "tui/features/finder/list.h"

extern const Feature finder_feature;

static const Front front;

static Finder *state_of(const App *app) { return app_state(app, &finder_feature); }

static void release(App *app) {
  Finder *finder = state_of(app);
  for (uint32_t i = 0; i < finder->count; i++) free(finder->items[i].strings);
  free(finder->items);
  free(finder->matches);
  finder->items = NULL;
  finder->matches = NULL;
  finder->count = 0;
  finder->room = 0;
  finder->match_count = 0;
  finder->is_incomplete = false;
}

void finder_open(App *app, const FinderKind *kind, const char *typed) {
  Finder *finder = state_of(app);
  release(app);
  finder->kind = kind;
  if (app->overlay != &front) finder->behind = app->overlay;
  line_set(&finder->line, typed);
  app->overlay = &front;
}

void finder_begin(App *app, const char *title, const char *if_empty) {
  Finder *finder = state_of(app);
  release(app);
  text_clean(finder->title.text, sizeof finder->title.text, title);
  text_clean(finder->if_empty.text, sizeof finder->if_empty.text, if_empty);
}

static bool make_room(Finder *finder) {
  if (finder->count < finder->room) return true;
  const uint32_t room = max_u32(2 * finder->room, 64);
  FinderItem *items = realloc(finder->items, room * sizeof *items);
  if (items == NULL) return false;
  finder->items = items;
  uint32_t *matches = realloc(finder->matches, room * sizeof *matches);
  if (matches == NULL) return false;
  finder->matches = matches;
  finder->room = room;
  return true;
}

void finder_add(App *app, FinderRow row) {
  Finder *finder = state_of(app);
  const char **const members[] = {&row.tag, &row.name, &row.about, &row.line};
  size_t size = 0;
  for (size_t i = 0; i < COUNT_OF(members); i++) {
    if (*members[i] == NULL) *members[i] = "";
    size += strlen(*members[i]) + 1;
  }
  char *strings = make_room(finder) ? malloc(size) : NULL;
  if (strings == NULL) {
    finder->is_incomplete = true;
    return;
  }
  char *next = strings;
  for (size_t i = 0; i < COUNT_OF(members); i++) {
    const size_t length = strlen(*members[i]) + 1;
    if (members[i] == &row.line)
      memcpy(next, row.line, length);
    else
      text_clean(next, length, *members[i]);
    *members[i] = next;
    next += length;
  }
  finder->items[finder->count++] = (FinderItem){.row = row, .strings = strings};
}

void finder_end(App *app) {
  Finder *finder = state_of(app);
  const FinderKind *kind = finder->kind;
  const char *query = finder->line.text;
  if (kind->follow != NULL) query = kind->follow(app, query);
  finder_narrow(finder, query);
  // What is typed stands for itself until an arrow chooses a row.
  finder->chosen = kind->submit != NULL && *query != '\0' ? NO_INDEX : 0;
}

// The answer may open the box again, so what it is handed is taken out of the state first.
static void accept(App *app) {
  Finder *finder = state_of(app);
  if (finder->chosen < finder->match_count) {
    FinderItem *item = &finder->items[finder->matches[finder->chosen]];
    const FinderItem taken = *item;
    item->strings = NULL;
    app->overlay = NULL;
    finder->kind->choose(app, &taken.row);
    free(taken.strings);
  } else if (finder->kind->submit != NULL) {
    const Line line = finder->line;
    app->overlay = NULL;
    finder->kind->submit(app, line.text);
  }
}

static void move(Finder *finder, int32_t by) {
  if (finder->match_count == 0) return;
  const int32_t from = finder->chosen != NO_INDEX ? (int32_t)finder->chosen : -1;
  finder->chosen = (uint32_t)clamp_i32(from + by, 0, (int32_t)finder->match_count - 1);
}

static void take_input(App *app, const Input *input) {
  enum { PAGE = 10 };
  Finder *finder = state_of(app);
  const uint32_t key = input->kind == INPUT_KEY ? input->key : 0;
  const Line before = finder->line;
  if (key == K_ENTER) {
    accept(app);
    return;
  }
  if (key == K_ESCAPE || (key == K_BACKSPACE && before.text[0] == '\0'))
    app->overlay = finder->behind;
  else if (key == K_TAB && finder->kind->complete != NULL)
    finder->kind->complete(app, &finder->line);
  else if (key == K_DOWN || key == K_TAB)
    move(finder, 1);
  else if (key == K_UP || key == K_BACK_TAB)
    move(finder, -1);
  else if (key == K_PAGE_DOWN || key == K_PAGE_UP)
    move(finder, key == K_PAGE_DOWN ? PAGE : -PAGE);
  else
    line_edit(&finder->line, input);
  if (strcmp(before.text, finder->line.text) != 0) finder_end(app);
}

static void click(App *app, uint32_t row) {
  Finder *finder = state_of(app);
  if (row == finder->chosen)
    accept(app);
  else if (row < finder->match_count)
    finder->chosen = row;
}

// The cells that the frame beneath gave to the focused panel.
static Pane focused_panel(const App *app, Pane pane) {
  const Layout layout = app_layout(app);
  const View *focus = app_focus(app);
  size_t index = 0;
  while (layout.panels[index].view != focus) index++;
  const Panel *panel = &layout.panels[index];
  int32_t top = 0;
  while (top < pane.height && pane_cell(pane, panel->x, top)->panel != index + 1) top++;
  return pane_part(pane, panel->x, top, panel->width, panel->height);
}

// What lies round the list cannot be clicked.
static void draw(App *app, Pane pane) {
  pane_spot(pane, SPOT_NONE, 0);
  const Finder *finder = state_of(app);
  if (finder->kind->is_in_panel)
    finder_draw_in_panel(finder, focused_panel(app, pane),
                         pane_part(pane, 0, pane.height - 1, pane.width, 1));
  else
    finder_draw(finder, pane);
}

static bool caption(const App *app, const View *focus, Caption *out) {
  (void)focus;
  const Finder *finder = state_of(app);
  if (app->overlay != &front || !finder->kind->has_caption) return false;
  out->title = finder->title;
  if (finder->chosen >= finder->match_count) return true;
  const FinderRow *row = &finder->items[finder->matches[finder->chosen]].row;
  text_add(&out->text, EMPHASIS "%s" EMPHASIS "  %s", row->name, row->about);
  return true;
}

static const Front front = {
    .draw = draw, .input = take_input, .click = click, .takes_typing = true};

const Feature finder_feature = {
    .state_size = sizeof(Finder), .release = release, .caption = caption};
