// Measuring a row of Q-bits with given draws.
#include <math.h>

#include "tui/practice/maker.h"

// The amplitudes of QEA's papers, or P(1) as the tabu search holds it.
static bool shows_amplitudes(const Run *run) { return run->setup.algorithm->family != FAMILY_TABU; }

// A value that is clear of the draw lies on the same side of it when both are rounded.
static bool is_clear_of(double value, double draw) { return fabs(value - draw) >= 0.03; }

static void write_text(Question *question, const Event *observed, uint32_t count, bool amplitudes) {
  Text *text = &question->text;
  if (amplitudes)
    text_add(text, "Measure these Q-bits, each α|0⟩ + β|1⟩, with the draws U.\n");
  else
    text_add(text, "Measure these Q-bits with the draws U.\n");
  text_add(text, "A bit is 1 when its draw is below P(1).\n  Q-bit");
  for (uint32_t i = 0; i < count; i++) text_add(text, " %5u", i + 1);
  if (amplitudes) {
    text_add(text, "\n  α    ");
    for (uint32_t i = 0; i < count; i++)
      text_add(text, " %5.2f", sqrt(1 - observed[i].observe.probability));
  }
  text_add(text, "\n  %s", amplitudes ? "β    " : "P(1) ");
  for (uint32_t i = 0; i < count; i++) {
    const double probability = observed[i].observe.probability;
    text_add(text, " %5.2f", amplitudes ? sqrt(probability) : probability);
  }
  text_add(text, "\n  U    ");
  for (uint32_t i = 0; i < count; i++) text_add(text, " %5.2f", observed[i].observe.draw);
  text_add(text, "\nWhich solution is measured? Give its %u bits, Q-bit 1 first.", count);
}

static void write_working(Question *question, const Event *observed, uint32_t count,
                          bool amplitudes) {
  Text *working = &question->working;
  for (uint32_t i = 0; i < count; i++) {
    const ObserveEvent *observe = &observed[i].observe;
    text_add(working, "Q-bit %u: U = %.2f is %s P(1) = ", i + 1, observe->draw,
             observe->bit ? "below" : "above");
    const double beta = maker_rounded(sqrt(observe->probability), 2);
    if (amplitudes) text_add(working, "β² = %.2f² ≈ ", beta);
    text_add(working, "%.2f, so the bit is %u.%s", amplitudes ? beta * beta : observe->probability,
             (uint32_t)observe->bit, i + 1 < count ? "\n" : "");
  }
}

static bool pose(Question *question, const Sighting *sighting) {
  const uint32_t count = sighting->run->encoding.length;
  if (sighting->event->where != count - 1) return false;
  const Event *observed = sighting->event - (count - 1);
  const bool amplitudes = shows_amplitudes(sighting->run);
  uint64_t right = 0;
  uint64_t reversed = 0;
  uint64_t likelier = 0;
  uint64_t by_chance_of_zero = 0;
  uint64_t by_alpha = 0;
  uint64_t by_beta = 0;
  for (uint32_t i = 0; i < count; i++) {
    const double probability = observed[i].observe.probability;
    const double draw = observed[i].observe.draw;
    if (!is_clear_of(probability, draw) || draw > 0.99) return false;
    const double shown = maker_rounded(draw, 2);
    right = right << 1 | observed[i].observe.bit;
    reversed = reversed << 1 | !observed[i].observe.bit;
    likelier = likelier << 1 | (maker_rounded(probability, 2) > 0.5);
    by_chance_of_zero = by_chance_of_zero << 1 | (shown < maker_rounded(1 - probability, 2));
    by_alpha = by_alpha << 1 | (shown < maker_rounded(sqrt(1 - probability), 2));
    by_beta = by_beta << 1 | (shown < maker_rounded(sqrt(probability), 2));
  }
  // A student who ignores the draws, or which of the two chances is which, must not be right.
  if (right == likelier || right == by_chance_of_zero) return false;
  maker_answer_bits(question, right, count);
  maker_slip(question, "gave 1 where the draw is above P(1)", (double)reversed);
  if (amplitudes) {
    maker_slip(question, "took β for P(1), without squaring it", (double)by_beta);
    maker_slip(question, "took α for P(1)", (double)by_alpha);
  }
  maker_slip(question, "took the chance of 0 for P(1)", (double)by_chance_of_zero);
  maker_slip(question, "took the likelier bit, whatever the draw", (double)likelier);
  write_text(question, observed, count, amplitudes);
  write_working(question, observed, count, amplitudes);
  return true;
}

static bool make(Question *question, Random *random) {
  const char *method = random_coin(random) ? "qea --set angle=0.04pi" : "qts --set mu=0.1";
  const uint32_t bits = maker_between(random, 4, 6);
  const Text setup =
      text_of("-a %s -p sphere -d 1 --shift 1 --set bits=%u --set population=4", method, bits);
  const Search search = {.setup = setup.text,
                         .generation = maker_between(random, 3, 7),
                         .kinds = EVENT_BIT(EVENT_OBSERVE),
                         .pose = pose};
  return maker_search(question, random, search);
}

const Topic measure_topic = {.name = "measure", .title = "Measure with given draws", .make = make};
