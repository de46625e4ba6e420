// What the selected qubit does on the Bloch sphere, and from where that is best seen.
#pragma once

#include "tui/views/view.h"

// The selected qubit's move in the cursor's phase, if it has a path to draw; else NULL.
const Event *sphere_move(const Scene *scene);
// Whether a move puts the turned mean best in the qubit's place, so that its arc starts there.
bool sphere_turns_mean(const Scene *scene, const Event *move);
// That move's way over the surface, from where the qubit was to where it is.
Arc sphere_path(const Scene *scene, const Event *move);
// Where to draw the selected qubit: in its place, or on its way there while a step is shown.
Bloch sphere_swing(const Scene *scene);
// The view that the user has turned to, or else the one that faces the action.
Camera sphere_camera(const Scene *scene);

static inline Bloch bloch_of_floats(const float v[3]) {
  return (Bloch){.x = v[0], .y = v[1], .z = v[2]};
}
