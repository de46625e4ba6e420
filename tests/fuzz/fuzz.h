// What the fuzz targets share. A target aborts when a promise is broken.
#pragma once

#include <stdlib.h>

#include "base/file.h"
#include "base/text.h"
#include "tui/app/actions.h"
#include "tui/features/list.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

// A refusal must say something, and nothing that could steer a terminal.
static inline void require_clean_message(const Status *status) {
  const char *at = status->message;
  if (status->code == STATUS_OK || *at == '\0') abort();
  for (uint32_t c = text_next(&at); c != 0; c = text_next(&at))
    if (text_is_control(c) && c != '\n') abort();
}

// Marked as scripted, so that no action of the fuzzer's can touch a file.
static inline App *fuzz_app(void) {
  Status status;
  App *app = app_new(all_features, (Look){.depth = COLOURS_RICH}, 80, 24, &status);
  if (app == NULL) abort();
  app->scripted = true;
  app->patience = 0.05;
  return app;
}

static inline void require_clean_frame(App *app) {
  app_draw(app);
  for (int32_t i = 0; i < app->width * app->height; i++)
    if (app->canvas.cells[i].glyph != 0 && text_is_control(app->canvas.cells[i].glyph)) abort();
}

// Large runs are allowed but slow, which a fuzzer would report as a hang.
static inline bool is_small(const App *app) {
  const Run *run = app->timeline->moment.run;
  return run->state_size < 100000 && run->problem->dimensions <= 200 &&
         inspect_param(run, "patience", 0) < 50;
}
