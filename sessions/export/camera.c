#include "sessions/export/camera.h"

#include <math.h>

Bloch camera_project(Camera camera, Bloch point) {
  const double toward = point.x * cos(camera.yaw) + point.y * sin(camera.yaw);
  return (Bloch){.x = point.y * cos(camera.yaw) - point.x * sin(camera.yaw),
                 .y = point.z * cos(camera.pitch) - toward * sin(camera.pitch),
                 .z = toward * cos(camera.pitch) + point.z * sin(camera.pitch)};
}

bool camera_run_is_flat(const Run *run) {
  return run->roles[ROLE_QBITS] != NULL || run_extent(run, EXTENT_ANGLES) == 1;
}

Bloch bloch_turned(Bloch start, Bloch axis, double angle) {
  // The cross product: where a quarter turn would take the start.
  const Bloch side = {.x = axis.y * start.z - axis.z * start.y,
                      .y = axis.z * start.x - axis.x * start.z,
                      .z = axis.x * start.y - axis.y * start.x};
  const double c = cos(angle), s = sin(angle);
  return (Bloch){
      .x = c * start.x + s * side.x, .y = c * start.y + s * side.y, .z = c * start.z + s * side.z};
}
