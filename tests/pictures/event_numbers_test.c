// Every number in the sentence of every kind of event is the run's.
#include "tests/pictures/event_numbers.h"

#include <math.h>

#include "sessions/timeline/branches.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"
#include "tui/words/words.h"

// Between them they must tell every kind of event.
static const char *const setups[] = {
    "-a eqts -p rastrigin -d 3 --shift 1 --set bits=5 --set stuck=1 --set not_row=1 --set mu=0.5",
    "-a eqts -p knapsack -d 8 --set stuck=2",
    "-a qts -p sphere -d 2 --shift 1 --set bits=5",
    "-a qea -p knapsack -d 8 --set migration=2 --set angle=0.1pi --set epsilon=0.2",
    "-a qea -p knapsack -d 8 --set epsilon=0.2 --set initial=0.1",
    "-a qea -p sphere -d 2 --set bits=5 --set mutation=0.1 --set angle=0.2pi",
    "-a tpqea -p knapsack -d 8 --set group=2 --set phase1_gamma=0.1",
    "-a gqa -p knapsack -d 8",
    "-a dcqiea -p sphere -d 2 --shift 1",
    "-a tcqiea -p sphere -d 2 --shift 1",
    "-a fcqiea -p sphere -d 2 --shift 1 --set angle=0.2pi",
    "-a qpso -p sphere -d 2",
    "-a bqpso -p sphere -d 2 --shift 1",
    "-a ga -p knapsack -d 8 --set mutation=0.2",
    "-a ga -p sphere -d 2 --set mutation=0.2",
    "-a pso -p sphere -d 2",
    "-a de -p sphere -d 4",
    "-a abc -p sphere -d 2",
    "-a cmaes -p sphere -d 3",
    "-a cga -p knapsack -d 8",
    "-a qiga2 -p knapsack -d 9 --set shrink=0.8",
    "-a gnqts -p knapsack -d 8 --set mu=0.05",
    "-a aeqts -p knapsack -d 8",
    "-a pbil -p knapsack -d 8 --set mutation=0.3",
    "-a random -p sphere -d 2",
};

// Returns the kind that it has read.
static EventSet read_sentence(const Moment *old, const Moment *now, double best) {
  Text sentence = {0};
  words_event(&sentence, now->run, &now->event);
  Numerals told = {0};
  numerals_read(&told, sentence.text);
  const Numerals due = event_numbers(old, now, best);
  bool agree = due.count > 0 && told.count == due.count;
  Text list = {0};
  for (size_t i = 0; i < due.count; i++) {
    agree &= fabs(told.values[i] - due.values[i]) <= told.roundings[i] * 1.001;
    text_add(&list, " %g", due.values[i]);
  }
  if (!agree)
    ck_abort_msg("%s, %s: \"%s\" should give%s", now->run->setup.algorithm->name,
                 event_name(now->event.kind), sentence.text, list.text);
  return EVENT_BIT(now->event.kind);
}

static Timeline *timeline_of(const char *setup) {
  return timeline_from("%s --set population=4 --seed 2 --target none --generations 9", setup);
}

static EventSet read_run(const char *setup) {
  Timeline *ahead = timeline_of(setup);
  Timeline *behind = timeline_of(setup);
  timeline_seek(ahead, (Position){.event = WHOLE_PHASE});
  const Moment *moment = &ahead->moment;
  double best = moment->run->state->best_value;
  EventSet read = 0;
  while (moment->at.generation < 5) {
    timeline_seek(behind, moment->at);
    timeline_seek(ahead, timeline_neighbour(ahead, STRIDE_EVENT, true));
    if (!moment->has_event) continue;
    read |= read_sentence(&behind->moment, moment, best);
    if (moment->event.kind == EVENT_BEST) best = moment->run->state->best_value;
  }
  timeline_free(ahead);
  timeline_free(behind);
  return read;
}

static EventSet read_edit(void) {
  Timeline *edited = timeline_of("-a qea -p knapsack -d 8");
  Timeline *untouched = timeline_of("-a qea -p knapsack -d 8");
  const Edit edit = {.kind = EDIT_PROBABILITY, .who = 2, .where = 5, .value = 0.85};
  Status status;
  ASSERT_OK(timeline_edit(edited, &edit, &status), status);
  timeline_work(edited, INFINITY);
  const EventSet read = read_sentence(&untouched->moment, &edited->moment, NAN);
  timeline_free(edited);
  timeline_free(untouched);
  return read;
}

START_TEST(every_kind_of_event_tells_the_runs_numbers) {
  EventSet read = read_edit();
  for (size_t i = 0; i < COUNT_OF(setups); i++) read |= read_run(setups[i]);
  for (EventKind kind = 0; kind < EVENT_KINDS; kind++)
    ck_assert_msg((read & EVENT_BIT(kind)) != 0, "no set-up tells of %s", event_name(kind));
}
END_TEST

SUITE(ONCE(every_kind_of_event_tells_the_runs_numbers))
