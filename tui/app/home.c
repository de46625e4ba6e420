#include "tui/app/home.h"

#include <string.h>
#include <time.h>

#include "algos/setup_options.h"
#include "base/text.h"
#include "tui/app/actions.h"

const Demo demos[] = {
    {"Entanglement-QTS on Rastrigin",
     "Watch Q-bits settle, with entanglement copying rows and the NOT gate shaking them loose, "
     "until the value is below 0.5. Space plays; 2 looks closer.",
     "-a eqts -p rastrigin -d 6 --shift 1 --set bits=8 --set population=10 --set mu=0.1 --seed 1 "
     "--set stuck=3 --target 0.5 --generations 300"},
    {"QEA packs a knapsack",
     "Fifteen individuals rotate their Q-bits toward good packings. 5 shows the items, and 6 the "
     "groups and their migrations.",
     "-a qea -p knapsack -d 40 --set angle=0.02pi --set migration=25 --seed 1 --generations 300"},
    {"Two-phase QEA escapes the traps",
     "Phase I tries several starting probabilities side by side; phase II restarts from the one "
     "that worked.",
     "-a tpqea -p trap -d 50 --set epsilon=0.01 --set observations=3 --set delta=0.05 --set "
     "phase1_stop=cav --set phase1_gamma=0.9 --set stop=cav --target none --seed 1"},
    {"Bloch QPSO on Rosenbrock",
     "Each variable is a point on the Bloch sphere. The arrows turn it, and > steps through one "
     "rotation at a time.",
     "-a bqpso -p rosenbrock -d 4 --bounds -3:3 --set population=20 --seed 1 --generations 300"},
    {"Four chains on Goldstein-Price",
     "Three angles give four candidate solutions at once. 4 shows the chains, and 5 the landscape.",
     "-a fcqiea -p goldstein-price --seed 1"},
    {"A quantum swarm on Ackley",
     "Particles with no velocity, drawn from a potential well. 2 shows the well, and 8 races it "
     "against another method.",
     "-a qpso -p ackley -d 2 --bounds -6:6 --shift 1 --set population=20 --seed 1 --generations "
     "100"},
    {NULL, NULL, NULL}};

static HomeItem *add(Home *home, ItemKind kind, size_t index, const char *title,
                     const char *summary) {
  HomeItem *item = &home->items[min_u64(home->count, HOME_MOST_ITEMS - 1)];
  home->count = min_u64(home->count + 1, HOME_MOST_ITEMS);
  *item = (HomeItem){.kind = kind, .index = index};
  text_copy(item->title, sizeof item->title, title);
  text_copy(item->summary, sizeof item->summary, summary);
  return item;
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
  const char *comma = strrchr(run->summary, ',');
  if (comma != NULL)
    text_append(item->title, sizeof item->title, "%s%s, %.*s", brief, comma + 1 + (comma[1] == ' '),
                (int)(comma - run->summary), run->summary);
  else
    text_append(item->title, sizeof item->title, "%s%s", brief, run->summary);
  text_append(item->summary, sizeof item->summary,
              "%s. Saved by itself on %s; it opens where it was left.", run->summary, when);
}

static void add_lesson(Home *home, size_t index) {
  Status status;
  Lesson *lesson = lesson_load(lesson_name(index), &status);
  if (lesson == NULL) return;
  HomeItem *item = add(home, ITEM_LESSON, index, "", lesson->summary);
  text_append(item->title, sizeof item->title, "%2zu %s", index + 1, lesson->title);
  text_copy(item->options, sizeof item->options, lesson->steps[0].text);
  lesson_free(lesson);
}

void home_open(App *app) {
  Home *home = &app->home;
  home->count = 0;
  for (size_t i = 0; demos[i].title != NULL; i++)
    text_copy(add(home, ITEM_DEMO, i, demos[i].title, demos[i].summary)->options,
              sizeof home->items[0].options, demos[i].options);
  add(home, ITEM_NEW, 0, "A new run of your own",
      "Choose any method and problem, your own formula or your own knapsack file.");
  const size_t recent = app->autosave.enabled ? autosave_list(home->recent, HOME_MOST_RECENT) : 0;
  for (size_t i = 0; i < recent; i++) add_recent(home, i);
  home->first_lesson = home->count;
  for (size_t i = 0; i < lesson_count(); i++) add_lesson(home, i);
  // After a lesson, the next one is on offer.
  for (size_t i = 0; app->guide.lesson != NULL && i < lesson_count(); i++)
    if (strcmp(lesson_name(i), app->guide.lesson->name) == 0)
      home->chosen =
          home->first_lesson + i + (app->guide.page + 1 == app->guide.lesson->page_count);
  home->chosen = min_u64(home->chosen, home->count - 1);
  home->previewed = SIZE_MAX;
  app->page = PAGE_HOME;
}

void home_release(Home *home) {
  timeline_free(home->preview);
  home->preview = NULL;
}

static void launch(App *app, const HomeItem *item) {
  char line[APP_PATH_SIZE + 400] = "";
  if (item->kind == ITEM_RECENT)
    text_append(line, sizeof line, "open %s", app->home.recent[item->index].path);
  else if (item->kind == ITEM_LESSON)
    text_append(line, sizeof line, "lesson %s", lesson_name(item->index));
  else
    text_append(line, sizeof line, "new %s", item->options);
  app_try(app, line);
}

void home_key(App *app, uint32_t key) {
  Home *home = &app->home;
  const size_t lessons = home->first_lesson;
  if (key == K_DOWN || key == K_UP)
    home->chosen = (home->chosen + (key == K_DOWN ? 1 : home->count - 1)) % home->count;
  else if (key == K_LEFT || key == K_RIGHT || key == K_TAB)
    home->chosen = home->chosen >= lessons ? min_u64(home->chosen - lessons, lessons - 1)
                                           : min_u64(home->chosen + lessons, home->count - 1);
  else if (key == K_ENTER || key == ' ' || key == K_PAGE_DOWN)
    launch(app, &home->items[home->chosen]);
  else if (key == K_ESCAPE && app->timeline != NULL)
    app->page = PAGE_RUN;
  for (size_t i = 0; key == 'c' && i < home->count; i++)
    if (home->items[i].kind == ITEM_RECENT && home->items[i].index == 0)
      launch(app, &home->items[i]);
  for (const Binding *binding = bindings; binding->key != 0; binding++)
    if (binding->key == key && key < 0x80 && strchr("q?:oNtF", (int)key) != NULL)
      app_try(app, binding->line);
}

void home_click(App *app, size_t item) {
  if (item == app->home.chosen)
    home_key(app, K_ENTER);
  else if (item < app->home.count)
    app->home.chosen = item;
}

bool home_prepare(App *app) {
  enum { PREVIEW_GENERATION = 14 };
  Home *home = &app->home;
  if (home->count == 0 || home->previewed == home->chosen || app->height < 34) return false;
  home->previewed = home->chosen;
  const char *options = home->items[home->chosen].options;
  Setup setup;
  Status status;
  if (!setup_parse(options[0] != '\0' ? options : demos[0].options, false, &setup, &status))
    return false;
  home_release(home);
  home->preview = timeline_new(&setup, 0, &status);
  if (home->preview != NULL)
    timeline_seek(home->preview, position_end_of(setup.algorithm, PREVIEW_GENERATION));
  setup_release(&setup);
  return true;
}
