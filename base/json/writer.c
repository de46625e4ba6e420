#include "base/json/writer.h"

#include <inttypes.h>
#include <math.h>

#include "base/bits.h"
#include "base/text.h"

static bool is_flat(const Json *json) {
  return json->flat_from != 0 && json->depth >= json->flat_from;
}

static void put_text(FILE *out, const char *text) {
  fputc('"', out);
  for (uint32_t c = text_next(&text); c != 0; c = text_next(&text)) {
    char bytes[5];
    text_encode(c, bytes);
    if (text_is_control(c))
      fprintf(out, "\\u%04x", c);
    else
      fprintf(out, c == '"' || c == '\\' ? "\\%s" : "%s", bytes);
  }
  fputc('"', out);
}

void json_key(Json *json, const char *key) {
  if (json->follows) fputc(',', json->out);
  if (json->depth > 0 && !is_flat(json)) fprintf(json->out, "\n%*s", 2 * (int)json->depth, "");
  json->follows = true;
  if (key == NULL) return;
  fputc('"', json->out);
  fputs(key, json->out);
  fputs(is_flat(json) ? "\":" : "\": ", json->out);
}

void json_open(Json *json, const char *key, char bracket) {
  json_key(json, key);
  fputc(bracket, json->out);
  json->depth++;
  json->follows = false;
}

void json_open_flat(Json *json, const char *key, char bracket) {
  json_open(json, key, bracket);
  if (json->flat_from == 0) json->flat_from = json->depth;
}

void json_close(Json *json, char bracket) {
  if (!is_flat(json) && json->follows) fprintf(json->out, "\n%*s", 2 * (int)(json->depth - 1), "");
  if (json->flat_from == json->depth) json->flat_from = 0;
  fputc(bracket, json->out);
  json->follows = --json->depth > 0;
  if (json->depth == 0) fputc('\n', json->out);
}

void json_text(Json *json, const char *key, const char *text) {
  json_key(json, key);
  if (text != NULL)
    put_text(json->out, text);
  else
    fputs("null", json->out);
}

void json_number(Json *json, const char *key, double value) {
  json_key(json, key);
  fputs(isfinite(value) ? number_exact(value).text : "null", json->out);
}

void json_whole(Json *json, const char *key, uint64_t value) {
  json_key(json, key);
  fprintf(json->out, "%" PRIu64, value);
}

void json_digits(Json *json, const char *key, uint64_t value) {
  json_key(json, key);
  fprintf(json->out, "\"%" PRIu64 "\"", value);
}

void json_hex(Json *json, const char *key, uint64_t value) {
  json_key(json, key);
  fprintf(json->out, "\"%016" PRIx64 "\"", value);
}

void json_bool(Json *json, const char *key, bool value) {
  json_key(json, key);
  fputs(value ? "true" : "false", json->out);
}

void json_numbers(Json *json, const char *key, const double *values, size_t count) {
  json_open_flat(json, key, '[');
  for (size_t i = 0; i < count; i++) json_number(json, NULL, values[i]);
  json_close(json, ']');
}

void json_bits(Json *json, const char *key, const uint64_t *bits, uint32_t length) {
  json_key(json, key);
  fputc('"', json->out);
  for (uint32_t i = 0; i < length; i++) putc_unlocked(bits_get(bits, i) ? '1' : '0', json->out);
  fputc('"', json->out);
}

void json_param(Json *json, const char *key, const ParamSpec *spec, double value) {
  if (spec->type == PARAM_SWITCH)
    json_bool(json, key, value != 0);
  else if (spec->type == PARAM_CHOICE)
    json_text(json, key, param_format(spec, value).text);
  else
    json_number(json, key, value);
}
