#include "tui/practice/name.h"

#include "base/letter.h"

enum { DOT_ABOVE = 0x307 };

// Turkish pairs I with ı and İ with i, so all four are taken for one letter.
static uint32_t small(uint32_t letter) {
  if (letter >= 'A' && letter <= 'Z') return letter + ('a' - 'A');
  return letter_translated(letter, "ÆÐØÞĐĦĲĿŁŊŒŦƏƐƆƁƊƘƳƷẞı", "æðøþđħĳŀłŋœŧəɛɔɓɗƙƴʒßi");
}

uint64_t name_hash(uint64_t hash, const char *name) {
  while (*name != '\0') {
    Letter letter = letter_next(&name);
    if (letter_is_blank(letter.bare)) continue;
    letter.bare = small(letter.bare);
    if (letter.bare == 'i') letter.accents &= ~letter_accent_bit(DOT_ABOVE);
    hash = letter_hash(hash, letter);
  }
  return hash;
}
