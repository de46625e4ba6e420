// Crossing a Hamming cliff: a step of one lowest bit that carries through several.
#include "algos/encoding/columns.h"
#include "tui/practice/codes.h"
#include "tui/practice/maker.h"

enum { LEAST_FLIPS = 3 };

static bool pose(Question *question, const Sighting *sighting) {
  const Encoding *encoding = &sighting->run->encoding;
  const Event *event = sighting->event;
  const TrialEvent *trial = &event->trial;
  const uint64_t old_code = codes_read(sighting->before, event->who, event->where);
  const uint64_t code = codes_read(sighting->run, event->who, event->where);
  const int32_t flips = __builtin_popcountll(old_code ^ code);
  if (flips < LEAST_FLIPS) return false; // none, if the step was undone
  const bool up = trial->new_x > trial->old_x;
  const bool negative = trial->old_x < 0;

  maker_answer_bits(question, code, encoding->columns);
  const double other_way = (double)encoding_nudge(encoding, old_code, !up);
  // The step the other way is also what flipping the lowest bit alone gives.
  maker_slip(question,
             negative ? "ignored the minus sign, or did not carry"
                      : "did not carry, or stepped the wrong way",
             other_way);
  const uint64_t highest = UINT64_C(1) << (flips - 1);
  maker_slip(question, "changed the high bit, but not those below it",
             (double)(old_code ^ highest));
  maker_slip(question, "changed the low bits, but lost the carry", (double)(code ^ highest));
  maker_slip(question, "lost the sign", (double)(code & ~codes_mask(encoding, 0)));

  const NumberText unit = encoding_weight(encoding, 0, encoding->columns - 1);
  Text *text = &question->text;
  text_add(text, "x%u is held as a sign (1 is minus) and a magnitude.\n", event->where + 1);
  codes_add_head(text, encoding);
  codes_add_row(text, encoding, "bit", old_code);
  text_add(text, "The entangled local search %s x%u by one lowest bit, %s, and finds\n",
           up ? "raises" : "lowers", event->where + 1, unit.text);
  text_add(text, "that this is better.\n");
  text_add(text, "What are its bits then? Give all %u, the sign first.", encoding->columns);

  Text *working = &question->working;
  text_add(working, "The magnitude is %s, so x%u = %g.\n", codes_sum(encoding, old_code).text,
           event->where + 1, trial->old_x);
  text_add(working, "%g %c %s = %g, whose magnitude is %s.\n", trial->old_x, up ? '+' : '-',
           unit.text, trial->new_x, codes_sum(encoding, code).text);
  text_add(working, "%s → %s: %d bits change for the smallest step. That is a Hamming\n",
           maker_bits(old_code, encoding->columns).text, maker_bits(code, encoding->columns).text,
           flips);
  text_add(working, "cliff, which no single flip can cross.");
  return true;
}

static bool make(Question *question, Random *random) {
  const uint32_t bound = random_coin(random) ? 7 : 15;
  const uint32_t bits = maker_between(random, 6, 7);
  const uint32_t shift = maker_between(random, 1, 999);
  const Text setup = text_of("-a eqts -p sphere -d 3 --bounds -%u:%u --shift %u --set bits=%u "
                             "--set population=3 --set entangle=off",
                             bound, bound, shift, bits);
  const Search search = {
      .setup = setup.text, .generation = 1, .kinds = EVENT_BIT(EVENT_NUDGE), .pose = pose};
  return maker_search(question, random, search);
}

const Topic cliff_topic = {.name = "cliff", .title = "Cross a Hamming cliff", .make = make};
