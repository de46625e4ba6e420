// What the files of the tuning feature share.
#pragma once

#include "tui/app/app.h"

typedef struct {
  LiveStudies live;
  Leaderboard board;
  bool band_failed; // and the user has been told
} Tuning;

extern const Feature tuning_feature;

static inline Tuning *tuning_of(const App *app) { return app_state(app, &tuning_feature); }
