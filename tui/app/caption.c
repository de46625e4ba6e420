#include "tui/app/caption.h"

#include <inttypes.h>
#include <math.h>

#include "base/text.h"
#include "tui/words/verdicts.h"

bool caption_of_page(const App *app, Caption *caption) {
  const Timeline *timeline = app->timeline;
  const Guide *guide = &app->guide;
  caption->title[0] = '\0';
  if (guide->lesson != NULL && guide_is_on_page(app)) {
    static const char *const prefixes[] = {[LESSON_TELL] = "",
                                           [LESSON_ASK] = "Predict: ",
                                           [LESSON_ANSWER] = "Answer: ",
                                           [LESSON_TRY] = ""};
    const LessonPage *page = &guide->lesson->pages[guide->page];
    text_append(caption->title, sizeof caption->title, "%zu/%zu  %s%s", guide->page + 1,
                guide->lesson->page_count, prefixes[page->kind], page->title);
    text_copy(caption->text, sizeof caption->text, guide->text);
  } else if (guide->lesson == NULL && app->talk < timeline->bookmark_count) {
    text_append(caption->title, sizeof caption->title, "Bookmark %u/%zu", app->talk + 1,
                timeline->bookmark_count);
    text_copy(caption->text, sizeof caption->text, timeline->bookmarks[app->talk].note);
  }
  return caption->is_page = caption->title[0] != '\0';
}

static void tell_param(const Scene *scene, Text *out) {
  const Algorithm *algorithm = scene->run->setup.algorithm;
  const ParamSpec *spec =
      &algorithm->params[scene_row(scene, STEER_PARAMS, algorithm->param_count, 0)];
  char range[128];
  param_describe_range(spec, range, sizeof range);
  text_add(out, EMPHASIS "%s" EMPHASIS ": %s. %s; default %s. %s", spec->name, spec->help, range,
           param_format(spec, spec->initial).text,
           !setup_uses(&scene->run->setup, spec) ? "It has no effect on this run."
           : spec->restart                       ? "It needs a restart."
                                                 : "It changes live.");
}

static void tell_race_values(const Scene *scene, Text *out) {
  const Rival *rival = &scene->race->rivals[0];
  const State *own = scene->run->state, *other = rival->timeline->moment.run->state;
  const NumberPair best = words_pair(own->best_value, other->best_value);
  text_add(out, "This run has %s%s after %s evaluations", best.before.text,
           solved_in_effect(&scene->run->setup, own->best_value) ? " (solved)" : "",
           number_grouped(own->evaluations).text);
  for (; rival < scene->race->rivals + scene->race->count; rival++) {
    other = rival->timeline->moment.run->state;
    text_add(out, "; %s has %s", rival->name,
             isnan(other->best_value) ? "no value yet"
                                      : words_pair(own->best_value, other->best_value).after.text);
    if (solved_in_effect(&rival->timeline->moment.run->setup, other->best_value))
      text_add(out, " (solved)");
    if (scene->race->count == 1 && other->evaluations > 0)
      text_add(out, " after %s", number_grouped(other->evaluations).text);
  }
}

static void tell_race(const Scene *scene, Text *out) {
  const Rival *rival = &scene->race->rivals[0];
  if (scene->race->count > 1 ||
      !words_level_race(out, scene->timeline, rival->timeline, rival->name))
    tell_race_values(scene, out);
  text_add(out, ". That is one seed: screen 9 tries thirty.");
  if (scene->race->count == 1) text_add(out, " :race picks other rivals.");
}

// The story is told at the size of the last step, as far as the cursor's place allows.
static const char *story_title(const Moment *moment, Stride stride) {
  if (!moment->tallies[moment->at.phase].known || moment->by_hand ||
      moment_stop_reason(moment) != STOP_NONE)
    return "What just happened";
  if (moment->has_event && (stride == STRIDE_EVENT || moment->at.event != WHOLE_PHASE))
    return "What just happened: one event";
  if (stride == STRIDE_GENERATION && moment_ends_generation(moment))
    return "What just happened: one generation";
  return "What just happened: one phase";
}

void caption_of_run(const App *app, const View *focus, Caption *caption) {
  const Scene scene = app_scene(app);
  const bool tuning = app->controls.screen == SCREEN_TUNE,
             racing = app->controls.screen == SCREEN_COMPARE && app->race.count > 0 &&
                      !isnan(scene.run->state->best_value);
  Text words = {0};
  if (tuning && app->live.kind != TRIAL_NONE)
    words_trial(&words, &app->live, scene_trial_cell(&scene));
  else if (tuning)
    words_band(&words, &app->live);
  else if (focus == &params_view)
    tell_param(&scene, &words);
  else if (racing)
    tell_race(&scene, &words);
  else
    words_story(&words, app->timeline, app->controls.stride);
  if (tuning && focus == &params_view && app->height >= 30) {
    text_add(&words, "\n");
    tell_param(&scene, &words);
  }
  caption->is_page = false;
  text_copy(caption->title, sizeof caption->title,
            tuning                  ? "Did it help?"
            : focus == &params_view ? "Parameter"
            : racing                ? "Side by side"
                                    : story_title(scene.moment, app->controls.stride));
  text_copy(caption->text, sizeof caption->text, words.text);
}
