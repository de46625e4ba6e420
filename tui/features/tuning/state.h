// What the files of the tuning feature share.
#pragma once

#include "tui/app/app.h"

typedef struct {
  LiveStudies live;
  Leaderboard board;
} Tuning;

extern const Feature tuning_feature;

static inline Tuning *tuning_of(const App *app) { return app_state(app, &tuning_feature); }
