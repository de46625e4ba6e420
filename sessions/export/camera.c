#include "sessions/export/camera.h"

#include <math.h>

Bloch camera_project(Camera camera, Bloch point) {
  const double toward = point.x * cos(camera.yaw) + point.y * sin(camera.yaw);
  return (Bloch){point.y * cos(camera.yaw) - point.x * sin(camera.yaw),
                 point.z * cos(camera.pitch) - toward * sin(camera.pitch),
                 toward * cos(camera.pitch) + point.z * sin(camera.pitch)};
}

bool camera_run_is_flat(const Run *run) {
  return run->roles[ROLE_QBITS] != NULL || run_extent(run, EXTENT_ANGLES) == 1;
}

Bloch bloch_turned(Bloch start, Bloch axis, double angle) {
  const Bloch side = {axis.y * start.z - axis.z * start.y, axis.z * start.x - axis.x * start.z,
                      axis.x * start.y - axis.y * start.x};
  const double c = cos(angle), s = sin(angle);
  return (Bloch){c * start.x + s * side.x, c * start.y + s * side.y, c * start.z + s * side.z};
}
