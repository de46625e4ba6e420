#include "sessions/export/camera.h"

#include <math.h>

#include "base/portable.h"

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
  // Rodrigues' formula: the part along the axis stays, and the rest swings round it.
  const Bloch swung = bloch_mix(cos(angle), start, sin(angle), bloch_cross(axis, start));
  return bloch_mix(1, swung, (1 - cos(angle)) * bloch_dot(axis, start), axis);
}

Arc arc_between(Bloch start, Bloch end) {
  const double least_sine = 1e-6; // events hold floats
  Bloch normal = bloch_cross(start, end);
  const double sine = sqrt(bloch_dot(normal, normal));
  if (sine < least_sine) {
    const Bloch through = fabs(start.x) < 0.9 ? (Bloch){.x = 1} : (Bloch){.z = 1};
    normal = bloch_cross(start, through);
  }
  return (Arc){
      .start = start, .axis = bloch_unit(normal), .to = atan2(sine, bloch_dot(start, end))};
}

Bloch arc_point(Arc arc, double share) {
  return bloch_turned(arc.start, arc.axis, arc.from + share * (arc.to - arc.from));
}

static Bloch eye_of(Camera camera) { return bloch_of_angles(PI / 2 - camera.pitch, camera.yaw); }

static double cost_of_view(Bloch eye, Bloch home, const Subject *subjects, size_t count) {
  const double homesickness = 0.02;
  double cost = homesickness * (1 - bloch_dot(eye, home));
  for (const Subject *subject = subjects; subject < subjects + count; subject++) {
    const double depth = bloch_dot(eye, subject->point);
    const double lack = fmax(0, subject->least_depth - depth);
    // To be on the far side at all is worse than to be near the rim.
    cost += subject->weight * (lack * lack + (depth < 0 ? 1 : 0));
  }
  return cost;
}

Camera camera_facing(Camera home, const Subject *subjects, size_t count) {
  enum { YAWS = 18 };
  // Never level with the equator, nor over a pole: from there a ball looks flat.
  static const double pitches[] = {0.32, 0.62, 0.92, -0.32, -0.62, -0.92};
  const Bloch home_eye = eye_of(home);
  Camera best = home;
  double least = cost_of_view(home_eye, home_eye, subjects, count);
  for (size_t row = 0; row < COUNT_OF(pitches); row++) {
    for (int32_t i = 0; i < YAWS; i++) {
      const Camera camera = {.yaw = remainder(home.yaw + 2 * PI * i / YAWS, 2 * PI),
                             .pitch = pitches[row]};
      const double cost = cost_of_view(eye_of(camera), home_eye, subjects, count);
      if (cost < least) {
        least = cost;
        best = camera;
      }
    }
  }
  return best;
}

double camera_light(double right, double up) {
  const Bloch lamp = {.x = -0.48, .y = 0.56, .z = 0.675};
  const Bloch normal = {.x = right, .y = up, .z = sqrt(fmax(0, 1 - right * right - up * up))};
  // The light wraps round the ball, and stops short of both ends of the scale, so that the ball
  // stays apart from a dark page and from a white one.
  const double facing = (1 + bloch_dot(normal, lamp)) / 2;
  return 0.2 + 0.71 * facing * facing * facing;
}
