// Looking up a Q-bit's turn in QEA's table, and applying it.
#include <math.h>

#include "algos/engine/inspect.h"
#include "base/bits.h"
#include "base/number.h"
#include "base/portable.h"
#include "tui/practice/maker.h"

// One Q-bit's row of the table, and what became of it. Angles are in radians.
typedef struct {
  const Event *compared;
  uint32_t where;
  bool own_bit;
  bool guide_bit;
  double step;
  double before;
  double after;
} Lookup;

static Text bits_of(const Run *run, Role role, uint32_t row) {
  Text bits = {0};
  for (uint32_t i = 0; i < run->encoding.length; i++)
    text_add(&bits, "%u", (uint32_t)bits_get(field_bits(run->roles[role], row), i));
  return bits;
}

static void write_text(Question *question, const Run *run, const Lookup *lookup) {
  const CompareEvent *compare = &lookup->compared->compare;
  Text *text = &question->text;
  text_add(text, "QEA is %s f. An individual has measured x; its best so far is B.\n",
           problem_better(run->problem, 1, 0) ? "maximising" : "minimising");
  text_add(text, "  x = %s   f(x) = %s\n", bits_of(run, ROLE_SAMPLES, lookup->compared->who).text,
           number_fixed(compare->value, 1).text);
  text_add(text, "  B = %s   f(B) = %s\n", bits_of(run, ROLE_GUIDE_BITS, compare->individual).text,
           number_fixed(compare->guide_value, 1).text);
  text_add(text, "The lookup table:   x's bit   B's bit   x worse than B   θ turns by\n"
                 "                       0         1           yes            +Δθ\n"
                 "                       1         0           yes            -Δθ\n"
                 "                       every other case                      0\n");
  text_add(text, "Q-bit %u (from the left) has θ = %.1f°. P(1) = sin²θ, and Δθ = %.2fπ.\n",
           lookup->where + 1, degrees(lookup->before), lookup->step / PI);
}

static void write_working(Question *question, const Lookup *lookup) {
  const CompareEvent *compare = &lookup->compared->compare;
  Text *working = &question->working;
  text_add(working, "f(x) = %s is %s than f(B) = %s. Bit %u is %u in x and %u in B.\n",
           number_fixed(compare->value, 1).text, compare->no_worse ? "better" : "worse",
           number_fixed(compare->guide_value, 1).text, lookup->where + 1, (uint32_t)lookup->own_bit,
           (uint32_t)lookup->guide_bit);
  if (lookup->after == lookup->before) {
    text_add(working, "The table gives 0, so θ stays at %.1f°.", degrees(lookup->before));
    return;
  }
  const char sign = lookup->guide_bit ? '+' : '-';
  text_add(working, "The table gives %cΔθ, toward B's bit. Δθ = %.2f × 180° = %.1f°.\n", sign,
           lookup->step / PI, degrees(lookup->step));
  text_add(working, "θ = %.1f° %c %.1f° = %.1f°.", degrees(lookup->before), sign,
           degrees(lookup->step), degrees(lookup->after));
}

// A slip that ends at this angle, whether θ or P(1) is asked for.
static void slip_to(Question *question, const char *name, double angle) {
  maker_slip(question, name, question->kind == QUESTION_ANGLE ? angle : maker_chance_at(angle));
}

static void add_table_slips(Question *question, const Lookup *lookup) {
  const double toward = lookup->guide_bit ? lookup->step : -lookup->step;
  if (lookup->after != lookup->before) {
    slip_to(question, "turned away from B", lookup->before - toward);
    slip_to(question, "did not turn by Δθ, though x is worse and the bits differ", lookup->before);
  } else if (lookup->own_bit == lookup->guide_bit) {
    slip_to(question, "turned where x and B agree", lookup->before + toward);
  } else {
    slip_to(question, "turned toward B, though x is better", lookup->before + toward);
    slip_to(question, "turned toward x; a better x turns nothing", lookup->before - toward);
  }
}

static void ask_angle(Question *question, const Lookup *lookup) {
  maker_answer(question, QUESTION_ANGLE, lookup->after, 0.2 * PI / 180);
  text_add(&question->text, "What is its θ after the rotation? Answer in degrees, to within 0.2°.");
  add_table_slips(question, lookup);
}

static void ask_chance(Question *question, const Lookup *lookup, double chance) {
  maker_answer(question, QUESTION_PROBABILITY, chance, 0.01);
  text_add(&question->text, "What is its P(1) after the rotation? Answer to within 0.01.");
  text_add(&question->working, "\nP(1) = sin² %.1f° = %.3f.", degrees(lookup->after), chance);
  add_table_slips(question, lookup);
  maker_slip(question, "took β = sin θ for P(1), without squaring it", sqrt(chance));
  maker_slip(question, "took α² = cos²θ for P(1)", 1 - chance);
  maker_slip(question, "took α = cos θ for P(1)", sqrt(1 - chance));
  slip_to(question, "took degrees for radians", maker_rounded(degrees(lookup->after), 1));
}

static bool pose_lookup(Question *question, const Sighting *sighting, Lookup lookup) {
  const Run *run = sighting->run;
  const CompareEvent *compare = &lookup.compared->compare;
  lookup.step = inspect_traits(run).angle;
  lookup.own_bit =
      bits_get(field_bits(run->roles[ROLE_SAMPLES], lookup.compared->who), lookup.where);
  lookup.guide_bit =
      bits_get(field_bits(run->roles[ROLE_GUIDE_BITS], compare->individual), lookup.where);
  // The values must differ as shown, and neither turn may come near a pole, where it is reflected.
  if (fabs(compare->value - compare->guide_value) < 0.2) return false;
  if (fabs(lookup.before - PI / 4) + lookup.step > 0.22 * PI) return false;
  // At 45° the two amplitudes are equal, and taking one for the other would go unseen.
  if (fabs(lookup.after - PI / 4) < 0.05) return false;
  if (compare->no_worse && lookup.own_bit == lookup.guide_bit) return false;
  write_text(question, run, &lookup);
  write_working(question, &lookup);
  if (random_coin(sighting->random))
    ask_angle(question, &lookup);
  else
    ask_chance(question, &lookup, inspect_probability(run, compare->individual, lookup.where));
  return true;
}

static bool pose_turn(Question *question, const Sighting *sighting) {
  const Event *event = sighting->event;
  if (!random_chance(sighting->random, 0.3)) return false; // or it is mostly the first Q-bit
  const Event *compared = event;
  while (compared->kind != EVENT_COMPARE) compared--;
  const Lookup lookup = {.compared = compared,
                         .where = event->where,
                         .before = event->rotate.old_angle,
                         .after = event->rotate.new_angle};
  return pose_lookup(question, sighting, lookup);
}

// A Q-bit that stays has no event of its own, so its moment is the comparison.
static bool pose_stay(Question *question, const Sighting *sighting) {
  const Event *event = sighting->event;
  const uint32_t who = event->compare.individual;
  const uint32_t where = random_below(sighting->random, sighting->run->encoding.length);
  const double chance = inspect_probability(sighting->run, who, where);
  if (!event->compare.no_worse && bits_of(sighting->run, ROLE_SAMPLES, event->who).text[where] !=
                                      bits_of(sighting->run, ROLE_GUIDE_BITS, who).text[where])
    return false;
  // A better x is the rarer reason to stay, so the other is mostly passed over.
  if (!event->compare.no_worse && !random_chance(sighting->random, 0.05)) return false;
  question->qbit = where + 1;
  const double angle = portable_asin(sqrt(chance));
  const Lookup lookup = {.compared = event, .where = where, .before = angle, .after = angle};
  return pose_lookup(question, sighting, lookup);
}

static bool make(Question *question, Random *random) {
  const char *problem =
      random_coin(random) ? "knapsack -d 6" : "sphere -d 1 --bounds -8:8 --shift 1 --set bits=6";
  const uint32_t hundredths = maker_between(random, 2, 6);
  const Text setup =
      text_of("-a qea -p %s --set population=4 --set angle=0.%02upi", problem, hundredths);
  const bool turns = random_chance(random, 0.7);
  const Search search = {.setup = setup.text,
                         .generation = maker_between(random, 2, 5),
                         .kinds = turns ? EVENT_BIT(EVENT_ROTATE) : EVENT_BIT(EVENT_COMPARE),
                         .pose = turns ? pose_turn : pose_stay};
  return maker_search(question, random, search);
}

const Topic rotate_topic = {
    .name = "rotate", .title = "Look up and apply a rotation", .make = make};
