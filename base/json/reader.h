// Reads checked values out of parsed JSON. The first fault is kept, with the path of its field, and
// later reads give harmless values, so a caller can read several fields and test once.
#pragma once

#include <cjson/cJSON.h>

#include "base/param.h"

// Status.code stays STATUS_OK until the first fault.
typedef struct {
  const cJSON *json; // NULL if it is missing
  Status *status;
  char path[104];
} Node;

// The caller deletes the result with cJSON_Delete. A message gives the line and column.
cJSON *node_parse(const char *text, Status *status);

static inline bool node_failed(Node node) { return node.status->code != STATUS_OK; }
static inline bool node_is_absent(Node node) {
  return node.json == NULL || cJSON_IsNull(node.json);
}
// Reports that the field "is missing", or else the problem given. Returns false.
bool node_fault(Node node, const char *format, ...) PRINTF_LIKE(2, 3);
// Reports the message of another status.
bool node_blame(Node node, const Status *cause);

Node node_at(Node object, const char *key);
Node node_item(Node array, const cJSON *item, size_t index);
// The length of an array; 0 after a fault.
size_t node_length(Node array, size_t least, size_t most);
// For loops over an array that node_length has accepted.
static inline const cJSON *node_first(Node array) {
  return node_failed(array) ? NULL : array.json->child;
}

const char *node_text(Node node, size_t most_bytes);
bool node_bool(Node node);
// null is NaN; "inf" and "-inf" are the infinities.
double node_real(Node node);
uint64_t node_whole(Node node, uint64_t most);
uint64_t node_digits(Node node);
uint64_t node_hex(Node node);
void node_reals(Node array, double *values, size_t count);
double node_param(Node node, const ParamSpec *spec);
// A parameter that is left out keeps the value that it has.
void node_params(Node object, const ParamSpec *specs, size_t count, double *values);
