// Making questions, and the order in which a student meets them.
#include "tui/practice/question.h"

#include "base/hash.h"
#include "tui/practice/name.h"
#include "tui/practice/topics.h"

enum { MOST_TRIES = 400 };

uint64_t question_seed(const char *student) { return name_hash(0, student); }

bool question_make(const Topic *topic, uint64_t seed, uint32_t number, Question *question,
                   Status *status) {
  // By the topic's name, so that adding a topic changes no question of another.
  Random random;
  random_seed(&random, hash_add(name_hash(seed, topic->name), number));
  for (uint32_t tries = 0; tries < MOST_TRIES; tries++) {
    *question = (Question){.topic = topic, .number = number};
    if (topic->make(question, &random)) return true;
  }
  return STATUS_FAIL(status, "no run gave question %u on %s", number, topic->name);
}

const Topic *question_mixed_topic(uint64_t seed, uint32_t number) {
  const uint32_t count = (uint32_t)topic_count();
  Random random;
  random_seed(&random, hash_add(seed, (number - 1) / count));
  uint32_t order[TOPIC_MOST] = {0};
  for (uint32_t i = 0; i < count; i++) {
    const uint32_t place = random_below(&random, i + 1);
    order[i] = order[place];
    order[place] = i;
  }
  return topic_at(order[(number - 1) % count]);
}

bool question_in_sequence(const Topic *topic, uint64_t seed, uint32_t number, Question *question,
                          Status *status) {
  const Topic *chosen = topic != NULL ? topic : question_mixed_topic(seed, number);
  return question_make(chosen, seed, number, question, status);
}

Text question_place(const Question *question, const Algorithm *algorithm) {
  const Position at = question->position;
  return text_of("%u %s %u", (uint32_t)at.generation, algorithm->phases[at.phase].name, at.event);
}
