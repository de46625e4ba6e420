// Decoding a Gray code.
#include <math.h>

#include "tui/practice/codes.h"
#include "tui/practice/maker.h"

static bool pose(Question *question, const Sighting *sighting) {
  const Encoding *encoding = &sighting->run->encoding;
  const Scale *scale = &encoding->scales[0];
  const uint32_t count = encoding->columns;
  const uint64_t code = codes_read(sighting->run, sighting->event->who, 0);
  const double x = sighting->run->decoded[0]; // what the objective has just been given
  const double level = round((x - scale->lower) / scale->unit);
  const double width = scale->upper - scale->lower;
  const double top = (double)scale->most;
  maker_answer(question, QUESTION_NUMBER, x, 0.01);
  if (!maker_slip(question, "read the Gray code as plain binary",
                  scale->lower + scale->unit * (double)code))
    return false;
  maker_slip(question, "XORed with the Gray bit before, not the binary one",
             scale->lower + scale->unit * (double)(code ^ code >> 1));
  maker_slip(question, "gave the level, not x", level);
  maker_slip(question, "left out the lower bound", scale->unit * level);
  maker_slip(question, "divided the box by 2^n, not by 2^n - 1",
             scale->lower + width * level / (top + 1));

  Text *text = &question->text;
  text_add(text, "x lies in [%g, %g]. It is held as %u bits of Gray code, highest first.\n",
           scale->lower, scale->upper, count);
  text_add(text, "The levels are evenly spaced, and the first and last lie on the bounds.\n");
  text_add(text, "  Gray code  %s\n", maker_bits(code, count).text);
  text_add(text, "What is x? Give a number, within 0.01.");

  Text *working = &question->working;
  text_add(working, "The first bit stays. Each other is XORed with the binary bit before it:\n");
  text_add(working, "Gray %s is binary %s, which is level %g.\n", maker_bits(code, count).text,
           maker_bits((uint64_t)level, count).text, level);
  text_add(working, "The levels 0 to %g lie %g/%g = %g apart.\n", top, width, top, scale->unit);
  text_add(working, "x = %g + %g × %g = %s.", scale->lower, level, scale->unit,
           question_answer_text(question, x).text);
  return true;
}

static bool make(Question *question, Random *random) {
  static const double steps[] = {0.2, 0.5, 1, 2};
  const uint32_t bits = maker_between(random, 4, 6);
  const double step = steps[random_below(random, COUNT_OF(steps))];
  const double width = step * ((1 << bits) - 1);
  const double lower = -(double)maker_between(random, 1, (uint32_t)width - 1);
  const Text setup =
      text_of("-a qea -p sphere -d 1 --bounds %g:%g --set bits=%u --set population=3", lower,
              lower + width, bits);
  const Search search = {
      .setup = setup.text, .generation = 1, .kinds = EVENT_BIT(EVENT_EVALUATE), .pose = pose};
  return maker_search(question, random, search);
}

const Topic gray_topic = {.name = "gray", .title = "Decode Gray code", .make = make};
