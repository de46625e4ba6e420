// The focused view, the selection, and the inputs that go to them.
#pragma once

#include "tui/app/app.h"

const View *app_focus(const App *app);
// Shows a screen, unzoomed. `focus` may be NULL.
void app_show(App *app, uint32_t screen, const View *focus);
void app_select(App *app, uint32_t who, uint32_t where);
// Picks a solution, and selects the individual that it belongs to.
void app_select_solution(App *app, uint32_t solution);

// How the focused view is steered; NULL if no feature steers its kind.
const Steering *app_steering(const App *app);
// An arrow key, and Enter, in the focused view.
void app_steer(App *app, uint32_t key);
void app_activate(App *app);
void app_mouse(App *app, const Input *input);

// The index `by` places on, or the same one if that would leave the `count` that there are.
uint32_t steer_within(uint32_t index, int64_t by, size_t count);
// Moves along a list of `count` rows from `row`: by one up or down, and by ten across.
void steer_list(App *app, Steer list, uint32_t row, size_t count, int32_t across, int32_t down);
