// The help: the actions and their keys, the glossary, and the current method.
#pragma once

#include "tui/app/app.h"

void help_key(App *app, uint32_t key);
// Also keeps the scroll within the text.
void help_draw(App *app, Pane pane);
