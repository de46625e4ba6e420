// A rotation through the Hε gate, which may or may not stop it.
#include <math.h>

#include "algos/engine/inspect.h"
#include "base/portable.h"
#include "tui/practice/maker.h"
#include "tui/practice/shown_angle.h"

static void write_text(Question *question, const RotateEvent *rotate, double epsilon) {
  Text *text = &question->text;
  text_add(text, "QEA rotates through the Hε gate, with ε = %.2f: after the turn, a P(1)\n",
           epsilon);
  text_add(text, "outside [ε, 1-ε] is brought to the nearer limit. P(1) = sin²θ.\n");
  text_add(text, "A Q-bit at θ = %.1f° turns toward %u by Δθ = %.1f°.\n",
           degrees(rotate->old_angle), (uint32_t)rotate->toward, degrees(fabs(rotate->step)));
  text_add(text, "What is its P(1) after the gate? Answer to within 0.01.");
}

static void write_working(Question *question, const Event *event, double epsilon) {
  const RotateEvent *rotate = &event->rotate;
  const double turned = rotate->old_angle + rotate->step;
  Text *working = &question->working;
  text_add(working, "Toward %u, θ %s: %.1f° %c %.1f° = %.1f°.\n", (uint32_t)rotate->toward,
           rotate->toward ? "grows" : "shrinks", degrees(rotate->old_angle),
           rotate->toward ? '+' : '-', degrees(fabs(rotate->step)), degrees(turned));
  text_add(working, "sin² %.1f° ≈ %.3f, and the limits are %.2f and %.2f.\n", degrees(turned),
           maker_chance_at(turned), epsilon, 1 - epsilon);
  if (event->kind == EVENT_CLAMP)
    text_add(working, "That is outside them, so the gate holds P(1) at %.2f.", rotate->after);
  else
    text_add(working, "That is within them, so the gate does nothing: P(1) = %.3f.", rotate->after);
}

static bool pose(Question *question, const Sighting *sighting) {
  const RotateEvent *rotate = &sighting->event->rotate;
  const double epsilon = inspect_traits(sighting->run).epsilon;
  const double limit = rotate->toward ? 1 - epsilon : epsilon;
  const double turned = rotate->old_angle + rotate->step;
  const double ungated = maker_chance_at(turned);
  // Near the limit, but clearly on one side of it, and short of the pole that would reflect it.
  if (turned < 0.02 || turned > PI / 2 - 0.02) return false;
  if (fabs(ungated - limit) < 0.03 || fabs(ungated - limit) > 0.15) return false;
  if (fabs(rotate->before - rotate->after) < 0.03) return false;
  if (!maker_agree(maker_chance_at(shown_angle(turned, true).radians), ungated, 3)) return false;

  maker_answer(question, QUESTION_PROBABILITY, rotate->after, 0.01);
  if (sighting->event->kind == EVENT_CLAMP) {
    maker_slip(question, "left out the gate", ungated);
    maker_slip(question, "held it at the other limit", 1 - limit);
    maker_slip(question, "refused the turn, instead of stopping at the limit", rotate->before);
    maker_slip(question, "held β at the limit, instead of P(1) = β²", limit * limit);
  } else {
    maker_slip(question, "moved it to a limit that it had not passed", limit);
    maker_slip(question, "took α² = cos²θ for P(1)", 1 - ungated);
    maker_slip(question, "took β = sin θ for P(1), without squaring it", sqrt(ungated));
  }
  const double other_way = maker_chance_at(rotate->old_angle - rotate->step);
  maker_slip(question, "turned the wrong way", clamp_f64(other_way, epsilon, 1 - epsilon));
  const double misread = maker_chance_at(shown_angle(turned, true).misread);
  maker_slip(question, "took degrees for radians", clamp_f64(misread, epsilon, 1 - epsilon));
  write_text(question, rotate, epsilon);
  write_working(question, sighting->event, epsilon);
  return true;
}

static bool make(Question *question, Random *random) {
  const uint32_t angle = maker_between(random, 4, 9);
  const uint32_t epsilon = maker_between(random, 5, 20);
  const uint32_t initial = maker_between(random, 30, 70);
  const Text setup = text_of("-a qea -p knapsack -d 8 --set population=4 --set angle=0.%02upi "
                             "--set epsilon=0.%02u --set initial=0.%02u",
                             angle, epsilon, initial);
  const EventKind kind = random_chance(random, 0.75) ? EVENT_CLAMP : EVENT_ROTATE;
  const Search search = {.setup = setup.text,
                         .generation = maker_between(random, 1, 4),
                         .kinds = EVENT_BIT(kind),
                         .pose = pose};
  return maker_search(question, random, search);
}

const Topic gate_topic = {.name = "gate", .title = "The Hε gate", .make = make};
