#include "tui/features/home/home.h"

#include <math.h>
#include <string.h>
#include <time.h>

#include "algos/registry.h"
#include "algos/setup_options.h"
#include "base/text.h"
#include "tui/app/actions.h"
#include "tui/features/finder/finder.h"
#include "tui/features/home/menu.h"
#include "tui/features/lesson_player/lesson_player.h"
#include "tui/features/progress/progress.h"

extern const Feature home_feature;

static const Front front;

static Home *state_of(const App *app) { return app_state(app, &home_feature); }

static HomeItem *add(Home *home, ItemKind kind, size_t index, const char *title,
                     const char *summary) {
  HomeItem *item = &home->items[min_u64(home->count, HOME_MOST_ITEMS - 1)];
  home->count = min_u64(home->count + 1, HOME_MOST_ITEMS);
  *item = (HomeItem){.kind = kind, .index = index};
  text_copy(item->title, sizeof item->title, title);
  text_copy(item->summary, sizeof item->summary, summary);
  return item;
}

// "eqts Rastrigin 30-D" for "Entanglement-QTS on Rastrigin 30-D, shifted, gen 5"; else empty.
static Text short_name(const char *summary) {
  for (size_t i = 0; i < algorithm_count(); i++) {
    const Text start = text_of("%s on ", algorithm_at(i)->title);
    if (strncmp(summary, start.text, strlen(start.text)) != 0) continue;
    const char *problem = summary + strlen(start.text);
    return text_of("%s %.*s", algorithm_at(i)->name, (int)strcspn(problem, ","), problem);
  }
  return (Text){0};
}

static void add_recent(Home *home, size_t index) {
  const SavedRun *run = &home->recent[index];
  char when[64];
  struct tm local;
  strftime(when, sizeof when, "%Y-%m-%d at %H:%M", localtime_r(&run->time, &local));
  HomeItem *item = add(home, ITEM_RECENT, index, index == 0 ? "Continue: " : "", "");
  // The time and the generation tell runs apart, so they go before the name, which may be cut.
  char brief[32] = "";
  if (index > 0)
    strftime(brief, sizeof brief, time(NULL) - run->time < 43200 ? "%H:%M " : "%b %d ", &local);
  const Text name = short_name(run->summary);
  const char *comma = strrchr(run->summary, ',');
  if (name.text[0] != '\0' && comma != NULL)
    item->brief = text_of("%s%s%s%s", item->title, brief, name.text, comma);
  if (comma != NULL)
    text_append(item->title, sizeof item->title, "%s%s, %.*s", brief, comma + 1 + (comma[1] == ' '),
                (int)(comma - run->summary), run->summary);
  else
    text_append(item->title, sizeof item->title, "%s%s", brief, run->summary);
  text_append(item->summary, sizeof item->summary,
              "%s. Saved by itself on %s; it opens where it was left.", run->summary, when);
}

static void add_lesson(Home *home, const App *app, size_t index) {
  Status status;
  Lesson *lesson = lesson_load(app->features, lesson_name(index), &status);
  if (lesson == NULL) return;
  HomeItem *item = add(home, ITEM_LESSON, index, "", lesson->summary);
  text_append(item->title, sizeof item->title, "%2zu %s", index + 1, lesson->title);
  item->options = text_of("%s", lesson->steps[0].text);
  item->is_done = progress_has_lesson(app, lesson_name(index));
  lesson_free(lesson);
}

void home_open(App *app) {
  Home *home = state_of(app);
  home->count = 0;
  progress_load(app);
  for (size_t i = 0; demos[i].title != NULL; i++) {
    HomeItem *item = add(home, ITEM_DEMO, i, demos[i].title, demos[i].summary);
    // A preview may run no command.
    if (strstr(demos[i].options, "--command") == NULL)
      item->options = text_of("%s", demos[i].options);
  }
  add(home, ITEM_NEW, 0, "A new run of your own",
      "Choose any method and problem, your own formula or your own knapsack file.");
  add(home, ITEM_PRACTICE, 0, "Practice: you do the step",
      "Fresh questions from real runs, marked at once, with the working. Your progress is kept, "
      "and weak topics come up more often.");
  const size_t recent =
      autosave_is_enabled(app) ? autosave_list(home->recent, HOME_MOST_RECENT) : 0;
  for (size_t i = 0; i < recent; i++) add_recent(home, i);
  home->first_lesson = home->count;
  for (size_t i = 0; i < lesson_count(); i++) add_lesson(home, app, i);
  // After a lesson, the next one is on offer.
  const Lesson *lesson = lesson_player_lesson(app);
  for (size_t i = 0; lesson != NULL && i < lesson_count(); i++) {
    const bool finished = lesson_player_page(app) + 1 == lesson->page_count;
    if (strcmp(lesson_name(i), lesson->name) == 0) home->chosen = home->first_lesson + i + finished;
  }
  home->chosen = min_u64(home->chosen, home->count - 1);
  home->previewed = SIZE_MAX;
  app->page = &front;
}

void home_open_at_lessons(App *app) {
  home_open(app);
  state_of(app)->chosen = state_of(app)->first_lesson;
}

static void drop_preview(App *app) {
  Home *home = state_of(app);
  timeline_free(home->preview);
  home->preview = NULL;
}

static void launch(App *app, const HomeItem *item) {
  if (item->kind == ITEM_RECENT)
    app_try(app, text_of("open %s", state_of(app)->recent[item->index].path.text).text);
  else if (item->kind == ITEM_PRACTICE)
    app_try(app, "practice");
  else if (item->kind == ITEM_LESSON)
    app_try(app, text_of("lesson %s", lesson_name(item->index)).text);
  else if (item->kind == ITEM_DEMO)
    app_try(app, text_of("new %s", demos[item->index].options).text);
  else
    app_try(app, "new");
}

static void launch_found(App *app, const FinderRow *row) {
  Home *home = state_of(app);
  home->chosen = row->value;
  launch(app, &home->items[home->chosen]);
}

static void filter(App *app) {
  static const FinderKind kind = {.verb = "start", .choose = launch_found, .is_ranked = true};
  static const char *const tags[] = {[ITEM_DEMO] = "demo",
                                     [ITEM_NEW] = "new",
                                     [ITEM_PRACTICE] = "practice",
                                     [ITEM_RECENT] = "recent",
                                     [ITEM_LESSON] = "lesson"};
  const Home *home = state_of(app);
  finder_open(app, &kind, "");
  finder_begin(app, "Demos, recent sessions and lessons", "");
  for (uint32_t i = 0; i < home->count; i++) {
    const HomeItem *item = &home->items[i];
    finder_add(
        app, (FinderRow){
                 .tag = tags[item->kind], .name = item->title, .about = item->summary, .value = i});
  }
  finder_end(app);
}

static void take_input(App *app, const Input *input) {
  const uint32_t key = input->key;
  Home *home = state_of(app);
  const size_t lessons = home->first_lesson;
  if (key == K_DOWN || key == K_UP)
    home->chosen = (home->chosen + (key == K_DOWN ? 1 : home->count - 1)) % home->count;
  else if (key == K_LEFT || key == K_RIGHT || key == K_TAB) // to the other column
    home->chosen = home->chosen >= lessons ? min_u64(home->chosen - lessons, lessons - 1)
                                           : min_u64(home->chosen + lessons, home->count - 1);
  else if (key == K_ENTER || key == ' ' || key == K_PAGE_DOWN)
    launch(app, &home->items[home->chosen]);
  else if (key == '/')
    filter(app);
  else if (key == K_ESCAPE && app->timeline != NULL)
    app->page = NULL;
  for (size_t i = 0; key == 'c' && i < home->count; i++)
    if (home->items[i].kind == ITEM_RECENT && home->items[i].index == 0)
      launch(app, &home->items[i]);
  // The keys that need no run work here too.
  if (key == K_CONTROL('p') || (key < 0x80 && strchr("q?:oNtF", (int)key) != NULL))
    app_try(app, action_of_key(app->features, key));
}

static void click(App *app, uint32_t item) {
  if (item == state_of(app)->chosen)
    launch(app, &state_of(app)->items[item]);
  else if (item < state_of(app)->count)
    state_of(app)->chosen = item;
}

// Runs the chosen item's preview, if one is due; returns whether it did.
static bool prepare_preview(App *app) {
  enum { PREVIEW_GENERATION = 14 };
  Home *home = state_of(app);
  if (home->count == 0 || home->previewed == home->chosen || app->height < 34) return false;
  home->previewed = home->chosen;
  const char *options = home->items[home->chosen].options.text;
  Setup setup;
  Status status;
  if (!setup_parse(options[0] != '\0' ? options : demos[0].options, false, &setup, &status))
    return false;
  drop_preview(app);
  home->preview = timeline_new(&setup, 0, &status);
  if (home->preview != NULL)
    timeline_seek(home->preview, position_end_of(setup.algorithm, PREVIEW_GENERATION));
  setup_release(&setup);
  return true;
}

static double tick(App *app) {
  if (app->page == &front && prepare_preview(app)) app->stale = true;
  return INFINITY;
}

static void draw(App *app, Pane pane) { home_draw(state_of(app), pane); }

static const char *hints(const App *app) {
  const Home *home = state_of(app);
  const bool has_recent =
      home->first_lesson > 0 && home->items[home->first_lesson - 1].kind == ITEM_RECENT;
  return has_recent ? "Arrows choose|Enter start|c continue|N new run|o open|/ filter"
                    : "Arrows choose|Enter start|N new run|o open a file|/ filter";
}

static const Front front = {.draw = draw, .input = take_input, .click = click, .hints = hints};

// Until there is a run, there is nothing else to show.
static void init(App *app) { app->page = &front; }

static bool home(App *app, const char *text, Status *status) {
  (void)text;
  if (app->timeline != NULL) player_halt(app);
  if (!autosave_now(app, status)) app_complain(app, status);
  home_open(app);
  return true;
}

static const Action actions[] = {
    {"home", "", "The start screen: demos, lessons and recent sessions", .run = home,
     .needs_no_run = true, .barred_from_lessons = true},
    {0},
};

static const Binding keys[] = {
    {'H', "home"},
    {0},
};

const Feature home_feature = {
    .group = GROUP_SESSIONS,
    .actions = actions,
    .keys = keys,
    .state_size = sizeof(Home),
    .init = init,
    .release = drop_preview,
    .tick = tick,
};
