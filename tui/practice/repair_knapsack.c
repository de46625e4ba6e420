// Repairing a knapsack: items go out until it fits, then in until one does not.
#include "problems/knapsack/kind.h"
#include "tui/practice/codes.h"
#include "tui/practice/maker.h"

enum { ITEMS = 6 };

// A packing is a code, with the first item highest.
static uint64_t bit_of(uint32_t item) { return UINT64_C(1) << (ITEMS - 1 - item); }

typedef struct {
  const Knapsack *knapsack;
  const Event *changes;
  uint32_t count;
  uint64_t measured;
  uint64_t lightened; // when the taking out is done
  uint64_t repaired;
  double load;     // at the end
  uint32_t misfit; // the item that ends the putting in
} Repair;

// The run does not tell which item failed to fit, so it is known only where just one would.
static bool find_misfit(Repair *repair) {
  uint32_t misfits = 0;
  for (uint32_t item = 0; item < ITEMS; item++) {
    if ((repair->repaired & bit_of(item)) != 0) continue;
    if (repair->load + repair->knapsack->weights[item] <= repair->knapsack->capacity) continue;
    repair->misfit = item;
    misfits++;
  }
  return misfits == 1;
}

static void add_items(Text *out, uint64_t packing) {
  for (uint32_t item = 0; item < ITEMS; item++)
    if ((packing & bit_of(item)) != 0) text_add(out, " %u", item + 1);
}

static void add_picks(Text *out, const Repair *repair, bool added) {
  for (uint32_t i = 0; i < repair->count; i++)
    if (repair->changes[i].repair.added == added)
      text_add(out, " %u", repair->changes[i].where + 1);
}

// Each list of picks goes on past the run's own, so that its length does not tell when to stop.
static void write_text(Text *text, const Repair *repair) {
  text_add(text, "A knapsack holds a weight of at most %g. This solution was measured:\n  item  ",
           repair->knapsack->capacity);
  for (uint32_t item = 0; item < ITEMS; item++) text_add(text, " %3u", item + 1);
  text_add(text, "\n  weight");
  for (uint32_t item = 0; item < ITEMS; item++)
    text_add(text, " %3g", repair->knapsack->weights[item]);
  text_add(text, "\n  bit   ");
  for (uint32_t item = 0; item < ITEMS; item++)
    text_add(text, " %3d", (repair->measured & bit_of(item)) != 0);
  text_add(text, "\nRepair takes random items out until the rest fit. Then it puts random\n");
  text_add(text, "items in, and stops at the first that does not fit. Take its picks in\n");
  text_add(text, "these orders.  Out:");
  add_picks(text, repair, false);
  add_items(text, repair->lightened);
  text_add(text, "   In:");
  add_picks(text, repair, true);
  text_add(text, " %u", repair->misfit + 1);
  add_items(text, ~(repair->repaired | bit_of(repair->misfit)));
  text_add(text, "\nWhat are the bits after repair? Give all %d, item 1 first.", ITEMS);
}

static void write_working(Text *working, const Repair *repair) {
  const double capacity = repair->knapsack->capacity;
  text_add(working, "The load is %g, which is over %g.\n", repair->changes[0].repair.before,
           capacity);
  for (uint32_t i = 0; i < repair->count; i++) {
    const RepairEvent *change = &repair->changes[i].repair;
    text_add(working, "Item %u goes %s: the load is %g, which %s.\n", repair->changes[i].where + 1,
             change->added ? "in" : "out", change->after,
             change->after <= capacity ? "fits" : "is still over");
  }
  text_add(working, "Item %u would make it %g, so it stays out, and repair ends.",
           repair->misfit + 1, repair->load + repair->knapsack->weights[repair->misfit]);
}

// The packing if the items after the misfit were tried too.
static uint64_t filled_further(const Repair *repair) {
  uint64_t packing = repair->repaired;
  double load = repair->load;
  for (uint32_t item = 0; item < ITEMS; item++) {
    const double weight = repair->knapsack->weights[item];
    if ((packing & bit_of(item)) != 0 || load + weight > repair->knapsack->capacity) continue;
    packing |= bit_of(item);
    load += weight;
  }
  return packing;
}

static bool pose(Question *question, const Sighting *sighting) {
  // The changes stand between the solution's measuring and its evaluation.
  const Event *changes = sighting->event;
  while (changes[-1].kind == EVENT_REPAIR) changes--;
  Repair repair = {.knapsack = knapsack_of(sighting->run->problem),
                   .changes = changes,
                   .count = (uint32_t)(sighting->event - changes),
                   .repaired = codes_read(sighting->run, sighting->event->who, 0)};
  if (repair.knapsack == NULL) return false;
  if (repair.count < 2 || repair.count > 4 || changes[0].repair.added) return false;
  repair.load = changes[repair.count - 1].repair.after;
  if (!find_misfit(&repair)) return false;
  repair.measured = repair.repaired;
  repair.lightened = repair.repaired;
  for (uint32_t i = 0; i < repair.count; i++) {
    repair.measured ^= bit_of(changes[i].where);
    if (changes[i].repair.added) repair.lightened ^= bit_of(changes[i].where);
  }
  maker_answer_bits(question, repair.repaired, ITEMS);
  maker_slip(question, "took items out, but put none in", (double)repair.lightened);
  maker_slip(question, "left in the item that did not fit",
             (double)(repair.repaired | bit_of(repair.misfit)));
  maker_slip(question, "went on past the first item that did not fit",
             (double)filled_further(&repair));
  write_text(&question->text, &repair);
  write_working(&question->working, &repair);
  return true;
}

static bool make(Question *question, Random *random) {
  Text setup = text_of("-a qts --set population=4 -p knapsack --items ");
  uint32_t total = 0;
  for (uint32_t item = 0; item < ITEMS; item++) {
    const uint32_t weight = maker_between(random, 1, 9);
    text_add(&setup, "%s%u:%u", item > 0 ? "," : "", weight, weight + 5);
    total += weight;
  }
  text_add(&setup, " --capacity %u", total * 3 / 5);
  const Search search = {
      .setup = setup.text, .generation = 1, .kinds = EVENT_BIT(EVENT_EVALUATE), .pose = pose};
  return maker_search(question, random, search);
}

const Topic repair_knapsack_topic = {
    .name = "knapsack", .title = "Repair a knapsack", .make = make};
