// QPSO's draw of a coordinate from its potential well.
#include <math.h>

#include "algos/engine/inspect.h"
#include "algos/engine/method.h"
#include "base/portable.h"
#include "tui/practice/maker.h"

// The numbers as the question shows them.
typedef struct {
  double x;
  double own;    // L
  double leader; // G
  double mean;   // M
  double alpha;
  double weight; // r
  double draw;   // U
  double side;   // +1 or -1
} Givens;

static double centre_of(const Givens *givens) {
  return givens->weight * givens->own + (1 - givens->weight) * givens->leader;
}
static double width_of(const Givens *givens) {
  return givens->alpha * fabs(givens->mean - givens->x);
}
static double step_of(const Givens *givens) {
  return givens->side * width_of(givens) * -portable_log(givens->draw);
}

static void write_text(Question *question, const Givens *givens) {
  Text *text = &question->text;
  text_add(text, "QPSO draws a particle's next x from a well centred on A:\n"
                 "  A = r·L + (1-r)·G        next x = A ± α·|M - x|·ln(1/U)\n");
  text_add(text, "The particle is at x = %.2f, and its own best is L = %.2f.\n", givens->x,
           givens->own);
  text_add(text, "The swarm's best is G = %.2f, the mean best is M = %.2f, and α = %.1f.\n",
           givens->leader, givens->mean, givens->alpha);
  text_add(text, "The draws are r = %.2f, U = %.2f and the %s sign.\n", givens->weight,
           givens->draw, givens->side > 0 ? "plus" : "minus");
  text_add(text, "What is the next x? Answer to within 0.05.");
}

// In brackets if it is negative, so that its sign is not read as a subtraction.
static Text factor_text(double value) {
  return value < 0 ? text_of("(%.2f)", value) : text_of("%.2f", value);
}

static void write_working(Question *question, const Givens *givens) {
  Text *working = &question->working;
  const double centre = centre_of(givens);
  const double logarithm = -portable_log(givens->draw);
  text_add(working, "A = %.2f × %s + %.2f × %s = %.3f.\n", givens->weight,
           factor_text(givens->own).text, 1 - givens->weight, factor_text(givens->leader).text,
           centre);
  text_add(working, "The well's width is α·|M - x| = %.1f × %.2f = %.3f.\n", givens->alpha,
           fabs(givens->mean - givens->x), width_of(givens));
  text_add(working, "ln(1/%.2f) = %.3f.\n", givens->draw, logarithm);
  text_add(working, "The next x is %.3f %c %.3f × %.3f = %.2f.", centre,
           givens->side > 0 ? '+' : '-', width_of(givens), logarithm, centre + step_of(givens));
}

static void add_slips(Question *question, const Givens *givens) {
  const double centre = centre_of(givens);
  const double step = step_of(givens);
  Givens swapped = *givens;
  swapped.weight = 1 - givens->weight;
  Givens to_centre = *givens;
  to_centre.mean = centre;
  maker_slip(question, "took log10 for ln", centre + step / portable_log(10));
  maker_slip(question, "stepped to the wrong side of A", centre - step);
  maker_slip(question, "stepped from x, not from A", givens->x + step);
  maker_slip(question, "left out α", centre + step / givens->alpha);
  maker_slip(question, "measured the width to A, not to M", centre + step_of(&to_centre));
  maker_slip(question, "swapped L and G", centre_of(&swapped) + step);
}

static bool pose(Question *question, const Sighting *sighting) {
  const JumpEvent *jump = &sighting->event->jump;
  const Run *run = sighting->run;
  const Field *bests = run->roles[ROLE_GUIDE_POINTS];
  const uint32_t best = run_best_of(run, run->roles[ROLE_GUIDE_VALUES]->reals, bests->rows);
  const double own = field_reals(bests, sighting->event->who)[0];
  const double leader = field_reals(bests, best)[0];
  if (!jump->inside || fabs(own - leader) < 0.5 || jump->draw < 0.05) return false;
  // The event does not carry r, but the centre tells it.
  const Givens givens = {.x = maker_rounded(jump->old_x, 2),
                         .own = maker_rounded(own, 2),
                         .leader = maker_rounded(leader, 2),
                         .mean = maker_rounded(run->roles[ROLE_CENTRE]->reals[0], 2),
                         .alpha = inspect_traits(run).alpha,
                         .weight = maker_rounded((jump->centre - leader) / (own - leader), 2),
                         .draw = maker_rounded(jump->draw, 2),
                         .side = jump->new_x > jump->centre ? 1 : -1};
  // The step must be large enough to tell slips by, and rounding must not move the answer.
  if (fabs(step_of(&givens)) < 0.6) return false;
  const double worked = centre_of(&givens) + step_of(&givens);
  if (!maker_agree(worked, jump->new_x, 2)) return false;
  maker_answer(question, QUESTION_NUMBER, jump->new_x, 0.05);
  add_slips(question, &givens);
  write_text(question, &givens);
  write_working(question, &givens);
  return true;
}

static bool make(Question *question, Random *random) {
  const uint32_t tenths = maker_between(random, 5, 8);
  const Text setup =
      text_of("-a qpso -p rastrigin -d 1 --set population=5 --set alpha=0.%u", tenths);
  const Search search = {.setup = setup.text,
                         .generation = maker_between(random, 1, 3),
                         .kinds = EVENT_BIT(EVENT_JUMP),
                         .pose = pose};
  return maker_search(question, random, search);
}

const Topic well_topic = {.name = "well", .title = "A draw from the well", .make = make};
