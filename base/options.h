// Command-line options: --name VALUE, --name=VALUE, -x VALUE and -xVALUE.
#pragma once

#include "base/status.h"

typedef struct {
  const char *name;  // without the dashes; NULL ends a table
  const char *value; // what to call its value in the help; NULL if it takes none
  const char *help;
  char letter; // or 0
} Option;

enum { OPTIONS_MOST = 128 };

// It points into the words that were parsed.
typedef struct {
  struct {
    const Option *option;
    const char *value;
  } given[OPTIONS_MOST];
  size_t count;
  char **operands; // the words that are not options
  size_t operand_count;
} Options;

// `tables` ends with NULL. The operands are moved to the front of `words`. A negative number, and
// everything after "--", is an operand.
bool options_parse(const Option *const *tables, char **words, size_t count, Options *options,
                   Status *status);
// The last value given; "" for an option that takes none; NULL if it was not given.
const char *options_get(const Options *options, const char *name);
// The first given option that belongs to this table, or NULL.
const Option *options_first_of(const Options *options, const Option *table);
// Leaves *value alone if the option was not given.
bool options_count(const Options *options, const char *name, uint64_t least, uint64_t most,
                   uint64_t *value, Status *status);
