#include <math.h>

#include "base/portable.h"
#include "tui/views/sphere.h"

static Bloch selected_point(const Scene *scene) {
  Bloch point = {.z = 1};
  inspect_bloch(scene->run, QUBIT_CURRENT, scene->controls->who, scene->controls->where, &point);
  return point;
}

const Event *sphere_move(const Scene *scene) {
  const Event *move = scene_move(scene);
  if (move == NULL || move->kind == EVENT_LIMIT || move->kind == EVENT_STAGE) return NULL;
  return move;
}

bool sphere_turns_mean(const Scene *scene, const Event *move) {
  if (move == NULL || move->kind != EVENT_SPIN) return false;
  const bool stays = !move->spin.off_pivot && !inspect_traits(scene->run).escapes;
  return !stays && inspect_traits(scene->run).turns_mean;
}

Arc sphere_path(const Scene *scene, const Event *move) {
  const EventRecord record = event_record(move); // every kind of move says where it began
  const Bloch from =
      scene_has_qbits(scene) ? bloch_of_probability(record.before) : bloch_of_floats(record.from);
  if (move->kind != EVENT_SPIN) return arc_between(from, selected_point(scene));
  const Bloch axis = bloch_of_floats(move->spin.axis);
  const double angle = fmod(move->spin.angle, 2 * PI); // whole turns are left out
  if (sphere_turns_mean(scene, move))
    return (Arc){
        .start = bloch_turned(selected_point(scene), axis, -angle), .axis = axis, .to = angle};
  // A spin's angle is counted from its pivot.
  const Bloch pivot = bloch_of_floats(move->spin.pivot);
  return (Arc){.start = pivot, .axis = axis, .from = arc_between(pivot, from).to, .to = angle};
}

// The qubit's way in the step that led to the cursor; false if that step left it alone.
static bool path_of_step(const Scene *scene, Arc *path) {
  if (scene->journal == NULL) return false;
  const Position at = scene->moment->at;
  const Stride stride = scene->controls->stride;
  const Event *move = sphere_move(scene);
  if (move != NULL) {
    *path = sphere_path(scene, move);
    const Position moved_at = scene_last(scene, &scene->journal->moves)->at;
    return stride != STRIDE_EVENT || position_compare(moved_at, at) == 0;
  }
  if (stride != STRIDE_GENERATION) return false;
  const Samples *history = &scene->journal->history;
  for (size_t i = samples_up_to(history, at); i-- > 0;) {
    if (history->samples[i].at.generation == at.generation) continue;
    *path = arc_between(history->samples[i].place, selected_point(scene));
    return true;
  }
  return false;
}

Bloch sphere_swing(const Scene *scene) {
  Arc path;
  if (scene->motion > 0 && path_of_step(scene, &path)) return arc_point(path, 1 - scene->motion);
  return selected_point(scene);
}

Camera sphere_camera(const Scene *scene) {
  const Controls *controls = scene->controls;
  if (controls->camera.held) return controls->camera;
  // Qubits that keep to one circle are best seen from beside that circle, where their angle shows.
  const bool is_flat = camera_run_is_flat(scene->run);
  const Camera home = is_flat ? CAMERA_CIRCLE : CAMERA_HOME;
  const double depth = is_flat ? 0.1 : 0.72;
  enum { MOST_SUBJECTS = 6 };
  Subject subjects[MOST_SUBJECTS];
  size_t count = 0;
  subjects[count++] = (Subject){.point = selected_point(scene), .least_depth = depth, .weight = 8};
  Bloch best;
  if (!is_flat && inspect_bloch(scene->run, QUBIT_LEADER, controls->who, controls->where, &best))
    subjects[count++] = (Subject){.point = best, .least_depth = 0.3, .weight = 0.2};
  const Event *move = sphere_move(scene);
  if (move == NULL) return camera_facing(home, subjects, count);
  const Arc path = sphere_path(scene, move);
  subjects[count++] = (Subject){.point = arc_point(path, 0), .least_depth = depth, .weight = 1};
  subjects[count++] = (Subject){.point = arc_point(path, 0.5), .least_depth = depth, .weight = 1};
  if (move->kind == EVENT_SPIN) {
    subjects[count++] = (Subject){.point = path.start, .least_depth = depth, .weight = 2};
    // With its axis leaning toward the viewer, an arc is seen to curve round it.
    subjects[count++] = (Subject){.point = path.axis, .least_depth = 0.45, .weight = 3};
  }
  return camera_facing(home, subjects, count);
}
