#include <string.h>

#include "algos/engine/state.h"
#include "sessions/file/session.h"
#include "tests/fuzz/fuzz.h"

// Past the hash, a changed state must be caught by the other checks or be harmless; so a file that
// fails only there is opened again with the hash that the message says it should have.
static Timeline *open_text(char *text) {
  Status status;
  Timeline *timeline = session_read(text, 1 << 20, &status);
  if (timeline != NULL) return timeline;
  require_clean_message(&status);
  const char *wanted = strstr(status.message, "which hashes to ");
  char *stored = strstr(text, "\"hash\": \"");
  if (wanted == NULL || stored == NULL || strlen(stored) < 26) return NULL;
  for (size_t i = 0; i < 16; i++)
    stored[strlen("\"hash\": \"") + i] = wanted[strlen("which hashes to ") + i];
  return session_read(text, 1 << 20, &status);
}

static void require_round_trip(const Timeline *timeline) {
  char *text = NULL;
  size_t size = 0;
  FILE *memory = open_memstream(&text, &size);
  session_write(timeline, memory);
  fclose(memory);
  Status status;
  Timeline *again = session_read(text, 0, &status);
  if (again == NULL || state_hash(again->moment.run) != state_hash(timeline->moment.run)) abort();
  timeline_free(again);
  free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static const char *const actions[] = {"next-event", "next", "back-phase",
                                        "branch 1",   "undo", "last"};
  Status status;
  char *text = file_decode_text(data, size, &status);
  Timeline *timeline = text != NULL ? open_text(text) : NULL;
  free(text);
  if (timeline == NULL) return 0;
  require_round_trip(timeline);
  App *app = fuzz_app();
  app_adopt(app, timeline, false);
  for (uint32_t i = 0; i < COUNT_OF(actions) && is_small(app); i++) {
    const Scene scene = app_scene(app);
    const uint32_t screen = (uint32_t)(i + size) % SCREEN_TUNE;
    if (screen_applies(screen, &scene)) app->controls.screen = screen;
    require_clean_frame(app);
    if (app_do(app, actions[i], &status) && !app_settle(app, app->patience)) break;
  }
  app_free(app);
  return 0;
}
