#include "tui/features/tuning/adopt.h"

#include "tui/features/editing/adoption.h"

bool adopt_setup(App *app, const Setup *setup, const EditList *script, const char *what,
                 Status *status) {
  if (!adoption_make(app, setup, script, status)) return false;
  app_say(app, "Adopted %s, from the start. u brings back the run as it was.", what);
  return true;
}
