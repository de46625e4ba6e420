// From a variable's angles to the solution on one of its two, three or four chains.
#include <math.h>

#include "algos/engine/inspect.h"
#include "base/portable.h"
#include "tui/practice/maker.h"
#include "tui/practice/shown_angle.h"

enum { MOST_ANGLES = 3 };
static const char *const symbols[MOST_ANGLES] = {"θ", "φ", "β"};

typedef struct {
  ShownAngle angles[MOST_ANGLES];
  uint32_t angle_count;
  uint32_t chain; // the one asked for
  double lower;
  double upper;
} Gene;

// A chain's coordinate has the sine of each angle before its own, and the cosine of its own. The
// last chain has no angle of its own.
static uint32_t factor_count(const Gene *gene, uint32_t chain) {
  return min_u32(chain + 1, gene->angle_count);
}

static double coordinate(const Gene *gene, uint32_t chain) {
  double product = 1;
  for (uint32_t l = 0; l < factor_count(gene, chain); l++) {
    const double angle = gene->angles[l].radians;
    product *= l == chain ? portable_cos(angle) : portable_sin(angle);
  }
  return product;
}

static double in_box(const Gene *gene, double value) {
  return (gene->lower + gene->upper) / 2 + (gene->upper - gene->lower) / 2 * value;
}

static void write_text(Question *question, const Gene *gene) {
  Text *text = &question->text;
  text_add(text, "In a QIEA of %u chains, a variable gives each chain a coordinate c:\n",
           gene->angle_count + 1);
  for (uint32_t chain = 0; chain <= gene->angle_count; chain++) {
    text_add(text, "  chain %u   c =", chain + 1);
    for (uint32_t l = 0; l < min_u32(factor_count(gene, chain), COUNT_OF(symbols)); l++)
      text_add(text, "%s%s %s", l > 0 ? "·" : " ", l == chain ? "cos" : "sin", symbols[l]);
    text_add(text, "\n");
  }
  text_add(text, "c in [-1, 1] is stretched evenly onto x in the box [%.0f, %.0f]. Here\n",
           gene->lower, gene->upper);
  for (uint32_t l = 0; l < min_u32(gene->angle_count, COUNT_OF(symbols)); l++)
    text_add(text, "%s%s = %s", l > 0 ? "   " : "  ", symbols[l], gene->angles[l].label.text);
  text_add(text, "\nWhat is the variable's value x on chain %u? Answer to within 0.05.",
           gene->chain + 1);
}

static void write_working(Question *question, const Gene *gene) {
  const double value = coordinate(gene, gene->chain);
  const double centre = in_box(gene, 0);
  const double half_width = gene->upper - centre;
  Text *working = &question->working;
  text_add(working, "c =");
  for (uint32_t l = 0; l < factor_count(gene, gene->chain); l++)
    text_add(working, "%s%s(%s)", l > 0 ? " × " : " ", l == gene->chain ? "cos" : "sin",
             gene->angles[l].label.text);
  text_add(working, " = %.3f.\nThe box's centre is %.0f, and its half-width is %.0f.\n", value,
           centre, half_width);
  text_add(working, "x = %.0f + %.0f × %.3f = %.2f.", centre, half_width, value,
           in_box(gene, value));
}

static void add_slips(Question *question, const Gene *gene, bool in_degrees) {
  const double value = coordinate(gene, gene->chain);
  Gene misread = *gene;
  for (uint32_t l = 0; l < gene->angle_count; l++)
    misread.angles[l].radians = gene->angles[l].misread;
  maker_slip(question, "gave c, without mapping it onto the box", value);
  maker_slip(question, shown_angle_slip(in_degrees),
             in_box(gene, coordinate(&misread, gene->chain)));
  maker_slip(question, "mapped c from [0, 1], not from [-1, 1]", in_box(gene, 2 * value - 1));
  maker_slip(question, "left out the box's centre", in_box(gene, value) - in_box(gene, 0));
  maker_slip(question, "scaled by the whole width, not half of it", in_box(gene, 2 * value));
  maker_slip(question, "lost the sign of c", in_box(gene, -value));
}

static bool pose(Question *question, const Sighting *sighting) {
  const Run *run = sighting->run;
  const uint32_t who = sighting->event->who;
  const uint32_t chains = run_extent(run, EXTENT_CHAINS);
  const bool in_degrees = random_chance(sighting->random, 0.7);
  Gene gene = {.angle_count = min_u32(chains - 1, MOST_ANGLES),
               .chain = random_below(sighting->random, chains),
               .lower = run->problem->lower[0],
               .upper = run->problem->upper[0]};
  for (uint32_t l = 0; l < gene.angle_count; l++) {
    const double angle = inspect_angle(run, QUBIT_CURRENT, who, 0, l);
    if (angle < 0.1 || angle > 2 * PI) return false;
    gene.angles[l] = shown_angle(angle, in_degrees);
  }
  // At the centre and at the walls, several slips come to the right answer.
  const double size = fabs(coordinate(&gene, gene.chain));
  if (size < 0.15 || size > 0.95) return false;
  const double x = field_reals(run->roles[ROLE_POINTS], (size_t)who * chains + gene.chain)[0];
  if (!maker_agree(in_box(&gene, coordinate(&gene, gene.chain)), x, 2)) return false;
  maker_answer(question, QUESTION_NUMBER, x, 0.05);
  add_slips(question, &gene, in_degrees);
  write_text(question, &gene);
  write_working(question, &gene);
  return true;
}

static bool make(Question *question, Random *random) {
  static const char *const methods[] = {"dcqiea", "tcqiea", "fcqiea"};
  const char *method = methods[random_below(random, COUNT_OF(methods))];
  const int32_t centre = (int32_t)maker_between(random, 1, 4);
  const int32_t half_width = (int32_t)maker_between(random, 4, 8);
  const Text setup = text_of("-a %s -p sphere -d 1 --bounds %d:%d --set population=4", method,
                             centre - half_width, centre + half_width);
  const Search search = {.setup = setup.text,
                         .generation = maker_between(random, 1, 3),
                         .kinds = EVENT_BIT(EVENT_CHAIN),
                         .pose = pose};
  return maker_search(question, random, search);
}

const Topic chains_topic = {.name = "chains", .title = "Angles to chains", .make = make};
