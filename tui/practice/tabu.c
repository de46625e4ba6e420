// The tabu update of one Q-bit.
#include <math.h>

#include "algos/encoding/qbit.h"
#include "algos/engine/method.h"
#include "base/number.h"
#include "tui/practice/codes.h"
#include "tui/practice/maker.h"

enum { SOLUTIONS = 4 };

// Whether no other value could be taken for this one.
static bool stands_apart(const double *values, uint32_t one) {
  for (uint32_t i = 0; i < SOLUTIONS; i++)
    if (i != one && fabs(values[i] - values[one]) < 0.02) return false;
  return true;
}

static void write_text(Text *text, const Sighting *sighting) {
  const Run *run = sighting->run;
  const Encoding *encoding = &run->encoding;
  const uint32_t *qbits = sighting->before->roles[ROLE_QBITS]->wholes;
  text_add(text, "QTS is %s f. Its tabu update moves a P(1) by μ = %g.\n  Q-bit     ",
           run->problem->maximize ? "maximising" : "minimising", fabs(sighting->event->move.step));
  for (uint32_t i = 0; i < encoding->length; i++) text_add(text, " %5u", i + 1);
  text_add(text, "\n  P(1)      ");
  for (uint32_t i = 0; i < encoding->length; i++)
    text_add(text, " %5.2f", qbit_probability(qbits[i]));
  for (uint32_t solution = 0; solution < SOLUTIONS; solution++) {
    const uint64_t code = codes_read(run, solution, 0);
    text_add(text, "\n  solution %u", solution + 1);
    for (uint32_t i = 0; i < encoding->length; i++)
      text_add(text, " %5d", (code & codes_mask(encoding, i)) != 0);
    text_add(text, "    f = %g", maker_rounded(run->roles[ROLE_VALUES]->reals[solution], 2));
  }
  text_add(text, "\nWhat is P(1) of Q-bit %u after the update? Give it within 0.01.",
           sighting->event->where + 1);
}

static void explain_tabu(Question *question, const MoveEvent *move) {
  maker_slip(question, "moved a Q-bit that is tabu", clamp_f64(move->before + move->step, 0, 1));
  maker_slip(question, "moved a Q-bit that is tabu", clamp_f64(move->before - move->step, 0, 1));
  text_add(&question->working, "Both have %d at this Q-bit, so it is tabu: P(1) stays %.2f.",
           move->toward, move->after);
}

static void explain_move(Question *question, const MoveEvent *move) {
  const double moved = move->before + move->step;
  maker_slip(question, "moved toward the worst", clamp_f64(move->before - move->step, 0, 1));
  maker_slip(question, "took it for tabu, though best and worst differ", move->before);
  const bool stopped = maker_slip(question, "let P(1) go past 0 or 1", moved);
  text_add(&question->working,
           "At this Q-bit the best has %d and the worst %d, so P(1) moves toward %d:\n",
           move->toward, !move->toward, move->toward);
  text_add(&question->working, "%.2f %c %g = %s", move->before, move->toward ? '+' : '-',
           fabs(move->step), number_fixed(moved, 2).text);
  if (stopped) text_add(&question->working, ", but a probability stops at %d", move->toward);
  text_add(&question->working, ".");
}

static bool pose(Question *question, const Sighting *sighting) {
  const Run *run = sighting->run;
  const MoveEvent *move = &sighting->event->move;
  const double *values = run->roles[ROLE_VALUES]->reals;
  const uint32_t best = run_best_of(run, values, SOLUTIONS);
  const uint32_t worst = run_worst_of(run, values, SOLUTIONS);
  if (!stands_apart(values, best) || !stands_apart(values, worst)) return false;
  // At 0 or 1 a move can look like none. The draw keeps the first Q-bit from always being asked.
  if (move->before < 0.01 || move->before > 0.99) return false;
  if (!random_chance(sighting->random, 0.15)) return false;

  maker_answer(question, QUESTION_PROBABILITY, move->after, 0.01);
  write_text(&question->text, sighting);
  text_add(&question->working,
           "The best is solution %u, with the %s f, and the worst is solution %u.\n", best + 1,
           run->problem->maximize ? "highest" : "lowest", worst + 1);
  if (sighting->event->kind == EVENT_TABU)
    explain_tabu(question, move);
  else
    explain_move(question, move);
  return true;
}

static bool make(Question *question, Random *random) {
  const char *problem =
      random_coin(random) ? "onemax -d 6" : "sphere -d 1 --bounds -7:7 --set bits=6";
  const uint32_t hundredths = 5 * maker_between(random, 1, 4);
  const Text setup =
      text_of("-a qts -p %s --set population=%d --set mu=0.%02u", problem, SOLUTIONS, hundredths);
  const EventKind kind = random_chance(random, 0.3) ? EVENT_TABU : EVENT_MOVE;
  const Search search = {.setup = setup.text,
                         .generation = maker_between(random, 2, 5),
                         .kinds = EVENT_BIT(kind),
                         .pose = pose};
  return maker_search(question, random, search);
}

const Topic tabu_topic = {.name = "tabu", .title = "The tabu update", .make = make};
