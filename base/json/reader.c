#include "base/json/reader.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

// cJSON takes 80 bytes for a value, and 32 or more for a key or a string. The curves of a session
// with every branch full are under 14 million values.
enum { MOST_VALUES = 16000000, MOST_DEPTH = 64 };

// What can be told of a text without building it.
typedef struct {
  size_t values;   // never fewer than the parser would make
  int64_t deepest; // of the nesting
  int64_t open;    // brackets left open at the end
} Outline;

static Outline take_outline(const char *text) {
  Outline outline = {.values = 1};
  for (bool quoted = false; *text != '\0'; text++) {
    if (*text == '\\' && text[1] != '\0') {
      text++;
    } else if (*text == '"') {
      quoted = !quoted;
    } else if (!quoted) {
      // Every value but the outermost comes after a comma or is the first in its brackets.
      const bool opens = *text == '{' || *text == '[';
      outline.values += opens || *text == ',';
      outline.open += opens - (*text == '}' || *text == ']');
      if (outline.open > outline.deepest) outline.deepest = outline.open;
    }
  }
  return outline;
}

cJSON *node_parse(const char *text, Status *status) {
  const Outline outline = take_outline(text);
  if (outline.values > MOST_VALUES) {
    status_set(status, STATUS_FAILED, "it holds more than %d values", MOST_VALUES);
    return NULL;
  }
  if (outline.deepest > MOST_DEPTH) {
    status_set(status, STATUS_FAILED, "it is nested more than %d deep, so not a qscope session",
               MOST_DEPTH);
    return NULL;
  }
  const char *end = text;
  errno = 0; // cJSON fails alike for bad text and for want of memory; malloc tells them apart
  cJSON *json = cJSON_ParseWithOpts(text, &end, true);
  if (json != NULL) return json;
  if (errno == ENOMEM) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  size_t line = 1;
  size_t column = 1;
  for (const char *at = text; at < end; at++) {
    line += *at == '\n';
    column = *at == '\n' ? 1 : column + 1;
  }
  const bool cut = outline.open > 0 && strchr(end, '}') == NULL;
  const bool opens_well = text[strspn(text, " \t\n")] == '{';
  if (text[strspn(text, " \t\n")] == '\0')
    status_set(status, STATUS_FAILED, "the file is empty");
  else if (!opens_well)
    status_set(status, STATUS_FAILED, "line %zu: this is not JSON, so not a qscope session", line);
  else
    status_set(status, STATUS_FAILED, "line %zu, column %zu: the JSON %s here", line, column,
               cut ? "is cut short" : "is damaged");
  return NULL;
}

bool node_fault(Node node, const char *format, ...) {
  if (node_failed(node)) return false;
  Text problem = {0};
  va_list arguments;
  va_start(arguments, format);
  text_add_list(&problem, format, arguments);
  va_end(arguments);
  return STATUS_FAIL(node.status, "field '%s' %s", node.path,
                     node.json == NULL ? "is missing" : problem.text);
}

bool node_blame(Node node, const Status *cause) {
  return node_fault(node, "is wrong: %s", cause->message);
}

Node node_at(Node object, const char *key) {
  Node node = {.status = object.status};
  text_copy(node.path, sizeof node.path, object.path);
  text_append(node.path, sizeof node.path, "%s%s", object.path[0] != '\0' ? "." : "", key);
  if (cJSON_IsObject(object.json))
    node.json = cJSON_GetObjectItemCaseSensitive(object.json, key);
  else
    node_fault(object, "must be an object");
  return node;
}

Node node_item(Node array, const cJSON *item, size_t index) {
  Node node = {.json = item, .status = array.status};
  text_append(node.path, sizeof node.path, "%s[%zu]", array.path, index);
  return node;
}

size_t node_length(Node array, size_t least, size_t most) {
  if (!cJSON_IsArray(array.json)) return node_fault(array, "must be an array");
  const size_t length = (size_t)cJSON_GetArraySize(array.json);
  if (length >= least && length <= most) return node_failed(array) ? 0 : length;
  return least == most
             ? node_fault(array, "must have %zu items, not %zu", most, length)
             : node_fault(array, "must have %zu to %zu items, not %zu", least, most, length);
}

const char *node_text(Node node, size_t most_bytes) {
  if (!cJSON_IsString(node.json))
    node_fault(node, "must be a string");
  else if (strlen(node.json->valuestring) > most_bytes)
    node_fault(node, "is longer than %zu bytes", most_bytes);
  else
    return node.json->valuestring;
  return "";
}

bool node_bool(Node node) {
  return cJSON_IsBool(node.json) ? cJSON_IsTrue(node.json)
                                 : node_fault(node, "must be true or false");
}

// JSON has no word for them, so the infinities are the strings "inf" and "-inf", and NaN is null.
static bool read_real(const cJSON *json, double *value) {
  const char *text = cJSON_IsString(json) ? json->valuestring : "";
  const bool infinite = strcmp(text + (text[0] == '-'), "inf") == 0;
  if (cJSON_IsNumber(json))
    *value = json->valuedouble;
  else if (infinite)
    *value = text[0] == '-' ? -INFINITY : INFINITY;
  else
    *value = NAN;
  return infinite || cJSON_IsNull(json) || isfinite(*value);
}

double node_real(Node node) {
  double value = 0;
  return read_real(node.json, &value) ? value : node_fault(node, "must be a number");
}

uint64_t node_whole(Node node, uint64_t most) {
  const double value = cJSON_IsNumber(node.json) ? node.json->valuedouble : -1;
  if (value >= 0 && value <= (double)min_u64(most, UINT64_C(1) << 53) && value == floor(value))
    return (uint64_t)value;
  return node_fault(node, "must be a whole number from 0 to %" PRIu64, most);
}

uint64_t node_digits(Node node) {
  uint64_t value = 0;
  if (cJSON_IsString(node.json) && number_parse_u64(node.json->valuestring, &value)) return value;
  return node_fault(node, "must be a string of digits, below 2^64");
}

uint64_t node_hex(Node node) {
  const char *text = cJSON_IsString(node.json) ? node.json->valuestring : "";
  if (strlen(text) == 16 && strspn(text, "0123456789abcdefABCDEF") == 16)
    return strtoull(text, NULL, 16);
  return node_fault(node, "must be a string of 16 hexadecimal digits");
}

void node_reals(Node array, double *values, size_t count) {
  node_length(array, count, count);
  size_t i = 0;
  for (const cJSON *item = node_first(array); item != NULL; item = item->next, i++)
    if (!read_real(item, &values[i])) node_fault(node_item(array, item, i), "must be a number");
}

double node_param(Node node, const ParamSpec *spec) {
  double value = spec->initial;
  Status cause;
  if (spec->type == PARAM_SWITCH) return node_bool(node);
  if (spec->type == PARAM_CHOICE) {
    if (!param_parse(spec, node_text(node, 60), &value, &cause)) node_blame(node, &cause);
  } else if (!cJSON_IsNumber(node.json)) {
    node_fault(node, "must be a number");
  } else if (!param_parse(spec, number_exact(node.json->valuedouble).text, &value, &cause)) {
    node_blame(node, &cause);
  }
  return value;
}

void node_params(Node object, const ParamSpec *specs, size_t count, double *values) {
  if (!cJSON_IsObject(object.json)) node_fault(object, "must be an object");
  for (const cJSON *item = node_first(object); item != NULL; item = item->next) {
    uint32_t index = 0;
    Status cause;
    if (param_find(specs, count, item->string, &index, &cause))
      values[index] = node_param(node_at(object, item->string), &specs[index]);
    else
      node_blame(object, &cause);
  }
}
