#include "problems/knapsack/keyed.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

ColumnRole keyed_role(Span key) { return title_any_role(span_text(key).text); }

bool keyed_is(Span key, const char *words) {
  SheetWord plain = {.text = " "};
  size_t used = 1;
  for (size_t i = 0; i < key.length; i++) {
    const char letter = key.start[i];
    if (letter == '_' || letter == ' ' || letter == '-') continue;
    if (used + 2 == sizeof plain.text) return false; // longer than any of the words
    plain.text[used++] = (char)tolower((unsigned char)letter);
  }
  plain.text[used] = ' ';
  return strstr(words, plain.text) != NULL;
}

bool keyed_is_capacity(const ListEntry *entry) {
  if (entry->item == NO_INDEX && keyed_is(entry->key, " c w ")) return true;
  return keyed_is(entry->key, " capacity capacities cap limit maxweight weightlimit maxcapacity "
                              "knapsackcapacity weightcapacity knapsacksize wmax maxw bagcapacity "
                              "bincapacity bincapacities maxknapsackweight maximumweight ");
}

static bool add_name(Lists *lists, Span name, uint32_t item, Status *status) {
  if (item == KNAPSACK_MOST_ITEMS)
    return STATUS_FAIL(status, "a knapsack has at most %d items", KNAPSACK_MOST_ITEMS);
  const Span key = {.start = "name (key)", .length = strlen("name (key)")};
  return lists_add(lists, (ListEntry){.key = key, .value = name, .item = item, .place = NO_INDEX},
                   status);
}

// Each object as deep as the first weight's is an item.
static bool number_objects(Lists *lists, uint32_t depth, Status *status) {
  const size_t count = lists->count;
  const char *owner = NULL;
  uint32_t items = 0;
  for (size_t i = 0; i < count; i++) {
    const ListEntry entry = lists->entries[i];
    if (entry.item != NO_INDEX || entry.depth != depth) continue;
    if (entry.owner.start != owner && !add_name(lists, entry.owner, items++, status)) return false;
    owner = entry.owner.start;
    lists->entries[i].item = items - 1;
  }
  return true;
}

static int compare_names(const void *one, const void *other) {
  const Span a = ((const ListEntry *)one)->value;
  const Span b = ((const ListEntry *)other)->value;
  if (a.length != b.length) return a.length < b.length ? -1 : 1;
  return memcmp(a.start, b.start, a.length);
}

static bool is_in_column(const ListEntry *entry) {
  const ColumnRole role = keyed_role(entry->owner);
  return entry->item == NO_INDEX && role != COLUMN_NAME && role != COLUMN_CAPACITY &&
         role != COLUMN_OTHER;
}

// Each object is a column, and the first gives the items their order.
static bool number_keys(Lists *lists, Status *status) {
  const size_t count = lists->count;
  Span first = {.start = NULL};
  uint32_t names = 0;
  for (size_t i = 0; i < count; i++) {
    const ListEntry entry = lists->entries[i];
    if (first.start == NULL && is_in_column(&entry)) first = entry.owner;
    if (entry.item != NO_INDEX || entry.owner.start != first.start || first.start == NULL) continue;
    if (!add_name(lists, entry.key, names, status)) return false;
    lists->entries[i].item = names++;
    lists->entries[i].key = entry.owner;
  }
  // Each name knows its item, so they may be sorted for the other objects to look up.
  ListEntry *sorted = &lists->entries[count];
  qsort(sorted, names, sizeof *sorted, compare_names);
  for (size_t i = 0; i < count; i++) {
    ListEntry *entry = &lists->entries[i];
    if (!is_in_column(entry)) continue;
    const ListEntry wanted = {.value = entry->key};
    const ListEntry *name = bsearch(&wanted, sorted, names, sizeof *sorted, compare_names);
    if (name == NULL)
      return STATUS_FAIL(status, "'%.40s' is in '%.40s' but not in '%.40s'",
                         span_text(entry->key).text, span_text(entry->owner).text,
                         span_text(first).text);
    entry->item = name->item;
    entry->key = entry->owner;
  }
  return true;
}

static bool number_pairs(Lists *lists, bool *found, Status *status) {
  const size_t count = lists->count;
  uint32_t items = 0;
  for (size_t i = 0; i < count; i++) {
    const ListEntry entry = lists->entries[i];
    if (!entry.in_list || entry.place != NO_INDEX || !keyed_is(entry.owner, " items ")) continue;
    if (entry.item == 0 && !add_name(lists, entry.key, items++, status)) return false;
    lists->entries[i].key = entry.owner;
    lists->entries[i].place = entry.item;
    lists->entries[i].item = items - 1;
  }
  *found = items > 0;
  return true;
}

bool keyed_number_items(Lists *lists, bool *named_pairs, Status *status) {
  // An item may be called w or p, so the commoner sign decides.
  size_t in_keys = 0;
  size_t in_owners = 0;
  uint32_t depth = 0;
  for (size_t i = 0; i < lists->count; i++) {
    const ListEntry *entry = &lists->entries[i];
    const bool amount = keyed_role(entry->key) <= COLUMN_PROFIT;
    if (amount && entry->item != NO_INDEX) return true; // it has its items in lists
    if (entry->item != NO_INDEX || entry->owner.length == 0) continue;
    if (amount && in_keys == 0) depth = entry->depth;
    if (amount) in_keys++;
    if (keyed_role(entry->owner) <= COLUMN_PROFIT) in_owners++;
  }
  if (in_owners > in_keys) return number_keys(lists, status);
  if (in_keys > 0) return number_objects(lists, depth, status);
  return number_pairs(lists, named_pairs, status);
}
