#include "tui/practice/topics.h"

#include <string.h>

// clang-format off
#define TOPICS(ROW) \
  ROW(measure) \
  ROW(sign_magnitude) \
  ROW(gray) \
  ROW(repair_box) \
  ROW(repair_knapsack) \
  ROW(rotate) \
  ROW(gate) \
  ROW(migrate) \
  ROW(converge) \
  ROW(tabu) \
  ROW(stuck) \
  ROW(copy) \
  ROW(cliff) \
  ROW(bloch) \
  ROW(chains) \
  ROW(well) \
  /* The order decides the mixed sequences. */
// clang-format on

#define DECLARE(name) extern const Topic name##_topic;
TOPICS(DECLARE)
#define ADDRESS(name) &name##_topic,
static const Topic *const topics[] = {TOPICS(ADDRESS)};
_Static_assert(COUNT_OF(topics) <= TOPIC_MOST, "raise TOPIC_MOST");

size_t topic_count(void) { return COUNT_OF(topics); }

const Topic *topic_at(size_t index) { return topics[index]; }

size_t topic_index(const Topic *topic) {
  size_t index = 0;
  while (index < COUNT_OF(topics) && topics[index] != topic) index++;
  return index;
}

const Topic *topic_find(const char *name, Status *status) {
  Text names = {0};
  for (size_t i = 0; i < COUNT_OF(topics); i++) {
    if (strcmp(topics[i]->name, name) == 0) return topics[i];
    text_add(&names, "%s%s", i > 0 ? ", " : "", topics[i]->name);
  }
  status_set(status, STATUS_USAGE, "there is no topic '%s'; the topics are %s", name, names.text);
  return NULL;
}
