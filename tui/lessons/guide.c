#include "tui/lessons/guide.h"

#include <stdio.h>

#include "base/text.h"
#include "tui/app/actions.h"

void guide_close(Guide *guide) {
  lesson_free(guide->lesson);
  guide->lesson = NULL;
}

bool guide_is_trying(const Guide *guide) {
  return guide->lesson != NULL && guide->lesson->pages[guide->page].kind == LESSON_TRY;
}

bool guide_is_on_page(const App *app) {
  const Guide *guide = &app->guide;
  return app->scripted || app->height >= 36 || guide_is_trying(guide) || guide->on_path ||
         position_compare(guide->at, app->timeline->moment.at) == 0;
}

static bool act(App *app, const char *action, const char *text, Status *status) {
  char line[LINE_SIZE + 16];
  snprintf(line, sizeof line, "%s %s", action, text);
  if (!app_do(app, line, status)) return false;
  const bool hunting = app->player.hunting;
  if (!app_settle(app, app->patience))
    return STATUS_FAIL(status, "this step takes more than %g seconds", app->patience);
  return !hunting || app->player.found || STATUS_FAIL(status, "that never happens in this run");
}

static bool take_step(App *app, const LessonStep *step, Status *status) {
  switch (step->kind) {
  case STEP_RUN: return act(app, "new", step->text, status);
  case STEP_DO: return act(app, "", step->text, status);
  case STEP_LET: return facts_let(&app->guide.facts, step->text, status);
  case STEP_CHECK: return facts_check(&app->guide.facts, step->text, status);
  default:
    app->controls.highlight = view_find(step->text, status);
    return act(app, "focus", step->text, status);
  }
}

static bool play_page(App *app, size_t index, Status *status) {
  Guide *guide = &app->guide;
  const LessonPage *page = &guide->lesson->pages[index];
  uint32_t line = page->line;
  bool played = true;
  guide->page = index;
  guide->text[0] = '\0';
  app->controls.highlight = NULL;
  for (size_t i = 0; played && i < page->step_count; i++) {
    line = guide->lesson->steps[page->first_step + i].line;
    played = take_step(app, &guide->lesson->steps[page->first_step + i], status);
  }
  if (played) line = page->line;
  played = played && facts_fill(&guide->facts, page->text, guide->text, sizeof guide->text, status);
  if (!played) status_prefix(status, "%s, line %u", guide->lesson->name, line);
  return played;
}

bool guide_show(App *app, size_t page, Status *status) {
  Guide *guide = &app->guide;
  const size_t first = guide->on_path && page == guide->page + 1 && !app->player.playing ? page : 0;
  autosave_end_run(app); // keeps what the student did off the path
  if (first == 0) guide->facts = (Facts){.app = app};
  app->scripted = true;
  bool played = true;
  for (size_t i = first; played && i <= page; i++) played = play_page(app, i, status);
  app->scripted = false;
  guide->on_path = played;
  if (app->timeline != NULL) guide->at = app->timeline->moment.at;
  if (!played) status->code = STATUS_FAILED;
  return played;
}

bool guide_open(App *app, Lesson *lesson, Status *status) {
  autosave_end_run(app);
  guide_close(&app->guide);
  app->guide.lesson = lesson;
  if (guide_show(app, 0, status)) return true;
  guide_close(&app->guide);
  return false;
}
