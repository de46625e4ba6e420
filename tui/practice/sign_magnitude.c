// Decoding a sign and a magnitude.
#include "tui/practice/codes.h"
#include "tui/practice/maker.h"

static void add_slips(Question *question, const Encoding *encoding, uint64_t code) {
  const Scale *scale = &encoding->scales[0];
  const uint64_t sign_bit = codes_mask(encoding, 0);
  const bool negative = (code & sign_bit) != 0;
  const double sign = negative ? -1 : 1;
  const double magnitude = codes_magnitude(encoding, code);
  maker_slip(question, negative ? "left out the sign" : "took a sign bit of 0 for minus",
             scale->origin - sign * magnitude);
  maker_slip(question, "measured from 0, not from the centre", sign * magnitude);
  maker_slip(question, "read the magnitude as a whole number",
             scale->origin + sign * magnitude / scale->unit);
  if (!negative) return;
  maker_slip(question, "read it as two's complement",
             scale->origin + magnitude - (double)sign_bit * scale->unit);
  maker_slip(question, "gave the sign bit a weight", scale->origin + (double)code * scale->unit);
}

static bool pose(Question *question, const Sighting *sighting) {
  const Encoding *encoding = &sighting->run->encoding;
  const Scale *scale = &encoding->scales[0];
  const uint64_t code = codes_read(sighting->run, sighting->event->who, 0);
  const uint64_t sign_bit = codes_mask(encoding, 0);
  if (__builtin_popcountll(code & ~sign_bit) < 2) return false;
  const double x = sighting->run->decoded[0]; // what the objective has just been given
  maker_answer(question, QUESTION_NUMBER, x, 0.01);
  add_slips(question, encoding, code);

  Text *text = &question->text;
  text_add(text, "x lies in [%g, %g]. It is held as a sign (1 is minus) and a magnitude,\n",
           scale->lower, scale->upper);
  text_add(text, "measured from the centre of that box.\n");
  codes_add_head(text, encoding);
  codes_add_row(text, encoding, "bit", code);
  text_add(text, "What is x? Give a number, within 0.01.");

  const bool negative = (code & sign_bit) != 0;
  const double magnitude = codes_magnitude(encoding, code);
  Text *working = &question->working;
  text_add(working, "The magnitude is %s = %g.\n", codes_sum(encoding, code).text, magnitude);
  text_add(working, "The sign bit is %d, so x lies %s the centre, which is %g.\n", negative,
           negative ? "below" : "above", scale->origin);
  text_add(working, "x = %g %c %g = %g.", scale->origin, negative ? '-' : '+', magnitude, x);
  return true;
}

static bool make(Question *question, Random *random) {
  const int32_t reach = (int32_t)maker_between(random, 5, 15);
  const int32_t centre = random_coin(random) ? 0 : (int32_t)maker_between(random, 1, 10);
  const uint32_t bits = maker_between(random, 6, 7);
  const Text setup =
      text_of("-a qts -p sphere -d 1 --bounds %d:%d --set bits=%u --set population=4",
              centre - reach, centre + reach, bits);
  const Search search = {
      .setup = setup.text, .generation = 1, .kinds = EVENT_BIT(EVENT_EVALUATE), .pose = pose};
  return maker_search(question, random, search);
}

const Topic sign_magnitude_topic = {
    .name = "sign-magnitude", .title = "Decode sign and magnitude", .make = make};
