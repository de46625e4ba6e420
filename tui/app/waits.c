// Work that holds the app: tells the terminal what it is, and the work whether to heed Esc.
#include "base/call_off.h"
#include "tui/app/app.h"

static void tell(const App *app) {
  if (app->minder == NULL) return;
  const size_t known = min_u64(app->wait_count, APP_MOST_WAITS);
  const Wait *wait = known > 0 ? &app->waits[known - 1] : NULL;
  call_off_heed(wait != NULL && wait->kind != WAIT_FINISHES ? app->minder->called_off : NULL);
  app->minder->mind(app->minder, wait);
}

void app_begin_wait(App *app, const char *doing, WaitKind kind) {
  // A lesson's page is shown whole or not at all.
  const Wait wait = {.doing = doing, .kind = app->scripted ? WAIT_FINISHES : kind};
  if (app->wait_count < APP_MOST_WAITS) app->waits[app->wait_count] = wait;
  app->wait_count++;
  tell(app);
}

void app_end_wait(App *app) {
  if (call_off_is_asked()) { // what was typed ahead counted on the result
    app->waiting_count = 0;
    app->waiting_steps = 0;
    app->resuming = 0;
  }
  app->wait_count--;
  app->stale = true;
  tell(app);
}
