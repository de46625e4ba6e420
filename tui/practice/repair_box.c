// Repairing a sign and magnitude that lies outside the box.
#include "algos/encoding/columns.h"
#include "tui/practice/codes.h"
#include "tui/practice/maker.h"

// The run's own picks, then the set bits that it did not come to, so that the length of the list
// does not tell when to stop.
static Text picks_of(const Encoding *encoding, const Event *repairs, uint32_t count,
                     uint64_t repaired) {
  Text picks = {0};
  for (uint32_t i = 0; i < count; i++)
    text_add(&picks, "%s%s", i > 0 ? ", " : "",
             encoding_weight(encoding, 0, repairs[i].where).text);
  for (uint32_t column = encoding->columns - 1; column > 0; column--)
    if ((repaired & codes_mask(encoding, column)) != 0)
      text_add(&picks, ", %s", encoding_weight(encoding, 0, column).text);
  return picks;
}

static void write_working(Text *working, const Encoding *encoding, uint64_t code,
                          const Event *repairs, uint32_t count) {
  text_add(working, "The magnitude is %s, so x = %g: outside.", codes_sum(encoding, code).text,
           repairs[0].repair.before);
  for (uint32_t i = 0; i < count; i++)
    text_add(working, "\nClear the bit of weight %s: x = %g, %s.",
             encoding_weight(encoding, 0, repairs[i].where).text, repairs[i].repair.after,
             i + 1 < count ? "still outside" : "in the box, so stop");
}

static bool pose(Question *question, const Sighting *sighting) {
  const Encoding *encoding = &sighting->run->encoding;
  const Scale *scale = &encoding->scales[0];
  const uint64_t sign_bit = codes_mask(encoding, 0);
  const uint64_t repaired = codes_read(sighting->run, sighting->event->who, 0);
  if (!encoding_fits(encoding, 0, repaired) || (repaired & ~sign_bit) == 0) return false;
  // The solution was measured just before its first repair.
  const Event *repairs = sighting->event;
  while (repairs[-1].kind == EVENT_REPAIR) repairs--;
  const uint32_t count = (uint32_t)(sighting->event - repairs) + 1;
  if (count == 1 && random_chance(sighting->random, 0.8)) return false;
  uint64_t code = repaired;
  for (uint32_t i = 0; i < count; i++) code |= codes_mask(encoding, repairs[i].where);

  maker_answer_bits(question, repaired, encoding->columns);
  const uint64_t sign = code & sign_bit;
  const uint64_t last = codes_mask(encoding, sighting->event->where);
  maker_slip(question, "stopped while x was still outside", (double)(repaired | last));
  maker_slip(question, "went on clearing when x was in the box",
             (double)(repaired & (repaired - 1)));
  maker_slip(question, "cleared every bit in the list", (double)sign);
  maker_slip(question, "cleared the sign too", (double)(repaired & ~sign_bit));
  maker_slip(question, "moved x to the bound", (double)(sign | scale->most));

  Text *text = &question->text;
  text_add(text, "x must lie in [%g, %g], the bounds included. It is held as a sign\n",
           scale->lower, scale->upper);
  text_add(text, "(1 is minus) and a magnitude, and was measured as:\n");
  codes_add_head(text, encoding);
  codes_add_row(text, encoding, "bit", code);
  text_add(text, "Repair clears set bits at random, for as long as it needs to.\n");
  text_add(text, "Take its picks in this order, by weight: %s.\n",
           picks_of(encoding, repairs, count, repaired).text);
  text_add(text, "What are the bits after repair? Give all %u, the sign first.", encoding->columns);
  write_working(&question->working, encoding, code, repairs, count);
  return true;
}

static bool make(Question *question, Random *random) {
  static const double bounds[] = {2.5, 4.5, 5, 6, 9, 10, 11, 12};
  const double bound = bounds[random_below(random, COUNT_OF(bounds))];
  const uint32_t bits = maker_between(random, 6, 7);
  const Text setup = text_of(
      "-a qts -p sphere -d 1 --bounds %g:%g --set bits=%u --set population=4", -bound, bound, bits);
  const Search search = {
      .setup = setup.text, .generation = 1, .kinds = EVENT_BIT(EVENT_REPAIR), .pose = pose};
  return maker_search(question, random, search);
}

const Topic repair_box_topic = {.name = "repair", .title = "Repair into the box", .make = make};
