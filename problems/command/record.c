#include "problems/command/record.h"

#include <stdlib.h>
#include <string.h>

#include "base/base64.h"
#include "base/hash.h"

enum { SLOTS = 1 << 21, ENTRY_BYTES = 16, ENTRIES_A_PIECE = 3 };

// Neither array ever moves, and the system gives their pages only as they are used.
bool record_init(Record *record) {
  record->entries = calloc(RECORD_MOST, sizeof *record->entries);
  record->slots = calloc(SLOTS, sizeof *record->slots);
  return record->entries != NULL && record->slots != NULL;
}

void record_release(Record *record) {
  free(record->entries);
  free(record->slots);
}

static uint64_t bits_of(double value) {
  uint64_t bits = 0;
  memcpy(&bits, &value, sizeof bits);
  return bits;
}

uint64_t record_key(const double *x, uint32_t count) {
  uint64_t key = 0;
  for (uint32_t i = 0; i < count; i++) key = hash_add(key, bits_of(x[i] + 0.0)); // -0 is 0
  return key;
}

// The key's place in `entries`, from 1; or 0, with the empty slot where it would go.
static uint32_t look_up(const Record *record, uint64_t key, size_t *slot) {
  for (*slot = hash_mix(key) % SLOTS;; *slot = (*slot + 1) % SLOTS) {
    const uint32_t place = atomic_load(&record->slots[*slot]);
    if (place == 0 || record->entries[place - 1].key == key) return place;
  }
}

bool record_find(const Record *record, uint64_t key, double *value) {
  size_t slot = 0;
  const uint32_t place = look_up(record, key, &slot);
  if (place != 0) *value = record->entries[place - 1].value;
  return place != 0;
}

void record_add(Record *record, RecordEntry entry) {
  const uint32_t count = atomic_load(&record->count);
  size_t slot = 0;
  if (count == RECORD_MOST || look_up(record, entry.key, &slot) != 0) return;
  record->entries[count] = entry;
  atomic_store(&record->slots[slot], count + 1);
  atomic_store(&record->count, count + 1);
}

static void pack(RecordEntry entry, uint8_t *bytes) {
  for (size_t i = 0; i < 8; i++) {
    bytes[i] = (uint8_t)(entry.key >> 8 * i);
    bytes[8 + i] = (uint8_t)(bits_of(entry.value) >> 8 * i);
  }
}

static RecordEntry unpack(const uint8_t *bytes) {
  RecordEntry entry = {0};
  uint64_t value = 0;
  for (size_t i = 0; i < 8; i++) {
    entry.key |= (uint64_t)bytes[i] << 8 * i;
    value |= (uint64_t)bytes[8 + i] << 8 * i;
  }
  memcpy(&entry.value, &value, sizeof value);
  return entry;
}

void record_save(const Record *record, Json *json) {
  const uint32_t count = atomic_load(&record->count);
  json_open(json, "recorded", '{');
  json_whole(json, "count", count);
  json_key(json, "values");
  fputc('"', json->out);
  // Base64 takes three bytes at a time, so pieces of three entries join up.
  for (uint32_t first = 0; first < count; first += ENTRIES_A_PIECE) {
    uint8_t bytes[ENTRIES_A_PIECE * ENTRY_BYTES];
    const size_t piece = min_u32(ENTRIES_A_PIECE, count - first);
    for (size_t i = 0; i < piece; i++) pack(record->entries[first + i], bytes + i * ENTRY_BYTES);
    base64_write(json->out, bytes, piece * ENTRY_BYTES);
  }
  fputc('"', json->out);
  json_close(json, '}');
}

void record_load(Record *record, Node problem) {
  const Node recorded = node_at(problem, "recorded");
  const Node values = node_at(recorded, "values");
  const size_t count = node_whole(node_at(recorded, "count"), RECORD_MOST);
  const char *text = node_text(values, (size_t)2 * ENTRY_BYTES * RECORD_MOST);
  if (node_failed(problem)) return;
  uint8_t *bytes = malloc(count * ENTRY_BYTES + 1);
  if (bytes == NULL)
    (void)STATUS_NO_MEMORY(problem.status);
  else if (!base64_read(text, bytes, count * ENTRY_BYTES))
    node_fault(values, "must be %zu values in base64", count);
  else
    for (size_t i = 0; i < count; i++) record_add(record, unpack(bytes + i * ENTRY_BYTES));
  free(bytes);
}
