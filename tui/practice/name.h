// A name as a number that does not depend on how it was typed, or on the locale.
#pragma once

#include <stdint.h>

// Adds the name to a hash. Blanks do not count, nor the case of Latin letters, nor whether their
// accents are composed or come after them. The accents themselves do.
uint64_t name_hash(uint64_t hash, const char *name);
