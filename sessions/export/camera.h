// Looks at the Bloch sphere from outside, with z upward. Shared by the screen and the figure.
#pragma once

#include "algos/engine/inspect.h"

typedef struct {
  double yaw, pitch; // radians: round the z axis from x, and above the equator
  bool held;         // the user has turned it there, so it does not follow the action
} Camera;

#define CAMERA_HOME ((Camera){.yaw = 0.6, .pitch = 0.32})
// Turned toward the great circle through x and z, where a Q-bit with no phase lives.
#define CAMERA_CIRCLE ((Camera){.yaw = -0.95, .pitch = 0.25})

// The result's x runs right, its y up, and its z toward the viewer.
Bloch camera_project(Camera camera, Bloch point);
// Whether the run's qubits all lie on that great circle.
bool camera_run_is_flat(const Run *run);
// The point `angle` round from `start`, about `axis`.
Bloch bloch_turned(Bloch start, Bloch axis, double angle);

// Part of a circle: `start`, turned about `axis` by each angle between the two.
typedef struct {
  Bloch start, axis;
  double from, to;
} Arc;

// The shorter way. Between opposite points it is the way through +x, where Q-bits live.
Arc arc_between(Bloch start, Bloch end);
// The point that is `share` of the way along it.
Bloch arc_point(Arc arc, double share);

// A point that should be seen. Its depth is 1 in the middle of the near side, and 0 on the rim.
typedef struct {
  Bloch point;
  double least_depth, weight;
} Subject;

// The view that best brings the subjects to the front. It is `home` wherever that will do, and
// otherwise one of a few fixed views, so that a small step seldom turns the sphere.
Camera camera_facing(Camera home, const Subject *subjects, size_t count);

// How brightly a lamp over the viewer's left shoulder lights the ball, from 0 to 1, at a place on
// its disc of radius 1.
double camera_light(double right, double up);
