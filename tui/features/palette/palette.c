#include "tui/features/palette/palette.h"

#include <string.h>

#include "tui/app/actions.h"
#include "tui/features/finder/finder.h"
#include "tui/features/palette/lists.h"
#include "tui/lessons/lesson.h"
#include "tui/words/words.h"

// Whether it cannot run bare, or its key asks for the rest too.
static bool needs_prompt(FeatureList features, const Action *action, const char *prompted) {
  EACH_FEATURE(feature, features) {
    for (const Binding *binding = (*feature)->keys; binding != NULL && binding->key != 0;
         binding++) {
      if (strcmp(binding->line, prompted) == 0) return true;
      if (strcmp(binding->line, action->name) == 0) return false;
    }
  }
  return action->arguments[0] != '\0' && action->arguments[0] != '[';
}

static void add_actions(App *app, ActionGroup group) {
  for (size_t i = 0; action_at(app->features, group, i) != NULL; i++) {
    const Action *action = action_at(app->features, group, i);
    Text keys = action_keys(app->features, action);
    if (keys.text[0] == '\0') keys = text_of(":");
    const Text prompted = text_of("prompt %s", action->name);
    const char *line =
        needs_prompt(app->features, action, prompted.text) ? prompted.text : action->name;
    finder_add(
        app,
        (FinderRow){.tag = keys.text, .name = action->name, .about = action->help, .line = line});
  }
}

static void add_screens(App *app, const Scene *scene) {
  for (Screen screen = 0; screen < SCREEN_COUNT; screen++) {
    if (!screen_applies(screen, scene)) continue;
    const uint32_t digit = (screen + 1) % 10;
    const Text key = text_of("%u", digit);
    finder_add(app, (FinderRow){.tag = key.text,
                                .name = screen_name(screen, false),
                                .about = "Show this screen",
                                .line = action_of_key(app->features, '0' + digit)});
  }
}

static void add_params(App *app, const Scene *scene) {
  const Algorithm *algorithm = scene->run->setup.algorithm;
  for (size_t i = 0; i < algorithm->param_count; i++) {
    const ParamSpec *spec = &algorithm->params[i];
    const bool idle = scene_why_idle(scene, i).text[0] != '\0';
    const Text about = text_of("%s%s (now %s)", idle ? "Unused. " : "", spec->help,
                               setting_format(spec, scene_setting(scene, i)).text);
    const Text line = text_of("prompt set %s", spec->name);
    finder_add(app,
               (FinderRow){
                   .tag = "parameter", .name = spec->name, .about = about.text, .line = line.text});
  }
}

static void add_lessons(App *app) {
  for (size_t i = 0; i < lesson_count(); i++) {
    Status status;
    Lesson *lesson = lesson_load(app->features, lesson_name(i), &status);
    if (lesson == NULL) continue;
    const Text tag = text_of("lesson %zu", i + 1);
    const Text line = text_of("lesson %s", lesson_name(i));
    finder_add(app, (FinderRow){.tag = tag.text,
                                .name = lesson->title,
                                .about = lesson->summary,
                                .line = line.text});
    lesson_free(lesson);
  }
}

// A term has no line to run: its meaning stays on the screen.
static void choose(App *app, const FinderRow *row) {
  if (row->line[0] != '\0')
    app_try(app, row->line);
  else
    app_say(app, "%s: %s", row->name, row->about);
}

void palette_open(App *app, const char *typed) {
  static const FinderKind kind = {.verb = "run", .choose = choose, .is_ranked = true};
  finder_open(app, &kind, typed);
  finder_begin(app, "Find an action, a parameter, a lesson or a term", "");
  for (ActionGroup group = 0; group < GROUP_COUNT; group++) add_actions(app, group);
  if (app->timeline != NULL) {
    const Scene scene = app_scene(app);
    add_screens(app, &scene);
    add_params(app, &scene);
  }
  add_lessons(app);
  for (const GlossaryEntry *entry = glossary; entry->term != NULL; entry++)
    finder_add(app, (FinderRow){.tag = "glossary", .name = entry->term, .about = entry->meaning});
  finder_end(app);
}

static bool find(App *app, const char *text, Status *status) {
  (void)status;
  palette_open(app, text);
  return true;
}

static bool narrow(App *app, const char *text, Status *status) {
  if (lists_filter(app, text)) return true;
  return STATUS_MISUSE(status, "no list is in sight to filter; Ctrl-P searches everything");
}

static const Action actions[] = {
    {"find", "[WORDS]", "Search the actions, parameters, lessons and glossary", .run = find,
     .timing = TIMING_AT_ONCE, .needs_no_run = true, .barred_from_lessons = true},
    {"narrow", "[WORDS]", "Filter the list in sight, and go to a row", .run = narrow,
     .barred_from_lessons = true},
    {0},
};

static const Binding keys[] = {
    {K_CONTROL('p'), "find"},
    {'/', "narrow"},
    {0},
};

const Feature palette_feature = {.group = GROUP_LOOK, .actions = actions, .keys = keys};
