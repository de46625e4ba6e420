// The help's pages. They need no app, so they can be read while long work holds it.
#pragma once

#include "tui/app/feature.h"

enum { HELP_KEYS, HELP_GLOSSARY, HELP_METHOD, HELP_TAB_COUNT };

typedef struct {
  uint32_t tab;
  int32_t scroll;
} Help;

typedef enum { HELP_STAYS, HELP_CLOSES, HELP_SEARCHES } HelpAnswer;

// `height` is the screen's.
HelpAnswer help_take_key(Help *help, uint32_t key, int32_t height);
// `setup` is NULL without a run. Also keeps the scroll within the text.
void help_draw(Help *help, FeatureList features, const Setup *setup, Pane pane);
