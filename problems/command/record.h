// The values that a program has given, each under a 64-bit hash of its point. One thread at a time
// may add; any may read meanwhile, without a lock.
#pragma once

#include <stdatomic.h>

#include "base/json/reader.h"
#include "base/json/writer.h"

enum { RECORD_MOST = 1000000 };

typedef struct {
  uint64_t key;
  double value;
} RecordEntry;

typedef struct {
  RecordEntry *entries; // in the order of the calls
  atomic_uint *slots;   // a hash table of places in `entries`, from 1; 0 is empty
  atomic_uint count;
} Record;

bool record_init(Record *record); // false if memory ran out
void record_release(Record *record);

uint64_t record_key(const double *x, uint32_t count);
bool record_find(const Record *record, uint64_t key, double *value);
// A key that is there keeps its value, and a full record stays as it is.
void record_add(Record *record, RecordEntry entry);

// The member "recorded" of a session's problem.
void record_save(const Record *record, Json *json);
void record_load(Record *record, Node problem);
