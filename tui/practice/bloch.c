// From a qubit's two angles to its place on the Bloch sphere.
#include <math.h>

#include "algos/engine/inspect.h"
#include "base/portable.h"
#include "tui/practice/maker.h"
#include "tui/practice/shown_angle.h"

typedef enum { ALONG_X, ALONG_Y, ALONG_Z } Along;

static double part_of(Bloch point, Along along) {
  const double parts[] = {point.x, point.y, point.z};
  return parts[along];
}

static double part_at(double polar, double azimuth, Along along) {
  return part_of(bloch_of_angles(polar, azimuth), along);
}

static void add_slips(Question *question, double theta, double phi, Along along) {
  maker_slip(question, "halved θ, as the amplitudes do", part_at(theta / 2, phi, along));
  maker_slip(question, "measured θ from the equator", part_at(PI / 2 - theta, phi, along));
  if (along != ALONG_Z) {
    maker_slip(question, "swapped cos φ and sin φ", part_at(theta, PI / 2 - phi, along));
    maker_slip(question, "left out sin θ", part_at(PI / 2, phi, along));
  }
  maker_slip(question, "swapped θ and φ", part_at(phi, theta, along));
}

static void write_working(Question *question, const ShownAngle *theta, const ShownAngle *phi,
                          Along along) {
  const double value = part_at(theta->radians, phi->radians, along);
  Text *working = &question->working;
  text_add(working, "The point is (x, y, z) = (sin θ·cos φ, sin θ·sin φ, cos θ).\n");
  if (along == ALONG_Z) {
    text_add(working, "z = cos(%s) = %.3f.", theta->label.text, value);
    return;
  }
  text_add(working, "%c = sin(%s) × %s(%s) = %.3f × %.3f = %.3f.", "xyz"[along],
           theta -> label.text, along == ALONG_X ? "cos" : "sin", phi->label.text,
           portable_sin(theta->radians), part_at(PI / 2, phi->radians, along), value);
}

static bool pose(Question *question, const Sighting *sighting) {
  const uint32_t who = sighting->event->who;
  Bloch point;
  if (!inspect_bloch(sighting->run, QUBIT_CURRENT, who, 0, &point)) return false;
  const bool in_degrees = random_chance(sighting->random, 0.7);
  const ShownAngle theta =
      shown_angle(inspect_angle(sighting->run, QUBIT_CURRENT, who, 0, 0), in_degrees);
  const ShownAngle phi =
      shown_angle(inspect_angle(sighting->run, QUBIT_CURRENT, who, 0, 1), in_degrees);
  if (phi.radians < 0 || phi.radians > 2 * PI) return false;
  // Away from the axes, where several slips come to the right answer.
  if (fmin(fabs(point.x), fmin(fabs(point.y), fabs(point.z))) < 0.15) return false;

  const Along along = (Along)random_below(sighting->random, 3);
  if (!maker_agree(part_at(theta.radians, phi.radians, along), part_of(point, along), 3))
    return false;
  maker_answer(question, QUESTION_NUMBER, part_of(point, along), 0.01);
  maker_slip(question, shown_angle_slip(in_degrees), part_at(theta.misread, phi.misread, along));
  add_slips(question, theta.radians, phi.radians, along);
  text_add(&question->text,
           "A qubit is a point on the Bloch sphere, of radius 1. θ is its angle down\n"
           "from the north pole (+z), and φ its angle round from +x toward +y.\n"
           "  θ = %s   φ = %s\n"
           "What is its %c coordinate? Answer to within 0.01.",
           theta.label.text, phi.label.text, "xyz"[along]);
  write_working(question, &theta, &phi, along);
  return true;
}

static bool make(Question *question, Random *random) {
  const Search search = {.setup = "-a tcqiea -p sphere -d 1 --shift 1 --set population=4",
                         .generation = maker_between(random, 1, 3),
                         .kinds = EVENT_BIT(EVENT_CHAIN),
                         .pose = pose};
  return maker_search(question, random, search);
}

const Topic bloch_topic = {.name = "bloch", .title = "Angles to Bloch coordinates", .make = make};
