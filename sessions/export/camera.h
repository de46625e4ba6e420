// Looks at the Bloch sphere from outside, with z upward. Shared by the screen and the figure.
#pragma once

#include "algos/engine/inspect.h"

typedef struct {
  double yaw, pitch; // radians: round the z axis from x, and above the equator
} Camera;

#define CAMERA_HOME ((Camera){.yaw = 0.6, .pitch = 0.32})
// Nearly face on to the great circle through x and z, where a Q-bit with no phase lives.
#define CAMERA_CIRCLE ((Camera){.yaw = -1.2, .pitch = 0.25})

// The result's x runs right, its y up, and its z toward the viewer.
Bloch camera_project(Camera camera, Bloch point);
// Whether the run's qubits all lie on that great circle.
bool camera_run_is_flat(const Run *run);
// The point `angle` round from `start`, about an axis at right angles to it.
Bloch bloch_turned(Bloch start, Bloch axis, double angle);
