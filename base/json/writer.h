// Streams JSON. Numbers read back exactly, and no text reaches the output as a control character.
#pragma once

#include <stdio.h>

#include "base/param.h"

typedef struct {
  FILE *out;
  uint32_t depth;
  uint32_t flat_from; // what lies at this depth or deeper stays on one line; 0 for nothing
  bool follows;       // a comma is due
} Json;

// Everywhere, `key` is NULL inside an array. `bracket` is one of {[ or, to close, one of }].
// Closing the outermost ends the line.
void json_open(Json *json, const char *key, char bracket);
void json_open_flat(Json *json, const char *key, char bracket); // its contents stay on one line
void json_close(Json *json, char bracket);

void json_text(Json *json, const char *key, const char *text); // NULL gives null
void json_number(Json *json, const char *key, double value);   // what is not finite gives null
void json_whole(Json *json, const char *key, uint64_t value);
void json_digits(Json *json, const char *key, uint64_t value); // as a string, for all 64 bits
void json_hex(Json *json, const char *key, uint64_t value);
void json_bool(Json *json, const char *key, bool value);
void json_numbers(Json *json, const char *key, const double *values, size_t count);
void json_bits(Json *json, const char *key, const uint64_t *bits, uint32_t length); // as "0110"
// Begins a value that the caller then prints itself.
void json_key(Json *json, const char *key);

// A switch as a boolean, a choice by name, an angle in radians.
void json_param(Json *json, const char *key, const ParamSpec *spec, double value);
