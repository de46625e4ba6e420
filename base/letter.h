// Letters as a reader sees them, whatever the locale: a Latin letter is the same whether its
// accents are composed with it or come after it.
#pragma once

#include "base/common.h"

typedef struct {
  uint32_t bare;
  uint64_t accents; // a set of letter_accent_bit
} Letter;

// Returns the letter at *text, and steps past it and its accents.
Letter letter_next(const char **text);
uint64_t letter_hash(uint64_t hash, Letter letter);
bool letters_are_same(const char *one, const char *other);

// For a combining accent from U+0300 to U+033F.
uint64_t letter_accent_bit(uint32_t accent);
// A tab, or a space of any width, breaking or not.
bool letter_is_blank(uint32_t letter);
// The letter of `to` that stands where this one does in `from`; itself if it is not there.
uint32_t letter_translated(uint32_t letter, const char *from, const char *to);
