#include "tui/app/caption.h"

#include "tui/words/words.h"

bool caption_of_page(const App *app, Caption *caption) {
  *caption = (Caption){0};
  EACH_FEATURE(feature, app->features)
    if ((*feature)->page_caption != NULL && (*feature)->page_caption(app, caption)) return true;
  return false;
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
  *caption = (Caption){0};
  EACH_FEATURE(feature, app->features)
    if ((*feature)->caption != NULL && (*feature)->caption(app, focus, caption)) return;
  text_add(&caption->title, "%s", story_title(&app->timeline->moment, app->controls.stride));
  words_story(&caption->text, app->timeline, app->controls.stride);
}
