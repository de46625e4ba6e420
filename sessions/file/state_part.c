// The full state of a run: its counters, parameters, random streams and fields.
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "algos/engine/released.h"
#include "algos/engine/state.h"
#include "base/base64.h"
#include "base/bits.h"
#include "sessions/file/parts.h"

// The rows of a larger field are written as base64 of their little-endian elements.
enum { MOST_PLAIN_CELLS = 65536, RANDOM_WORDS = 4 + 4 * RANDOM_LANES };
_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "packed rows are little-endian");

static size_t element_size(const Field *field) {
  return field->spec->type == FIELD_WHOLE ? sizeof(uint32_t) : sizeof(uint64_t);
}
static uint8_t *row_bytes(const Field *field, size_t row) {
  return (uint8_t *)field->words + row * field->stride * element_size(field);
}
static size_t row_size(const Field *field) {
  return (field->spec->type == FIELD_BITS ? field->stride : field->columns) * element_size(field);
}

static void write_row(Json *json, const Field *field, size_t row) {
  if ((uint64_t)field->rows * field->columns > MOST_PLAIN_CELLS) {
    json_key(json, NULL);
    fputs("\"=", json->out);
    base64_write(json->out, row_bytes(field, row), row_size(field));
    fputc('"', json->out);
  } else if (field->spec->type == FIELD_BITS) {
    json_bits(json, NULL, field_bits(field, row), field->columns);
  } else {
    json_open_flat(json, NULL, '[');
    for (size_t i = 0; i < field->columns; i++) {
      if (field->spec->type == FIELD_WHOLE)
        json_whole(json, NULL, field_wholes(field, row)[i]);
      else if (isinf(field_reals(field, row)[i]))
        json_text(json, NULL, field_reals(field, row)[i] > 0 ? "inf" : "-inf");
      else
        json_number(json, NULL, field_reals(field, row)[i]);
    }
    json_close(json, ']');
  }
}

static void read_wholes(Node node, const Field *field, size_t row) {
  node_length(node, field->columns, field->columns);
  size_t i = 0;
  for (const cJSON *item = node_first(node); item != NULL; item = item->next, i++) {
    const double value = cJSON_IsNumber(item) ? item->valuedouble : -1;
    const bool fits = value >= 0 && value <= field->spec->most && value == floor(value);
    if (fits) {
      field_wholes(field, row)[i] = (uint32_t)value;
    } else {
      // Making a Node for each number is slow, so only a wrong one gets it, for its message.
      field_wholes(field, row)[i] =
          (uint32_t)node_whole(node_item(node, item, i), field->spec->most);
    }
  }
}

static void read_row(Node node, const Field *field, size_t row) {
  const char *text = cJSON_IsString(node.json) ? node.json->valuestring : "";
  const FieldType type = field->spec->type;
  if (text[0] == '=') {
    if (!base64_read(text + 1, row_bytes(field, row), row_size(field)))
      node_fault(node, "must be base64 of %zu bytes", row_size(field));
    if (type == FIELD_BITS)
      field_bits(field, row)[field->stride - 1] &= bits_last_word_mask(field->columns);
  } else if (type == FIELD_WHOLE) {
    read_wholes(node, field, row);
  } else if (type != FIELD_BITS) {
    node_reals(node, field_reals(field, row), field->columns);
  } else if (strlen(text) == field->columns && strspn(text, "01") == field->columns) {
    for (uint32_t i = 0; i < field->columns; i++)
      bits_set(field_bits(field, row), i, text[i] == '1');
  } else {
    node_fault(node, "must be a string of %u zeros and ones", field->columns);
  }
}

static uint64_t *random_word(Random *random, size_t index) {
  return index < 4 ? &random->single[index]
                   : &random->lanes[(index - 4) / RANDOM_LANES][(index - 4) % RANDOM_LANES];
}

static bool is_empty(const Field *field) { return field->rows == 0 || field->columns == 0; }

// A field added after release 1 is left out while it is blank, and is blank where it is left out.
static bool is_added(const Algorithm *algorithm, const Field *field) {
  return !released_has(released_method(algorithm)->fields, field->spec->name);
}

static void write_field(Json *json, const Algorithm *algorithm, const Field *field) {
  if (is_empty(field) || (is_added(algorithm, field) && field_is_blank(field))) return;
  json_open(json, field->spec->name, '[');
  for (size_t row = 0; row < field->rows; row++) write_row(json, field, row);
  json_close(json, ']');
}

void state_write(Json *json, const Run *run, size_t edits_done) {
  const Algorithm *algorithm = run->setup.algorithm;
  State *state = run->state;
  json_open(json, "state", '{');
  json_hex(json, "hash", state_hash(run));
  position_write(json, algorithm, position_of(state));
  json_whole(json, "edits_done", edits_done);
  json_whole(json, "evaluations", state->evaluations);
  json_whole(json, "marks", state->marks);
  json_number(json, "best_value", state->best_value);
  params_write(json, algorithm, state->params);
  state_schedules_write(json, run);
  json_open_flat(json, "random", '[');
  for (size_t i = 0; i < RANDOM_WORDS; i++) json_hex(json, NULL, *random_word(&state->random, i));
  json_close(json, ']');
  json_open(json, "fields", '{');
  for (size_t i = 0; i < run->field_count; i++) write_field(json, algorithm, &run->fields[i]);
  json_close(json, '}');
  json_close(json, '}');
}

static void read_field(Node fields, const Algorithm *algorithm, const Field *field) {
  if (is_empty(field)) return;
  const Node node = node_at(fields, field->spec->name);
  if (is_added(algorithm, field) && node_is_absent(node)) {
    field_clear(field);
    return;
  }
  node_length(node, field->rows, field->rows);
  size_t row = 0;
  for (const cJSON *item = node_first(node); item != NULL; item = item->next, row++)
    read_row(node_item(node, item, row), field, row);
}

static void read_random(Node list, Random *random) {
  node_length(list, RANDOM_WORDS, RANDOM_WORDS);
  size_t i = 0;
  for (const cJSON *item = node_first(list); item != NULL; item = item->next, i++)
    *random_word(random, i) = node_hex(node_item(list, item, i));
}

bool state_read(Node node, Run *run, size_t *edits_done) {
  const Algorithm *algorithm = run->setup.algorithm;
  State *state = run->state;
  const Position at = position_read(node, algorithm);
  state->generation = at.generation;
  state->phase = at.phase;
  state->cut = STOP_NONE;
  *edits_done = node_whole(node_at(node, "edits_done"), MOST_EDITS);
  state->evaluations = node_whole(node_at(node, "evaluations"), UINT64_C(1) << 53);
  state->marks = (uint32_t)node_whole(node_at(node, "marks"), MARK_EVERY);
  state->best_value = node_real(node_at(node, "best_value"));
  params_read(node, algorithm, state->params);
  state_schedules_read(node, run);
  read_random(node_at(node, "random"), &state->random);
  for (size_t i = 0; i < run->field_count; i++)
    read_field(node_at(node, "fields"), algorithm, &run->fields[i]);
  Status cause;
  if (!node_failed(node) && !state_check(run, &cause)) node_blame(node, &cause);
  if (node_hex(node_at(node, "hash")) != state_hash(run))
    node_fault(node_at(node, "hash"),
               "does not match the state, which hashes to %016" PRIx64 ", so the file is damaged",
               state_hash(run));
  return !node_failed(node);
}
