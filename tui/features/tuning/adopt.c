#include "tui/features/tuning/adopt.h"

#include "tui/features/editing/adoption.h"
#include "tui/features/tuning/ranking.h"
#include "tui/features/tuning/state.h"

bool adopt_setup(App *app, const Setup *setup, const EditList *script, const char *what,
                 Status *status) {
  if (!adoption_make(app, setup, script, status)) return false;
  app_say(app, "Adopted %s, from the start. u brings back the run as it was.", what);
  return true;
}

void leaderboard_note(App *app, const Setup *setup, const EditList *script, Arm result,
                      const Comparison *against) {
  Tuning *tuning = tuning_of(app);
  const EditList none = {0};
  if (script == NULL) script = &none;
  ranking_note(&tuning->board, &tuning->live, setup, script, result, against);
  app_note_change(app);
  app->stale = true;
}
