#include "tui/practice/maker.h"

#include <math.h>
#include <stdlib.h>

#include "algos/setup_options.h"
#include "base/number.h"
#include "base/portable.h"

enum { GENERATIONS_SEARCHED = 20, MOST_EVENTS = 4096, MOST_SEED = 99999 };

typedef struct {
  Observer observer;
  Search search;
  Question *question;
  Random *random;
  const Run *before;
  Event *events;
  bool found;
} Searcher;

static void hear(Observer *observer, const Run *run, const Event *event) {
  Searcher *searcher = (Searcher *)observer;
  if (searcher->found || run->event_count > MOST_EVENTS) return;
  Event *kept = &searcher->events[run->event_count - 1];
  *kept = *event;
  if (run->state->generation < searcher->search.generation) return;
  if ((searcher->search.kinds & EVENT_BIT(event->kind)) == 0) return;

  const Sighting sighting = {.event = kept,
                             .run = run,
                             .before = searcher->before,
                             .events = searcher->events,
                             .event_count = run->event_count,
                             .random = searcher->random};
  Question draft = *searcher->question;
  if (!searcher->search.pose(&draft, &sighting)) return;
  draft.position = position_of(run->state);
  draft.position.event = run->event_count;
  *searcher->question = draft;
  searcher->found = true;
}

bool maker_search(Question *question, Random *random, Search search) {
  const uint32_t seed = maker_between(random, 1, MOST_SEED);
  question->setup = text_of("%s --seed %u --target none --generations %u", search.setup, seed,
                            search.generation + GENERATIONS_SEARCHED);
  Status status;
  Setup setup;
  if (!setup_parse(question->setup.text, false, &setup, &status)) return false;
  Run *run = run_new(&setup, &status);
  Run *before = run_new(&setup, &status); // it follows one phase behind
  Searcher searcher = {.observer = {.hear = hear, .wanted = EVENT_EVERY},
                       .search = search,
                       .question = question,
                       .random = random,
                       .before = before,
                       .events = malloc(MOST_EVENTS * sizeof(Event))};
  if (run != NULL && before != NULL && searcher.events != NULL) {
    run->observer = &searcher.observer;
    while (!searcher.found && run_step(run)) run_step(before);
  }
  free(searcher.events);
  run_free(before);
  run_free(run);
  setup_release(&setup);
  return searcher.found;
}

void maker_answer(Question *question, QuestionKind kind, double right, double tolerance) {
  question->kind = kind;
  question->right = right;
  question->tolerance = tolerance;
}

void maker_answer_bits(Question *question, uint64_t code, uint32_t count) {
  maker_answer(question, QUESTION_BITS, (double)code, 0);
  question->bit_count = count;
}

void maker_answer_choice(Question *question, const char *const choices[], uint32_t right) {
  maker_answer(question, QUESTION_CHOICE, right, 0);
  for (uint32_t i = 0; i < QUESTION_MOST_CHOICES && choices[i] != NULL; i++) {
    question->choices[i] = choices[i];
    question->choice_count = i + 1;
  }
}

bool maker_slip(Question *question, const char *name, double value) {
  // A little more than two tolerances, so that no typed answer lies within both.
  const double apart = 2.1 * question->tolerance + 1e-6;
  if (!isfinite(value) || question->slip_count == QUESTION_MOST_SLIPS) return false;
  if (fabs(value - question->right) <= apart) return false;
  for (uint32_t i = 0; i < question->slip_count; i++)
    if (fabs(value - question->slips[i].value) <= apart) return false;
  question->slips[question->slip_count++] = (Slip){.name = name, .value = value};
  return true;
}

Text maker_bits(uint64_t code, uint32_t count) {
  Text bits = {0};
  for (uint32_t left = count; left > 0; left--)
    text_add(&bits, "%u", (uint32_t)(code >> (left - 1) & 1));
  return bits;
}

double maker_chance_at(double angle) { return portable_sin(angle) * portable_sin(angle); }

double maker_rounded(double value, int32_t decimals) {
  double rounded = value;
  return number_parse(number_fixed(value, decimals).text, &rounded) ? rounded : value;
}
