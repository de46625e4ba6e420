#include "tests/fuzz/fuzz.h"
#include "tui/features/lesson_player/lesson_player.h"
#include "tui/features/list.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  Status status;
  char *text = file_decode_text(data, size, &status);
  Lesson *lesson = text != NULL ? lesson_parse(all_features, "fuzzed", text, &status) : NULL;
  free(text);
  App *app = fuzz_app();
  bool shown = lesson != NULL && lesson_player_open(app, lesson, &status);
  for (size_t page = 1; shown && page < lesson_player_lesson(app)->page_count && is_small(app);
       page++) {
    require_clean_frame(app);
    if (lesson_player_question(app) != NULL)
      shown = lesson_player_mark(app, (Guess){0}, &status);
    else
      shown = lesson_player_show(app, page, &status);
  }
  if (!shown) require_clean_message(&status);
  app_free(app);
  return 0;
}
